package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute/internal/wide"
)

func limitOf(t rapid.TB, space Space, ch *Channel) Real {
	t.Helper()
	limit, err := Limit(background, space, ch)
	if err != nil {
		t.Fatal(err)
	}
	return limit
}

func powerOfTwo(n, k int) Space {
	return Space{Length: n, Size: new(big.Int).Lsh(big.NewInt(1), uint(k))}
}

func choose(n, k int) *big.Rat { return new(big.Rat).SetInt(new(big.Int).Binomial(int64(n), int64(k))) }

func drawSpace(t *rapid.T, maxLength int) Space {
	space := Space{Length: rapid.IntRange(1, maxLength).Draw(t, "n")}
	if rapid.Bool().Draw(t, "ruled") {
		least := rapid.IntRange(0, space.Length).Draw(t, "least")
		space.Weights = &WeightRange{least, rapid.IntRange(least, space.Length).Draw(t, "most")}
	}
	words, _ := space.words(channelAt("0", "0"))
	if words.Int64() < 2 {
		t.Skip("there is one word")
	}
	space.Size = big.NewInt(rapid.Int64Range(2, words.Int64()).Draw(t, "M"))
	return space
}

func wantJustBelow(t rapid.TB, what string, got, want Real, gap float64) {
	t.Helper()
	wantAtMost(t, what+", from above", got, want)
	wantAtMost(t, what+", from below", want.Mul(RealOf(1-gap)), got)
}

func TestLimitIsTheOptimumOfItsProgram(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		space, ch := drawSpace(t, 5), drawChannel(t, true)
		if ch.p.Denom().BitLen() > 1000 { // as wide apart in floats, and quicker in fractions
			ch = channelAt("1e-40", "1e-30")
		}
		wantJustBelow(t, "the limit is the optimum", limitOf(t, space, ch), wide.FromRat(optimum(space, ch)), 1e-4)
	})
}

func TestLimitIsWhatItsDualNumbersProve(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		space, ch := drawSpace(t, 12), drawChannel(t, true)
		if ch.noiseless() {
			t.Skip("there is no program")
		}
		bound, err := space.problem(ch).LeastError(background, math.Log(float64(space.Size.Int64())))
		if err != nil {
			t.Fatal(err)
		}
		costs := map[int]Real{}
		eachShell(space, ch, func(j, i int, cases, chance *big.Rat) {
			costs[j] = costs[j].Add(wide.FromRat(cases).Mul(lesser(wide.FromRat(chance), wide.Exp(bound.Z[i]))))
		})
		var spent, paid Real
		for left := space.Size.Int64(); left > 0; {
			cheapest := -1
			for j, cost := range costs {
				if cheapest < 0 || cost.Cmp(costs[cheapest]) < 0 {
					cheapest = j
				}
			}
			words := min(left, choose(space.Length, cheapest).Num().Int64())
			spent, left = spent.Add(costs[cheapest].Mul(RealOf(float64(words)))), left-words
			delete(costs, cheapest)
		}
		for i, z := range bound.Z {
			paid = paid.Add(wide.FromRat(choose(space.Length, i)).Mul(wide.Exp(z)))
		}
		claimed := wide.Exp(bound.Value).Mul(wide.FromInt(space.Size))
		wantJustBelow(t, "M·limit + Σ C(n,i)·z is Σ A·c", claimed.Add(paid), spent, 1e-8)
	})
}

func TestLimitIsBelowTheBestOfAllCodes(t *testing.T) {
	for _, ch := range []*Channel{channelAt("0.04", "0.1"), channelAt("0", "0.3"), channelAt("0.3", "0.02"), channelAt("0.1", "0.1")} {
		for _, size := range []struct{ n, most int }{{2, 4}, {3, 8}, {4, 3}} {
			best := map[int]*big.Rat{}
			for set := range uint(1) << (1 << size.n) {
				c := toy{n: size.n}
				for rest := set; rest != 0; rest &= rest - 1 {
					c.words = append(c.words, uint(bits.TrailingZeros(rest)))
				}
				if m := len(c.words); m >= 2 && m <= size.most {
					if _, _, _, broken := newOracle(c, ch).decode(); best[m] == nil || broken.Cmp(best[m]) < 0 {
						best[m] = broken
					}
				}
			}
			for m, least := range best {
				limit := limitOf(t, Space{Length: size.n, Size: big.NewInt(int64(m))}, ch)
				wantAtMost(t, fmt.Sprintf("limit ≤ the best code at n %d, M %d", size.n, m), limit, wide.FromRat(least))
			}
		}
	}
}

// The figures are from an independent solver, to five digits.
func TestKnownLimits(t *testing.T) {
	for _, c := range []struct {
		n, size    int
		p, q, want string
	}{
		{7, 16, "0.01", "0.2", "0.11667"}, {8, 16, "0.02", "0.15", "0.06742"}, {10, 94, "0", "0.1", "0.050113"},
		{12, 22, "0.01", "0.1", "0.0046519"}, {15, 128, "0.001", "0.01", "1.2655e-5"}, {15, 2048, "0", "0.1", "0.11632"},
		{16, 32, "0.01", "0.05", "9.7049e-5"}, {16, 140, "0.04", "0.1", "0.035374"}, {16, 256, "0.001", "0.2", "0.055363"},
		{23, 2047, "0.01", "0.05", "0.0016198"}, {24, 4096, "0.001", "0.1", "0.0041604"}, {27, 63, "0.1", "0.15", "0.0086446"},
		{32, 2, "0", "1e-400", "5e-12801"}, {9, 1, "0.1", "0.2", "0"}, // qⁿ/2, and nothing to confuse
	} {
		for _, ch := range []*Channel{channelAt(c.p, c.q), channelAt(c.q, c.p)} {
			if got := limitOf(t, Space{Length: c.n, Size: big.NewInt(int64(c.size))}, ch).Text(5); got != c.want {
				t.Errorf("%+v: the limit at p %v is %s", c, ch.P(), got)
			}
		}
	}
}

// The program's optimum is continuous, so a hair from p = q it must meet a formula that shares no code with the solver.
func TestLongLimitsMeetSpherePacking(t *testing.T) {
	for _, c := range []struct {
		n, k int
		p    string
	}{{32, 1, "0.45"}, {63, 57, "0.001"}, {64, 20, "0.11"}, {128, 64, "0.0000001"}, {128, 100, "0.01"}, {300, 280, "0.002"}} {
		space, even, near := powerOfTwo(c.n, c.k), channelAt(c.p, c.p), channelAt(c.p, c.p+"00000000000001")
		packing := limitOf(t, space, even)
		wantJustBelow(t, fmt.Sprint(c), limitOf(t, space, near), packing, 1e-3)
		for _, ch := range []*Channel{even, near} {
			if k, err := SizeLimit(background, c.n, nil, packing, ch); err != nil || k < float64(c.k)-1e-9 || k > float64(c.k)+1e-3 {
				t.Errorf("%v: the size limit is %v bits, %v", c, k, err)
			}
		}
	}
}

func TestSizeLimitInvertsTheLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		space, ch := drawSpace(t, 14), drawChannel(t, true)
		if ch.noiseless() {
			t.Skip("every size has no error")
		}
		limit, size := limitOf(t, space, ch), math.Log2(float64(space.Size.Int64()))
		above, err1 := SizeLimit(background, space.Length, space.Weights, limit.Mul(RealOf(1.001)), ch)
		below, err2 := SizeLimit(background, space.Length, space.Weights, limit.Mul(RealOf(0.999)), ch)
		if err := errors.Join(err1, err2); err != nil || above < size-1e-9 || below > size+1e-5 {
			t.Fatalf("%v bits is not between %v and %v; %v", size, below, above, err)
		}
	})
}

func TestLimitRefusals(t *testing.T) {
	ch, two := channelAt("0.1", "0.2"), big.NewInt(2)
	for want, space := range map[string]Space{
		"at least 1": {0, two, nil}, "at least one word": {5, nil, nil}, "only 16 words of length 4": {4, big.NewInt(17), nil},
		"only 6 words of length 4 and weight 2": {4, big.NewInt(7), &WeightRange{2, 2}},
		"from 0 to 4":                           {4, two, &WeightRange{2, 5}}, "up to 4096": {5000, two, nil},
	} {
		if _, err := Limit(background, space, ch); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
	}
	ended, cancel := context.WithCancel(background)
	cancel()
	if _, err := Limit(ended, powerOfTwo(1024, 8), ch); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled limit ends with %v", err)
	}
}

// The goals are 0.2 s up to n = 32 and 2 s up to n = 128. Low rates on noisy channels are the slowest.
func BenchmarkLimit(b *testing.B) {
	for _, c := range []struct {
		n, k int
		p, q string
	}{
		{32, 16, "0.01", "0.05"}, {32, 2, "0.3", "0.4"}, {32, 6, "1e-400", "1e-300"},
		{128, 64, "0.01", "0.05"}, {128, 64, "0", "0.05"}, {128, 64, "1e-9", "1e-7"}, {128, 4, "0.3", "0.35"}, {128, 8, "0.1", "0.2"},
	} {
		b.Run(fmt.Sprintf("n=%d,k=%d,p=%s,q=%s", c.n, c.k, c.p, c.q), func(b *testing.B) {
			for b.Loop() {
				limitOf(b, powerOfTwo(c.n, c.k), channelAt(c.p, c.q))
			}
		})
	}
}
