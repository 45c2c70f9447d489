package simd

import "math/bits"

// Trail has a number for each byte of [Scores]. Its low [TagBits] bits are a tag of the caller's; the rest say which
// corner of that y's hull came last.
type Trail [len(Scores{})]uint32

// TagBits is the size of the tag in a [Trail].
const TagBits = 6

func listEdgesGo(edges []uint32, trails []Trail, cube []Scores, corners []uint64, base, step uint32) int {
	count := 0
	for i, rest := range corners {
		trail, scores := &trails[i], &cube[i]
		for ; rest != 0; rest &= rest - 1 {
			lane := bits.TrailingZeros64(rest) & (len(trail) - 1)
			last, score := trail[lane], uint32(scores[lane])
			edges[count], trail[lane] = last+score<<TagBits, last&(1<<TagBits-1)+base+score*step
			count++
		}
	}
	return count
}
