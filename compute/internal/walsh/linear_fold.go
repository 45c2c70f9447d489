package walsh

import (
	"context"
	"slices"

	"bacx/compute/internal/work"
)

// intoColumns replaces each weight by its column in a row of the spectrum, which every pass would otherwise look up.
func (p *linearPlan) intoColumns(ctx context.Context, weights []uint16) ([]uint16, error) {
	parts := slices.Collect(slices.Chunk(weights, 1<<16))
	return weights, work.Each(work.Stage(ctx, 0, 0), len(parts), func(_, part int) {
		for i, weight := range parts[part] {
			parts[part][i] = uint16(p.places[weight])
		}
	})
}

// fold fills a chunk. The messages that fall into one row differ in their low bits, so they lie side by side.
func (p *linearPlan) fold(rows []int32, pass, chunk int, columns []uint16) {
	foldBits := p.dimension() - p.chunkBits - p.rowBits
	signs := make([]int32, 1<<foldBits)
	for low := range signs {
		signs[low] = sign(uint32(low >> (foldBits - p.passBits) & pass)) // the shift passes over the odd row
	}
	if chunk == 0 {
		rows[p.places[0]]-- // the zero word has no column of its own, and is about to be added to another's
	}
	addSigns(rows, p.width, columns[chunk<<p.rowBits<<foldBits:], signs)
}

// addSigns adds each sign to its column, for one row after another.
// It takes two rows at a time where it can, so that a sum seldom waits for the one before it.
func addSigns(rows []int32, width int, columns []uint16, signs []int32) {
	for ; len(rows) > width; rows, columns = rows[2*width:], columns[2*len(signs):] {
		second, these, those := rows[width:], columns[:len(signs)], columns[len(signs):][:len(signs)]
		for low, sign := range signs {
			rows[these[low]] += sign
			second[those[low]] += sign
		}
	}
	for low := 0; low < len(signs) && len(rows) > 0; low++ {
		rows[columns[low]] += signs[low]
	}
}
