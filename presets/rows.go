package presets

import (
	"math/bits"

	"bacx/compute"
	"bacx/presets/internal/field"
)

// addRow appends the row that has a 1 wherever isOne says.
func addRow(m *compute.Matrix, isOne func(at int) bool) {
	row := m.Add(nil)
	for at := range m.Cols() {
		if isOne(at) {
			row.Set(at)
		}
	}
}

// addColumns appends k rows, whose columns are the binary digits of the given numbers.
func addColumns(m *compute.Matrix, k int, columns []int) *compute.Matrix {
	for digit := k - 1; digit >= 0; digit-- {
		addRow(m, func(at int) bool { return columns[at]>>digit&1 == 1 })
	}
	return m
}

// points returns the matrix whose columns are the non-zero vectors of k bits that keep accepts, in rising order.
// Its rows span a projective code.
func points(k int, keep func(x int) bool) *compute.Matrix {
	var columns []int
	for x := 1; x < 1<<k; x++ {
		if keep(x) {
			columns = append(columns, x)
		}
	}
	return addColumns(compute.NewMatrix(len(columns)), k, columns)
}

// powerRows has, for each exponent e, the m rows of the columns α^(e·i) in GF(2^m). They span a cyclic code of length
// 2^m − 1, and are parity checks for the one with the zeros α^e.
func powerRows(m int, exponents ...int) *compute.Matrix {
	f, columns := field.New(1<<m), make([]int, 1<<m-1)
	rows := compute.NewMatrix(len(columns))
	for _, e := range exponents {
		for i := range columns {
			columns[i] = f.Exp(e * i)
		}
		addColumns(rows, m, columns)
	}
	return rows
}

// addNumeral appends x written in binary. The rows must be no longer than 64.
func addNumeral(m *compute.Matrix, x uint64) {
	m.Add(compute.Word{bits.Reverse64(x) >> (64 - m.Cols())})
}

// spanned plans the linear [n, k, d] code with these generator rows.
func spanned(about string, n, k, d int, rows func() *compute.Matrix) *plan {
	return &plan{
		about: about, length: n, size: twoTo(k), distance: d,
		build: func() (*compute.Code, error) { return compute.FromGenerator(rows()) },
	}
}
