package compute

import (
	"cmp"
	"context"
	"slices"
	"sort"
	"sync"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// ShellBound is bacx's own bound, not the paper's. A shell is all cases with a sent word of weight j, a flips 0→1 and
// b flips 1→0; the bound takes the union bound within each shell and caps it at the whole shell. It is never below
// the exact error probability, nor above any of the paper's three bounds.
//
// On a table too large to finish in about a second, some weights j take the least of the three bounds' terms
// instead. The value is then a little weaker, keeps both properties, and cutShort is true.
func (t *PairTable) ShellBound(ctx context.Context, ch *Channel) (value Real, cutShort bool, err error) {
	return t.shellBound(ctx, ch, shellBudget)
}

const (
	shellBudget    = 1_500_000_000 // multiplications for one set of thresholds
	shellCacheSize = 1 << 20       // shares kept, over all sets of thresholds
)

func (t *PairTable) shellBound(ctx context.Context, ch *Channel, budget int) (value Real, cutShort bool, err error) {
	if ch.noiseless() {
		return value, false, nil
	}
	classes, err := t.shellClasses(ctx, ch.gamma.coarse(t.n), budget)
	if err != nil {
		return value, false, err
	}
	z := newNoise(ch, t.n)
	var paper *paperTerms
	for i, w := range t.weights {
		var term Real
		if classes[i] != nil {
			term = classes[i].probability(z.up(t.n-w.Weight), z.down(w.Weight))
		} else {
			if paper == nil {
				paper = newPaperTerms(t, z)
			}
			term = paper.least(w)
		}
		value = value.Add(t.terms().weights[i].Mul(term))
	}
	return value, paper != nil, nil
}

// shellCache keeps the shells of recent sets of thresholds: they change only when γ passes a simple fraction.
type shellCache struct {
	sync.Mutex
	classes map[slope][]shellClass
	size    int
}

// shellClasses gives the shells of each weight, or nil for a weight that the budget did not cover.
func (t *PairTable) shellClasses(ctx context.Context, g slope, budget int) ([]shellClass, error) {
	cache := &t.shells
	cache.Lock()
	classes, known := cache.classes[g]
	cache.Unlock()
	if known {
		return classes, nil
	}
	classes = make([]shellClass, len(t.weights))
	// Common weights get more of the budget. Each has a fixed part, so that the result does not depend on timing.
	err := work.Each(ctx, len(classes), func(_, i int) {
		part := (t.terms().weights[i].Float64() + 1/float64(len(classes))) / 2
		classes[i] = countShells(ctx, t.n, t.weights[i], t.pairsOf(t.weights[i].Weight), g, int(part*float64(budget)))
	})
	if err != nil {
		return nil, err
	}
	cache.Lock()
	defer cache.Unlock()
	if cache.classes == nil || cache.size > shellCacheSize {
		cache.classes, cache.size = map[slope][]shellClass{}, 0
	}
	cache.classes[g] = classes
	for _, class := range classes {
		for _, row := range class {
			cache.size += 2 + len(row.shares)
		}
	}
	return classes, nil
}

// pairsOf returns the entries for sent words of one weight.
func (t *PairTable) pairsOf(weight int) []Pairs {
	from := sort.Search(len(t.pairs), func(i int) bool { return t.pairs[i].Weight >= weight })
	to := sort.Search(len(t.pairs), func(i int) bool { return t.pairs[i].Weight > weight })
	return t.pairs[from:to]
}

// paperTerms gives the three bounds for the sent words of one weight.
type paperTerms struct {
	table            *PairTable
	noise            *noise
	pairwise         []Real
	plain, symmetric func(weight int) int
}

func newPaperTerms(t *PairTable, z *noise) *paperTerms {
	return &paperTerms{t, z, t.Pairwise(z.ch), t.plainThreshold(z.ch), t.symmetricThreshold(z.ch)}
}

func (p *paperTerms) least(w WeightCount) Real {
	j, n := w.Weight, p.table.n
	flips := p.noise.atLeast(j, n-j, max(p.plain(j), p.symmetric(j)))
	return slices.MinFunc([]Real{flips, p.table.unionOf(w, p.pairwise)}, Real.Cmp)
}

// unionOf is the mean union bound of the sent words of one weight, given [PairTable.Pairwise].
func (t *PairTable) unionOf(w WeightCount, pairwise []Real) Real {
	var sum Real
	for _, p := range t.pairsOf(w.Weight) {
		cell, _ := slices.BinarySearchFunc(t.cells, p, func(c Cell, p Pairs) int { return cmp.Or(c.D10-p.D10, c.D01-p.D01) })
		sum = sum.Add(wide.FromInt(p.Count).Mul(pairwise[cell]))
	}
	return sum.Div(wide.FromInt(w.Count))
}
