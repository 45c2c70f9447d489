package design

import (
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// cheapJudge is the most work of an evaluation that every candidate gets.
const cheapJudge = 25 * task.Millisecond

func (l *least) cheap() bool { return l.judgeCost <= cheapJudge }

func (l *least) evaluate(t *task.Task, words []uint64) (compute.Real, error) {
	code, err := codeOf(l.Length, words)
	if err != nil {
		return compute.Real{}, err
	}
	cost, err := l.guide.cost(code)
	if err == nil && l.best != nil && cost > max(4*l.judgeCost, 2*float64(patience)) {
		err = compute.OutOfReach("this code takes far longer to evaluate than others of its size")
	}
	if err != nil {
		return compute.Real{}, err
	}
	t.Spent += cost
	ctx := t.Context()
	if cost <= cheapJudge { // a task that is stopped still hands in what it has
		ctx = l.own.Context()
	}
	return l.guide.Of(ctx, code, l.Channel)
}

// judge reports whether the candidate has a value.
func (l *least) judge(t *task.Task, c *candidate) bool {
	if !c.judged {
		value, err := l.evaluate(t, c.words)
		c.value, c.judged = value, err == nil
	}
	return c.judged
}

// rate ranks a candidate, and reports whether it is a solution.
func (l *least) rate(t *task.Task, c *candidate) bool {
	if len(c.words) != l.Size || !l.obeys(t, c.words) {
		return false
	}
	if !l.cheap() {
		c.rank = l.pairRank(t, c.words)
		return !math.IsInf(c.rank, 1)
	}
	judged := l.judge(t, c)
	c.rank = c.value.Log10()
	return judged
}

func (l *least) pairRank(t *task.Task, words []uint64) float64 {
	return math.Log10(l.pairs.Total(t, words)/float64(l.Size)) + l.reference.Log10()
}

// promote makes a judged candidate the best if it is.
func (l *least) promote(c *candidate) {
	if l.best == nil || c.value.Cmp(l.best.value) < 0 && !c.value.Near(l.best.value) {
		l.best = c
	}
}

func (l *least) rated(w *worker, candidates ...*candidate) []*candidate {
	return slices.DeleteFunc(candidates, func(c *candidate) bool { return c == nil || !l.rate(w.Task, c) })
}

// worthJudging keeps dear evaluations to a third of the work, and to candidates that may win. The first in the pool
// gets one at the end in any case.
func (l *least) worthJudging(c *candidate) bool {
	switch {
	case l.over() && c == l.pool[0]:
		return true
	case l.best == nil:
		return l.spent > 0 && c == l.pool[0]
	}
	return !l.over() && c.rank < l.best.rank+0.08 && l.judging+l.judgeCost < l.spent/2
}

func (l *least) judgeBetweenRounds(c *candidate) bool {
	l.judging += l.judgeCost
	return l.judge(l.own, c)
}

// tryComplement judges the complement of the best code, which has the same pair energy and so is never ranked above it.
func (l *least) tryComplement() {
	if l.best == l.complemented || l.cheap() || l.Keep || l.guide == AHB {
		return
	}
	if !l.worthJudging(&candidate{rank: l.best.rank}) {
		return
	}
	c := l.best.child(anneal.Shifted(l.best.words, rule.Ones(l.Length)), columnsFlipped)
	c.rank = l.best.rank
	if l.obeys(l.own, c.words) && l.judgeBetweenRounds(c) {
		l.promote(c)
	}
	l.complemented = l.best
}
