package overlap

import (
	"cmp"
	"math/bits"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/simd"
)

// class is the words of one weight.
type class struct {
	rank, weight, size int // rank is the place among the classes by weight
	words              []uint64
	// columns holds blocks of simd.LaneCount words, bit-sliced: n columns and one of zeros a block.
	// It is nil for a class too small to pay for a block.
	columns []simd.Lanes
}

// classesOf lists the classes, without their words, by rising size.
// A class meets those after it, so the larger of two is the one read in blocks, and fewer lanes stay empty.
func classesOf(sizes []int) []class {
	var classes []class
	for weight, size := range sizes {
		if size > 0 {
			classes = append(classes, class{rank: len(classes), weight: weight, size: size})
		}
	}
	slices.SortStableFunc(classes, func(a, b class) int { return cmp.Compare(a.size, b.size) })
	return classes
}

func (c *class) blocks() int { return ceilDiv(c.size, simd.LaneCount) }

// width is the number of columns added for a word of the class: its ones or, if fewer, its zeros, and padding.
func (c *class) width(n int) int {
	return simd.Fanin * max(1, ceilDiv(min(c.weight, n-c.weight), simd.Fanin))
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

// slice fills in one block of columns.
func (c *class) slice(n, block int) {
	stride, columns := ceilDiv(n, 64), c.columns[block*(n+1):][:n]
	for lane := range len(simd.Lanes{}) {
		first := block*simd.LaneCount + 64*lane
		for limb := 0; limb < stride && first < c.size; limb++ {
			var square [64]uint64
			for i := range min(64, c.size-first) {
				square[i] = c.words[(first+i)*stride+limb]
			}
			transpose(&square)
			for i := range min(64, n-64*limb) {
				columns[64*limb+i][lane] = square[i]
			}
		}
	}
}

// transpose mirrors a square of bits in its diagonal, by swapping ever smaller corners.
func transpose(square *[64]uint64) {
	for side, mask := 32, uint64(1<<32-1); side > 0; side, mask = side/2, mask^mask<<(side/2) {
		for i := 0; i < 64; i = (i + side + 1) &^ side {
			differ := (square[i]>>side ^ square[i+side]) & mask
			square[i] ^= differ << side
			square[i+side] ^= differ
		}
	}
}

// appendPicks appends the columns to add for a word of the class. Padding picks the column of zeros.
func (c *class) appendPicks(picks []simd.Pick, n int, word gf2.Word) []simd.Pick {
	end := len(picks) + c.width(n)
	for i, limb := range word {
		if c.picksZeros(n) {
			limb = ^limb & (^uint64(0) >> max(0, 64*(i+1)-n))
		}
		for ; limb != 0; limb &= limb - 1 {
			picks = append(picks, simd.PickColumn(64*i+bits.TrailingZeros64(limb)))
		}
	}
	for len(picks) < end {
		picks = append(picks, simd.PickColumn(n))
	}
	return picks
}

func (c *class) picksZeros(n int) bool { return 2*c.weight > n }
