package energy

import (
	"math"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/simd"
)

// Overlaps has, at [d10][d01], twice the error probability of a code of two words.
type Overlaps [][]compute.Real

// NewOverlaps tabulates words of up to n bits. A tie costs one of the two words, or both if ties fail.
func NewOverlaps(ch *compute.Channel, n int, tiesFail bool) Overlaps {
	z, table := NewNoise(ch, n), make(Overlaps, n+1)
	for u := range table {
		table[u] = make([]compute.Real, n+1-u)
		for v := range table[u] {
			there := ch.Threshold(u, v)
			back := u + v + 1 - there
			if tiesFail {
				back = ch.Threshold(v, u)
			}
			table[u][v] = z.atLeast(u, v, there).Add(z.atLeast(v, u, back))
		}
	}
	return table
}

// Pairs is the field of the sum of overlaps. Where ties fail that is M times the AHB bound. It keeps no words, and
// so is safe for concurrent use.
type Pairs struct {
	simd.PairValues
	Length int
}

// Pairs scales the overlaps by a reference value. Two words that clash cost far more than any others.
func (o Overlaps) Pairs(rules *rule.Rules, reference compute.Real) *Pairs {
	const negligible, vast, clash = -25, 12, 1e28
	p := &Pairs{Length: rules.Length}
	for u, row := range o {
		for v, overlap := range row {
			switch ratio := overlap.Div(reference); {
			case rules.Forbids(u, v):
				p.PairValues[u][v] = clash
			case ratio.Log10() > vast: // keeps the order of values that a float32 cannot hold
				p.PairValues[u][v] = float32(math.Pow10(vast) * math.Pow(1+ratio.Log10()-vast, 3))
			case ratio.Log10() > negligible:
				p.PairValues[u][v] = float32(ratio.Float64())
			}
		}
	}
	return p
}

// Cost is the sum of the overlaps of x with the others.
func (p *Pairs) Cost(x uint64, others []uint64, limit float32) float32 {
	return simd.BestSearch.PairSum(&p.PairValues, x, others, limit)
}

// Total is the sum over all pairs of the words, or +Inf if the task is stopped while it adds up a large code.
func (p *Pairs) Total(t *task.Task, words []uint64) (total float64) {
	for i, x := range words {
		if i%8192 == 8191 && t.Stopped() {
			return math.Inf(1)
		}
		total += float64(p.Cost(x, words[:i], NoLimit))
	}
	t.Spent += float64(len(words)) * p.Effort(len(words)).Cost * 0.7
	return total
}

// Effort grows with the size.
func (*Pairs) Effort(size int) Effort { return Effort{Cost: 14 + 0.4*float64(size)} }

// Add does nothing.
func (*Pairs) Add(uint64) {}

// Remove does nothing.
func (*Pairs) Remove(uint64) {}

// Lift does nothing.
func (*Pairs) Lift(uint64) {}

// Settle does nothing.
func (*Pairs) Settle(_, _ uint64) {}

// Clear does nothing.
func (*Pairs) Clear() {}
