package graph

import (
	"math"
	"slices"

	"bacx/ui/internal/canvas"
)

// Shape is how a series goes from one of its points to the next.
type Shape int

// The shapes.
const (
	Line   Shape = iota
	Steps        // it keeps each value until the next point
	Points       // they are not joined
)

// Series is a named curve.
type Series struct {
	Name   string
	Pen    Pen
	Values []float64
	// X gives the place of each value. If it is nil, they are spread evenly from one end of the axis to the other.
	X     []float64
	Shape Shape
	// Front keeps the curve in sight where others take the same way. Otherwise an earlier series covers a later one.
	Front bool
	// Excess says in a few words how the series can pass 1.
	Excess string
}

// Level is a horizontal line to measure the curves against.
type Level struct {
	Name  string
	Pen   Pen
	Value float64
}

// Mark is a single point with a glyph of its own. If it has a name, it is in the legend.
type Mark struct {
	Name     string
	Pen      Pen
	X, Value float64
	Glyph    rune
}

// Curves is a chart of probabilities along any axis.
type Curves struct {
	XName   string
	X       Scale
	Series  []Series
	Levels  []Level
	Marks   []Mark
	Cursor  *Cursor // or nil
	Spacing Spacing // of the values
	Instead string  // unless it is empty, this is said in place of the chart
	Fine    bool    // draw in braille, with 2×4 dots to a cell
}

// Samples is the number of values that fill a chart in that window.
func Samples(c canvas.Canvas, fine bool) int {
	if fine {
		return max(2*Area(c).W, 2)
	}
	return max(Area(c).W, 2)
}

// Y is the scale that holds the chart's values.
func (g Curves) Y() Scale {
	var lists [][]float64
	for _, s := range g.Series {
		lists = append(lists, s.Values)
	}
	for _, l := range g.Levels {
		lists = append(lists, []float64{l.Value})
	}
	for _, m := range g.Marks {
		lists = append(lists, []float64{m.Value})
	}
	// A bound that is far above 1 all the way is not on the chart, and takes no room.
	near := slices.DeleteFunc(slices.Clone(lists), func(values []float64) bool {
		low, high := Extent(values)
		return low > 0 && high > farAbove
	})
	if low, _ := Extent(near...); low < 0 {
		lists = near
	}
	return Fit(g.Spacing, lists...)
}

// Point is a place on a chart, which runs from 0 to 1 both ways.
type Point struct{ X, Y float64 }

// Paths gives the unbroken stretches of the series, from left to right. They may leave the chart. A gap breaks a
// curve, and so does a zero on a logarithmic scale.
func (s Series) Paths(x, y Scale) [][]Point {
	points := make([]Point, len(s.Values))
	for i, v := range s.Values {
		// A point far above the chart is brought nearer, so that the line to it can be worked out.
		points[i] = Point{float64(i) / float64(max(len(points)-1, 1)), min(y.Position(v), 1e3)}
		if s.X != nil {
			points[i].X = x.Position(s.X[i])
		}
	}
	if len(points) > 1 && points[0].X > points[len(points)-1].X {
		slices.Reverse(points)
	}
	var paths [][]Point
	joined := false
	for _, p := range points {
		if sum := p.X + p.Y; math.IsNaN(sum) || math.IsInf(sum, 0) {
			joined = false
			continue
		}
		if !joined {
			paths = append(paths, nil)
		}
		path := &paths[len(paths)-1]
		if joined && s.Shape == Steps {
			*path = append(*path, Point{p.X, (*path)[len(*path)-1].Y})
		}
		*path, joined = append(*path, p), s.Shape != Points
	}
	return paths
}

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
			area.Sub(0, row(area, at), area.W, 1).Fill('╌', l.Pen.Style())
			area.Print(1, row(area, at), l.Pen.Style().Of(" "+l.Name+" "))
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
	Axes{g.X, d.y, g.XName, g.Cursor}.draw(c, d.gutter, d.ticks)
	return d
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
