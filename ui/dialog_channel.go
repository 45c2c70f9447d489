package ui

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"bacx/model"
	"bacx/ui/internal/canvas"
)

// channelDialog takes p and q, or a named channel. Its rows are the two fields and then the names.
type channelDialog struct {
	fields [2]field
	named  []namedChannel
	row    int
}

type namedChannel struct {
	name, about string
	p, q        *big.Rat
}

func newChannelDialog(a *app) *channelDialog {
	q := a.channel.Q()
	return &channelDialog{fields: [2]field{newField(), newField()}, named: []namedChannel{
		{"symmetric", "p = q", q, q},
		{"Z", "p = 0: only ones are lost", new(big.Rat), q},
		{"MERFISH", "p 0.04, q 0.1", big.NewRat(4, 100), big.NewRat(1, 10)},
		{"paper", "p 0.1, q 0.15, as in its examples", big.NewRat(1, 10), big.NewRat(15, 100)},
	}}
}

func (d *channelDialog) draw(a *app, screen canvas.Canvas) {
	_, c := a.dialogBox(screen, "Channel", 62, len(d.named)+4)
	d.fields[0].draw(c.Sub(2, 0, c.W, 1), "p (0→1)  ", model.FormatProbability(a.channel.P()), d.row == 0)
	d.fields[1].draw(c.Sub(2, 1, c.W, 1), "q (1→0)  ", model.FormatProbability(a.channel.Q()), d.row == 1)
	c.Print(2, 2, canvas.Dim.Of("as 0.05, 5e-2, 5% or 1/20; an empty one stays as it is"))
	for i, named := range d.named {
		c.Print(2, 4+i, canvas.Bold.Of(pad(named.name, 11)), canvas.Dim.Of(named.about))
		c.Sub(0, 4+i, c.W, 1).OnClick(func(int, int) { d.set(a, named.p, named.q) })
	}
	c.Sub(0, 0, c.W, 2).OnClick(func(_, y int) { d.row = y })
	c.Set(0, d.row+min(d.row/2, 1)*2, '▸', canvas.Accent|canvas.Bold)
}

func (d *channelDialog) press(a *app, k tea.KeyMsg) {
	rows := len(d.fields) + len(d.named)
	switch {
	case k.Type == tea.KeyDown || k.Type == tea.KeyTab:
		d.row = (d.row + 1) % rows
	case k.Type == tea.KeyUp || k.Type == tea.KeyShiftTab:
		d.row = (d.row + rows - 1) % rows
	case d.row >= len(d.fields):
		if named := d.named[d.row-len(d.fields)]; k.Type == tea.KeyEnter {
			d.set(a, named.p, named.q)
		}
	case k.Type == tea.KeyEnter:
		d.enter(a)
	case k.Type == tea.KeySpace && d.row == 0 && strings.ContainsAny(d.fields[0].text(), "0123456789"):
		d.row = 1
	default:
		d.fields[d.row].press(k)
	}
}

// enter goes from p on to q, unless what was typed is complete already: a name, a pair, or "q=…".
func (d *channelDialog) enter(a *app) {
	first := strings.ToLower(d.fields[0].text())
	for _, named := range d.named {
		if first != "" && first != "p" && strings.HasPrefix(strings.ToLower(named.name), first) {
			d.set(a, named.p, named.q)
			return
		}
	}
	if d.row == 0 && d.fields[1].text() == "" && !strings.ContainsAny(first, "pq ") {
		d.row = 1
		return
	}
	var typed [2]string
	for i, f := range d.fields {
		for word := range strings.FieldsSeq(strings.NewReplacer("=", " ", "p", " p ", "q", " q ", " %", "%").Replace(strings.ToLower(f.text()))) {
			switch {
			case word == "p" || word == "q":
				i = int(word[0] - 'p')
			case i > 1 || typed[i] != "":
				a.warn("type one number for p and one for q")
				return
			default:
				typed[i] = strings.TrimRight(word, ",;")
				i++
			}
		}
	}
	values := [2]*big.Rat{a.channel.P(), a.channel.Q()}
	for i, text := range typed {
		x, err := model.ParseProbability(text)
		if text != "" && err != nil {
			d.row = i
			a.warn(fmt.Sprintf("%c: %v", 'p'+i, err))
			return
		}
		values[i] = cmp.Or(x, values[i])
	}
	d.set(a, values[0], values[1])
}

func (*channelDialog) set(a *app, p, q *big.Rat) {
	ch, err := model.NewChannel(p, q)
	if err != nil {
		a.warn(err.Error())
		return
	}
	a.channel, a.dialog = ch, nil
}

func (*channelDialog) hints() []key.Help {
	return []key.Help{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "next, then set"}, {Key: "esc", Desc: "cancel"}}
}
