package design

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/task"
)

// candidate is a code that obeys the rules. Its words never change.
type candidate struct {
	words  []uint64
	rank   float64 // the less the better
	value  compute.Real
	judged bool // value is known

	origin string
	steps  []string
	line   *lineage
	group  *group.Group // that it came from, or nil
	source *source
	uncut  []uint64 // a library code's words before they were fitted to the size and annealed, or nil
}

// lineage is the candidates that descend from one. The pool holds only the best of them, and so stays varied.
type lineage struct{ founder *method }

// child is a candidate of the same lineage, after one more step.
func (c *candidate) child(words []uint64, step string) *candidate {
	next := &candidate{words: words, origin: c.origin, steps: c.steps, line: c.line, group: c.group, source: c.source, uncut: c.uncut}
	if step != "" && !slices.Contains(c.steps, step) {
		next.steps = append(slices.Clip(c.steps), step)
	}
	return next
}

func (c *candidate) story() string { return strings.Join(append([]string{c.origin}, c.steps...), ", ") }

// method is one way to make candidates.
type method struct {
	share float64 // of the tasks, before anything is known
	// plan draws a job, or returns nil if there is none for now. It runs between the rounds.
	plan   func() job
	credit float64
}

// portfolio is the methods, and the best candidates that they have made.
type portfolio struct {
	methods []*method
	pool    []*candidate // the best first
}

const (
	poolSize = 12
	sameRank = 1e-9
)

func (p *portfolio) add(share float64, plan func() job) {
	p.methods = append(p.methods, &method{share: share, plan: plan})
}

// draw plans that many jobs. A method's chance grows with its recent gains, and never falls to nothing.
func (p *portfolio) draw(t *task.Task, count int) (jobs []job, by []*method) {
	weight := func(m *method) float64 { return m.share * (0.3 + m.credit) }
	total := 0.0
	for _, m := range p.methods {
		m.credit *= 0.85
		total += weight(m)
	}
	// Evenly spaced draws keep each round close to the shares.
	for at := t.Float64(); len(jobs) < count; at = math.Mod(at+math.Phi, 1) {
		left := at * total
		for _, m := range p.methods {
			if left -= weight(m); left < 0 {
				if j := m.plan(); j != nil {
					jobs, by = append(jobs, j), append(by, m)
				}
				break
			}
		}
	}
	return jobs, by
}

// take offers the pool what the jobs of a round found, and gives credit for it.
func (p *portfolio) take(found [][]*candidate, by []*method) {
	for i, list := range found {
		for _, c := range list {
			if c.line == nil {
				c.line = &lineage{by[i]}
			}
			if place := p.offer(c); place >= 0 && by[i] != nil {
				by[i].credit += 0.6 / float64(1+place)
			}
		}
	}
	if len(p.pool) > 0 && p.pool[0].line.founder != nil {
		p.pool[0].line.founder.credit += 0.2
	}
}

// offer returns the place that a candidate takes in the pool, or −1 if it is no gain.
func (p *portfolio) offer(c *candidate) (place int) {
	if c.line == nil {
		c.line = &lineage{}
	}
	if c.source != nil {
		c.source.best = min(c.source.best, c.rank)
	}
	for _, other := range p.pool {
		if c.rank == other.rank || math.Abs(c.rank-other.rank) < sameRank || other.line == c.line && other.rank < c.rank {
			return -1
		}
	}
	p.pool = append(slices.DeleteFunc(p.pool, func(other *candidate) bool { return other.line == c.line }), c)
	p.sort()
	p.pool = p.pool[:min(len(p.pool), poolSize)]
	return slices.Index(p.pool, c)
}

func (p *portfolio) sort() {
	slices.SortStableFunc(p.pool, func(a, b *candidate) int { return cmp.Compare(a.rank, b.rank) })
}

// pick draws one of the candidates that pass a test, the better ones more often. It returns nil if none does.
func (p *portfolio) pick(t *task.Task, ratio float64, wanted func(*candidate) bool) *candidate {
	list := slices.DeleteFunc(slices.Clone(p.pool), func(c *candidate) bool { return wanted != nil && !wanted(c) })
	if len(list) == 0 {
		return nil
	}
	return list[t.Early(len(list), ratio)]
}

// shelf hands out sources: new ones in their order, and again those that fit or have done well.
type shelf struct {
	sources []*source
	tried   int
}

func newShelf(sources []*source, misfit func(*source) float64) *shelf {
	sources = slices.Clone(sources)
	for _, s := range sources {
		s.best = math.Inf(1)
	}
	slices.SortStableFunc(sources, func(a, b *source) int { return cmp.Compare(misfit(a), misfit(b)) })
	return &shelf{sources: sources}
}

func (s *shelf) next(t *task.Task) *source {
	if s.tried < len(s.sources) && (s.tried < 6 || t.Chance(6/float64(s.tried+4))) {
		s.tried++
		return s.sources[s.tried-1]
	}
	tried := slices.Clone(s.sources[:s.tried])
	if t.Chance(0.5) { // not always: the first were tried by the shortest tasks, and look worse than they are
		slices.SortStableFunc(tried, func(a, b *source) int { return cmp.Compare(a.best, b.best) })
	}
	return tried[t.Early(len(tried), 0.7)]
}
