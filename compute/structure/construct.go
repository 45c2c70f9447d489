package structure

import (
	"fmt"

	"bacx/compute"
	"bacx/compute/internal/gf2"
)

// Construct makes a code from the rows of blocks, which must be a symmetric design:
//
//  1. the blocks;
//  2. the blocks and their complements;
//  3. the same, with a new last point that joins the blocks;
//  4. the blocks that hold the last point and the complements of the others, all without that point.
//
// As in [FromDesign], v < 2k is taken, and the blocks are used as they are. blocks is left unchanged.
func Construct(blocks *compute.Matrix, construction int) (*compute.Code, error) {
	d, err := designOf(blocks)
	if err != nil {
		return nil, fmt.Errorf("not a symmetric design: %w", err)
	}
	d.Construction = construction
	if err := d.checkRanges(); err != nil {
		return nil, err
	}
	words := compute.NewMatrix(d.V + d.addedPoints())
	for i := range d.V {
		switch block := blocks.Row(i); construction {
		case 3:
			words.Add(block).Set(d.V)
		case 4:
			addPart(words, block, d.V-1, !block.Bit(d.V-1))
		default:
			words.Add(block)
		}
	}
	if construction == 2 || construction == 3 {
		for i := range d.V {
			addPart(words, blocks.Row(i), d.V, true)
		}
	}
	return compute.FromWords(words)
}

// addPart appends the first n positions of w as a row, inverted if asked.
func addPart(m *compute.Matrix, w compute.Word, n int, inverted bool) compute.Word {
	row := m.Add(nil)
	for at := range n {
		if w.Bit(at) != inverted {
			row.Set(at)
		}
	}
	return row
}

// designOf finds the parameters of a symmetric design. By Ryser's theorem, v blocks of one size on v points that meet
// pairwise in λ points also cover each pair of points λ times, so the columns need no test.
func designOf(blocks *compute.Matrix) (Design, error) {
	v := blocks.Cols()
	switch {
	case blocks.Rows() != v:
		return Design{}, fmt.Errorf("there are %d blocks on %d points, and the two numbers must be equal", blocks.Rows(), v)
	case v < 2 || v > compute.MaxLength+1:
		return Design{}, fmt.Errorf("the number of points is %d; it must be from 2 to %d", v, compute.MaxLength+1)
	}
	d := Design{V: v, K: blocks.Row(0).Weight(), Lambda: gf2.Overlap(blocks.Row(0), blocks.Row(1))}
	for i := range v {
		if size := blocks.Row(i).Weight(); size != d.K {
			return Design{}, fmt.Errorf("block 1 has size %d, but block %d has size %d", d.K, i+1, size)
		}
	}
	for i := range v {
		for j := range i {
			switch shared := gf2.Overlap(blocks.Row(i), blocks.Row(j)); {
			case shared == d.K:
				return Design{}, fmt.Errorf("blocks %d and %d are the same", j+1, i+1)
			case shared != d.Lambda:
				return Design{}, fmt.Errorf("blocks 1 and 2 share %d of their points, but blocks %d and %d share %d",
					d.Lambda, j+1, i+1, shared)
			}
		}
	}
	return d, nil
}
