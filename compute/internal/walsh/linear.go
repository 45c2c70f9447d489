package walsh

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// MaxDimension is the largest dimension that [Linear] takes: 30, or 26 where addresses have 32 bits.
const MaxDimension = 22 + bits.UintSize/8

// Linear makes the table of the linear code with that basis, which may be empty. With F_w the transform of "the
// codeword has weight w" over the 2^k messages, the pairs with wt(x) = a, wt(x′) = b and wt(x + x′) = c number
//
//	2^−k Σ_u F_a(u)·F_b(u)·F_c(u).
//
// With W weights that takes k·2^k·W steps, and up to W³/6 more for each distinct row (F_w(u))_w.
// It fails with [joint.TooLarge] as soon as it knows the weights, if they allow too many entries.
func Linear(ctx context.Context, path *simd.Path, basis *gf2.Matrix) (*joint.Table, error) {
	return linear(ctx, path, basis, standardBudget)
}

// LinearCost estimates the time of [Linear] on one core, in nanoseconds, if the code has no symmetry but a cyclic one.
func LinearCost(path *simd.Path, basis *gf2.Matrix) float64 {
	const startUp = 10e3
	basis, _ = halve(basis)
	return startUp + weighCost(basis) + planLinear(path, basis, standardBudget).cost()
}

func weighCost(basis *gf2.Matrix) float64 {
	return math.Ldexp(2+float64(basis.Cols())/128, basis.Rows())
}

func linear(ctx context.Context, path *simd.Path, basis *gf2.Matrix, limit budget) (*joint.Table, error) {
	basis, halved := halve(basis)
	plan := planLinear(path, basis, limit)
	weighed := weighCost(basis) / (weighCost(basis) + plan.cost())
	weights, sizes, err := weigh(work.Stage(ctx, 0, weighed), plan.messages())
	if err != nil {
		return nil, err
	}
	whole := slices.Clone(sizes)
	for weight := 0; halved && weight < len(sizes); weight++ {
		whole[weight] += sizes[len(sizes)-1-weight]
	}
	if entries := possibleEntries(whole); entries > joint.MaxEntries {
		return nil, joint.TooLarge(entries)
	}
	plan = plan.forSizes(sizes)
	sum, err := plan.sum(work.Stage(ctx, weighed, 1), weights)
	if err != nil {
		return nil, err
	}
	count := pairCounts(sum, sizes, plan.even.Rows())
	if halved {
		count = count.withComplements(basis.Cols())
	}
	return count.table(ctx, whole)
}

func weightsIn(sizes []int) []int {
	var weights []int
	for weight, size := range sizes {
		if size > 0 {
			weights = append(weights, weight)
		}
	}
	return weights
}

// possibleEntries counts the triples of the code's weights that x, x′ and x + x′ could have.
func possibleEntries(sizes []int) int {
	n, weights := len(sizes)-1, weightsIn(sizes)
	below := make([]int, n+3) // below[w] counts the weights w−2, w−4, …
	for w, size := range sizes {
		below[w+2] = below[w] + min(size, 1)
	}
	entries := 0
	for _, a := range weights {
		for _, b := range weights {
			least, most := joint.Overlaps(n, a, b)
			entries += below[a+b-2*least+2] - below[a+b-2*most]
		}
	}
	return entries
}

// counts gives the number of pairs of two weights, with an overlap that those allow.
type counts func(a, b, overlap int) uint64

// pairCounts takes the counts from the sums over 2^dimension rows of a spectrum.
func pairCounts(sum func(a, b, c int) residue, sizes []int, dimension int) counts {
	scale := (residue(1) << dimension).inverse()
	return func(a, b, overlap int) uint64 {
		switch c := a + b - 2*overlap; {
		case sizes[a] == 0 || sizes[b] == 0 || sizes[c] == 0:
			return 0
		case a == 0 || b == 0 || c == 0:
			return uint64(sizes[max(a, b)])
		default:
			return uint64(sum(a, b, c).times(scale))
		}
	}
}

// withComplements is the counts of the code that has the complement of each word besides the word.
func (count counts) withComplements(n int) counts {
	return func(a, b, overlap int) uint64 {
		return count(a, b, overlap) + count(a, n-b, a-overlap) + count(n-a, b, b-overlap) + count(n-a, n-b, n-a-b+overlap)
	}
}

func (count counts) table(ctx context.Context, sizes []int) (*joint.Table, error) {
	table := joint.New(weightsIn(sizes))
	var builder joint.Builder
	for i, a := range table.Weights {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for j, b := range table.Weights[:i+1] {
			for overlap, most := joint.Overlaps(len(sizes)-1, a, b); overlap <= most; overlap++ {
				builder.Add(overlap, count(a, b, overlap))
			}
			table.Set(i, j, builder.Take())
		}
	}
	return table, nil
}
