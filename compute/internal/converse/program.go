package converse

import (
	"context"
	"math"

	"bacx/compute/internal/work"
)

// program is the dual as a solver sees it, in units of the scale:
//
//	maximise λ − Σ t_i − Σ room_j·max(λ − c_j(t), 0)   over t ≥ 0 and λ ≤ 1.
//
// Only the shells whose kink, mass/slope, lies between the least price and 1 are kept as such.
// The rest are constant or linear wherever the optimum can be.
type program struct {
	prices int
	rows   []row // the sent weights that can bind, lightest first
}

type row struct {
	room, constant float64
	first          int       // the least received weight that it depends on
	linear         []float64 // by received weight, from first
	kinks          []kink
}

// kink is the term min(mass, slope·t_i) of a cost, with i counted from the row's first.
type kink struct {
	i           int
	mass, slope float64
}

const (
	leastPrice = 1e-10 // every price gets this much on top of the solver's
	leastTerm  = 1e-11
)

// kinksInPair bounds the work: past it, a pair of weights has its neighbouring kinks merged. That takes a long code
// and a very noisy channel, and costs a little tightness.
func kinksInPair(n int) int { return max(1500/n, 4) }

func (f frame) program(ctx context.Context) (program, error) {
	rows := make([]row, f.heaviest-f.lightest+1)
	if err := work.Each(ctx, len(rows), func(_, k int) { rows[k] = f.row(f.lightest + k) }); err != nil {
		return program{}, err
	}
	p := program{prices: f.n + 1}
	for _, r := range rows {
		if r.room >= leastTerm && r.constant < 1 {
			p.rows = append(p.rows, r)
		}
	}
	return p, nil
}

func (f frame) row(j int) row {
	r := row{room: f.room(j), first: f.n + 1}
	if r.room < leastTerm {
		return r
	}
	last, linear, kinks := -1, make([]float64, f.n+1), make([][]kink, f.n+1)
	lowest := math.Log(leastPrice)
	f.shells(j, math.Log(leastTerm), func(i int, mass, slope float64) bool {
		mass = min(mass, math.Ln2) // no cost needs to be more than 1
		switch {
		case mass-slope <= lowest:
			r.constant += math.Exp(mass)
			return r.constant < 1
		case mass >= slope:
			linear[i] += math.Exp(slope)
		default:
			kinks[i] = append(kinks[i], kink{i, math.Exp(mass), math.Exp(slope)})
		}
		r.first, last = min(r.first, i), max(last, i)
		return true
	})
	if last < 0 {
		r.first = 0
		return r
	}
	r.linear = linear[r.first : last+1]
	for _, list := range kinks {
		group := (len(list)-1)/kinksInPair(f.n) + 1
		for k, next := range list {
			if k%group == 0 {
				r.kinks = append(r.kinks, kink{i: next.i - r.first})
			}
			merged := &r.kinks[len(r.kinks)-1]
			merged.mass += next.mass
			merged.slope += next.slope
		}
	}
	return r
}
