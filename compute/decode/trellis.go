package decode

import (
	"cmp"
	"slices"
)

// A trellis groups words by their endings. At level k, a class is the words that agree from position k on: level 0
// has a class for each word, and level n has one class. A step joins at most two classes, which differ at position k.
type trellis struct {
	words []int // the word of each class of level 0
	steps []step
}

// step leads from the classes of one level to those of the next.
type step struct {
	parts [][2]int32 // for each next class, its parts with a 0 and with a 1. A missing part is len(next).
	next  []int32    // for each class, the one that it joins
	bits  []uint8    // for each class, its bit at this position
}

// byEnding lists all words so that those with the same ending are neighbours. It needs n ≤ 64.
func (p *problem) byEnding() []int {
	order := identity(p.m)
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(p.words.Row(a)[0], p.words.Row(b)[0]) })
	return order
}

// newTrellis takes some words in the order of byEnding.
func (p *problem) newTrellis(words []int) trellis {
	t := trellis{words: words, steps: make([]step, p.n)}
	endings := make([]uint64, len(words))
	for i, x := range words {
		endings[i] = p.words.Row(x)[0]
	}
	for k := range t.steps {
		size := int32(len(endings))
		s := step{next: make([]int32, size), bits: make([]uint8, size)}
		shorter := endings[:0]
		for class, ending := range endings {
			if len(shorter) == 0 || shorter[len(shorter)-1] != ending>>1 {
				shorter = append(shorter, ending>>1)
				s.parts = append(s.parts, [2]int32{size, size})
			}
			s.next[class], s.bits[class] = int32(len(shorter)-1), uint8(ending&1)
			s.parts[len(shorter)-1][ending&1] = int32(class)
		}
		t.steps[k], endings = s, shorter
	}
	return t
}

// size is the number of classes at a level.
func (t trellis) size(level int) int {
	if level == len(t.steps) {
		return 1
	}
	return len(t.steps[level].next)
}

// ending is the bits that the words of a class share, with that of the level's position highest.
func (t trellis) ending(level, class int) (bits int) {
	for _, s := range t.steps[level:] {
		bits, class = bits<<1|int(s.bits[class]), int(s.next[class])
	}
	return bits
}
