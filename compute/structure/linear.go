package structure

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"slices"

	"bacx/compute"
	"bacx/compute/internal/gf2"
)

// mostWeights is the largest number of non-zero weights that a theorem covers.
const mostWeights = 3

// linearCode is what the two theorems on linear codes need to know of a code.
type linearCode struct {
	basis   *compute.Matrix      // nil if the code is not linear
	samples map[int]compute.Word // a word of each non-zero weight; nil if there are more than mostWeights
	counted *compute.PairTable   // only to put a figure in a message
}

func survey(ctx context.Context, code *compute.Code, counted *compute.PairTable) (*linearCode, error) {
	c := &linearCode{basis: code.Basis(), counted: counted}
	if c.basis == nil || tooLargeForFewWeights(code) {
		return c, nil
	}
	samples := map[int]compute.Word{}
	seen := make([]bool, code.Length()+1)
	err := c.walk(ctx, func(w compute.Word) bool {
		if weight := w.Weight(); weight > 0 && !seen[weight] {
			seen[weight], samples[weight] = true, slices.Clone(w)
		}
		return len(samples) <= mostWeights
	})
	if len(samples) <= mostWeights {
		c.samples = samples
	}
	return c, err
}

// tooLargeForFewWeights applies Delsarte's bound: a code with s distances has at most Σ_{i≤s} C(n,i) words.
// What passes has dimension 27 at most, so it can be walked, and a column of its basis fits an integer.
func tooLargeForFewWeights(code *compute.Code) bool {
	most := new(big.Int)
	for i := range int64(mostWeights + 1) {
		most.Add(most, new(big.Int).Binomial(int64(code.Length()), i))
	}
	return code.Size().Cmp(most) > 0
}

// walk visits the words, zero included, for as long as visit returns true.
func (c *linearCode) walk(ctx context.Context, visit func(compute.Word) bool) error {
	visited := 0
	for w := range gf2.Span(c.basis) {
		if visited++; !visit(w) || visited%4096 == 0 && ctx.Err() != nil {
			break
		}
	}
	return ctx.Err()
}

// projectiveWeights returns the non-zero weights in rising order, if there are that many and the code is projective.
func (c *linearCode) projectiveWeights(want int) ([]int, error) {
	if c.basis == nil {
		return nil, errors.New("the code is not linear, with or without the zero word")
	}
	if len(c.samples) != want {
		return nil, fmt.Errorf("the code has %s; the theorem needs %d", c.weightsInWords(), want)
	}
	first := map[uint32]int{}
	for at, column := range c.columns() {
		if column == 0 {
			return nil, fmt.Errorf("the code is not projective: position %d is 0 in every word", at+1)
		}
		if twin, ok := first[column]; ok {
			return nil, fmt.Errorf("the code is not projective: positions %d and %d agree in every word", twin+1, at+1)
		}
		first[column] = at
	}
	return slices.Sorted(maps.Keys(c.samples)), nil
}

func (c *linearCode) weightsInWords() string {
	count := len(c.samples)
	if c.samples == nil {
		if c.counted == nil {
			return fmt.Sprintf("more than %d non-zero weights", mostWeights)
		}
		for _, w := range c.counted.Weights() {
			count += min(w.Weight, 1)
		}
	}
	if count == 1 {
		return "1 non-zero weight"
	}
	return fmt.Sprintf("%d non-zero weights", count)
}

// columns returns the columns of the basis. They are the syndromes of single errors in the dual code.
func (c *linearCode) columns() []uint32 {
	columns := make([]uint32, c.basis.Cols())
	for row := range c.basis.Rows() {
		for at := range columns {
			if c.basis.Row(row).Bit(at) {
				columns[at] |= 1 << row
			}
		}
	}
	return columns
}
