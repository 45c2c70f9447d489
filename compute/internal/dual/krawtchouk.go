package dual

import "slices"

// krawtchouk replaces the coefficients c_i of g(X, Y) = Σ c_i·X^(m−i)·Y^i by those of g(X+Y, X−Y), which is to
// multiply by the Krawtchouk matrix of order m. It needs no product of long numbers, only m² sums, as the
// substitution is three simpler ones in a row: Y → X+Y, then Y → −2Y, then X → X+Y.
func krawtchouk(c []uint512) {
	if !slices.ContainsFunc(c, func(z uint512) bool { return z != uint512{} }) {
		return
	}
	taylorShift(c)
	for i := range c {
		c[i].shiftLeft(i)
		if i%2 == 1 {
			c[i].negate()
		}
	}
	slices.Reverse(c)
	taylorShift(c)
	slices.Reverse(c)
}

// taylorShift replaces the coefficients of f(z) by those of f(z+1).
// Going by diagonals of Pascal's triangle, no sum waits for the one before it.
func taylorShift(c []uint512) {
	for from := len(c) - 2; from >= 0; from-- {
		for rest := c[from:]; len(rest) > 1; rest = rest[1:] {
			rest[0].setSum(&rest[0], &rest[1])
		}
	}
}
