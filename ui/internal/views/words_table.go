package views

import (
	"fmt"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// arrange brings the order and the cursor up to date with the answer.
func (v *wordsView) arrange(words *model.Words) {
	switch shares := v.shares; {
	case shares.Known() && !v.inOrder:
		v.order = shares.Value.WorstFirst
	case shares.State != model.Pending || v.inOrder || len(v.order) != words.Rows(): // else the old order spares a flicker
		v.order = make([]int, words.Rows())
		for i := range v.order {
			v.order[i] = i
		}
	}
	if !v.moved {
		v.word = v.order[0]
	}
	v.word, v.bit = canvas.Clamp(v.word, 0, words.Rows()-1), canvas.Clamp(v.bit, 0, words.Cols()-1)
}

func (v *wordsView) drawList(c *Context, box canvas.Canvas) {
	shares, how := v.shares, ", worst first"
	if v.inOrder || shares.State == model.Unavailable {
		how = ", in order"
	}
	inside := box.Box("Words", canvas.Dim.Of(how))
	if absent(inside, v.list, "listing the words") {
		v.order = nil
		return
	}
	words := v.list.Value
	v.arrange(words)
	var notes []canvas.Line
	if !words.Whole {
		notes = canvas.Dim.Wrap(fmt.Sprintf("These are the first %d words; a code so large is not edited.", words.Rows()), inside.W-2)
	} else if shares.State == model.Unavailable {
		notes = canvas.Dim.Wrap(shares.Note, inside.W-2)
	}
	notes = append(notes, changeLines(v.before, c.Values, inside.W-2)...)
	table, below := inside.Rows(inside.H - len(notes))
	below.Pad().Lines(notes)
	row := slices.Index(v.order, v.word)
	v.top = canvas.Follow(v.top, row, table.H-1, len(v.order))
	v.drawTable(c, table, words)
	box.Footnote(fmt.Sprintf("%d of %s, bit %d", row+1, describe.Count(c.Subject.Size(), 10), v.bit+1))
}

func (v *wordsView) drawTable(c *Context, w canvas.Canvas, words *model.Words) {
	const weightWidth, shareWidth = 5, 9
	names, n, shares := c.Subject.Names, words.Cols(), v.shares
	name, nameTitle, nameWidth := func(word int) string { return strconv.Itoa(word + 1) }, "#", len(strconv.Itoa(words.Rows()))
	if names != nil {
		name, nameTitle, nameWidth = func(word int) string { return names[word] }, "name", 4
		for _, text := range names[:min(len(names), 2000)] {
			nameWidth = max(nameWidth, canvas.Width(text))
		}
	}
	room := w.W - 3 - weightWidth - shareWidth
	nameWidth = min(nameWidth, max(room-n, 8))
	shown := canvas.Clamp(n, 1, room-nameWidth)
	v.left = canvas.Follow(v.left, v.bit, shown, n)
	labels, rest := w.Sub(1, 0, w.W, w.H).Columns(nameWidth + 1)
	bits, rest := rest.Columns(shown)
	weights, rest := rest.Columns(weightWidth)
	figures, bars := rest.Columns(shareWidth)

	labels.Print(0, 0, canvas.Dim.Of(nameTitle))
	if v.left > 0 {
		bits.Set(0, 0, '‹', canvas.Dim)
	}
	if v.left+shown < n {
		bits.Set(shown-1, 0, '›', canvas.Dim)
	}
	bits.Set(v.bit-v.left, 0, '▾', canvas.Accent|canvas.Bold)
	weights.Right(0, canvas.Dim.Of("wt"))
	figures.Right(0, canvas.Dim.Of("of ahb"))
	visible := v.order[v.top:min(v.top+w.H-1, len(v.order))]
	for i, word := range visible {
		y, style, row := i+1, canvas.Plain, words.Row(word)
		if word == v.word {
			style = canvas.Accent | canvas.Bold
			w.Set(0, y, '▸', style)
		}
		labels.Sub(0, y, nameWidth, 1).Print(0, 0, style.Of(name(word)))
		for x := range shown {
			glyph, ink := '0', canvas.Dim
			if row.Bit(v.left + x) {
				glyph, ink = '1', style|canvas.Bold
			}
			if word == v.word && v.left+x == v.bit {
				ink = style | canvas.Reverse
			}
			bits.Set(x, y, glyph, ink)
		}
		weights.Right(y, style.Of(strconv.Itoa(row.Weight())))
		if !shares.Known() {
			figures.Right(y, style.Of(describe.Missing(shares.State)))
			continue
		}
		share := shares.Value.Of[word]
		figures.Right(y, style.Of(describe.Percent(compute.RealOf(share), 3)))
		if share > 0 {
			thinBar(bars.Pad().Sub(0, y, bars.W, 1), share/shares.Value.Of[shares.Value.WorstFirst[0]])
		}
	}
	w.Sub(0, 1, w.W, len(visible)).OnClick(func(x, y int) {
		v.word, v.moved = visible[y], true
		if x -= nameWidth + 2; x >= 0 && x < shown {
			v.bit = v.left + x
		}
	})
}

// thinBar fills a fraction of a row, in halves of a column. Full blocks on neighbouring rows would merge into a slab.
func thinBar(row canvas.Canvas, fraction float64) {
	halves := max(int(fraction*float64(2*row.W)+0.5), 1)
	row.Sub(0, 0, halves/2, 1).Fill('━', canvas.Heat+4)
	if halves%2 == 1 {
		row.Set(halves/2, 0, '╸', canvas.Heat+4)
	}
}
