package decode

import (
	"context"
	"math"

	"bacx/compute/internal/simd"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// A cube decides all 2^n received words, by choosing their bits from the left. After k bits, only the leaders of each
// class of level k can still be called, so the work for each received word grows with log M and not with M.
// It is for one goroutine.
type cube[T number] struct {
	*problem
	trellis
	ctx     context.Context
	chances [][2][2]T
	merits  [][2][2]T // what a bit does to a class's merit: its chance, or for Within a half for each flip
	least   T         // for Within, the merit at its radius
	one     T
	levels  []level[T]
	weighs  bool           // whether the scores are carried
	floats  *cube[float64] // the cube itself, or nil if its numbers are wide

	fixed, prefix int // a task is the received words whose first `fixed` bits are those of prefix
}

// level is the state of each class after some bits. One more entry, all 0, stands for a missing class.
type level[T number] struct {
	standings []standing[T]
	scores    []score[T]
}

type standing[T number] struct {
	merit   T     // of the leaders
	leaders int32 // how many words tie for the lead
	leading uint8 // bit b is set if the part with bit b has leaders
}

// score is the score of one leader, and the sum for all the other words of its class. Apart, they cannot cancel.
type score[T number] struct{ top, rest T }

func newCube[T number](ctx context.Context, p *problem, t trellis, weighs bool) *cube[T] {
	c := &cube[T]{problem: p, trellis: t, ctx: ctx, chances: narrowChances[T](p), one: narrow[T](wide.One),
		weighs: weighs || p.Rule == Posterior, fixed: p.taskBits()}
	c.merits = c.chances
	c.floats, _ = any(c).(*cube[float64])
	if p.Rule == Within {
		half := scale(c.one, 0.5)
		c.merits, c.least = make([][2][2]T, p.n), scale(c.one, math.Ldexp(1, -p.Radius))
		for i := range c.merits {
			c.merits[i] = [2][2]T{{c.one, half}, {half, c.one}}
		}
	}
	c.levels = make([]level[T], p.n+1)
	for k := range c.levels {
		c.levels[k].standings = make([]standing[T], t.size(k)+1)
		if c.weighs {
			c.levels[k].scores = make([]score[T], t.size(k)+1)
		}
	}
	for class, x := range t.words {
		share := narrow[T](p.share[x])
		c.levels[0].standings[class] = standing[T]{merit: share, leaders: 1}
		if p.Rule == Within {
			c.levels[0].standings[class].merit = c.one
		}
		if c.weighs {
			c.levels[0].scores[class].top = share
		}
	}
	return c
}

// taskBits is the number of leading bits that tell the tasks apart.
func (p *problem) taskBits() int { return min(max(p.n-13, 0), 6) }

// branches gives the received bits to try at position k, from first to last. There are none after a cancellation.
func (c *cube[T]) branches(k int) (first, last int) {
	switch {
	case k < c.fixed:
		return c.prefix >> k & 1, c.prefix >> k & 1
	case c.n-k == 10 && c.ctx.Err() != nil:
		return 0, -1
	}
	return 0, 1
}

// receive fills level k+1, given that bit b is received at position k. It reports whether any word can still be called.
func (c *cube[T]) receive(k, b int) bool {
	if c.floats != nil {
		return receiveFloats(c.floats, k, b)
	}
	parts, from := c.steps[k].parts, c.levels[k].standings
	to := c.levels[k+1].standings[:len(parts)]
	ifZero, ifOne := c.merits[k][0][b], c.merits[k][1][b]
	var best, zero T
	for j, part := range parts {
		u, v := &from[part[0]], &from[part[1]]
		first, second := mul(u.merit, ifZero), mul(v.merit, ifOne)
		merit := larger(first, second)
		var firstLeads, secondLeads int32
		if !less(first, scale(merit, tied)) {
			firstLeads = 1
		}
		if !less(second, scale(merit, tied)) {
			secondLeads = 1
		}
		to[j] = standing[T]{merit, firstLeads*u.leaders + secondLeads*v.leaders, uint8(firstLeads + 2*secondLeads)}
		best = larger(best, merit)
	}
	if c.weighs {
		c.weigh(k, b)
	}
	return less(zero, best) && !less(best, c.least)
}

// receiveFloats is receive and weigh without branches, and with the numbers in registers.
func receiveFloats(c *cube[float64], k, b int) bool {
	parts, from := c.steps[k].parts, c.levels[k].standings
	to := c.levels[k+1].standings[:len(parts)]
	ifZero, ifOne := c.merits[k][0][b], c.merits[k][1][b]
	var best uint64
	for j, part := range parts {
		u, v := &from[part[0]], &from[part[1]]
		merit, first, second := simd.Leads(u.merit*ifZero, v.merit*ifOne)
		to[j] = standing[float64]{merit, int32(first)&u.leaders + int32(second)&v.leaders, uint8(first&1 | second&2)}
		best = max(best, math.Float64bits(merit))
	}
	if c.weighs {
		before, after := c.levels[k].scores, c.levels[k+1].scores[:len(parts)]
		chance := [2]float64{c.chances[k][0][b], c.chances[k][1][b]}
		for j := range parts {
			lead := to[j].leading >> 1 & 1
			u, v := &before[parts[j][lead]], &before[parts[j][lead^1]]
			after[j] = score[float64]{u.top * chance[lead], u.rest*chance[lead] + (v.top+v.rest)*chance[lead^1]}
		}
	}
	return best > 0 && math.Float64frombits(best) >= c.least
}

func (c *cube[T]) weigh(k, b int) {
	parts, from := c.steps[k].parts, c.levels[k].scores
	to, standings := c.levels[k+1].scores[:len(parts)], c.levels[k+1].standings[:len(parts)]
	chance := [2]T{c.chances[k][0][b], c.chances[k][1][b]}
	for j := range parts {
		lead := standings[j].leading >> 1 & 1
		u, v := &from[parts[j][lead]], &from[parts[j][lead^1]]
		to[j] = score[T]{mul(u.top, chance[lead]), add(mul(u.rest, chance[lead]), mul(add(v.top, v.rest), chance[lead^1]))}
	}
}

// call is the part of the call that each leader gets once all bits are received, or 0 for a rejection.
// It relies on receive to have found a word that can be called.
func (c *cube[T]) call() float64 {
	last := &c.levels[c.n]
	switch leaders := last.standings[0].leaders; {
	case c.Rule == Likeliest:
		return 1 / float64(leaders)
	case leaders > 1, c.Rule == Posterior && !passes(c.bar, last.scores[0].top, last.scores[0].rest):
		return 0
	}
	return 1
}

// inOrder runs tasks on all cores, each core with a state of its own, and then gathers from the state in the order of
// the tasks. So sums round the same way on any number of cores.
func inOrder[S any](ctx context.Context, tasks int, newState func() *S, run, gather func(state *S, task int)) error {
	states := make([]*S, work.Workers())
	turns := make([]chan struct{}, tasks+1)
	for i := range turns {
		turns[i] = make(chan struct{})
	}
	close(turns[0])
	return work.Each(ctx, tasks, func(worker, task int) {
		defer close(turns[task+1])
		if states[worker] == nil {
			states[worker] = newState()
		}
		run(states[worker], task)
		<-turns[task]
		gather(states[worker], task)
	})
}
