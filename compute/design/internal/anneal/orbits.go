package anneal

import (
	"slices"

	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// orbits is a code that is a union of orbits. One word prices its whole orbit, which divides the work by its size.
type orbits struct {
	*Code
	action *group.Action
	pairs  *energy.Pairs // for the words of one orbit among themselves
	short  []uint64      // words with short orbits
	chosen [][]uint64
	trial  []uint64
}

// AnnealOrbits replaces the words of a code that keeps none by a union of orbits, of about that size.
// The sizes of the orbits are drawn first, and stay.
func (c *Code) AnnealOrbits(g *group.Group, pairs *energy.Pairs, size int, s Schedule) {
	c.Load(nil)
	o := &orbits{Code: c, action: g.Action(c.t), pairs: pairs, short: []uint64{0, rule.Ones(c.rules.Length)}}
	o.populate(size)
	if len(o.chosen) == 0 {
		return
	}
	best := record{slices.Clone(c.Words), c.Total}
	s.run(c.t, func(temperature float64) {
		o.move(c.t.IntN(len(o.chosen)), temperature*best.total/float64(len(c.Words)))
		c.resum()
		best.note(c)
	})
	c.Load(best.words)
}

// price is the cost of each word in the orbit of x, which it leaves in trial. It fails past limit, or against a rule.
func (o *orbits) price(x uint64, limit float32) (cost float32, fine bool) {
	if o.t.Spent += 15; !o.rules.Allows(x) {
		return 0, false
	}
	if cost = o.cost(x, o.Words, limit); cost > limit {
		return 0, false
	}
	if o.trial = o.action.Orbit(o.trial[:0], x, o.rules.Clash); len(o.trial) == 0 {
		return 0, false
	}
	cost += o.pairs.Cost(x, o.trial[1:], energy.NoLimit) / 2
	return cost, cost <= limit && o.rules.Admits(o.t, x, o.Words)
}

// populate takes a few short orbits, then full ones while they fit, and then short ones again.
func (o *orbits) populate(size int) {
	order := o.action.Order()
	for range 64 {
		x := o.action.Symmetrise(o.t, o.rules.RandomOf(o.t, o.rules.Lightest+o.t.IntN(o.rules.Heaviest-o.rules.Lightest+1)))
		if o.t.Chance(0.3) {
			x = o.action.Symmetrise(o.t, x)
		}
		o.short = append(o.short, x)
	}
	for _, end := range o.short[:2] {
		if o.t.Chance(0.6) {
			o.take(1, order, func() uint64 { return end })
		}
	}
	for range o.t.Early(8, 0.5) {
		o.take(1, min(order-1, size-len(o.Words)), o.anyShort)
	}
	spare := 0 // a few words too many are dropped later
	if o.t.Chance(0.5) {
		spare = min(order/2, size/12)
	}
	for found := true; found && len(o.Words)+order <= size+spare; {
		found = o.take(order, order, o.far)
	}
	for found := true; found && len(o.Words) < size; {
		found = o.take(1, size-len(o.Words), o.anyShort)
	}
}

func (o *orbits) anyShort() uint64 {
	if o.t.Chance(0.5) {
		return task.Pick(o.t, o.short)
	}
	return o.action.Symmetrise(o.t, o.far())
}

// take adds the cheapest of some orbits that it draws, with a size from least to most.
func (o *orbits) take(least, most int, draw func() uint64) bool {
	var best []uint64
	limit := float32(energy.NoLimit)
	for try := 0; (try < 24 || best == nil && try < 100) && !o.t.Stopped(); try++ {
		if cost, fine := o.price(draw(), limit); fine && least <= len(o.trial) && len(o.trial) <= most {
			best, limit = append(best[:0], o.trial...), cost
		}
	}
	for _, x := range best {
		o.push(x)
	}
	if best != nil {
		o.chosen = append(o.chosen, best)
	}
	return best != nil
}

// move takes orbit i out, and lets it walk among the orbits of its size.
func (o *orbits) move(i int, temperature float64) {
	orbit := o.chosen[i]
	for _, x := range orbit {
		o.remove(x)
	}
	cost, _ := o.price(orbit[0], energy.NoLimit)
	// Taking an orbit out and putting it back is dear, so the walk is as long as that is.
	turns := 2*o.rules.Length + int(float64(len(orbit))*(o.effort.Move+2*o.effort.Cost)/(o.effort.Cost+15))
	for turn := range min(turns, 400) {
		var next uint64
		switch {
		case len(orbit) < o.action.Order():
			next = o.anyShort()
		case turn%4 == 3:
			next = o.far()
		default:
			next = o.near(orbit[0], turn)
		}
		if price, fine := o.price(next, cost+o.t.Slack(temperature)); fine && len(o.trial) == len(orbit) {
			cost = price
			copy(orbit, o.trial)
		}
	}
	for _, x := range orbit {
		o.push(x)
	}
}
