package model

import (
	"slices"

	"bacx/compute"
)

// MaxRivals is the most codes that are compared at once.
const MaxRivals = 6

// Rival is one of the codes being compared.
type Rival struct {
	Index    int // in Request.Rivals
	Rank     int // from 1, shared by equals; 0 while it has no value
	Subject  *Subject
	Table    Result[*compute.PairTable]
	Point    Point
	Estimate Result[compute.Estimate]
	Curve    Result[[]Value]
}

func (p *pass) compare() ([]Rival, Quantity, Result[[]Crossing]) {
	rivals, by := make([]Rival, len(p.Rivals)), Exact
	for i, s := range p.Rivals {
		r := &rivals[i]
		r.Index, r.Subject, r.Table = i, s, p.table(s)
		r.Point = p.point(s, r.Table.Value)
		r.Estimate = p.estimate(s, r.Point.Values[Exact])
		if p.decoder(s, max(p.Axis.Samples, 1)).State == Unavailable {
			by = Shell
		}
	}
	if p.RankBy != 0 {
		by = p.RankBy.List()[0]
	}
	var crossings Result[[]Crossing]
	if p.Curves != 0 {
		var curves []curve
		for i, s := range p.Rivals {
			rivals[i].Curve = p.sample(s, alongAxis(p.Axis, p.Channel), by.Only())[by]
			if rivals[i].Curve.State != Unavailable {
				curves = append(curves, p.curve(i, s, by, rivals[i].Curve))
			}
		}
		if p.Crossings {
			crossings = p.crossings(curves)
		}
	}
	rank(rivals, by)
	return rivals, by, crossings
}

// rank sorts by one quantity, with the codes that lack it last.
func rank(rivals []Rival, by Quantity) {
	compare := func(a, b Rival) int {
		x, y := a.Point.Values[by], b.Point.Values[by]
		switch {
		case x.Known() && y.Known():
			return order(x.Value, y.Value)
		case x.Known():
			return -1
		case y.Known():
			return 1
		}
		return 0
	}
	slices.SortStableFunc(rivals, compare)
	for i := range rivals {
		switch {
		case !rivals[i].Point.Values[by].Known():
		case i > 0 && compare(rivals[i-1], rivals[i]) == 0:
			rivals[i].Rank = rivals[i-1].Rank
		default:
			rivals[i].Rank = i + 1
		}
	}
}
