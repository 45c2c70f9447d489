package walsh

import (
	"slices"

	"bacx/compute/internal/gf2"
)

// moments is a shortcut for most rows of the spectrum. Σ_w K_j(w)·F_w(u), with K_j a Krawtchouk polynomial, counts the
// sets of j columns of the generator matrix that add up to u. So unless u is a sum of at most depth columns,
// Σ_w P(w)·F_w(u) = 0 for every polynomial P of degree up to depth, over the even weights and over the odd ones alike.
// In such an ordinary row some F_w follow from the others, and so do all sums of products that they are in.
type moments struct {
	depth   int
	kept    layout
	dropped []int // the weights that follow from the others
}

// newMoments drops the outermost weights. The zero word has no column, so P(0) must be 0, and one even weight fewer goes.
func newMoments(all layout, depth int) moments {
	m := moments{depth: depth}
	var kept []int
	for parity, weights := range [][]int{all.weights[:all.evens], all.weights[all.evens:]} {
		drop := min(depth+parity, len(weights))
		from, to := drop/2, len(weights)-(drop+1)/2
		kept, m.dropped = append(kept, weights[from:to]...), slices.Concat(m.dropped, weights[:from], weights[to:])
	}
	m.kept = newLayout(len(all.places)-1, kept)
	return m
}

// special marks the rows that are not ordinary. Bit i of u belongs to row i of the matrix.
func (m moments) special(rows *gf2.Matrix) gf2.Word {
	columns, _ := gf2.Limbs(gf2.Transpose(rows))
	slices.Sort(columns)
	marks := gf2.Zero(1 << rows.Rows())
	var mark func(sum uint64, columns []uint64, more int)
	mark = func(sum uint64, columns []uint64, more int) {
		marks.Set(int(sum))
		for i := 0; i < len(columns) && more > 0; i++ {
			mark(sum^columns[i], columns[i+1:], more-1)
		}
	}
	mark(0, slices.Compact(columns), m.depth)
	return marks
}

// factors gives F_d in an ordinary row as a sum of multiples of the kept F_w, by their places in all.
// It takes for P the polynomial whose roots are the other dropped weights of d's parity.
func (m moments) factors(d int, all layout) []residue {
	polynomial := func(w int) residue {
		value := residue(1)
		if d%2 == 0 {
			value = residue(w)
		}
		for _, root := range m.dropped {
			if root != d && root%2 == d%2 {
				value = value.times(residueOf(int64(w - root)))
			}
		}
		return value
	}
	factors, scale := make([]residue, len(all.weights)), polynomial(d).inverse().times(residueOf(-1))
	for _, w := range m.kept.weights {
		if w%2 == d%2 {
			factors[all.places[w]] = polynomial(w).times(scale)
		}
	}
	return factors
}

// expand turns the sums over the ordinary rows for the kept weights into those for any three weights.
func (m moments) expand(kept *triples, all layout) func(a, b, c int) residue {
	width := len(all.weights)
	sums := make([]residue, width*width*width)
	at := func(a, b, c int) *residue { return &sums[(all.places[a]*width+all.places[b])*width+all.places[c]] }
	for _, a := range kept.weights {
		for _, b := range kept.weights {
			for _, c := range kept.weights {
				if (a+b+c)%2 == 0 {
					*at(a, b, c) = kept.sum(a, b, c)
				}
			}
		}
	}
	for _, d := range m.dropped {
		factors := m.factors(d, all)
		// Each of the three indexes in turn gains the weight d.
		for _, stride := range []int{1, width, width * width} {
			for line := range width * width {
				first, sum := line/stride*stride*width+line%stride, residue(0)
				for place, factor := range factors {
					sum = sum.plus(factor.times(sums[first+place*stride]))
				}
				sums[first+all.places[d]*stride] = sum
			}
		}
	}
	return func(a, b, c int) residue { return *at(a, b, c) }
}
