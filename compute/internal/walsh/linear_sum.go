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
	known       *rowSet
	multipliers []*multiplier // for the ordinary rows of each of the plan's moments, and last for any row
}

// sum adds up the products of every row of the spectrum, for any three non-zero weights that x, x′ and x + x′ can have.
// Rows wait in a set, so that repeats are multiplied once; those that find it full are multiplied straight away.
// It overwrites the weights.
func (p *linearPlan) sum(ctx context.Context, weights []uint16) (func(a, b, c int) residue, error) {
	var parts []*triples
	var special []gf2.Word
	for _, m := range p.moments {
		parts, special = append(parts, newTriples(m.kept, p.layout, false)), append(special, m.special(p.visitBasis()))
	}
	all := newTriples(p.layout, p.layout, true)
	if parts = append(parts, all); len(all.sums) == 0 {
		return all.sum, ctx.Err()
	}
	summers := make([]*summer, work.Workers())
	summerOf := func(worker int) *summer {
		if summers[worker] == nil {
			summers[worker] = p.newSummer(parts)
		}
		return summers[worker]
	}
	columns, err := p.intoColumns(ctx, weights)
	if err != nil {
		return nil, err
	}
	split := 1 - p.closing/p.cost()
	err = p.run(work.Stage(ctx, 0, split), p.folding, p.early,
		func(rows []int32, pass, chunk int) { p.fold(rows, pass, chunk, columns) },
		func(worker int, u uint32, row []int32) {
			s, times, part := summerOf(worker), p.orbits.size(int(u>>(p.chunkBits+p.rowBits))), 0
			if s.known.add(row, times) {
				return
			}
			for at := p.visit(u); part < len(special) && special[part].Bit(at); {
				part++
			}
			s.multipliers[part].add(ctx, row, times)
		})
	if err != nil {
		return nil, err
	}
	pages := slices.Collect(slices.Chunk(knownRows(summers), pageRows))
	err = work.Each(work.Stage(ctx, split, 1), len(pages), func(worker, page int) {
		for _, known := range pages[page] {
			summerOf(worker).multipliers[len(special)].add(ctx, known.row, known.times)
		}
	})
	for _, s := range summers {
		for part := 0; s != nil && part < len(parts); part++ {
			s.multipliers[part].flush(ctx)
		}
	}
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	total := all.sum
	for i, m := range p.moments {
		others, part := total, m.expand(parts[i], p.layout)
		total = func(a, b, c int) residue { return others(a, b, c).plus(part(a, b, c)) }
	}
	return total, nil
}

func (p *linearPlan) newSummer(parts []*triples) *summer {
	s := &summer{known: newRowSet(p.width, p.knownRows)}
	for _, part := range parts {
		s.multipliers = append(s.multipliers, newMultiplier(p.path, part, p.width))
	}
	return s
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
