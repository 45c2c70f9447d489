package converse

import (
	"context"
	"math"
	"slices"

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
	leastPrice = 1e-10   // every price gets this much on top of the solver's
	maxKinks   = 1 << 20 // about 150 MB; it takes a length of several hundred and a very noisy channel to pass it
)

// leastTerm is the least mass, slope or room that the solver is shown. The proof counts the rest all the same.
func (p *Problem) leastTerm() float64 {
	return min(max(math.Pow(float64(p.n)/32, 4)*1e-11, 1e-11), 1e-8)
}

func (f frame) program(ctx context.Context) (program, error) {
	rows := make([]row, f.heaviest-f.lightest+1)
	if err := work.Each(ctx, len(rows), func(_, k int) { rows[k] = f.row(f.lightest + k) }); err != nil {
		return program{}, err
	}
	p := program{prices: f.n + 1}
	for _, r := range rows {
		if r.room >= f.leastTerm() && r.constant < 1 {
			p.rows = append(p.rows, r)
		}
	}
	return p, nil
}

func (f frame) row(j int) row {
	r := row{room: f.room(j), first: f.n + 1}
	if r.room < f.leastTerm() {
		return r
	}
	last, linear := -1, make([]float64, f.n+1)
	lowest := math.Log(leastPrice)
	f.shells(j, math.Log(f.leastTerm()), func(i int, mass, slope float64) bool {
		mass = min(mass, math.Ln2) // no cost needs to be more than 1
		switch {
		case mass-slope <= lowest:
			r.constant += math.Exp(mass)
			return r.constant < 1
		case mass >= slope:
			linear[i] += math.Exp(slope)
		default:
			r.kinks = append(r.kinks, kink{i, math.Exp(mass), math.Exp(slope)})
		}
		r.first, last = min(r.first, i), max(last, i)
		return true
	})
	if last < 0 || r.constant >= 1 {
		return row{room: r.room, constant: r.constant}
	}
	r.linear = slices.Clone(linear[r.first : last+1])
	if most := maxKinks / (f.heaviest - f.lightest + 1); len(r.kinks) > most {
		spacing := f.up.Stays + f.down.Stays - f.up.Does - f.down.Does // of the kinks on one price
		if step := math.Exp2(math.Ceil(math.Log2(spacing * float64(len(r.kinks)) / float64(most)))); step < -lowest/2 {
			r.kinks = onGrid(r.kinks, step)
		}
	}
	for k := range r.kinks {
		r.kinks[k].i -= r.first
	}
	return r
}

// onGrid shares each kink between the two nearest nodes of a grid with that step in the logarithm of the price.
// The cost is then exact at the nodes, and a chord below it between them. Neighbouring prices have staggered grids.
func onGrid(kinks []kink, step float64) (snapped []kink) {
	places := map[[2]int]int{}
	add := func(i, node int, at, slope float64) {
		place, known := places[[2]int{i, node}]
		if !known {
			place, places[[2]int{i, node}], snapped = len(snapped), len(snapped), append(snapped, kink{i: i})
		}
		snapped[place].mass += slope * at
		snapped[place].slope += slope
	}
	for _, k := range kinks {
		at, offset := k.mass/k.slope, 8*math.Phi*float64(k.i)
		node := math.Floor((math.Log(at) - offset) / step)
		below, above := math.Exp(offset+node*step), math.Exp(offset+(node+1)*step)
		part := min(max((at-below)/(above-below), 1e-9), 1-1e-9)
		add(k.i, int(node), below, k.slope*(1-part))
		add(k.i, int(node)+1, above, k.slope*part)
	}
	return snapped
}
