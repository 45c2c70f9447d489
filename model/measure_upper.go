package model

import (
	"context"

	"bacx/compute"
)

// The upper bounds. The first three are the paper's.
var (
	AHBMeasure = &Measure{Key: "ahb", Label: "ahb", Kind: UpperBound, method: paperBounds, place: 0,
		About:   "the paper's union bound, from the AHB distribution",
		Formula: "1/M·Σ A(d10,d01)·Pr[Bin(d10,q) + Bin(d01,p) ≥ (γ·d10 + d01)/(γ+1)]"}
	DiscrepancyMeasure = &Measure{Key: "discrepancy", Label: "discrepancy", Kind: UpperBound, method: paperBounds, place: 1,
		About:   "the Cotardo–Ravagnani bound from δ",
		Formula: "1/M·Σ A_j·Pr[Bin(n−j,p) + Bin(j,q) ≥ δ/(γ+1)]"}
	SymmetricMeasure = &Measure{Key: "symmetric", Label: "symmetric", Kind: UpperBound, method: paperBounds, place: 2,
		About:   "the Cotardo–Ravagnani bound from δ̂",
		Formula: "1/M·Σ A_j·Pr[Bin(n−j,p) + Bin(j,q) ≥ (δ̂ + j(γ−1))/(γ+1)]"}
	ShellMeasure = &Measure{Key: "shell", Label: "shell", Kind: UpperBound, Own: true, method: shellBound,
		About:   "bacx's own bound, not the paper's; never above those three",
		Formula: "1/M·Σ min(cases, union of the rivals' cases)·W, over the shells"}
)

var paperBounds = fromTable("the paper's bounds", func(_ context.Context, t *compute.PairTable, ch *compute.Channel) ([]Value, error) {
	return []Value{known(t.AHBBound(ch)), known(t.DiscrepancyBound(ch)), known(t.SymmetricBound(ch))}, nil
})

var shellBound = fromTable("the shell bound", func(ctx context.Context, t *compute.PairTable, ch *compute.Channel) ([]Value, error) {
	bound, cutShort, err := t.ShellBound(ctx, ch)
	value := known(bound)
	if cutShort {
		value.Note = "cut short on this large table; still an upper bound"
	}
	return []Value{value}, err
})
