package views

import (
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// confusionsHeight is that of the panel with both its lists full.
const confusionsHeight = 17

// wordColumns is the layout of rows that have a name, a word's bits and a figure.
type wordColumns struct{ names, bits, n, width int }

// newWordColumns leaves room for the widest of the figures.
func newWordColumns(s *model.Subject, width int, figures []string) wordColumns {
	const headings = 36 // the columns that the two headings of a list need
	n, figure := s.Length(), 9
	for _, text := range figures {
		figure = max(figure, canvas.Width(text)+1)
	}
	names := nameWidth(s, canvas.Clamp(width-figure-n-1, 9, 20))
	names = max(names, min(9, width/4)) + 1
	bits := max(min(width-names-figure, n), 1)
	return wordColumns{names, bits, n, min(width, max(names+bits+max(figure, 15), headings))}
}

func (l wordColumns) row(w canvas.Canvas, y int, name canvas.Span, bits canvas.Line, figure canvas.Span) {
	w.Print(0, y, name.Style.Of(canvas.Abridge(name.Text, l.names-1)))
	w.Sub(l.names, y, l.bits, 1).Print(0, 0, bits...)
	w.Sub(0, y, l.width, 1).Right(0, figure)
}

// heading writes a title on the left, and if it fits another above the figures.
func (l wordColumns) heading(w canvas.Canvas, y int, left, right string) {
	if x := w.Print(0, y, canvas.Bold.Of(left)); x+canvas.Width(right) < l.width {
		w.Sub(0, y, l.width, 1).Right(0, canvas.Dim.Of(right))
	}
}

// flips marks the bits that differ with the way that they flip. Where the words do not fit, it lists their positions,
// and where those do not either, it counts them.
func (l wordColumns) flips(from, to compute.Word) (line canvas.Line) {
	up, down := canvas.Series|canvas.Bold, canvas.Series+1|canvas.Bold
	var ups, downs int
	for i := range l.n {
		mark := canvas.Border.Of("·")
		switch differs := from.Bit(i) != to.Bit(i); {
		case differs && to.Bit(i):
			mark, ups = up.Of("↑"), ups+1
		case differs:
			mark, downs = down.Of("↓"), downs+1
		case l.n > l.bits:
			continue
		case to.Bit(i):
			mark = canvas.Dim.Of("1")
		}
		if l.n > l.bits {
			mark.Text += fmt.Sprint(i+1, " ")
		}
		line = append(line, mark)
	}
	switch {
	case line == nil:
		return canvas.Line{canvas.Dim.Of("no flips")}
	case line.Width()-1 > l.bits:
		return canvas.Line{up.Of(fmt.Sprint(ups, " × ↑  ")), down.Of(fmt.Sprint(downs, " × ↓"))}
	}
	return line
}

// whole writes a word's bits. Where they do not fit, it lists the positions of its ones if that is shorter.
func (l wordColumns) whole(word compute.Word) string {
	ones := "ones at"
	for i := range l.n {
		if word.Bit(i) {
			ones += fmt.Sprint(" ", i+1)
		}
	}
	if l.n > l.bits && len(ones) < l.n && word.Weight() > 0 {
		return ones
	}
	return word.Text(l.n)
}

const flipLegend = "↑ 0→1  ↓ 1→0"

func (v *decodeView) drawConfusions(c *Context, box canvas.Canvas) {
	t := &v.table
	var share canvas.Span
	if t.chosen >= 0 {
		share = canvas.Dim.Of(" · a blank")
		if x := t.shown.Words[t.chosen].Share; !x.IsZero() {
			share.Text = " · share " + describe.Percent(x, 3)
		}
	}
	inside := v.sideBox(box, confusionsSide, "Confusions", share).Pad()
	switch {
	case t.chosen < 0:
		return
	case t.report.Value == nil, !t.shown.HasConfusions && !t.report.Known():
		inside.Notice("decoding…")
		return
	case !t.shown.HasConfusions:
		inside.Notice(describe.NoConfusions)
		return
	}
	box.Footnote(flipLegend)
	w, own := &t.shown.Words[t.chosen], t.words.Row(t.chosen)
	drawn := partsOfCalls(w)
	var figures []string
	for _, other := range slices.Concat(w.MistakenFor, drawn) {
		figures = append(figures, describe.ChancePercent(other.Chance, 3))
	}
	l := newWordColumns(c.Subject, inside.W, figures)
	inside.Print(0, 0, (canvas.Accent | canvas.Bold).Of(canvas.Abridge(describe.WordName(c.Subject, t.chosen), l.names-1)))
	inside.Print(l.names, 0, canvas.Bold.Of(l.whole(own)))

	_, rest := inside.Rows(1)
	mistakes, sources := rest.Rows(min(rest.H/2, 7))
	list := func(w canvas.Canvas, title, unit string, confusions []decode.Confusion, flips func(other compute.Word) canvas.Line) {
		if w.H > 6 {
			_, w = w.Rows(1)
		}
		l.heading(w, 0, title, unit)
		if len(confusions) == 0 && t.shown.Trials > 0 {
			w.Print(0, 1, canvas.Dim.Of("none seen"))
		} else if len(confusions) == 0 {
			w.Print(0, 1, canvas.Dim.Of("none"))
		}
		for i, other := range confusions {
			l.row(w, i+1, canvas.Plain.Of(describe.WordName(c.Subject, other.Word)), flips(t.words.Row(other.Word)), canvas.Plain.Of(describe.ChancePercent(other.Chance, 3)))
			w.Sub(0, i+1, w.W, 1).OnClick(func(int, int) { v.choose(other.Word) })
		}
	}
	list(mistakes, "is mistaken for", "when it is sent", w.MistakenFor, func(other compute.Word) canvas.Line { return l.flips(own, other) })
	list(sources, "gets false calls from", "of its calls", drawn, func(other compute.Word) canvas.Line { return l.flips(other, own) })
}

// partsOfCalls gives the sources of a word's false calls as parts of all its calls.
func partsOfCalls(w *decode.Word) []decode.Confusion {
	parts := slices.Clone(w.MistakenFrom)
	for i, source := range parts {
		c, calls := source.Chance, w.Calls.Value
		parts[i].Chance = decode.Chance{Value: c.Value.Div(calls), Low: c.Low.Div(calls), High: c.High.Div(calls)}
	}
	return parts
}
