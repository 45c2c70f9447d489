// Package group draws small groups of symmetries of the cube. A code that is a union of a few orbits is far easier
// to search for than one word at a time, and many of the best codes are such unions.
package group

import (
	"math/bits"

	"bacx/compute/design/internal/task"
)

// symmetry moves position i to to[i], and then flips the positions in mask.
type symmetry struct {
	to   [64]uint8
	mask uint64
}

func identity() (s symmetry) {
	for i := range s.to {
		s.to[i] = uint8(i)
	}
	return s
}

func (s *symmetry) apply(x uint64) uint64 {
	image := s.mask
	for ; x != 0; x &= x - 1 {
		image ^= 1 << s.to[bits.TrailingZeros64(x)]
	}
	return image
}

// after is first, and then s.
func (s *symmetry) after(first *symmetry, n int) symmetry {
	both := symmetry{first.to, s.apply(first.mask)}
	for i := range n {
		both.to[i] = s.to[first.to[i]]
	}
	return both
}

// Group is a group of symmetries of the words of one length. It never changes.
type Group struct {
	n        int
	elements []symmetry // the identity comes first
}

// Trivial is the group of the identity alone.
func Trivial(n int) *Group { return &Group{n, []symmetry{identity()}} }

// generate returns nil if the group has more than maxOrder elements.
func generate(t *task.Task, n, maxOrder int, generators []symmetry) *Group {
	g := Trivial(n)
	seen := map[symmetry]bool{identity(): true}
	for i := 0; i < len(g.elements); i++ {
		for j := range generators {
			t.Spent += 120
			if next := generators[j].after(&g.elements[i], n); !seen[next] {
				if len(g.elements) == maxOrder {
					return nil
				}
				g.elements, seen[next] = append(g.elements, next), true
			}
		}
	}
	return g
}

// Order is the number of elements.
func (g *Group) Order() int { return len(g.elements) }

// Subgroup draws a proper subgroup, or the trivial group.
func (g *Group) Subgroup(t *task.Task) *Group {
	for range 8 {
		generators := []symmetry{task.Pick(t, g.elements), task.Pick(t, g.elements)}
		if sub := generate(t, g.n, max(g.Order()/2, 1), generators[:1+t.IntN(2)]); sub != nil {
			return sub
		}
	}
	return Trivial(g.n)
}

// Symmetrise changes x into a word that a random element leaves in place, if there is one. Its orbit is short.
func (g *Group) Symmetrise(t *task.Task, x uint64) uint64 {
	s := &g.elements[t.IntN(len(g.elements))]
	var done uint64
	for start := range g.n {
		for i := uint8(start); done>>i&1 == 0; i = s.to[i] {
			done |= 1 << i
			if next := s.to[i]; done>>next&1 == 0 {
				x = x&^(1<<next) | (x>>i^s.mask>>next)&1<<next
			}
		}
	}
	t.Spent += 3 * float64(g.n)
	return x
}
