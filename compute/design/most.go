package design

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/exhaust"
	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/packing"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

const (
	maxOrder     = 720      // of a group
	packingBytes = 64 << 20 // of a task that searches a graph
)

// most is the search for many words under the rules. It ends at the size that was asked for, if there is one.
type most struct {
	*search
	portfolio
	space *packing.Space
	goal  int
	proof string
}

func (s *search) newMost() *most {
	m := &most{search: s, goal: int(min(s.rules.Most().Size, MaxSize))}
	if s.Size > 0 {
		m.goal = s.Size
	}
	m.space = packing.NewSpace(s.own, s.rules, s.kept)
	m.add(5, func() job { return m.newGroups })
	m.add(2, m.sameGroup)
	m.add(2, m.subgroup)
	m.add(0.3, func() job { return m.greedy })
	if len(s.sources) > 0 {
		shelf := newShelf(s.sources, func(source *source) float64 { return source.Misfit(s.Length, m.goal) })
		m.add(1, func() job { return m.reshaped(shelf) })
	}
	if !s.rules.OnWeights() && !s.Keep {
		m.add(0.5, func() job { return m.linear })
	}
	return m
}

func (m *most) size() int { return len(m.pool[0].words) }

// ranked prefers more words. Among equals it draws, so that the pool holds several and moves among them.
func ranked(t *task.Task, c *candidate) *candidate {
	c.rank = t.Float64()/2 - float64(len(c.words))
	return c
}

func (m *most) run() error {
	opening := &candidate{words: m.rules.Join(m.own, m.kept, m.from), origin: "single words"}
	if m.From != nil {
		opening.origin = m.From.Name
	}
	if !m.rules.OnPairs() {
		opening = &candidate{words: m.rules.Join(m.own, m.kept, slices.Collect(m.rules.All())), origin: "every word that is allowed"}
	}
	m.offer(ranked(m.own, opening))
	walk, shown := exhaust.NewMost(m.own, m.rules, m.kept), opening
	if walk != nil {
		defer walk.Close()
	}
	for m.size() < m.goal && m.proof == "" && !m.over() {
		count, each := m.nextRound(0, 0.2)
		jobs, by := m.draw(m.own, count)
		if m.tasks == 0 {
			jobs[1], by[1] = m.greedy, nil
		}
		if walk != nil {
			jobs[0], by[0] = m.exhaust(walk), nil
		}
		found, err := m.round(jobs, min(each, 400*task.Millisecond), packingBytes)
		if err != nil {
			return err
		}
		if m.take(found, by); m.size() > len(shown.words) {
			shown = m.pool[0]
		}
		if r, err := m.result(shown); err == nil && m.progress != nil && m.size() < m.goal {
			m.progress(r)
		}
	}
	m.pool[0] = shown // the first to reach this size
	return nil
}

func (m *most) exhaust(walk *exhaust.Most) job {
	return func(w *worker, work task.Work) []*candidate {
		words, proved := walk.Turn(w.Task, work, m.size())
		if proved {
			m.proof = "by exhaustion"
		}
		return []*candidate{ranked(w.Task, &candidate{words: words, origin: "exhaustion"})}
	}
}

// final evaluates the largest code.
func (m *most) final() (Result, error) {
	best := m.pool[0]
	if len(best.words) < 2 { // stopped at once
		best = m.greedy(&worker{Task: m.own}, 0)[0]
	}
	var shortfall error
	if size := len(best.words); size < max(m.Size, 2) {
		if shortfall = (Shortfall{size, max(m.Size, 2), m.proof != ""}); size < 2 {
			return Result{}, shortfall
		}
	}
	r, err := m.result(best)
	if err != nil {
		return r, err
	}
	if bound := m.rules.Most(); float64(len(best.words)) == bound.Size {
		m.proof = "as it meets " + bound.Name
	}
	if float64(len(best.words)) == m.rules.Count() {
		m.proof = "as it has every word that is allowed"
	}
	if r.Proof = m.proof; shortfall != nil {
		r.Proof = ""
	}
	if r.Limit, err = m.limit(len(best.words)); err != nil {
		return r, err
	}
	final, guide, _ := m.By.settle(r.Code)
	if final != guide {
		r.By = final
		r.Value, err = final.Of(m.outer, r.Code, m.Channel)
	}
	if final == guide || err != nil {
		r.By = guide
		r.Value, err = guide.Of(m.own.Context(), r.Code, m.Channel)
	}
	r.From = m.rival(m.From, r.By)
	return r, cmp.Or(err, shortfall)
}

// greedy takes words as they come: in order where they can be listed, which often gives a linear code, or at random.
func (m *most) greedy(w *worker, work task.Work) []*candidate {
	words := m.kept
	if m.rules.Count() <= 4*MaxSize {
		all := slices.Collect(m.rules.All())
		if slices.Sort(all); m.tasks > 0 && w.Chance(0.7) {
			shift := task.Pick(w.Task, all)
			slices.SortFunc(all, func(x, z uint64) int { return cmp.Compare(x^shift, z^shift) })
		}
		words = m.rules.Join(w.Task, words, all)
	} else {
		first := m.rules.Random(w.Task)
		words = m.rules.Join(w.Task, words, []uint64{first, first ^ rule.Ones(m.Length)})
		for end := w.Spent + max(work, task.Millisecond); w.Before(end) && len(words) < m.goal; w.Spent += 30 {
			if x := m.rules.Random(w.Task); m.rules.Admits(w.Task, x, words) {
				words = append(words, x)
			}
		}
	}
	return []*candidate{ranked(w.Task, &candidate{words: words, origin: "single words"})}
}

// pack searches the orbits of a group. It goes on the longer, the nearer it comes to the best so far.
func (m *most) pack(w *worker, g *group.Group, start []uint64, patience float64, end task.Work) []uint64 {
	tabu := m.space.NewGraph(w.Task, g, start).Search()
	steps := patience * (50 + float64(tabu.Vertices())/4)
	for _, near := range []float64{0, 0.85, 0.92, 0.96, 0.99} {
		if float64(tabu.Best) < near*float64(m.size()) {
			break
		}
		tabu.Run(int(min(steps, 1e9)), end, m.goal)
		steps *= 3
	}
	return tabu.Words()
}

// newGroups draws groups that leave a graph of a few hundred to a few thousand orbits.
func (m *most) newGroups(w *worker, work task.Work) (found []*candidate) {
	for end := w.Spent + work; w.Before(end); {
		most := min(maxOrder, 4*max(m.size(), 16))
		least := min(m.space.Count()/w.Between(300, 10000), float64(most)/w.Between(2, 16))
		g := group.Random(w.Task, m.rules, int(least), most)
		words := m.pack(w, g, nil, 1, end+work/2)
		found = append(found, ranked(w.Task, &candidate{words: words, origin: orbitsOf(g), group: g}))
		slices.SortFunc(found, func(a, b *candidate) int { return cmp.Compare(a.rank, b.rank) })
		if found = found[:min(len(found), 3)]; len(words) >= m.goal {
			break
		}
	}
	return found
}

// sameGroup gives a group that did well more time.
func (m *most) sameGroup() job {
	parent := m.pick(m.own, 0.8, func(c *candidate) bool { return c.group != nil })
	if parent == nil {
		return nil
	}
	return func(w *worker, work task.Work) []*candidate {
		end := w.Spent + work
		return []*candidate{ranked(w.Task, parent.child(m.pack(w, parent.group, nil, 20, end), ""))}
	}
}

// subgroup goes on from a good code with less symmetry, or none.
func (m *most) subgroup() job {
	parent := m.pick(m.own, 0.8, nil)
	return func(w *worker, work task.Work) []*candidate {
		best := parent
		for end := w.Spent + work; w.Before(end) && len(best.words) < m.goal; {
			g := group.Trivial(m.Length)
			if best.group != nil && w.Chance(0.75) {
				g = best.group.Subgroup(w.Task)
			}
			if words := m.pack(w, g, best.words[len(m.kept):], 0.3, end+work/2); len(words) > len(best.words) {
				best = best.child(words, "improved with less symmetry")
				best.group = g
			}
		}
		if best == parent {
			return nil
		}
		return []*candidate{ranked(w.Task, best)}
	}
}

func (m *most) reshaped(shelf *shelf) job {
	sources := make([]*source, 6)
	for i := range sources {
		sources[i] = shelf.next(m.own)
	}
	return func(w *worker, _ task.Work) (found []*candidate) {
		for _, s := range sources {
			if words := s.ToRules(w.Task, m.rules); len(words) > m.size()/2 && !w.Stopped() {
				c := &candidate{words: m.rules.Join(w.Task, nil, words), origin: s.name, source: s}
				if s.Length != m.Length || math.Abs(s.Bits-math.Log2(float64(len(c.words)))) > 1e-9 {
					c.steps = []string{"reshaped"}
				}
				found = append(found, ranked(w.Task, c))
			}
		}
		return found
	}
}

// linear looks for a linear code that is larger than the best so far.
func (m *most) linear(w *worker, work task.Work) []*candidate {
	k := min(bits.Len(uint(m.size())), m.Length, bits.Len(MaxSize-1))
	cost, apart := make([]float64, m.Length+1), m.rules.Apart(0)
	for d := range cost {
		cost[d] = math.Pow(3, float64(min(apart-1-d, 20)))
		if d >= apart {
			cost[d] /= 10
		}
	}
	hot := w.Between(0.003, 0.05)
	words := anneal.Linear(w.Task, max(k, 1), cost, anneal.Schedule{Hot: hot, Cold: hot / 4, Work: work})
	return []*candidate{ranked(w.Task, &candidate{words: m.rules.Join(w.Task, nil, words), origin: "a linear code"})}
}
