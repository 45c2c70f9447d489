package overlap

import (
	"math"

	"bacx/compute/internal/joint"
	"bacx/compute/internal/simd"
)

// costs estimates the work on words of length n, in nanoseconds on one core.
type costs struct {
	n    int
	unit simd.Costs
}

// pair is one pair by popcounts.
func (c costs) pair() float64 { return 0.8 + 0.35*float64(ceilDiv(c.n, 64)) }

// block is one word of a class against one block.
func (c costs) block(x *class) float64 {
	groups := 1 + math.Sqrt(float64(c.n))/4 // the overlaps of random words spread over about 2√n values
	return float64(x.width(c.n))*c.unit.Column + groups*c.unit.Group
}

// worthSlicing reports whether a class is read faster in blocks than word by word.
func (c costs) worthSlicing(y *class) bool {
	const setup = 16 // in words: what a block must save to pay for making it
	return float64(y.size-setup)*c.pair() > float64(y.blocks())*c.block(&class{weight: c.n / 2})
}

// rounds gives, for each class, the cost of meeting itself and the classes after it.
func (c costs) rounds(classes []class) (each []float64, total float64) {
	const perClass = 150 // collecting the counts between two classes
	each = make([]float64, len(classes))
	var blocks, words float64
	for i := len(classes) - 1; i >= 0; i-- {
		x, own := &classes[i], 0.0
		if c.worthSlicing(x) {
			blocks, own = blocks+float64(x.blocks()), float64(x.blocks()-1)/2
		} else {
			words += float64(x.size)
		}
		each[i] = float64(x.size)*((blocks-own)*c.block(x)+words*c.pair()) + perClass*float64(len(classes)-i)
		total += each[i]
	}
	return each, total
}

// Cost estimates the time of [Count] on one core, in nanoseconds, for a code with sizes[w] words of weight w.
func Cost(path *simd.Path, sizes []int) float64 {
	_, total := costs{len(sizes) - 1, path.Cost}.rounds(classesOf(sizes))
	return total
}

// likelyEntries estimates the size of the table as if the words were random. Their overlap is then hypergeometric,
// and s draws reach about √(2 ln s) standard deviations from its mean, of which the outermost are sparse.
func likelyEntries(n int, classes []class) float64 {
	entries := 0.0
	for i, x := range classes {
		for _, y := range classes[:i] {
			a, b, length := float64(x.weight), float64(y.weight), float64(n)
			variance := a * b * (length - a) * (length - b) / (length * length * length)
			pairs := float64(x.size) * float64(y.size)
			reach := math.Sqrt(2 * variance * max(0.5, math.Log(pairs/math.Sqrt(1+4*variance))))
			least, most := joint.Overlaps(n, x.weight, y.weight)
			entries += 2 * min(pairs, float64(most-least+1), 1+2*reach)
		}
	}
	return entries
}
