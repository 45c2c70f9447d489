package dialog

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
)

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
