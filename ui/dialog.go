package ui

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// dialog is a box over the view that takes the keys. Esc closes it.
type dialog interface {
	draw(a *app, screen canvas.Canvas)
	press(a *app, k tea.KeyMsg)
	hints() []key.Help
}

// dialogBox clears a box in the middle of the screen, with room for that many rows and for the message below them.
func (a *app) dialogBox(screen canvas.Canvas, title string, width, rows int) (box, inside canvas.Canvas) {
	width = min(width, screen.W)
	var message []canvas.Line
	if a.message.Text != "" {
		message = a.message.Style.Wrap(a.message.Text, width-4)
	} else if label := a.slowErrand(); label != "" {
		message = canvas.Plain.Wrap(label+"…  esc stops", width-4)
	}
	height := min(rows+len(message)+2, screen.H)
	x, y := (screen.W-width)/2, max(screen.H-rows-2, 0)/2
	y = min(y, screen.H-height)
	screen.Sub(x-1, y, width+2, height).Fill(' ', canvas.Plain)
	box = screen.Sub(x, y, width, height)
	inside = box.Box(title).Pad()
	inside, below := inside.Rows(inside.H - len(message))
	below.Lines(message)
	return box, inside
}

// field is a line of text being typed.
type field struct{ textinput.Model }

func newField() field {
	f := field{textinput.New()}
	f.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this binding would start another program
	f.Cursor.SetMode(cursor.CursorStatic)
	f.Focus()
	return f
}

func (f *field) set(text string) {
	f.SetValue(text)
	f.CursorEnd()
}

func (f *field) press(k tea.KeyMsg) { f.Model, _ = f.Update(k) }

func (f *field) text() string { return strings.TrimSpace(f.Value()) }

// draw shows the cursor as a glyph, since NO_COLOR takes reverse video away.
func (f *field) draw(c canvas.Canvas, prompt, placeholder string, focused bool) {
	x := c.Print(0, 0, canvas.Accent.Of(prompt))
	typed := []rune(f.Value())
	x = c.Print(x, 0, canvas.Bold.Of(canvas.Shorten(string(typed[:f.Position()]), c.W-x-2)))
	if focused {
		x = c.Print(x, 0, canvas.Accent.Of("▏"))
	}
	if c.Print(x, 0, canvas.Bold.Of(string(typed[f.Position():]))); len(typed) == 0 {
		c.Print(x, 0, canvas.Dim.Of(placeholder))
	}
}

// promptDialog asks for one line.
type promptDialog struct {
	title, about, suggestion string
	field                    field
	submit                   func(text string)
}

func newPromptDialog(title, about, suggestion string) *promptDialog {
	return &promptDialog{title: title, about: about, suggestion: suggestion, field: newField()}
}

func (d *promptDialog) draw(a *app, screen canvas.Canvas) {
	_, inside := a.dialogBox(screen, d.title, 72, 2)
	inside.Print(0, 0, canvas.Dim.Of(d.about))
	d.field.draw(inside.Sub(0, 1, inside.W, 1), "› ", d.suggestion, true)
}

func (d *promptDialog) press(_ *app, k tea.KeyMsg) {
	if d.field.text() == "" && (k.Type == tea.KeyEnter || k.Type == tea.KeyTab) {
		d.field.set(d.suggestion)
	}
	if k.Type == tea.KeyEnter {
		d.submit(d.field.text())
	} else {
		d.field.press(k)
	}
}

func (d *promptDialog) hints() []key.Help {
	if d.suggestion == "" {
		return []key.Help{{Key: "enter", Desc: "accept"}, {Key: "esc", Desc: "cancel"}}
	}
	return []key.Help{{Key: "enter", Desc: "accept"}, {Key: "tab", Desc: "edit the suggestion"}, {Key: "esc", Desc: "cancel"}}
}

// confirmDialog asks before something is lost.
type confirmDialog struct {
	title, question string
	yes             string // what y does, in a word
	confirmed       func()
	unsaved         *model.Subject // if set, its words may be saved first
	back            dialog         // where n leads
}

func (d *confirmDialog) draw(a *app, screen canvas.Canvas) {
	const width = 64
	lines := canvas.Plain.Wrap(d.question, min(width, screen.W)-4)
	lines = append(lines, nil, hintLine(d.hints(), width, 0))
	_, inside := a.dialogBox(screen, d.title, width, len(lines))
	inside.Lines(lines)
}

func (d *confirmDialog) press(a *app, k tea.KeyMsg) {
	switch name := strings.ToLower(k.String()); {
	case name == "y":
		a.dialog = nil
		d.confirmed()
	case name == "n":
		a.dialog = d.back
	case name == "w" && d.unsaved != nil:
		a.saveWords(d.unsaved, d.confirmed)
	}
}

func (d *confirmDialog) hints() []key.Help {
	hints := []key.Help{{Key: "y", Desc: d.yes}, {Key: "n", Desc: "go back"}}
	if d.unsaved != nil {
		hints = append(hints, key.Help{Key: "w", Desc: "save first"})
	}
	return hints
}
