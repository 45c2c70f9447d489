package graph

import (
	"math"
	"slices"
	"strings"

	"github.com/guptarohit/asciigraph"

	"bacx/ui/internal/canvas"
)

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
