package anneal

import (
	"math"
	"slices"

	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/task"
)

// Schedule is how a code is cooled. A temperature is a share of the energy of a word in the best code so far.
type Schedule struct {
	Hot, Cold float64
	Work      task.Work
}

// run calls step with a falling temperature, and with 0 for the last part of the work.
func (s Schedule) run(t *task.Task, step func(temperature float64)) {
	const quench = 0.93
	for start := t.Spent; t.Before(start + s.Work); {
		temperature := 0.0
		if done := (t.Spent - start) / s.Work; done < quench {
			temperature = s.Hot * math.Pow(s.Cold/s.Hot, done/quench)
		}
		for end := t.Spent + min(s.Work/200, task.Millisecond); t.Spent < end; {
			step(temperature)
		}
	}
}

// record keeps the best words that a code has had.
type record struct {
	words []uint64
	total float64
}

// note takes the code's words if they are better. It is enough to call it before a move that raises the energy.
func (r *record) note(c *Code) {
	if c.Total < r.total*(1-1e-7) {
		r.words, r.total = append(r.words[:0], c.Words...), c.Total
	}
}

// Anneal moves single words, and leaves the best code that it met.
func (c *Code) Anneal(s Schedule) {
	if len(c.Words) == c.kept {
		return
	}
	best, next := record{slices.Clone(c.Words), c.Total}, c.kept
	s.run(c.t, func(temperature float64) {
		if next++; next >= len(c.Words) {
			next = c.kept
		}
		if !c.t.Stopped() {
			c.move(next, temperature*min(best.total, c.Total)/float64(len(c.Words)), &best)
		}
		c.t.Spent += 30
	})
	if best.total < c.Total {
		c.Load(best.words)
	}
}

// move lifts word i, and lets it walk among the others by the rule of Metropolis.
func (c *Code) move(i int, temperature float64, best *record) {
	lifted, others := c.toEnd(i)
	c.field.Lift(lifted)
	before := c.cost(lifted, others, energy.NoLimit)
	x, cost, first := lifted, before, 2*c.t.IntN(c.rules.Length)
	for turn := range min(2*c.rules.Length, 48) {
		next := c.near(x, first+turn)
		if turn%8 == 7 {
			next = c.far()
		}
		if c.t.Spent += 15; next == x || !c.rules.Allows(next) {
			continue
		}
		limit := cost + float32(temperature*c.t.ExpFloat64())
		if price := c.cost(next, others, limit); price <= limit && c.rules.Admits(c.t, next, others) {
			x, cost = next, price
		}
	}
	c.field.Settle(lifted, x)
	if c.t.Spent += c.effort.Lift; x != lifted {
		if cost > before {
			best.note(c)
		}
		c.Words[len(others)] = x
		c.Total += float64(cost) - float64(before)
		c.peak = max(c.peak, c.Total)
		c.t.Spent += c.effort.Move
		c.resum()
	}
}
