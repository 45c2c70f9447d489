package ui

import (
	"strings"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/scene"
)

// needCurves asks for the curves that are switched on, with a sample for each column of a chart in that box.
func (a *app) needCurves(box canvas.Canvas, alongP bool, r *model.Request) {
	r.Curves = a.shown
	r.Axis = model.AxisThrough(a.channel, alongP, a.step, max(chart.Area(box.Inside()).W, 2))
}

// curvesPanel is the snapshot's curves, ready to draw.
type curvesPanel struct {
	series []chart.Series
	axes   chart.Axes
}

func (a *app) curvesPanel() curvesPanel {
	axis, series := a.snapshot.Request.Axis, scene.Curves(a.snapshot)
	return curvesPanel{series, cursorAxes(axis, a, chart.Fit(a.spacing, chart.Lists(series)...))}
}

func cursorAxes(axis model.Axis, a *app, y chart.Scale) chart.Axes {
	at := a.channel.Q()
	if axis.AlongP {
		at = a.channel.P()
	}
	return chart.Axes{X: scene.ScaleOf(axis), Y: y, XName: axis.Name(),
		Cursor: axis.Nearest(a.channel), CursorLabel: describe.Probability(at)}
}

func (p curvesPanel) box(c canvas.Canvas, what string) canvas.Canvas {
	subtitle := " against " + p.axes.XName
	if p.axes.Y.Log {
		subtitle += ", log"
	}
	return c.Box(what, canvas.Dim.Of(subtitle))
}

// notes tells what the picture alone cannot: which curves coincide, and what the arrows mean.
func (p curvesPanel) notes() []string {
	notes := scene.Twins(p.series)
	var above []string
	for _, s := range p.series {
		if s.Above(p.axes.Y) {
			above = append(above, s.Name)
		}
	}
	if above != nil {
		notes = append(notes, string(chart.OffChart)+" "+strings.Join(above, ", ")+" above 1")
	}
	return notes
}

func (p curvesPanel) draw(a *app, c canvas.Canvas) {
	if len(p.series) == 0 {
		switch {
		case a.snapshot.Request.Curves == 0:
			c.Notice("every curve is switched off; space in the curves view switches one on")
		case absent(c, a.snapshot.Table, "counting pairs"):
		case a.snapshot.Done:
			c.Notice("these curves are not available")
		}
		return
	}
	var marks []chart.Mark
	if estimate := a.snapshot.Estimate.Value; estimate.Trials > 0 && a.snapshot.Rivals == nil && a.shown.Has(model.Exact) {
		marks = []chart.Mark{{Value: estimate.Value.Log10(), Glyph: '≈', Style: chart.Pen(model.Exact).Style() | canvas.Bold}}
	}
	chart.Curves(c, p.axes, p.series, marks...)
	axis := a.snapshot.Request.Axis
	chart.Columns(c).OnClick(func(x, _ int) {
		if ch, err := axis.Channel(a.channel, min(x, axis.Samples-1)); err == nil {
			a.channel = ch
		}
	})
}

// drawWithNotes fills a box with the chart, and below it as many notes as leave it most of the room.
func (p curvesPanel) drawWithNotes(a *app, c canvas.Canvas, notes []string) {
	inside := p.box(c, "Error probability")
	var lines []canvas.Line
	for _, note := range notes {
		if more := canvas.Dim.Wrap(note, inside.W-2); len(lines)+len(more) <= inside.H/3 {
			lines = append(lines, more...)
		}
	}
	top, bottom := inside.Rows(inside.H - len(lines))
	p.draw(a, top)
	bottom.Pad().Lines(lines)
}

// spacingKey switches the scale that is on the screen.
func (a *app) spacingKey() action {
	return act("s", "s", "scale", "linear or logarithmic scale", func(string) {
		if a.curvesPanel().axes.Y.Log {
			a.spacing = chart.Linear
		} else {
			a.spacing = chart.Log
		}
	})
}
