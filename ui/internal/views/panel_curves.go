package views

import (
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/scene"
)

func paperCurves() []*model.Measure {
	return []*model.Measure{model.AHBMeasure, model.DiscrepancyMeasure, model.SymmetricMeasure, model.ExactMeasure}
}

func defaultCurves() []*model.Measure { return toggled(paperCurves(), model.ShellMeasure) }

// toggled is a list of measures with one put in or taken out, in the order of [model.Measures].
func toggled(list []*model.Measure, which *model.Measure) []*model.Measure {
	return slices.DeleteFunc(model.Measures(), func(m *model.Measure) bool { return slices.Contains(list, m) == (m == which) })
}

// axisFor is the axis through the channel, with a sample for each column of a chart in that box.
func (c *Context) axisFor(box canvas.Canvas, alongP bool) model.Axis {
	return model.AxisThrough(c.Channel, alongP, c.Step, max(chart.Area(box.Inside()).W, 2))
}

// sampled is some measures of the current code along an axis.
type sampled struct {
	axis     model.Axis
	measures []*model.Measure
	series   model.Series
}

func (s *sampled) ask(axis model.Axis, measures []*model.Measure) Question {
	return into(s, func(p Pass) sampled { return sampled{axis, measures, p.Along(p.Subject, axis, p.Channel, measures...)} })
}

// curvesPanel is curves that are ready to draw.
type curvesPanel struct {
	axis     model.Axis
	measures []*model.Measure // nil for the curves of several codes
	series   []chart.Series
	axes     chart.Axes
}

func (s sampled) panel(c *Context) curvesPanel {
	return newCurvesPanel(c, s.axis, s.measures, scene.Curves(s.snapshot()))
}

func newCurvesPanel(c *Context, axis model.Axis, measures []*model.Measure, series []chart.Series) curvesPanel {
	return curvesPanel{axis, measures, series, cursorAxes(axis, c, chart.Fit(c.display.spacing, chart.Lists(series)...))}
}

// pen is the sample of a measure's curve, or blanks if it is not drawn.
func (c *Context) pen(m *model.Measure, drawn []*model.Measure) canvas.Span {
	switch pen := chart.Pen(quantityOf(m)); {
	case !slices.Contains(drawn, m):
	case m == model.ExactMeasure && c.Estimate.Trials > 0:
		return pen.Style().Of(" ≈")
	case c.Values[m].State != model.Unavailable:
		return pen.Sample()
	}
	return canvas.Plain.Of("  ")
}

func cursorAxes(axis model.Axis, c *Context, y chart.Scale) chart.Axes {
	at := c.Channel.Q()
	if axis.AlongP {
		at = c.Channel.P()
	}
	return chart.Axes{X: scene.ScaleOf(axis), Y: y, XName: axis.Name(),
		Cursor: axis.Nearest(c.Channel), CursorLabel: describe.Probability(at)}
}

func (p curvesPanel) box(w canvas.Canvas, what string) canvas.Canvas {
	subtitle := " against " + p.axes.XName
	if p.axes.Y.Log {
		subtitle += ", log"
	}
	return w.Box(what, canvas.Dim.Of(subtitle))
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

func (p curvesPanel) draw(c *Context, w canvas.Canvas) {
	if len(p.series) == 0 {
		switch {
		case p.measures != nil && len(p.measures) == 0:
			w.Notice("every curve is switched off; space in the curves view switches one on")
		case absent(w, c.Table, "counting pairs"):
		case c.Progress.Done:
			w.Notice("these curves are not available")
		}
		return
	}
	var marks []chart.Mark
	if estimate := c.Estimate; estimate.Trials > 0 && slices.Contains(p.measures, model.ExactMeasure) {
		marks = []chart.Mark{{Value: estimate.Value.Log10(), Glyph: '≈', Style: chart.Pen(model.Exact).Style() | canvas.Bold}}
	}
	chart.Curves(w, p.axes, p.series, marks...)
	chart.Columns(w).OnClick(func(x, _ int) {
		if ch, err := p.axis.Channel(c.Channel, min(x, p.axis.Samples-1)); err == nil {
			c.Channel = ch
		}
	})
}

// drawWithNotes fills a box with the chart, and below it as many notes as leave it most of the room.
func (p curvesPanel) drawWithNotes(c *Context, w canvas.Canvas, notes []string) {
	inside := p.box(w, "Error probability")
	var lines []canvas.Line
	for _, note := range notes {
		if more := canvas.Dim.Wrap(note, inside.W-2); len(lines)+len(more) <= inside.H/3 {
			lines = append(lines, more...)
		}
	}
	top, bottom := inside.Rows(inside.H - len(lines))
	p.draw(c, top)
	bottom.Pad().Lines(lines)
}

// spacingKey switches the scale that is on the screen.
func spacingKey(c *Context, panel func(*Context) curvesPanel) keys.Action {
	return keys.One("s", "scale", "linear or logarithmic scale", func() {
		if panel(c).axes.Y.Log {
			c.display.spacing = chart.Linear
		} else {
			c.display.spacing = chart.Log
		}
	})
}
