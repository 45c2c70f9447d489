package model

import (
	"cmp"
	"slices"

	"bacx/compute"
)

// MaxRivals is the most codes that the explorer and the commands compare at once.
const MaxRivals = 6

// Comparison says which codes to rank, and how.
type Comparison struct {
	Codes     []*Subject
	Channel   *compute.Channel
	By        *Measure   // nil for the truest that they all have
	Measures  []*Measure // to give for each code, besides those that the ranking needs
	Precision float64    // of the estimates, as for [Pass.Estimate]

	Axis      Axis // of the curves; there are none if it has no samples
	Crossings bool
}

// Ranking is codes in order at one channel. The order does not depend on the axis.
type Ranking struct {
	Standings []Standing // best first
	By        *Measure
	// DrawnBy is the measure of the curves and crossings: By, or the shell bound where the comparison leaves the
	// choice open and By cannot be had along the whole axis.
	DrawnBy   *Measure
	Crossings Result[[]Crossing] // between places in [Comparison.Codes]
}

// Standing is one code of a ranking.
type Standing struct {
	Index    int // in [Comparison.Codes]
	Rank     int // from 1, shared by equals; 0 while it has nothing to be ranked by
	Subject  *Subject
	Table    Result[*compute.PairTable]
	Light    Result[*compute.Light] // where the table is out of reach
	Values   Values
	Estimate Result[compute.Estimate]
	Curve    Result[[]Value]
	// Unsettled says that the code may belong before the one above it, since what is known of the two overlaps.
	Unsettled bool
}

// score is what a code is ranked by, and the range that holds the value that it stands for.
type score struct {
	at, low, high compute.Real
	known         bool
}

// score stands an estimate in for a true error that is unavailable, or else the shell bound.
func (s Standing) score(by *Measure) score {
	v, shell, estimate := s.Values[by], s.Values[ShellMeasure], s.Estimate.Value
	switch {
	case v.Known():
		return score{v.Value, v.Value, v.Value, true}
	case by.Kind != TrueError || v.State == Pending || !shell.Known():
		return score{}
	}
	sc := score{shell.Value, s.Values[FloorMeasure].Value, shell.Value, true}
	if estimate.Trials > 0 {
		if sc.at, sc.high = estimate.Value, estimate.High; estimate.Margin() > 1 {
			sc.at = estimate.High
		}
		if by == ExactMeasure { // with ties broken the error may be lower than any estimate of exact
			sc.low = estimate.Low
		}
	}
	return sc
}

// Compare ranks codes. Left to choose, it ranks by the exact value if all have it. Otherwise it ranks by the shell
// bound, unless exact values or estimates show that order to be wrong.
func (p *Pass) Compare(c Comparison) Ranking {
	wanted := append(slices.Clone(c.Measures), cmp.Or(c.By, ExactMeasure))
	if c.By == nil || c.By.Kind == TrueError {
		wanted = append(wanted, FloorMeasure, ShellMeasure)
	}
	r := Ranking{By: c.By}
	for i, s := range c.Codes {
		r.Standings = append(r.Standings, Standing{Index: i, Subject: s, Table: p.Table(s), Light: p.Light(s),
			Values: p.At(s, c.Channel, wanted...), Estimate: p.Estimate(s, c.Channel, c.Precision)})
	}
	if r.By == nil {
		r.By = truest(r.Standings)
	}
	rank(r.Standings, r.By)
	if r.DrawnBy = r.By; c.Axis.Samples == 0 {
		return r
	}
	lacking := func(s *Subject) bool { return p.evaluator(s, r.By.method, c.Axis.Samples).State == Unavailable }
	if c.By == nil && slices.ContainsFunc(c.Codes, lacking) {
		r.DrawnBy = ShellMeasure
	}
	p.drawRanking(&r, c, r.DrawnBy, c.Axis, c.Crossings)
	return r
}

func (p *Pass) drawRanking(r *Ranking, c Comparison, by *Measure, axis Axis, crossings bool) {
	var curves []curve
	for i, s := range c.Codes {
		if curve := p.curve(i, s, by, axis, c.Channel); curve.samples.State != Unavailable {
			curves = append(curves, curve)
		}
	}
	for i, s := range r.Standings {
		r.Standings[i].Curve = p.Along(s.Subject, axis, c.Channel, by)[by]
	}
	if crossings {
		r.Crossings = p.crossings(curves, axis, c.Channel)
	}
}

func truest(standings []Standing) *Measure {
	if !slices.ContainsFunc(standings, func(s Standing) bool { return s.Values[ExactMeasure].State == Unavailable }) {
		return ExactMeasure
	}
	for _, a := range standings {
		for _, b := range standings {
			x, y := a.score(ExactMeasure), b.score(ExactMeasure)
			boundX, boundY := a.score(ShellMeasure), b.score(ShellMeasure)
			if x.known && y.known && boundX.known && boundY.known && order(x.high, y.low) < 0 && order(boundX.at, boundY.at) >= 0 {
				return ExactMeasure
			}
		}
	}
	return ShellMeasure
}

// rank sorts by one measure, with the codes that have no score last.
func rank(standings []Standing, by *Measure) {
	compare := func(a, b Standing) int {
		switch x, y := a.score(by), b.score(by); {
		case x.known && y.known:
			return order(x.at, y.at)
		case x.known:
			return -1
		case y.known:
			return 1
		}
		return 0
	}
	slices.SortStableFunc(standings, compare)
	for i := range standings {
		s, sc := &standings[i], standings[i].score(by)
		if !sc.known {
			break
		}
		if s.Rank = i + 1; i == 0 {
			continue
		}
		above := standings[i-1]
		if compare(above, *s) == 0 {
			s.Rank = above.Rank
		}
		s.Unsettled = order(sc.low, above.score(by).high) < 0
	}
}
