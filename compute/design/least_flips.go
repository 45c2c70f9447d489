package design

import (
	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/task"
)

const columnsFlipped = "columns flipped" // the name of that step

// flipped is the candidate with its best columns complemented, where the rules allow that.
func (l *least) flipped(w *worker, c *candidate, work task.Work) *candidate {
	if !l.rules.Shiftable() || l.Keep || len(c.words) < 2 {
		return c
	}
	if words := anneal.Flip(w.Task, l.pairs, c.words, work); words[0] != c.words[0] {
		return c.child(words, columnsFlipped)
	}
	return c
}

// reflip starts a new lineage from other columns of a good code, which an annealing would not reach.
func (l *least) reflip() job {
	parent := l.pick(l.own, 0.7, nil)
	if parent == nil {
		return nil
	}
	return func(w *worker, work task.Work) []*candidate {
		mask := l.rules.Random(w.Task)
		if w.Chance(0.5) {
			mask = l.rules.RandomOf(w.Task, 1+w.Early(l.Length, 0.5))
		}
		c := parent.child(anneal.Shifted(parent.words, mask), columnsFlipped)
		if c.line = nil; w.Chance(0.6) {
			c = l.flipped(w, c, work/3)
		}
		return l.polish(w, c, work*2/3)
	}
}

// walkFlips looks for better columns of a library code by the measure itself. The pair energy misjudges them on a
// noisy channel, and cannot foresee which words will be dropped or added.
func (l *least) walkFlips() job {
	parent := l.pick(l.own, 0.6, func(c *candidate) bool { return c.uncut != nil })
	if parent == nil {
		return nil
	}
	return func(w *worker, work task.Work) []*candidate {
		var best *candidate
		uncut := parent.uncut
		for end := w.Spent + work*0.4; w.Before(end); {
			mask := l.rules.RandomOf(w.Task, 1+w.Early(l.Length, 0.6))
			c := parent.child(anneal.Shifted(uncut, mask), columnsFlipped)
			c.uncut, c.line = c.words, nil
			if c = l.fitted(w, c, work/40); l.rate(w.Task, c) && (best == nil || c.rank < best.rank) {
				best, uncut = c, c.uncut
			}
		}
		if best == nil {
			return nil
		}
		return l.polish(w, best, work*0.6)
	}
}
