package views

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
)

// curvesView is the paper's figure, with the legend and the crossings below it.
type curvesView struct {
	optional
	alongP   bool
	zoom     int
	selected int  // among the measures
	top      int  // of the crossings
	onFigure bool // the code was opened as one of the paper's figures

	sampled   sampled
	crossings model.Result[[]model.Crossing]
}

const maxZoom = 12

func (*curvesView) Name() string { return "curves" }

// Reset shows a figure of the paper as it is printed.
func (v *curvesView) Reset(c *Context, change Change) {
	switch {
	case change != Opened:
	case c.Subject.Figure != nil:
		*v, c.display.curves, c.display.spacing, c.Step = curvesView{onFigure: true}, paperCurves(), chart.Auto, model.DefaultStep
		c.Show(v.Name())
	case v.onFigure:
		v.onFigure, c.display.curves = false, defaultCurves()
	}
}

func (v *curvesView) Ask(c *Context, body canvas.Canvas) Question {
	axis, measures := c.axisFor(body, v.alongP).Zoom(c.Channel, v.zoom), c.display.curves
	return together(v.sampled.ask(axis, measures), into(&v.crossings, func(p Pass) model.Result[[]model.Crossing] {
		return p.Crossings(p.Subject, axis, p.Channel, measures...)
	}))
}

func (v *curvesView) Draw(c *Context, body canvas.Canvas) {
	panel := v.sampled.panel(c)
	inside := panel.box(body, "Error probability")
	columns := canvas.Clamp(inside.W/25, 2, 6)
	if columns < 6 {
		columns = min(columns, 3)
	}
	legendRows, noteRows := (len(model.Measures())+columns-1)/columns, canvas.Clamp(inside.H/8, 1, 5)
	picture, rest := inside.Rows(inside.H - legendRows - noteRows)
	legend, notes := rest.Rows(legendRows)
	panel.draw(c, picture)
	v.drawLegend(c, legend, columns)

	all := crossingLines(v.sampled.axis, v.crossings, "the paper's bounds do not cross here", func(i int) string { return v.sampled.measures[i].Label })
	if picture := panel.notes(); len(picture) > 0 {
		all = append(all, canvas.Dim.Of(strings.Join(picture, "; ")))
	}
	for _, note := range c.valueNotes(v.sampled.series) {
		all = append(all, canvas.Dim.Of(note))
	}
	footnote := notes.Pad().Scroll(canvas.Flow(all, notes.W-2), &v.top)
	if footnote == "" && v.zoom > 0 {
		footnote = fmt.Sprint("zoom ×", 1<<v.zoom)
	}
	body.Footnote(footnote)
}

// crossingLines lists crossings, or says none.
func crossingLines(axis model.Axis, crossings model.Result[[]model.Crossing], none string, name func(curve int) string) []canvas.Span {
	if crossings.Known() && len(crossings.Value) == 0 {
		return []canvas.Span{canvas.Dim.Of(none)}
	}
	var lines []canvas.Span
	for _, line := range describe.Crossings(axis, crossings.Value, name) {
		lines = append(lines, canvas.Plain.Of(line))
	}
	return lines
}

func (v *curvesView) drawLegend(c *Context, w canvas.Canvas, columns int) {
	width := w.W / columns
	for i, m := range model.Measures() {
		item, r := w.Sub(i%columns*width, i/columns, width, 1), c.reading(m)
		item.OnClick(func(int, int) { v.selected, c.display.curves = i, toggled(c.display.curves, m) })
		name := canvas.Plain.Of(" " + label(m) + " ")
		if r.label != m.Label {
			name.Text = " " + r.label + " "
		}
		if !slices.Contains(c.display.curves, m) {
			name.Style, r.value.Style = canvas.Dim, canvas.Dim
		}
		if i == v.selected {
			item.Set(0, 0, '▸', canvas.Accent|canvas.Bold)
		}
		x := item.Print(1, 0, c.pen(m, c.display.curves), name, r.value)
		switch {
		case r.mark.Text == tightestMark && x+1+canvas.Width(tightestMark) >= item.W:
			item.Print(min(x+1, item.W-1), 0, r.mark.Style.Of("◀"))
		case !m.Own:
			item.Print(x+1, 0, r.mark)
		}
	}
}

func (v *curvesView) Keys(c *Context) []keys.Action {
	count := len(model.Measures())
	return []keys.Action{
		keys.Cursor("hl", "series", "choose a series; j and k scroll the crossings", func(across, down int) {
			v.selected, v.top = ((v.selected+across)%count+count)%count, v.top+down
		}),
		keys.One("space", "on/off", "switch the chosen series on or off", func() { c.display.curves = toggled(c.display.curves, model.Measures()[v.selected]) }),
		spacingKey(c, v.sampled.panel),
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

func (v *curvesView) Figure(c *Context) func(Pass) Figure { return v.sampled.figure(c) }
