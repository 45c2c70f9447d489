// Package reshape brings a code to another length, and near to another size.
package reshape

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/gf2"
)

// maxListed is the most words of a source that is not linear.
const maxListed = 1 << 18

// Source is a code of up to 128 bits to start from. It never changes.
type Source struct {
	Length int
	Bits   float64 // log₂ of its size

	linear bool
	rows   []row // the words, or a basis
}

type row [2]uint64

func (r row) bit(i int) bool { return r[i/64]>>(i%64)&1 == 1 }
func (r row) plus(s row) row { return row{r[0] ^ s[0], r[1] ^ s[1]} }
func (r row) parity() uint64 { return uint64(bits.OnesCount64(r[0]^r[1]) & 1) }

// Takes reports whether a code can be a source: it is short enough, and linear or small enough to list.
func Takes(code *compute.Code) bool {
	return code.Length() < 128 && (code.Linear() || code.Size().Cmp(big.NewInt(maxListed)) <= 0)
}

// NewSource needs a code that [Takes] allows.
func NewSource(code *compute.Code) *Source {
	s := &Source{Length: code.Length(), Bits: compute.RealOfInt(code.Size()).Log10() / math.Log10(2), linear: code.Linear()}
	add := func(w compute.Word) {
		var r row
		copy(r[:], w)
		s.rows = append(s.rows, r)
	}
	if s.linear {
		for i := range code.Basis().Rows() {
			add(code.Basis().Row(i))
		}
		return s
	}
	for w := range code.All() {
		add(w)
	}
	return s
}

// Misfit says how much a source loses on its way to that length and size, in about bits.
func (s *Source) Misfit(n, size int) float64 {
	spare, cut := s.Bits-math.Log2(float64(size)), float64(s.Length-n)
	if spare < 0 {
		return -12*spare + math.Abs(cut)
	}
	shortened := min(spare, max(cut, 0))
	return 0.3*shortened + math.Abs(cut-shortened) + (spare - shortened)
}

// shape is a source on its way. Its words are the rows on the open columns, or their span.
type shape struct {
	t       *task.Task
	linear  bool
	rows    []row
	columns []int
}

func (s *Source) shape(t *task.Task, extend bool) *shape {
	sh := &shape{t, s.linear, slices.Clone(s.rows), t.Perm(s.Length)}
	if t.Chance(0.3) { // neighbouring columns of a library code are often a subspace
		slices.Sort(sh.columns)
	}
	if extend && slices.ContainsFunc(s.rows, func(r row) bool { return r.parity() != s.rows[0].parity() || s.linear && r.parity() == 1 }) {
		for i, r := range sh.rows {
			sh.rows[i][s.Length/64] |= r.parity() << (s.Length % 64)
		}
		sh.columns = slices.Insert(sh.columns, 0, s.Length)
	}
	t.Spent += 10 * float64(len(s.rows))
	return sh
}

func (sh *shape) size() float64 {
	if sh.linear {
		return math.Ldexp(1, len(sh.rows))
	}
	return float64(len(sh.rows))
}

// halve keeps the words on one side of a linear test: the larger side, or for a linear code that of zero.
func (sh *shape) halve(test func(row) bool) {
	sh.t.Spent += 6 * float64(len(sh.rows))
	if sh.linear {
		if at := slices.IndexFunc(sh.rows, test); at >= 0 {
			pivot := sh.rows[at]
			sh.rows = slices.Delete(sh.rows, at, at+1)
			for i, r := range sh.rows {
				if test(r) {
					sh.rows[i] = r.plus(pivot)
				}
			}
		}
		return
	}
	passing := 0
	for _, r := range sh.rows {
		if test(r) {
			passing++
		}
	}
	side := 2*passing > len(sh.rows)
	sh.rows = slices.DeleteFunc(sh.rows, func(r row) bool { return test(r) != side })
}

// cut closes columns until n are left. It shortens while least words would remain, and then punctures.
func (sh *shape) cut(n int, least float64) {
	for ; len(sh.columns) > n; sh.columns = sh.columns[:len(sh.columns)-1] {
		if last := sh.columns[len(sh.columns)-1]; sh.size() >= 2*least {
			sh.halve(func(r row) bool { return r.bit(last) })
		}
	}
}

// thin takes subcodes until there are fewer than twice least words.
func (sh *shape) thin(least float64) {
	for try := 0; sh.size() >= 2*least && try < 200; try++ {
		mask := row{sh.t.Uint64(), sh.t.Uint64()}
		if try == 0 && sh.t.Chance(0.5) {
			mask = row{math.MaxUint64, math.MaxUint64} // the even words
		}
		sh.halve(func(r row) bool { return row{r[0] & mask[0], r[1] & mask[1]}.parity() == 1 })
	}
}

// packed is the rows on the open columns. Further columns, up to n, are sums of random ones.
func (sh *shape) packed(n int) []uint64 {
	words := make([]uint64, len(sh.rows))
	for i, r := range sh.rows {
		for to, from := range sh.columns {
			words[i] |= r[from/64] >> (from % 64) & 1 << to
		}
	}
	for to := len(sh.columns); to < n; to++ {
		mask := sh.t.Uint64()
		for i, x := range words {
			words[i] |= uint64(bits.OnesCount64(x&mask)&1) << to
		}
	}
	sh.t.Spent += 1.5 * float64(n*len(words))
	return words
}

func (sh *shape) words(n int) []uint64 {
	rows := sh.packed(n)
	if !sh.linear {
		return rows
	}
	return gf2.Sums(rows)
}

// ToSize draws a reshaping with about size words of allowed weights, or up to twice as many. Words may clash.
func (s *Source) ToSize(t *task.Task, rules *rule.Rules, size int) []uint64 {
	if rules.OnWeights() {
		words := s.ToRules(t, rules)
		return words[:min(len(words), 4*size)]
	}
	sh, least := s.shape(t, s.Length < rules.Length || t.Chance(0.25)), float64(size)
	if t.Chance(0.3) {
		least *= 0.75
	}
	if sh.cut(rules.Length, least); t.Chance(0.4) && sh.size() >= 1.5*float64(size) {
		sh.cut(rules.Length-1, 0) // a shortened code keeps its distance, and leaves a column for other words to use
	}
	if t.Chance(0.3) && size <= 1024 {
		least *= 2
	}
	sh.thin(least)
	return sh.words(rules.Length)
}

// ToRules draws a reshaping with many words of allowed weights. Words may clash.
func (s *Source) ToRules(t *task.Task, rules *rule.Rules) []uint64 {
	n := rules.Length
	sh := s.shape(t, s.Length < n || t.Chance(0.4))
	sh.cut(n+t.Early(3, 0.3), 0)
	sh.cut(n, math.Inf(1))
	if sh.linear && rules.OnWeights() && rules.Count() < min(sh.size()*16, 1<<20) {
		return fullestCoset(t, rules, sh.packed(n))
	}
	sh.thin(rule.MaxSize)
	words := sh.words(n)
	if !rules.OnWeights() {
		return words
	}
	var best []uint64
	for try := range 2 + min(64, (1<<19)/len(words)) {
		// A shift by a codeword keeps a word of weight 0, and one by an allowed word more makes it allowed.
		shift := task.Pick(t, words) ^ []uint64{0, 1 << t.IntN(n), rules.Random(t), rules.Random(t)}[try%4]
		var allowed []uint64
		for _, x := range words {
			if rules.Allows(x ^ shift) {
				allowed = append(allowed, x^shift)
			}
		}
		if t.Spent += 2 * float64(len(words)); len(allowed) > len(best) {
			best = allowed
		}
	}
	return best
}

// fullestCoset sorts the allowed words into the cosets of a span, and returns those of the one that gets most.
func fullestCoset(t *task.Task, rules *rule.Rules, basis []uint64) []uint64 {
	span := gf2.New(rules.Length)
	for _, x := range basis {
		span.Add(gf2.Word{x})
	}
	checks, _ := gf2.Limbs(gf2.Nullspace(span))
	cosets, fullest := map[uint64][]uint64{}, uint64(0)
	for x := range rules.All() {
		var syndrome uint64
		for i, check := range checks {
			syndrome |= uint64(bits.OnesCount64(x&check)&1) << i
		}
		cosets[syndrome] = append(cosets[syndrome], x)
		if len(cosets[syndrome]) > len(cosets[fullest]) {
			fullest = syndrome
		}
	}
	t.Spent += 50 * rules.Count()
	return cosets[fullest]
}
