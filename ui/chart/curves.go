package chart

import (
	"math"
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

// Curves draws series within axes. Where several pass through one cell they take turns, so none hides another.
func Curves(c canvas.Canvas, axes Axes, series []Series) {
	area := Area(c)
	if area.W < 2 || area.H < 2 {
		return
	}
	type stroke struct {
		glyph rune
		pen   Pen
	}
	strokes := map[[2]int][]stroke{}
	for _, s := range series {
		trace(area, axes.Y, s, func(x, y int, glyph rune) {
			strokes[[2]int{x, y}] = append(strokes[[2]int{x, y}], stroke{glyph, s.Pen})
		})
	}
	area.Sub(axes.Cursor, 0, 1, area.H).Fill('┊', canvas.Accent)
	for at, here := range strokes {
		turn := here[at[0]%len(here)]
		area.Set(at[0], at[1], turn.glyph, turn.pen.Style())
	}
	axes.Draw(c)
}

// Mark puts one glyph at a value in the cursor's column.
func Mark(c canvas.Canvas, axes Axes, value float64, glyph rune, style canvas.Style) {
	area := Area(c)
	if at := axes.Y.Position(value); !math.IsNaN(at) && !math.IsInf(at, 0) {
		area.Set(axes.Cursor, row(area, at), glyph, style)
	}
}

// trace has asciigraph draw one series, and passes on each glyph.
func trace(area canvas.Canvas, scale Scale, s Series, draw func(x, y int, glyph rune)) {
	top := float64(area.H - 1)
	heights := make([]float64, len(s.Values), len(s.Values)+1)
	for x, v := range s.Values {
		heights[x] = math.Round(scale.Position(v) * top)
		if heights[x] > top && x%3 == 0 {
			draw(x, 0, OffChart)
		}
		if heights[x] < 0 || heights[x] > top { // asciigraph never clips, and panics on infinities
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
