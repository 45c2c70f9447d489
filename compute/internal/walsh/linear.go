package walsh

import (
	"context"
	"math"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// MaxDimension is the largest dimension that [Linear] takes.
const MaxDimension = 26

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

// LinearCost estimates the time of [Linear] on one core, in nanoseconds, if all rows are distinct.
// sizes are from [LikelySizes].
func LinearCost(path *simd.Path, basis *gf2.Matrix, sizes []int) float64 {
	const startUp = 10e3
	l, dimension := newLayout(sizes), basis.Rows()
	if l.width() == 0 {
		return startUp
	}
	if l.evens < l.width() {
		dimension--
	}
	plan := newLinearPlan(path, l, basis.Rows(), dimension, standardBudget)
	return startUp + weighCost(basis) + plan.cost()
}

func weighCost(basis *gf2.Matrix) float64 {
	return math.Ldexp(1.5+float64(basis.Cols())/128, basis.Rows())
}

func linear(ctx context.Context, path *simd.Path, basis *gf2.Matrix, limit budget) (*joint.Table, error) {
	k := basis.Rows()
	basis, hasOdd := evenBasis(basis)
	weighed := 0.0
	if k > 16 { // below that the estimate would take a noticeable share of the time
		weighed = weighCost(basis) / LinearCost(path, basis, LikelySizes(basis))
	}
	weights, sizes, err := weigh(work.Stage(ctx, 0, weighed), basis)
	if err != nil {
		return nil, err
	}
	if entries := possibleEntries(sizes); entries > joint.MaxEntries {
		return nil, joint.TooLarge(entries)
	}
	// Flipping the bit of u that belongs to the odd row negates the odd F_w, which changes no product that counts.
	dimension := k
	if hasOdd {
		dimension--
	}
	sums := newTriples(newLayout(sizes))
	if len(sums.sums) > 0 {
		plan := newLinearPlan(path, sums.layout, k, dimension, limit)
		if err := plan.sum(work.Stage(ctx, weighed, 1), sums, weights); err != nil {
			return nil, err
		}
	}
	return linearTable(ctx, sums, sizes, dimension)
}

// linearPlan is the shape of the transform of a linear code, and the estimated cost of each part.
type linearPlan struct {
	spectrum
	k, knownRows                     int // knownRows is for each worker
	folding, looking, early, closing float64
}

func newLinearPlan(path *simd.Path, l layout, k, dimension int, limit budget) linearPlan {
	p := linearPlan{spectrum: newSpectrum(path, dimension, l.width(), limit), k: k}
	p.knownRows = min(1<<17, limit.known/work.Workers()/(4*p.width))
	_, tiles := l.runs()
	perRow := float64(tiles)*path.Cost.Product + float64(p.width)
	known := min(p.rows(), float64(p.knownRows*work.Workers()))
	p.folding = math.Ldexp(0.6, k+p.passBits)
	p.looking = p.rows() * (5 + 0.5*float64(p.width))
	p.early, p.closing = (p.rows()-known)*perRow, known*perRow+600*float64(tiles)
	return p
}

func (p linearPlan) cost() float64 {
	return p.spectrum.cost() + p.folding + p.looking + p.early + p.closing
}

// sum adds the products of every row of the spectrum to sums. Rows wait in a set, so that repeats are multiplied
// once; those that find it full are multiplied straight away.
func (p linearPlan) sum(ctx context.Context, sums *triples, weights []uint16) error {
	sets, multipliers := make([]*rowSet, work.Workers()), make([]*multiplier, work.Workers())
	multiply := func(worker int, row []int32, times uint32) {
		if multipliers[worker] == nil {
			multipliers[worker] = newMultiplier(p.path, sums, int(p.rows()))
		}
		multipliers[worker].add(ctx, row, times)
	}
	split := 1 - p.closing/p.cost()
	err := p.run(work.Stage(ctx, 0, split), p.folding, p.looking+p.early,
		func(rows []int32, pass, chunk int) { p.fold(rows, pass, chunk, weights, sums.columns) },
		func(worker int, _ uint32, row []int32) {
			if sets[worker] == nil {
				sets[worker] = newRowSet(p.width, p.knownRows)
			}
			if !sets[worker].add(row) {
				multiply(worker, row, 1)
			}
		})
	if err != nil {
		return err
	}
	type page struct {
		set   *rowSet
		first int
	}
	var pages []page
	for _, set := range sets {
		for first := 0; set != nil && first < len(set.times); first += pageRows {
			pages = append(pages, page{set, first})
		}
	}
	err = work.Each(work.Stage(ctx, split, 1), len(pages), func(worker, task int) {
		set, first := pages[task].set, pages[task].first
		for i := first; i < min(first+pageRows, len(set.times)); i++ {
			multiply(worker, set.row(i), set.times[i])
		}
	})
	for _, m := range multipliers {
		if m != nil {
			m.flush(ctx)
		}
	}
	if err != nil {
		return err
	}
	return ctx.Err()
}

// fold fills a chunk. The messages that fall into one row differ in their low bits, so they lie side by side.
func (p linearPlan) fold(rows []int32, pass, chunk int, weights []uint16, columns []int) {
	foldBits := p.k - p.chunkBits - p.rowBits
	signs := make([]int32, 1<<foldBits)
	for low := range signs {
		signs[low] = sign(uint32(low >> (foldBits - p.passBits) & pass)) // the shift passes over the odd row
	}
	if chunk == 0 {
		rows[columns[0]]-- // the zero word has no column of its own, and is about to be added to another's
	}
	weights = weights[chunk<<p.rowBits<<foldBits:]
	for ; len(rows) > 0; rows, weights = rows[p.width:], weights[len(signs):] {
		for low, weight := range weights[:len(signs)] {
			rows[columns[weight]] += signs[low]
		}
	}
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

func linearTable(ctx context.Context, sums *triples, sizes []int, dimension int) (*joint.Table, error) {
	table := joint.New(weightsIn(sizes))
	var builder joint.Builder
	for i, a := range table.Weights {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for j, b := range table.Weights[:i+1] {
			least, most := joint.Overlaps(sums.n, a, b)
			for overlap := least; overlap <= most; overlap++ {
				switch c := a + b - 2*overlap; {
				case b == 0 || c == 0:
					builder.Add(overlap, uint64(sizes[a]))
				case sizes[c] > 0:
					builder.Add(overlap, sums.sum(a, b, c).over(dimension))
				}
			}
			table.Set(i, j, builder.Take())
		}
	}
	return table, nil
}
