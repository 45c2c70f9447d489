package verify

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"bacx/compute"
)

// values holds the paper's three bounds and the exact error probability at one channel.
type values struct{ ahb, discrepancy, symmetric, exact compute.Real }

func (a *audit) evaluate(s subject, channels ...*compute.Channel) ([]values, error) {
	decoder, err := compute.NewDecoder(a.ctx, s.code)
	if err != nil {
		return nil, err
	}
	list := make([]values, len(channels))
	for i, ch := range channels {
		exact, err := decoder.ErrorProbability(a.ctx, ch)
		if err != nil {
			return nil, err
		}
		list[i] = values{s.table.AHBBound(ch), s.table.DiscrepancyBound(ch), s.table.SymmetricBound(ch), exact.TiesFail}
	}
	return list, nil
}

// firstExample is what Examples 1 to 3 print about one of their two codes.
type firstExample struct {
	label, name string
	exact, ahb  string
	cells       map[cell]int64
}

func (a *audit) examples1To3() error {
	ch, err := compute.NewChannel(big.NewRat(10, 100), big.NewRat(15, 100))
	if err != nil {
		return err
	}
	first := len(a.checks)
	a.where = "Example 1"
	a.signed("γ at p 0.1, q 0.15", "1.1944", ch.Gamma())
	a.signed("3 − 2γ", "0.6112", 3-2*ch.Gamma())
	for _, e := range []firstExample{
		{"C1", "example1-c1", "0.2328", "0.2683", map[cell]int64{{0, 1}: 1, {1, 0}: 1, {1, 1}: 2, {1, 2}: 1, {2, 1}: 1}},
		{"C2", "example1-c2", "0.101", "0.1129", map[cell]int64{{0, 1}: 1, {1, 0}: 1, {2, 3}: 1, {3, 2}: 1, {3, 3}: 2}},
	} {
		if err := a.firstExample(e, ch); err != nil {
			return err
		}
	}
	slices.SortStableFunc(a.checks[first:], func(x, y Check) int { return strings.Compare(x.Where, y.Where) })
	return nil
}

func (a *audit) firstExample(e firstExample, ch *compute.Channel) error {
	s, err := a.open(e.name)
	if err != nil {
		return err
	}
	at, err := a.evaluate(s, ch)
	if err != nil {
		return err
	}
	of := " of " + e.label
	var weights []string
	for j := range s.code.Length() + 1 {
		weights = append(weights, fmt.Sprint(s.weightCount(j)))
	}
	a.where = "Example 1"
	a.same("weights"+of, "(0,0,1,2,0,0,0)", "("+strings.Join(weights, ",")+")")
	a.signed("δ"+of, "1", s.table.MinDiscrepancy(ch))
	a.signed("δ̂"+of, "0.6112", s.table.MinSymmetricDiscrepancy(ch))
	a.rounded("discrepancy bound"+of, "0.5435", at[0].discrepancy)
	a.rounded("symmetric bound"+of, "0.5435", at[0].symmetric)
	a.rounded("error probability"+of, e.exact, at[0].exact)
	a.where = "Example 2"
	a.whole("A(0,0)"+of, 3, s.table.Size().Int64())
	a.distribution(of, e.cells, s.table)
	a.where = "Example 3"
	a.rounded("AHB bound"+of, e.ahb, at[0].ahb)
	return nil
}
