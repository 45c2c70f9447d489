// Package chart draws curves, heatmaps and maps from numbers.
//
// Values come as decimal logarithms, because they can lie far below the least float64. Zero is -Inf, and NaN is a gap.
package chart

import (
	"bacx/compute"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/graph"
)

// Spacing is how values are spread along an axis.
type Spacing int

// The spacings.
const (
	Auto   = Spacing(graph.Auto) // logarithmic if the values span two decades
	Linear = Spacing(graph.Linear)
	Log    = Spacing(graph.Log)
)

// Scale maps values to positions from 0 to 1.
type Scale graph.Scale

// Widened adds that fraction of the scale at each end, but does not go below 0.
func (s Scale) Widened(fraction float64) Scale { return Scale(graph.Scale(s).Widened(fraction)) }

// Position is 0 at Low and 1 at High.
func (s Scale) Position(v float64) float64 { return graph.Scale(s).Position(v) }

// Ticks gives up to that many round values, and at least one.
func (s Scale) Ticks(most int) []Tick {
	var ticks []Tick
	for _, t := range graph.Scale(s).Ticks(most) {
		ticks = append(ticks, Tick(t))
	}
	return ticks
}

// Tick is a round value on a scale.
type Tick graph.Tick

// Label writes the tick's value.
func (t Tick) Label() string { return graph.Tick(t).Label() }

// Extent gives the least and the greatest value that is neither 0 nor a gap. With none, low > high.
func Extent(lists ...[]float64) (low, high float64) { return graph.Extent(lists...) }

// Fit is the scale for probabilities and their bounds.
func Fit(spacing Spacing, lists ...[]float64) Scale {
	return Scale(graph.Fit(graph.Spacing(spacing), lists...))
}

// Area is the part of a window that the axes leave for the picture.
func Area(c canvas.Canvas) canvas.Canvas { return graph.Area(c) }

// Columns is the area with the axis below it.
func Columns(c canvas.Canvas) canvas.Canvas { return graph.Columns(c) }

// Axes is a pair of labelled axes with a cursor.
type Axes struct {
	X, Y        Scale
	XName       string
	Cursor      int // a column of the area, or -1
	CursorLabel string
}

func (a Axes) cursor(c canvas.Canvas) *graph.Cursor {
	if a.Cursor < 0 {
		return nil
	}
	return &graph.Cursor{Position: float64(a.Cursor) / float64(max(Area(c).W-1, 1)), Label: a.CursorLabel}
}

// Draw draws around Area(c). Call it after drawing the picture, since a long label runs into it.
func (a Axes) Draw(c canvas.Canvas) {
	graph.Axes{X: graph.Scale(a.X), Y: graph.Scale(a.Y), XName: a.XName, Cursor: a.cursor(c)}.Draw(c)
}

// Pen is the way that a curve is drawn: a colour, or glyphs of its own where there is no colour.
type Pen int

// Style is the pen's colour.
func (p Pen) Style() canvas.Style { return graph.Pen(p).Style() }

// Sample is a short piece of the pen's glyphs, for a legend.
func (p Pen) Sample() canvas.Span { return graph.Pen(p).Sample(false) }

// Series is a curve with one value for each column.
type Series struct {
	Name   string
	Pen    Pen
	Values []float64
}

// OffChart marks a curve that has left the chart at the top.
const OffChart = graph.OffChart

// Lists gives the values of each series.
func Lists(series []Series) [][]float64 {
	lists := make([][]float64, len(series))
	for i, s := range series {
		lists[i] = s.Values
	}
	return lists
}

// Above reports whether a series leaves the scale at the top.
func (s Series) Above(scale Scale) bool {
	_, high := Extent(s.Values)
	return high > scale.High+1e-9
}

// Mark is one glyph at a value in the cursor's column.
type Mark struct {
	Value float64
	Glyph rune
	Style canvas.Style
}

// Curves draws series within axes. Those that coincide are drawn once.
func Curves(c canvas.Canvas, axes Axes, series []Series, marks ...Mark) {
	g := graph.Curves{XName: axes.XName, X: graph.Scale(axes.X), Cursor: axes.cursor(c)}
	for _, s := range series {
		g.Series = append(g.Series, graph.Series{Name: s.Name, Pen: graph.Pen(s.Pen), Values: s.Values})
	}
	drawn := g.DrawOn(c, graph.Scale(axes.Y))
	for i := 0; i < len(marks) && g.Cursor != nil; i++ {
		drawn.Set(g.Cursor.Position, marks[i].Value, marks[i].Glyph, marks[i].Style)
	}
}

// Place is a cell of the AHB matrix.
type Place graph.Place

// Band is the rows or the columns of a heatmap.
type Band graph.Band

// Range gives the least and the greatest value in the bin of this one.
func (b Band) Range(value int) (low, high int) { return graph.Band(b).Range(value) }

// Move goes that many bins from a value.
func (b Band) Move(value, bins int) int { return graph.Band(b).Move(value, bins) }

// Heatmap is the AHB matrix laid out for a window, with d10 down and d01 across.
type Heatmap struct {
	Rows, Columns Band
	Scale         Scale
	laidOut       *graph.Heatmap
}

// Draw draws the heatmap in the middle of its window, with each value in the first form that fits. cursor may be nil.
func (h *Heatmap) Draw(c canvas.Canvas, forms []func(compute.Real) string, cursor *Place, click func(Place)) {
	h.laidOut.Scale = graph.Scale(h.Scale)
	h.laidOut.Draw(c, forms, (*graph.Place)(cursor), func(at graph.Place) { click(Place(at)) })
}

// Compression says how the matrix was made to fit, if it was.
func (h *Heatmap) Compression() string { return h.laidOut.Compression() }

// Unlimited is the depth of a heat scale that reaches down to the least value.
const Unlimited = graph.Unlimited

// NewHeatmap lays out cells, each with a value, for a window. Each level of zoom halves the bins around the cursor.
// depth is as for [FitHeat].
func NewHeatmap(c canvas.Canvas, cells []compute.Cell, values []compute.Real, depth float64, cursor Place, zoom int) *Heatmap {
	h := graph.NewHeatmap(c, cells, values, depth, graph.Place(cursor), zoom)
	return &Heatmap{Band(h.Rows), Band(h.Columns), Scale(h.Scale), h}
}

// FitHeat is the scale for shading: logarithmic if the values span two decades, and then no deeper than that many.
func FitHeat(values []float64, depth float64) Scale { return Scale(graph.FitHeat(values, depth)) }

// Shade is the glyph and the colour for a position on a scale.
func Shade(position float64) (rune, canvas.Style) { return graph.Shade(position, false) }

// Ramp is the legend of a scale: its two ends, as label writes them, around all the shades.
func Ramp(s Scale, label func(log float64) string) canvas.Line {
	return graph.Ramp(graph.Scale(s), label, false)
}

// Rounded writes the value whose logarithm is given, to three digits.
func Rounded(log float64) string { return graph.Rounded(log) }
