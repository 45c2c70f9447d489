package model

import (
	"context"

	"bacx/compute"
)

// The lower bounds, which hold for every decoder.
var (
	FloorMeasure = &Measure{Key: "floor", Label: "floor", Kind: LowerBound, Own: true, method: floorBound,
		About:   "a lower bound from the code's weights; not the paper's",
		Formula: "1/M·Σ_i Σ W, over all but the C(n,i) likeliest cases received at weight i"}
	LimitMeasure = &Measure{Key: "limit", Label: "limit", Kind: LowerBound, Own: true, method: limitBound,
		About:   "a lower bound for every code of this n and M; not the paper's",
		Formula: "the least floor of any weights with ΣA_j = M and A_j ≤ C(n,j)"}
)

var floorBound = &method{label: "the floor", prepare: func(p *Pass, s *Subject, b budget) Result[evaluator] {
	table := p.Table(s)
	if !table.Known() {
		return waitingOn[evaluator](table)
	}
	return b.allow(table.Value.FloorCost(), table.Value.Floor)
}}

var limitBound = &method{label: "the limit", background: true, prepare: func(_ *Pass, s *Subject, b budget) Result[evaluator] {
	space := compute.Space{Length: s.Length(), Size: s.Size()}
	return b.allow(compute.LimitCost(space), func(ctx context.Context, ch *compute.Channel) (compute.Real, error) {
		return compute.Limit(ctx, space, ch)
	})
}}
