// Package walsh counts pairs without visiting them, from the Walsh–Hadamard transforms F_w of the weight classes:
// over the messages of a linear code, or over the whole space for any short code.
package walsh

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// budget bounds the memory of a transform. Tests shrink it, to reach with small codes what only large ones would.
type budget struct {
	table int  // bytes in the table of one pass
	chunk int  // bytes transformed at a time, which should fit a core's cache
	known int  // bytes of distinct rows remembered by all workers together
	eager bool // whether to take every shortcut that applies, even where it costs more than it saves
}

var standardBudget = budget{table: 1 << 30, chunk: 128 << 10, known: 192 << 20}

// spectrum computes the rows (F_w(u))_w for all u of some number of bits, never holding them all.
//
// Each pass fixes the high bits of u. What is left is the transform of a smaller table, into which the input is
// folded with signs. That is done in two sweeps that stay in cache: within chunks of rows, then across them.
type spectrum struct {
	path  *simd.Path
	width int // entries in a row, a multiple of 8
	// From the top, u has passBits, then chunkBits that number a chunk, then rowBits that number a row in it.
	passBits, chunkBits, rowBits int
	orbits                       orbits // of the passes
}

func newSpectrum(path *simd.Path, dimension, width int, orbits orbits, limit budget) spectrum {
	rowsIn := func(bytes int) int { return max(0, bits.Len(uint(bytes/(4*width)))-1) }
	// Folding more often costs less than the page faults of a larger table, up to a point.
	tableBits := min(dimension-orbits.bits(), rowsIn(limit.table),
		max(dimension-4, rowsIn(limit.table/4)), max(dimension-3, rowsIn(limit.table/128)))
	rowBits := min(tableBits, max(rowsIn(limit.chunk), (tableBits+1)/2))
	return spectrum{path, width, dimension - tableBits, tableBits - rowBits, rowBits, orbits}
}

// passes lists those that are run.
func (s spectrum) passes() []int {
	var passes []int
	for pass := range 1 << s.passBits {
		if s.orbits.size(pass) > 0 {
			passes = append(passes, pass)
		}
	}
	return passes
}

// cost estimates the time of run, less that of its callbacks, in nanoseconds on one core.
func (s spectrum) cost() float64 {
	const copying = 0.4
	levels := s.chunkBits + s.rowBits
	return s.rows() * float64(s.width) * (copying + float64(levels)*s.path.Cost.Butterfly)
}

// rows is the number of rows computed.
func (s spectrum) rows() float64 {
	return math.Ldexp(s.orbits.share(), s.passBits+s.chunkBits+s.rowBits)
}

// run calls use once for each u of the passes that stand for their orbits.
// fold must add, to the zeroed rows of a chunk, every input whose low bits name one
// of them, negated if its high bits share an odd number of ones with pass.
// foldCost and useCost, the totals for the callbacks, keep progress even.
func (s spectrum) run(ctx context.Context, foldCost, useCost float64,
	fold func(rows []int32, pass, chunk int), use func(worker int, u uint32, row []int32),
) error {
	chunkSize, chunks, passes := s.width<<s.rowBits, 1<<s.chunkBits, s.passes()
	table, err := work.Make[int32](ctx, chunks*chunkSize)
	if err != nil {
		return err
	}
	stripRows := 1 << (s.rowBits - s.chunkBits) // taken from each chunk, so that a strip is as large as a chunk
	piece := stripRows * s.width
	strips := make([][]int32, work.Workers())
	split := (foldCost + s.cost()/2) / (foldCost + s.cost() + useCost)
	for i, pass := range passes {
		ctx := work.Stage(ctx, float64(i)/float64(len(passes)), float64(i+1)/float64(len(passes)))
		err := work.Each(work.Stage(ctx, 0, split), chunks, func(_, chunk int) {
			rows := table[chunk*chunkSize:][:chunkSize]
			clear(rows)
			fold(rows, pass, chunk)
			s.transform(rows, s.width)
		})
		if err != nil {
			return err
		}
		err = work.Each(work.Stage(ctx, split, 1), chunks, func(worker, task int) {
			strip := table
			if chunks > 1 {
				if strips[worker] == nil {
					strips[worker] = make([]int32, chunkSize)
				}
				strip = strips[worker]
				gather(strip, table[task*piece:], piece, chunkSize)
				s.transform(strip, piece)
			}
			for chunk := range chunks {
				first := (pass<<s.chunkBits|chunk)<<s.rowBits | task*stripRows
				for u := first; u < first+stripRows; u++ {
					use(worker, uint32(u), strip[:s.width])
					strip = strip[s.width:]
				}
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// visit renumbers u, with the bits of its chunk lowest, so that the rows of one task are neighbours.
func (s *spectrum) visit(u uint32) int {
	row, chunk, pass := u&(1<<s.rowBits-1), u>>s.rowBits&(1<<s.chunkBits-1), u>>(s.rowBits+s.chunkBits)
	return int((pass<<s.rowBits|row)<<s.chunkBits | chunk)
}

// transform applies the Walsh–Hadamard transform to v, read as a list of vectors of that size.
func (s spectrum) transform(v []int32, size int) {
	const cached = 6 << 10 // entries that stay in the first-level cache
	half := size
	if quarter := len(v) / 4; len(v) > cached && quarter >= size {
		for part := range slices.Chunk(v, quarter) {
			s.transform(part, size)
		}
		half = quarter
	}
	for ; 4*half <= len(v); half *= 4 {
		s.path.DoubleButterflies(v, half)
	}
	if half < len(v) {
		s.path.Butterflies(v, half)
	}
}

// sign is (−1) to the number of ones.
func sign(ones uint32) int32 { return 1 - 2*int32(bits.OnesCount32(ones)&1) }

// gather fills a strip with pieces that lie a stride apart in the table. It first touches each cache line of several
// pieces, so that their misses overlap.
func gather(strip, table []int32, piece, stride int) {
	const line, ahead = 16, 16
	for len(strip) > 0 {
		count := min(ahead, len(strip)/piece)
		for at := 0; at < piece; at += line {
			for i := range count {
				strip[i*piece+at] = table[i*stride+at]
			}
		}
		for i := range count {
			copy(strip[i*piece:][:piece], table[i*stride:])
		}
		strip, table = strip[count*piece:], table[min(count*stride, len(table)):]
	}
}
