package walsh

import (
	"context"
	"slices"
	"sync"

	"bacx/compute/internal/simd"
)

// layout orders some non-zero weights of a linear code: the even ones rising, then the odd ones. The weights of x, x′
// and x + x′ have an even sum, so with places a ≤ b ≤ c, a is even and b and c are alike.
type layout struct {
	weights []int
	places  []int // by weight, from 0 to n
	evens   int
}

func newLayout(n int, weights []int) layout {
	l := layout{places: make([]int, n+1)}
	for parity := range 2 {
		l.evens = len(l.weights)
		for _, weight := range weights {
			if weight > 0 && weight%2 == parity {
				l.places[weight], l.weights = len(l.weights), append(l.weights, weight)
			}
		}
	}
	return l
}

// run is the blocks for the places a, a+1, …, the place b, and the places from b up to, but not including, end.
type run struct{ a, b, end, firstBlock int }

// runs lists the blocks of products, by a and then b, and gives their number. With onlyPossible it leaves out most of
// those whose weights no x, x′ and x + x′ can have.
func (l layout) runs(onlyPossible bool) (runs []run, blocks int) {
	n := len(l.places) - 1
	for a := 0; a < l.evens; a += simd.BlockColumns {
		lightest, heaviest := l.weights[a], l.weights[min(a+simd.BlockColumns, l.evens)-1]
		for b := a; b < len(l.weights); b++ {
			end := len(l.weights)
			if b < l.evens {
				end = l.evens
			}
			for onlyPossible && end > b && l.weights[end-1] > min(heaviest+l.weights[b], 2*n-lightest-l.weights[b]) {
				end--
			}
			runs = append(runs, run{a, b, end, blocks})
			blocks += (end - b + 1) / 2
		}
	}
	return runs, blocks
}

// triples is Σ_u F_a(u)·F_b(u)·F_c(u) for the weights of a layout. Workers add to it through a multiplier each.
type triples struct {
	layout
	columns  []int // by place, in a row of the spectrum
	runs     []run
	firstRun []int // by place a, for the first of each block
	lock     sync.Mutex
	sums     [][2][simd.BlockColumns]residue
}

// newTriples starts the sums for some of the weights of a spectrum whose rows have the layout all.
func newTriples(some, all layout, onlyPossible bool) *triples {
	runs, blocks := some.runs(onlyPossible)
	t := &triples{layout: some, runs: runs, firstRun: make([]int, some.evens), sums: make([][2][simd.BlockColumns]residue, blocks)}
	for i, r := range slices.Backward(runs) {
		t.firstRun[r.a] = i
	}
	for _, weight := range some.weights {
		t.columns = append(t.columns, all.places[weight])
	}
	return t
}

// sum is the sum for three weights of the layout that have an even total, and were not left out.
func (t *triples) sum(w1, w2, w3 int) residue {
	x, y, z := t.places[w1], t.places[w2], t.places[w3]
	a, c := min(x, y, z), max(x, y, z)
	b, first := x+y+z-a-c, a-a%simd.BlockColumns
	return t.sums[t.runs[t.firstRun[first]+b-first].firstBlock+(c-b)/2][(c-b)%2][a-first]
}

// addExactly adds one row in integers.
func (t *triples) addExactly(row []int32, times uint32) {
	values := make([]residue, len(t.columns)+simd.BlockColumns)
	for place, column := range t.columns {
		values[place] = residueOf(int64(row[column]))
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	for _, r := range t.runs {
		scale := values[r.b].times(residue(times))
		for c := r.b; c < r.end && scale != 0; c++ {
			sums, product := &t.sums[r.firstBlock+(c-r.b)/2][(c-r.b)%2], scale.times(values[c])
			for j, value := range values[r.a:][:simd.BlockColumns] {
				sums[j] = sums[j].plus(product.times(value))
			}
		}
	}
}

// multiplier sums the products of rows in floats, which are several times as fast as wide integers, and moves the
// sums to its triples before they could round. Once its context is cancelled it skips work, and the sums mean nothing.
type multiplier struct {
	path   *simd.Path
	into   *triples
	batch  []simd.Column // by place
	rows   int           // in the batch
	blocks []simd.Block
	times  uint32   // how often each row since the last move counts
	load   float64  // no sum in blocks, with the batch added, can be larger
	_      [64]byte // keeps workers off each other's cache lines
}

const (
	maxLoad    = 1<<53 - 1<<20 // the margin covers the rounding of the load itself
	maxRowLoad = maxLoad / 4   // heavier rows would force a move too often to gain from floats
)

func newMultiplier(path *simd.Path, into *triples) *multiplier {
	return &multiplier{path: path, into: into,
		batch: make([]simd.Column, len(into.columns)+simd.BlockColumns), blocks: make([]simd.Block, len(into.sums))}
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

// stage writes a row after those of the batch, and returns the size of its largest entry.
func (m *multiplier) stage(row []int32) int32 {
	var least, most int32
	at, batch := uint(m.rows)%simd.BatchRows, m.batch[:len(m.into.columns)]
	for place, column := range m.into.columns {
		f := row[column]
		batch[place][at], least, most = float64(f), min(least, f), max(most, f)
	}
	return max(-least, most)
}

func (m *multiplier) multiply(ctx context.Context) {
	rows := roundUpTo8(m.rows)
	for place := range m.batch {
		clear(m.batch[place][m.rows:rows])
	}
	m.rows = 0
	for _, r := range m.into.runs {
		if rows == 0 || r.b == r.a && ctx.Err() != nil {
			return
		}
		a, blocks := (*[simd.BlockColumns]simd.Column)(m.batch[r.a:]), m.blocks[r.firstBlock:]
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
