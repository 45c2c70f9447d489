package verify

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/presets"
)

// perUnit is the number of steps of q in 1 at which a claim about a curve is tested.
const perUnit = 1000

// curve holds the values of one of the paper's figures, at q = from/perUnit and each step after it.
type curve struct {
	from   int
	points []values
}

func (a *audit) figure(number int) (curve, error) {
	f := presets.Figures()[number-1]
	var p, from, to big.Rat
	if _, err := fmt.Sscan(f.P+" "+f.QFrom+" "+f.QTo, &p, &from, &to); err != nil {
		return curve{}, fmt.Errorf("%s: %w", f.Name, err)
	}
	steps := func(q *big.Rat) int64 { return q.Num().Int64() * perUnit / q.Denom().Int64() }
	var channels []*compute.Channel
	for q := steps(&from); q <= steps(&to); q++ {
		ch, err := compute.NewChannel(&p, big.NewRat(q, perUnit))
		if err != nil {
			return curve{}, err
		}
		channels = append(channels, ch)
	}
	s, err := a.open(f.Code)
	if err != nil {
		return curve{}, err
	}
	points, err := a.evaluate(s, channels...)
	return curve{int(steps(&from)), points}, err
}

const (
	everyQ = "at every q"
	someQ  = "at some q"
	noQ    = "at no q"
)

// extent says for which q a statement holds.
func (c curve) extent(holds func(values) bool) string {
	var runs []string
	q := func(i int) float64 { return float64(c.from+i) / perUnit }
	start := 0
	for i, v := range c.points {
		switch last := len(c.points) - 1; {
		case !holds(v):
			start = i + 1
		case start == 0 && i == last:
			return everyQ
		case i == last || !holds(c.points[i+1]):
			runs = append(runs, fmt.Sprintf("%v–%v", q(start), q(i)))
		}
	}
	if runs == nil {
		return noQ
	}
	return "q " + strings.Join(runs, ", ")
}

// below is true only beyond rounding error.
func below(x, y compute.Real) bool { return x.Cmp(y) < 0 && !x.Near(y) }

func (v values) ahbTightest() bool  { return below(v.ahb, v.discrepancy) && below(v.ahb, v.symmetric) }
func (v values) olderTighter() bool { return below(v.discrepancy, v.ahb) && below(v.symmetric, v.ahb) }
func (v values) olderEqual() bool   { return v.discrepancy.Near(v.symmetric) }
func (v values) olderDiffer() bool  { return !v.olderEqual() }

func (v values) boundsHold() bool {
	return !slices.ContainsFunc([]compute.Real{v.ahb, v.discrepancy, v.symmetric},
		func(bound compute.Real) bool { return below(bound, v.exact) })
}

// figures draws two figures, and checks that in each no bound lies below the exact value.
func (a *audit) figures(first int, more func(label string, c curve)) ([2]curve, error) {
	var curves [2]curve
	for i := range curves {
		c, err := a.figure(first + i)
		if err != nil {
			return curves, err
		}
		label := fmt.Sprintf("Fig. %d: ", first+i)
		a.same(label+"bounds ≥ exact value", everyQ, c.extent(values.boundsHold))
		more(label, c)
		curves[i] = c
	}
	return curves, nil
}

func (a *audit) example4() error {
	a.where = "Example 4"
	_, err := a.figures(1, func(label string, c curve) {
		a.same(label+"AHB bound is tightest", everyQ, c.extent(values.ahbTightest))
		// The paper says that they differ, and does not say where.
		differ, note := c.extent(values.olderDiffer), ""
		if differ != everyQ {
			note = "in part: equal at the other q"
		}
		a.add(label+"older bounds differ", someQ, differ, differ != noQ, note)
	})
	return err
}

func (a *audit) example5() error {
	a.where = "Example 5"
	curves, err := a.figures(3, func(label string, c curve) {
		a.same(label+"older bounds coincide", everyQ, c.extent(values.olderEqual))
	})
	if err != nil {
		return err
	}
	good, bad := curves[0], curves[1]
	a.tighter("tighter at p 0.1, q 0.11", "AHB", good.points[11*perUnit/100-good.from], good.extent(values.ahbTightest))
	a.tighter("tighter at p 0.4, q 0.45", "older bounds", bad.points[45*perUnit/100-bad.from], bad.extent(values.olderTighter))
	return nil
}

func (a *audit) tighter(what, printed string, v values, extent string) {
	winner := "neither"
	switch {
	case v.ahbTightest():
		winner = "AHB"
	case v.olderTighter():
		winner = "older bounds"
	}
	note := fmt.Sprintf("AHB %s, older %s; holds %s", v.ahb.Text(4), v.discrepancy.Text(4), extent)
	a.add(what, printed, winner, winner == printed, note)
}
