package design

import (
	"math"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"testing"

	"bacx/compute"
)

func channel(t testing.TB, p, q string) *compute.Channel {
	t.Helper()
	up, _ := new(big.Rat).SetString(p)
	down, _ := new(big.Rat).SetString(q)
	ch, err := compute.NewChannel(up, down)
	if err != nil {
		t.Fatal(err)
	}
	return ch
}

// anyChannel draws from the whole domain: both Z-channels, p = q, p > q, tiny noise, and p + q near 1.
func anyChannel(t testing.TB, r *rand.Rand) *compute.Channel {
	list := [][2]string{{"0", "0.1"}, {"0.2", "0"}, {"0.05", "0.05"}, {"0.01", "0.2"}, {"0.3", "0.02"}, {"1e-12", "1e-7"}, {"0.1", "0.85"}, {"0.04", "0.1"}}
	pair := list[r.IntN(len(list))]
	return channel(t, pair[0], pair[1])
}

// literalError is the error with ties broken, from the likelihood of each word at each received word.
func literalError(n int, words []uint64, ch *compute.Channel) (sum float64) {
	p, _ := ch.P().Float64()
	q, _ := ch.Q().Float64()
	chance := [2][2]float64{{1 - p, p}, {q, 1 - q}}
	for y := range uint64(1) << n {
		best := 0.0
		for _, x := range words {
			w := 1.0
			for i := range n {
				w *= chance[x>>i&1][y>>i&1]
			}
			sum, best = sum+min(w, best), max(w, best)
		}
	}
	return sum / float64(len(words))
}

// fits reads the rules as they are stated, for one more word.
func fits(rules Rules, x uint64, words []uint64) bool {
	if w := bits.OnesCount64(x); rules.Weights != nil && (w < rules.Weights.Least || w > rules.Weights.Most) {
		return false
	}
	for _, z := range words {
		d10, d01 := bits.OnesCount64(x&^z), bits.OnesCount64(z&^x)
		if x == z || d10+d01 < rules.Distance || max(d10, d01) <= rules.Asymmetric {
			return false
		}
	}
	return true
}

// eachCode visits every code under the rules that has at most size words.
func eachCode(n, size int, rules Rules, words []uint64, from uint64, visit func([]uint64)) {
	visit(words)
	for x := from; x < 1<<n && len(words) < size; x++ {
		if fits(rules, x, words) {
			eachCode(n, size, rules, append(words, x), x+1, visit)
		}
	}
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-9*max(a, b) }
