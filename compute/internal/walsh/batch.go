package walsh

import "bacx/compute/internal/simd"

// batch gathers rows of a spectrum for [simd.Path.AddProducts], which wants them as floats, in panels of 8 columns.
// Floats multiply several times as fast as wide integers, and are exact while every sum stays within 2^53.
type batch struct {
	octets   []simd.Octet
	times    []float64 // how often each row counts
	capacity int
}

func newBatch(width, capacity int) *batch {
	return &batch{make([]simd.Octet, width/8*capacity), make([]float64, 0, capacity), capacity}
}

// add appends a row and reports whether the batch is now full.
func (b *batch) add(row []int32, times float64) (full bool) {
	for at := len(b.times); len(row) > 0; at, row = at+b.capacity, row[8:] {
		from, to := (*[8]int32)(row), &b.octets[at]
		to[0], to[1], to[2], to[3] = float64(from[0]), float64(from[1]), float64(from[2]), float64(from[3])
		to[4], to[5], to[6], to[7] = float64(from[4]), float64(from[5]), float64(from[6]), float64(from[7])
	}
	b.times = append(b.times, times)
	return len(b.times) == b.capacity
}

func (b *batch) panel(i int) []simd.Octet { return b.octets[i*b.capacity:][:len(b.times)] }

func (b *batch) reset() { b.times = b.times[:0] }

func roundUpTo8(n int) int { return (n + 7) &^ 7 }
