// Package dialog has the boxes that the explorer shows over a view: to open a code, type a channel, ask for a line
// of text, confirm, and help.
package dialog

import (
	"context"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

// Dialog takes the keys while it is shown. Esc closes it.
type Dialog interface {
	Draw(screen Screen)
	Press(host Host, k tea.KeyMsg)
	Hints() []keys.Hint
}

// Host is what dialogs and views can ask of the explorer.
type Host interface {
	// Say and Warn show a message until the next key.
	Say(text string)
	Warn(text string)
	// SetDialog shows a dialog in place of any other, or with nil closes it.
	SetDialog(d Dialog)
	// Start runs a task in the background. Keys wait a moment for it, and esc cancels it. The label says what it is
	// doing; a task without one gives way to any other.
	Start(label string, task Task)
}

// Task is work that changes something. Unless it fails, the explorer calls then, which may change the screen's state.
type Task func(ctx context.Context) (then func(), err error)

// Screen is where a dialog draws itself.
type Screen struct {
	canvas.Canvas
	Host    Host        // for clicks
	Message canvas.Span // to be shown in the dialog
}

// box clears a box in the middle of the screen, with room for that many rows and for the message below them.
func (s Screen) box(title string, width, rows int) (box, inside canvas.Canvas) {
	width = min(width, s.W)
	var message []canvas.Line
	if s.Message.Text != "" {
		message = s.Message.Style.Wrap(s.Message.Text, width-4)
	}
	height := min(rows+len(message)+2, s.H)
	x, y := (s.W-width)/2, max(s.H-rows-2, 0)/2
	y = min(y, s.H-height)
	s.Sub(x-1, y, width+2, height).Fill(' ', canvas.Plain)
	box = s.Sub(x, y, width, height)
	inside = box.Box(title).Pad()
	inside, below := inside.Rows(inside.H - len(message))
	below.Lines(message)
	return box, inside
}
