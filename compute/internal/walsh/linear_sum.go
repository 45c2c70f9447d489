package walsh

import (
	"cmp"
	"context"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/work"
)

// summer is one worker's part in [linearPlan.sum].
type summer struct {
	known         *rowSet
	all, ordinary *multiplier
}

// sum adds up the products of every row of the spectrum, for any three non-zero weights that x, x′ and x + x′ can have.
// Rows wait in a set, so that repeats are multiplied once; those that find it full are multiplied straight away.
func (p linearPlan) sum(ctx context.Context, weights []uint16) (func(a, b, c int) residue, error) {
	all, ordinary := newTriples(p.layout, p.layout, true), newTriples(p.moments.kept, p.layout, false)
	if len(all.sums) == 0 {
		return all.sum, ctx.Err()
	}
	var special gf2.Word
	if p.moments.depth > 0 {
		special = p.moments.special(p.spectrumBasis())
	}
	summers := make([]*summer, work.Workers())
	summerOf := func(worker int) *summer {
		if summers[worker] == nil {
			summers[worker] = &summer{newRowSet(p.width, p.knownRows), newMultiplier(p.path, all), newMultiplier(p.path, ordinary)}
		}
		return summers[worker]
	}
	split := 1 - p.closing/p.cost()
	err := p.run(work.Stage(ctx, 0, split), p.folding, p.early,
		func(rows []int32, pass, chunk int) { p.fold(rows, pass, chunk, weights) },
		func(worker int, u uint32, row []int32) {
			switch s, times := summerOf(worker), p.orbits.size(int(u>>(p.chunkBits+p.rowBits))); {
			case s.known.add(row, times):
			case special == nil || special.Bit(int(u)):
				s.all.add(ctx, row, times)
			default:
				s.ordinary.add(ctx, row, times)
			}
		})
	if err != nil {
		return nil, err
	}
	pages := slices.Collect(slices.Chunk(knownRows(summers), pageRows))
	err = work.Each(work.Stage(ctx, split, 1), len(pages), func(worker, page int) {
		for _, known := range pages[page] {
			summerOf(worker).all.add(ctx, known.row, known.times)
		}
	})
	for _, s := range summers {
		if s != nil {
			s.all.flush(ctx)
			s.ordinary.flush(ctx)
		}
	}
	if err = cmp.Or(err, ctx.Err()); err != nil || special == nil {
		return all.sum, err
	}
	rest := p.moments.expand(ordinary, p.layout)
	return func(a, b, c int) residue { return all.sum(a, b, c).plus(rest(a, b, c)) }, nil
}

type knownRow struct {
	row   []int32
	times uint32
}

// knownRows lists the rows of all sets by how often they count, as a multiplier likes them.
func knownRows(summers []*summer) []knownRow {
	var rows []knownRow
	for _, s := range summers {
		for i := 0; s != nil && i < len(s.known.times); i++ {
			rows = append(rows, knownRow{s.known.row(i), s.known.times[i]})
		}
	}
	slices.SortFunc(rows, func(a, b knownRow) int { return cmp.Compare(a.times, b.times) })
	return rows
}

// fold fills a chunk. The messages that fall into one row differ in their low bits, so they lie side by side.
func (p linearPlan) fold(rows []int32, pass, chunk int, weights []uint16) {
	foldBits := p.dimension() - p.chunkBits - p.rowBits
	signs := make([]int32, 1<<foldBits)
	for low := range signs {
		signs[low] = sign(uint32(low >> (foldBits - p.passBits) & pass)) // the shift passes over the odd row
	}
	if chunk == 0 {
		rows[p.places[0]]-- // the zero word has no column of its own, and is about to be added to another's
	}
	weights = weights[chunk<<p.rowBits<<foldBits:]
	for ; len(rows) > 0; rows, weights = rows[p.width:], weights[len(signs):] {
		for low, weight := range weights[:len(signs)] {
			rows[p.places[weight]] += signs[low]
		}
	}
}
