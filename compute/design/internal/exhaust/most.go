package exhaust

import (
	"math/bits"
	"slices"

	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// maxOptions is the most words that may join a code for a walk to have a chance.
const maxOptions = 512

// set has a bit for each option.
type set [maxOptions / 64]uint64

func (s *set) first() int {
	for i, some := range s {
		if some != 0 {
			return 64*i + bits.TrailingZeros64(some)
		}
	}
	return -1
}

func (s *set) toggle(i int) { s[i/64] ^= 1 << (i % 64) }

func (s set) within(other *set) set {
	for i := range s {
		s[i] &= other[i]
	}
	return s
}

// Most looks for a code with more words than a bound.
type Most struct {
	Proof
	bound       int
	options     []uint64
	fits, clash []set
	words       []uint64
}

// NewMost returns nil if there are too many words to choose from.
func NewMost(t *task.Task, rules *rule.Rules, kept []uint64) *Most {
	if rules.Count() > rule.MaxSize {
		return nil
	}
	m := &Most{words: slices.Clone(kept)}
	for x := range rules.All() {
		if rules.Admits(t, x, kept) {
			if m.options = append(m.options, x); len(m.options) > maxOptions {
				return nil
			}
		}
	}
	var all set
	m.fits, m.clash = make([]set, len(m.options)), make([]set, len(m.options))
	for i, x := range m.options {
		all.toggle(i)
		for j, z := range m.options {
			if !rules.Clash(x, z) {
				m.fits[i].toggle(j)
			} else if i != j {
				m.clash[i].toggle(j)
			}
		}
	}
	m.begin(func() { m.extend(all, firstCells(kept)) })
	return m
}

// Turn walks on for about that much work, under a bound that is no less than before.
func (m *Most) Turn(t *task.Task, work task.Work, bound int) (found []uint64, proved bool) {
	m.bound = bound
	return m.turn(t, work)
}

func (m *Most) extend(open set, c cells) {
	depth := len(m.words)
	if depth > m.bound {
		m.found, m.bound = slices.Clone(m.words), depth
	}
	for i := open.first(); i >= 0; i = open.first() {
		if x := m.options[i]; c.admits(x) {
			if !m.spend(30) || !m.mayHold(open, m.bound+1-depth) {
				return
			}
			m.words = append(m.words, x)
			m.extend(open.within(&m.fits[i]), c.split(x))
			m.words = m.words[:depth]
		}
		open.toggle(i)
	}
}

// mayHold covers the open words by sets in which all clash. A code takes at most one word of each.
func (m *Most) mayHold(open set, count int) bool {
	for ; count > 0; count-- {
		if open.first() < 0 {
			return false
		}
		for clique := open; clique.first() >= 0; m.t.Spent += 12 {
			i := clique.first()
			open.toggle(i)
			clique = clique.within(&m.clash[i])
		}
	}
	return true
}
