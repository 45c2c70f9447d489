package design

import (
	"context"
	"errors"
	"math"
	"math/big"
	"time"

	"bacx/compute"
	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/reshape"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/work"
)

const (
	effortUnit = 100 * task.Millisecond
	firstWork  = 2 * task.Millisecond // of a task
	maxBytes   = 300 << 20            // of all workers together; the collector may double it
)

// search is what both kinds of search share. It goes in rounds of tasks. A task depends only on its number and on
// the rounds before it, and results are taken in the order of the tasks, so the number of cores changes nothing.
type search struct {
	Problem
	rules    *rule.Rules
	kept     []uint64
	from     []uint64 // the words of From, if it has the length
	sources  []*source
	progress func(Result)

	outer, ctx context.Context // the caller's, and one that also ends with the time
	budget     Budget
	began      time.Time
	spent      task.Work
	tasks      uint64
	own        *task.Task // for the work between the rounds, which is never cut short
	workers    []*worker
}

// worker is a task with the memory that it may reuse.
type worker struct {
	*task.Task
	cube energy.Cube
}

// source is a start, and how well it has done.
type source struct {
	*reshape.Source
	name string
	best float64 // the rank of its best candidate
}

func newSearch(ctx context.Context, p Problem, b Budget, rules *rule.Rules, kept []uint64, progress func(Result)) (*search, func()) {
	quiet := compute.WithProgress(ctx, func(float64) {}) // the evaluations must not report as if they were the search
	s := &search{Problem: p, rules: rules, kept: kept, progress: progress, outer: ctx, ctx: quiet, budget: b, began: time.Now(),
		own: task.New(context.WithoutCancel(quiet), b.Seed, 0)}
	starts := p.Library
	if p.From != nil {
		s.from, starts = listed(p.From.Code, p.Length), append([]Start{*p.From}, starts...)
	}
	for _, start := range starts {
		if !p.Keep && reshape.Takes(start.Code) {
			s.sources = append(s.sources, &source{reshape.NewSource(start.Code), start.Name, math.Inf(1)})
		}
	}
	cancel := func() {}
	if b.Time > 0 {
		s.ctx, cancel = context.WithTimeout(quiet, b.Time)
	}
	return s, cancel
}

// done is the part of the budget that is spent.
func (s *search) done() (part float64) {
	if s.budget.Effort > 0 {
		part = (s.spent + s.own.Spent) / effortUnit / float64(s.budget.Effort)
	}
	if s.budget.Time > 0 {
		part = max(part, float64(time.Since(s.began))/float64(s.budget.Time))
	}
	return min(part, 1)
}

func (s *search) over() bool { return s.ctx.Err() != nil || s.done() >= 1 }

// nextRound gives the number of tasks and the work of each, which is at least least. Tasks grow with the search, as
// a slow cooling beats many quick ones, and later there are more of them.
func (s *search) nextRound(least task.Work, growth float64) (tasks int, each task.Work) {
	spent := s.spent + s.own.Spent
	total := spent * growth
	tasks = 8
	for tasks < 128 && total > float64(tasks*tasks)*20*task.Millisecond {
		tasks *= 2
	}
	if s.budget.Effort > 0 {
		total = min(total, float64(s.budget.Effort)*effortUnit-spent)
	} else if done := s.done(); done > 0 {
		total = min(total, 0.9*spent*(1-done)/done)
	}
	return tasks, max(min(total/float64(tasks), 5*task.Second), least, firstWork)
}

// job is one task's work.
type job func(w *worker, work task.Work) []*candidate

// round runs the jobs, each with about that much work and memory.
func (s *search) round(jobs []job, each task.Work, bytes int) ([][]*candidate, error) {
	count := min(work.Workers(), max(maxBytes/max(bytes, 1), 1))
	for len(s.workers) < count {
		s.workers = append(s.workers, &worker{})
	}
	clear(s.workers[count:])
	s.workers = s.workers[:count]
	idle := make(chan *worker, count)
	for _, w := range s.workers {
		idle <- w
	}
	found, spent := make([][]*candidate, len(jobs)), make([]task.Work, len(jobs))
	err := work.Each(s.ctx, len(jobs), func(_, i int) {
		w := <-idle
		defer func() { idle <- w }()
		w.Task = task.New(s.ctx, s.budget.Seed, s.tasks+1+uint64(i))
		found[i] = jobs[i](w, each)
		spent[i] = w.Spent + 20*task.Microsecond
	})
	s.tasks += uint64(len(jobs))
	for _, work := range spent {
		s.spent += work
	}
	if errors.Is(err, s.ctx.Err()) {
		err = nil
	}
	return found, err
}

// result has what both kinds of search say of a candidate.
func (s *search) result(c *candidate) (Result, error) {
	code, err := codeOf(s.Length, arranged(c.words, s.from))
	r := Result{Code: code, Method: c.story(), Done: s.done()}
	if most := s.rules.Most().Size; most < math.MaxInt32 {
		r.Most = int(most)
	}
	return r, err
}

func (s *search) limit(size int) (compute.Real, error) {
	weights := &compute.WeightRange{Least: s.rules.Lightest, Most: s.rules.Heaviest}
	return compute.Limit(s.own.Context(), compute.Space{Length: s.Length, Size: big.NewInt(int64(size)), Weights: weights}, s.Channel)
}

// obeys reports whether the words are a code under the rules.
func (s *search) obeys(t *task.Task, words []uint64) bool {
	return len(s.rules.Join(t, nil, words)) == len(words)
}

// rival evaluates a start, unless that is slow.
func (s *search) rival(start *Start, by Measure) *Rival {
	if start == nil || !by.quick(start.Code) || !by.exact() && listed(start.Code, start.Code.Length()) == nil {
		return nil
	}
	value, err := by.Of(s.own.Context(), start.Code, s.Channel)
	if err != nil {
		return nil
	}
	return &Rival{start.Name, value}
}
