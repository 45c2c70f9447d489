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
