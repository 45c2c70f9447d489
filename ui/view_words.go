package ui

import (
	"fmt"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
)

// wordsView lists the words, worst first, and edits them.
type wordsView struct {
	word, bit int  // the cursor; word is a place in the code, so the cursor stays on it when the order changes
	moved     bool // until then the cursor is on the first row
	inOrder   bool // as given, and not worst first
	order     []int
	top, left int
}

func (*wordsView) name() string { return "words" }

func (*wordsView) layout(a *app, body canvas.Canvas) (list, heatmap, curves canvas.Canvas) {
	wanted := 28 + a.subject.Length()
	if a.subject.Names != nil {
		wanted += 14
	}
	list, side := body.Columns(clamp(wanted, body.W*2/5, max(body.W*3/5-2, 34)))
	heatmap, curves = side.Rows(side.H * 9 / 20)
	return list, heatmap, curves
}

func (v *wordsView) need(a *app, body canvas.Canvas, r *model.Request) {
	_, _, curves := v.layout(a, body)
	r.Words, r.Cells = true, true
	a.needCurves(curves, false, r)
	r.Curves &= model.AHB.Only() | model.Shell.Only() | model.Exact.Only()
}

func (v *wordsView) draw(a *app, body canvas.Canvas) {
	list, heatmap, curves := v.layout(a, body)
	v.drawList(a, list)
	a.drawHeatmap(heatmap, nil, 0)
	panel := a.curvesPanel()
	inside := panel.box(curves, "Error")
	var legend []canvas.Span
	for _, q := range a.snapshot.Request.Curves.List() {
		r, pen := a.reading(q), a.pen(q, a.shown)
		legend = append(legend, pen.Style.Of(string([]rune(pen.Text)[1:])+" "+r.label+" "+r.value.Text))
	}
	lines := flow(legend, inside.W-1)
	picture, below := inside.Rows(inside.H - len(lines))
	panel.draw(a, picture)
	below.Sub(1, 0, below.W, below.H).Lines(lines)
}

// arrange brings the order and the cursor up to date with the snapshot.
func (v *wordsView) arrange(a *app, words *model.Words) {
	switch shares := a.snapshot.Shares; {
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
	v.word, v.bit = clamp(v.word, 0, words.Rows()-1), clamp(v.bit, 0, words.Cols()-1)
}

func (v *wordsView) drawList(a *app, box canvas.Canvas) {
	shares, how := a.snapshot.Shares, ", worst first"
	if v.inOrder || shares.State == model.Unavailable {
		how = ", in order"
	}
	inside := box.Box("Words", canvas.Dim.Of(how))
	if absent(inside, a.snapshot.Words, "listing the words") {
		v.order = nil
		return
	}
	words := a.snapshot.Words.Value
	v.arrange(a, words)
	var notes []canvas.Line
	if !words.Whole {
		notes = canvas.Dim.Wrap(fmt.Sprintf("These are the first %d words; a code so large is not edited.", words.Rows()), inside.W-2)
	} else if shares.State == model.Unavailable {
		notes = canvas.Dim.Wrap(shares.Note, inside.W-2)
	}
	table, below := inside.Rows(inside.H - len(notes))
	below.Pad().Lines(notes)
	row := slices.Index(v.order, v.word)
	v.top = follow(v.top, row, table.H-1, len(v.order))
	v.drawTable(a, table, words)
	box.Footnote(fmt.Sprintf("%d of %s, bit %d", row+1, describe.Count(a.subject.Size(), 10), v.bit+1))
}

func (v *wordsView) drawTable(a *app, c canvas.Canvas, words *model.Words) {
	const weightWidth, shareWidth = 5, 9
	names, n, shares := a.subject.Names, words.Cols(), a.snapshot.Shares
	name, nameTitle, nameWidth := func(word int) string { return strconv.Itoa(word + 1) }, "#", len(strconv.Itoa(words.Rows()))
	if names != nil {
		name, nameTitle, nameWidth = func(word int) string { return names[word] }, "name", 4
		for _, text := range names[:min(len(names), 2000)] {
			nameWidth = max(nameWidth, canvas.Width(text))
		}
	}
	room := c.W - 3 - weightWidth - shareWidth
	nameWidth = min(nameWidth, max(room-n, 8))
	shown := clamp(n, 1, room-nameWidth)
	v.left = follow(v.left, v.bit, shown, n)
	labels, rest := c.Sub(1, 0, c.W, c.H).Columns(nameWidth + 1)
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
	visible := v.order[v.top:min(v.top+c.H-1, len(v.order))]
	for i, word := range visible {
		y, style, w := i+1, canvas.Plain, words.Row(word)
		if word == v.word {
			style = canvas.Accent | canvas.Bold
			c.Set(0, y, '▸', style)
		}
		labels.Sub(0, y, nameWidth, 1).Print(0, 0, style.Of(name(word)))
		for x := range shown {
			glyph, ink := '0', canvas.Dim
			if w.Bit(v.left + x) {
				glyph, ink = '1', style|canvas.Bold
			}
			if word == v.word && v.left+x == v.bit {
				ink = style | canvas.Reverse
			}
			bits.Set(x, y, glyph, ink)
		}
		weights.Right(y, style.Of(strconv.Itoa(w.Weight())))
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
	c.Sub(0, 1, c.W, len(visible)).OnClick(func(x, y int) {
		v.word, v.moved = visible[y], true
		if x -= nameWidth + 2; x >= 0 && x < shown {
			v.bit = v.left + x
		}
	})
}

func (v *wordsView) actions(a *app) []action {
	// listed guards a key that needs a word under the cursor.
	listed := func(do func()) func(string) {
		return func(string) {
			if words := a.snapshot.Words; words.Known() {
				do()
			} else {
				a.warn(words.Note)
			}
		}
	}
	return []action{
		cursorKeys("hjkl", "move", "move to a word and a bit; capitals go ten", func(across, down int) {
			if v.bit += across; len(v.order) > 0 && down != 0 {
				v.word, v.moved = v.order[clamp(slices.Index(v.order, v.word)+down, 0, len(v.order)-1)], true
			}
		}),
		act("space f", "space", "flip", "flip the bit under the cursor", listed(func() {
			word, bit := v.word, v.bit
			a.edit(func(s *model.Subject) (*model.Subject, error) { return s.Flip(word, bit) }, func() { v.moved = true })
		})),
		act("a", "a", "add", "add a word", listed(func() { v.askWord(a) })),
		act("d delete", "d", "remove", "remove the word under the cursor", listed(func() { v.remove(a) })),
		act("u", "u", "undo", "undo an edit", func(string) { a.travel(&a.edits.undo, &a.edits.redo, "undo") }),
		act("U ctrl+r", "U", "", "redo it", func(string) { a.travel(&a.edits.redo, &a.edits.undo, "redo") }),
		act("w ctrl+s", "w", "save", "save the words as a plain list", func(string) { a.saveWords(a.subject, func() {}) }),
		act("s", "s", "sort", "worst first, or in the code's own order", func(string) { v.inOrder = !v.inOrder }),
	}
}

func (v *wordsView) askWord(a *app) {
	prompt := newPromptDialog("Add a word", fmt.Sprintf("Type %d bits, and after a space a name if you like.", a.subject.Length()), "")
	prompt.submit = func(text string) {
		a.edit(func(s *model.Subject) (*model.Subject, error) { return s.Add(text) }, func() {
			a.dialog, v.word, v.moved = nil, int(a.subject.Size().Int64())-1, true
		})
	}
	a.dialog = prompt
}

// remove leaves the cursor on the next row's word.
func (v *wordsView) remove(a *app) {
	word, row := v.word, slices.Index(v.order, v.word)
	next := v.order[max(row-1, 0)]
	if row+1 < len(v.order) {
		next = v.order[row+1]
	}
	if next > word {
		next--
	}
	a.edit(func(s *model.Subject) (*model.Subject, error) { return s.Remove(word) }, func() { v.word = next })
}

func (*wordsView) figure(a *app) figure.Spec {
	return figure.Spec{Kind: figure.Curves, Spacing: a.spacing}
}
