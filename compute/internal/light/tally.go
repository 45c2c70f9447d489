package light

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"bacx/compute/internal/gf2"
)

// Columns is a linear code, ready to be cut down to the support of a word.
type Columns struct {
	basis, columns *gf2.Matrix
	hashes         []uint64 // a linear map of each column, so columns whose hashes are independent are independent too
}

// NewColumns prepares the span of a basis.
func NewColumns(basis *gf2.Matrix) *Columns {
	c := &Columns{basis, gf2.Transpose(basis), make([]uint64, basis.Cols())}
	random := rand.NewPCG(3, 3)
	for i := range basis.Rows() {
		hash := random.Uint64()
		for _, at := range gf2.Support(nil, basis.Row(i)) {
			c.hashes[at] ^= hash
		}
	}
	return c
}

// Tally counts the pairs (x, x + c) for codewords c of one weight, by the ones of x on the support of c.
// For one c that is the weight distribution of the code cut down to the support. The tally visits the words of that
// short code, or those of its dual, whichever are fewer. Mostly the dual has only the zero word.
type Tally struct {
	code   *Columns
	weight int
	duals  []uint64         // the words of all the duals visited, by weight
	direct map[int][]uint64 // the words of all the short codes visited, by dimension and weight

	support []int
	checks  []uint64
	sum     gf2.Word
}

// NewTally starts a tally for the words of that weight. It is for one goroutine.
func (c *Columns) NewTally(weight int) *Tally {
	const padding = 8 // keeps workers off each other's cache lines
	return &Tally{code: c, weight: weight, duals: make([]uint64, weight+1, weight+1+padding), direct: map[int][]uint64{},
		support: make([]int, 0, weight+padding), sum: gf2.Zero(c.basis.Rows())}
}

// Add counts the pairs that differ by a word, unless that means visiting more than 2^maxDimension short words.
// It returns the dimension that they have. If ctx ends meanwhile, the tally means nothing.
func (t *Tally) Add(ctx context.Context, word gf2.Word, maxDimension int) (dimension int) {
	t.support = gf2.Support(t.support[:0], word)
	if t.findChecks() && len(t.checks) <= min(maxDimension, t.weight/2) {
		addSpan(ctx, t.duals, t.checks, 1)
		return len(t.checks)
	}
	short, counts := gf2.Basis(gf2.Select(t.code.basis, t.support), t.weight), t.duals
	rank := short.Rows()
	if dimension = min(rank, t.weight-rank); dimension > maxDimension {
		return dimension
	}
	if dimension < rank {
		short = gf2.Nullspace(short)
	} else {
		counts = t.directCounts(rank)
	}
	limbs, stride := gf2.Limbs(short)
	addSpan(ctx, counts, limbs, stride)
	return dimension
}

func (t *Tally) directCounts(rank int) []uint64 {
	if t.direct[rank] == nil {
		t.direct[rank] = make([]uint64, t.weight+1)
	}
	return t.direct[rank]
}

// findChecks tries a quick way to a basis of the short code's dual: the sets of columns whose hashes add up to 0.
// It reports false if the support is too long, or the columns of such a set do not add up to 0 themselves.
func (t *Tally) findChecks() bool {
	if t.weight > 64 {
		return false
	}
	var hashes, sets [64]uint64
	t.checks = t.checks[:0]
	rank := 0
	for i, at := range t.support {
		hash, set := t.code.hashes[at], uint64(1)<<i
		for j, other := range hashes[:rank] {
			used := -(hash >> bits.TrailingZeros64(other) & 1)
			hash, set = hash^other&used, set^sets[j]&used
		}
		if hash != 0 {
			hashes[rank], sets[rank] = hash, set
			rank++
			continue
		}
		clear(t.sum)
		for rest := set; rest != 0; rest &= rest - 1 {
			gf2.Xor(t.sum, t.code.columns.Row(t.support[bits.TrailingZeros64(rest)]))
		}
		if t.sum.Weight() > 0 {
			return false
		}
		t.checks = append(t.checks, set)
	}
	return true
}

// addSpan counts every sum of some rows by weight.
func addSpan(ctx context.Context, counts, rows []uint64, stride int) {
	counts[0]++
	if len(rows) == 0 {
		return
	}
	sum := make([]uint64, stride, stride+8)
	for step := uint64(1); step < 1<<(len(rows)/stride); step++ { // in Gray-code order
		weight := 0
		for i, limb := range rows[bits.TrailingZeros64(step)*stride:][:len(sum)] {
			sum[i] ^= limb
			weight += bits.OnesCount64(sum[i])
		}
		counts[weight]++
		if step%(1<<16) == 0 && ctx.Err() != nil {
			return
		}
	}
}

// AddCost estimates the nanoseconds that [Tally.Add] takes for a word of that weight and dimension.
func AddCost(weight, dimension int) float64 { return math.Ldexp(1.5+float64(weight)/128, dimension) }

// Merge adds another tally for the same weight to this one.
func (t *Tally) Merge(other *Tally) {
	for i, count := range other.duals {
		t.duals[i] += count
	}
	for rank, counts := range other.direct {
		for i, count := range counts {
			t.directCounts(rank)[i] += count
		}
	}
}

// Pairs gives the number of pairs (x, x + c) for each number of ones that x has on the support of c.
func (t *Tally) Pairs() []*big.Int {
	k, w := t.code.basis.Rows(), t.weight
	pairs, term := make([]*big.Int, w+1), new(big.Int)
	for i := range pairs {
		pairs[i] = new(big.Int)
	}
	// By the MacWilliams identity, a dual word of weight j adds 2^(k−w) times the Krawtchouk value K_i(j).
	for j, count := range t.duals {
		before, value := new(big.Int), new(big.Int).SetUint64(count)
		for i := 0; i <= w && count > 0; i++ {
			pairs[i].Add(pairs[i], value)
			before.Mul(before, big.NewInt(int64(w-i+1)))
			before.Sub(term.Mul(value, big.NewInt(int64(w-2*j))), before)
			before, value = value, before.Quo(before, big.NewInt(int64(i+1)))
		}
	}
	for i, sum := range pairs {
		sum.Rsh(sum.Lsh(sum, uint(k)), uint(w))
		for rank, counts := range t.direct {
			sum.Add(sum, term.Lsh(term.SetUint64(counts[i]), uint(k-rank)))
		}
	}
	return pairs
}
