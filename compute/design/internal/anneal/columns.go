package anneal

import (
	"math"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// Columns anneals a code of at most 64 words by changing the kind of one column at a time. level gives the logarithm
// of a code's energy, and counts its own work. The temperatures are on that scale.
func Columns(t *task.Task, rules *rule.Rules, words []uint64, level func([]uint64) float64, s Schedule) []uint64 {
	words, trial := slices.Clone(words), slices.Clone(words)
	best, now := slices.Clone(words), level(words)
	least, all := now, rule.Ones(len(words))
	s.run(t, func(temperature float64) {
		position := t.IntN(rules.Length)
		kind := column(words, position)
		switch t.IntN(5) {
		case 0:
			kind ^= all
		case 1:
			kind ^= 1 << t.IntN(len(words))
		case 2:
			kind = t.Uint64() & all
		default:
			first, second := t.IntN(len(words)), t.IntN(len(words))
			kind ^= 1<<first | 1<<second
		}
		t.Spent += 40 + 3*float64(len(words))
		for i, x := range words {
			if trial[i] = x&^(1<<position) | kind>>i&1<<position; !rules.Allows(trial[i]) {
				return
			}
		}
		if next := level(trial); next <= now+temperature*t.ExpFloat64() {
			if words, trial, now = trial, words, next; now < least {
				least = now
				copy(best, words)
			}
		}
	})
	return best
}

func column(words []uint64, position int) (kind uint64) {
	for i, x := range words {
		kind |= x >> position & 1 << i
	}
	return kind
}

// pair is two words, as the positions where they differ and those of them where the first has a 1.
type pair struct{ differ, ones uint64 }

// closePairs lists the pairs that carry nearly all of the energy, however the columns are flipped. For a large code
// they are those of a sample of its words.
func closePairs(t *task.Task, pairs *energy.Pairs, words []uint64) (list []pair) {
	const most, seen = 1 << 14, 1 << 20
	sample := slices.Clone(words)
	task.Shuffle(t, sample)
	firsts := min(len(sample), max(seen/len(sample), 16))
	var mass [65]float64
	var count [65]int
	for i, x := range sample[:firsts] {
		for _, z := range sample[i+1:] {
			count[bits.OnesCount64(x^z)]++
		}
	}
	total := 0.0
	for d := range pairs.Length + 1 {
		mass[d] = float64(count[d]) * float64(pairs.PairValues[d/2][d-d/2])
		total += mass[d]
	}
	farthest, listed := 0, count[0]
	for covered := mass[0]; covered < 0.99*total; covered += mass[farthest] {
		farthest++
		listed += count[farthest]
	}
	for i, x := range sample[:firsts] {
		for _, z := range sample[i+1:] {
			if bits.OnesCount64(x^z) <= farthest && (listed <= most || t.IntN(listed) < most) {
				list = append(list, pair{x ^ z, x &^ z})
			}
		}
	}
	t.Spent += 3 * float64(firsts*(len(sample)-firsts/2))
	return list
}

// Flip returns the words with some columns complemented. That keeps every distance, and changes the bidistances.
func Flip(t *task.Task, pairs *energy.Pairs, words []uint64, work task.Work) []uint64 {
	n, list := pairs.Length, closePairs(t, pairs, words)
	level := func(mask uint64) float64 {
		sum := 0.0
		for _, p := range list {
			ones := p.ones ^ mask&p.differ
			sum += float64(pairs.At(ones, p.differ^ones))
		}
		t.Spent += 30 + 1.2*float64(len(list))
		return math.Log(sum)
	}
	var mask, best uint64
	now := level(0)
	least := now
	Schedule{0.05, 0.003, min(work, float64(60*n)*(30+1.2*float64(len(list))))}.run(t, func(temperature float64) {
		next := mask ^ 1<<t.IntN(n)
		switch t.IntN(8) {
		case 0:
			next = t.Uint64() & rule.Ones(n)
		case 1, 2, 3:
			next ^= 1 << t.IntN(n)
		}
		if l := level(next); l <= now+temperature*t.ExpFloat64() {
			if mask, now = next, l; now < least {
				best, least = mask, now
			}
		}
	})
	return Shifted(words, best)
}

// Shifted is the words with the columns of mask complemented.
func Shifted(words []uint64, mask uint64) []uint64 {
	shifted := make([]uint64, len(words))
	for i, x := range words {
		shifted[i] = x ^ mask
	}
	return shifted
}
