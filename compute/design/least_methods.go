package design

import (
	"fmt"
	"math"
	"slices"

	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

const growth = 0.35 // the work of a round, as a part of all work before it

const maxFewWords = 24 // in a code whose columns are annealed

func (l *least) addMethods() {
	// A method that anneals is entered once for each field, and credit picks among them.
	both := func(share float64, plan func(field) job) {
		for f, part := range [fields]float64{pairs: 0.25, rough: 0.6, fine: 0.15} {
			l.add(share*part, func() job { return plan(l.within(field(f))) })
		}
	}
	both(1.5, l.fromScratch)
	both(3, l.reheat)
	if l.packer != nil {
		l.add(1.5, l.repack)
	}
	if l.Keep {
		return
	}
	if len(l.sources) > 0 {
		shelf := newShelf(l.sources, func(s *source) float64 {
			if l.From != nil && s == l.sources[0] {
				return -1
			}
			return s.Misfit(l.Length, l.Size)
		})
		l.add(2, func() job { return l.reshaped(shelf.next(l.own)) })
	}
	if l.Size >= 6 {
		both(2, l.orbits)
	}
	if l.Size >= 8 && !l.rules.OnWeights() {
		l.add(0.6, func() job { return l.linear })
	}
	if l.rules.Shiftable() {
		l.add(0.5, l.reflip)
		if l.cheap() {
			l.add(1.5, l.walkFlips)
		}
	}
	if l.Size <= maxFewWords {
		l.add(12/float64(l.Size), l.columns)
	}
}

func (l *least) fromScratch(f field) job {
	thermometer := l.thermometer(f)
	reading := thermometer.nextReading()
	return func(w *worker, work task.Work) []*candidate {
		code := l.code(w, f)
		if !code.Fit(l.Size, work/8) {
			return nil
		}
		end := w.Spent + work*0.85
		*reading = code.Freezing(thermometer.heat(w.Task, 1, 1), work/2)
		hot := *reading * w.Between(0.9, 1.3*l.warmth())
		code.Anneal(anneal.Schedule{Hot: hot, Cold: min(hot/2, *reading*0.65), Work: end - w.Spent})
		return l.finish(w, &candidate{words: code.Words, origin: l.freshOrigin(), steps: []string{annealed}}, f, work/4)
	}
}

func (l *least) reheat(f field) job {
	parent := l.pick(l.own, 0.6, nil)
	if parent == nil {
		return nil
	}
	return func(w *worker, work task.Work) []*candidate {
		c := l.cooled(w, parent, f, 0.5, 1.3*l.warmth(), work)
		if c == parent {
			return nil
		}
		return l.finish(w, c, f, work/4)
	}
}

// fitted drops or adds words to reach the size.
func (l *least) fitted(w *worker, c *candidate, work task.Work) *candidate {
	if len(c.words) == l.Size {
		return c
	}
	f := rough
	if len(c.words) > 2*l.Size || w.Chance(0.3) {
		f = pairs
	}
	code, step := l.code(w, f), "words added"
	if len(c.words) > l.Size {
		step = "subcode"
	}
	code.Load(c.words)
	code.Fit(l.Size, work)
	return c.child(code.Words, step)
}

// shapeUp makes solutions of words that have the length, but may be too few or too many, or clash.
func (l *least) shapeUp(w *worker, c *candidate, work task.Work) []*candidate {
	c.words = l.rules.Join(w.Task, l.kept, c.words)
	fits := len(c.words) == l.Size
	c = l.flipped(w, c, work/4)
	c.uncut = c.words
	if c = l.fitted(w, c, work/4); !fits && w.Chance(0.5) {
		c = l.flipped(w, c, work/8)
	}
	return l.polish(w, c, work/2)
}

// reshaped draws several shapes if each can have its share of sweeps, since one source gives very unequal ones.
func (l *least) reshaped(s *source) job {
	return func(w *worker, work task.Work) (found []*candidate) {
		draws := 1
		if r := l.reaches[rough]; r != nil {
			draws += int(min(work/(20*r.Sweep(l.Size)), 4))
		}
		for range draws {
			c := &candidate{words: s.ToSize(w.Task, l.rules, l.Size), origin: s.name, source: s}
			if s.Length != l.Length || math.Abs(s.Bits-math.Log2(float64(len(c.words)))) > 1e-9 {
				c.steps = []string{"reshaped"}
			}
			found = append(found, l.shapeUp(w, c, work/float64(draws))...)
		}
		return found
	}
}

func (l *least) linear(w *worker, work task.Work) []*candidate {
	k := min(int(math.Ceil(math.Log2(float64(l.Size))-0.25*w.Float64())), l.Length)
	cost := make([]float64, l.Length+1) // of a codeword of each weight, with the ones of the others split at random
	for d := range cost {
		for u := range d + 1 {
			cost[d] += min(float64(l.pairs.PairValues[u][d-u]), 1e9*float64(l.Length+1-d)) * math.Ldexp(rule.Choose(d, u), -d)
		}
	}
	hot := w.Between(0.003, 0.05)
	words := anneal.Linear(w.Task, k, cost, anneal.Schedule{Hot: hot, Cold: hot / 4, Work: work * 0.7})
	return l.shapeUp(w, &candidate{words: words, origin: "a linear code"}, work/2)
}

// orbits tries a few groups briefly, or takes one that did well, and anneals the orbits of the best.
func (l *least) orbits(f field) job {
	var known *group.Group
	if parent := l.pick(l.own, 0.7, func(c *candidate) bool { return c.group != nil }); parent != nil && l.own.Chance(0.35) {
		known = parent.group
	}
	return func(w *worker, work task.Work) []*candidate {
		code, best, least := l.code(w, f), &candidate{}, math.Inf(1)
		try := func(g *group.Group, work task.Work) {
			hot := l.thermometer(f).heat(w.Task, 0.8, 1.6)
			code.AnnealOrbits(g, l.pairs, l.Size, anneal.Schedule{Hot: hot, Cold: hot / 2.5, Work: work})
			if code.Fit(l.Size, work/4) && code.Total < least {
				best, least = &candidate{words: slices.Clone(code.Words), origin: orbitsOf(g), group: g}, code.Total
			}
		}
		for end := w.Spent + work*0.5; w.Before(end); {
			g := known
			if g == nil {
				g = group.Random(w.Task, l.rules, int(w.Between(2, max(float64(l.Size)/6, 2))), min(l.Size, maxOrder))
			} else if w.Chance(0.3) {
				g = g.Subgroup(w.Task)
			}
			// Few orbits need little work.
			orbits := float64(l.Size) / float64(g.Order())
			try(g, min(work/3, work*orbits/100))
		}
		if best.group != nil {
			try(best.group, work/5)
		}
		return l.polish(w, best, work/5)
	}
}

func orbitsOf(g *group.Group) string {
	if g.Order() == 1 {
		return "single words"
	}
	return fmt.Sprintf("orbits of a group of order %d", g.Order())
}

// repack starts from another large code under the rules, where those leave little room to move.
func (l *least) repack() job {
	jobs, _ := l.packer.draw(l.own, 1)
	return func(w *worker, work task.Work) (found []*candidate) {
		for _, c := range jobs[0](w, work/2) {
			if len(c.words) >= l.Size && found == nil {
				c = c.child(c.words[:min(len(c.words), 2*l.Size)], "")
				c.line, c.source = nil, nil
				found = l.shapeUp(w, c, work/2)
			}
		}
		return found
	}
}

// columns anneals the kinds of the columns on the pair energy, and then on the measure itself if that is quick.
func (l *least) columns() job {
	parent := l.pick(l.own, 0.6, nil)
	if parent == nil {
		return nil
	}
	return func(w *worker, work task.Work) []*candidate {
		c := parent.child(parent.words, "column kinds")
		direct := l.judgeCost < work/50
		if !direct || w.Chance(0.5) {
			hot, level := w.Between(0.01, 0.3), func(words []uint64) float64 { return math.Log(l.pairs.Total(w.Task, words)) }
			words := anneal.Columns(w.Task, l.rules, l.plainFor(w, parent), level, anneal.Schedule{Hot: hot, Cold: hot / 30, Work: work / 2})
			c = &candidate{words: words, origin: "column kinds"}
		}
		if !direct {
			return l.polish(w, c, work/2)
		}
		level := func(words []uint64) float64 {
			if trial := (&candidate{words: words}); l.rate(w.Task, trial) {
				return trial.rank * math.Ln10
			}
			return math.Inf(1)
		}
		c.words = anneal.Columns(w.Task, l.rules, c.words, level, anneal.Schedule{Hot: 0.01, Cold: 0.001, Work: work * 0.7})
		return l.rated(w, c)
	}
}

// plainFor is a start for an annealing that will forget it: random words, unless the rules make those hard to find.
func (l *least) plainFor(w *worker, parent *candidate) []uint64 {
	if code := l.code(w, pairs); code.Fit(l.Size, 0) {
		return code.Words
	}
	return parent.words
}
