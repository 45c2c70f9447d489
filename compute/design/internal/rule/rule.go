// Package rule says which words a code may hold, and how many at most. Position i of a word is bit i of a uint64.
package rule

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/task"
	"bacx/compute/internal/simd"
)

// MaxSize is the most words in a code that is searched for.
const MaxSize = 1 << 16

// Rules is what the words of a code obey. It never changes.
type Rules struct {
	Length             int
	Lightest, Heaviest int // weights
	Distance           int // at least 1
	OneWay             int // errors corrected: max(d10, d01) exceeds it

	clashes *simd.PairValues // 1 for a pair that breaks a rule
	below   []float64        // the number of allowed words up to each weight
}

// New makes the rules for words of length n, where 0 ≤ lightest ≤ heaviest ≤ n ≤ 64.
func New(n, lightest, heaviest, distance, oneWay int) *Rules {
	r := &Rules{Length: n, Lightest: lightest, Heaviest: heaviest, Distance: max(distance, 1), OneWay: oneWay, clashes: &simd.PairValues{}}
	for u := range n + 1 {
		for v := range n + 1 {
			if r.Forbids(u, v) {
				r.clashes[u][v] = 1
			}
		}
	}
	count := 0.0
	for w := range heaviest + 1 {
		if w >= lightest {
			count += Choose(n, w)
		}
		r.below = append(r.below, count)
	}
	return r
}

// Choose is the binomial coefficient, which is exact below 2^47.
func Choose(n, k int) float64 {
	if k < 0 || k > n {
		return 0
	}
	c := 1.0
	for i := range min(k, n-k) {
		c = c * float64(n-i) / float64(i+1)
	}
	return c
}

// Ones is the word of n ones.
func Ones(n int) uint64 { return math.MaxUint64 >> (64 - n) }

// OnWeights reports whether some weight is ruled out.
func (r *Rules) OnWeights() bool { return r.Lightest > 0 || r.Heaviest < r.Length }

// OnPairs reports whether two allowed words that differ can clash.
func (r *Rules) OnPairs() bool {
	return r.OneWay > 0 || r.Distance > 2 || r.Distance == 2 && r.Lightest < r.Heaviest
}

// Shiftable reports whether the rules still hold after any column is flipped.
func (r *Rules) Shiftable() bool { return !r.OnWeights() && r.OneWay == 0 }

// Mirrored reports whether they still hold after all columns are.
func (r *Rules) Mirrored() bool { return r.Lightest+r.Heaviest == r.Length }

// Count is the number of words of the allowed weights.
func (r *Rules) Count() float64 { return r.below[r.Heaviest] }

// Allows reports whether x has an allowed weight.
func (r *Rules) Allows(x uint64) bool {
	w := bits.OnesCount64(x)
	return r.Lightest <= w && w <= r.Heaviest
}

// Forbids reports whether two words at that bidistance clash.
func (r *Rules) Forbids(d10, d01 int) bool { return d10+d01 < r.Distance || max(d10, d01) <= r.OneWay }

// Apart is the least Hamming distance between two words whose weights differ by gap.
func (r *Rules) Apart(gap int) int { return max(r.Distance, 2*r.OneWay+1-max(gap, -gap)) }

// Clash reports whether x and z may not be in one code. A word clashes with itself.
func (r *Rules) Clash(x, z uint64) bool { return r.clashes.At(x, z) > 0 }

// Admits reports whether x may join the words.
func (r *Rules) Admits(t *task.Task, x uint64, words []uint64) bool {
	t.Spent += 5 + 0.3*float64(len(words))
	if !r.OnPairs() {
		return r.Allows(x) && !slices.Contains(words, x)
	}
	return r.Allows(x) && simd.BestSearch.PairSum(r.clashes, x, words, 0) == 0
}

// Join adds to a code, in order, each of the words that it then admits. It ends early if the task is stopped.
func (r *Rules) Join(t *task.Task, code, words []uint64) []uint64 {
	code = slices.Clip(code)
	if r.OnPairs() {
		for i, x := range words {
			if i%4096 == 4095 && t.Stopped() || len(code) == MaxSize {
				break
			}
			if r.Admits(t, x, code) {
				code = append(code, x)
			}
		}
		return code
	}
	seen := make(map[uint64]bool, len(code)+len(words))
	for _, x := range code {
		seen[x] = true
	}
	for _, x := range words {
		if r.Allows(x) && !seen[x] && len(code) < MaxSize {
			code, seen[x] = append(code, x), true
		}
	}
	t.Spent += 30 * float64(len(words))
	return code
}

// Random draws a word of an allowed weight, each as likely as another.
func (r *Rules) Random(t *task.Task) uint64 {
	if !r.OnWeights() {
		return t.Uint64() & Ones(r.Length)
	}
	w, _ := slices.BinarySearch(r.below, (1-t.Float64())*r.Count())
	return r.RandomOf(t, w)
}

// RandomOf draws a word of that weight.
func (r *Rules) RandomOf(t *task.Task, weight int) uint64 {
	var x uint64
	for top := r.Length - weight; top < r.Length; top++ {
		bit := uint64(1) << t.IntN(top+1)
		if x&bit != 0 {
			bit = 1 << top
		}
		x |= bit
	}
	return x
}

// All yields the allowed words by weight, and then by value.
func (r *Rules) All() iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		for w := r.Lightest; w <= r.Heaviest; w++ {
			for x, last := Ones(w), Ones(w)<<(r.Length-w); ; {
				if !yield(x) {
					return
				}
				if x == last {
					break
				}
				carried := x + x&-x
				x = carried | (x^carried)>>2>>bits.TrailingZeros64(x)
			}
		}
	}
}
