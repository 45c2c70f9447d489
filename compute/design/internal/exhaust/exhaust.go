// Package exhaust proves that no code beats a given one, by going through all that could. It takes its turns among
// the other methods of a search, and gains from what they find.
package exhaust

import (
	"iter"

	"bacx/compute/design/internal/task"
)

// Proof is a walk through all codes that can be paused.
type Proof struct {
	t     *task.Task
	end   task.Work
	found []uint64
	pause func(struct{}) bool
	next  func() (struct{}, bool)
	stop  func()
	ended bool // by Close
}

func (p *Proof) begin(walk func()) {
	p.next, p.stop = iter.Pull(func(pause func(struct{}) bool) {
		p.pause = pause
		walk()
	})
}

// spend counts work, and pauses when the turn is over. It reports whether the walk is to go on.
func (p *Proof) spend(work task.Work) bool {
	if p.t.Spent += work; !p.ended && !p.t.Before(p.end) {
		p.ended = !p.pause(struct{}{})
	}
	return !p.ended
}

// turn walks on. It returns the best code that it met, if that beat the bound, and whether the walk is complete.
func (p *Proof) turn(t *task.Task, work task.Work) (found []uint64, complete bool) {
	p.t, p.end, p.found = t, t.Spent+work, nil
	_, paused := p.next()
	return p.found, !paused
}

// Close gives up the walk.
func (p *Proof) Close() { p.stop() }

// A walk takes words by weight and then by value. Columns that are equal so far form a cell, and the next word has
// its ones first in each cell: of all orders of the columns, the one that makes the list least has that form.
// cells has a bit for the first column of each.
type cells uint64

const oneCell cells = 1

func (c cells) admits(x uint64) bool { return x&^(x<<1)&^uint64(c) == 0 }
func (c cells) split(x uint64) cells { return c | cells(x^x<<1) }

// firstCells lets no columns be exchanged if there are words to keep.
func firstCells(kept []uint64) cells {
	if len(kept) > 0 {
		return ^cells(0)
	}
	return oneCell
}
