package converse

import (
	"context"
	"math"

	"bacx/compute/internal/work"
)

// pair is an inequality's slack and its multiplier, with the step that is proposed for each.
type pair struct {
	slack, dual   float64
	dSlack, dDual float64
	weight        float64 // on the central path
	stiffness     float64 // dual/slack
	pull          float64 // the step in dual if the slack stayed
}

func (p *pair) move(dSlack float64) { p.dSlack, p.dDual = dSlack, p.pull-p.stiffness*dSlack }

// solver is Mehrotra's primal–dual interior-point method. Each kink has a variable m, below both its mass and
// slope·t. Those are eliminated by hand, and then the prices, which leaves a banded system in the weights' shares.
type solver struct {
	program
	pairs   []pair // all of the following
	top     *pair  // λ ≤ 1
	price   []pair // t_i ≥ 0
	cover   []pair // c_j + w_j ≥ λ, whose multiplier is the weight's share of the code
	relief  []pair // w_j ≥ 0, whose multiplier is the room that it has left
	ceiling [][]pair
	ramp    [][]pair // with ceiling, by row and kink: m ≤ slope·t and m ≤ mass

	coupling  [][]float64 // by row, like linear: how a cost follows a price
	curvature []float64   // by price
	system    skyline
	unit      []float64 // the system's solution for a right side of ones
}

func newSolver(p program) *solver {
	count := 1 + p.prices + 2*len(p.rows)
	for _, r := range p.rows {
		count += 2 * len(r.kinks)
	}
	s := &solver{program: p, pairs: make([]pair, count), curvature: make([]float64, p.prices)}
	rest := s.pairs
	take := func(n int) (part []pair) {
		part, rest = rest[:n], rest[n:]
		return part
	}
	s.top, s.price, s.cover, s.relief = &take(1)[0], take(p.prices), take(len(p.rows)), take(len(p.rows))
	for _, r := range p.rows {
		s.ceiling, s.ramp = append(s.ceiling, take(len(r.kinks))), append(s.ramp, take(len(r.kinks)))
		s.coupling = append(s.coupling, make([]float64, len(r.linear)))
	}
	s.start()
	s.system = newSkyline(len(p.rows), func(j, k int) bool { from, to := s.shared(j, k); return from < to })
	return s
}

// kinkWeight keeps a row's many kinks from swamping the few pairs that matter.
func (r *row) kinkWeight() float64 { return 1 / math.Sqrt(float64(len(r.kinks))) }

// start finds a point that is feasible on both sides, with every slack·dual near the pair's weight.
func (s *solver) start() {
	rows := float64(len(s.rows) + 1)
	*s.top = pair{slack: 4 * rows, dual: 1, weight: 1}
	load := make([]float64, s.prices) // the weight of the kinks on each price
	for _, r := range s.rows {
		for _, at := range r.kinks {
			load[r.first+at.i] += r.kinkWeight()
		}
	}
	for i := range s.price {
		s.price[i] = pair{slack: 4*load[i] + 2, dual: 1, weight: 1}
	}
	for j, r := range s.rows {
		share, cost, price := min(r.room/2, 0.25/rows), r.constant, s.price[r.first:]
		for _, slope := range r.linear {
			share = min(share, 0.25/rows/slope)
		}
		for i, slope := range r.linear {
			cost += slope * price[i].slack
			price[i].dual -= slope * share
		}
		for k, at := range r.kinks {
			weight, height := r.kinkWeight(), at.slope*price[at.i].slack
			m, onRamp := min(at.mass, height)-2*weight/share, min(share/2, weight/height)
			s.ceiling[j][k] = pair{slack: at.mass - m, dual: share - onRamp, weight: weight}
			s.ramp[j][k] = pair{slack: height - m, dual: onRamp, weight: weight}
			cost += m
			price[at.i].dual -= at.slope * onRamp
		}
		surplus := cost - (1 - s.top.slack)
		relief := max(1/(r.room-share), 1/share-surplus)
		s.relief[j] = pair{slack: relief, dual: r.room - share, weight: 1}
		s.cover[j] = pair{slack: surplus + relief, dual: share, weight: 1}
		s.top.dual -= share
	}
}

// shared is the range of prices that two rows both depend on.
func (s *solver) shared(j, k int) (from, to int) {
	a, b := &s.rows[j], &s.rows[k]
	return max(a.first, b.first), min(a.first+len(a.linear), b.first+len(b.linear))
}

// lengths gives the longest steps, up to 1, that go only the given part of the way to a boundary.
func (s *solver) lengths(part float64) (slack, dual float64) {
	slack, dual = 1/part, 1/part
	for k := range s.pairs {
		p := &s.pairs[k]
		if p.slack+slack*p.dSlack < 0 {
			slack = -p.slack / p.dSlack
		}
		if p.dual+dual*p.dDual < 0 {
			dual = -p.dual / p.dDual
		}
	}
	return slack * part, dual * part
}

// gapAfter is the duality gap after steps of the given lengths.
func (s *solver) gapAfter(slack, dual float64) (gap float64) {
	for k := range s.pairs {
		p := &s.pairs[k]
		gap += (p.slack + slack*p.dSlack) * (p.dual + dual*p.dDual)
	}
	return gap
}

func (s *solver) objective() float64 {
	value := 1 - s.top.slack
	for i := range s.price {
		value -= s.price[i].slack
	}
	for j, r := range s.rows {
		value -= r.room * s.relief[j].slack
	}
	return value
}

// solve returns prices near the optimum. It gives up early on an optimum that turns out to be below worthwhile.
func (p program) solve(ctx context.Context, worthwhile float64) ([]float64, error) {
	const maxSteps, patience = 300, 12
	s, prices := newSolver(p), make([]float64, p.prices)
	tolerance := min(max(math.Pow(float64(len(s.pairs))/1e4, 3)*1e-7, 1e-8), 2e-3) // a large program's last digits cost seconds
	weight := 0.0
	for k := range s.pairs {
		weight += s.pairs[k].weight
	}
	best, stalled := math.Inf(-1), 0
	for range maxSteps {
		gap, value := s.gapAfter(0, 0), s.objective()
		if math.IsNaN(gap + value) {
			break
		}
		if stalled++; value > best {
			best, stalled = value, 0
			for i := range prices {
				prices[i] = s.price[i].slack + leastPrice
			}
		}
		if gap < max(tolerance*value, leastPrice) || value+gap < worthwhile || stalled > patience || ctx.Err() != nil {
			break
		}
		work.Report(ctx, min(max(math.Log(gap)/math.Log(tolerance/100), 0), 1)) // the gap falls about geometrically
		s.factor()
		s.direct(0, 0)
		progress := min(s.gapAfter(s.lengths(1))/gap, 1)
		s.direct(progress*progress*progress*gap/weight, 1)
		slack, dual := s.lengths(0.9)
		for k := range s.pairs {
			p := &s.pairs[k]
			p.slack += slack * p.dSlack
			p.dual += dual * p.dDual
		}
	}
	return prices, ctx.Err()
}
