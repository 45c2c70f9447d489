package light

import (
	"context"
	"math/bits"
	"runtime"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/work"
)

// pass is one sweep over the sums of some number of rows of an information set. It finds those that have at most
// spare ones outside the set, and none in a block of those positions.
//
// The last rows of a sum are its tail. All tails are tabulated by their bits in the block, so the rows before them,
// the head, meet only the tails that clear it.
type pass struct {
	ones, tail, spare int
	block             block
	whole             bool // whether tails are compared in full, as where so many ones are allowed that any fold would pass
	split             bool // whether the pass is long enough to share out by the first two rows, and not the first
}

// finder receives a codeword and its part outside the information set. Both are valid only during the call.
type finder func(worker int, word, rest gf2.Word)

// scan runs a pass on all cores. The table is only memory to use.
func (s *infoSet) scan(ctx context.Context, p pass, table *tailTable, found finder) error {
	k := s.rows.Rows()
	keyBits := keyBits(k, p.tail, p.block.to-p.block.from)
	rows := digests(s.rest, p.block, keyBits)
	table.fill(rows, p.tail, keyBits)
	if p.whole {
		table.addSums(s.rest, p.tail)
	}
	tasks, scanners := k, make([]*scanner, work.Workers())
	split := p.split && p.ones-p.tail > 2
	if split {
		tasks *= k
	}
	return work.Each(ctx, tasks, func(worker, task int) {
		if scanners[worker] == nil {
			scanners[worker] = newScanner(ctx, s, p, rows, *table, func(word, rest gf2.Word) { found(worker, word, rest) })
		}
		if sc := scanners[worker]; !split {
			sc.choose(0, task, task+1, digest{})
		} else if first, second := task/k, task%k; first < second {
			sc.push(0, first)
			sc.choose(1, second, second+1, rows[first])
		}
	})
}

// scanner is one worker's place in a pass.
type scanner struct {
	pass
	tailTable
	ctx        context.Context
	set        *infoSet
	digests    []digest
	head       []int      // the rows chosen so far
	heads      []gf2.Word // heads[i] is the sum of head[:i], outside the set
	word, rest gf2.Word
	found      func(word, rest gf2.Word)
	effort     int // since the last look at ctx
	stopped    bool
}

func newScanner(ctx context.Context, s *infoSet, p pass, rows []digest, table tailTable, found func(word, rest gf2.Word)) *scanner {
	const padding = 8 // keeps workers off each other's cache lines
	zero := func(n int) gf2.Word { return gf2.Zero(n + 64*padding)[:(n+63)/64] }
	sc := &scanner{pass: p, tailTable: table, ctx: ctx, set: s, digests: rows, found: found,
		head: make([]int, p.ones-p.tail, p.ones+padding), word: zero(s.rows.Cols()), rest: zero(s.rest.Cols())}
	for range len(sc.head) + 1 {
		sc.heads = append(sc.heads, zero(s.rest.Cols()))
	}
	return sc
}

func (sc *scanner) push(depth, row int) {
	sc.head[depth] = row
	before, after := sc.heads[depth], sc.heads[depth+1]
	for i, limb := range sc.set.rest.Row(row) {
		after[i] = before[i] ^ limb
	}
}

// choose tries the rows from..to−1 at a depth of the head, with all that can follow them.
func (sc *scanner) choose(depth, from, to int, sum digest) {
	to = min(to, len(sc.digests)-(sc.ones-depth)+1)
	if depth == len(sc.head)-1 {
		sc.meetTails(from, to, sum)
		return
	}
	for row := from; row < to && !sc.stopped; row++ {
		sc.push(depth, row)
		sc.choose(depth+1, row+1, len(sc.digests), sum.plus(sc.digests[row]))
	}
}

// meetTails ends the head with each of the rows from..to−1, and tries the tails that start after that row.
func (sc *scanner) meetTails(from, to int, sum digest) {
	last := len(sc.head) - 1
	for row := from; row < to && !sc.stopped; row++ {
		head, after := sum.plus(sc.digests[row]), uint64(row+1)<<(rowBits*sc.tail)>>rowBits
		if sc.tail == 0 {
			after = 0
		}
		if sc.whole {
			sc.push(last, row)
		}
		for at, end := int(sc.starts[head.key]), int(sc.starts[head.key+1]); ; at++ {
			var skipped int
			if sc.whole {
				skipped = skipHeavySums(sc.tails[at:end], sc.sums[at*len(sc.rest):], sc.heads[last+1], after, sc.spare)
			} else {
				skipped = skipHeavy(sc.tails[at:end], head.fold, after, sc.spare)
			}
			sc.effort += skipped + 8
			if at += skipped; at == end || sc.tails[at].rows < after {
				break
			}
			sc.push(last, row)
			sc.examine(sc.tails[at].rows)
		}
		if sc.effort > 1<<18 {
			sc.effort, sc.stopped = 0, sc.ctx.Err() != nil
			runtime.Gosched() // lets a key press through while every core is busy
		}
	}
}

// examine adds a tail to the head in full, and passes the word on if it is one that the pass looks for.
func (sc *scanner) examine(tail uint64) {
	limbs, stride := gf2.Limbs(sc.set.rest)
	weight := 0
	for i, limb := range sc.heads[len(sc.head)] {
		for left, rows := sc.tail, tail; left > 0; left, rows = left-1, rows>>rowBits {
			limb ^= limbs[int(rows&rowMask)*stride+i]
		}
		if weight += bits.OnesCount64(limb); weight > sc.spare {
			return
		}
		sc.rest[i] = limb
	}
	if !sc.block.isZeroIn(sc.rest) {
		return
	}
	clear(sc.word)
	for _, row := range sc.head {
		gf2.Xor(sc.word, sc.set.rows.Row(row))
	}
	for left := sc.tail; left > 0; left, tail = left-1, tail>>rowBits {
		gf2.Xor(sc.word, sc.set.rows.Row(int(tail&rowMask)))
	}
	sc.effort += 200
	sc.found(sc.word, sc.rest)
}
