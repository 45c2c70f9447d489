package dialog

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

type prompt struct {
	title, about, suggestion string
	field                    field
	submit                   func(text string)
}

// Prompt asks for one line. It stays open until submit closes it, so that a warning can be shown beside the text.
func Prompt(title, about, suggestion string, submit func(text string)) Dialog {
	return &prompt{title, about, suggestion, newField(), submit}
}

func (d *prompt) Draw(screen Screen) {
	const width = 72
	about := canvas.Dim.Wrap(d.about, min(width, screen.W)-4)
	_, inside := screen.box(d.title, width, len(about)+1)
	inside.Lines(about)
	d.field.draw(inside.Sub(0, len(about), inside.W, 1), "› ", d.suggestion, true)
}

func (d *prompt) Press(_ Host, k tea.KeyMsg) {
	if d.field.text() == "" && (k.Type == tea.KeyEnter || k.Type == tea.KeyTab) {
		d.field.set(d.suggestion)
	}
	if k.Type == tea.KeyEnter {
		d.submit(d.field.text())
	} else {
		d.field.press(k)
	}
}

func (d *prompt) Hints() []keys.Hint {
	if d.suggestion == "" {
		return []keys.Hint{{Key: "enter", Desc: "accept"}, {Key: "esc", Desc: "cancel"}}
	}
	return []keys.Hint{{Key: "enter", Desc: "accept"}, {Key: "tab", Desc: "edit the suggestion"}, {Key: "esc", Desc: "cancel"}}
}

// SaveAs asks where to write, asks again before it replaces a file, and calls then once the file is written.
func SaveAs(host Host, title, about, suggestion string, write func(ctx context.Context, path string) error, then func()) Dialog {
	var d Dialog
	d = Prompt(title, about, suggestion, func(typed string) {
		path := ExpandHome(typed)
		begin := func() {
			host.SetDialog(d)
			host.Start("writing "+typed, func(ctx context.Context) (func(), error) {
				return func() {
					host.SetDialog(nil)
					host.Say("wrote " + typed)
					then()
				}, write(ctx, path)
			})
		}
		if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
			begin()
			return
		}
		host.SetDialog(&Confirm{Title: title, Question: typed + " exists. Replace it?", Verb: "replace", Confirmed: begin, Back: d})
	})
	return d
}

// ExpandHome replaces a leading ~/ as a shell would.
func ExpandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + string(filepath.Separator) + rest
		}
	}
	return path
}

// Confirm asks before something is lost.
type Confirm struct {
	Title, Question string
	Verb            string // what y does
	Confirmed       func()
	Save            func() // if set, w does it
	Back            Dialog // where n leads
}

// Draw implements [Dialog].
func (d *Confirm) Draw(screen Screen) {
	const width = 64
	lines := canvas.Plain.Wrap(d.Question, min(width, screen.W)-4)
	lines = append(lines, nil, keys.Line(d.Hints(), width, 0))
	_, inside := screen.box(d.Title, width, len(lines))
	inside.Lines(lines)
}

// Press implements [Dialog].
func (d *Confirm) Press(host Host, k tea.KeyMsg) {
	switch name := strings.ToLower(k.String()); {
	case name == "y":
		host.SetDialog(nil)
		d.Confirmed()
	case name == "n":
		host.SetDialog(d.Back)
	case name == "w" && d.Save != nil:
		d.Save()
	}
}

// Hints implements [Dialog].
func (d *Confirm) Hints() []keys.Hint {
	hints := []keys.Hint{{Key: "y", Desc: d.Verb}, {Key: "n", Desc: "go back"}}
	if d.Save != nil {
		hints = append(hints, keys.Hint{Key: "w", Desc: "save first"})
	}
	return hints
}
