package compute

import (
	"context"

	"bacx/compute/internal/joint"
	"bacx/compute/internal/work"
)

// unfold makes a pair table from the joint weight distribution. There may be millions of entries, so it puts each
// straight in its place instead of sorting, and looks at the context after each weight.
func unfold(ctx context.Context, table *joint.Table, n int, method string) (*PairTable, error) {
	total := -len(table.Weights) // each class has one entry for x = x′
	for i := range table.Weights {
		for j := range table.Weights {
			total += len(table.Between(i, j))
		}
	}
	pairs, err := work.Make[Pairs](ctx, total)
	if err != nil {
		return nil, err
	}
	weights := make([]WeightCount, len(table.Weights))
	cells, next, done := make(cellSums, n+1), make([]int, n+2), 0
	for i, weight := range table.Weights {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		weights[i] = WeightCount{weight, table.ClassSize(i)}
		rivals := func(j int) []joint.Entry {
			if entries := table.Between(i, j); j == i {
				return entries[:len(entries)-1]
			}
			return table.Between(i, j)
		}
		// A counting sort by d10; within one d10, d01 rises with the rival's weight.
		clear(next)
		for j := range table.Weights {
			for _, e := range rivals(j) {
				next[weight-e.Overlap+1]++
			}
		}
		next[0] = done
		for d10 := range weight + 1 {
			next[d10+1] += next[d10]
		}
		for j, other := range table.Weights {
			for _, e := range rivals(j) {
				d10 := weight - e.Overlap
				pairs[next[d10]] = Pairs{weight, d10, other - e.Overlap, e.Count}
				next[d10]++
			}
		}
		cells.add(pairs[done:next[weight]])
		done = next[weight]
		work.Report(ctx, float64(done)/float64(total))
	}
	return newOrderedTable(n, weights, pairs, cells.list(), method), nil
}
