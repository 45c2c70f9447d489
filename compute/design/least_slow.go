package design

import (
	"math"
	"slices"

	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/work"
)

// slowCooling is one annealing that goes on through the rounds, and cools as the budget is spent. Where no structure
// helps, a large code gains more from that than from many short ones.
type slowCooling struct {
	last    *candidate // the best from random words, and then of its own
	began   float64    // the part of the budget that was spent by then; 0 until it begins
	words   []uint64   // as the last round left them, still warm
	setting float64    // the temperature at which they set; 0 until it is measured
	ended   bool
}

// note takes in a candidate of a round.
func (s *slowCooling) note(c *candidate, origin string) {
	if s.began == 0 && c.origin == origin && (s.last == nil || c.rank < s.last.rank) {
		s.last = c
	}
}

// coolSlowly plans the slow cooling's job in a round of that much work, and gives the part of the work that it takes.
// The job is nil while random words trail far behind.
func (l *least) coolSlowly(round task.Work) (_ job, part float64) {
	const begin, end = 0.08, 0.9
	small := l.Size < 12 || math.Ldexp(float64(l.Size), l.Length) < 1<<17 // it sets so soon that new starts gain more
	s, done := &l.slow, l.done()
	if s.ended || s.last == nil || small || done < begin || s.last.rank > l.pool[0].rank+0.015 {
		return nil, 0
	}
	if s.began == 0 {
		s.began, s.words = done, s.last.words
	}
	// It cannot be split, so it gets one core's share. With an effort that must not depend on the cores.
	if part = 0.5; l.budget.Effort == 0 {
		part = 1 / float64(max(work.Workers(), 2))
	}
	heat := func(done float64) float64 {
		return 1.5 * math.Pow(0.33, min((done-s.began)/max(end-s.began, begin), 1))
	}
	after := done * (1 + round/(l.spent+l.own.Spent))
	s.ended = after >= end
	reading := l.thermometer(rough).nextReading()
	return func(w *worker, _ task.Work) []*candidate {
		code := l.code(w, rough)
		if code.Load(s.words); s.setting == 0 {
			s.setting = code.Freezing(l.thermometer(rough).heat(w.Task, 1, 1), round*part)
		}
		*reading = s.setting
		const steps = 16
		for i := range steps {
			code.Drift(s.setting*heat(done+(after-done)*float64(i)/steps), round*part*0.85/steps)
		}
		s.words = slices.Clone(code.Words)
		code.Anneal(anneal.Schedule{Hot: s.setting * heat(after), Cold: s.setting * heat(1) / 2, Work: round * part * 0.1})
		found := l.finish(w, s.last.child(code.Words, annealed), l.within(rough), round*part/4)
		if len(found) > 0 && found[0].rank < s.last.rank {
			s.last = found[0]
		}
		return found
	}, part
}
