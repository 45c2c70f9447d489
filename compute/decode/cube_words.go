package decode

import "context"

// wordWalk finds the chances of each word, without those of pairs, in a time that hardly depends on M.
type wordWalk[T number] struct {
	*cube[T]
	futures [][]future[T] // by level and class
}

// future sums, over the bits yet to be received, what becomes of a word of one class.
type future[T number] struct {
	own      T // the chance that it gives the call to one chosen leader of its own class
	other    T // that it is called as a word of another class
	rejected T
	drawn    T // the score of other classes' words that goes to one leader of this class
}

func (f future[T]) plus(g future[T]) future[T] {
	return future[T]{add(f.own, g.own), add(f.other, g.other), add(f.rejected, g.rejected), add(f.drawn, g.drawn)}
}

func wordsOfCube[T number](ctx context.Context, p *problem) (*Report, error) {
	t := p.newTrellis(p.byEnding())
	total := make([]future[T], p.m)
	err := inOrder(ctx, 1<<p.taskBits(), func() *wordWalk[T] {
		w := &wordWalk[T]{newCube[T](ctx, p, t, true), make([][]future[T], p.n+1)}
		for k := range w.futures {
			w.futures[k] = make([]future[T], t.size(k))
		}
		return w
	}, func(w *wordWalk[T], task int) {
		w.prefix = task
		w.walk(0)
	}, func(w *wordWalk[T], _ int) {
		for class, x := range t.words {
			total[x] = total[x].plus(w.futures[0][class])
		}
	})
	if err != nil {
		return nil, err
	}
	r := &Report{Method: byCube, Words: make([]Word, p.m)}
	for x, f := range total {
		r.Words[x] = newWord(p.share[x], exact(f.own), exact(f.other), exact(f.rejected), exact(f.drawn))
	}
	return r.summed(), nil
}

// walk fills the futures of level k.
func (w *wordWalk[T]) walk(k int) {
	clear(w.futures[k])
	for b, last := w.branches(k); b <= last; b++ {
		next := w.futures[k+1]
		switch open := w.receive(k, b); {
		case open && k+1 < w.n:
			w.walk(k + 1)
		case open && w.call() > 0:
			next[0] = future[T]{own: scale(w.one, w.call())}
		case k+1 >= w.fixed || w.prefix>>(k+1) == 0: // of the tasks that share a dead end, one counts it
			for j := range next {
				next[j] = future[T]{rejected: w.one}
			}
		default:
			continue
		}
		w.back(k, b)
	}
}

// back adds the futures of level k+1, which follow bit b, to those of level k.
func (w *wordWalk[T]) back(k, b int) {
	if w.floats != nil {
		backFloats(any(w).(*wordWalk[float64]), k, b)
		return
	}
	here, there, s := &w.levels[k], &w.levels[k+1], &w.steps[k]
	chance := [2]T{w.chances[k][0][b], w.chances[k][1][b]}
	for class := range w.futures[k] {
		j, side := s.next[class], s.bits[class]&1
		f, sum := &w.futures[k+1][j], &w.futures[k][class]
		sibling, leading := s.parts[j][side^1], there.standings[j].leading
		leads, rivals := float64(leading>>side&1), float64(int32(leading>>(side^1)&1)*here.standings[sibling].leaders)
		own, beside := scale(f.own, leads), here.scores[sibling]
		sum.own = add(sum.own, mul(own, chance[side]))
		sum.other = add(sum.other, mul(add(f.other, scale(f.own, rivals)), chance[side]))
		sum.rejected = add(sum.rejected, mul(f.rejected, chance[side]))
		sum.drawn = add(sum.drawn, add(scale(f.drawn, leads), mul(own, mul(add(beside.top, beside.rest), chance[side^1]))))
	}
}

// backFloats is back with the numbers in registers.
func backFloats(w *wordWalk[float64], k, b int) {
	s, standings, scores, after := &w.steps[k], w.levels[k].standings, w.levels[k].scores, w.levels[k+1].standings
	sums, futures, chance := w.futures[k], w.futures[k+1], [2]float64{w.chances[k][0][b], w.chances[k][1][b]}
	for class, j := range s.next {
		side, f, sum := s.bits[class]&1, &futures[j], &sums[class]
		sibling, leading := s.parts[j][side^1], int32(after[j].leading)
		leads, rivals := float64(leading>>side&1), float64(leading>>(side^1)&1*standings[sibling].leaders)
		own, beside := f.own*leads, &scores[sibling]
		sum.own += own * chance[side]
		sum.other += (f.other + f.own*rivals) * chance[side]
		sum.rejected += f.rejected * chance[side]
		sum.drawn += f.drawn*leads + own*((beside.top+beside.rest)*chance[side^1])
	}
}
