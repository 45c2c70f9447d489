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
	rankBy     *model.Measure // nil for the truest value that they all have
	alongP     bool
	row        int
	top        int  // of the notes
	largeChart bool // in place of the table
	moreNotes  bool // than are in sight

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

// Draw puts the table and the chart in one box, with a warning on its lower edge.
func (v *compareView) Draw(c *Context, body canvas.Canvas) {
	standings := v.ranking.Standings
	v.row = canvas.Clamp(v.row, 0, len(standings)-1)
	v.curves.Curves = plotdata.OfRanking(v.ranking, v.asked.Axis, c.Channel)
	var warning string
	notes := describe.RankingNotes(v.ranking, func(s model.Standing) string { return describe.ShortTitle(s.Subject) })
	if len(notes) > 0 && canvas.Width(notes[0])+5 <= body.W {
		warning, notes = notes[0], notes[1:]
	}
	if v.largeChart {
		v.drawChart(c, body, notes)
	} else {
		table, _ := body.Rows(len(standings) + 3)
		_, chart := body.Rows(table.H - 1)
		inside := table.Box("Ranked by "+describe.Name(v.ranking.By), canvas.Dim.Of(", lowest first"))
		drawn := v.drawChart(c, chart, notes)
		chart.Set(0, 0, '├', canvas.Border)
		chart.Set(chart.W-1, 0, '┤', canvas.Border)
		rest := v.drawTable(c, inside, func(s model.Standing) canvas.Span { return drawn.Sample(graph.Pen(s.Index)) })
		writeOnEdge(chart, func(width int) canvas.Line { return rowEnd(rest, v.row, width) })
		writeOnEdge(table, func(width int) canvas.Line {
			return canvas.Line{canvas.Dim.Of(fitting(width, " "+starred.key+" · "+c.capacityText()+" ", " "+starred.key+" ", ""))}
		})
	}
	if warning != "" {
		body.Sub(1, body.H-1, body.W-3, 1).Right(0, canvas.Warn.Of(" "+warning+" "))
	}
}

// writeOnEdge writes at the right of a box's upper edge, in the room that its title leaves.
func writeOnEdge(box canvas.Canvas, text func(width int) canvas.Line) {
	end := box.W - 2
	start := end
	for box.At(start-1, 0) == '─' {
		start--
	}
	free := box.Sub(start+1, 0, end-start-1, 1)
	free.Right(0, text(free.W)...)
}

func (v *compareView) drawChart(c *Context, box canvas.Canvas, warnings []string) graph.Drawing {
	var notes []canvas.Line
	for _, warning := range warnings {
		notes = append(notes, canvas.Line{canvas.Warn.Of(warning)})
	}
	if len(v.asked.Codes) == 1 {
		notes = graph.Remarks([]string{"a adds a code to compare with this one; p pins the current code in any view"})
	} else {
		same := "the ranking is the same for all "
		if v.ranking.DrawnBy != v.ranking.By {
			same = "the order by " + v.ranking.DrawnBy.Label + " is the same for all "
		}
		notes = append(notes, crossingLines(v.asked.Axis, v.ranking.Crossings, same+describe.Range(v.asked.Axis),
			func(i int) string { return describe.ShortTitle(v.asked.Codes[i]) })...)
	}
	part := 0.19
	if v.largeChart {
		part = 0.25
	}
	drawn, below, lines := v.curves.draw(c, box, describe.Name(v.ranking.DrawnBy), part, func(d graph.Drawing) []canvas.Line {
		if v.largeChart {
			return append(graph.Flow(d.Legend(), box.W-4), graph.Flow(slices.Concat(notes, graph.Remarks(d.Notes())), box.W-4)...)
		}
		return graph.Flow(slices.Concat(notes, v.curves.remarks(d, nil)), box.W-4)
	})
	v.moreNotes = below.Pad().Scroll(lines, &v.top) != ""
	return drawn
}

func (v *compareView) Keys(c *Context) []keys.Action {
	chosen := func() *model.Subject {
		return v.ranking.Standings[canvas.Clamp(v.row, 0, len(v.ranking.Standings)-1)].Subject
	}
	size := "chart"
	if v.largeChart {
		size = "table"
	}
	return []keys.Action{
		keys.One("a", "add", "pin the current code, and open another beside it", func() { c.AskToOpen(true) }),
		keys.New("h l", "hl", "notes", "scroll the notes under the chart", func(k string) {
			across, _ := keys.Move(k)
			v.top += across
		}).HintIf(v.moreNotes),
		keys.Cursor("jk", "row", "choose a code", func(_, down int) { v.row += down }),
		keys.One("v", size, "give the chart the table's rows, or show the table again", func() { v.largeChart = !v.largeChart }),
		keys.New("d delete", "d", "unpin", "unpin the chosen code", func(string) { v.unpin(c, chosen()) }),
		keys.One("enter", "open", "make the chosen code the current one", func() {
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
