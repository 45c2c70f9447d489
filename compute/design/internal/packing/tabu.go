package packing

import (
	"math"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/rule"
	"bacx/compute/internal/simd"
)

// A key is the words that a vertex would gain, less those it would cost, with its number in the lowest bits. So the
// greatest key, after a random salt is added to those bits, is a best move with ties drawn at random.
const (
	barred   = -(1 << 16) << vertexBits // added to the key of a vertex that is chosen, or tabu
	ringSize = 32                       // more than the longest tenure
)

// Tabu is a search of a graph that adds the best vertex at each step, and drops those that clash with it.
type Tabu struct {
	*Graph
	Best int // the size of the best code met, with the words that are kept

	keys         []int32
	chosen, best []uint64
	weight, step int
	release      [ringSize][]int32
	tenure       int
}

// Search begins at the graph's start.
func (g *Graph) Search() *Tabu {
	s := &Tabu{Graph: g, Best: len(g.space.kept), weight: len(g.space.kept), keys: make([]int32, len(g.leaders)),
		chosen: make([]uint64, len(g.leaders)/64), best: make([]uint64, len(g.leaders)/64), tenure: 2 + g.t.IntN(12)}
	for v := range s.keys {
		if s.keys[v] = math.MinInt32; v < g.size() {
			s.keys[v] = int32(len(g.orbit(v))<<vertexBits | v)
		}
	}
	for v := 0; v < g.started && !g.t.Stopped(); v++ {
		s.add(v)
	}
	s.note()
	return s
}

func (s *Tabu) add(v int) {
	for i, marks := range s.neighbours(v) {
		for clashing := marks & s.chosen[i]; clashing != 0; clashing &= clashing - 1 {
			dropped := 64*i + bits.TrailingZeros64(clashing)
			s.toggle(dropped, -1)
			until := &s.release[(s.step+2+s.t.IntN(s.tenure))%ringSize]
			*until = append(*until, int32(dropped))
		}
	}
	s.toggle(v, 1)
	s.keys[v] += barred
}

func (s *Tabu) toggle(v, sign int) {
	size := sign * len(s.orbit(v))
	s.chosen[v/64] ^= 1 << (v % 64)
	s.weight += size
	simd.BestSearch.AddMarked(s.keys, s.neighbours(v), int32(-size<<vertexBits))
	s.t.Spent += 20 + 0.04*float64(len(s.keys))
}

func (s *Tabu) note() {
	if s.weight > s.Best {
		s.Best = s.weight
		copy(s.best, s.chosen)
	}
}

// Run goes on until that many steps in a row bring no gain, the task has spent end, or there are goal words.
func (s *Tabu) Run(patience int, end float64, goal int) {
	for stalled := 0; s.size() > 0 && stalled < patience && s.Best < min(goal, rule.MaxSize/2) && s.t.Before(end); stalled++ {
		s.step++
		free := &s.release[s.step%ringSize]
		for _, v := range *free {
			s.keys[v] -= barred
		}
		*free = (*free)[:0]
		r := s.t.Uint64()
		salt := int32(r % maxVertices)
		key := simd.BestSearch.Peak(s.keys, salt) ^ salt
		if r>>32%256 == 0 { // a random vertex, to leave a valley
			key = s.keys[s.t.IntN(s.size())]
		}
		if s.t.Spent += 25 + 0.035*float64(len(s.keys)); key > barred/2 {
			s.add(int(key & (maxVertices - 1)))
		}
		if s.weight > s.Best {
			s.note()
			stalled = 0
		}
	}
}

// Vertices is the number of orbits in the graph.
func (s *Tabu) Vertices() int { return s.size() }

// Words is the best code met, after the words that are kept.
func (s *Tabu) Words() []uint64 {
	words := slices.Clone(s.space.kept)
	for v := range s.size() {
		if s.best[v/64]>>(v%64)&1 == 1 {
			words = append(words, s.orbit(v)...)
		}
	}
	return words
}
