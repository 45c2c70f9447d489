package converse

import "slices"

// factor builds the system for the present point.
func (s *solver) factor() {
	for k := range s.pairs {
		s.pairs[k].stiffness = s.pairs[k].dual / s.pairs[k].slack
	}
	diagonal := make([]float64, len(s.rows))
	for i := range s.curvature {
		s.curvature[i] = s.price[i].stiffness
	}
	for j, r := range s.rows {
		diagonal[j] = 1/s.cover[j].stiffness + 1/s.relief[j].stiffness
		copy(s.coupling[j], r.linear)
		for k, at := range r.kinks {
			ceiling, ramp := s.ceiling[j][k].stiffness, s.ramp[j][k].stiffness
			give := 1 / (ceiling + ramp)
			diagonal[j] += give
			s.coupling[j][at.i] += at.slope * ramp * give
			s.curvature[r.first+at.i] += at.slope * at.slope * ceiling * ramp * give
		}
	}
	scaled := make([]float64, s.prices)
	for j, r := range s.rows {
		for i, c := range s.coupling[j] {
			scaled[r.first+i] = c / s.curvature[r.first+i]
		}
		line := s.system[j]
		for k := range line {
			other := j + 1 - len(line) + k
			line[k] = 0
			if from, to := s.shared(j, other); from < to {
				line[k] = dot(scaled[from:to], s.coupling[other][from-s.rows[other].first:])
			}
		}
		line[len(line)-1] += diagonal[j]
	}
	s.system.factor()
	s.unit = slices.Repeat([]float64{1}, len(s.rows))
	s.system.solve(s.unit)
}

// direct finds the Newton step towards slack·dual = target·weight in every pair, corrected for the last step's own product.
func (s *solver) direct(target, correction float64) {
	for k := range s.pairs {
		p := &s.pairs[k]
		p.pull = (target*p.weight-correction*p.dSlack*p.dDual)/p.slack - p.dual
	}
	// A pair's dual after the step, if its slack stayed.
	reach := func(p *pair) float64 { return p.dual + p.pull }
	shares, prices := make([]float64, len(s.rows)), make([]float64, s.prices)
	for i := range prices {
		prices[i] = 1 - reach(&s.price[i])
	}
	left := 1 - reach(s.top)
	for j, r := range s.rows {
		cover, relief, own := &s.cover[j], &s.relief[j], prices[r.first:]
		left -= cover.dual
		shares[j] = cover.pull/cover.stiffness + (r.room-cover.dual-reach(relief))/relief.stiffness
		for i, slope := range r.linear {
			own[i] -= slope * cover.dual
		}
		for k, at := range r.kinks {
			ceiling, ramp := &s.ceiling[j][k], &s.ramp[j][k]
			drift := (cover.dual - reach(ceiling) - reach(ramp)) / (ceiling.stiffness + ramp.stiffness)
			shares[j] -= drift
			own[at.i] -= at.slope * (reach(ramp) + ramp.stiffness*drift)
		}
	}
	for i := range prices {
		prices[i] /= -s.curvature[i]
	}
	for j, r := range s.rows {
		shares[j] -= dot(s.coupling[j], prices[r.first:])
	}
	s.system.solve(shares)
	rise := (left - sum(shares)) / (sum(s.unit) + s.top.stiffness)
	s.top.move(-rise)
	for j, r := range s.rows {
		shares[j] += rise * s.unit[j]
		for i, c := range s.coupling[j] {
			prices[r.first+i] += c * shares[j] / s.curvature[r.first+i]
		}
	}
	for i, step := range prices {
		s.price[i].move(step)
	}
	for j, r := range s.rows {
		cover, relief, own := &s.cover[j], &s.relief[j], prices[r.first:]
		share := cover.dual + shares[j]
		relief.move((share + reach(relief) - r.room) / relief.stiffness)
		// The slack follows its definition, so that the prices stay feasible even where a pivot was lost.
		cover.dSlack, cover.dDual = relief.dSlack-rise+dot(r.linear, own), shares[j]
		for k, at := range r.kinks {
			ceiling, ramp, lift := &s.ceiling[j][k], &s.ramp[j][k], at.slope*own[at.i]
			m := (share - reach(ceiling) - reach(ramp) + ramp.stiffness*lift) / (ceiling.stiffness + ramp.stiffness)
			ceiling.move(-m)
			ramp.move(lift - m)
			cover.dSlack += m
		}
	}
}
