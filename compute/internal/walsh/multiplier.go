package walsh

import (
	"context"

	"bacx/compute/internal/simd"
)

// multiplier sums the products of rows in floats, which are several times as fast as wide integers, and moves the
// sums to its triples before they could round. Once its context is cancelled it skips work, and the sums mean nothing.
type multiplier struct {
	path        *simd.Path
	into        *triples
	width, rows int // of the batch that waits
	waiting     []int32
	batch       []simd.Column // the same by place, with spare columns whose products nobody reads
	blocks      []simd.TripleBlock
	times       uint32   // how often each row since the last move counts
	load        float64  // no sum in blocks, with the batch added, can be larger
	_           [64]byte // keeps workers off each other's cache lines
}

const (
	maxLoad    = 1<<53 - 1<<20 // the margin covers the rounding of the load itself
	maxRowLoad = maxLoad / 4   // heavier rows would force a move too often to gain from floats
)

func newMultiplier(path *simd.Path, into *triples, width int) *multiplier {
	return &multiplier{path: path, into: into, width: width, waiting: make([]int32, (simd.BatchRows+1)*width),
		batch: make([]simd.Column, len(into.columns)+3), blocks: make([]simd.TripleBlock, len(into.sums))}
}

// add takes a row that counts that many times. It is quick if that number seldom changes.
func (m *multiplier) add(ctx context.Context, row []int32, times uint32) {
	bound := float64(m.stage(row))
	load := bound * bound * bound
	if load > maxRowLoad {
		if ctx.Err() == nil {
			m.into.addExactly(row, times)
		}
		return
	}
	if m.load+load > maxLoad || times != m.times {
		m.flush(ctx)
		m.times = times
		m.stage(row)
	}
	m.load += load
	if m.rows++; m.rows == simd.BatchRows {
		m.multiply(ctx)
	}
}

// stage writes a row after those that wait, and returns the size of its largest entry.
func (m *multiplier) stage(row []int32) int32 { return m.path.CopyRow(m.waiting[m.rows*m.width:], row) }

func (m *multiplier) multiply(ctx context.Context) {
	rows := roundUpTo8(m.rows)
	clear(m.waiting[m.rows*m.width : rows*m.width])
	// The even weights lie side by side in a row, and so do the odd ones.
	for _, part := range [][2]int{{0, m.into.evens}, {m.into.evens, len(m.into.columns)}} {
		for place := part[0]; place < part[1] && rows > 0; place += 4 {
			m.path.ToColumns((*[4]simd.Column)(m.batch[place:]), m.waiting[m.into.columns[place]:], m.width, rows)
		}
	}
	m.rows = 0
	for _, r := range m.into.runs {
		if rows == 0 || r.b == r.a && ctx.Err() != nil {
			return
		}
		a, blocks := m.batch[r.a:][:r.columns], m.blocks[r.firstBlock:]
		for c := r.b; c < r.end; c += 2 {
			m.path.AddTriples(&blocks[(c-r.b)/2], a, &m.batch[r.b], (*[2]simd.Column)(m.batch[c:]), rows)
		}
	}
}

// flush moves all that was added to the triples.
func (m *multiplier) flush(ctx context.Context) {
	m.multiply(ctx)
	if m.load == 0 {
		return
	}
	m.into.lock.Lock()
	defer m.into.lock.Unlock()
	for b := range m.blocks {
		for i := range m.blocks[b] {
			sums := &m.into.sums[b][i]
			for j, sum := range &m.blocks[b][i] {
				sums[j] = sums[j].plus(residueOf(int64(sum)).times(residue(m.times)))
			}
		}
	}
	clear(m.blocks)
	m.load = 0
}
