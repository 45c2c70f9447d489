package exhaust

import (
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/energy"
)

// option is a word that may be added, with what it would add to M times the error.
type option struct {
	word uint64
	cost float64
}

// short walks codes of a few bits. A word's cost only grows as others come, so the cheapest options bound the rest.
type short struct {
	*Least
	likely  [][]float64 // at [x][y]
	best    [][]float64 // at [words][y]
	options [][]option  // for each number of words
	after   [][]float64 // the least sum of the costs still to come after each option
	heap    []float64
}

func (l *Least) walkShort(ch *compute.Channel) {
	n := l.rules.Length
	s := &short{Least: l, options: make([][]option, l.size+1), after: make([][]float64, l.size+1)}
	z := energy.NewNoise(ch, n)
	for x := range uint64(1) << n {
		row := make([]float64, 1<<n)
		for y := range row {
			row[y] = l.scaled(z.Likelihood(n, x, uint64(y)))
		}
		s.likely = append(s.likely, row)
	}
	for range l.size + 1 {
		s.best = append(s.best, make([]float64, 1<<n))
	}
	kept, mass := l.words, 0.0
	var options []option
	for x := range l.rules.All() {
		if l.rules.Admits(l.t, x, kept) {
			options = append(options, option{word: x})
		}
	}
	for i, x := range kept {
		mass += s.cost(i, x)
		s.place(i, x)
	}
	s.extend(mass, options, firstCells(kept))
}

func (s *short) cost(depth int, x uint64) (sum float64) {
	likely := s.likely[x]
	for y, best := range s.best[depth] {
		sum += math.Float64frombits(min(math.Float64bits(best), math.Float64bits(likely[y])))
	}
	return sum
}

func (s *short) place(depth int, x uint64) {
	for y, best := range s.best[depth] {
		s.best[depth+1][y] = max(best, s.likely[x][y])
	}
}

func (s *short) extend(mass float64, open []option, c cells) {
	depth := len(s.words)
	if depth == s.size {
		s.offer()
		return
	}
	options := s.options[depth][:0]
	for _, o := range open {
		if mass+o.cost < s.bound && (depth == 0 || !s.rules.Clash(o.word, s.words[depth-1])) {
			options = append(options, option{o.word, s.cost(depth, o.word)})
		}
	}
	s.options[depth] = options
	after := s.cheapestAfter(depth, s.size-depth-1)
	for i, o := range options {
		if !s.spend(10 + 0.6*float64(len(s.likely))) {
			return
		}
		if c.admits(o.word) && mass+o.cost+after[i] < s.bound {
			s.place(depth, o.word)
			s.words = append(s.words, o.word)
			s.extend(mass+o.cost, options[i+1:], c.split(o.word))
			s.words = s.words[:depth]
		}
	}
}

// cheapestAfter gives, for each option, the sum of the count least costs among the later ones.
func (s *short) cheapestAfter(depth, count int) []float64 {
	options := s.options[depth]
	after, least := slices.Grow(s.after[depth][:0], len(options))[:len(options)], s.heap[:0]
	for i, o := range slices.Backward(options) {
		if after[i] = math.Inf(1); len(least) == count {
			after[i] = 0
			for _, cost := range least {
				after[i] += cost
			}
		}
		at, _ := slices.BinarySearch(least, o.cost)
		least = slices.Insert(least, at, o.cost)[:min(len(least)+1, count)]
	}
	s.after[depth], s.heap = after, least
	return after
}
