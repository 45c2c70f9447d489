package light

import (
	"math/bits"
	"math/rand/v2"

	"bacx/compute/internal/gf2"
)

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
	sums   []uint64 // in a whole pass, each tail outside the information set, end to end
}

type tail struct {
	fold uint64
	rows uint64 // rowBits for each, the first row highest
}

const (
	rowBits  = 10
	rowMask  = 1<<rowBits - 1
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

// addSums tabulates each tail's whole sum of rows too.
func (t *tailTable) addSums(rest *gf2.Matrix, length int) {
	_, stride := gf2.Limbs(rest)
	t.sums = append(t.sums[:0], make([]uint64, stride*len(t.tails))...)
	for i, tail := range t.tails {
		for left := range length {
			gf2.Xor(t.sums[i*stride:], rest.Row(int(tail.rows>>(rowBits*left)&rowMask)))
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

// skipHeavySums is skipHeavy by whole sums in place of folds.
//
//go:noinline
func skipHeavySums(tails []tail, sums, head []uint64, after uint64, spare int) int {
	if len(head) == 2 {
		sums, first, second := sums[:2*len(tails)], head[0], head[1]
		for i := range tails {
			if bits.OnesCount64(sums[2*i]^first)+bits.OnesCount64(sums[2*i+1]^second) <= spare || tails[i].rows < after {
				return i
			}
		}
		return len(tails)
	}
	for i := range tails {
		weight := 0
		for at, limb := range sums[i*len(head):][:len(head)] {
			weight += bits.OnesCount64(limb ^ head[at])
		}
		if weight <= spare || tails[i].rows < after {
			return i
		}
	}
	return len(tails)
}
