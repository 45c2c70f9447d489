package describe

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
)

// WordOrder is a way to sort the words of a report.
type WordOrder int

// The orders. Those by a figure start with the worst, or the most abundant.
const (
	ByFalseCalls WordOrder = iota
	ByWrong
	ByRejected
	ByShare
	ByName
	ByPlace
	WordOrders // their number
)

func (o WordOrder) String() string {
	return [...]string{"by false calls", "by wrong", "by rejected", "by share", "by name", "in the code's order"}[o]
}

// Sort lists the words' places. Blanks come last by any figure, since all their calls are false.
func (o WordOrder) Sort(s *model.Subject, r *decode.Report) []int {
	order, ranks := make([]int, len(r.Words)), make([]float64, len(r.Words))
	for x := range order {
		w := &r.Words[x]
		figure := [WordOrders]compute.Real{ByFalseCalls: w.FalseCalls.Value, ByWrong: w.Wrong.Value, ByRejected: w.Rejected.Value, ByShare: w.Share}[o]
		if o == ByFalseCalls && w.Calls.High.IsZero() && !w.Share.IsZero() { // never to be called is worst of all
			figure = compute.RealOf(2)
		}
		order[x], ranks[x] = x, math.Round(figure.Log10()*1e9) // so that rounding error does not shuffle equal words
	}
	blank := func(x int) int {
		if o < ByName && r.Words[x].Share.IsZero() {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(order, func(a, b int) int {
		if o == ByName && s.Names != nil {
			return strings.Compare(strings.ToLower(s.Names[a]), strings.ToLower(s.Names[b]))
		}
		return cmp.Or(blank(a)-blank(b), cmp.Compare(ranks[b], ranks[a]))
	})
	return order
}
