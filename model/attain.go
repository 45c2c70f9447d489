package model

import (
	"context"
	"fmt"

	"bacx/compute"
)

// Minimum is δ or δ̂, with the entries of the pair table that attain it.
type Minimum struct {
	Value float64
	At    []compute.Pairs
}

// Minima is the least discrepancy δ and the least symmetric discrepancy δ̂.
type Minima struct{ Plain, Symmetric Minimum }

// Minima gives δ and δ̂ at a channel.
func (p *Pass) Minima(s *Subject, ch *compute.Channel) Result[Minima] {
	table := p.Table(s)
	return needAfter(p, table, about(s, "finding δ and δ̂", channelKey(ch), func(context.Context) (Minima, error) {
		t := table.Value
		plain, symmetric := t.Attaining(ch)
		return Minima{Minimum{t.MinDiscrepancy(ch), plain}, Minimum{t.MinSymmetricDiscrepancy(ch), symmetric}}, nil
	}))
}

// Witness is two words that are counted in an entry of the code's pair table. It is nil if a search found none.
func (p *Pass) Witness(s *Subject, of compute.Pairs) Result[*compute.WordPair] {
	if s.Code == nil {
		return unavailable[*compute.WordPair](Inapplicable, noWords)
	}
	key := fmt.Sprint(of.Weight, of.D10, of.D01)
	return Need(p, about(s, "finding such a pair", key, func(ctx context.Context) (*compute.WordPair, error) {
		pairs, err := compute.FindPairs(ctx, s.Code, of.Weight, of.D10, of.D01, 1)
		if len(pairs) == 0 {
			return nil, err
		}
		return &pairs[0], err
	}))
}
