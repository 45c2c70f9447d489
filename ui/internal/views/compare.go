package views

import (
	"slices"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// compareView ranks the pinned codes, and the current one, at the cursor.
type compareView struct {
	optional
	rankBy *model.Measure // nil for the truest value that they all have
	alongP bool
	row    int
	top    int // of the ranking's changes

	asked   model.Comparison
	ranking model.Ranking
	curves  curvesPanel
}

func (*compareView) Name() string { return "compare" }

func (v *compareView) Ask(c *Context, body canvas.Canvas) Question {
	asked := model.Comparison{Codes: c.rivals(), Channel: c.Channel, By: v.rankBy, Measures: model.Measures(), Precision: c.Precision,
		Axis: c.axisFor(body, v.alongP), Crossings: true}
	v.asked = asked
	return into(&v.ranking, func(p Pass) model.Ranking { return p.Compare(asked) })
}

func (v *compareView) Draw(c *Context, body canvas.Canvas) {
	rivals, by := v.ranking.Standings, v.ranking.By
	table, curves := body.Rows(len(rivals) + 3)
	v.row = canvas.Clamp(v.row, 0, len(rivals)-1)
	v.curves.Curves = plotdata.OfRanking(v.ranking, v.asked.Axis, c.Channel)
	notes := graph.Remarks([]string{"a adds a code to compare with this one; p pins the current code in any view"})
	if len(rivals) > 1 {
		notes = crossingLines(v.asked.Axis, v.ranking.Crossings, "the ranking is the same for all "+describe.Range(v.asked.Axis),
			func(i int) string { return describe.ShortTitle(v.asked.Codes[i]) })
	}
	notes = append(notes, graph.Remarks(describe.RankingNotes(v.ranking, func(s model.Standing) string { return describe.ShortTitle(s.Subject) }))...)
	drawn, below, lines := v.curves.draw(c, curves, describe.Name(v.ranking.DrawnBy), 0.2, func(d graph.Drawing) []canvas.Line {
		return graph.Flow(slices.Concat(notes, v.curves.remarks(d, nil)), curves.W-4)
	})
	curves.Footnote(below.Pad().Scroll(lines, &v.top))
	v.drawTable(c, table.Box("Ranked by "+describe.Name(by), canvas.Dim.Of(", lowest first")), drawn)
	table.Footnote("channel " + c.capacityText())
}

func (v *compareView) drawTable(c *Context, w canvas.Canvas, drawn graph.Drawing) {
	const margin, leastName = 4, 16
	rivals, by := v.ranking.Standings, v.ranking.By
	// The ranking's own measure comes first; the others follow, truest first, as far as there is room.
	columns := slices.DeleteFunc([]*model.Measure{model.ExactMeasure, model.ShellMeasure, model.AHBMeasure, model.DiscrepancyMeasure,
		model.SymmetricMeasure, model.TiesBrokenMeasure}, func(m *model.Measure) bool { return m == by })
	columns = slices.Insert(columns, 0, by)
	name := func(width int) func(model.Standing) string {
		return func(r model.Standing) string { return describe.Title(r.Subject, width) }
	}
	fits := func(lines []string) bool {
		return !slices.ContainsFunc(lines, func(line string) bool { return canvas.Width(line) > w.W-margin-1 })
	}
	for len(columns) > 1 && !fits(describe.Standings(rivals, columns, name(max(leastName, w.W/3)), describe.Digits)) {
		columns = columns[:len(columns)-1]
	}
	lines := describe.Standings(rivals, columns, name(w.W/2), describe.Digits)
	for width := w.W / 2; width > 8 && !fits(lines); width-- {
		lines = describe.Standings(rivals, columns, name(width), describe.Digits)
	}
	w.Print(margin, 0, canvas.Dim.Of(lines[0]))
	for i, r := range rivals {
		style := canvas.Plain
		if i == v.row {
			style = canvas.Bold
			w.Set(0, i+1, '▸', canvas.Accent|canvas.Bold)
		}
		x := w.Print(1, i+1, drawn.Sample(graph.Pen(r.Index)), style.Of(" "+lines[i+1]))
		if text := "  not pinned"; !slices.Contains(c.pins, r.Subject) && x+len(text) <= w.W {
			w.Print(x, i+1, canvas.Dim.Of(text))
		}
	}
	w.Sub(0, 1, w.W, len(rivals)).OnClick(func(_, y int) { v.row = y })
}

func (v *compareView) Keys(c *Context) []keys.Action {
	chosen := func() *model.Subject {
		return v.ranking.Standings[canvas.Clamp(v.row, 0, len(v.ranking.Standings)-1)].Subject
	}
	return []keys.Action{
		keys.One("a", "add", "pin the current code, and open another beside it", func() { c.AskToOpen(true) }),
		keys.Cursor("jk", "row", "choose a code; h and l scroll the changes of ranking", func(across, down int) {
			v.row, v.top = v.row+down, v.top+across
		}),
		keys.New("d delete", "d", "unpin", "unpin the chosen code", func(string) { v.unpin(c, chosen()) }),
		keys.One("enter", "explore", "make the chosen code the current one", func() {
			if s := chosen(); s != c.Subject {
				c.leaving("switch", func() { c.Open(s) })
			}
		}),
		keys.One("c", "rank by", "rank by the next measure", func() {
			all := model.Measures()
			v.rankBy = all[(slices.Index(all, v.ranking.By)+1)%len(all)]
		}),
		v.curves.spacingKey(c),
		axisKey(&v.alongP),
		fineKey(c),
	}
}

// unpin takes a code out of the comparison. The current code is always in it, so another takes its place.
func (*compareView) unpin(c *Context, s *model.Subject) {
	others := slices.DeleteFunc(slices.Clone(c.pins), func(pin *model.Subject) bool { return pin == s })
	switch {
	case s != c.Subject:
		c.TogglePin(s)
	case len(others) == 0:
		c.pins = nil
		c.Warn("this is the only code")
	default:
		c.Dropping([]*model.Subject{s}, "unpin", func() {
			c.pins = others
			c.Open(others[len(others)-1])
			c.Say("unpinned " + describe.ShortTitle(s))
		})
	}
}

func (v *compareView) Figure(c *Context) func(Pass) figure.Figure {
	asked, spacing := v.asked, c.display.spacing
	asked.Axis.Samples, asked.Crossings, asked.Measures, asked.Precision = figure.CurveSamples, false, nil, 0
	return func(p Pass) figure.Figure { return figure.OfComparison(p.Pass, asked, spacing) }
}
