package compute

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// sendingChances is each word's own share of the AHB bound, or near it where the shares cost too much.
func sendingChances(ctx context.Context, c *Code, list *wordList, t *PairTable, ch *Channel) ([]float64, error) {
	chances, err := WordShares(ctx, c, t, ch)
	if errors.As(err, new(OutOfReach)) {
		return roughShares(ctx, list, t, ch, maxRareWork)
	}
	return chances, err
}

// maxRareWork bounds the 64-bit comparisons of the search for rare pairs to a few seconds.
const maxRareWork = 1 << 33

// rareEntry is an entry of the table with so few pairs that the words that have them stand out from their weight.
type rareEntry struct {
	Pairs
	each float64 // the share of one pair
}

func (e rareEntry) share() float64 { return e.each * wide.FromInt(e.Count).Float64() }

// roughShares spreads each entry of the table evenly over the words of its weight. A sampler would seldom meet the
// few words of a rare entry that way, so it looks for those, weightiest entry first, as far as the budget goes.
func roughShares(ctx context.Context, list *wordList, t *PairTable, ch *Channel, budget float64) ([]float64, error) {
	const standsOut, matters = 2, 1e-4
	byWeight, members := make([]float64, t.n+1), make([][]int, t.n+1)
	for i, weight := range list.weights {
		members[weight] = append(members[weight], i)
	}
	pairs := pairShares(t, ch)
	var rare []rareEntry
	for _, w := range t.weights {
		var entries []rareEntry
		whole := 0.0
		for _, p := range t.pairsOf(w.Weight) {
			entries = append(entries, rareEntry{p, pairs[p.D10][p.D01]})
			whole += entries[len(entries)-1].share()
		}
		for _, e := range entries {
			if e.each*float64(len(members[w.Weight])) > standsOut*whole && e.share() > matters {
				rare = append(rare, e)
			} else {
				byWeight[w.Weight] += e.share()
			}
		}
	}
	slices.SortStableFunc(rare, func(a, b rareEntry) int { return cmp.Compare(b.share(), a.share()) })
	shares := make([]float64, list.Rows())
	for _, e := range rare {
		sent, rivals := members[e.Weight], members[e.Weight-e.D10+e.D01]
		cost := float64(len(sent)) * float64(len(rivals)) * float64(len(list.Row(0)))
		if cost > budget {
			byWeight[e.Weight] += e.share()
			continue
		}
		budget -= cost
		if err := list.credit(ctx, shares, e, sent, rivals); err != nil {
			return nil, err
		}
	}
	for i, weight := range list.weights {
		shares[i] += byWeight[weight] / float64(len(members[weight]))
	}
	return shares, nil
}

// credit adds the share of each pair of the entry to its sent word.
func (l *wordList) credit(ctx context.Context, shares []float64, e rareEntry, sent, rivals []int) error {
	packed := gf2.New(l.Cols())
	for _, i := range rivals {
		packed.Add(l.Row(i))
	}
	limbs, _ := gf2.Limbs(packed)
	const wordsInTask = 16
	return work.Each(ctx, (len(sent)+wordsInTask-1)/wordsInTask, func(_, task int) {
		for _, i := range sent[task*wordsInTask : min((task+1)*wordsInTask, len(sent))] {
			x := l.Row(i)
			for k := range rivals {
				if sharedOnes(limbs, k, x) == e.Weight-e.D10 {
					shares[i] += e.each
				}
			}
		}
	})
}
