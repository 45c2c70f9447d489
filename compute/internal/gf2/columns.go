package gf2

import (
	"math/bits"
	"slices"
)

// Clone returns a copy of m.
func Clone(m *Matrix) *Matrix { return &Matrix{m.cols, m.rows, m.stride, slices.Clone(m.limbs)} }

// Support appends the positions of w's ones to list, in rising order.
func Support(list []int, w Word) []int {
	for i, limb := range w {
		for ; limb != 0; limb &= limb - 1 {
			list = append(list, 64*i+bits.TrailingZeros64(limb))
		}
	}
	return list
}

// Pick returns the word of the given positions of w, in that order.
func Pick(w Word, positions []int) Word {
	picked := Zero(len(positions))
	for at, from := range positions {
		picked[at/64] |= w[from/64] >> (from % 64) & 1 << (at % 64)
	}
	return picked
}

// Select returns the matrix of the given columns of m, in that order.
func Select(m *Matrix, columns []int) *Matrix {
	chosen := New(len(columns))
	chosen.Grow(m.rows)
	for i := range m.rows {
		chosen.Add(Pick(m.Row(i), columns))
	}
	return chosen
}

// Transpose returns the matrix whose rows are m's columns.
func Transpose(m *Matrix) *Matrix {
	columns := New(m.rows)
	for range m.cols {
		columns.Add(nil)
	}
	var support []int
	for i := range m.rows {
		support = Support(support[:0], m.Row(i))
		for _, at := range support {
			columns.Row(at).Set(i)
		}
	}
	return columns
}

// Positions lists from, from+1, …, to−1.
func Positions(from, to int) []int {
	positions := make([]int, to-from)
	for i := range positions {
		positions[i] = from + i
	}
	return positions
}
