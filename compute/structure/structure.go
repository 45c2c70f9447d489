// Package structure gives pair tables in closed form, by the three structure theorems of Wang, Fan, Tang and Zhou:
// for two-weight projective codes, for three-weight projective codes that carry an association scheme, and for the
// four codes made from a symmetric design.
//
// [Recognise] finds the theorem that applies to a code. [FromTwoWeight] and [FromDesign] need no code at all.
package structure

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"bacx/compute"
)

// Kind names a structure theorem.
type Kind string

// The three theorems.
const (
	TwoWeight   Kind = "two-weight"
	ThreeWeight Kind = "three-weight"
	SBIBD       Kind = "sbibd"
)

// Row is one cell of the AHB distribution, from the closed form and from the count.
type Row struct {
	D10, D01 int
	Closed   *big.Int
	Counted  *big.Int // nil if nothing was counted
}

// Structure is a theorem applied to a code or to bare parameters. Of TwoWeight, Scheme and Design, only the one that
// belongs to its Kind is set.
type Structure struct {
	Kind      Kind
	TwoWeight *TwoWeightCode
	Scheme    *Scheme
	Design    *Design
	// Rows has every cell that is non-zero on either side, by d10, then d01.
	Rows []Row
	// WithZero says that the code has a zero word which the paper's table lacks, and that its pairs were added.
	WithZero bool
	// Table is the closed form, by weight of the sent word.
	Table *compute.PairTable

	splitDiffers bool // the count shares the pairs out among the weights in another way
}

// Agrees reports whether the closed form equals the count, in each cell and for each weight of the sent word,
// and whether there is a count at all.
func (s *Structure) Agrees() (agrees, counted bool) {
	if len(s.Rows) == 0 || s.Rows[0].Counted == nil {
		return false, false
	}
	differs := func(r Row) bool { return r.Closed.Cmp(r.Counted) != 0 }
	return !s.splitDiffers && !slices.ContainsFunc(s.Rows, differs), true
}

// Miss says why a theorem does not apply.
type Miss struct {
	Kind Kind
	Why  string
}

// Report is what [Recognise] finds: a structure, or else a miss for each theorem.
type Report struct {
	Found  *Structure
	Misses []Miss
}

// Recognise finds the theorem that applies to a code, in whatever order its words and positions come, with or without
// its zero word. The closed form rests on the words alone; counted, which may be nil, is only set beside it.
// The only error is that of the context.
func Recognise(ctx context.Context, code *compute.Code, counted *compute.PairTable) (*Report, error) {
	linear, err := survey(ctx, code, counted)
	if err != nil {
		return nil, err
	}
	theorems := []struct {
		kind  Kind
		apply func() (*Structure, error)
	}{
		{TwoWeight, linear.twoWeight},
		{ThreeWeight, func() (*Structure, error) { return linear.threeWeight(ctx) }},
		{SBIBD, func() (*Structure, error) { return recogniseDesign(code) }},
	}
	report := &Report{}
	for _, theorem := range theorems {
		found, unmet := theorem.apply()
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if found != nil {
			if found.Kind != SBIBD {
				found.WithZero = code.Linear()
			}
			if found.WithZero {
				found.Table = addZero(found.Table)
			}
			return &Report{Found: found.beside(counted)}, nil
		}
		report.Misses = append(report.Misses, Miss{theorem.kind, unmet.Error()})
	}
	return report, nil
}

// addZero adds the zero word, which is at (0, j) from every word of weight j.
func addZero(t *compute.PairTable) *compute.PairTable {
	pairs := slices.Clone(t.Pairs())
	for _, w := range t.Weights() {
		pairs = append(pairs,
			compute.Pairs{D01: w.Weight, Count: w.Count},
			compute.Pairs{Weight: w.Weight, D10: w.Weight, Count: w.Count})
	}
	weights := append(slices.Clone(t.Weights()), compute.WeightCount{Count: big.NewInt(1)})
	return compute.NewPairTable(t.Length(), weights, pairs, t.Method())
}

// beside fills in the rows from the closed form and the count, which may be nil.
func (s *Structure) beside(counted *compute.PairTable) *Structure {
	s.Rows = nil
	for _, c := range s.Table.Cells() {
		s.Rows = append(s.Rows, Row{D10: c.D10, D01: c.D01, Closed: c.Count})
	}
	if counted == nil {
		return s
	}
	for i := range s.Rows {
		s.Rows[i].Counted = new(big.Int)
	}
	order := func(a, b Row) int { return cmp.Or(a.D10-b.D10, a.D01-b.D01) }
	for _, c := range counted.Cells() {
		row := Row{D10: c.D10, D01: c.D01, Closed: new(big.Int)}
		at, present := slices.BinarySearchFunc(s.Rows, row, order)
		if !present {
			s.Rows = slices.Insert(s.Rows, at, row)
		}
		s.Rows[at].Counted = c.Count
	}
	s.splitDiffers = !slices.EqualFunc(s.Table.Pairs(), counted.Pairs(), func(a, b compute.Pairs) bool {
		return a.Weight == b.Weight && a.D10 == b.D10 && a.D01 == b.D01 && a.Count.Cmp(b.Count) == 0
	})
	return s
}

// tally collects a closed form. Its rows may name one cell twice, or have frequency 0.
type tally struct {
	weights []compute.WeightCount
	pairs   []compute.Pairs
}

func (t *tally) addWords(weight int, count int64) {
	t.weights = append(t.weights, compute.WeightCount{Weight: weight, Count: big.NewInt(count)})
}

func (t *tally) addPairs(weight, d10, d01 int, count int64) {
	t.pairs = append(t.pairs, compute.Pairs{Weight: weight, D10: d10, D01: d01, Count: big.NewInt(count)})
}

// addSums adds the pairs (x, y) of a linear code in which x, y and x + y have the weights wx, wy and wz.
func (t *tally) addSums(wx, wy, wz int, count int64) {
	t.addPairs(wx, (wz+wx-wy)/2, (wz-wx+wy)/2, count)
}

func (t *tally) table(n int) *compute.PairTable {
	return compute.NewPairTable(n, t.weights, t.pairs, "closed form")
}
