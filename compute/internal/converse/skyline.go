package converse

import "math"

// skyline is a symmetric positive definite matrix. Each row is kept from its first non-zero entry to the diagonal.
type skyline [][]float64

func newSkyline(size int, linked func(j, k int) bool) skyline {
	m := make(skyline, size)
	for j := range m {
		first := 0
		for first < j && !linked(j, first) {
			first++
		}
		m[j] = make([]float64, j+1-first)
	}
	return m
}

// factor replaces the matrix with its Cholesky factor. A pivot that is lost to rounding has its variable held at 0,
// as is usual near the end of an interior-point method.
func (m skyline) factor() {
	for j, line := range m {
		last := len(line) - 1
		for k := range last {
			above := m[j-last+k]
			shared := min(k, len(above)-1)
			line[k] = (line[k] - dot(line[k-shared:k], above[len(above)-1-shared:])) / above[len(above)-1]
		}
		if pivot := line[last] - dot(line[:last], line); pivot > 1e-15*line[last] {
			line[last] = math.Sqrt(pivot)
		} else {
			line[last] = math.Inf(1)
		}
	}
}

// solve replaces a right side with its solution, once the matrix is factored.
func (m skyline) solve(x []float64) {
	for j, line := range m {
		last := len(line) - 1
		x[j] = (x[j] - dot(line[:last], x[j-last:])) / line[last]
	}
	for j := len(m) - 1; j >= 0; j-- {
		last := len(m[j]) - 1
		x[j] /= m[j][last]
		for k, entry := range m[j][:last] {
			x[j-last+k] -= entry * x[j]
		}
	}
}

// dot is Σ x[i]·y[i]. y must be at least as long as x.
func dot(x, y []float64) float64 {
	var a, b, c, d float64 // four sums do not wait for each other
	for ; len(x) >= 4 && len(y) >= 4; x, y = x[4:], y[4:] {
		a, b, c, d = a+x[0]*y[0], b+x[1]*y[1], c+x[2]*y[2], d+x[3]*y[3]
	}
	for i := range x {
		a += x[i] * y[i]
	}
	return a + b + c + d
}

func sum(x []float64) (total float64) {
	for _, term := range x {
		total += term
	}
	return total
}
