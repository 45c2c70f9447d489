package light

import (
	"context"
	"math/rand/v2"
	"slices"

	"bacx/compute/internal/gf2"
)

// Search looks for the light words of one linear code. It is for one goroutine, and uses all cores.
type Search struct {
	basis  *gf2.Matrix
	sets   []*infoSet
	table  tailTable
	random *rand.Rand

	pool pool
}

// NewSearch prepares a search in the span of a reduced basis, which is not empty.
func NewSearch(ctx context.Context, basis *gf2.Matrix) *Search {
	s := &Search{basis: basis, sets: infoSets(ctx, basis), random: rand.New(rand.NewPCG(2, 2))}
	lightest := basis.Row(0)
	for i := range basis.Rows() {
		if basis.Row(i).Weight() < lightest.Weight() {
			lightest = basis.Row(i)
		}
	}
	cycle, _ := gf2.FindCycle(basis)
	s.pool.n, s.pool.moves = basis.Cols(), cycle.Moves
	s.pool.offer(lightest)
	return s
}

// List calls found once for each word that is heavier than above and within the plan's weight.
// The word is valid only during the call, and no two calls with the same worker run at once.
func (s *Search) List(ctx context.Context, plan Plan, above int, found func(worker int, word gf2.Word, weight int)) error {
	lightest := s.pool.weight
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
						s.pool.offer(word)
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
