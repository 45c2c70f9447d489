package decode

import (
	"math"
	"math/bits"

	"bacx/compute"
	"bacx/compute/internal/wide"
)

// A judge decodes one received word at a time, at any length. It is for one goroutine.
type judge struct {
	*problem
	// odds, by position and received bit, is what a score is multiplied by if its word differs there. It is below 1.
	odds     [][2]wide.Real
	leastLog [2]float64 // by received bit, the least −log10 of the odds at any position
	logShare []float64
	margin   float64 // words that score this many decades below the best are left out of the sum

	leaders   []int
	top, rest wide.Real // as in a [score], up to a common factor
	nearest   int       // for Within, the leaders' distance
	contest   []entry[wide.Real]
}

func (p *problem) newJudge() *judge {
	const never = 1e9 // stands for the logarithm of 0, and can be multiplied by 0
	j := &judge{problem: p, leastLog: [2]float64{never, never}, margin: 1e-6}
	for _, c := range p.chance {
		odds := [2]wide.Real{c[1][0].Div(c[0][0]), c[0][1].Div(c[1][1])}
		j.odds = append(j.odds, odds)
		j.leastLog = [2]float64{min(j.leastLog[0], -odds[0].Log10()), min(j.leastLog[1], -odds[1].Log10())}
	}
	for _, share := range p.share {
		j.logShare = append(j.logShare, share.Log10())
	}
	if p.Rule == Posterior {
		j.margin = 13 + math.Log10(float64(p.m)/p.bar.against)
	}
	return j
}

// score is the score of word x, over the chance that y arrives unchanged.
func (j *judge) score(x int, y compute.Word) wide.Real {
	score := j.share[x]
	for k, limb := range j.words.Row(x) {
		for differs := limb ^ y[k]; differs != 0; differs &= differs - 1 {
			i := 64*k + bits.TrailingZeros64(differs)
			score = score.Mul(j.odds[i][bit(y, i)])
		}
	}
	return score
}

// decide lists the words that share the call for y, which are none for a rejection. The list is valid until the next
// call. Naming a word that is probably near y saves time.
func (j *judge) decide(y compute.Word, near int) []int {
	if j.Rule == Within {
		j.findNearest(y)
	} else {
		j.findLikeliest(y, near)
	}
	switch {
	case j.Rule != Likeliest && len(j.leaders) > 1,
		j.Rule == Within && j.nearest > j.Radius,
		j.Rule == Posterior && !passes(j.bar, j.top, j.rest):
		return nil
	}
	return j.leaders
}

func (j *judge) findNearest(y compute.Word) {
	j.nearest = j.n + 1
	for x := range j.m {
		switch d := distance(y, j.words.Row(x)); {
		case d < j.nearest:
			j.nearest, j.leaders = d, append(j.leaders[:0], x)
		case d == j.nearest:
			j.leaders = append(j.leaders, x)
		}
	}
}

func (j *judge) findLikeliest(y compute.Word, near int) {
	j.contest, j.leaders, j.top, j.rest = j.contest[:0], j.leaders[:0], j.score(near, y), wide.Real{}
	floor := j.top.Log10() - j.margin
	for x, logShare := range j.logShare {
		down, up := 0, 0
		for k, limb := range j.words.Row(x) {
			down, up = down+bits.OnesCount64(limb&^y[k]), up+bits.OnesCount64(y[k]&^limb)
		}
		if logShare-float64(down)*j.leastLog[0]-float64(up)*j.leastLog[1] < floor {
			continue
		}
		score := j.score(x, y)
		if j.contest = append(j.contest, entry[wide.Real]{x, score}); less(j.top, score) {
			j.top, floor = score, score.Log10()-j.margin
		}
	}
	least := scale(j.top, tied)
	for _, e := range j.contest {
		leads := !e.value.IsZero() && !less(e.value, least)
		if leads {
			j.leaders = append(j.leaders, e.index)
		}
		if !leads || len(j.leaders) > 1 {
			j.rest = j.rest.Add(e.value)
		}
	}
}

// safeFlips is a number of flips that word x always survives. It is −1 if x fails even without any.
func (j *judge) safeFlips(x int) int {
	word := j.words.Row(x)
	if calls := j.decide(word, x); len(calls) != 1 || calls[0] != x {
		return -1
	}
	var rivals, strongest wide.Real
	gap := j.n
	for other := range j.m {
		if other != x && j.Rule == Within {
			gap = min(gap, distance(word, j.words.Row(other)))
		} else if other != x {
			score := j.score(other, word)
			rivals, strongest = rivals.Add(score), larger(strongest, score)
		}
	}
	if j.Rule == Within {
		return min(j.Radius, (gap-1)/2)
	}
	gain := 0.0 // the most decades by which one flip helps a rival
	for i, odds := range j.odds {
		if !j.chance[i][bit(word, i)][bit(word, i)^1].IsZero() {
			gain = max(gain, -odds[0].Mul(odds[1]).Log10())
		}
	}
	lead := j.logShare[x] - strongest.Log10()
	if j.Rule == Posterior {
		lead = min(lead, j.logShare[x]-rivals.Log10()+math.Log10(j.bar.against/j.bar.favour))
	}
	if flips := (lead - 1e-6) / gain; flips > 0 { // false for NaN, which zero rates give
		return int(min(flips, float64(j.n)))
	}
	return 0
}
