package light

import (
	"math"
	"slices"
)

// choose is C(n, k), roughly.
func choose(n, k int) float64 {
	if k < 0 || k > n {
		return 0
	}
	logFactorial := func(n int) float64 { log, _ := math.Lgamma(float64(n + 1)); return log }
	return math.Exp(logFactorial(n) - logFactorial(k) - logFactorial(n-k))
}

// keyBits is the size of the keys of a table of tails, for a block of that width.
func keyBits(k, tail, width int) int { return min(width, int(math.Log2(choose(k, tail)))+1) }

// level is the way to find the sums of some number of rows that have at most spare ones outside their set.
// Of spare + 1 blocks those ones must miss one, so a pass for each block finds them all. So does one with no block.
type level struct {
	pass
	blocks []block
	cost   float64 // in nanoseconds on one core
}

// planLevel finds the quickest way, where an information set has k positions and leaves out others.
func planLevel(k, others, ones, spare int) level {
	best := level{cost: math.Inf(1)}
	for _, blocks := range [][]block{{{}}, evenBlocks(others, spare+1)} {
		for tail := 0; blocks != nil && tail < ones && tail <= maxTail && choose(k, tail) <= maxTails; tail++ {
			p := pass{ones: ones, tail: tail, spare: spare, block: blocks[0]}.cheaperWay(k, others)
			each := p.cost(k, others)
			if cost := each * float64(len(blocks)); cost < best.cost || best.blocks == nil {
				p.split = each > 50e6
				best = level{p, blocks, cost}
			}
		}
	}
	return best
}

// cheaperWay decides between folds and whole sums.
func (p pass) cheaperWay(k, others int) pass {
	whole := p
	whole.whole = true
	if others > 64 && choose(k, p.tail)*float64(others)/64 <= maxTails && whole.cost(k, others) < p.cost(k, others) {
		return whole
	}
	return p
}

// evenBlocks cuts the positions into that many blocks, the first of them a narrowest. It is nil if one would be empty.
func evenBlocks(positions, count int) []block {
	var blocks []block
	for i := 0; i < count && count <= positions; i++ {
		blocks = append(blocks, block{i * positions / count, (i + 1) * positions / count})
	}
	return blocks
}

// cost estimates the time of a pass on one core, in nanoseconds, for a code whose sums look random.
func (p pass) cost(k, others int) float64 {
	const startUp, cached = 20e3, 1 << 15
	width := p.block.to - p.block.from
	tails, keyBits := choose(k, p.tail), keyBits(k, p.tail, width)
	perTail, perHead, limbs := 14.0, 10.0, float64(others)/64
	if tails > cached {
		perTail, perHead = 30, 20
	}
	// A fold passes the first test about as often as a binomial count of its free bits is small enough.
	free := float64(max(1, min(others-keyBits, 64)))
	examined := math.Erfc((free/2-float64(p.spare)-0.5)/math.Sqrt(free/2)) / 2
	perSum := 0.6 + examined*(12+limbs*float64(2+p.tail)*0.6)
	if p.whole {
		perSum, perHead, perTail = 0.6*math.Ceil(limbs), perHead+4+limbs, perTail+limbs*float64(1+p.tail)
	}
	return startUp + float64(k*(200+2*width)) + tails*perTail +
		choose(k-p.tail, p.ones-p.tail)*perHead + math.Ldexp(choose(k, p.ones), -keyBits)*perSum
}

// Plan is a way to list the words up to some weight.
type Plan struct {
	Weight int
	Cost   float64 // estimated nanoseconds on one core, without the time that the words found take

	depths []int   // by information set, the most ones that a word may have in it and be found there
	levels []level // levels[i] is for i + 1 ones
}

// Plan finds the quickest way to list the words up to a weight.
//
// A word that is not found in a set has more ones there than its depth, and all but the set's shared positions are
// its own. So depths whose excess over those adds up to more than the weight leave no word out.
func (s *Search) Plan(weight int) Plan {
	n, k := s.basis.Cols(), s.basis.Rows()
	deepest := min(k, weight)
	var levels []level
	costTo := []float64{0}
	cost := func(depth int) float64 {
		for len(levels) < depth {
			levels = append(levels, planLevel(k, n-k, len(levels)+1, weight-len(levels)-1))
			costTo = append(costTo, costTo[len(levels)-1]+levels[len(levels)-1].cost)
		}
		return costTo[depth]
	}
	best := Plan{Weight: weight, Cost: cost(deepest), depths: []int{deepest}}
	for used := 2; used <= len(s.sets); used++ {
		depths, total := shareDepth(s.sets[:used], weight), 0.0
		for _, depth := range depths {
			total += cost(max(0, min(depth, deepest)))
		}
		if total < best.Cost && slices.Max(depths) <= deepest {
			best.Cost, best.depths = total, depths
		}
	}
	best.levels = levels
	return best
}

// shareDepth deepens the sets in turn until no word up to that weight can escape. A set that is not used gets −1.
func shareDepth(sets []*infoSet, weight int) []int {
	depths := slices.Repeat([]int{-1}, len(sets))
	for depth, forced := 0, 0; forced <= weight; depth++ {
		for i, set := range sets {
			if depth >= set.shared && forced <= weight {
				depths[i] = depth
				forced++
			}
		}
	}
	return depths
}
