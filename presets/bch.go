package presets

import (
	"fmt"
	"math/bits"

	"bacx/compute"
)

func bch() source {
	return source{
		name: "bch", params: "n,k", example: "63,45", about: "narrow-sense BCH code of length n = 2^m − 1",
		plan: numbers(2, func(x []int) (*plan, error) { return planBCH(x[0], x[1]) }),
	}
}

// planBCH takes α, α², … as zeros, each with its conjugates, until the dimension has fallen to k.
func planBCH(n, k int) (*plan, error) {
	if n < 3 || n >= compute.MaxLength || n&(n+1) != 0 {
		return nil, fmt.Errorf("n is %d; it must be 3, 7, 15, 31, 63, 127, 255, 511 or 1023", n)
	}
	isZero := make([]bool, n+1)
	var zeros []int
	next, dimension, previous := 1, n, n
	for next < n && (dimension > k || zeros == nil) {
		zeros, previous = append(zeros, next), dimension
		for e := next; !isZero[e]; e = 2 * e % n {
			isZero[e] = true
			dimension--
		}
		for isZero[next] {
			next++
		}
	}
	switch {
	case dimension == k:
		return &plan{
			about:  fmt.Sprintf("the [%d,%d] BCH code of designed distance %d", n, k, next),
			length: n, size: twoTo(k), distance: next,
			build: func() (*compute.Code, error) { return compute.FromParityCheck(powerRows(bits.Len(uint(n)), zeros...)) },
		}, nil
	case dimension > k || previous == n:
		return nil, fmt.Errorf("no BCH code of length %d has dimension %d; the nearest has %d", n, k, dimension)
	}
	return nil, fmt.Errorf("no BCH code of length %d has dimension %d; the nearest have %d and %d", n, k, dimension, previous)
}

func bchDual() source {
	return source{
		name: "bch-dual", params: "m", example: "5", aliases: []string{"dual-bch", "gold"},
		about: "dual of the 2-error BCH code; three weights for odd m",
		plan: ranged("m", 3, maxDegree, func(m int) *plan {
			n := 1<<m - 1
			about := fmt.Sprintf("dual of BCH [%d,%d], with %s weights", n, n-2*m, [2]string{"five", "three"}[m%2])
			return spanned(about, n, 2*m, 1<<(m-1)-1<<(m/2), func() *compute.Matrix { return powerRows(m, 1, 3) })
		}),
	}
}

func kasami() source {
	return source{
		name: "kasami", params: "m", example: "6", about: "small Kasami code of length 2^m − 1, m even",
		plan: stepped("m", 4, maxDegree, 2, func(m int) *plan {
			about := fmt.Sprintf("the [%d,%d] Kasami code, with three weights", 1<<m-1, 3*m/2)
			return spanned(about, 1<<m-1, 3*m/2, 1<<(m-1)-1<<(m/2-1), func() *compute.Matrix {
				return powerRows(m, 1, 1<<(m/2)+1)
			})
		}),
	}
}
