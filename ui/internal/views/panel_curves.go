package views

import (
	"math"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// curvesPanel is a chart along p or q, of one code's measures or of several codes.
type curvesPanel struct {
	plotdata.Curves
	small bool // it shares the screen, so it starts with few curves, and is slower to take a logarithmic scale
}

// axisFor is the axis through the channel, with a sample for each column, or dot, of a chart in that box.
func (c *Context) axisFor(box canvas.Canvas, alongP bool) model.Axis {
	return model.AxisThrough(c.Channel, alongP, c.Step, graph.Samples(box.Inside(), c.Fine))
}

// ask asks for measures of the current code. With nil it asks for the usual ones.
func (cp *curvesPanel) ask(axis model.Axis, measures []*model.Measure, small bool) Question {
	cp.small = small
	return into(&cp.Curves, func(p Pass) plotdata.Curves {
		wanted := measures
		if wanted == nil {
			wanted = plotdata.Usual(p.Pass, p.Subject, axis, p.Channel, small)
		}
		return plotdata.OfCode(p.Pass, p.Subject, axis, p.Channel, wanted)
	})
}

func (cp *curvesPanel) figure(c *Context) func(Pass) figure.Figure {
	axis, measures, spacing := cp.Axis, cp.Wanted, c.display.spacing
	axis.Samples = figure.CurveSamples
	return func(p Pass) figure.Figure {
		return figure.OfCode(p.Subject, p.Channel, plotdata.OfCode(p.Pass, p.Subject, axis, p.Channel, measures), spacing)
	}
}

const estimateGlyph = '≈'

// chart is the curves as the user likes them drawn, with an estimate that stands in for the exact value.
func (cp *curvesPanel) chart(c *Context) graph.Curves {
	g := cp.Curves.Curves
	g.Spacing, g.Fine = c.display.spacing, c.Fine
	// Along a linear axis, a logarithmic scale crowds every curve into the first few columns.
	if y := g.Y(); cp.small && g.Spacing == graph.Auto && !cp.Axis.Log && y.High-y.Low < 5 {
		g.Spacing = graph.Linear
	}
	if estimate := c.Estimate; estimate.Trials > 0 && !estimate.OfLowerBound && !estimate.Unseen && slices.Contains(cp.Wanted, model.ExactMeasure) {
		at := c.Channel.Q()
		if cp.Axis.AlongP {
			at = c.Channel.P()
		}
		g.Marks = []graph.Mark{{Pen: plotdata.Pens(cp.Wanted)[model.ExactMeasure], Glyph: estimateGlyph,
			X: compute.RealOfRat(at).Log10(), Value: estimate.Value.Log10()}}
	}
	return g
}

// samples holds two columns for each measure that is drawn, to stand beside its value.
type samples map[*model.Measure]canvas.Span

// pen is the sample of a measure's curve, or blanks if it is not drawn.
func (*Context) pen(m *model.Measure, drawn samples) canvas.Span {
	if sample, found := drawn[m]; found {
		return sample
	}
	return canvas.Plain.Of("  ")
}

// samples gives curves that were drawn as one line the same sample.
func (cp *curvesPanel) samples(d graph.Drawing) samples {
	drawn := samples{}
	for m, pen := range plotdata.Pens(cp.Wanted) {
		drawn[m] = d.Sample(pen)
	}
	return drawn
}

// remarks is what the picture alone does not tell: which curves are one line, what left the chart, and what is missing.
func (cp *curvesPanel) remarks(d graph.Drawing, valueNotes []string) []canvas.Line {
	return append(d.Shared(), cp.notes(d, valueNotes)...)
}

// notes ends with those on the values, and does not explain again what they explain.
func (cp *curvesPanel) notes(d graph.Drawing, valueNotes []string) []canvas.Line {
	if len(cp.Series) == 0 {
		return nil
	}
	notes := d.Notes()
	if cp.Coarse != "" {
		notes = append(notes, cp.Coarse)
	}
	if cp.WithoutTable {
		return graph.Remarks(append(notes, "the rest need the pair table, which is out of reach"))
	}
	for _, missing := range cp.Missing {
		explained := func(note string) bool {
			return strings.Contains(note, missing.Note) || strings.HasPrefix(note, missing.Names[0]+":") && missing.Reason == model.TooSlow
		}
		if !slices.ContainsFunc(valueNotes, explained) {
			notes = append(notes, missing.Text("x computes it"))
		}
	}
	return graph.Remarks(append(notes, valueNotes...))
}

// draw fills a box with the chart, and leaves below it the rows that a caption needs, up to a part of the height.
// The caller draws the caption's lines there.
func (cp *curvesPanel) draw(c *Context, box canvas.Canvas, title string, part float64, caption func(graph.Drawing) []canvas.Line) (
	d graph.Drawing, below canvas.Canvas, lines []canvas.Line) {
	return cp.drawAbove(c, box, title, max(int(part*float64(box.H-2)), 1), caption)
}

// drawAbove is draw with at most so many rows for the caption.
func (cp *curvesPanel) drawAbove(c *Context, box canvas.Canvas, title string, most int, caption func(graph.Drawing) []canvas.Line) (
	d graph.Drawing, below canvas.Canvas, lines []canvas.Line) {
	g, subtitle := cp.chart(c), " against "+cp.XName
	if g.Y().Log {
		subtitle += ", log"
	}
	g.Instead = cp.whyEmpty(c)
	inside := box.Box(title, canvas.Dim.Of(subtitle))
	d, below, lines = g.DrawAbove(inside, most, caption)
	axis := cp.Axis
	d.OnClick(func(position float64) {
		if ch, err := axis.Channel(c.Channel, int(math.Round(position*float64(axis.Samples-1)))); err == nil {
			c.Channel = ch
		}
	})
	return d, below, lines
}

// whyEmpty is what to say in place of a chart that has no curve.
func (cp *curvesPanel) whyEmpty(c *Context) string {
	switch {
	case len(cp.Series) > 0:
		return ""
	case cp.Wanted != nil && len(cp.Wanted) == 0:
		return "every curve is switched off; space in the curves view switches one on"
	case c.Table.State == model.Pending:
		return "counting pairs…"
	case cp.WithoutTable:
		return withoutTable(cp.Missing)
	case len(cp.Missing) > 0:
		return missingText(cp.Missing)
	}
	return "…"
}

// withoutTable says what can be drawn of a code whose pairs cannot be counted.
func withoutTable(missing []plotdata.Missing) string {
	text := "The bounds need the pair table, which is out of reach; the limit does not."
	for _, m := range missing {
		if m.Reason == model.TooSlow {
			text += " But " + m.Note + ", so it waits for x."
		}
	}
	return text
}

func missingText(list []plotdata.Missing) string {
	var texts []string
	for _, missing := range list {
		texts = append(texts, missing.Text("x computes it"))
	}
	return strings.Join(texts, ". ")
}

// spacingKey switches the scale that is on the screen.
func (cp *curvesPanel) spacingKey(c *Context) keys.Action {
	return keys.One("s", "scale", "linear or logarithmic scale", func() {
		if cp.chart(c).Y().Log {
			c.display.spacing = graph.Linear
		} else {
			c.display.spacing = graph.Log
		}
	})
}

func fineKey(c *Context) keys.Action {
	brief := "fine"
	if c.Fine {
		brief = "lines"
	}
	return keys.One("f", brief, "draw the curves in braille dots, 2×4 to a cell, or in lines", func() { c.Fine = !c.Fine })
}
