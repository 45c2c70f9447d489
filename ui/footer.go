package ui

import (
	"slices"

	"github.com/charmbracelet/x/ansi"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
)

// footer is the last two rows. The last has the keys that work everywhere. The row above has the message, or else
// the view's own keys. The work in progress stands at the right of the one that has room.
type footer struct {
	global, local []keys.Hint
	message       canvas.Span
	work          []model.Work // the one that has longest to go is first
}

func (a *app) footer() footer {
	f := footer{global: keys.Hints(a.globalActions()), message: a.message}
	if cramped(a.screen) {
		return f
	}
	// The last hints are the first to go.
	f.local = keys.Hints(slices.Concat([]keys.Action{a.goOnAction()}, a.tabs.shown().Keys(a.context), fileActions(a.context)))
	f.work = a.context.Progress.Work
	if label := a.tasks.slowLabel(); label != "" {
		f.work = []model.Work{{Label: label}}
	}
	return f
}

// drawHints fills the last row.
func drawHints(w canvas.Canvas, hints []keys.Hint, lastKept int) {
	row := w.Sub(0, w.H-1, w.W, 1)
	row.Fill(' ', canvas.Plain)
	row.Print(1, 0, keys.Line(hints, row.W-1, lastKept)...)
}

func (f footer) draw(w canvas.Canvas) {
	status := []canvas.Line{keys.Line(f.local, w.W-2, 0)}
	if f.message.Text != "" {
		status = f.message.Style.Wrap(f.message.Text, w.W-2)
	}
	rows := min(len(status), w.H-1)
	above := w.Sub(0, w.H-1-rows, w.W, rows)
	if f.message.Text != "" {
		above.Fill(' ', canvas.Plain)
	}
	above.Pad().Lines(status)

	const lastKept, leastForKeys = 3, 24
	switch work := f.workLine(w.W - leastForKeys); {
	case work == nil:
		drawHints(w, f.global, lastKept)
	case rows == 1 && status[0].Width()+work.Width()+4 <= w.W:
		drawHints(w, f.global, lastKept)
		above.Pad().Right(0, work...)
	default: // the keys that are always the same make way, and the view's own stay
		left, right := w.Columns(w.W - work.Width() - 2)
		drawHints(left, f.global, lastKept-1)
		right.Sub(0, w.H-1, right.W, 1).Fill(' ', canvas.Plain)
		right.Pad().Right(w.H-1, work...)
	}
}

// workLine tells of the work in progress within a width, for which it gives up its bar and then some of its label.
func (f footer) workLine(width int) canvas.Line {
	if len(f.work) == 0 {
		return nil
	}
	label, bar, rest := describe.Work(f.work[0])
	line := canvas.Line{canvas.Plain.Of(label), canvas.Accent.Of(bar), canvas.Plain.Of(rest), canvas.Accent.Of("  esc"), canvas.Dim.Of(" stop")}
	if line.Width() > width {
		line[1].Text = ""
	}
	if excess := line.Width() - width; excess > 0 {
		line[0].Text = ansi.Truncate(canvas.Clean(label), max(canvas.Width(label)-excess, 8), "…")
	}
	return line
}
