package simd

import "math/bits"

// MaxWeight is the greatest weight of a class in a [Hull].
const MaxWeight = 32

// Hull holds the scores of a block of received words against every class. For each y, the points (weight, overlap)
// of the classes have an upper convex hull; its corners are the classes where overlap − s·weight is greatest, with
// no other class equal, for some s in (0,1).
type Hull struct {
	weights []int
	size    int      // Scores in a cube
	cubes   []Scores // one spare after each cube keeps the cubes out of each other's cache sets
	corners []uint64
	slopes  []slopeTable // for each class, one for each heavier class
	scratch []Scores     // two for each class
}

// slopeTable gives ⌊256·rise/run⌋, at most 255, for one run and a rise from 1 to 32. That orders the slopes on the two
// sides of a point exactly: their runs add up to at most 32, so if they differ, they do by at least 1/256.
// A shuffle reads 16 bytes, so the slope of a rise past 16 is the exclusive or of an entry in each half.
type slopeTable [2][16]byte

// NewHull makes room for classes of those rising weights, with cubes of size Scores each.
func NewHull(weights []int, size int) *Hull {
	h := &Hull{weights: weights, size: size, scratch: make([]Scores, 2*len(weights)),
		cubes: make([]Scores, len(weights)*(size+1)), corners: make([]uint64, len(weights)*size)}
	for i, light := range weights {
		for _, heavy := range weights[i+1:] {
			slope := func(rise int) byte { return byte(min(255, 256*rise/(heavy-light))) }
			var table slopeTable
			for at := range 16 {
				table[0][at], table[1][at] = slope(at+1), slope(at+1)^slope(at+17)
			}
			h.slopes = append(h.slopes, table)
		}
	}
	h.slopes = append(h.slopes, slopeTable{}) // gives the list an address even for one class
	return h
}

// Cube is the scores of a class, for the caller to fill in. All cubes must have the same floor.
func (h *Hull) Cube(class int) []Scores { return h.cubes[class*(h.size+1):][:h.size] }

// Corners has a bit for each byte of the class's cube, which [Path.FindCorners] sets if the class is a corner there.
func (h *Hull) Corners(class int) []uint64 { return h.corners[class*h.size:][:h.size] }

// findCornersGo cannot afford a slope for each pair of classes. It drops most points by two cheap sweeps instead,
// and takes the rest one by one.
func findCornersGo(h *Hull, from, to int) {
	var scores [MaxWeight + 1]*Scores
	var alive [MaxWeight + 1]uint64
	var chains chains
	for at := from; at < to; at++ {
		// A class never wins if a lighter one overlaps as much, or a heavier one misses no more of its ones.
		var lighter, heavier [8]uint64
		for i := range h.weights {
			scores[i] = &h.cubes[i*(h.size+1)+at]
			alive[i] = improve(&lighter, scores[i], 0)
		}
		for i := len(h.weights) - 1; i >= 0; i-- {
			alive[i] &= improve(&heavier, scores[i], MaxWeight-h.weights[i])
		}
		chains.dropDents(alive[:len(h.weights)], &scores, h.weights)
		for i := range h.weights {
			h.corners[i*h.size+at] = alive[i]
		}
	}
}

// improve raises each byte of best to 1 + overlap + bonus, and returns a bit for each byte that rose.
func improve(best *[8]uint64, scores *Scores, bonus int) (rose uint64) {
	const gatherBits = 0x0002040810204081 // moves the high bit of each byte to the top byte
	extra := uint64(1+bonus) * lowBits
	for i, old := range best {
		value := scores.eight(i)>>1&^highBits + extra
		better := highBits &^ ((old | highBits) - value)
		best[i] = old ^ (old^value)&(better-better>>7)
		rose = rose>>8 | better*gatherBits&(0xff<<56)
	}
	return rose
}

// chains is room for the hull of each lane.
type chains [len(Scores{})][MaxWeight + 1]struct{ class, weight, overlap uint8 }

// dropDents clears the points that lie on or under the line between two others, by a monotone chain in each lane.
func (c *chains) dropDents(alive []uint64, scores *[MaxWeight + 1]*Scores, weights []int) {
	var one, two, three uint64 // the lanes with at least that many points
	for _, lanes := range alive {
		one, two, three = one|lanes, two|one&lanes, three|two&lanes
	}
	var lengths [len(Scores{})]uint8
	for class, weight := range weights {
		for rest := alive[class] & three; rest != 0; rest &= rest - 1 {
			lane := bits.TrailingZeros64(rest) & (len(lengths) - 1)
			chain, length, overlap := &c[lane], lengths[lane], int(scores[class][lane]/2)
			for ; length > 1; length-- {
				a, b := &chain[length-2], &chain[length-1]
				if (overlap-int(b.overlap))*int(b.weight-a.weight) < int(b.overlap-a.overlap)*(weight-int(b.weight)) {
					break
				}
				alive[b.class] &^= 1 << lane
			}
			next := &chain[length]
			next.class, next.weight, next.overlap, lengths[lane] = uint8(class), uint8(weight), uint8(overlap), length+1
		}
	}
}
