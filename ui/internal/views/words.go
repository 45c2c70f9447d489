package views

import (
	"fmt"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/keys"
)

// wordsView lists the words, worst first, and edits them.
type wordsView struct {
	optional
	list    model.Result[*model.Words]
	shares  model.Result[*model.Shares]
	heatmap heatmapPanel
	curves  sampled

	word, bit int  // the cursor; word is a place in the code, so the cursor stays on it when the order changes
	moved     bool // until then the cursor is on the first row
	inOrder   bool // as given, and not worst first
	order     []int
	top, left int
}

func (*wordsView) Name() string { return "words" }

func (*wordsView) layout(c *Context, body canvas.Canvas) (list, heatmap, curves canvas.Canvas) {
	wanted := 28 + c.Subject.Length()
	if c.Subject.Names != nil {
		wanted += 14
	}
	list, side := body.Columns(canvas.Clamp(wanted, body.W*2/5, max(body.W*3/5-2, 34)))
	heatmap, curves = side.Rows(side.H * 9 / 20)
	return list, heatmap, curves
}

func (v *wordsView) Reset(_ *Context, change Change) {
	if change != Edited {
		*v = wordsView{}
	}
}

func (v *wordsView) Ask(c *Context, body canvas.Canvas) Question {
	_, _, curves := v.layout(c, body)
	measures := slices.DeleteFunc([]*model.Measure{model.AHBMeasure, model.ShellMeasure, model.ExactMeasure},
		func(m *model.Measure) bool { return !slices.Contains(c.display.curves, m) })
	return together(
		into(&v.list, func(p Pass) model.Result[*model.Words] { return p.Words(p.Subject) }),
		into(&v.shares, func(p Pass) model.Result[*model.Shares] { return p.Shares(p.Subject, p.Channel) }),
		v.heatmap.ask(), v.curves.ask(c.axisFor(curves, false), measures))
}

func (v *wordsView) Draw(c *Context, body canvas.Canvas) {
	list, heatmap, curves := v.layout(c, body)
	v.drawList(c, list)
	v.heatmap.draw(c, heatmap, nil, 0)
	panel := v.curves.panel(c)
	inside := panel.box(curves, "Error")
	var legend []canvas.Span
	for _, m := range v.curves.measures {
		r, pen := c.reading(m), c.pen(m, v.curves.measures)
		legend = append(legend, pen.Style.Of(string([]rune(pen.Text)[1:])+" "+r.label+" "+r.value.Text))
	}
	lines := canvas.Flow(legend, inside.W-1)
	picture, below := inside.Rows(inside.H - len(lines))
	panel.draw(c, picture)
	below.Sub(1, 0, below.W, below.H).Lines(lines)
}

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
			bars.Pad().Sub(0, y, bars.W, 1).Bar(share/shares.Value.Of[shares.Value.WorstFirst[0]], canvas.Heat+4)
		}
	}
	w.Sub(0, 1, w.W, len(visible)).OnClick(func(x, y int) {
		v.word, v.moved = visible[y], true
		if x -= nameWidth + 2; x >= 0 && x < shown {
			v.bit = v.left + x
		}
	})
}

func (v *wordsView) Keys(c *Context) []keys.Action {
	// listed guards a key that needs a word under the cursor.
	listed := func(do func()) func(string) {
		return func(string) {
			if words := v.list; words.Known() {
				do()
			} else {
				c.Warn(words.Note)
			}
		}
	}
	return []keys.Action{
		keys.Cursor("hjkl", "move", "move to a word and a bit; capitals go ten", func(across, down int) {
			if v.bit += across; len(v.order) > 0 && down != 0 {
				v.word, v.moved = v.order[canvas.Clamp(slices.Index(v.order, v.word)+down, 0, len(v.order)-1)], true
			}
		}),
		keys.New("space f", "space", "flip", "flip the bit under the cursor", listed(func() {
			word, bit := v.word, v.bit
			c.edit(func(s *model.Subject) (*model.Subject, error) { return s.Flip(word, bit) }, func() { v.moved = true })
		})),
		keys.New("a", "a", "add", "add a word", listed(func() { v.askWord(c) })),
		keys.New("d delete", "d", "remove", "remove the word under the cursor", listed(func() { v.remove(c) })),
		keys.One("u", "undo", "undo an edit", c.undo),
		keys.New("U ctrl+r", "U", "", "redo it", func(string) { c.redo() }),
		keys.New("w ctrl+s", "w", "save", "save the words as a plain list", func(string) { c.saveWords(c.Subject, func() {}) }),
		keys.One("s", "sort", "worst first, or in the code's own order", func() { v.inOrder = !v.inOrder }),
	}
}

func (v *wordsView) askWord(c *Context) {
	about := fmt.Sprintf("Type %d bits, and after a space a name if you like.", c.Subject.Length())
	c.SetDialog(dialog.Prompt("Add a word", about, "", func(text string) {
		c.edit(func(s *model.Subject) (*model.Subject, error) { return s.Add(text) }, func() {
			c.SetDialog(nil)
			v.word, v.moved = int(c.Subject.Size().Int64())-1, true
		})
	}))
}

// remove leaves the cursor on the next row's word.
func (v *wordsView) remove(c *Context) {
	word, row := v.word, slices.Index(v.order, v.word)
	next := v.order[max(row-1, 0)]
	if row+1 < len(v.order) {
		next = v.order[row+1]
	}
	if next > word {
		next--
	}
	c.edit(func(s *model.Subject) (*model.Subject, error) { return s.Remove(word) }, func() { v.word = next })
}

func (v *wordsView) Figure(c *Context) func(Pass) Figure { return v.curves.figure(c) }
