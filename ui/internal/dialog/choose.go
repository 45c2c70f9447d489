package dialog

import (
	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

type chooser struct {
	title         string
	items         []string
	chosen        func(item string)
	selected, top int
}

// Choose asks for one of some items. It stays open until chosen closes it.
func Choose(title string, items []string, chosen func(item string)) Dialog {
	return &chooser{title: title, items: items, chosen: chosen}
}

func (d *chooser) Draw(screen Screen) {
	_, list := screen.box(d.title, 64, min(len(d.items), 16))
	d.top = canvas.Follow(d.top, d.selected, list.H, len(d.items))
	for y, item := range d.items[d.top:min(d.top+list.H, len(d.items))] {
		line := canvas.Plain.Of("  " + item)
		if d.top+y == d.selected {
			line = (canvas.Accent | canvas.Bold).Of("▸ " + item)
		}
		list.Print(0, y, line)
		list.Sub(0, y, list.W, 1).OnClick(func(int, int) { d.chosen(item) })
	}
}

func (d *chooser) Press(_ Host, k tea.KeyMsg) {
	_, down := keys.Move(k.String())
	if d.selected = canvas.Clamp(d.selected+down, 0, len(d.items)-1); k.Type == tea.KeyEnter {
		d.chosen(d.items[d.selected])
	}
}

func (*chooser) Hints() []keys.Hint {
	return []keys.Hint{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "accept"}, {Key: "esc", Desc: "cancel"}}
}
