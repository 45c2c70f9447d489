package dialog

import (
	"cmp"
	"fmt"
	"math/big"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
)

// channelDialog takes p and q, or a named channel. Its rows are the two fields and then the names.
type channelDialog struct {
	before *compute.Channel
	chosen func(*compute.Channel)
	fields [2]field
	named  []namedChannel
	row    int
}

type namedChannel struct {
	name, about string
	p, q        *big.Rat
}

// Channel asks for a channel to take the place of another.
func Channel(before *compute.Channel, chosen func(*compute.Channel)) Dialog {
	q := before.Q()
	return &channelDialog{before: before, chosen: chosen, fields: [2]field{newField(), newField()}, named: []namedChannel{
		{"symmetric", "p = q", q, q},
		{"Z", "p = 0: only ones are lost", new(big.Rat), q},
		{"MERFISH", "p 0.04, q 0.1", big.NewRat(4, 100), big.NewRat(1, 10)},
		{"paper", "p 0.1, q 0.15, as in its examples", big.NewRat(1, 10), big.NewRat(15, 100)},
	}}
}

func (d *channelDialog) Draw(screen Screen) {
	_, c := screen.box("Channel", 62, len(d.named)+4)
	d.fields[0].draw(c.Sub(2, 0, c.W, 1), "p (0→1)  ", model.FormatProbability(d.before.P()), d.row == 0)
	d.fields[1].draw(c.Sub(2, 1, c.W, 1), "q (1→0)  ", model.FormatProbability(d.before.Q()), d.row == 1)
	c.Print(2, 2, canvas.Dim.Of("as 0.05, 5e-2, 5% or 1/20; an empty one stays as it is"))
	for i, named := range d.named {
		c.Print(2, 4+i, canvas.Bold.Of(canvas.Padded(named.name, 11)), canvas.Dim.Of(named.about))
		c.Sub(0, 4+i, c.W, 1).OnClick(func(int, int) { d.set(screen.Host, named.p, named.q) })
	}
	c.Sub(0, 0, c.W, 2).OnClick(func(_, y int) { d.row = y })
	c.Set(0, d.row+min(d.row/2, 1)*2, '▸', canvas.Accent|canvas.Bold)
}

func (d *channelDialog) Press(host Host, k tea.KeyMsg) {
	rows := len(d.fields) + len(d.named)
	switch {
	case k.Type == tea.KeyDown || k.Type == tea.KeyTab:
		d.row = (d.row + 1) % rows
	case k.Type == tea.KeyUp || k.Type == tea.KeyShiftTab:
		d.row = (d.row + rows - 1) % rows
	case d.row >= len(d.fields):
		if named := d.named[d.row-len(d.fields)]; k.Type == tea.KeyEnter {
			d.set(host, named.p, named.q)
		}
	case k.Type == tea.KeyEnter:
		d.enter(host)
	case k.Type == tea.KeySpace && d.row == 0 && strings.ContainsAny(d.fields[0].text(), "0123456789"):
		d.row = 1
	default:
		d.fields[d.row].press(k)
	}
}

// enter goes from p on to q, unless what was typed is complete already: a name, a pair, or "q=…".
func (d *channelDialog) enter(host Host) {
	first := strings.ToLower(d.fields[0].text())
	for _, named := range d.named {
		if first != "" && first != "p" && strings.HasPrefix(strings.ToLower(named.name), first) {
			d.set(host, named.p, named.q)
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
				host.Warn("type one number for p and one for q")
				return
			default:
				typed[i] = strings.TrimRight(word, ",;")
				i++
			}
		}
	}
	values := [2]*big.Rat{d.before.P(), d.before.Q()}
	for i, text := range typed {
		x, err := model.ParseProbability(text)
		if text != "" && err != nil {
			d.row = i
			host.Warn(fmt.Sprintf("%c: %v", 'p'+i, err))
			return
		}
		values[i] = cmp.Or(x, values[i])
	}
	d.set(host, values[0], values[1])
}

func (d *channelDialog) set(host Host, p, q *big.Rat) {
	ch, err := model.NewChannel(p, q)
	if err != nil {
		host.Warn(err.Error())
		return
	}
	host.SetDialog(nil)
	d.chosen(ch)
}

func (*channelDialog) Hints() []keys.Hint {
	return []keys.Hint{{Key: "↑↓", Desc: "choose"}, {Key: "enter", Desc: "next, then set"}, {Key: "esc", Desc: "cancel"}}
}
