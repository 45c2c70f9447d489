package walsh

import (
	"context"
	"slices"
	"sync"

	"bacx/compute/internal/simd"
)

// layout gives each non-zero weight of a linear code a column of the spectrum: the even weights rising, padding up
// to a panel of 8, then the odd ones. The weights of x, x′ and x + x′ have an even sum, so with columns a ≤ b ≤ c,
// a is even and b and c are alike, and whole tiles of products can be left out.
type layout struct {
	n       int
	weights []int // by column; 0 is padding
	columns []int // by weight
	evens   int   // columns before the odd weights
}

func newLayout(sizes []int) layout {
	l := layout{n: len(sizes) - 1, columns: make([]int, len(sizes))}
	for _, first := range []int{2, 1} {
		l.evens = len(l.weights)
		for weight := first; weight <= l.n; weight += 2 {
			if sizes[weight] > 0 {
				l.columns[weight] = len(l.weights)
				l.weights = append(l.weights, weight)
			}
		}
		l.weights = append(l.weights, make([]int, roundUpTo8(len(l.weights))-len(l.weights))...)
	}
	return l
}

func (l layout) width() int { return len(l.weights) }

// run is the tiles for column a, panel b and the panels from b up to, but not including, end.
type run struct{ a, b, end, firstTile int }

// runs lists the tiles that can hold a count, by a and then b, and gives their number.
func (l layout) runs() (runs []run, tiles int) {
	for a, weight := range l.weights[:l.evens] {
		for b := a / 8; weight > 0 && b < l.width()/8; b++ {
			last := l.width() / 8
			if b < l.evens/8 {
				last = l.evens / 8
			}
			panel := l.weights[8*b:][:8]
			heaviest, end := min(weight+slices.Max(panel), 2*l.n-weight-panel[0]), b
			for end < last && l.weights[8*end] <= heaviest {
				end++
			}
			runs = append(runs, run{a, b, end, tiles})
			tiles += end - b
		}
	}
	return runs, tiles
}

// triples is Σ_u F_a(u)·F_b(u)·F_c(u) for the columns of a layout. Workers add to it through a multiplier each.
type triples struct {
	layout
	runs     []run
	firstRun []int // by column a
	lock     sync.Mutex
	sums     [][8][8]int128
}

func newTriples(l layout) *triples {
	runs, tiles := l.runs()
	t := &triples{layout: l, runs: runs, firstRun: make([]int, l.evens), sums: make([][8][8]int128, tiles)}
	for i, r := range slices.Backward(runs) {
		t.firstRun[r.a] = i
	}
	return t
}

// sum is the sum for three weights of the code that meet the triangle inequalities and have an even total ≤ 2n.
func (t *triples) sum(w1, w2, w3 int) int128 {
	x, y, z := t.columns[w1], t.columns[w2], t.columns[w3]
	a, c := min(x, y, z), max(x, y, z)
	b := x + y + z - a - c
	r := t.runs[t.firstRun[a]+b/8-a/8]
	return t.sums[r.firstTile+c/8-r.b][b%8][c%8]
}

// addExactly adds one row in integers. Neither times·F_a nor F_b·F_c passes 2^52.
func (t *triples) addExactly(ctx context.Context, row []int32, times uint32) {
	t.lock.Lock()
	defer t.lock.Unlock()
	for _, r := range t.runs {
		scale := int64(times) * int64(row[r.a])
		for c := r.b; c < r.end && scale != 0 && ctx.Err() == nil; c++ {
			tile := &t.sums[r.firstTile+c-r.b]
			for i, x := range row[8*r.b:][:8] {
				for j, y := range row[8*c:][:8] {
					tile[i][j].addProduct(scale, int64(x)*int64(y))
				}
			}
		}
	}
}

// multiplier sums the products of rows in floats, and moves the sums to its triples before they could round.
// Once its context is cancelled it skips work, and the sums mean nothing.
type multiplier struct {
	path  *simd.Path
	into  *triples
	batch *batch
	scale []float64
	tiles []simd.Tile
	load  float64 // no sum in tiles, with the batch added, can be larger
}

const (
	maxLoad    = 1 << 52
	maxRowLoad = maxLoad / 16 // heavier rows would force a move too often to gain from floats
)

func newMultiplier(path *simd.Path, into *triples, rows int) *multiplier {
	rows = min(rows, 200) // two panels then fit the first-level cache
	return &multiplier{path: path, into: into, batch: newBatch(into.width(), rows),
		scale: make([]float64, rows), tiles: make([]simd.Tile, len(into.sums))}
}

func (m *multiplier) add(ctx context.Context, row []int32, times uint32) {
	var ceiling int32 // one less than a bound on |F|; or-ing is quicker than comparing
	for _, f := range row {
		ceiling |= f ^ f>>31
	}
	bound := float64(ceiling + 1)
	load := float64(times) * bound * bound * bound
	if load > maxRowLoad {
		m.into.addExactly(ctx, row, times)
		return
	}
	if m.load+load > maxLoad {
		m.flush(ctx)
	}
	m.load += load
	if m.batch.add(row, float64(times)) {
		m.multiply(ctx)
	}
}

func (m *multiplier) multiply(ctx context.Context) {
	defer m.batch.reset()
	scale := m.scale[:len(m.batch.times)]
	for _, r := range m.into.runs {
		if r.b == r.a/8 { // the first run of a column
			if ctx.Err() != nil {
				return
			}
			panel, lane := m.batch.panel(r.b), r.a&7
			for i, times := range m.batch.times {
				scale[i] = times * panel[i][lane]
			}
		}
		for c := r.b; c < r.end; c++ {
			m.path.AddProducts(&m.tiles[r.firstTile+c-r.b], scale, m.batch.panel(r.b), m.batch.panel(c))
		}
	}
}

// flush moves all that was added to the triples.
func (m *multiplier) flush(ctx context.Context) {
	m.multiply(ctx)
	m.into.lock.Lock()
	defer m.into.lock.Unlock()
	for t := 0; t < len(m.tiles) && ctx.Err() == nil; t++ {
		for i := range m.tiles[t] {
			for j, sum := range &m.tiles[t][i] {
				m.into.sums[t][i][j].addProduct(int64(sum), 1)
			}
		}
		m.tiles[t] = simd.Tile{}
	}
	m.load = 0
}
