package figure

import (
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// The resolution of a figure. On the paper's ranges these put a sample at every 0.001 of a curve and 0.0025 of a map.
const (
	CurveSamples = 391
	mapSamples   = 197
	limitSamples = 50 // of a map that solves a linear program for each
)

// OfCode is the figure of one code's curves through a channel.
func OfCode(s *model.Subject, ch *compute.Channel, curves plotdata.Curves, spacing graph.Spacing) Figure {
	curves.Series = slices.Clone(curves.Series)
	for i, m := range curves.Measures {
		curves.Series[i].Name = describe.Name(m)
	}
	name := describe.ShortTitle(s)
	if s.Figure != nil {
		name = strings.Replace(name, s.Figure.Name, s.Figure.Code, 1)
	}
	return along(curves, spacing, name+", "+equation(plotdata.Held(curves.Axis, ch)), "error probability")
}

// OfComparison is the figure of several codes' curves.
func OfComparison(p *model.Pass, c model.Comparison, spacing graph.Spacing) Figure {
	ranking := p.Compare(c)
	return along(plotdata.OfRanking(ranking, c.Axis, c.Channel), spacing,
		equation(plotdata.Held(c.Axis, c.Channel)), "error probability: "+describe.Name(ranking.DrawnBy))
}

func along(curves plotdata.Curves, spacing graph.Spacing, title, what string) Figure {
	curves.Spacing = spacing
	f := Curves(curves.Curves, Labels{title, curves.XName, what})
	f.Missing, f.caveat = curves.Missing, curves.Coarse
	return f
}

func equation(name, value string) string { return variable(name) + " = " + powers(value) }

// OfMatrix is the figure of a code's AHB matrix, shaded by count or by share of the bound at a channel.
func OfMatrix(s *model.Subject, ch *compute.Channel, matrix model.Result[plotdata.Matrix], byShare bool) Figure {
	if !matrix.Known() {
		return Unavailable(matrix.Note)
	}
	return Figure{draw: func(p *page) {
		h, title := newHeatmap(matrix.Value, byShare), "AHB distribution of "+describe.ShortTitle(s)
		if h.Part != "" {
			title = "Part of the " + title
		}
		if h.shading.ByShare {
			title += ", " + equation("p", describe.Probability(ch.P())) + ", " + equation("q", describe.Probability(ch.Q()))
		}
		p.title(title)
		h.draw(p)
	}}
}

// OfPlane is the figure of a code's map, at a figure's resolution.
func OfPlane(p *model.Pass, s *model.Subject, spec plotdata.MapSpec) Figure {
	spec.Plane.P.Samples, spec.Plane.Q.Samples = mapSamples, mapSamples
	if spec.Colouring == plotdata.ByRatio && spec.Bound == model.LimitMeasure {
		spec.Plane.P.Samples, spec.Plane.Q.Samples = limitSamples, limitSamples
	}
	return ofMap(s, plotdata.OfPlane(p, s, spec))
}

func ofMap(s *model.Subject, m plotdata.Map) Figure {
	f := Figure{draw: func(p *page) {
		p.title(describe.ShortTitle(s) + ", " + m.Title)
		p.plane(m)
	}}
	if m.Empty {
		f = Unavailable("the map's values are not available")
	}
	f.Missing = m.Missing
	return f
}
