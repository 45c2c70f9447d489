package decode

import (
	"context"
	"math"

	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// pairWalk finds the chance that each of some sent words is called as each word.
type pairWalk[T number] struct {
	*cube[T]
	sent    trellis
	tables  []table[T]       // by level
	spreads [][2]spreader[T] // by position and received bit
	last    *endingTable     // or nil
	moves   []simd.Move      // room for back
}

// table sums over the bits yet to be received. It has a column for each class of sent words. Its rows are the chance
// that the call goes to one leader of a class, and last that of a rejection. Most classes can no longer win, and only
// the rows in use hold numbers.
type table[T number] struct {
	width int // the columns, filled up to whole fans
	cells []T
	inUse []uint8 // 0 or 1
	used  []int32
}

func newTable[T number](rows, columns int) table[T] {
	width := (columns + simd.FanWidth - 1) / simd.FanWidth * simd.FanWidth
	return table[T]{width, make([]T, rows*width+simd.FanWidth), make([]uint8, rows), make([]int32, 0, rows+1)}
}

func (t *table[T]) start(class int32) uint32 { return uint32(class) * uint32(t.width) }

func (t *table[T]) row(class int32) []T { return t.cells[t.start(class):][:t.width] }

func (t *table[T]) reset() {
	for _, class := range t.used {
		t.inUse[class] = 0
	}
	t.used = t.used[:0]
}

// batchSize is how many sent words are followed at once, which bounds the memory.
func (p *problem) batchSize() int { return min(max(1<<20/p.m, 1), p.m) }

// pairCost is about the time for all pairs, in nanoseconds of one core.
func (p *problem) pairCost() float64 {
	m := float64(p.m)
	return math.Ldexp(m/3+80*math.Ceil(m/float64(p.batchSize())), p.n) + 20*m*m
}

func pairsOfCube[T number](ctx context.Context, p *problem, take func(fate[T])) error {
	order := p.byEnding()
	called := p.newTrellis(order)
	for start := 0; start < p.m; start += p.batchSize() {
		end := min(start+p.batchSize(), p.m)
		sent := p.newTrellis(order[start:end])
		total := newTable[T](p.m+1, end-start)
		stage := work.Stage(ctx, float64(start)/float64(p.m), float64(end)/float64(p.m))
		err := inOrder(stage, 1<<p.taskBits(), func() *pairWalk[T] {
			return newPairWalk(newCube[T](ctx, p, called, false), sent)
		}, func(w *pairWalk[T], task int) {
			w.prefix = task
			w.walk(0)
		}, func(w *pairWalk[T], _ int) {
			for _, class := range w.tables[0].used {
				sums := total.row(class)
				for i, chance := range w.tables[0].row(class) {
					sums[i] = add(sums[i], chance)
				}
			}
		})
		if err != nil {
			return err
		}
		calls := make([]T, p.m)
		for column, x := range sent.words {
			for class, other := range order {
				calls[other] = total.row(int32(class))[column]
			}
			take(fate[T]{x, calls, widen(total.row(int32(p.m))[column])})
		}
	}
	return nil
}

func newPairWalk[T number](c *cube[T], sent trellis) *pairWalk[T] {
	w := &pairWalk[T]{cube: c, sent: sent, spreads: make([][2]spreader[T], c.n), moves: make([]simd.Move, c.m+2)}
	for k := range c.n + 1 {
		w.tables = append(w.tables, newTable[T](c.size(k)+1, sent.size(k)))
	}
	for k, s := range sent.steps {
		for b := range 2 {
			chances := make([]T, len(s.bits))
			for column, bit := range s.bits {
				chances[column] = c.chances[k][bit][b]
			}
			w.spreads[k][b] = newSpreader(s.next, chances)
		}
	}
	w.last = newEndingTable(w)
	return w
}

// walk fills the table of level k.
func (w *pairWalk[T]) walk(k int) {
	if w.last != nil && k == w.last.level {
		w.last.fill()
		return
	}
	w.tables[k].reset()
	next := &w.tables[k+1]
	for b, last := w.branches(k); b <= last; b++ {
		switch open := w.receive(k, b); {
		case open && k+1 < w.n:
			w.walk(k + 1)
		case open && w.call() > 0:
			next.fill(0, scale(w.one, w.call()))
		case k+1 >= w.fixed || w.prefix>>(k+1) == 0: // of the tasks that share a dead end, one counts it
			next.fill(int32(w.size(k+1)), w.one)
		default:
			continue
		}
		w.back(k, b)
	}
}

// fill leaves one row in use, with the same chance in each column.
func (t *table[T]) fill(class int32, chance T) {
	t.reset()
	t.used = append(t.used, class)
	t.inUse[class] = 1
	for i, row := 0, t.row(class); i < len(row); i++ {
		row[i] = chance
	}
}

// back adds the table of level k+1, which follows bit b, to that of level k.
func (w *pairWalk[T]) back(k, b int) {
	here, there := &w.tables[k], &w.tables[k+1]
	parts, standings, moves := w.steps[k].parts, w.levels[k+1].standings, w.moves
	// Moves to fresh rows are listed from the front, and those to rows in use from the back. Each is written to both
	// ends, since a branch would be mispredicted.
	fresh, old, used := 0, len(moves)-1, here.used[len(here.used):cap(here.used)]
	for _, j := range there.used {
		part, leading := [2]int32{int32(len(here.inUse) - 1)}, uint8(1) // a rejection stays one
		if int(j) < len(parts) {
			part, leading = parts[j], standings[j].leading
		}
		for ; leading != 0; leading &= leading - 1 {
			class := part[^leading&1]
			move, inUse := simd.Move{To: here.start(class), From: there.start(j)}, int(here.inUse[class])
			moves[fresh], moves[old], used[fresh], here.inUse[class] = move, move, class, 1
			fresh, old = fresh+1-inUse, old-inUse
		}
	}
	if here.used = here.used[:len(here.used)+fresh]; fresh > 0 {
		w.spreads[k][b](here.cells, there.cells, moves[:fresh], false)
	}
	if old+1 < len(moves) {
		w.spreads[k][b](here.cells, there.cells, moves[old+1:], true)
	}
}
