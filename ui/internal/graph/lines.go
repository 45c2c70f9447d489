package graph

import (
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"bacx/ui/internal/canvas"
)

// levelsOf rounds a line to rows. Where it runs within a row of a line in front, rounding would show scraps of it at
// every step, so there it goes behind that line, unless it is in a row of its own for long enough to read.
func (d Drawing) levelsOf(t trace) []float64 {
	const leastStretch = 4 // columns
	levels := make([]float64, len(t.heights))
	for x, height := range t.heights {
		levels[x] = math.Round(height)
	}
	for _, front := range slices.Backward(d.traces) {
		if d.curves.Fine || front.Shape == Points {
			continue
		}
		for start, end := 0, 0; start < len(levels); start = max(end, start+1) {
			for end = start; end < len(levels) && levels[end] == levels[start] && levels[end] != front.levels[end]; {
				end++
			}
			if end > start && end-start < leastStretch {
				moved := slices.Concat(levels[:start], front.levels[start:end], levels[end:])
				if d.faithful(moved, t.heights, start, end) {
					levels = moved
				}
			}
		}
	}
	return levels
}

// faithful reports whether some columns of a line are within a row of its heights, and never step against them.
func (d Drawing) faithful(levels, heights []float64, start, end int) bool {
	for x := start; x <= end && x < len(levels); x++ {
		near := math.Abs(levels[x]-heights[x]) <= 1 && d.inSight(heights[x]) && d.inSight(levels[x])
		if x < end && !near || x > 0 && levels[x] != levels[x-1] && (levels[x]-levels[x-1])*(heights[x]-heights[x-1]) <= 0 {
			return false
		}
	}
	return true
}

// drawLines draws each trace over those before it, with a level for each row.
func drawLines(area canvas.Canvas, traces []trace) {
	for _, t := range traces {
		glyphs := t.Pen.glyphs(area.Coloured)
		// asciigraph does not clip, so what is off the chart goes to a spare row above it or below it.
		levels := make([]float64, len(t.levels), len(t.levels)+1)
		for x, level := range t.levels {
			levels[x] = min(max(level, -1), float64(area.H))
			if glyphs.isMarkers() && !math.IsNaN(level) {
				area.Set(x, area.H-1-int(levels[x]), glyphs[0], t.Pen.Style())
			}
		}
		if low, high := Extent(levels); low > high || glyphs.isMarkers() {
			continue
		}
		// It draws the step from each sample to the next, so the last sample needs one after it.
		plot := asciigraph.Plot(append(levels, levels[len(levels)-1]),
			asciigraph.Height(area.H+1), asciigraph.LowerBound(-1), asciigraph.UpperBound(float64(area.H)),
			asciigraph.SeriesChars(glyphs.charSet()), asciigraph.YAxisValueFormatter(func(float64) string { return "" }))
		for y, line := range strings.Split(plot, "\n") {
			for x, glyph := range []rune(line[strings.IndexAny(line, "┤┼"):])[1:] {
				if glyph != ' ' {
					area.Set(x, y-1, joined(area.At(x, y-1), glyph), t.Pen.Style())
				}
			}
		}
	}
}

// arms holds the thin glyphs, each at the sum of its arms: 1 left, 2 right, 4 up and 8 down.
var arms = []rune("   ─ ╯╰┴ ╮╭┬│┤├┼")

// joined is the glyph for a cell that two thin lines share: a junction where one of them is level, so that the other
// is not cut. Steep lines stay one behind the other, since their junctions would make a lattice.
func joined(behind, front rune) rune {
	if a, b := slices.Index(arms, behind), slices.Index(arms, front); a > 0 && b > 0 && (behind == '─' || front == '─') {
		return arms[a|b]
	}
	return front
}

func (g penGlyphs) charSet() asciigraph.CharSet {
	return asciigraph.CharSet{Horizontal: string(g[0]), VerticalLine: string(g[1]), ArcDownRight: string(g[2]),
		ArcDownLeft: string(g[3]), ArcUpRight: string(g[4]), ArcUpLeft: string(g[5]), EndCap: string(g[0]), StartCap: " "}
}
