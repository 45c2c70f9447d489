// Package dual turns the table of a linear code's dual into the code's own, by the MacWilliams identity for joint
// weight enumerators.
package dual

import (
	"context"
	"math"
	"math/bits"

	"bacx/compute/internal/joint"
	"bacx/compute/internal/work"
)

// MaxLength is the greatest length that [Transform] takes. It keeps every count, before division, within 512 bits.
const MaxLength = 255

// Cost estimates the time of [Transform] on one core, in nanoseconds, where the dual has that many weights.
func Cost(n, weights int) float64 {
	const startUp, perSum = 10e3, 1.6
	return startUp + perSum*math.Pow(float64(n+8), 3)/6*float64(n+1+weights)
}

// Transform makes the table of a linear code of length n from that of its dual, which has dimension redundancy ≤ 30.
//
// With x fixed, the positions split into its ones and its zeros, and the split weight enumerator of x′ obeys the
// MacWilliams identity in each part. Applying that takes x′ from the dual into the code; with the roles swapped,
// applying it again takes x there too. In all that is about n⁴/6 sums.
func Transform(ctx context.Context, dual *joint.Table, n, redundancy int) (*joint.Table, error) {
	split := float64(len(dual.Weights)) / float64(n+1+len(dual.Weights))
	mixed := make([]block, len(dual.Weights)) // x in the dual, x′ in the code
	err := work.Each(work.Stage(ctx, 0, split), len(mixed), func(_, i int) {
		b := newBlock(n, dual.Weights[i], nil)
		for j, weight := range dual.Weights {
			for _, e := range dual.Between(i, j) {
				b.at(weight, e.Overlap)[0] = e.Count.Uint64()
			}
		}
		b.dualise(redundancy)
		mixed[i] = b
	})
	if err != nil {
		return nil, err
	}

	// The zero word is in the dual, so its block holds the code's weight distribution.
	var weights []int
	for weight := range n + 1 {
		if *mixed[0].at(weight, 0) != (uint512{}) {
			weights = append(weights, weight)
		}
	}
	table, spare := joint.New(weights), make([][]uint512, work.Workers())
	order := scattered(len(weights))
	err = work.Each(work.Stage(ctx, split, 1), len(order), func(worker, task int) {
		i := order[task]
		b := newBlock(n, weights[i], spare[worker])
		spare[worker] = b.counts
		for _, from := range mixed {
			least, most := joint.Overlaps(n, b.ones, from.ones)
			for overlap := least; overlap <= most; overlap++ {
				*b.at(from.ones, overlap) = *from.at(b.ones, overlap)
			}
		}
		b.dualise(redundancy)
		var builder joint.Builder
		for j, weight := range weights[:i+1] {
			least, most := joint.Overlaps(n, b.ones, weight)
			for overlap := least; overlap <= most; overlap++ {
				builder.Add(overlap, b.at(weight, overlap)[:]...)
			}
			table.Set(i, j, builder.Take())
		}
	})
	if err != nil {
		return nil, err
	}
	return table, nil
}

// scattered lists 0..count−1 in bit-reversed order. Middle weights cost the most, and this spreads them over time.
func scattered(count int) []int {
	var order []int
	for i := range 256 {
		if reversed := int(bits.Reverse8(uint8(i))); reversed < count {
			order = append(order, reversed)
		}
	}
	return order
}

// block counts the pairs whose x has one weight, by the ones of x′ within the ones of x and within its zeros.
type block struct {
	ones, zeros int
	counts      []uint512
}

// newBlock returns a block of zeros, in the memory of spare if that is enough.
func newBlock(n, weight int, spare []uint512) block {
	return block{weight, n - weight, append(spare[:0], make([]uint512, (weight+1)*(n-weight+1))...)}
}

// at is the count for an x′ of that weight and overlap.
func (b block) at(weight, overlap int) *uint512 {
	return &b.counts[overlap*(b.zeros+1)+weight-overlap]
}

// dualise replaces the code that x′ runs over, of that dimension, by its dual.
func (b block) dualise(dimension int) {
	width := b.zeros + 1
	for row := range b.ones + 1 {
		krawtchouk(b.counts[row*width:][:width])
	}
	line := make([]uint512, b.ones+1)
	for column := range width {
		for row := range line {
			line[row] = b.counts[row*width+column]
		}
		krawtchouk(line)
		for row := range line {
			line[row].shiftRight(dimension)
			b.counts[row*width+column] = line[row]
		}
	}
}
