package profile

import "math/bits"

const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

// cube finds the nearest word of a class for each y of a block. The answer for one y is a byte:
// 2 + twice the greatest overlap, plus 1 if several words attain it.
type cube struct {
	passes   int
	from, to []uint64
	overlaps [8]uint64 // for three bits of x, twice the overlap with each value of y's three
}

func newCube(blockBits int) *cube {
	c := &cube{passes: blockBits - laneBits}
	c.from, c.to = make([]uint64, 1<<c.passes), make([]uint64, 1<<c.passes)
	for x := range c.overlaps {
		for y := range 8 {
			c.overlaps[x] |= uint64(2*bits.OnesCount(uint(x&y))) << (8 * y)
		}
	}
	return c
}

// nearest answers for every y with the given high bits.
func (c *cube) nearest(answers []uint64, words []uint32, high uint32) {
	// An empty place starts at 0 and gains at most 2 in a pass, so the floor keeps it below every word.
	floor := uint64(2*c.passes) * lowBits
	from, to := c.from, c.to
	clear(from)
	for _, x := range words {
		at := int(x>>laneBits) & (len(from) - 1)
		from[at] = merge(from[at], floor+c.overlaps[x&7]+uint64(1+bits.OnesCount32(x&high))*(2*lowBits))
	}
	for range c.passes {
		pass(to, from)
		from, to = to, from
	}
	for i, eight := range from {
		answers[i] = eight - floor
	}
}

// prune sets to 0 each answer that, with the bonus, is no better than the best so far, and updates the best.
func prune(answers, best []uint64, bonus int) {
	best = best[:len(answers)]
	for i, eight := range answers {
		present := (eight + (highBits - lowBits)) & highBits
		score := (eight + uint64(2*bonus)*lowBits) | lowBits
		better := present &^ ((best[i] | highBits) - score)
		keep := better - better>>7
		answers[i], best[i] = eight&keep, best[i]&^keep|score&keep
	}
}

// pass turns the top bit of the index from a bit of x into a bit of y, and rotates it to the bottom.
// So every pass has the same long, straight loop.
func pass(to, from []uint64) {
	zeros, ones := from[:len(from)/2], from[len(from)/2:]
	ones = ones[:len(zeros)]
	for i, zero := range zeros {
		pair := (*[2]uint64)(to[2*i:])
		pair[0], pair[1] = merge(zero, ones[i]), merge(zero, ones[i]+2*lowBits)
	}
}

// merge keeps the greater overlap in each byte, and marks a draw. Bytes are below 128.
func merge(a, b uint64) uint64 {
	gap := (a | (highBits | lowBits)) - (b | lowBits) // 128 + twice the difference of the overlaps
	atLeast := gap & highBits
	draw := (atLeast &^ (gap - lowBits)) >> 7
	return b ^ (a^b)&(atLeast-atLeast>>7) | draw
}
