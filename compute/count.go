package compute

import (
	"context"
	"math/big"

	"bacx/compute/internal/gf2"
)

// CountPairs makes the pair table of a code. A count that is too large to start fails at once with [OutOfReach].
func CountPairs(ctx context.Context, c *Code) (*PairTable, error) {
	words, err := c.Words()
	if err != nil {
		return nil, err
	}
	var weights []WeightCount
	counts := map[[3]int]int64{}
	for i := range words.Rows() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		x := words.Row(i)
		weight := x.Weight()
		weights = append(weights, WeightCount{weight, big.NewInt(1)})
		for k := range words.Rows() {
			if k != i {
				overlap := gf2.Overlap(x, words.Row(k))
				counts[[3]int{weight, weight - overlap, words.Row(k).Weight() - overlap}]++
			}
		}
	}
	var pairs []Pairs
	for at, count := range counts {
		pairs = append(pairs, Pairs{at[0], at[1], at[2], big.NewInt(count)})
	}
	return NewPairTable(c.n, weights, pairs, "every pair"), nil
}
