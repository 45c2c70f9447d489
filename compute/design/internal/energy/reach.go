package energy

import (
	"cmp"
	"math/bits"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/simd"
)

// The limits of a [Cube].
const (
	maxCubeLength  = 22
	maxBids        = 4 << 20
	leastReference = 1e-22 // below it a float32 cannot hold both factors of a likelihood
)

// Reaches lists, for any word, the received words that it is likely to become. It is safe for concurrent use.
//
// A word's lowest bits pick a lane of a block, and the rest, in two halves, pick the block. The flips within a half
// are listed in one order for all halves of a weight, so one list of steps serves all words with those two weights.
type Reaches struct {
	blocks    int
	halves    [2]half
	steps     [][][]simd.Step // by the weights of the halves, the likeliest first, and padded with zeros
	counts    [][]int         // of the steps without the padding
	unreached []float32       // the chance of all other blocks, by the sum of the two weights
	lows      [simd.BlockSize]simd.Block
	typical   float64 // steps
}

type half struct {
	bits, shift int
	places      [][]uint32 // for each value, the places of those that it can become, by flips up and then down
}

func newHalf(size, shift int) half {
	h := half{size, shift, make([][]uint32, 1<<size)}
	for x := range h.places {
		next := make([]int, (size+1)*(size+1))
		ones := bits.OnesCount(uint(x))
		for up := range size - ones + 1 {
			for down := range ones + 1 {
				next[up*(size+1)+down], _ = h.span(ones, up, down)
			}
		}
		h.places[x] = make([]uint32, 1<<size)
		for y := range 1 << size {
			at := &next[bits.OnesCount(uint(y&^x))*(size+1)+bits.OnesCount(uint(x&^y))]
			h.places[x][*at] = uint32(y<<shift) * simd.PlaceUnit
			*at++
		}
	}
	return h
}

// span is where a list of places holds those with that many flips.
func (h half) span(ones, up, down int) (from, to int) {
	zeros := h.bits - ones
	for a := range up {
		from += int(rule.Choose(zeros, a)) << ones
	}
	for b := range down {
		from += int(rule.Choose(zeros, up) * rule.Choose(ones, b))
	}
	return from, from + int(rule.Choose(zeros, up)*rule.Choose(ones, down))
}

// shell is the blocks with that many flips.
type shell struct {
	up, down     int
	each, chance float64
}

// NewReaches leaves out, for each word, blocks whose chances add up to at most neglect times the reference.
// It returns nil if a cube for a code of that size would be too large.
func NewReaches(z Noise, rules *rule.Rules, size int, reference compute.Real, neglect float64) *Reaches {
	n := rules.Length
	if n > maxCubeLength || reference.Float64() < leastReference {
		return nil
	}
	low := min(n, simd.BlockBits)
	high := n - low
	r := &Reaches{blocks: 1 << high, unreached: make([]float32, high+1)}
	shells, words := make([][]shell, high+1), 0.0
	for ones := range shells {
		shells[ones], r.unreached[ones] = likelyShells(z, high, ones, reference, neglect)
		share := rule.Choose(high, ones) * max(0, float64(min(ones+low, rules.Heaviest)-max(ones, rules.Lightest)+1))
		for _, s := range shells[ones] {
			r.typical += share * rule.Choose(high-ones, s.up) * rule.Choose(ones, s.down)
		}
		words += share
	}
	if r.typical /= words; r.typical*float64(size) > maxBids {
		return nil
	}
	for x := range uint64(1) << low {
		for y := range uint64(1) << low {
			if w := z.Likelihood(low, x, y).Float64(); w > 1e-7*leastReference {
				r.lows[x][y] = float32(w)
			}
		}
	}
	r.halves = [2]half{newHalf(high/2, 0), newHalf(high-high/2, high/2)}
	for a := range r.halves[0].bits + 1 {
		r.steps, r.counts = append(r.steps, nil), append(r.counts, nil)
		for b := range r.halves[1].bits + 1 {
			steps := r.listSteps(a, b, shells[a+b])
			r.counts[a] = append(r.counts[a], len(steps))
			r.steps[a] = append(r.steps[a], append(steps, make([]simd.Step, -len(steps)&(simd.StepGroup-1))...))
		}
	}
	return r
}

func likelyShells(z Noise, n, ones int, reference compute.Real, neglect float64) (shells []shell, unreached float32) {
	for up, ups := range z.Up[n-ones] {
		for down, downs := range z.Down[ones] {
			chance := ups.Mul(downs).Div(reference).Float64()
			shells = append(shells, shell{up, down, chance / (rule.Choose(n-ones, up) * rule.Choose(ones, down)), chance})
		}
	}
	slices.SortStableFunc(shells, func(a, b shell) int { return cmp.Compare(b.each, a.each) })
	left := 0.0
	for last := len(shells) - 1; last > 0 && left+shells[last].chance <= neglect; last-- {
		left, shells = left+shells[last].chance, shells[:last]
	}
	return shells, float32(left)
}

func (r *Reaches) listSteps(onesA, onesB int, shells []shell) (steps []simd.Step) {
	a, b := r.halves[0], r.halves[1]
	for _, s := range shells {
		for up := max(0, s.up-(b.bits-onesB)); up <= min(s.up, a.bits-onesA); up++ {
			for down := max(0, s.down-onesB); down <= min(s.down, onesA); down++ {
				fromA, toA := a.span(onesA, up, down)
				fromB, toB := b.span(onesB, s.up-up, s.down-down)
				for j := fromB; j < toB; j++ {
					for i := fromA; i < toA; i++ {
						steps = append(steps, simd.Step{A: uint16(i), B: uint16(j), Scale: float32(s.each)})
					}
				}
			}
		}
	}
	return steps
}

// of sets reach to that of x, with or without the padding, and returns the chance that it leaves out.
func (r *Reaches) of(reach *simd.Reach, x uint64, padded bool) (unreached float32) {
	a, b := x>>simd.BlockBits&(1<<r.halves[0].bits-1), x>>simd.BlockBits>>r.halves[0].bits
	onesA, onesB := bits.OnesCount64(a), bits.OnesCount64(b)
	reach.Steps, reach.Low = r.steps[onesA][onesB], &r.lows[x%simd.BlockSize]
	reach.A, reach.B = r.halves[0].places[a], r.halves[1].places[b]
	if !padded {
		reach.Steps = reach.Steps[:r.counts[onesA][onesB]]
	}
	return r.unreached[onesA+onesB]
}

// Bytes is about the memory of a [Cube] with a code of that size.
func (r *Reaches) Bytes(size int) int { return 152*r.blocks + int(24*r.typical*float64(size)) }

// Sweep is about the work of giving each word of a code of that size one chance to move.
func (r *Reaches) Sweep(size int) task.Work { return float64(size) * (1000 + 25*r.typical) }
