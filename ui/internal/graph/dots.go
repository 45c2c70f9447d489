package graph

import (
	"math"

	"bacx/ui/internal/canvas"
)

// The dots of a braille character, by column and by row from the top.
var brailleBits = [2][4]rune{{0x01, 0x02, 0x04, 0x40}, {0x08, 0x10, 0x20, 0x80}}

const blankBraille = '\u2800'

// drawDots draws the traces in braille. A cell that several share has all their dots, and the colour of the last.
func drawDots(area canvas.Canvas, traces []trace) {
	cells := make([]rune, area.W*area.H)
	right, bottom := float64(2*area.W-1), float64(4*area.H-1)
	// A row's value lies between its two middle dots.
	toDots := func(p Point) Point { return Point{p.X * right, bottom - 1.5 - p.Y*(bottom-3)} }
	for _, t := range traces {
		dot := func(p Point) {
			if x, y := math.Round(p.X), math.Round(p.Y); x >= 0 && x <= right && y >= 0 && y <= bottom {
				column, row := int(x)/2, int(y)/4
				cells[row*area.W+column] |= brailleBits[int(x)%2][int(y)%4]
				area.Set(column, row, blankBraille+cells[row*area.W+column], t.Pen.Style())
			}
		}
		for _, path := range t.paths {
			dot(toDots(path[0]))
			for i := 1; i < len(path); i++ {
				if a, b := toDots(path[i-1]), toDots(path[i]); max(a.Y, b.Y) > -1 {
					segment(a, b, dot)
				}
			}
		}
	}
	// Without colour all dots look the same, so each curve wears its pen's glyph now and then.
	const spacing = 12
	for i := 0; i < len(traces) && !area.Coloured && len(traces) > 1; i++ {
		t := traces[i]
		for x := 1 + i*spacing/len(traces); x < area.W; x += spacing {
			if !math.IsNaN(t.heights[x]) {
				area.Set(x, area.H-1-int(math.Round(t.heights[x])), t.Pen.glyphs(false)[0], t.Pen.Style())
			}
		}
	}
}

// segment visits the dots after a, up to b.
func segment(a, b Point, dot func(Point)) {
	const most = 1 << 14 // far more than a screen has, for an end that is far outside it
	count := min(max(math.Abs(math.Round(b.X)-math.Round(a.X)), math.Abs(math.Round(b.Y)-math.Round(a.Y)), 1), most)
	for k := 1.0; k <= count; k++ {
		dot(Point{a.X + (b.X-a.X)*k/count, a.Y + (b.Y-a.Y)*k/count})
	}
}
