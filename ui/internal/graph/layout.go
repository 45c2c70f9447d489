package graph

import (
	"math"
	"slices"

	"bacx/ui/internal/canvas"
)

// Drawing is a chart laid out in a window. It knows which curves became one, and what left the chart.
type Drawing struct {
	curves       Curves
	window, area canvas.Canvas
	gutter       int
	y            Scale
	ticks        []Tick
	traces       []trace // the one in front comes first
}

// trace is one drawn line, which stands for one series or for several that cannot be told apart.
type trace struct {
	Series
	members []int // indices of Curves.Series, rising
	paths   [][]Point
	heights []float64 // for each column, in rows from the bottom; NaN for a gap
	levels  []float64 // the rows in which a line is drawn
}

func (g Curves) layOut(c canvas.Canvas, y Scale) Drawing {
	d := Drawing{curves: g, window: c, gutter: leastGutter}
	d.y, d.ticks = y.onRows(max(Area(c).H, 2))
	for _, tick := range d.ticks {
		d.gutter = max(d.gutter, len(tick.Label())+1)
	}
	d.area = areaBeside(c, d.gutter)
	nearness := 0.5 // rows
	if g.Fine {
		nearness /= 2
	}
	for _, front := range []bool{true, false} {
		for i, s := range g.Series {
			if s.Front != front {
				continue
			}
			t := trace{Series: s, members: []int{i}, paths: s.Paths(g.X, d.y)}
			t.heights = heightsOf(t.paths, d.area)
			same := slices.IndexFunc(d.traces, func(other trace) bool { return Equal(s, other.Series) || d.alike(t, other, nearness) })
			if same < 0 {
				d.traces = append(d.traces, t)
				continue
			}
			d.traces[same].members = append(d.traces[same].members, i)
			slices.Sort(d.traces[same].members)
		}
	}
	d.roundToRows()
	return d
}

// Equal reports whether two series have the same values, but for rounding error.
func Equal(a, b Series) bool {
	low, high := Extent(a.Values)
	return (low <= high || slices.Contains(a.Values, math.Inf(-1))) && a.Shape == b.Shape && slices.Equal(a.X, b.X) && within(a.Values, b.Values, 1e-10)
}

// within reports whether two lists have the same gaps, and values no further apart than that.
func within(a, b []float64, distance float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool {
		return x == y || math.Abs(x-y) <= distance || math.IsNaN(x) && math.IsNaN(y)
	})
}

// alike reports whether two lines are in sight, and within so many rows of each other all the way.
func (d Drawing) alike(a, b trace, rows float64) bool {
	return a.Shape != Points && b.Shape != Points && slices.ContainsFunc(a.heights, d.inSight) && within(a.heights, b.heights, rows)
}

func (d Drawing) inSight(height float64) bool { return height > -0.5 && height < float64(d.area.H)-0.5 }

func (d Drawing) holds(p Point) bool {
	return d.inSight(p.Y*float64(d.area.H-1)) && p.X > -1e-9 && p.X < 1+1e-9
}

func (d Drawing) placeOf(m Mark) Point { return Point{d.curves.X.Position(m.X), d.y.Position(m.Value)} }

// heightsOf gives the height of a curve in each column of an area.
func heightsOf(paths [][]Point, area canvas.Canvas) []float64 {
	heights := slices.Repeat([]float64{math.NaN()}, area.W)
	right, top := float64(area.W-1), float64(area.H-1)
	for _, path := range paths {
		// The ends go to the nearest columns, so that a path shorter than a column shows.
		for _, end := range []Point{path[0], path[len(path)-1]} {
			if x := math.Round(end.X * right); x >= 0 && x <= right {
				heights[int(x)] = end.Y * top
			}
		}
		for i := 1; i < len(path); i++ {
			a, b := path[i-1], path[i]
			from, to := a.X*right, b.X*right
			for x := max(math.Ceil(min(from, to)-1e-9), 0); x <= min(max(from, to)+1e-9, right); x++ {
				along := 1.0
				if math.Abs(to-x) > 1e-9 {
					along = (x - from) / (to - from)
				}
				heights[int(x)] = (a.Y + along*(b.Y-a.Y)) * top
			}
		}
	}
	return heights
}

// OnClick makes the chart and the axis below it answer the mouse, with a position from 0 to 1.
func (d Drawing) OnClick(click func(position float64)) {
	if d.area.W > 1 && d.curves.Instead == "" {
		d.window.Sub(d.gutter, 0, d.area.W, d.window.H).OnClick(func(x, _ int) { click(float64(x) / float64(d.area.W-1)) })
	}
}
