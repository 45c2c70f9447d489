package walsh

import "math/bits"

// residue is an integer modulo the prime 2^61 − 1. A code of dimension 30 has 2^60 pairs, so a count is its residue.
type residue uint64

const modulus = 1<<61 - 1

// residueOf reduces an integer that is smaller than the modulus, sign aside.
func residueOf(x int64) residue { return residue(x + x>>63&modulus) }

func (a residue) plus(b residue) residue {
	if a += b; a >= modulus {
		a -= modulus
	}
	return a
}

func (a residue) times(b residue) residue {
	high, low := bits.Mul64(uint64(a), uint64(b))
	return residue(low & modulus).plus(residue(high<<3 | low>>61))
}

// inverse is 1/a, by Fermat's little theorem.
func (a residue) inverse() residue {
	power := residue(1)
	for exponent := uint64(modulus - 2); exponent > 0; exponent, a = exponent/2, a.times(a) {
		if exponent%2 == 1 {
			power = power.times(a)
		}
	}
	return power
}
