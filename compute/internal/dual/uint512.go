package dual

import "math/bits"

// uint512 is an integer modulo 2^512, the least significant limb first.
// Steps on the way may wrap or go negative: the results are counts below 2^511, so they still come out right.
type uint512 [8]uint64

// setSum sets z to x + y. It is unrolled because only then does the compiler keep the carry in its flag.
func (z *uint512) setSum(x, y *uint512) {
	var carry uint64
	z[0], carry = bits.Add64(x[0], y[0], 0)
	z[1], carry = bits.Add64(x[1], y[1], carry)
	z[2], carry = bits.Add64(x[2], y[2], carry)
	z[3], carry = bits.Add64(x[3], y[3], carry)
	z[4], carry = bits.Add64(x[4], y[4], carry)
	z[5], carry = bits.Add64(x[5], y[5], carry)
	z[6], carry = bits.Add64(x[6], y[6], carry)
	z[7], _ = bits.Add64(x[7], y[7], carry)
}

func (z *uint512) negate() {
	var borrow uint64
	for i := range z {
		z[i], borrow = bits.Sub64(0, z[i], borrow)
	}
}

// shiftLeft multiplies by 2^by, for by < 512.
func (z *uint512) shiftLeft(by int) {
	limbs, rest := by/64, by%64
	copy(z[limbs:], z[:])
	clear(z[:limbs])
	for i := len(z) - 1; i > 0; i-- {
		z[i] = z[i]<<rest | z[i-1]>>(64-rest)
	}
	z[0] <<= rest
}

// shiftRight divides by 2^by, for by < 64.
func (z *uint512) shiftRight(by int) {
	for i := range len(z) - 1 {
		z[i] = z[i]>>by | z[i+1]<<(64-by)
	}
	z[len(z)-1] >>= by
}
