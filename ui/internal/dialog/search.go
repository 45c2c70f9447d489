package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

type search struct {
	placeholder string
	field       field
	changed     func(text string)
	move        func(down int)
}

// Search takes a line of text on the row below the view, which stays in sight and follows each key through changed.
// ↑ and ↓ go to move. Enter keeps the text, and esc empties it.
func Search(placeholder, text string, changed func(text string), move func(down int)) Dialog {
	d := &search{placeholder, newField(), changed, move}
	d.field.set(text)
	return d
}

func (d *search) Draw(screen Screen) {
	row := screen.Sub(1, screen.H-1, screen.W-2, 1)
	typed, message := row.Columns(max(row.W-canvas.Width(screen.Message.Text), row.W/2))
	d.field.draw(typed, "/ ", d.placeholder, true)
	message.Right(0, screen.Message)
}

func (d *search) Press(host Host, k tea.KeyMsg) {
	switch k.Type {
	case tea.KeyEnter:
		host.SetDialog(nil)
	case tea.KeyUp, tea.KeyDown, tea.KeyPgUp, tea.KeyPgDown:
		_, down := keys.Move(k.String())
		d.move(down)
	default:
		d.field.press(k)
		d.changed(d.field.text())
	}
}

func (*search) Hints() []keys.Hint {
	return []keys.Hint{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "done"}, {Key: "esc", Desc: "cancel"}}
}

// Cancel tells a dialog that esc has closed it.
func Cancel(d Dialog) {
	if s, searching := d.(*search); searching {
		s.changed("")
	}
}
