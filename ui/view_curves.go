package ui

import (
	"fmt"
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
)

// curvesView is the paper's figure, with the legend and the crossings below it.
type curvesView struct {
	alongP   bool
	zoom     int
	selected model.Quantity
	top      int // of the crossings
}

const maxZoom = 12

func (*curvesView) name() string { return "curves" }

func (v *curvesView) need(a *app, body canvas.Canvas, r *model.Request) {
	a.needCurves(body, v.alongP, r)
	r.Axis, r.Crossings = r.Axis.Zoom(a.channel, v.zoom), true
}

func (v *curvesView) draw(a *app, body canvas.Canvas) {
	panel := a.curvesPanel()
	inside := panel.box(body, "Error probability")
	columns := clamp(inside.W/25, 2, 6)
	if columns < 6 {
		columns = min(columns, 3)
	}
	legendRows, noteRows := len(model.Everything.List())/columns, clamp(inside.H/8, 1, 5)
	picture, rest := inside.Rows(inside.H - legendRows - noteRows)
	legend, notes := rest.Rows(legendRows)
	panel.draw(a, picture)
	v.drawLegend(a, legend, columns)

	all := crossingLines(a, "the paper's bounds do not cross here", func(q int) string { return model.Quantity(q).Label() })
	if picture := panel.notes(); len(picture) > 0 {
		all = append(all, canvas.Dim.Of(strings.Join(picture, "; ")))
	}
	for _, note := range a.valueNotes() {
		all = append(all, canvas.Dim.Of(note))
	}
	footnote := scrolled(notes.Pad(), flow(all, notes.W-2), &v.top)
	if footnote == "" && v.zoom > 0 {
		footnote = fmt.Sprint("zoom ×", 1<<v.zoom)
	}
	body.Footnote(footnote)
}

// crossingLines lists the snapshot's crossings, or says none.
func crossingLines(a *app, none string, name func(curve int) string) []canvas.Span {
	crossings := a.snapshot.Crossings
	if crossings.Known() && len(crossings.Value) == 0 {
		return []canvas.Span{canvas.Dim.Of(none)}
	}
	var lines []canvas.Span
	for _, line := range describe.Crossings(a.snapshot.Request.Axis, crossings.Value, name) {
		lines = append(lines, canvas.Plain.Of(line))
	}
	return lines
}

// flow sets items side by side, as many on a line as fit.
func flow(items []canvas.Span, width int) []canvas.Line {
	var lines []canvas.Line
	for _, item := range items {
		if last := len(lines) - 1; last >= 0 && lines[last].Width()+3+canvas.Width(item.Text) <= width {
			lines[last] = append(lines[last], canvas.Border.Of(" · "), item)
		} else {
			lines = append(lines, item.Style.Wrap(item.Text, width)...)
		}
	}
	return lines
}

func (v *curvesView) drawLegend(a *app, c canvas.Canvas, columns int) {
	width := c.W / columns
	for i, q := range model.Everything.List() {
		item, r := c.Sub(i%columns*width, i/columns, width, 1), a.reading(q)
		item.OnClick(func(int, int) { v.selected, a.shown = q, a.shown^q.Only() })
		label := canvas.Plain.Of(" " + describe.Label(q) + " ")
		if r.label != q.Label() {
			label.Text = " " + r.label + " "
		}
		if !a.shown.Has(q) {
			label.Style, r.value.Style = canvas.Dim, canvas.Dim
		}
		if q == v.selected {
			item.Set(0, 0, '▸', canvas.Accent|canvas.Bold)
		}
		x := item.Print(1, 0, a.pen(q, a.shown), label, r.value)
		switch {
		case r.mark.Text == tightestMark && x+1+canvas.Width(tightestMark) >= item.W:
			item.Print(min(x+1, item.W-1), 0, r.mark.Style.Of("◀"))
		case q != model.Shell:
			item.Print(x+1, 0, r.mark)
		}
	}
}

func (v *curvesView) actions(a *app) []action {
	count := len(model.Everything.List())
	return []action{
		cursorKeys("hl", "series", "choose a series; j and k scroll the crossings", func(across, down int) {
			v.selected, v.top = model.Quantity(((int(v.selected)+across)%count+count)%count), v.top+down
		}),
		act("space", "space", "on/off", "switch the chosen series on or off", func(string) { a.shown ^= v.selected.Only() }),
		a.spacingKey(),
		zoomKeys("zoom out of and into the range around the cursor", &v.zoom, func() int { return maxZoom }),
		axisKey(&v.alongP),
		plotHint(a),
	}
}

func axisKey(alongP *bool) action {
	brief := "against p"
	if *alongP {
		brief = "against q"
	}
	return act("t", "t", brief, "turn the curves to run along p, or along q", func(string) { *alongP = !*alongP })
}

// plotHint repeats a global key in the views where it matters most.
func plotHint(a *app) action { return act("g", "g", "figure", "", func(string) { a.plot() }) }

func (*curvesView) figure(a *app) figure.Spec {
	return figure.Spec{Kind: figure.Curves, Spacing: a.spacing}
}
