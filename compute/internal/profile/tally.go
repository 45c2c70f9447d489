package profile

import (
	"math/bits"

	"bacx/compute/internal/simd"
)

// stripSize is the number of Scores tallied together, few enough to stay in the first-level cache.
const stripSize = 32

// startTrails tags each y of a strip with the weight of its low bits, and puts it at point 0.
var startTrails = func() (trails [stripSize]simd.Trail) {
	for y := range stripSize << simd.ScoreBits {
		trails[y>>simd.ScoreBits][y%(1<<simd.ScoreBits)] = uint32(bits.OnesCount(uint(y)))
	}
	return trails
}()

// row counts the received words of each weight. No count passes C(32,16) < 2^32.
type row [1 << simd.TagBits]uint32

// tally counts the edges of hulls.
type tally struct {
	n      int
	width  int      // the most scores that a class has
	points []point  // one for each class and score; point 0 stands before the first corner of every hull
	first  []int    // by class, the number of its point with score 0
	rows   [][]*row // by the heavy end's class, then the light point · width + the heavy score; nil until needed
	trails []simd.Trail
	edges  []uint32
}

func newTally(n int, weights []int) *tally {
	t := &tally{n: n, width: 2*weights[len(weights)-1] + 2, points: []point{{}},
		trails: make([]simd.Trail, stripSize), edges: make([]uint32, stripSize<<simd.ScoreBits)}
	for _, weight := range weights {
		t.first, t.rows = append(t.first, len(t.points)), append(t.rows, make([]*row, len(t.points)*t.width))
		for score := range 2*weight + 2 {
			t.points = append(t.points, point{uint8(weight), uint8(score / 2), score%2 == 0})
		}
	}
	return t
}

// addStrip counts the hulls at the places from..to−1. It goes class by class, remembering each y's last corner,
// because a loop over the corners of one y would mispredict its end nearly every time.
func (t *tally) addStrip(path *simd.Path, hull *simd.Hull, from, to, floor, highWeight int) {
	copy(t.trails[:to-from], startTrails[:])
	step := t.width << simd.TagBits
	offset := uint32(highWeight + bits.OnesCount(uint(from)) - floor<<simd.TagBits)
	for class, rows := range t.rows {
		corners := hull.Corners(class)[from:to]
		if t.n < simd.ScoreBits {
			corners[0] &= 1<<(1<<t.n) - 1
		}
		listed := path.ListEdges(t.edges, t.trails, hull.Cube(class)[from:], corners,
			uint32((t.first[class]-floor)*step), uint32(step))
		for rest := addEdges(rows, t.edges[:listed], offset); len(rest) > 0; rest = addEdges(rows, rest, offset) {
			rows[(rest[0]+offset)>>simd.TagBits] = new(row)
		}
	}
}

// addEdges counts edges up to one that has no row yet, and returns those left. With no call in it, the loop keeps
// to registers.
func addEdges(rows []*row, edges []uint32, offset uint32) []uint32 {
	for i, edge := range edges {
		edge += offset
		counts := rows[edge>>simd.TagBits]
		if counts == nil {
			return edges[i:]
		}
		counts[edge%(1<<simd.TagBits)]++
	}
	return nil
}

// absorb adds the counts of another tally, and takes over its memory.
func (t *tally) absorb(other *tally) {
	for class, rows := range other.rows {
		for at, counts := range rows {
			if own := t.rows[class][at]; own == nil {
				t.rows[class][at] = counts
			} else if counts != nil {
				for i, count := range counts {
					own[i] += count
				}
			}
		}
	}
}

func (t *tally) census(classes []class) *Census {
	c := &Census{n: t.n}
	for _, own := range classes {
		c.Sizes[own.weight] = own.size
	}
	for class, rows := range t.rows {
		for at, counts := range rows {
			if counts != nil {
				c.add(t.points[at/t.width], t.points[t.first[class]+at%t.width], at < t.width, counts[:t.n+1])
			}
		}
	}
	return c
}
