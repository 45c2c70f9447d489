package simd

import (
	"encoding/binary"
	"math/bits"
)

// Scores has a byte for each value of the lowest [ScoreBits] bits of a received word y: twice the greatest overlap
// of y with a word of some class, plus 1 if several words attain it, plus an even floor. Every byte is below 128.
type Scores [1 << ScoreBits]byte

// ScoreBits is the number of bits of y that pick a byte of [Scores].
const ScoreBits = 6

// lowOverlaps holds twice the overlap of the lowest bits of x with those of y, at [x][y].
var lowOverlaps = func() (table [len(Scores{})]Scores) {
	for x := range table {
		for y := range table[x] {
			table[x][y] = byte(2 * bits.OnesCount(uint(x&y)))
		}
	}
	return table
}()

// The Go loops work on the eight bytes of a uint64 at once.
const (
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

func (s *Scores) eight(i int) uint64       { return binary.LittleEndian.Uint64(s[8*i:]) }
func (s *Scores) setEight(i int, v uint64) { binary.LittleEndian.PutUint64(s[8*i:], v) }

// merge keeps the greater overlap in each byte, and marks a draw.
func merge(a, b uint64) uint64 {
	gap := (a | (highBits | lowBits)) - (b | lowBits) // 128 + twice the difference of the overlaps
	atLeast := gap & highBits
	draw := (atLeast &^ (gap - lowBits)) >> 7
	return b ^ (a^b)&(atLeast-atLeast>>7) | draw
}

func seedGo(cube []Scores, words []uint32, high uint32, floor int) {
	for _, x := range words {
		place, low := &cube[int(x>>ScoreBits)&(len(cube)-1)], &lowOverlaps[x%(1<<ScoreBits)]
		rest := uint64(floor+2*bits.OnesCount32(x&high)) * lowBits
		for i := range 8 {
			place.setEight(i, merge(place.eight(i), low.eight(i)+rest))
		}
	}
}

func spreadGo(cube []Scores) {
	for half := 1; half < len(cube); half *= 2 {
		for at := 0; at < len(cube); at = (at + half + 1) &^ half {
			zero, one := &cube[at], &cube[at+half]
			for i := range 8 {
				a, b := zero.eight(i), one.eight(i)
				zero.setEight(i, merge(a, b))
				one.setEight(i, merge(a, b+2*lowBits))
			}
		}
	}
}
