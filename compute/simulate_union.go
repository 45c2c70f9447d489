package compute

import (
	"math/rand/v2"
	"sort"

	"bacx/compute/internal/gf2"
)

// unionSampler is the method of Karp and Luby: draw a pair in proportion to its term of the union bound, then noise
// under which the rival ties or wins. If N rivals do, the union bound counted this case N times, so it scores 1/N.
// The sent word is drawn by the given chances, and the trial's weight corrects them to the word's own share.
func unionSampler(list *wordList, chances []float64, t *PairTable, ch *Channel) sampler {
	byWord, sum := make([]float64, len(chances)), 0.0
	for i, chance := range chances {
		sum += chance
		byWord[i] = sum
	}
	pairs := pairShares(t, ch)
	newTrial := func() trial {
		byRival, s, y, differ := make([]float64, list.Rows()), newSender(ch, t.n), gf2.Zero(t.n), gf2.Zero(t.n)
		return func(random *rand.Rand) (outcome, weight float64) {
			sent := pickByRunningSum(random, byWord)
			share := list.rivalShares(byRival, sent, pairs)
			if share == 0 {
				return 0, 0
			}
			x, rival := list.Row(sent), list.Row(pickByRunningSum(random, byRival))
			copy(differ, x)
			gf2.Xor(differ, rival)
			d10 := gf2.Overlap(x, differ)
			s.send(random, y, x, differ, ch.Threshold(d10, differ.Weight()-d10))
			return 1 / float64(list.rivals(ch.gamma, x, y, list.Rows())), share / chances[sent]
		}
	}
	return sampler{method: "union-bound sampling", scale: t.AHBBound(ch), cost: 3*list.Rows()*len(list.Row(0)) + 20*t.n, newTrial: newTrial}
}

func pickByRunningSum(random *rand.Rand, running []float64) int {
	total := running[len(running)-1]
	target := random.Float64() * total
	return sort.Search(len(running), func(i int) bool { return running[i] > target || running[i] == total })
}

// score rises with the likelihood of a word of that weight and overlap with the received word.
func (g slope) score(weight, overlap int) int { return (g.rise+g.run)*overlap - g.run*weight }

// rivals counts the other words at least as likely as x when y is received, up to most.
func (l *wordList) rivals(g slope, x, y Word, most int) int {
	limbs, _ := gf2.Limbs(l.Matrix)
	own, count := g.score(x.Weight(), gf2.Overlap(x, y)), -1 // x counts itself
	for i, weight := range l.weights {
		if g.score(int(weight), sharedOnes(limbs, i, y)) >= own {
			if count++; count == most {
				break
			}
		}
	}
	return count
}
