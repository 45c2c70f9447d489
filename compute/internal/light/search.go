package light

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"bacx/compute/internal/gf2"
)

// Search looks for the light words of one linear code. It is for one goroutine, and uses all cores.
type Search struct {
	basis  *gf2.Matrix
	sets   []*infoSet
	table  tailTable
	random *rand.Rand

	lock     sync.Mutex
	lightest gf2.Word
}

// NewSearch prepares a search in the span of a basis, which is not empty.
func NewSearch(ctx context.Context, basis *gf2.Matrix) *Search {
	s := &Search{basis: basis, sets: infoSets(ctx, basis), random: rand.New(rand.NewPCG(2, 2)), lightest: basis.Row(0)}
	for i := range basis.Rows() {
		s.offer(basis.Row(i))
	}
	return s
}

// Lightest is the lightest word other than zero that has been met.
func (s *Search) Lightest() gf2.Word { return s.lightest }

func (s *Search) offer(word gf2.Word) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if Compare(word, s.lightest) < 0 {
		s.lightest = slices.Clone(word)
	}
}

// Compare orders words by weight, and those of one weight in a fixed way.
func Compare(a, b gf2.Word) int {
	if difference := a.Weight() - b.Weight(); difference != 0 {
		return difference
	}
	return slices.Compare(a, b)
}

// List calls found once for each word that is heavier than above and within the plan's weight.
// The word is valid only during the call, and no two calls with the same worker run at once.
func (s *Search) List(ctx context.Context, plan Plan, above int, found func(worker int, word gf2.Word, weight int)) error {
	lightest := s.lightest.Weight()
	for i, depth := range plan.depths {
		for _, level := range plan.levels[:max(0, depth)] {
			for b, block := range level.blocks {
				level.block = block
				err := s.sets[i].scan(ctx, level.pass, &s.table, func(worker int, word, rest gf2.Word) {
					weight := level.ones + rest.Weight()
					if weight <= above || s.foundEarlier(word, rest, plan.depths[:i], level.blocks[:b]) {
						return
					}
					if weight < lightest {
						s.offer(word)
					}
					found(worker, word, weight)
				})
				if err != nil {
					return err
				}
			}
		}
	}
	return ctx.Err()
}

// foundEarlier reports whether a word turns up in one of the first sets, or in an earlier block of its own.
func (s *Search) foundEarlier(word, rest gf2.Word, depths []int, blocks []block) bool {
	for i, depth := range depths {
		if gf2.Overlap(word, s.sets[i].members) <= depth {
			return true
		}
	}
	return slices.ContainsFunc(blocks, func(b block) bool { return b.isZeroIn(rest) })
}

// Probe looks for a word lighter than [Search.Lightest] in one random information set, by the methods of Lee and
// Brickell and of Stern. It returns an estimate of the nanoseconds that this takes on one core.
func (s *Search) Probe(ctx context.Context) (cost float64, err error) {
	n, k := s.basis.Cols(), s.basis.Rows()
	rows, pivots := gf2.Systematic(s.basis, s.random.Perm(n))
	set := newInfoSet(rows, pivots, 0)
	cost = float64(k*n) * (2 + float64(k)/128)
	tail := 2
	if k <= 64 {
		tail = 3
	}
	width := min(int(math.Log2(max(1, choose(k, tail)))), (n-k)/2)
	for _, p := range []pass{{ones: 1}, {ones: 2, tail: 1}, {ones: 2 * tail, tail: tail, block: block{0, width}}} {
		if p.spare = s.lightest.Weight() - 1 - p.ones; p.spare < 0 || p.ones > k {
			break
		}
		cost += p.cost(k, n-k)
		if err := set.scan(ctx, p, &s.table, func(_ int, word, _ gf2.Word) { s.offer(word) }); err != nil {
			return cost, err
		}
	}
	return cost, ctx.Err()
}
