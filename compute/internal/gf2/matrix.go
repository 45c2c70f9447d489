// Package gf2 holds binary vectors and the linear algebra on them.
package gf2

import (
	"math/bits"
	"math/rand/v2"
	"slices"
)

// Word is a binary vector. Position i, counted from the left and from 0, is bit i%64 of element i/64.
// Bits past the length are 0.
type Word []uint64

// Bit reports whether position i holds a 1.
func (w Word) Bit(i int) bool { return w[i/64]>>(i%64)&1 == 1 }

// Set puts a 1 at position i.
func (w Word) Set(i int) { w[i/64] |= 1 << (i % 64) }

// Flip inverts position i.
func (w Word) Flip(i int) { w[i/64] ^= 1 << (i % 64) }

// Weight is the number of ones.
func (w Word) Weight() int {
	weight := 0
	for _, limb := range w {
		weight += bits.OnesCount64(limb)
	}
	return weight
}

// Text writes the first n positions as 0s and 1s.
func (w Word) Text(n int) string {
	text := make([]byte, n)
	for i := range text {
		text[i] = '0' + byte(w[i/64]>>(i%64)&1)
	}
	return string(text)
}

// Xor adds src to dst.
func Xor(dst, src Word) {
	for i, limb := range src {
		dst[i] ^= limb
	}
}

// Overlap counts the positions where both words hold a 1.
func Overlap(x, y Word) int {
	overlap := 0
	for i, limb := range x {
		overlap += bits.OnesCount64(limb & y[i])
	}
	return overlap
}

// Zero is the word of n zeros.
func Zero(n int) Word { return make(Word, (n+63)/64) }

// Ones is the word of n ones.
func Ones(n int) Word {
	w := Zero(n)
	for i := range n {
		w.Set(i)
	}
	return w
}

// Matrix is a list of words of one length, packed in one block of memory.
type Matrix struct {
	cols, rows, stride int
	limbs              []uint64
}

// New returns a matrix with no rows yet.
func New(cols int) *Matrix { return &Matrix{cols: cols, stride: (cols + 63) / 64} }

// Cols is the length of each row.
func (m *Matrix) Cols() int { return m.cols }

// Rows is the number of rows.
func (m *Matrix) Rows() int { return m.rows }

// Row returns row i itself, not a copy. It is valid until a row is added.
func (m *Matrix) Row(i int) Word { return m.limbs[i*m.stride : (i+1)*m.stride : (i+1)*m.stride] }

// Grow reserves room for that many more rows.
func (m *Matrix) Grow(rows int) { m.limbs = slices.Grow(m.limbs, rows*m.stride) }

// Add appends a copy of w, padded with zeros, and returns the new row. Add(nil) appends a zero row.
func (m *Matrix) Add(w Word) Word {
	m.limbs = append(m.limbs, make([]uint64, m.stride)...)
	m.rows++
	row := m.Row(m.rows - 1)
	copy(row, w)
	return row
}

// Dedup removes each row that repeats an earlier one, and returns the former index of each row that stays.
func (m *Matrix) Dedup() []int {
	kept := make([]int, 0, m.rows)
	slots := make([]int32, 2<<bits.Len(uint(m.rows))) // open addressing; a slot holds a row index + 1
	mask, seed := uint64(len(slots)-1), rand.Uint64()
	for i := range m.rows {
		row := m.Row(i)
		at := hash(row, seed) & mask
		for slots[at] != 0 && !slices.Equal(m.Row(int(slots[at]-1)), row) {
			at = (at + 1) & mask
		}
		if slots[at] == 0 {
			copy(m.Row(len(kept)), row)
			kept = append(kept, i)
			slots[at] = int32(len(kept))
		}
	}
	m.rows = len(kept)
	m.limbs = m.limbs[:m.rows*m.stride]
	return kept
}

func hash(w Word, h uint64) uint64 {
	for _, limb := range w {
		hi, lo := bits.Mul64(h^limb, 0x9e3779b97f4a7c15)
		h = hi ^ lo
	}
	return h
}

// Limbs exposes the rows end to end, for loops that cannot afford a slice for each row.
func Limbs(m *Matrix) (limbs []uint64, stride int) { return m.limbs, m.stride }
