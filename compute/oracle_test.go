package compute

import (
	"flag"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"os"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute/internal/wide"
)

// The oracles here evaluate the paper's definitions literally, in exact rationals, for p, q > 0.

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "20260407"); err != nil { // a default: the command line is parsed later
		panic(err)
	}
	os.Exit(m.Run())
}

func rat(text string) *big.Rat {
	r, ok := new(big.Rat).SetString(text)
	if !ok {
		panic("not a fraction: " + text)
	}
	return r
}

func channelAt(p, q string) *Channel {
	ch, err := NewChannel(rat(p), rat(q))
	if err != nil {
		panic(err)
	}
	return ch
}

func ratPow(x *big.Rat, n int) *big.Rat {
	if n < 0 {
		return ratPow(new(big.Rat).Inv(x), -n)
	}
	e := big.NewInt(int64(n))
	return new(big.Rat).SetFrac(new(big.Int).Exp(x.Num(), e, nil), new(big.Int).Exp(x.Denom(), e, nil))
}

func oneMinus(x *big.Rat) *big.Rat { return new(big.Rat).Sub(big.NewRat(1, 1), x) }

func product(factors ...*big.Rat) *big.Rat {
	result := big.NewRat(1, 1)
	for _, f := range factors {
		result.Mul(result, f)
	}
	return result
}

// toy is a short code, with position i of a word in bit i.
type toy struct {
	n     int
	words []uint
}

func (c toy) GoString() string { return fmt.Sprintf("n=%d %0*b", c.n, c.n, c.words) }

func (c toy) code() *Code {
	rows := NewMatrix(c.n)
	for _, w := range c.words {
		rows.Add(Word{uint64(w)})
	}
	code, err := FromWords(rows)
	if err != nil {
		panic(err)
	}
	return code
}

func drawToy(t *rapid.T, maxLength, maxWords int) toy {
	n := rapid.IntRange(1, maxLength).Draw(t, "n")
	// Hashing spreads rapid's small numbers over all positions.
	word := rapid.Map(rapid.Uint64(), func(x uint64) uint { return uint(x * 0x9e3779b97f4a7c15 >> (64 - n)) })
	return toy{n, rapid.SliceOfNDistinct(word, 2, min(maxWords, 1<<n), rapid.ID).Draw(t, "words")}
}

// drawChannel covers p + q < 1, with many channels of rational γ, and the edges too if asked.
func drawChannel(t *rapid.T, edges bool) *Channel {
	special := [][2]string{
		{"0.1", "0.1"}, {"1/7", "3/7"}, {"3/7", "1/7"}, {"0.025", "0.325"}, {"0.325", "0.025"}, {"4/31", "14/31"},
		{"1e-9", "1e-7"}, {"0.1", "0.10000000000000000001"}, {"0.3", "0.6999999"},
	}
	if edges {
		special = append(special, [2]string{"0", "0.2"}, [2]string{"0.7", "0"}, [2]string{"0", "0"}, [2]string{"1e-400", "1e-300"})
	}
	if rapid.Bool().Draw(t, "special") {
		at := rapid.SampledFrom(special).Draw(t, "channel")
		return channelAt(at[0], at[1])
	}
	p := rapid.IntRange(1, 98).Draw(t, "100p")
	return channelAt(fmt.Sprint(p, "/100"), fmt.Sprint(rapid.IntRange(1, 99-p).Draw(t, "100q"), "/100"))
}

type oracle struct {
	toy
	p, q  *big.Rat
	cache map[[3]int]*big.Rat
}

func newOracle(c toy, ch *Channel) oracle { return oracle{c, ch.P(), ch.Q(), map[[3]int]*big.Rat{}} }

func (o oracle) chance(j, a, b int) *big.Rat {
	key := [3]int{j, a, b}
	if o.cache[key] == nil {
		o.cache[key] = product(ratPow(o.p, a), ratPow(oneMinus(o.p), o.n-j-a), ratPow(o.q, b), ratPow(oneMinus(o.q), j-b))
	}
	return o.cache[key]
}

func shellOf(y, x uint) [3]int {
	return [3]int{bits.OnesCount(x), bits.OnesCount(y &^ x), bits.OnesCount(x &^ y)}
}

// likelihood is Pr(y|x).
func (o oracle) likelihood(y, x uint) *big.Rat {
	shell := shellOf(y, x)
	return o.chance(shell[0], shell[1], shell[2])
}

func (o oracle) mean(cases map[[3]int]int64) *big.Rat {
	sum := new(big.Rat)
	for shell, count := range cases {
		sum.Add(sum, product(o.chance(shell[0], shell[1], shell[2]), big.NewRat(count, int64(len(o.words)))))
	}
	return sum
}

// decode tries every codeword on every received word.
func (o oracle) decode() (ahb, shell, tiesFail, tiesBroken *big.Rat) {
	union, cases, fail, broken := map[[3]int]int64{}, map[[3]int]int64{}, map[[3]int]int64{}, map[[3]int]int64{}
	for y := range uint(1) << o.n {
		for i, x := range o.words {
			rivals, beaten := int64(0), false
			for k, other := range o.words {
				if order := o.likelihood(y, other).Cmp(o.likelihood(y, x)); k != i && order >= 0 {
					rivals++
					beaten = beaten || order > 0 || k > i
				}
			}
			at := shellOf(y, x)
			cases[at]++
			union[at] += rivals
			fail[at] += min(rivals, 1)
			if beaten {
				broken[at]++
			}
		}
	}
	for at := range cases {
		cases[at] = min(cases[at], union[at])
	}
	return o.mean(union), o.mean(cases), o.mean(fail), o.mean(broken)
}

// sign is the sign of γu + v.
func (o oracle) sign(u, v int) int {
	up, down := new(big.Rat).Quo(o.p, oneMinus(o.q)), new(big.Rat).Quo(o.q, oneMinus(o.p))
	return big.NewRat(1, 1).Cmp(product(ratPow(up, u), ratPow(down, v)))
}

// lemma is the paper's Lemma 1 as printed: 1 − (1/M) Σ_j A_j Σ_i (1−q)^i (1−p)^(n−i) Σ_s (q/(1−p))^s λ(i,j,s).
func (o oracle) lemma(symmetric bool) *big.Rat {
	var least *point
	for _, x := range o.words {
		for _, other := range o.words {
			at := point{bits.OnesCount(x &^ other), bits.OnesCount(other &^ x)}
			if symmetric {
				at = point{at.u - bits.OnesCount(x), at.v + bits.OnesCount(x)}
			}
			if x != other && (least == nil || o.sign(at.u-least.u, at.v-least.v) < 0) {
				least = &at
			}
		}
	}
	success := new(big.Rat)
	for _, x := range o.words {
		counts := map[[3]int]int64{} // λ, by shell
		for y := range uint(1) << o.n {
			counts[shellOf(y, x)]++
		}
		for shell, count := range counts {
			j, a, b := shell[0], shell[1], shell[2]
			i := j + a - b
			shift := i - j
			if symmetric {
				shift = i
			}
			if o.sign(2*a-least.u-shift, 2*b-least.v+shift) < 0 { // 2s < δ + (γ−1)·shift, where s = γa + b
				success.Add(success, product(big.NewRat(count, int64(len(o.words))),
					ratPow(oneMinus(o.q), i), ratPow(oneMinus(o.p), o.n-i),
					ratPow(new(big.Rat).Quo(o.p, oneMinus(o.q)), a), ratPow(new(big.Rat).Quo(o.q, oneMinus(o.p)), b)))
			}
		}
	}
	return oneMinus(success)
}

func wantNear(t rapid.TB, what string, got, want Real) {
	t.Helper()
	if !got.Near(want) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
}

func wantRat(t rapid.TB, what string, got Real, want *big.Rat) {
	t.Helper()
	wantNear(t, what, got, wide.FromRat(want))
}

func wantAtMost(t rapid.TB, what string, low, high Real) {
	t.Helper()
	if low.Cmp(high) > 0 && !low.Near(high) {
		t.Fatalf("%s fails: %v > %v", what, low, high)
	}
}

func wantFloat(t rapid.TB, what string, got, want float64) {
	t.Helper()
	if got != want && !(math.Abs(got/want-1) < 1e-11) {
		t.Fatalf("%s = %v, want %v", what, got, want)
	}
}

func tableOf(t rapid.TB, c *Code) *PairTable {
	t.Helper()
	table, err := CountPairs(background, c)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func exactOf(t rapid.TB, c *Code, ch *Channel) ErrorProbability {
	t.Helper()
	plan, err := PlanExact(c)
	if err != nil {
		t.Fatal(err)
	}
	return exactBy(t, plan, ch)
}

func exactBy(t rapid.TB, plan ExactPlan, ch *Channel) ErrorProbability {
	t.Helper()
	method, err := plan.prepare(background)
	if err != nil {
		t.Fatal(err)
	}
	value, err := (&Decoder{method}).ErrorProbability(background, ch)
	if err != nil {
		t.Fatal(err)
	}
	return value
}
