package gf2

import (
	"iter"
	"math/bits"
	"slices"
)

// Rank is the dimension of the space that the rows span.
func (m *Matrix) Rank() int { return Basis(m, m.cols).rows }

// Basis returns a reduced basis of the span of m's rows: each row's first 1 is the only 1 in its column.
// It stops as soon as it has more than limit rows.
func Basis(m *Matrix, limit int) *Matrix {
	basis := New(m.cols)
	var pivots []int
	rest := Zero(m.cols)
	for i := 0; i < m.rows && basis.rows <= limit && basis.rows < m.cols; i++ {
		copy(rest, m.Row(i))
		for b, pivot := range pivots {
			if rest.Bit(pivot) {
				Xor(rest, basis.Row(b))
			}
		}
		pivot := firstOne(rest)
		if pivot < 0 {
			continue
		}
		for b := range basis.rows {
			if basis.Row(b).Bit(pivot) {
				Xor(basis.Row(b), rest)
			}
		}
		basis.Add(rest)
		pivots = append(pivots, pivot)
	}
	return basis
}

func firstOne(w Word) int {
	for i, limb := range w {
		if limb != 0 {
			return 64*i + bits.TrailingZeros64(limb)
		}
	}
	return -1
}

// Nullspace returns a basis of the words orthogonal to every row of m.
func Nullspace(m *Matrix) *Matrix {
	basis := Basis(m, m.cols)
	pivots := make([]int, basis.rows)
	isPivot := Zero(m.cols)
	for b := range pivots {
		pivots[b] = firstOne(basis.Row(b))
		isPivot.Set(pivots[b])
	}
	null := New(m.cols)
	for free := range m.cols {
		if isPivot.Bit(free) {
			continue
		}
		row := null.Add(nil)
		row.Set(free)
		for b, pivot := range pivots {
			if basis.Row(b).Bit(free) {
				row.Set(pivot)
			}
		}
	}
	return null
}

// Span yields every sum of the rows of basis, zero first, in Gray-code order. It reuses the word that it yields.
func Span(basis *Matrix) iter.Seq[Word] {
	return func(yield func(Word) bool) {
		sum := Zero(basis.cols)
		for i := uint64(1); yield(sum); i++ {
			row := bits.TrailingZeros64(i)
			if row >= basis.rows {
				return
			}
			Xor(sum, basis.Row(row))
		}
	}
}

// Sums lists the sum of each subset of some rows of one limb. Bit i of a sum's index selects row i.
func Sums(rows []uint64) []uint64 {
	sums := make([]uint64, 1<<len(rows))
	for i := 1; i < len(sums); i++ {
		sums[i] = sums[i&(i-1)] ^ rows[bits.TrailingZeros(uint(i))]
	}
	return sums
}

// Systematic returns a basis of the same span in which row i has the only 1 of column pivots[i]. The pivots are the
// first independent columns in the given order, which must name enough of them. The rows must be independent.
func Systematic(basis *Matrix, order []int) (rows *Matrix, pivots []int) {
	rows = Clone(basis)
	for _, column := range order {
		next := len(pivots)
		from := next
		for from < rows.rows && !rows.Row(from).Bit(column) {
			from++
		}
		if from == rows.rows {
			continue
		}
		pivot := rows.Row(next)
		if from != next {
			Xor(pivot, rows.Row(from))
		}
		for i := range rows.rows {
			if row := rows.Row(i); i != next && row.Bit(column) {
				Xor(row, pivot)
			}
		}
		pivots = append(pivots, column)
	}
	return rows, pivots
}

// Spans reports whether w is a sum of rows of a reduced basis, as [Basis] returns it.
func Spans(reduced *Matrix, w Word) bool {
	rest := slices.Clone(w)
	for i := range reduced.rows {
		if row := reduced.Row(i); rest.Bit(firstOne(row)) {
			Xor(rest, row)
		}
	}
	return firstOne(rest) < 0
}
