package model

import (
	"context"
	"fmt"

	"bacx/compute"
)

// CellPairs is some of the pairs of words at a bidistance, at most that many.
func (p *Pass) CellPairs(s *Subject, d10, d01, most int) Result[[]compute.WordPair] {
	if s.Code == nil {
		return unavailable[[]compute.WordPair](Inapplicable, noWords)
	}
	return Need(p, about(s, "looking for pairs", fmt.Sprint(d10, d01, most), func(ctx context.Context) ([]compute.WordPair, error) {
		return compute.FindPairs(ctx, s.Code, compute.AnyWeight, d10, d01, most)
	}))
}
