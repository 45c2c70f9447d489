package ui

import (
	"slices"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
)

// compareView ranks the pinned codes, and the current one, at the cursor.
type compareView struct {
	rankBy model.Set // empty for the truest value that they all have
	alongP bool
	row    int
	top    int // of the ranking's changes
}

func (*compareView) name() string { return "compare" }

func (v *compareView) need(a *app, body canvas.Canvas, r *model.Request) {
	a.needCurves(body, v.alongP, r)
	r.Rivals, r.RankBy, r.Curves, r.Crossings = a.rivals(), v.rankBy, model.Everything, true
}

func (v *compareView) draw(a *app, body canvas.Canvas) {
	rivals, by := a.snapshot.Rivals, a.snapshot.RankedBy
	table, curves := body.Rows(len(rivals) + 3)
	v.row = clamp(v.row, 0, len(rivals)-1)
	v.drawTable(a, table.Box("Ranked by "+describe.Label(by), canvas.Dim.Of(", lowest first")))
	table.Footnote("channel " + a.capacityText())

	panel := a.curvesPanel()
	inside := panel.box(curves, describe.Label(by))
	notes := []canvas.Span{canvas.Dim.Of("a adds a code to compare with this one; p pins the current code in any view")}
	if len(rivals) > 1 {
		notes = crossingLines(a, "the ranking is the same for all "+describe.Range(a.snapshot.Request.Axis),
			func(i int) string { return describe.ShortTitle(a.snapshot.Request.Rivals[i]) })
	}
	if by < model.Exact && len(rivals) > 1 {
		notes = append(notes, canvas.Dim.Of(describe.RankedByBound))
	}
	for _, note := range panel.notes() {
		notes = append(notes, canvas.Dim.Of(note))
	}
	lines := flow(notes, inside.W-2)
	picture, below := inside.Rows(inside.H - clamp(len(lines), 1, inside.H/5))
	panel.draw(a, picture)
	curves.Footnote(scrolled(below.Pad(), lines, &v.top))
}

func (v *compareView) drawTable(a *app, c canvas.Canvas) {
	const margin, leastName = 4, 16
	rivals, by := a.snapshot.Rivals, a.snapshot.RankedBy
	// The ranking's own quantity comes first; the others follow, truest first, as far as there is room.
	columns := slices.DeleteFunc([]model.Quantity{model.Exact, model.Shell, model.AHB, model.Discrepancy, model.Symmetric, model.ExactTiesBroken},
		func(q model.Quantity) bool { return q == by })
	columns = slices.Insert(columns, 0, by)
	name := func(width int) func(model.Rival) string {
		return func(r model.Rival) string { return describe.Title(r.Subject, width) }
	}
	fits := func(lines []string) bool {
		return !slices.ContainsFunc(lines, func(line string) bool { return canvas.Width(line) > c.W-margin-1 })
	}
	for len(columns) > 1 && !fits(describe.Ranking(rivals, columns, name(max(leastName, c.W/3)), describe.Digits)) {
		columns = columns[:len(columns)-1]
	}
	lines := describe.Ranking(rivals, columns, name(c.W/2), describe.Digits)
	for width := c.W / 2; width > 8 && !fits(lines); width-- {
		lines = describe.Ranking(rivals, columns, name(width), describe.Digits)
	}
	c.Print(margin, 0, canvas.Dim.Of(lines[0]))
	for i, r := range rivals {
		style := canvas.Plain
		if i == v.row {
			style = canvas.Bold
			c.Set(0, i+1, '▸', canvas.Accent|canvas.Bold)
		}
		x := c.Print(1, i+1, chart.Pen(r.Index).Sample(), style.Of(" "+lines[i+1]))
		if text := "  not pinned"; !slices.Contains(a.pins, r.Subject) && x+len(text) <= c.W {
			c.Print(x, i+1, canvas.Dim.Of(text))
		}
	}
	c.Sub(0, 1, c.W, len(rivals)).OnClick(func(_, y int) { v.row = y })
}

func (v *compareView) actions(a *app) []action {
	chosen := func() *model.Subject { return a.snapshot.Rivals[clamp(v.row, 0, len(a.snapshot.Rivals)-1)].Subject }
	return []action{
		act("a", "a", "add", "pin the current code, and open another beside it", func(string) { a.showOpenDialog(true) }),
		cursorKeys("jk", "row", "choose a code; h and l scroll the changes of ranking", func(across, down int) {
			v.row, v.top = v.row+down, v.top+across
		}),
		act("d delete", "d", "unpin", "unpin the chosen code", func(string) { v.unpin(a, chosen()) }),
		act("enter", "enter", "explore", "make the chosen code the current one", func(string) {
			if s := chosen(); s != a.subject {
				a.leaving("switch", func() { a.open([]*model.Subject{s}) })
			}
		}),
		act("c", "c", "rank by", "rank by the next quantity", func(string) {
			v.rankBy = ((a.snapshot.RankedBy + 1) % model.Quantity(len(model.Everything.List()))).Only()
		}),
		a.spacingKey(),
		axisKey(&v.alongP),
	}
}

// unpin takes a code out of the comparison. The current code is always in it, so another takes its place.
func (*compareView) unpin(a *app, s *model.Subject) {
	others := slices.DeleteFunc(slices.Clone(a.pins), func(pin *model.Subject) bool { return pin == s })
	switch {
	case s != a.subject:
		a.togglePin(s)
	case len(others) == 0:
		a.pins = nil
		a.warn("this is the only code")
	default:
		a.dropping([]*model.Subject{s}, "unpin", func() {
			a.pins = others
			a.open(others[len(others)-1:])
			a.say("unpinned " + describe.ShortTitle(s))
		})
	}
}

func (*compareView) figure(a *app) figure.Spec {
	return figure.Spec{Kind: figure.Curves, Spacing: a.spacing}
}
