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
		for end := t.Spent + min(s.Work/200, task.Millisecond); t.Before(end); {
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
	best := record{slices.Clone(c.Words), c.Total}
	s.run(c.t, func(temperature float64) { c.move(temperature, &best) })
	if best.total < c.Total {
		c.Load(best.words)
	}
}

// Drift moves single words at one temperature, and leaves them as they are then.
func (c *Code) Drift(temperature float64, work task.Work) {
	for end := c.t.Spent + work; c.t.Before(end) && len(c.Words) > c.kept; {
		c.move(temperature, &record{total: c.Total})
	}
}

// Freezing anneals for a while at the temperature where one word in twenty moves uphill, and returns it. That is
// about where a code sets, whatever its size and channel, and so where an annealing should spend its time.
// It reads too low until the words have had some twenty turns each, so it may take that long, within the work.
func (c *Code) Freezing(guess float64, work task.Work) float64 {
	const rate, coldest, hottest = 0.05, 1e-3, 0.5
	best, log := record{total: c.Total}, math.Log(guess)
	for step, end := 0.0, c.t.Spent+work; c.t.Before(end) && len(c.Words) > c.kept && step < max(3000, 20*float64(len(c.Words))); step++ {
		gain := max(20/(100+step), 0.01)
		if log += gain * rate; c.move(math.Exp(log), &best) {
			log -= gain
		}
		log = min(max(log, math.Log(coldest)), math.Log(hottest))
	}
	return math.Exp(log)
}

// move lifts the next word, and lets it walk among the others by the rule of Metropolis.
func (c *Code) move(temperature float64, best *record) (uphill bool) {
	temperature *= min(best.total, c.Total) / float64(len(c.Words))
	if c.next++; c.next < c.kept || c.next >= len(c.Words) {
		c.next = c.kept
	}
	lifted, others := c.toEnd(c.next)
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
		limit := cost + c.t.Slack(temperature)
		if price := c.cost(next, others, limit); price <= limit && c.rules.Admits(c.t, next, others) {
			x, cost = next, price
		}
	}
	c.field.Settle(lifted, x)
	if c.t.Spent += 30 + c.effort.Lift; x != lifted {
		if cost > before {
			best.note(c)
		}
		c.Words[len(others)] = x
		c.Total += float64(cost) - float64(before)
		c.peak = max(c.peak, c.Total)
		c.t.Spent += c.effort.Move
		c.resum()
	}
	return cost > before*1.0001
}
