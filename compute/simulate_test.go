package compute

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute/internal/gf2"
)

func (e Estimate) covers(value Real) bool {
	return (e.Low.Cmp(value) <= 0 || e.Low.Near(value)) && (value.Cmp(e.High) <= 0 || e.High.Near(value))
}

func TestIntervalsCoverTheExactValue(t *testing.T) {
	for _, c := range []struct {
		code         *Code
		p, q, method string
	}{
		{seededCode(1, 16, 12), "1e-6", "1e-4", "union-bound sampling"},
		{seededCode(2, 14, 12), "0.03", "0.1", "union-bound sampling"},
		{seededCode(3, 12, 10), "0", "0.2", "union-bound sampling"},
		{seededCode(4, 10, 60), "0.1", "0.2", "plain simulation"},
		{spanOf(seededCode(5, 11, 8)), "0.2", "0.05", "plain simulation"},
	} {
		t.Run(fmt.Sprint(c.p, " ", c.q), func(t *testing.T) {
			const runs = 400
			ch := channelAt(c.p, c.q)
			exact, table := exactOf(t, c.code, ch).TiesFail, tableOf(t, c.code)
			covered, mean := 0, 0.0
			for seed := range uint64(runs) {
				e, err := Simulate(background, c.code, table, ch, seed, func(e Estimate) bool { return e.HalfWidth() <= 0.1 })
				if err != nil || !strings.Contains(e.Method, c.method) {
					t.Fatalf("method %q, error %v", e.Method, err)
				}
				if e.covers(exact) {
					covered++
				}
				mean += e.Value.Div(exact).Float64() / runs
			}
			t.Logf("%d of %d intervals cover; the mean estimate is %.4f of the exact value", covered, runs, mean)
			if covered < runs*92/100 || mean < 0.99 || mean > 1.01 {
				t.Fail()
			}
		})
	}
}

func TestEstimatesStayWithinWhatIsProved(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, ch := drawToy(t, 10, 100).code(), drawChannel(t, true)
		table := tableOf(t, code)
		floor, shell := floorOf(t, table, ch), shellOfTable(t, table, ch)
		_, err := Simulate(background, code, table, ch, rapid.Uint64().Draw(t, "seed"), func(e Estimate) bool {
			wantAtMost(t, "floor ≤ low", floor, e.Low)
			wantAtMost(t, "low ≤ value", e.Low, e.Value)
			wantAtMost(t, "value ≤ high", e.Value, e.High)
			wantAtMost(t, "high ≤ shell", e.High, shell)
			return true
		})
		if err != nil {
			t.Fatal(err)
		}
	})
}

func TestMethodNamesWhatGaveTheInterval(t *testing.T) {
	bounds := proved{low: RealOf(2), high: RealOf(6), lowName: "floor", highName: "shell"}
	for sampled, want := range map[[3]float64]string{
		{3, 4, 5}: "3 4 5 trials",
		{1, 3, 5}: "2 3 5 trials, with floor as the lower end",
		{5, 7, 9}: "5 6 6 trials, with shell as the upper end",
		{0, 0, 9}: "2 2 6 floor and shell, which trials did not narrow, unseen",
		{7, 8, 9}: "2 6 6 floor and shell, which trials did not narrow",
	} {
		e := bounds.hold(Estimate{Low: RealOf(sampled[0]), Value: RealOf(sampled[1]), High: RealOf(sampled[2]), Method: "trials"})
		got := fmt.Sprint(e.Low, e.Value, e.High) + " " + e.Method
		if e.Unseen {
			got += ", unseen"
		}
		if got != want {
			t.Errorf("%v became %q, want %q", sampled, got, want)
		}
	}
}

func TestEstimateDoesNotDependOnTheCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	code := seededCode(1, 70, 30)
	for _, ch := range []*Channel{channelAt("0.01", "0.05"), channelAt("0.3", "0.35")} {
		var estimates []Estimate
		for _, cores := range []int{1, 5} {
			runtime.GOMAXPROCS(cores)
			e, err := Simulate(background, code, tableOf(t, code), ch, 7, func(e Estimate) bool { return e.Trials > 3000 })
			if err != nil {
				t.Fatal(err)
			}
			estimates = append(estimates, e)
		}
		if estimates[0] != estimates[1] || estimates[0].Value.IsZero() {
			t.Errorf("estimates: %+v", estimates)
		}
	}
}

func spanOf(c *Code) *Code {
	span, err := FromGenerator(c.list)
	if err != nil {
		panic(err)
	}
	return span
}

func TestJudgesAgreeWithTheLikelihoods(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, ch := spanOf(drawToy(t, 9, 6).code()), drawChannel(t, false)
		change := rapid.SampledFrom([]func() (*Code, error){code.DropZero, code.Complement, code.Extend}).Draw(t, "change")
		if changed, err := change(); err == nil {
			code = changed
		}
		o, x, random := newOracle(toy{n: code.n}, ch), gf2.Zero(code.n), rand.New(rand.NewPCG(1, 2))
		for range 20 {
			code.draw(random, x)
			y, asLikely := Word{x[0] ^ random.Uint64N(1<<code.n)&random.Uint64()}, 0
			for w := range code.All() {
				if o.likelihood(uint(y[0]), uint(w[0])).Cmp(o.likelihood(uint(y[0]), uint(x[0]))) >= 0 {
					asLikely++
				}
			}
			for i, fails := range []judge{trellisJudge(background, code, ch.gamma), spanJudge(background, code, ch.gamma)} {
				if fails(x, y) != (asLikely > 1) {
					t.Fatalf("judge %d errs on x %b, y %b", i, x, y)
				}
			}
		}
	})
}

func TestWordSharesEqualEachWordsUnionBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, ch := drawToy(t, 8, 8).code(), drawChannel(t, false)
		table := tableOf(t, code)
		shares, err := WordShares(background, code, table, ch)
		if err != nil {
			t.Fatal(err)
		}
		whole := table.AHBBound(ch).Mul(RealOf(float64(len(shares))))
		for i, share := range shares {
			var own Real
			for w := range code.All() {
				if x := code.list.Row(i); !slices.Equal(w, x) {
					both := gf2.Overlap(x, w)
					own = own.Add(newNoise(ch, code.n).pairwise(x.Weight()-both, w.Weight()-both))
				}
			}
			wantFloat(t, fmt.Sprint("share of word ", i), share, own.Div(whole).Float64())
		}
	})
}
