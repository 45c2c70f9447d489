package walsh

import (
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

// run is the blocks for some places from a on, the place b, and the places from b up to, but not including, end.
type run struct{ a, columns, b, end, firstBlock int }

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
			runs = append(runs, run{a, min(simd.BlockColumns, min(b+1, l.evens)-a), b, end, blocks})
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
	values := make([]residue, len(t.columns))
	for place, column := range t.columns {
		values[place] = residueOf(int64(row[column]))
	}
	t.lock.Lock()
	defer t.lock.Unlock()
	for _, r := range t.runs {
		scale := values[r.b].times(residue(times))
		for c := r.b; c < r.end && scale != 0; c++ {
			sums, product := &t.sums[r.firstBlock+(c-r.b)/2][(c-r.b)%2], scale.times(values[c])
			for j, value := range values[r.a:][:r.columns] {
				sums[j] = sums[j].plus(product.times(value))
			}
		}
	}
}
