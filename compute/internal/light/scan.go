package light

import (
	"context"
	"math/bits"
	"math/rand/v2"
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
	split             bool // whether the pass is long enough to share out by the first two rows, and not the first
}

// block is the positions from..to−1 of those outside an information set. It may be empty.
type block struct{ from, to int }

func (b block) isZeroIn(w gf2.Word) bool {
	for at := b.from; at < b.to; at = (at | 63) + 1 {
		if width := min(b.to-at, 64-at%64); w[at/64]>>(at%64)<<(64-width) != 0 {
			return false
		}
	}
	return true
}

// digest stands for a sum of rows outside the information set. The digest of a sum is the sum of the digests.
type digest struct {
	key  uint32 // 0 if the sum is 0 in the block
	fold uint64 // the sum of its limbs, which has no more ones than they have
}

func (d digest) plus(e digest) digest { return digest{d.key ^ e.key, d.fold ^ e.fold} }

func digests(rest *gf2.Matrix, b block, keyBits int) []digest {
	rows, random := make([]digest, rest.Rows()), rand.NewPCG(1, 1)
	for at := b.from; at < b.to; at++ {
		key := uint32(random.Uint64() >> (64 - keyBits))
		if at-b.from < keyBits {
			key = 1 << (at - b.from)
		}
		for i := range rows {
			if rest.Row(i).Bit(at) {
				rows[i].key ^= key
			}
		}
	}
	for i := range rows {
		for _, limb := range rest.Row(i) {
			rows[i].fold ^= limb
		}
	}
	return rows
}

// tailTable has every sum of some number of rows, by key, and within a key by falling first row.
type tailTable struct {
	starts []uint32
	tails  []tail
}

type tail struct {
	fold uint64
	rows uint64 // rowBits for each, the first row highest
}

const (
	rowBits  = 10
	maxTail  = 64 / rowBits
	maxTails = 1 << 22
)

func (t *tailTable) fill(rows []digest, length, keyBits int) {
	var visit func(from, left int, sum digest, chosen uint64, use func(digest, uint64))
	visit = func(from, left int, sum digest, chosen uint64, use func(digest, uint64)) {
		if left == 0 {
			use(sum, chosen)
			return
		}
		for i := from; i <= len(rows)-left; i++ {
			visit(i+1, left-1, sum.plus(rows[i]), chosen<<rowBits|uint64(i), use)
		}
	}
	t.starts = append(t.starts[:0], make([]uint32, 1<<keyBits+1)...)
	visit(0, length, digest{}, 0, func(sum digest, _ uint64) { t.starts[sum.key]++ })
	for key := 1; key < len(t.starts); key++ {
		t.starts[key] += t.starts[key-1]
	}
	t.tails = append(t.tails[:0], make([]tail, t.starts[1<<keyBits])...)
	visit(0, length, digest{}, 0, func(sum digest, chosen uint64) {
		t.starts[sum.key]--
		t.tails[t.starts[sum.key]] = tail{sum.fold, chosen}
	})
}

// finder receives a codeword and its part outside the information set. Both are valid only during the call.
type finder func(worker int, word, rest gf2.Word)

// scan runs a pass on all cores. The table is only memory to use.
func (s *infoSet) scan(ctx context.Context, p pass, table *tailTable, found finder) error {
	k := s.rows.Rows()
	keyBits := keyBits(k, p.tail, p.block.to-p.block.from)
	rows := digests(s.rest, p.block, keyBits)
	table.fill(rows, p.tail, keyBits)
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
	sums       []gf2.Word // sums[i] is that of head[:i], outside the set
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
		sc.sums = append(sc.sums, zero(s.rest.Cols()))
	}
	return sc
}

func (sc *scanner) push(depth, row int) {
	sc.head[depth] = row
	before, after := sc.sums[depth], sc.sums[depth+1]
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
	for row := from; row < to && !sc.stopped; row++ {
		head, after := sum.plus(sc.digests[row]), uint64(row+1)<<(rowBits*sc.tail)>>rowBits
		if sc.tail == 0 {
			after = 0
		}
		tails, pushed := sc.tails[sc.starts[head.key]:sc.starts[head.key+1]], false
		for {
			skipped := skipHeavy(tails, head.fold, after, sc.spare)
			sc.effort += skipped + 8
			if skipped == len(tails) || tails[skipped].rows < after {
				break
			}
			if !pushed {
				sc.push(len(sc.head)-1, row)
				pushed = true
			}
			sc.examine(tails[skipped].rows)
			tails = tails[skipped+1:]
		}
		if sc.effort > 1<<18 {
			sc.effort, sc.stopped = 0, sc.ctx.Err() != nil
			runtime.Gosched() // lets a key press through while every core is busy
		}
	}
}

// skipHeavy finds the first tail that may be light enough with this head, or that starts too early.
// It is the innermost loop, and keeps its values in registers only if it is not inlined.
//
//go:noinline
func skipHeavy(tails []tail, head, after uint64, spare int) int {
	for i := range tails {
		if bits.OnesCount64(tails[i].fold^head) <= spare || tails[i].rows < after {
			return i
		}
	}
	return len(tails)
}

// examine adds a tail to the head in full, and passes the word on if it is one that the pass looks for.
func (sc *scanner) examine(tail uint64) {
	const mask = 1<<rowBits - 1
	limbs, stride := gf2.Limbs(sc.set.rest)
	weight := 0
	for i, limb := range sc.sums[len(sc.head)] {
		for left, rows := sc.tail, tail; left > 0; left, rows = left-1, rows>>rowBits {
			limb ^= limbs[int(rows&mask)*stride+i]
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
		gf2.Xor(sc.word, sc.set.rows.Row(int(tail&mask)))
	}
	sc.effort += 200
	sc.found(sc.word, sc.rest)
}
