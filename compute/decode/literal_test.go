package decode

import (
	"fmt"
	"math"
	"math/big"
	"slices"

	"pgregory.net/rapid"

	"bacx/compute"
	"bacx/compute/internal/wide"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func codeOf(words ...string) *compute.Code {
	return must(compute.FromWords(must(compute.ParseMatrix(words...))))
}

func channel(p, q string) *compute.Channel {
	up, _ := new(big.Rat).SetString(p)
	down, _ := new(big.Rat).SetString(q)
	return must(compute.NewChannel(up, down))
}

func uniform(p, q string) []*compute.Channel { return []*compute.Channel{channel(p, q)} }

// The rates include the Z-channel, no noise, a flip that is likelier than not, and rates that underflow a float64.
var someRates = [][2]string{{"0.04", "0.1"}, {"0.1", "0.1"}, {"0", "0.2"}, {"0.3", "0"}, {"0", "0"}, {"0.01", "0.7"},
	{"0.2", "0.25"}, {"1e-9", "3e-7"}, {"1e-200", "1e-200"}, {"1e-400", "0.05"}}

func settings(maxLength int) *rapid.Generator[Setting] {
	return rapid.Custom(func(t *rapid.T) Setting {
		n := rapid.IntRange(1, maxLength).Draw(t, "n")
		var words []string
		for _, w := range rapid.SliceOfNDistinct(rapid.IntRange(0, 1<<n-1), 2, min(1<<n, 12), rapid.ID).Draw(t, "words") {
			words = append(words, fmt.Sprintf("%0*b", n, w))
		}
		s := Setting{Code: codeOf(words...)}
		for range either(rapid.Bool().Draw(t, "uniform"), 1, n) {
			rates := rapid.SampledFrom(someRates).Draw(t, "rates")
			s.Channels = append(s.Channels, channel(rates[0], rates[1]))
		}
		if rapid.Bool().Draw(t, "unequal") {
			s.Abundance = rapid.SliceOfN(rapid.SampledFrom([]float64{0, 1, 1, 9, 81, 0.37}), len(words), len(words)).Draw(t, "abundance")
			s.Abundance[0]++
		}
		s.Decoder = rapid.SampledFrom([]Decoder{{}, {}, {}, {Rule: Within}, {Within, 1, 0}, {Within, 2, 0}, {Within, 99, 0},
			{Rule: Posterior}, {Posterior, 0, 0.5}, {Posterior, 0, 0.9}, {Posterior, 0, 1}}).Draw(t, "decoder")
		return s
	})
}

// literal follows the definitions, one received word and one pair at a time.
type literal struct {
	*problem
	confusion [][]wide.Real // by sent and called word
	rejected  []wide.Real
}

func (l *literal) calls(y compute.Word) (calls []int) {
	ranks := make([]wide.Real, l.m)
	for x := range ranks {
		ranks[x] = l.share[x].Mul(l.likelihood(l.words.Row(x), y))
		if l.Rule == Within {
			ranks[x] = wide.From(float64(1 + l.n - distance(l.words.Row(x), y)))
		}
	}
	top := slices.MaxFunc(ranks, wide.Real.Cmp)
	var rest wide.Real
	for x, rank := range ranks {
		if !top.IsZero() && rank.Div(top).Float64() >= 1-1e-12 {
			calls = append(calls, x)
		} else {
			rest = rest.Add(rank)
		}
	}
	switch {
	case l.Rule == Likeliest:
		return calls
	case len(calls) != 1,
		l.Rule == Within && distance(l.words.Row(calls[0]), y) > l.Radius,
		l.Rule == Posterior && l.Threshold == 1 && !rest.IsZero(),
		l.Rule == Posterior && top.Div(top.Add(rest)).Float64() < l.Threshold-1e-13:
		return nil
	}
	return calls
}

func newLiteral(s Setting) *literal {
	l := &literal{problem: must(s.problem())}
	l.rejected = make([]wide.Real, l.m)
	for range l.m {
		l.confusion = append(l.confusion, make([]wide.Real, l.m))
	}
	for y := range uint64(1) << l.n {
		calls := l.calls(compute.Word{y})
		for x := range l.m {
			chance := l.likelihood(l.words.Row(x), compute.Word{y})
			for _, called := range calls {
				l.confusion[x][called] = l.confusion[x][called].Add(chance.Div(wide.From(float64(len(calls)))))
			}
			if calls == nil {
				l.rejected[x] = l.rejected[x].Add(chance)
			}
		}
	}
	return l
}

// figures gives a word's correct, wrong, rejected, calls and false calls.
func (l *literal) figures(x int) [5]wide.Real {
	var wrong, drawn, falseCalls wide.Real
	for other := range l.m {
		if other != x {
			wrong, drawn = wrong.Add(l.confusion[x][other]), drawn.Add(l.share[other].Mul(l.confusion[other][x]))
		}
	}
	calls := drawn.Add(l.share[x].Mul(l.confusion[x][x]))
	if !calls.IsZero() {
		falseCalls = drawn.Div(calls)
	}
	return [5]wide.Real{l.confusion[x][x], wrong, l.rejected[x], calls, falseCalls}
}

func figuresOf(w Word) [5]Chance {
	return [5]Chance{w.Correct, w.Wrong, w.Rejected, w.Calls, w.FalseCalls}
}

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

func agree(t failer, what string, got, want wide.Real) {
	t.Helper()
	if got.IsZero() != want.IsZero() || !want.IsZero() && !(math.Abs(got.Div(want).Float64()-1) < 1e-10) {
		t.Fatalf("%s is %v, want %v", what, got, want)
	}
}

func (l *literal) check(t failer, r *Report) {
	t.Helper()
	var totals [3]wide.Real
	for x, w := range r.Words {
		want := l.figures(x)
		for i, got := range figuresOf(w) {
			agree(t, fmt.Sprintf("%s: figure %d of word %d", r.Method, i, x), got.Value, want[i])
		}
		for i := range totals {
			totals[i] = totals[i].Add(want[i].Mul(l.share[x]))
		}
		if r.HasConfusions {
			l.checkList(t, x, w.MistakenFor, func(other int) wide.Real { return l.confusion[x][other] })
			l.checkList(t, x, w.MistakenFrom, func(other int) wide.Real { return l.confusion[other][x].Mul(l.share[other]) })
		}
	}
	agreeAll(t, r.Outcomes, Outcomes{exact(totals[0]), exact(totals[1]), exact(totals[2])})
	agree(t, "the sum of the outcomes", r.Correct.Value.Add(r.Wrong.Value).Add(r.Rejected.Value), wide.One)
}

func agreeAll(t failer, got, want Outcomes) {
	t.Helper()
	agree(t, "correct", got.Correct.Value, want.Correct.Value)
	agree(t, "wrong", got.Wrong.Value, want.Wrong.Value)
	agree(t, "rejected", got.Rejected.Value, want.Rejected.Value)
}

func (l *literal) checkList(t failer, x int, list []Confusion, chance func(int) wide.Real) {
	t.Helper()
	var all []wide.Real
	for other := range l.m {
		if other != x && !chance(other).IsZero() {
			all = append(all, chance(other))
		}
	}
	slices.SortFunc(all, func(a, b wide.Real) int { return b.Cmp(a) })
	if len(list) != min(len(all), listed) {
		t.Fatalf("word %d lists %d of %d confusions", x, len(list), len(all))
	}
	for i, c := range list {
		agree(t, "a confusion's chance", c.Chance.Value, chance(c.Word))
		agree(t, "the confusion of that rank", c.Chance.Value, all[i])
	}
}
