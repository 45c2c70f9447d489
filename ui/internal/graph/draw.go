package graph

import (
	"slices"

	"bacx/ui/internal/canvas"
)

// OffChart marks the place where a curve leaves the chart at the top.
const OffChart = '↑'

// Draw fills a window with the curves and their axes.
func (g Curves) Draw(c canvas.Canvas) Drawing { return g.DrawOn(c, g.Y()) }

// DrawOn is [Curves.Draw] on a given scale, which it may stretch a little.
func (g Curves) DrawOn(c canvas.Canvas, y Scale) Drawing {
	d := g.layOut(c, y)
	area := d.area
	if g.Instead != "" {
		c.Notice(g.Instead)
		return d
	}
	if area.W < 2 || area.H < 2 {
		return d
	}
	if g.Cursor != nil {
		area.Sub(column(area, g.Cursor.Position), 0, 1, area.H).Fill('┊', canvas.Border)
	}
	for _, l := range g.Levels {
		if at := d.y.Position(l.Value); d.holds(Point{0, at}) {
			area.Sub(0, row(area, at), area.W, 1).Fill(levelGlyph, l.Pen.Style())
		}
	}
	var lines []trace
	for _, t := range slices.Backward(d.traces) {
		if t.Shape != Points {
			lines = append(lines, t)
		}
	}
	if g.Fine {
		drawDots(area, lines)
	} else {
		drawLines(area, lines)
	}
	d.drawExits()
	d.drawPoints()
	d.nameLevels()
	Axes{g.X, d.y, g.XName, g.Cursor}.draw(c, d.gutter, d.ticks)
	return d
}

const levelGlyph = '╌'

// nameLevels writes each level's name where it covers no curve: on its line if it can, or else beside it.
func (d Drawing) nameLevels() {
	for _, l := range d.curves.Levels {
		at, name := d.y.Position(l.Value), l.Pen.Style().Of(" "+l.Name+" ")
		for _, beside := range []int{0, -1, 1} {
			line := d.area.Sub(0, row(d.area, at)+beside, d.area.W, 1)
			if x := vacancy(line, canvas.Width(name.Text)); x >= 0 && d.holds(Point{0, at}) {
				line.Print(x, 0, name)
				break
			}
		}
	}
}

// vacancy is the last column of a row from which so many have no curve in them, or -1.
func vacancy(line canvas.Canvas, width int) int {
	free := 0
	for x := line.W - 2; x >= 0; x-- {
		if free++; !slices.Contains([]rune{' ', '┊', levelGlyph}, line.At(x, 0)) {
			free = 0
		} else if free == width {
			return x
		}
	}
	return -1
}

// drawExits marks where each curve crosses the top, and names those that stay above it.
func (d Drawing) drawExits() {
	top, x := float64(d.area.H)-0.5, 1
	for _, t := range d.traces {
		if low, high := Extent(t.heights); low >= top && low <= high {
			x = d.area.Print(x, 0, t.Pen.Style().Of(string(OffChart)+" "+t.Name+" "))
		}
		for i := 1; i < len(t.heights); i++ {
			if a, b := t.heights[i-1], t.heights[i]; a < top && b >= top || a >= top && b < top {
				d.area.Set(i-1, 0, OffChart, t.Pen.Style())
			}
		}
	}
}

func (d Drawing) drawPoints() {
	for _, t := range slices.Backward(d.traces) {
		for i := 0; t.Shape == Points && i < len(t.paths); i++ {
			d.put(t.paths[i][0], t.Pen.pointGlyph(), t.Pen.Style())
		}
	}
	for _, m := range d.curves.Marks {
		d.Set(d.curves.X.Position(m.X), m.Value, m.Glyph, m.Pen.Style()|canvas.Bold)
	}
}

// Set draws a glyph at a value, and a position from 0 to 1 along the axis, if that is on the chart.
func (d Drawing) Set(position, value float64, glyph rune, style canvas.Style) {
	d.put(Point{position, d.y.Position(value)}, glyph, style)
}

func (d Drawing) put(p Point, glyph rune, style canvas.Style) {
	if d.holds(p) {
		d.area.Set(column(d.area, p.X), row(d.area, p.Y), glyph, style)
	}
}
