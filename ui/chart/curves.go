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
	return high > scale.High+1e-9
}

// Mark is one glyph at a value in the cursor's column.
type Mark struct {
	Value float64
	Glyph rune
	Style canvas.Style
}

type stroke struct {
	glyph rune
	pen   Pen
}

// Curves draws series within axes. Where several pass through one cell they take turns, so none hides another.
func Curves(c canvas.Canvas, axes Axes, series []Series, marks ...Mark) {
	if area := Area(c); area.W < 2 || area.H < 2 {
		return
	}
	overflowRow := 0 // of the area
	whole := Area(c)
	if whole.H >= 8 && slices.ContainsFunc(series, func(s Series) bool { return s.Above(axes.Y) }) {
		c.Sub(0, 0, gutter-1, 1).Right(0, canvas.Dim.Of(">1"))
		c, overflowRow = c.Sub(0, 1, c.W, c.H), -1
	}
	area, strokes := Area(c), map[image.Point][]stroke{}
	for _, s := range series {
		trace(area, axes.Y, s, func(x, y int, glyph rune) {
			if glyph == OffChart {
				y = overflowRow
			}
			at := image.Pt(x, y-overflowRow)
			strokes[at] = append(strokes[at], stroke{glyph, s.Pen})
		})
	}
	area.Sub(axes.Cursor, 0, 1, area.H).Fill('┊', canvas.Accent)
	for at, here := range strokes {
		// A corner that gave way to a straight piece would leave its line in bits.
		if turning := slices.DeleteFunc(slices.Clone(here), stroke.straight); len(turning) > 0 && !turning[0].pen.isMarker() {
			here = turning
		}
		turn := here[at.X%len(here)]
		whole.Set(at.X, at.Y, turn.glyph, turn.pen.Style())
	}
	for _, mark := range marks {
		if at := axes.Y.Position(mark.Value); at >= -0.5 && at <= 1.5 {
			area.Set(axes.Cursor, row(area, at), mark.Glyph, mark.Style)
		}
	}
	axes.Draw(c)
}

func (p Pen) isMarker() bool { return p.glyphs().VerticalLine == " " }

func (s stroke) straight() bool {
	return !s.pen.isMarker() && strings.HasPrefix(pens[s.pen], string(s.glyph))
}

// trace has asciigraph draw one series, and passes on each glyph.
func trace(area canvas.Canvas, scale Scale, s Series, draw func(x, y int, glyph rune)) {
	top := float64(area.H - 1)
	heights := make([]float64, len(s.Values), len(s.Values)+1)
	for x, v := range s.Values {
		heights[x] = math.Round(scale.Position(v) * top)
		above := v > scale.High+1e-9
		if above && x%3 == int(s.Pen)%3 {
			draw(x, 0, OffChart)
		}
		if heights[x] < 0 || above { // asciigraph never clips, and panics on infinities
			heights[x] = math.NaN()
		}
	}
	if low, high := Extent(heights); low > high {
		return
	}
	// It draws the step from each sample to the next, so the last sample needs one after it.
	plot := asciigraph.Plot(append(heights, heights[len(heights)-1]),
		asciigraph.Height(area.H-1), asciigraph.LowerBound(0), asciigraph.UpperBound(top),
		asciigraph.SeriesChars(s.Pen.glyphs()), asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
	for y, line := range strings.Split(plot, "\n") {
		for x, glyph := range []rune(line[strings.IndexAny(line, "┤┼"):])[1:] {
			if glyph != ' ' {
				draw(x, y, glyph)
			}
		}
	}
}
