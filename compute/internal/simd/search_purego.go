package simd

import (
	"math"
	"math/bits"
)

var searchGo = Search{
	Overlap:     overlapGo,
	OverlapTies: overlapTiesGo,
	Lift:        liftGo,
	Restore:     restoreGo,
	Offer:       offerGo,
	Rerank:      rerankGo,
	PairSum:     pairSumGo,
	MarkNear:    markNearGo,
	AddMarked:   addMarkedGo,
	Peak:        peakGo,
}

// lesser and greater compare floats that are not negative by their bits, which takes no branch.
func lesser(a, b float32) float32 {
	return math.Float32frombits(min(math.Float32bits(a), math.Float32bits(b)))
}

func greater(a, b float32) float32 {
	return math.Float32frombits(max(math.Float32bits(a), math.Float32bits(b)))
}

// fold adds the upper half of the lanes to the lower until one is left.
func fold(lanes []float32) float32 {
	for half := len(lanes) / 2; half > 0; half /= 2 {
		for i := range half {
			lanes[i] += lanes[i+half]
		}
	}
	return lanes[0]
}

// sumSteps lets add put the even steps into one block of sums and the odd into another.
func sumSteps(r *Reach, limit float32, add func(sums *Block, block uint32, scale float32)) (total float32) {
	var sums [2]Block
	for i, step := range r.Steps {
		add(&sums[i%2], r.Block(step), step.Scale)
		if i%StepGroup == StepGroup-1 {
			lanes := sums[0]
			for lane := range lanes {
				lanes[lane] += sums[1][lane]
			}
			if total = fold(lanes[:]); total > limit {
				break
			}
		}
	}
	return total
}

func overlapGo(first []Block, r *Reach, limit float32) float32 {
	return sumSteps(r, limit, func(sums *Block, block uint32, scale float32) {
		best := &first[block]
		for lane, low := range r.Low {
			sums[lane] += lesser(scale*low, best[lane])
		}
	})
}

func overlapTiesGo(first, second []Block, r *Reach, limit float32) float32 {
	return sumSteps(r, limit, func(sums *Block, block uint32, scale float32) {
		for lane, low := range r.Low {
			w, best := float32(scale*low), first[block][lane]
			if w*(1-TieWidth) < best {
				sums[lane] += w
			}
			if tied := best * (1 - TieWidth); tied < w && second[block][lane] < tied {
				sums[lane] += best
			}
		}
	})
}

func liftGo(first, second []Block, r *Reach) {
	for _, step := range r.Steps {
		best, next := &first[r.Block(step)], &second[r.Block(step)]
		for lane, low := range r.Low {
			if step.Scale*low >= best[lane] {
				best[lane] = next[lane]
			}
		}
	}
}

func restoreGo(first []Block, r *Reach) {
	for _, step := range r.Steps {
		best := &first[r.Block(step)]
		for lane, low := range r.Low {
			best[lane] = greater(best[lane], step.Scale*low)
		}
	}
}

func rank(best, next, lows *Block, scale float32) {
	for lane, low := range lows {
		w := scale * low
		best[lane], next[lane] = greater(best[lane], w), greater(next[lane], lesser(best[lane], w))
	}
}

func offerGo(first, second []Block, r *Reach) {
	for _, step := range r.Steps {
		rank(&first[r.Block(step)], &second[r.Block(step)], r.Low, step.Scale)
	}
}

func rerankGo(first, second []Block, r *Reach, bids [][]Bid, lows *[BlockSize]Block) {
	for _, step := range r.Steps {
		block, ranked := r.Block(step), false
		for lane, low := range r.Low {
			ranked = ranked || step.Scale*low >= second[block][lane]
		}
		if ranked {
			first[block], second[block] = Block{}, Block{}
			for _, bid := range bids[block] {
				rank(&first[block], &second[block], &lows[bid.Low/PlaceUnit], bid.Scale)
			}
		}
	}
}

// At is the value for two words.
func (t *PairValues) At(x, z uint64) float32 {
	return t[bits.OnesCount64(x&^z)][bits.OnesCount64(z&^x)]
}

func pairSumGo(table *PairValues, x uint64, words []uint64, limit float32) (total float32) {
	var sums [pairGroup]float32
	whole := len(words) &^ (pairGroup - 1)
	for from := 0; from < whole && total <= limit; from += pairRun {
		for i, z := range words[from:min(from+pairRun, whole)] {
			sums[i%pairGroup] += table.At(x, z)
		}
		lanes := sums
		total = fold(lanes[:])
	}
	return table.addEach(total, x, words[whole:])
}

// addEach adds the words that do not fill a group.
func (t *PairValues) addEach(total float32, x uint64, words []uint64) float32 {
	for _, z := range words {
		total += t.At(x, z)
	}
	return total
}

func markNearGo(marks, leaders, apart, words []uint64) {
	for i, leader := range leaders {
		for _, x := range words {
			if uint64(bits.OnesCount64(x^leader)) < apart[i] {
				marks[i/64] |= 1 << (i % 64)
				break
			}
		}
	}
}

func addMarkedGo(keys []int32, marks []uint64, delta int32) {
	for i, some := range marks {
		for ; some != 0; some &= some - 1 {
			keys[64*i+bits.TrailingZeros64(some)] += delta
		}
	}
}

func peakGo(keys []int32, salt int32) int32 {
	peak := int32(math.MinInt32)
	for _, key := range keys {
		peak = max(peak, key^salt)
	}
	return peak
}
