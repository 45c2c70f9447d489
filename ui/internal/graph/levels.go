package graph

import (
	"math"
	"slices"
)

// roundToRows gives each line its rows. Plain rounding would leave only scraps of a line that runs close to one in
// front, so there it may round the other way: clear of that line, or behind it.
func (d Drawing) roundToRows() {
	for i, t := range d.traces {
		d.traces[i].levels = make([]float64, len(t.heights))
		for x, height := range t.heights {
			d.traces[i].levels[x] = math.Round(height)
		}
	}
	for i := 1; i < len(d.traces) && !d.curves.Fine; i++ {
		for _, front := range slices.Backward(d.traces[:i]) {
			if front.Shape != Points {
				d.partSteps(i, front.levels)
				d.hideScraps(i, front.levels)
			}
		}
	}
}

// partSteps keeps two lines that step in the same column from needing the same cell for it.
func (d Drawing) partSteps(line int, front []float64) {
	levels := d.traces[line].levels
	for x := 0; x+1 < len(levels); x++ {
		away := math.Copysign(1, levels[x]-front[x])
		switch apart := (levels[x]-front[x])*(levels[x+1]-front[x+1]) > 0; {
		case apart && levels[x] == front[x+1]:
			d.move(line, x, levels[x]+away)
		case apart && levels[x+1] == front[x]:
			d.move(line, x+1, levels[x+1]+away)
		}
	}
}

// hideScraps puts behind the front line each stretch that has a row of its own for too few columns to read.
func (d Drawing) hideScraps(line int, front []float64) {
	const leastStretch = 4
	levels := d.traces[line].levels
	for start, end := 0, 0; start < len(levels); start = max(end, start+1) {
		for end = start; end < len(levels) && levels[end] == levels[start] && levels[end] != front[end]; {
			end++
		}
		if end > start && end-start < leastStretch {
			d.move(line, start, front[start:end]...)
		}
	}
}

// move gives a line other levels from a column on, if the picture stays true: the line must keep within a row of its
// values, never step against them, and pass no other line.
func (d Drawing) move(line, start int, part ...float64) {
	t := d.traces[line]
	end := start + len(part)
	moved := slices.Concat(t.levels[:start], part, t.levels[end:])
	for x := start; x < end; x++ {
		passes := func(other trace) bool { return (t.heights[x]-other.heights[x])*(moved[x]-other.levels[x]) < 0 }
		if !d.inSight(t.heights[x]) || !d.inSight(moved[x]) || math.Abs(moved[x]-t.heights[x]) > 1 || slices.ContainsFunc(d.traces, passes) {
			return
		}
	}
	for x := max(start, 1); x <= end && x < len(moved); x++ {
		if step := moved[x] - moved[x-1]; step != 0 && step*(t.heights[x]-t.heights[x-1]) <= 0 {
			return
		}
	}
	copy(t.levels, moved)
}
