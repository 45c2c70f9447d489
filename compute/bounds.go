package compute

import (
	"maps"
	"slices"

	"bacx/compute/internal/wide"
)

// point stands for the discrepancy γu + v.
type point struct{ u, v int }

// boundTerms is the table in the form that the bounds read at every channel.
type boundTerms struct {
	cells   []Real // A(d10,d01)/M
	weights []Real // A_j/M
	// plain and symmetric hold the only pairs that can attain δ and δ̂, whatever γ is.
	plain, symmetric []point
}

func newBoundTerms(t *PairTable) *boundTerms {
	terms, size := &boundTerms{}, wide.FromInt(t.size)
	plain, symmetric := map[int]int{}, map[int]int{}
	keepLeast := func(least map[int]int, u, v int) {
		if old, ok := least[u]; !ok || v < old {
			least[u] = v
		}
	}
	for _, c := range t.cells {
		terms.cells = append(terms.cells, wide.FromInt(c.Count).Div(size))
		keepLeast(plain, c.D10, c.D01)
	}
	for _, w := range t.weights {
		terms.weights = append(terms.weights, wide.FromInt(w.Count).Div(size))
	}
	for i, p := range t.pairs {
		if i == 0 || t.pairs[i-1].Weight != p.Weight || t.pairs[i-1].D10 != p.D10 { // the least d01 comes first
			keepLeast(symmetric, p.D10-p.Weight, p.D01+p.Weight)
		}
	}
	terms.plain, terms.symmetric = points(plain), points(symmetric)
	return terms
}

func points(least map[int]int) []point {
	var list []point
	for _, u := range slices.Sorted(maps.Keys(least)) {
		list = append(list, point{u, least[u]})
	}
	return list
}

func (g slope) least(list []point) point {
	return slices.MinFunc(list, func(a, b point) int { return g.cost(a.u-b.u, a.v-b.v) })
}

// MinDiscrepancy is δ, the least γ·d10 + d01 over all pairs. Where γ is infinite it is the limit, which may be too.
func (t *PairTable) MinDiscrepancy(ch *Channel) float64 {
	least := ch.gamma.least(t.terms().plain)
	return ch.discrepancy(least.u, least.v)
}

// MinSymmetricDiscrepancy is δ̂, the least γ·d10 + d01 − wt(x)·(γ − 1) over all pairs. It may be negative.
func (t *PairTable) MinSymmetricDiscrepancy(ch *Channel) float64 {
	least := ch.gamma.least(t.terms().symmetric)
	return ch.discrepancy(least.u, least.v)
}

// Pairwise gives, for each of [PairTable.Cells], the probability that a rival at that bidistance ties or beats the
// sent word: Pr[Bin(d10,q) + Bin(d01,p) ≥ t(d10,d01)].
func (t *PairTable) Pairwise(ch *Channel) []Real {
	z := newNoise(ch, t.n)
	chances := make([]Real, len(t.cells))
	for i, c := range t.cells {
		chances[i] = z.pairwise(c.D10, c.D01)
	}
	return chances
}

// AHBBound is the paper's union bound, (1/M) Σ A(d10,d01)·Pairwise. It may exceed 1.
func (t *PairTable) AHBBound(ch *Channel) Real { return wide.Dot(t.terms().cells, t.Pairwise(ch)) }

// DiscrepancyBound is the bound of Cotardo and Ravagnani that rests on δ: the probability that at least
// ⌈δ/(γ+1)⌉ bits flip.
func (t *PairTable) DiscrepancyBound(ch *Channel) Real {
	return t.flipBound(ch, t.plainThreshold(ch))
}

// SymmetricBound is the bound of Cotardo and Ravagnani that rests on δ̂: the probability that at least
// ⌈(δ̂ + j(γ−1))/(γ+1)⌉ bits flip, where j is the weight of the sent word.
func (t *PairTable) SymmetricBound(ch *Channel) Real {
	return t.flipBound(ch, t.symmetricThreshold(ch))
}

func (t *PairTable) plainThreshold(ch *Channel) func(weight int) int {
	least := ch.gamma.least(t.terms().plain)
	return func(int) int { return ch.Threshold(least.u, least.v) }
}

func (t *PairTable) symmetricThreshold(ch *Channel) func(weight int) int {
	least := ch.gamma.least(t.terms().symmetric)
	return func(j int) int { return ch.Threshold(least.u+j, least.v-j) }
}

// flipBound is (1/M) Σ A_j · Pr[a word of weight j suffers at least threshold(j) flips].
func (t *PairTable) flipBound(ch *Channel, threshold func(weight int) int) Real {
	var sum Real
	if ch.noiseless() {
		return sum
	}
	z := newNoise(ch, t.n)
	for i, w := range t.weights {
		sum = sum.Add(t.terms().weights[i].Mul(z.atLeast(w.Weight, t.n-w.Weight, threshold(w.Weight))))
	}
	return sum
}
