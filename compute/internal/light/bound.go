package light

import (
	"math"
	"math/bits"

	"bacx/compute/internal/gf2"
)

// Divisor is the greatest of 1, 2 and 4 that divides the weight of every word in the span of a basis.
func Divisor(basis *gf2.Matrix) int {
	divisor := 4
	for i := range basis.Rows() {
		for basis.Row(i).Weight()%divisor != 0 {
			divisor /= 2
		}
		for j := 0; j < i && divisor == 4; j++ {
			if gf2.Overlap(basis.Row(i), basis.Row(j))%2 == 1 {
				divisor = 2
			}
		}
	}
	return divisor
}

// LeastDistance is a lower bound on the minimum distance that the form of a code proves, with no search.
// It is at least the designed distance of a BCH code, extended or not, and the distance of a Reed–Muller code.
func LeastDistance(reduced *gf2.Matrix) int {
	least := halvesBound(reduced)
	if cycle, found := gf2.FindCycle(reduced); found && cycle.Length%2 == 1 {
		cyclic := gf2.Select(reduced, gf2.Positions(cycle.First, cycle.First+cycle.Length))
		if cyclic.Rank() == reduced.Rows() { // or else a word lies outside the cycle
			least = max(least, cyclicBound(cyclic))
		}
	}
	return least
}

// halvesBound splits each word into two halves. If they are equal it has twice the weight of one, and otherwise at
// least the weight of their sum. Both kinds of half-length word form a linear code, to which the same applies.
func halvesBound(basis *gf2.Matrix) int {
	n, k := basis.Cols(), basis.Rows()
	switch {
	case k == 0:
		return math.MaxInt16
	case k == 1:
		return basis.Row(0).Weight()
	case k == n || n%2 == 1:
		return 1
	}
	left, right := gf2.Positions(0, n/2), gf2.Positions(n/2, n)
	rows, rights := gf2.Clone(basis), gf2.Select(basis, right)
	for i := range k {
		gf2.Xor(rows.Row(i), rights.Row(i)) // the left half is now the sum of both
	}
	rows, pivots := gf2.Systematic(rows, gf2.Positions(0, n))
	sums, equals := gf2.New(n), gf2.New(n)
	for i, pivot := range pivots {
		if pivot < n/2 {
			sums.Add(rows.Row(i))
		} else {
			equals.Add(rows.Row(i))
		}
	}
	return min(halvesBound(gf2.Select(sums, left)), 2*halvesBound(gf2.Select(equals, right)))
}

// cyclicBound is the BCH bound of a cyclic code of odd length n: one more than the longest run of consecutive powers
// of an element of order n at which every codeword, as a polynomial, is 0.
func cyclicBound(basis *gf2.Matrix) int {
	n := basis.Cols()
	powers := rootsOfUnity(n)
	if powers == nil {
		return 1
	}
	isZero, decided := make([]bool, n), make([]bool, n)
	for e := range n {
		if !decided[e] {
			vanishes := vanishesAt(basis, powers, e)
			for conjugate := e; !decided[conjugate]; conjugate = 2 * conjugate % n {
				isZero[conjugate], decided[conjugate] = vanishes, true
			}
		}
	}
	longest := 0
	for step := 1; step < n; step++ {
		if gcd(step, n) > 1 {
			continue
		}
		for i, run := 0, 0; i < 2*n; i++ {
			if run++; !isZero[i*step%n] {
				run = 0
			}
			longest = max(longest, run)
		}
	}
	return longest + 1
}

func vanishesAt(basis *gf2.Matrix, powers []uint64, e int) bool {
	var support []int
	for i := range basis.Rows() {
		var value uint64
		support = gf2.Support(support[:0], basis.Row(i))
		for _, at := range support {
			value ^= powers[at*e%len(powers)]
		}
		if value != 0 {
			return false
		}
	}
	return true
}

// rootsOfUnity lists the powers of an element of order n in a field GF(2^m), or is nil if that needs m > 16.
// The element is x, modulo a polynomial of the least degree m for which n divides 2^m − 1.
func rootsOfUnity(n int) []uint64 {
	const maxDegree = 16
	degree := 1
	for (1<<degree-1)%n != 0 {
		if degree++; degree > maxDegree {
			return nil
		}
	}
	for modulus := uint64(1)<<degree | 1; modulus < 2<<degree; modulus += 2 {
		powers, x := []uint64{1}, remainder(2, modulus)
		for ; x != 1 && len(powers) <= n; x = remainder(x<<1, modulus) {
			powers = append(powers, x)
		}
		if len(powers) == n && isIrreducible(modulus) {
			return powers
		}
	}
	return nil
}

// remainder divides polynomials over GF(2), whose coefficients are the bits.
func remainder(a, modulus uint64) uint64 {
	for bits.Len64(a) >= bits.Len64(modulus) {
		a ^= modulus << (bits.Len64(a) - bits.Len64(modulus))
	}
	return a
}

func isIrreducible(polynomial uint64) bool {
	for factor := uint64(2); 2*bits.Len64(factor) <= bits.Len64(polynomial)+1; factor++ {
		if remainder(polynomial, factor) == 0 {
			return false
		}
	}
	return true
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
