package walsh

import "math/bits"

// int128 is an integer in two's complement. The sums here are 2^n times a count, so they pass 2^64.
type int128 struct{ low, high uint64 }

// addProduct adds a·b.
func (z *int128) addProduct(a, b int64) {
	high, low := bits.Mul64(uint64(a), uint64(b))
	high -= uint64(a>>63&b + b>>63&a) // turns the unsigned product into the signed one
	var carry uint64
	z.low, carry = bits.Add64(z.low, low, 0)
	z.high += high + carry
}

// over is z/2^shift, which must lie in 0..2^64−1.
func (z int128) over(shift int) uint64 { return z.low>>shift | z.high<<(64-shift) }
