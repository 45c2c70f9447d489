package chart

import (
	"image"
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"bacx/ui/internal/canvas"
)

// Pen is the way that a curve is drawn. Each has its own glyphs, so that colour is not needed to tell them apart.
type Pen int

// Each pen is a horizontal, a vertical and the four corners. A pen of markers leaves out the corners where a line
// arrives, and so has one marker in each column.
var pens = [canvas.SeriesCount]string{"━┃┏┓┗┛", "═║╔╗╚╝", "─│╭╮╰╯", "○  ○ ○", "●  ● ●", "+  + +"}

// Style is the pen's colour.
func (p Pen) Style() canvas.Style { return canvas.Series + canvas.Style(p) }

// Sample is a short piece of the pen's line, for a legend.
func (p Pen) Sample() canvas.Span {
	return p.Style().Of(strings.Repeat(p.glyphs().Horizontal, 2))
}

func (p Pen) glyphs() asciigraph.CharSet {
	g := strings.Split(pens[p], "")
	return asciigraph.CharSet{Horizontal: g[0], VerticalLine: g[1], ArcDownRight: g[2], ArcDownLeft: g[3],
		ArcUpRight: g[4], ArcUpLeft: g[5], EndCap: g[0], StartCap: " "}
}

// Series is a curve with one value for each column.
type Series struct {
	Name   string
	Pen    Pen
	Values []float64
}

// OffChart marks a curve that has left the chart at the top.
const OffChart = '↑'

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
	return exceeds(high, scale)
}

func exceeds(v float64, s Scale) bool { return v > s.High+1e-9 }

// Mark is one glyph at a value in the cursor's column.
type Mark struct {
	Value float64
	Glyph rune
	Style canvas.Style
}

// stroke is one glyph of a curve.
type stroke struct {
	at      image.Point
	glyph   rune
	pen     Pen
	onValue bool // it stands at the column's value, and does not just lead to the next
}

// Curves draws series within axes. Where several pass through one cell they take turns, so none hides another.
func Curves(c canvas.Canvas, axes Axes, series []Series, marks ...Mark) {
	top := Area(c)
	if top.W < 2 || top.H < 2 {
		return
	}
	if top.H >= 8 && slices.ContainsFunc(series, func(s Series) bool { return s.Above(axes.Y) }) {
		c.Sub(0, 0, gutter-1, 1).Right(0, canvas.Dim.Of(">1"))
		c = c.Sub(0, 1, c.W, c.H)
	}
	area := Area(c)
	area.Sub(axes.Cursor, 0, 1, area.H).Fill('┊', canvas.Accent)
	var strokes []stroke
	for _, s := range series {
		strokes = append(strokes, trace(area.H, axes.Y, s)...)
		for x := int(s.Pen) % 3; x < len(s.Values); x += 3 {
			if exceeds(s.Values[x], axes.Y) {
				top.Set(x, 0, OffChart, s.Pen.Style())
			}
		}
	}
	for at, here := range untangle(strokes) {
		turn := here[at.X%len(here)]
		area.Set(at.X, at.Y, turn.glyph, turn.pen.Style())
	}
	for _, mark := range marks {
		if at := axes.Y.Position(mark.Value); at >= -0.5 && at <= 1.5 {
			area.Set(axes.Cursor, row(area, at), mark.Glyph, mark.Style)
		}
	}
	axes.Draw(c)
}

// untangle sorts strokes into cells. Corners of several curves side by side make a knot, so in a column where a curve
// meets another it loses its corners, and its upright part gives way to the other's value.
func untangle(strokes []stroke) map[image.Point][]stroke {
	type step struct {
		pen    Pen
		column int
	}
	crowd, hasValue, tangled := map[image.Point]int{}, map[image.Point]bool{}, map[step]bool{}
	for _, s := range strokes {
		crowd[s.at]++
		hasValue[s.at] = hasValue[s.at] || s.onValue
	}
	for _, s := range strokes {
		if crowd[s.at] > 1 {
			tangled[step{s.pen, s.at.X}] = true
		}
	}
	cells := map[image.Point][]stroke{}
	for _, s := range strokes {
		switch glyphs := []rune(pens[s.pen]); {
		case !tangled[step{s.pen, s.at.X}]:
		case s.onValue:
			s.glyph = glyphs[0]
		case s.glyph != glyphs[1] || hasValue[s.at]:
			continue
		}
		cells[s.at] = append(cells[s.at], s)
	}
	return cells
}

// trace has asciigraph draw one series on that many rows.
func trace(rows int, scale Scale, s Series) []stroke {
	top := float64(rows - 1)
	heights := make([]float64, len(s.Values), len(s.Values)+1)
	for x, v := range s.Values {
		// asciigraph never clips, and panics on infinities.
		if heights[x] = math.Round(scale.Position(v) * top); heights[x] < 0 || heights[x] > top || exceeds(v, scale) {
			heights[x] = math.NaN()
		}
	}
	if low, high := Extent(heights); low > high {
		return nil
	}
	// It draws the step from each sample to the next, so the last sample needs one after it.
	plot := asciigraph.Plot(append(heights, heights[len(heights)-1]),
		asciigraph.Height(rows-1), asciigraph.LowerBound(0), asciigraph.UpperBound(top),
		asciigraph.SeriesChars(s.Pen.glyphs()), asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	var strokes []stroke
	for y, line := range strings.Split(plot, "\n") {
		for x, glyph := range []rune(line[strings.IndexAny(line, "┤┼"):])[1:] {
			if glyph != ' ' {
				strokes = append(strokes, stroke{image.Pt(x, y), glyph, s.Pen, heights[x] == top-float64(y)})
			}
		}
	}
	return strokes
}
