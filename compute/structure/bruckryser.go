package structure

import (
	"fmt"
	"math"
	"math/big"
)

// bruckRyserChowla tests a symmetric design with v points and the order k − λ.
func bruckRyserChowla(v, order, lambda int) error {
	if v%2 == 0 {
		if root := int(math.Sqrt(float64(order))); root*root != order {
			return fmt.Errorf("v is even, so k − λ = %d must be a square (Bruck–Ryser–Chowla)", order)
		}
		return nil
	}
	signed, sign := lambda, "+"
	if v%4 == 3 {
		signed, sign = -lambda, "−"
	}
	if lambda > 0 && !hasSolution(order, signed) {
		return fmt.Errorf("x² = %dy² %s %dz² has no solution in integers but 0 (Bruck–Ryser–Chowla)", order, sign, lambda)
	}
	return nil
}

// hasSolution reports whether x² = a·y² + b·z² has a non-zero integer solution, for a > 0 and b ≠ 0. It has one when
// the Hilbert symbol (a, b) is 1 at every odd prime: a > 0 settles the reals, and then reciprocity settles 2.
func hasSolution(a, b int) bool {
	rest := a * max(b, -b)
	for p := 2; rest > 1; p++ {
		var times int
		if times, rest = divideOut(rest, p); times > 0 && p > 2 && hilbertSymbol(a, b, p) < 0 {
			return false
		}
	}
	return true
}

// hilbertSymbol is (a, b) at the odd prime p.
func hilbertSymbol(a, b, p int) int {
	i, u := divideOut(a, p)
	j, w := divideOut(b, p)
	product := int64(1)
	for _, factor := range [][2]int{{-1, i * j}, {u, j}, {w, i}} {
		if base, exponent := factor[0], factor[1]; exponent%2 == 1 {
			product *= int64(base)
		}
	}
	return big.Jacobi(big.NewInt(product), big.NewInt(int64(p)))
}

// divideOut writes x as p^times · rest.
func divideOut(x, p int) (times, rest int) {
	for rest = x; rest%p == 0; rest /= p {
		times++
	}
	return times, rest
}
