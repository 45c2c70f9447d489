package ui

import (
	"math/big"
	"testing"

	"bacx/compute"
	"bacx/model"
)

// shot is the finished frame of a view of some codes at a channel.
func shot(t *testing.T, view string, width, height int, p, q string, names ...string) string {
	t.Helper()
	options := startOptions(t, model.Source{}, names...)
	pRat, _ := new(big.Rat).SetString(p)
	qRat, _ := new(big.Rat).SetString(q)
	options.Channel, _ = compute.NewChannel(pRat, qRat)
	options.View = view
	frame, err := Screenshot(t.Context(), options, width, height, false, nil)
	if err != nil {
		t.Fatal(err)
	}
	return frame
}

func TestLowerBoundsAreMarkedAndSetBesideTheError(t *testing.T) {
	d := &driver{t: t}
	d.expect(shot(t, "overview", 80, 24, "0.04", "0.1", "nordstrom-robinson"),
		"Lower bounds, not the paper's", "floor 0.06985", "limit 0.06174", "ties broken is 1.131 × the limit")
	d.expect(shot(t, "overview", 160, 48, "0.04", "0.1", "nordstrom-robinson"),
		"floor       0.06985 lower, bacx", "limit       0.06174 lower, bacx", "1.131 × the limit for this n and M")
	d.expect(shot(t, "overview", 80, 24, "0.1", "0.1", "hamming:3"), "no code of this n and M is better")
}

func TestAnExactValueOutOfReachIsPinnedOrBracketed(t *testing.T) {
	d := &driver{t: t}
	pinned := shot(t, "overview", 80, 24, "0.001", "0.01", "hamming:6")
	d.expect(pinned, "exact       0.04737 by bounds")
	d.expectNo(pinned, "estimate", " 1 × the limit")
	d.expect(shot(t, "overview", 80, 24, "0.1", "0.15", "rm:1,6"), "exact   between floor and shell", "estimate    ≈")
}
