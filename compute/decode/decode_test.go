package decode

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
	"bacx/compute/internal/wide"
)

func TestEveryExactMethodAgreesWithTheDefinitions(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		s := settings(9).Draw(t, "setting")
		l := newLiteral(s)
		l.check(t, must(s.Report(ctx, Options{})))
		l.check(t, must(wordsOfCube[wide.Real](ctx, l.problem)))
		l.check(t, must(cubeReport[wide.Real](ctx, l.problem, nil)))
		if l.fitsFloat(l.n) {
			l.check(t, must(wordsOfCube[float64](ctx, l.problem)))
		}
		for x := 0; x < l.m && must(l.ballsAreDisjoint(ctx)); x++ {
			agree(t, "rejected in integers", l.rejectedInIntegers(ctx, x), l.rejected[x])
		}
	})
}

func randomCode(n, m int, seed uint64) *compute.Code {
	random, words := rand.New(rand.NewPCG(seed, 1)), compute.NewMatrix(n)
	for range m {
		word := words.Add(nil)
		for i := range n {
			if random.IntN(2) == 1 {
				word.Set(i)
			}
		}
	}
	return must(compute.FromWords(words))
}

// From length 14 the cube is split into tasks, which can share a dead end.
func TestTasksCoverTheCubeOnce(t *testing.T) {
	for _, s := range []Setting{
		{Code: randomCode(15, 5, 1), Channels: uniform("0.1", "0.2")},
		{Code: codeOf("000000000011111", "001111100000000", "000000011111000"), Channels: uniform("0", "0.2"), Abundance: []float64{1, 2, 0}},
		{Code: codeOf("110000000011111", "111111100000000"), Channels: uniform("0.1", "0.2"), Decoder: Decoder{Rule: Within}},
	} {
		l := newLiteral(s)
		l.check(t, must(cubeReport[float64](t.Context(), l.problem, nil)))
		l.check(t, must(wordsOfCube[float64](t.Context(), l.problem)))
	}
}

func TestBatchesOfSentWordsAgreeWithTheWordWalk(t *testing.T) {
	s := Setting{Code: randomCode(12, 1400, 2), Channels: uniform("0.02", "0.1")}
	p := must(s.problem())
	if p.batchSize() >= p.m {
		t.Fatal("the code fits one batch")
	}
	byPairs, byWords := must(s.Report(t.Context(), Options{})), must(wordsOfCube[float64](t.Context(), p))
	for x := range p.m {
		for i, want := range figuresOf(byWords.Words[x]) {
			agree(t, "a figure", figuresOf(byPairs.Words[x])[i].Value, want.Value)
		}
	}
}

func TestLikeliestIsTheExactErrorWithTiesBroken(t *testing.T) {
	code, ch := randomCode(14, 40, 3), channel("0.04", "0.1")
	want := must(must(compute.NewDecoder(t.Context(), code)).ErrorProbability(t.Context(), ch))
	r := must(Setting{Code: code, Channels: []*compute.Channel{ch}}.Report(t.Context(), Options{}))
	agree(t, "wrong", r.Wrong.Value, want.TiesBroken)
}

func TestLongBallsAgainstBinomialTails(t *testing.T) {
	for _, c := range []struct{ n, radius int }{{101, 50}, {100, 49}, {70, 1}, {70, 0}} {
		s := Setting{Code: codeOf(strings.Repeat("0", c.n), strings.Repeat("1", c.n)), Channels: uniform("1e-30", "1e-30"),
			Decoder: Decoder{Rule: Within, Radius: c.radius}}
		var wrong, rejected wide.Real
		for k, term := 0, wide.One; k <= c.n; k++ {
			if k >= c.n-c.radius {
				wrong = wrong.Add(term)
			} else if k > c.radius {
				rejected = rejected.Add(term)
			}
			term = scale(term, 1e-30*float64(c.n-k)/float64(k+1))
		}
		r := must(s.Report(t.Context(), Options{}))
		agreeAll(t, r.Outcomes, Outcomes{exact(wide.One), exact(wrong), exact(rejected)})
		if r.Trials != 0 {
			t.Errorf("%v is an estimate", c)
		}
	}
}

func TestExplainAndFailureAgreeWithTheDefinitions(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		s := settings(6).Draw(t, "setting")
		l := &literal{problem: must(s.problem())}
		sent := rapid.IntRange(0, l.m-1).Draw(t, "sent")
		safe := l.newJudge().safeFlips(sent)
		var likeliest wide.Real
		for number := range uint64(1) << l.n {
			y := compute.Word{number}
			e, calls := must(s.Explain(y, l.m)), l.calls(y)
			if !slices.Equal(e.Calls, calls) || len(calls) > 0 && !slices.Contains(calls, e.Candidates[0].Word) {
				t.Fatalf("%s is called %v with %v first, want %v", y.Text(l.n), e.Calls, e.Candidates[0], calls)
			}
			var sum wide.Real
			for x := range l.m {
				sum = sum.Add(l.share[x].Mul(l.likelihood(l.words.Row(x), y)))
			}
			for _, c := range e.Candidates {
				word := l.words.Row(c.Word)
				agree(t, "a score", c.Posterior.Mul(sum), l.share[c.Word].Mul(l.likelihood(word, y)))
				if c.Up+c.Down != distance(word, y) || c.Up-c.Down != y.Weight()-word.Weight() {
					t.Fatalf("%s to %s has flips %+v", word.Text(l.n), y.Text(l.n), c)
				}
			}
			if chance := l.likelihood(l.words.Row(sent), y); !slices.Equal(calls, []int{sent}) && !chance.IsZero() {
				likeliest = larger(likeliest, chance)
				if distance(y, l.words.Row(sent)) <= safe {
					t.Fatalf("%s fails within %d safe flips", y.Text(l.n), safe)
				}
			}
		}
		f := must(s.LikeliestFailure(ctx, sent, nil))
		agree(t, "the likeliest failure", f.Chance, likeliest)
		if !f.Proved || f.Received != nil && slices.Equal(l.calls(f.Received), []int{sent}) {
			t.Fatalf("%+v is no proved failure", f)
		}
	})
}

func TestALongSearchForAFailureSharesOneEarly(t *testing.T) {
	s := Setting{Code: codeOf(strings.Repeat("0", 81), strings.Repeat("1", 81)), Channels: uniform("0.1", "0.1")}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var early Failure
	_, err := s.LikeliestFailure(ctx, 0, func(f Failure) { early = f; cancel() })
	if !errors.Is(err, context.Canceled) || early.Proved || early.Received.Weight() != 41 {
		t.Errorf("got %+v early, and then %v", early, err)
	}
}

func TestTradeAgreesWithReports(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		s := settings(6).Draw(t, "setting")
		trade := must(s.Trade(ctx, 0))
		own, _ := trade.At(s.Decoder)
		for _, point := range slices.Concat(trade.Posterior, trade.Within, []TradePoint{trade.Likeliest, {s.Decoder, own}}) {
			s.Decoder = point.Decoder
			agreeAll(t, point.Outcomes, must(s.Report(ctx, Options{})).Outcomes)
		}
	})
}

// padded appends positions that never flip, which put a code beyond the cube and change no chance.
func padded(s Setting) Setting {
	var words []string
	for w := range s.Code.All() {
		words = append(words, w.Text(s.Code.Length())+strings.Repeat("0", maxCube))
	}
	s.Channels = slices.Concat(slices.Repeat(s.Channels, s.Code.Length()), slices.Repeat(uniform("0", "0"), maxCube))
	s.Code = codeOf(words...)
	return s
}

func withTrials(t *testing.T, trials int) {
	before := maxTrials
	maxTrials = trials
	t.Cleanup(func() { maxTrials = before })
}

func TestEstimatesCoverTheExactValues(t *testing.T) {
	withTrials(t, 8000)
	covered, all := 0, 0
	check := func(got, want Chance) {
		if all++; !less(want.Value, scale(got.Low, 1-1e-9)) && !less(got.High, scale(want.Value, 1-1e-9)) {
			covered++
		}
	}
	for i, decoder := range []Decoder{{}, {Within, 3, 0}, {Posterior, 0, 0.85}} {
		for _, rates := range [][2]string{{"0.04", "0.1"}, {"1e-7", "1e-7"}, {"0", "0.3"}} {
			s := Setting{randomCode(12, 8, uint64(i)), uniform(rates[0], rates[1]), []float64{9, 5, 1, 1, 1, 1, 2, 0}, decoder}
			want, got := must(s.Report(t.Context(), Options{})), must(padded(s).Report(t.Context(), Options{Seed: 7}))
			failed := func(o Outcomes) wide.Real { return o.Wrong.Value.Add(o.Rejected.Value) }
			if ratio := failed(got.Outcomes).Div(failed(want.Outcomes)).Float64(); got.Trials == 0 || math.Abs(ratio-1) > 0.5 {
				t.Errorf("%v at %v: %d trials give %v times the failures", decoder, rates, got.Trials, ratio)
			}
			agree(t, "the sum", got.Correct.Value.Add(failed(got.Outcomes)), wide.One)
			for x := range want.Words {
				for k, figure := range figuresOf(want.Words[x]) {
					check(figuresOf(got.Words[x])[k], figure)
				}
			}
			check(got.Wrong, want.Wrong)
			check(got.Rejected, want.Rejected)
		}
	}
	s := Setting{Code: randomCode(10, 8, 1), Channels: uniform("0.04", "0.1")}
	want, got := must(s.Trade(t.Context(), 0)), must(padded(s).Trade(t.Context(), 0))
	for i, point := range want.Posterior {
		check(got.Posterior[i].Wrong, point.Wrong)
		check(got.Posterior[i].Rejected, point.Rejected)
	}
	if covered < all*94/100 {
		t.Errorf("%d of %d intervals cover the exact value", covered, all)
	}
}

func TestResultsDependOnTheSeedAndNotOnTheCores(t *testing.T) {
	withTrials(t, 2000)
	s := Setting{randomCode(15, 6, 4), uniform("0.1", "0.2"), []float64{50, 20, 5, 1, 1, 0}, Decoder{Within, 4, 0}}
	run := func(cores int, seed uint64) []any {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
		return []any{must(padded(s).Report(t.Context(), Options{Seed: seed})), must(s.Assign(t.Context(), AssignOptions{Seed: seed}))}
	}
	if !reflect.DeepEqual(run(1, 1), run(3, 1)) || reflect.DeepEqual(run(1, 1), run(1, 2)) {
		t.Error("the results depend on the cores, or not on the seed")
	}
}

func TestAssignFindsTheBestOfAllOrders(t *testing.T) {
	for _, decoder := range []Decoder{{Within, 1, 0}, {}, {Posterior, 0, 0.7}} {
		s := Setting{randomCode(7, 5, 5), uniform("0.04", "0.1"), []float64{30, 10, 3, 1, 0}, decoder}
		mean := func(order []int) wide.Real {
			moved := s
			moved.Abundance = nil
			for _, from := range order {
				moved.Abundance = append(moved.Abundance, s.Abundance[from])
			}
			r := must(moved.Report(t.Context(), Options{}))
			chance, _ := r.MeanFalseCalls()
			return either(r.uncalled() == 0, chance.Value, wide.One)
		}
		least := wide.One
		for number := range 5 * 5 * 5 * 5 * 5 {
			order := []int{number % 5, number / 5 % 5, number / 25 % 5, number / 125 % 5, number / 625}
			if slices.Equal(slices.Sorted(slices.Values(order)), identity(5)) {
				least = either(less(mean(order), least), mean(order), least)
			}
		}
		a := must(s.Assign(t.Context(), AssignOptions{}))
		after, _ := a.After.MeanFalseCalls()
		agree(t, fmt.Sprint("the mean under ", decoder), after.Value, least)
		agree(t, "the mean of the order", mean(a.From), least)
	}
}

func TestASwapKeepsTheAnnealersSumsRight(t *testing.T) {
	for _, m := range []int{20, 2*maxLinks + 30} {
		s := Setting{Code: randomCode(40, m, 6), Channels: uniform("0.1", "0.2"), Decoder: Decoder{Within, 1, 0}}
		for x := range m {
			s.Abundance = append(s.Abundance, float64(x%7))
		}
		p := must(s.problem())
		links, _, err := p.links(t.Context(), 0)
		a, random := newAnnealer(p.share, must(links, err), 1), newRandom(0, 0)
		start, running := a.recount(), 0.0
		for range 200 {
			a.try(random.IntN(m), random.IntN(m), 0)
		}
		for _, seat := range a.words {
			running += seat.cost
		}
		if end := a.recount(); math.Abs(running/end-1) > 1e-6 || end >= start {
			t.Errorf("%d words: the sum went from %v to %v, and is thought to be %v", m, start, end, running)
		}
	}
}

func TestBadSettingsAndCancellation(t *testing.T) {
	code, rates := codeOf("000", "111"), uniform("0.1", "0.1")
	for want, s := range map[string]Setting{
		"rates for 2 positions": {Code: code, Channels: slices.Repeat(rates, 2)},
		"1 abundances for 2":    {code, rates, []float64{1}, Decoder{}},
		"word 2 is NaN":         {code, rates, []float64{1, math.NaN()}, Decoder{}},
		"every abundance is 0":  {code, rates, []float64{0, 0}, Decoder{}},
		"from 0 to 1":           {code, rates, nil, Decoder{Posterior, 0, 2}},
		"negative":              {code, rates, nil, Decoder{Within, -1, 0}},
	} {
		if _, err := s.Report(t.Context(), Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	for _, s := range []Setting{{Code: randomCode(28, 50, 1)}, {Code: randomCode(60, 50, 1)}, {Code: randomCode(60, 50, 1), Decoder: Decoder{Rule: Within}}} {
		ctx, cancel := context.WithCancel(t.Context())
		s.Channels = rates
		if s.Code.Length() == 28 { // its first report of progress is far off
			cancel()
		}
		if _, err := s.Report(compute.WithProgress(ctx, func(float64) { cancel() }), Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled report gives %v", err)
		}
	}
}
