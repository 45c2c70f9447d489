package views

import (
	"slices"
	"time"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// designView searches for a better code than the current one.
type designView struct {
	optional
	form     designForm
	searches uint64 // each has a seed of its own
	search   *search
	heatmap  heatmapPanel
}

// search is the latest one, running or ended.
type search struct {
	brief    model.Brief
	original *model.Subject // the current code when it began
	began    time.Time
	result   model.Result[model.Design]
	seen     bool // its end has been on the screen
}

func (s *search) running() bool { return s != nil && s.result.State == model.Pending }

// best is nil until there is a code.
func (s *search) best() *model.Subject {
	if s == nil {
		return nil
	}
	return s.result.Value.Subject
}

func (*designView) Name() string { return "design" }

func (v *designView) Reset(c *Context, _ Change) {
	before := v.form
	if v.form.fillFrom(c.Subject); c.Subject == v.search.best() && before.size == nil { // the next search may seek still more words
		v.form.size, v.form.start = nil, before.start
	}
}

func (v *designView) Background(*Context) Question {
	if v.search == nil {
		return nil
	}
	brief := v.search.brief
	return into(&v.search.result, func(p Pass) model.Result[model.Design] { return p.Design(brief) })
}

func (v *designView) Ask(*Context, canvas.Canvas) Question {
	if v.search == nil {
		return v.heatmap.ask()
	}
	brief := v.search.brief
	return into(&v.heatmap.matrix, func(p Pass) model.Result[plotdata.Matrix] {
		found := p.Design(brief)
		if found.Value.Subject == nil {
			return model.Result[plotdata.Matrix]{State: found.State, Note: found.Note}
		}
		p.Subject, p.Channel = found.Value.Subject, brief.Channel
		return matrixOf(p)
	})
}

func (v *designView) Draw(c *Context, body canvas.Canvas) {
	rest := v.form.draw(c, body)
	if v.search.best() != nil {
		rest = v.search.drawResult(rest)
	}
	left, right := rest.Columns(canvas.Clamp(rest.W*2/5, min(38, rest.W-26), 90))
	if v.search == nil {
		v.heatmap.draw(c, left, nil, 0)
		v.drawInvitation(c, right)
		return
	}
	v.search.seen = !v.search.running()
	v.heatmap.draw(c, left, nil, 0)
	left.OnClick(func(int, int) {}) // its cells are not those of the current code
	v.search.drawChart(c, right)
}

func (v *designView) Keys(c *Context) []keys.Action {
	found, brief := v.search.best() != nil, "search"
	if found {
		brief = "search again"
	}
	return []keys.Action{
		keys.One("enter", "open", "open the best code so far, with the original pinned beside it", func() { v.open(c) }).HintIf(found),
		keys.One("s", brief, "start a search; it goes on in other views, and esc stops it and keeps the best", func() { v.start(c) }).
			HintIf(!v.search.running()),
		keys.One("w", "save", "save the best code so far", func() { v.save(c) }).HintIf(found),
		keys.Cursor("hl", "setting", "choose a setting of the next search", func(across, down int) { v.form.move(across + down) }),
		keys.New("space", "space", "change", "change the chosen setting", func(string) { v.form.change(c) }),
		fineKey(c).HintIf(found),
		shadingKey(c).HintIf(found),
	}
}

func (v *designView) start(c *Context) {
	if v.search.running() {
		c.Warn("a search is running; esc stops it")
		return
	}
	brief := v.form.brief(c, model.DefaultSeed+v.searches)
	if err := brief.Check(); err != nil {
		c.Warn(err.Error())
		return
	}
	var lost []*model.Subject
	if held := v.Holds(); !slices.Contains(c.Codes(), held) {
		lost = append(lost, held)
	}
	c.Dropping(lost, "search again", func() {
		v.searches++
		v.search = &search{brief: brief, original: c.Subject, began: time.Now()}
	})
}

func (v *designView) open(c *Context) {
	best := v.search.best()
	switch {
	case v.search.running() && best == nil:
		c.Warn("the search has no code yet")
	case best == nil:
		v.start(c)
	default:
		s := v.search
		c.Dropping(slices.DeleteFunc(c.Codes(), func(code *model.Subject) bool { return code == s.original || code == best }), "open", func() {
			c.Channel = s.brief.Channel
			c.Open(s.original, best)
		})
	}
}

func (v *designView) save(c *Context) {
	if best := v.search.best(); best != nil {
		c.saveWords(best, func() {})
	} else {
		c.Warn("there is no result to save; s searches")
	}
}

// Holds leaves out a result that is no better than the code that it started from.
func (v *designView) Holds() *model.Subject {
	if v.search.best() == nil || v.search.foundNothing() {
		return nil
	}
	return v.search.best()
}

func (v *designView) Remark(_ *Context, shown bool) string {
	if !shown && v.search.best() != nil && !v.search.running() && !v.search.seen {
		return "the search has ended"
	}
	return ""
}

func (v *designView) Figure(c *Context) func(Pass) figure.Figure {
	if v.search.best() == nil {
		return heatmapFigure(c.display.byShare)
	}
	chart, labels := v.search.chart()
	return func(Pass) figure.Figure { return figure.Curves(chart, labels) }
}
