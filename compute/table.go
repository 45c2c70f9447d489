package compute

import (
	"cmp"
	"math/big"
	"slices"
	"sync"
)

// Pairs is one entry T(j, d10, d01) of a pair table: the number of ordered pairs of distinct words (x, x′) where x
// has weight j, D10 positions hold 1 in x and 0 in x′, and D01 positions hold 0 in x and 1 in x′.
type Pairs struct {
	Weight, D10, D01 int
	Count            *big.Int
}

// Cell is one entry A(d10, d01) of the AHB distribution.
type Cell struct {
	D10, D01 int
	Count    *big.Int
}

// WeightCount is one entry A_j of the weight distribution.
type WeightCount struct {
	Weight int
	Count  *big.Int
}

// PairTable is all that the bounds need to know of a code. It does not depend on the channel.
// It is safe for concurrent use; callers must not change what its methods return.
type PairTable struct {
	n       int
	size    *big.Int
	method  string
	weights []WeightCount
	pairs   []Pairs // sorted by weight, d10, d01
	cells   []Cell

	terms  func() *boundTerms
	shells shellCache
}

// NewPairTable makes the table of a code of length n from its weights and pairs, which it takes over.
// They may come in any order; entries for the same place are added, and zeros dropped.
// The method says in a few words how the pairs were found.
func NewPairTable(n int, weights []WeightCount, pairs []Pairs, method string) *PairTable {
	weights = mergeCounts(weights,
		func(a, b WeightCount) int { return a.Weight - b.Weight },
		func(w *WeightCount) **big.Int { return &w.Count })
	pairs = mergeCounts(pairs,
		func(a, b Pairs) int { return cmp.Or(a.Weight-b.Weight, a.D10-b.D10, a.D01-b.D01) },
		func(p *Pairs) **big.Int { return &p.Count })
	cells := make(cellSums, n+1)
	cells.add(pairs)
	return newOrderedTable(n, weights, pairs, cells.list(), method)
}

// newOrderedTable makes a table from lists that are sorted, and free of repeats and zeros.
func newOrderedTable(n int, weights []WeightCount, pairs []Pairs, cells []Cell, method string) *PairTable {
	t := &PairTable{n: n, size: new(big.Int), method: method, weights: weights, pairs: pairs, cells: cells}
	for _, w := range weights {
		t.size.Add(t.size, w.Count)
	}
	t.terms = sync.OnceValue(func() *boundTerms { return newBoundTerms(t) })
	return t
}

func mergeCounts[T Pairs | WeightCount](entries []T, order func(a, b T) int, count func(*T) **big.Int) []T {
	slices.SortFunc(entries, order)
	merged := entries[:0]
	for i := range entries {
		if last := len(merged) - 1; last >= 0 && order(merged[last], entries[i]) == 0 {
			sum := count(&merged[last])
			*sum = new(big.Int).Add(*sum, *count(&entries[i]))
		} else {
			merged = append(merged, entries[i])
		}
	}
	nonZero := merged[:0]
	for i := range merged {
		if (*count(&merged[i])).Sign() != 0 {
			nonZero = append(nonZero, merged[i])
		}
	}
	return nonZero
}

// cellSums adds pairs up over the weights, by d10 and then d01. It has n+1 rows, each made when first needed.
type cellSums [][]big.Int

func (s cellSums) add(pairs []Pairs) {
	for _, p := range pairs {
		if s[p.D10] == nil {
			s[p.D10] = make([]big.Int, len(s)-p.D10)
		}
		sum := &s[p.D10][p.D01]
		sum.Add(sum, p.Count)
	}
}

func (s cellSums) list() []Cell {
	var cells []Cell
	for d10, row := range s {
		for d01 := range row {
			if row[d01].Sign() != 0 {
				cells = append(cells, Cell{d10, d01, &row[d01]})
			}
		}
	}
	return cells
}

// Length is n.
func (t *PairTable) Length() int { return t.n }

// Size is M.
func (t *PairTable) Size() *big.Int { return t.size }

// Method says how the pairs were found.
func (t *PairTable) Method() string { return t.method }

// Weights lists the non-zero A_j by rising weight.
func (t *PairTable) Weights() []WeightCount { return t.weights }

// Pairs lists the non-zero entries by weight, then d10, then d01.
func (t *PairTable) Pairs() []Pairs { return t.pairs }

// Cells is the AHB distribution: its non-zero cells other than (0,0), by d10, then d01.
func (t *PairTable) Cells() []Cell { return t.cells }

// MinDistance is d, the least Hamming distance between two words.
func (t *PairTable) MinDistance() int {
	d := t.n
	for _, c := range t.cells {
		d = min(d, c.D10+c.D01)
	}
	return d
}
