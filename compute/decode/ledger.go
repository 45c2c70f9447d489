package decode

import (
	"slices"

	"bacx/compute/internal/wide"
)

// fate is what becomes of one sent word.
type fate[T number] struct {
	sent     int
	calls    []T // the chance of each call
	rejected wide.Real
}

// watcher is told the chance of each call for one sent word.
type watcher func(sent int, chance func(called int) wide.Real)

// ledger adds fates up to a report, and keeps no table of all pairs.
type ledger[T number] struct {
	share   []wide.Real
	words   []Word
	drawn   []T
	sources []shortlist[T]
	watch   watcher
}

func newLedger[T number](p *problem, watch watcher) *ledger[T] {
	return &ledger[T]{p.share, make([]Word, p.m), make([]T, p.m), make([]shortlist[T], p.m), watch}
}

func (l *ledger[T]) enter(f fate[T]) {
	var wrong T
	var likeliest shortlist[T]
	share := narrow[T](l.share[f.sent])
	for x, chance := range f.calls {
		if x == f.sent {
			continue
		}
		part := mul(share, chance)
		wrong, l.drawn[x] = add(wrong, chance), add(l.drawn[x], part)
		if less(likeliest.floor, chance) {
			likeliest.offer(x, chance)
		}
		if less(l.sources[x].floor, part) {
			l.sources[x].offer(f.sent, part)
		}
	}
	l.words[f.sent] = Word{Outcomes: Outcomes{exact(f.calls[f.sent]), exact(wrong), exact(f.rejected)}, MistakenFor: likeliest.confusions()}
	if l.watch != nil {
		l.watch(f.sent, func(x int) wide.Real { return widen(f.calls[x]) })
	}
}

func (l *ledger[T]) report(method string) *Report {
	for x, w := range l.words {
		l.words[x] = newWord(l.share[x], w.Correct, w.Wrong, w.Rejected, exact(l.drawn[x]))
		l.words[x].MistakenFor, l.words[x].MistakenFrom = w.MistakenFor, l.sources[x].confusions()
	}
	return (&Report{Words: l.words, Method: method, HasConfusions: true}).summed()
}

// shortlist keeps the few greatest positive values, the greatest first. Values that differ by rounding alone are in
// the order of their indices.
type shortlist[T number] struct {
	floor   T // a value must exceed this to have a hope
	entries []entry[T]
}

type entry[T number] struct {
	index int
	value T
}

func (s *shortlist[T]) offer(index int, value T) {
	const near = 1 - 1e-11
	if !less(s.floor, value) {
		return
	}
	at := len(s.entries)
	for ; at > 0; at-- {
		above := s.entries[at-1]
		if less(value, scale(above.value, near)) || index > above.index && !less(above.value, scale(value, near)) {
			break
		}
	}
	if at == listed {
		return
	}
	s.entries = slices.Insert(s.entries[:min(len(s.entries), listed-1)], at, entry[T]{index, value})
	if len(s.entries) == listed {
		s.floor = scale(s.entries[listed-1].value, near)
	}
}

func (s *shortlist[T]) confusions() []Confusion {
	list := make([]Confusion, len(s.entries))
	for i, e := range s.entries {
		list[i] = Confusion{e.index, exact(e.value)}
	}
	return list
}
