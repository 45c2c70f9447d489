package views

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// curvesView is the paper's figure, with the legend and the crossings below it.
type curvesView struct {
	optional
	alongP   bool
	zoom     int
	selected int  // among the measures
	top      int  // of the crossings
	onFigure bool // the code was opened as one of the paper's figures

	curves    curvesPanel
	crossing  []*model.Measure // those between which crossings are looked for
	crossings model.Result[[]model.Crossing]
}

const (
	maxZoom    = 12
	titleWidth = len("- Error probability against q, log - -")
)

func (*curvesView) Name() string { return "curves" }

// Reset shows a figure of the paper as it is printed.
func (v *curvesView) Reset(c *Context, change Change) {
	switch {
	case change != Opened:
	case c.Subject.Figure != nil:
		*v, c.display.curves, c.display.spacing, c.Step = curvesView{onFigure: true}, plotdata.PaperCurves(), graph.Auto, model.DefaultStep
		c.Show(v.Name())
	case v.onFigure:
		v.onFigure, c.display.curves = false, nil
	}
}

func (v *curvesView) Ask(c *Context, body canvas.Canvas) Question {
	axis := c.axisFor(body, v.alongP).Zoom(c.Channel, v.zoom)
	v.crossing = c.display.curves
	if v.crossing == nil {
		v.crossing = plotdata.PaperCurves()
	}
	crossing := v.crossing
	return together(v.curves.ask(axis, c.display.curves, false), into(&v.crossings, func(p Pass) model.Result[[]model.Crossing] {
		return p.Crossings(p.Subject, axis, p.Channel, crossing...)
	}))
}

// toggle switches a measure's curve on or off, here and in the overview.
func (v *curvesView) toggle(c *Context, which int) {
	all := model.Measures()
	v.selected = which
	c.display.curves = slices.DeleteFunc(model.Measures(), func(m *model.Measure) bool {
		return slices.Contains(v.curves.Wanted, m) == (m == all[which])
	})
}

func (v *curvesView) Draw(c *Context, body canvas.Canvas) {
	width := body.W - 2
	crossings := crossingLines(v.curves.Axis, v.crossings, "", func(i int) string { return v.crossing[i].Label })
	var legend legendGrid
	var inTitle canvas.Line
	noteRows := canvas.Clamp(body.H/8, 2, 6)
	_, below, lines := v.curves.drawAbove(c, body, "Error probability", v.legend(c, nil, width).rows+noteRows, func(d graph.Drawing) []canvas.Line {
		legend, inTitle = v.legend(c, v.curves.samples(d), width), nil
		shared := d.Shared()
		if line := graph.Flow(shared, width-titleWidth); len(line) == 1 {
			inTitle, shared = line[0], nil
		}
		notes := slices.Concat(shared, crossings, v.curves.notes(d, c.valueNotes()))
		lines := graph.Flow(notes, width-2)
		if v.crossings.Known() && crossings == nil && v.comparesBounds() { // worth saying, but not worth a row
			if more := graph.Flow(append(notes, graph.Remarks([]string{"the paper's bounds do not cross here"})...), width-2); len(more) <= max(len(lines), 1) {
				lines = more
			}
		}
		return append(make([]canvas.Line, legend.rows), lines...)
	})
	writeOnBorder(body, 0, inTitle)
	items, notes := below.Rows(legend.rows)
	legend.draw(items, func(i int) { v.toggle(c, i) })
	footnotes := []string{legend.key, notes.Pad().Scroll(lines[legend.rows:], &v.top)}
	if v.zoom > 0 {
		footnotes = append(footnotes, fmt.Sprint("zoom ×", 1<<v.zoom))
	}
	body.Footnote(strings.Join(slices.DeleteFunc(footnotes, func(text string) bool { return text == "" }), " · "))
}

// comparesBounds reports whether two of the paper's bounds are drawn, which then may cross.
func (v *curvesView) comparesBounds() bool {
	return len(slices.DeleteFunc(slices.Clone(v.curves.Measures), func(m *model.Measure) bool { return m.Kind != model.UpperBound || m.Own })) > 1
}

// crossingLines lists crossings, or else says none, unless that is empty.
func crossingLines(axis model.Axis, crossings model.Result[[]model.Crossing], none string, name func(curve int) string) []canvas.Line {
	if crossings.Known() && len(crossings.Value) == 0 && none != "" {
		return graph.Remarks([]string{none})
	}
	var lines []canvas.Line
	for _, line := range describe.Crossings(axis, crossings.Value, name) {
		lines = append(lines, canvas.Line{canvas.Plain.Of(line)})
	}
	return lines
}

// legend has each measure with its sample and its value at the cursor. Names are shortened to save rows beyond two.
func (v *curvesView) legend(c *Context, drawn samples, width int) legendGrid {
	layOut := func(names naming) legendGrid {
		var items []canvas.Line
		for i, m := range model.Measures() {
			pointer, item := canvas.Plain.Of(" "), c.briefReading(m, names.name)
			if i == v.selected {
				pointer = (canvas.Accent | canvas.Bold).Of("▸")
			}
			for j := 0; j < 2 && !slices.Contains(v.curves.Wanted, m); j++ {
				item[j].Style = canvas.Dim
			}
			items = append(items, slices.Concat(canvas.Line{pointer, c.pen(m, drawn), canvas.Plain.Of(" ")}, item))
		}
		return newLegendGrid(items, width, names.key)
	}
	return slices.MinFunc([]legendGrid{layOut(inFull), layOut(starred), layOut(terse)}, func(a, b legendGrid) int {
		return max(a.rows, 2) - max(b.rows, 2)
	})
}

func (v *curvesView) Keys(c *Context) []keys.Action {
	count := len(model.Measures())
	return []keys.Action{
		keys.Cursor("hl", "series", "choose a series; j and k scroll the crossings", func(across, down int) {
			v.selected, v.top = ((v.selected+across)%count+count)%count, v.top+down
		}),
		keys.One("space", "on/off", "switch the chosen series on or off", func() { v.toggle(c, v.selected) }),
		v.curves.spacingKey(c),
		fineKey(c),
		keys.Zoom("zoom out of and into the range around the cursor", &v.zoom, maxZoom),
		axisKey(&v.alongP),
		plotHint(c),
	}
}

func axisKey(alongP *bool) keys.Action {
	brief := "against p"
	if *alongP {
		brief = "against q"
	}
	return keys.One("t", brief, "turn the curves to run along p, or along q", func() { *alongP = !*alongP })
}

// plotHint repeats a global key in the views where it matters most.
func plotHint(c *Context) keys.Action { return keys.One("g", "figure", "", c.SaveFigure) }

func (v *curvesView) Figure(c *Context) func(Pass) figure.Figure { return v.curves.figure(c) }
