package compute

// fineness bounds rise + run of every fraction that γ is ever compared with.
const fineness = 4*MaxLength + 2

// slope is a fraction rise/run that stands in for γ. Every decision asks on which side of a fraction with small terms
// γ lies. A stand-in that lies on the same side of all of them turns those decisions into integer arithmetic.
type slope struct{ rise, run int }

// standIn descends the Stern–Brocot tree to the simplest fraction that compares with every fraction a/b, a + b ≤ limit,
// as the target does. compare gives the sign of target − s.
func standIn(limit int, compare func(s slope) int) slope {
	below, above := slope{0, 1}, slope{1, 0}
	for {
		between := slope{below.rise + above.rise, below.run + above.run}
		if between.rise+between.run > limit {
			return between
		}
		switch sign := compare(between); {
		case sign > 0:
			below = between
		case sign < 0:
			above = between
		default:
			return between
		}
	}
}

// coarse is the stand-in for words of length n. Channels that share it share all thresholds for such words.
func (g slope) coarse(n int) slope {
	return standIn(n, func(s slope) int { return g.cost(s.run, -s.rise) })
}

// cost is γu + v, times run.
func (g slope) cost(u, v int) int { return g.rise*u + g.run*v }

// threshold is ⌈(γu + v)/(γ + 1)⌉.
func (g slope) threshold(u, v int) int {
	cost, unit := g.cost(u, v), g.rise+g.run
	if cost > 0 {
		cost += unit - 1
	}
	return cost / unit
}
