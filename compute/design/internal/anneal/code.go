// Package anneal lowers the energy of a code, by moving its words, its orbits or its columns.
package anneal

import (
	"cmp"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// Code is words that obey the rules, in a field.
type Code struct {
	Words []uint64
	Total float64 // the energy

	t      *task.Task
	rules  *rule.Rules
	field  energy.Field
	effort energy.Effort
	kept   int     // the first words, which never move
	next   int     // the word that moved last
	peak   float64 // the greatest Total since it was last added up, which sets its rounding error
}

// New makes a code of the kept words in an empty field. It is to have about size words.
func New(t *task.Task, rules *rule.Rules, field energy.Field, kept []uint64, size int) *Code {
	c := &Code{t: t, rules: rules, field: field, effort: field.Effort(size), kept: len(kept)}
	c.Load(kept)
	return c
}

// Load replaces the words by others that obey the rules, and begin with those that are kept.
// If the task is stopped, the code may be left with its words and no field: it can then only be read.
func (c *Code) Load(words []uint64) {
	words = slices.Clone(words)
	c.field.Clear()
	c.Words, c.Total, c.peak = c.Words[:0], 0, 0
	for i, x := range words {
		if i%64 == 63 && c.t.Stopped() {
			c.Words, c.Total = words, energy.NoLimit
			return
		}
		c.push(x)
	}
}

func (c *Code) cost(x uint64, others []uint64, limit float32) float32 {
	c.t.Spent += c.effort.Cost
	return c.field.Cost(x, others, limit)
}

func (c *Code) push(x uint64) {
	c.Total += float64(c.cost(x, c.Words, energy.NoLimit))
	c.field.Add(x)
	c.Words, c.peak = append(c.Words, x), max(c.peak, c.Total)
	c.t.Spent += c.effort.Move / 3
}

// toEnd moves word i to the end, and returns it with the others.
func (c *Code) toEnd(i int) (x uint64, others []uint64) {
	last := len(c.Words) - 1
	c.Words[i], c.Words[last] = c.Words[last], c.Words[i]
	return c.Words[last], c.Words[:last]
}

func (c *Code) remove(word uint64) {
	x, others := c.toEnd(slices.Index(c.Words, word))
	c.field.Remove(x)
	c.Words = others
	c.Total -= float64(c.cost(x, others, energy.NoLimit))
	c.t.Spent += c.effort.Move * 2 / 3
}

// resum adds the energy up afresh once it has fallen so far that rounding would show.
func (c *Code) resum() {
	if c.Total < c.peak/100 {
		c.Load(c.Words)
	}
}

// Fit drops or adds words until there are size, and reports whether it got there. It may spend about work on choosing.
func (c *Code) Fit(size int, work task.Work) bool {
	if len(c.Words) > size {
		c.dropTo(size, work)
	}
	tries := int(min(work/float64(max(size-len(c.Words), 1))/(c.effort.Cost+15), 4096))
	for len(c.Words) < size && !c.t.Stopped() {
		x, found := c.vacancy(max(tries, 4))
		if !found {
			break
		}
		c.push(x)
	}
	return len(c.Words) == size
}

// dropTo removes the word that costs most, one at a time. Costs only fall, so few of them need a second look.
func (c *Code) dropTo(size int, work task.Work) {
	type priced struct {
		word uint64
		cost float32
	}
	price := func(i int) priced {
		x, others := c.toEnd(i)
		c.field.Lift(x)
		defer c.field.Settle(x, x)
		c.t.Spent += c.effort.Lift + 0.2*float64(len(others))
		return priced{x, c.cost(x, others, energy.NoLimit)}
	}
	byCost := func(a, b priced) int { return cmp.Compare(a.cost, b.cost) }
	var queue []priced
	for i := len(c.Words) - 1; i >= c.kept && !c.t.Stopped(); i-- {
		queue = append(queue, price(i))
	}
	task.Shuffle(c.t, queue)
	slices.SortStableFunc(queue, byCost)
	looks := int(work / float64(len(c.Words)-size) / (2*c.effort.Cost + c.effort.Lift))
	for looked := 0; len(c.Words) > size && !c.t.Stopped(); looked++ {
		top := price(slices.Index(c.Words, queue[len(queue)-1].word))
		queue = queue[:len(queue)-1]
		if at, _ := slices.BinarySearchFunc(queue, priced{cost: top.cost * 1.001}, byCost); at < len(queue) && looked <= max(looks, 2) {
			queue = slices.Insert(queue, at, top)
			continue
		}
		c.remove(top.word)
		looked = -1
	}
	c.resum()
}

// vacancy looks for a cheap word that may be added: among random words, and then near the best of them.
func (c *Code) vacancy(tries int) (best uint64, found bool) {
	least := float32(energy.NoLimit)
	try := func(x uint64) {
		if !c.rules.Allows(x) {
			return
		}
		if cost := c.cost(x, c.Words, least); cost < least && c.rules.Admits(c.t, x, c.Words) {
			best, least, found = x, cost, true
		}
	}
	try(0)
	try(rule.Ones(c.rules.Length))
	for i := 0; i < tries || !found && i < 200; i++ {
		if c.t.Spent += 15; found && i > tries/2 {
			try(c.near(best, i))
		} else {
			try(c.far())
		}
	}
	if !found && c.rules.Count() <= 4*rule.MaxSize {
		for x := range c.rules.All() {
			if try(x); found || c.t.Stopped() {
				break
			}
		}
	}
	return best, found
}

// far draws a word anywhere. Half of the time it has the weight of a codeword, as the ends of the cube are small.
func (c *Code) far() uint64 {
	if len(c.Words) == 0 || c.t.Uint64()&1 == 0 {
		return c.rules.Random(c.t)
	}
	return c.rules.RandomOf(c.t, bits.OnesCount64(task.Pick(c.t, c.Words)))
}

// near draws a word close to x. Over the turns, every other one flips each position in its order.
func (c *Code) near(x uint64, turn int) uint64 {
	n, r := uint64(c.rules.Length), c.t.Uint64()
	position := func() uint64 {
		r = bits.RotateLeft64(r, 12)
		return 1 << ((r & 0xfff) * n >> 12)
	}
	if turn%2 == 0 && c.rules.Lightest < c.rules.Heaviest {
		return x ^ 1<<(uint32(turn/2)%uint32(n))
	}
	a, b := position(), position()
	if (x&a == 0) == (x&b == 0) { // a one that moves is the likelier gain
		b = position()
	}
	if r&0x7000 == 0 {
		return x ^ a ^ b ^ position()
	}
	return x ^ (a | b)
}
