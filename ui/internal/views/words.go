package views

import (
	"fmt"
	"slices"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
)

// wordsView lists the words, worst first, and edits them.
type wordsView struct {
	optional
	list    model.Result[*model.Words]
	shares  model.Result[*model.Shares]
	before  model.Values // nil until the code is changed
	heatmap heatmapPanel
	curves  curvesPanel

	word, bit int  // the cursor; word is a place in the code, so the cursor stays on it when the order changes
	moved     bool // until then the cursor is on the first row
	inOrder   bool // as given, and not worst first
	order     []int
	top, left int
	sought    string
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
	switch change {
	case Opened:
		*v = wordsView{}
	case ZeroToggled:
		*v = wordsView{inOrder: v.inOrder}
	}
}

func (v *wordsView) Ask(c *Context, body canvas.Canvas) Question {
	_, _, curves := v.layout(c, body)
	measures := []*model.Measure{model.AHBMeasure, model.ShellMeasure, model.ExactMeasure}
	return together(
		into(&v.list, func(p Pass) model.Result[*model.Words] { return p.Words(p.Subject) }),
		into(&v.shares, func(p Pass) model.Result[*model.Shares] { return p.Shares(p.Subject, p.Channel) }),
		v.askBefore(c), v.heatmap.ask(), v.curves.ask(c.axisFor(curves, false), measures, true))
}

func (v *wordsView) Draw(c *Context, body canvas.Canvas) {
	list, heatmap, curves := v.layout(c, body)
	v.drawList(c, list)
	v.heatmap.draw(c, heatmap, nil, 0)
	_, below, lines := v.curves.draw(c, curves, "Error", 0.4, func(d graph.Drawing) []canvas.Line {
		const roomyChart = 14
		var legend []canvas.Span
		for _, m := range v.curves.Wanted {
			r, pen := c.reading(m), c.pen(m, v.curves.samples(d))
			if r.value.Text != unavailable {
				legend = append(legend, pen.Style.Of(string([]rune(pen.Text)[1:])+" "+r.label+" "+r.value.Text))
			}
		}
		for _, m := range model.Measures(model.LowerBound) {
			if curves.H >= roomyChart {
				legend = append(legend, canvas.Dim.Of(describe.Name(m)+" "+c.reading(m).value.Text))
			}
		}
		return canvas.Flow(legend, curves.W-4)
	})
	below.Sub(1, 0, below.W, below.H).Lines(lines)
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
	editable := !v.list.Known() || v.list.Value.Whole
	return []keys.Action{
		keys.Cursor("hjkl", "move", "move to a word and a bit; capitals go ten", func(across, down int) {
			if v.bit += across; len(v.order) > 0 && down != 0 {
				v.word, v.moved = v.order[canvas.Clamp(slices.Index(v.order, v.word)+down, 0, len(v.order)-1)], true
			}
		}),
		keys.New("space f", "space", "flip", "flip the bit under the cursor", listed(func() {
			word, bit := v.word, v.bit
			c.edit(func(s *model.Subject) (*model.Subject, error) { return s.Flip(word, bit) }, func() { v.moved = true })
		})).HintIf(editable),
		keys.New("a", "a", "add", "add a word", listed(func() { v.askWord(c) })).HintIf(editable),
		keys.New("d delete", "d", "remove", "remove the word under the cursor", listed(func() { v.remove(c) })).HintIf(editable),
		keys.One("u", "undo", "undo an edit, or the z key", c.undo),
		keys.New("U ctrl+r", "U", "", "redo it", func(string) { c.redo() }),
		keys.New("w ctrl+s", "w", "save", "save the words as a list, or as a CSV or TSV table", func(string) { c.saveWords(c.Subject, func() {}) }),
		keys.New("/", "/", "find", "find a word by its name, number or first bits", listed(func() { v.askToFind(c) })),
		keys.New("n", "n", "", "go to the next word that matches", listed(func() { v.find(c, 1) })),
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

func (v *wordsView) Figure(c *Context) func(Pass) figure.Figure { return v.curves.figure(c) }
