package model

import (
	"cmp"
	"context"
	"math"
	"slices"

	"bacx/compute"
)

// maxShown is the most words that are listed on the screen, or edited.
const maxShown = 1 << 16

// Words is the first words of a code, which for all but a very large one are all of them.
type Words struct {
	*compute.Matrix
	Whole bool
}

// Shares is each word's share of the AHB bound at one channel.
type Shares struct {
	Of         []float64 // by the word's place in the code
	WorstFirst []int
}

// Words lists the code's first words.
func (p *Pass) Words(s *Subject) Result[*Words] {
	if s.Code == nil {
		return unavailable[*Words](Inapplicable, noWords)
	}
	return Need(p, about(s, "listing the words", "", func(context.Context) (*Words, error) { return firstWords(s.Code), nil }))
}

func firstWords(code *compute.Code) *Words {
	words := compute.NewMatrix(code.Length())
	for w := range code.All() {
		if words.Rows() == maxShown {
			return &Words{words, false}
		}
		words.Add(w)
	}
	return &Words{words, true}
}

// Shares weighs the code's words at a channel.
func (p *Pass) Shares(s *Subject, ch *compute.Channel) Result[*Shares] {
	if s.Code == nil {
		return unavailable[*Shares](Inapplicable, noWords)
	}
	table := p.Table(s)
	return needAfter(p, table, about(s, "weighing the words", channelKey(ch), func(ctx context.Context) (*Shares, error) {
		of, err := compute.WordShares(ctx, s.Code, table.Value, ch)
		if err != nil {
			return nil, err
		}
		// Equal shares differ by rounding error, which must not shuffle their words.
		rounded, order := make([]float32, len(of)), make([]int, len(of))
		for i, share := range of {
			rounded[i], order[i] = float32(math.Log(share)), i
		}
		slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(rounded[b], rounded[a]) })
		return &Shares{of, order}, nil
	}))
}
