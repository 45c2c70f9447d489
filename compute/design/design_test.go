package design

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"bacx/compute"
)

func mustSearch(t *testing.T, p Problem, b Budget) Result {
	t.Helper()
	r, err := Search(t.Context(), p, b, nil)
	if err != nil {
		t.Fatalf("%+v: %v", p, err)
	}
	return r
}

func start(t *testing.T, n int, words []uint64) *Start {
	t.Helper()
	code, err := codeOf(n, words)
	if err != nil {
		t.Fatal(err)
	}
	return &Start{"mine", code}
}

func anyRules(r *rand.Rand, n int) (rules Rules) {
	if r.IntN(2) == 0 {
		least := 1 + r.IntN(n/2)
		rules.Weights = &compute.WeightRange{Least: least, Most: least + r.IntN(3)}
	}
	switch r.IntN(4) {
	case 0:
		rules.Distance = 2 + r.IntN(3)
	case 1:
		rules.Asymmetric = 1
	}
	return rules
}

// drawn is up to size random words under the rules.
func drawn(r *rand.Rand, n, size int, rules Rules) (words []uint64) {
	for try := 0; try < 5000 && len(words) < size; try++ {
		if x := r.Uint64() >> (64 - n); fits(rules, x, words) {
			words = append(words, x)
		}
	}
	return words
}

func wantObeyed(t *testing.T, p Problem, words []uint64) {
	t.Helper()
	for i, x := range words {
		if x>>1>>(p.Length-1) != 0 || !fits(p.Rules, x, words[:i]) {
			t.Fatalf("%+v: word %d, %b, breaks a rule", p, i, x)
		}
	}
}

func TestEveryResultObeysItsRulesAndHasItsValue(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for seed := range uint64(24) {
		p := Problem{Length: 5 + r.IntN(7), Channel: anyChannel(t, r)}
		p.Rules = anyRules(r, p.Length)
		from := drawn(r, p.Length, 2+r.IntN(24), p.Rules)
		if len(from) < 3 {
			continue
		}
		switch p.Size = len(from); seed % 4 {
		case 1:
			p.From = start(t, p.Length, from)
		case 2:
			from = from[:max(2, len(from)/2)]
			p.From, p.Keep = start(t, p.Length, from), true
		case 3:
			p.Size, p.Rules.Distance = 0, max(p.Rules.Distance, 3)
		}
		if p.Size == 0 && p.Check() != nil {
			continue
		}
		got, err := Search(t.Context(), p, Budget{Effort: 1, Seed: seed}, func(sofar Result) { wantObeyed(t, p, wordsOf(sofar.Code)) })
		if err != nil {
			t.Fatalf("%+v: %v", p, err)
		}
		words, value := wordsOf(got.Code), got.Value.Float64()
		wantObeyed(t, p, words)
		if want := literalError(p.Length, words, p.Channel); got.By != TiesBroken || !near(value, want) || got.Limit.Float64() > value*(1+1e-9) {
			t.Errorf("%+v: value %g by %v and limit %v, of words whose error is %g", p, value, got.By, got.Limit, want)
		}
		switch {
		case p.Size > 0 && len(words) != p.Size, got.Most > 0 && len(words) > got.Most:
			t.Errorf("%+v: %d words, of at most %d", p, len(words), got.Most)
		case p.Keep && !slices.Equal(words[:len(from)], from):
			t.Errorf("%+v: the kept words have moved", p)
		case p.From != nil && !p.Keep && value > literalError(p.Length, from, p.Channel)*(1+1e-9):
			t.Errorf("%+v: the result is worse than its start", p)
		}
	}
}

func TestLongCodesObeyTheirRulesUnderEachMeasure(t *testing.T) {
	ch := channel(t, "0.001", "0.05")
	for _, p := range []Problem{
		{Length: 64, Size: 40},
		{Length: 64, Size: 3, By: Exact},
		{Length: 40, Size: 30, By: AHB, Rules: Rules{Weights: &compute.WeightRange{Least: 5, Most: 7}, Distance: 6}},
		{Length: 33, Size: 12, By: Shell, Rules: Rules{Asymmetric: 6}},
		{Length: 12, Size: 20, By: Exact},
	} {
		p.Channel = ch
		got := mustSearch(t, p, Budget{Effort: 1})
		wantObeyed(t, p, wordsOf(got.Code))
		fresh, err := got.By.Of(t.Context(), got.Code, ch)
		if err != nil || !fresh.Near(got.Value) || len(wordsOf(got.Code)) != p.Size || p.By != Automatic && got.By != p.By {
			t.Errorf("%+v: value %v by %v; afresh %v, %v", p, got.Value, got.By, fresh, err)
		}
	}
}

func TestAGoodStartIsNeverMadeWorse(t *testing.T) {
	for _, by := range []Measure{TiesBroken, Exact, Shell, AHB} {
		p := Problem{Length: 10, Size: 14, Channel: channel(t, "0.02", "0.2"), By: by}
		good := mustSearch(t, p, Budget{Effort: 2})
		p.From = &Start{"good", good.Code}
		if again := mustSearch(t, p, Budget{Effort: 1, Seed: 9}); again.Value.Cmp(good.Value) > 0 || !again.From.Value.Near(good.Value) {
			t.Errorf("by %v: from %v, reported as %v, to %v", by, good.Value, again.From.Value, again.Value)
		}
	}
}

func TestOneSeedAndEffortGiveOneCodeOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	ch := channel(t, "0.01", "0.1")
	for _, p := range []Problem{
		{Length: 13, Size: 40, Channel: ch},
		{Length: 10, Size: 150, Channel: ch}, // is cooled slowly
		{Length: 40, Size: 20, Channel: ch, By: AHB},
		{Length: 11, Channel: ch, Rules: Rules{Asymmetric: 1}},
		{Length: 12, Size: 30, Channel: ch, Rules: Rules{Distance: 4}},
	} {
		on := func(cores int, seed uint64) []uint64 {
			runtime.GOMAXPROCS(cores)
			return wordsOf(mustSearch(t, p, Budget{Effort: 1, Seed: seed}).Code)
		}
		if one := on(1, 7); !slices.Equal(one, on(2, 7)) || !slices.Equal(one, on(5, 7)) || slices.Equal(one, on(2, 8)) {
			t.Errorf("%+v: the code depends on the cores, or not on the seed", p)
		}
	}
}

func TestOptimalIsTheLeastErrorOfAllCodes(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 30 {
		p := Problem{Length: 3 + r.IntN(3), Channel: anyChannel(t, r)}
		p.Size, p.Rules = 2+r.IntN([]int{3: 6, 4: 5, 5: 2}[p.Length]), anyRules(r, p.Length)
		least := math.Inf(1)
		eachCode(p.Length, p.Size, p.Rules, nil, 0, func(words []uint64) {
			if len(words) == p.Size {
				least = min(least, literalError(p.Length, words, p.Channel))
			}
		})
		got, err := Search(t.Context(), p, Budget{Effort: 50}, nil)
		if math.IsInf(least, 1) != (err != nil) || err == nil && (got.Proof == "" || !near(got.Value.Float64(), least)) {
			t.Errorf("%+v: %v %q, %v; the least is %g", p, got.Value, got.Proof, err, least)
		}
	}
}

func TestOptimalIsTheMostWordsOfAllCodes(t *testing.T) {
	for _, p := range []Problem{
		{Length: 5, Rules: Rules{Distance: 3}},
		{Length: 6, Rules: Rules{Distance: 4}},
		{Length: 5, Rules: Rules{Asymmetric: 1}},
		{Length: 6, Rules: Rules{Asymmetric: 2}},
		{Length: 7, Rules: Rules{Distance: 4, Weights: &compute.WeightRange{Least: 3, Most: 3}}},
		{Length: 6, Rules: Rules{Distance: 3, Weights: &compute.WeightRange{Least: 1, Most: 3}}},
	} {
		most := 0
		eachCode(p.Length, 1<<p.Length, p.Rules, nil, 0, func(words []uint64) { most = max(most, len(words)) })
		p.Channel = channel(t, "0.01", "0.1")
		if got := mustSearch(t, p, Budget{Effort: 50}); len(wordsOf(got.Code)) != most || got.Proof == "" || got.Most < most {
			t.Errorf("%+v: %v words of at most %d, %q; the most is %d", p, got.Code.Size(), got.Most, got.Proof, most)
		}
	}
}

// The values are those of Chen, Lin and Moser.
func TestFewWordsReachTheKnownOptimum(t *testing.T) {
	for _, n := range []int{2, 7, 20, 63, 64} {
		a, b := math.Pow(0.3, float64(n/2)), math.Pow(0.3, float64(n-n/2))
		for size, want := range map[int]float64{2: a * b / 2, 3: (a + b) / 3, 4: (2*a + 2*b - a*b) / 4} {
			for _, ch := range []*compute.Channel{channel(t, "0", "0.3"), channel(t, "0.3", "0")} {
				if got := mustSearch(t, Problem{Length: n, Size: size, Channel: ch}, Budget{Effort: 5}); !near(got.Value.Float64(), want) || got.Proof == "" {
					t.Errorf("n %d, M %d: %v %q, want %g", n, size, got.Value, got.Proof, want)
				}
			}
		}
	}
	got := mustSearch(t, Problem{Length: 7, Size: 2, Channel: channel(t, "0.04", "0.1")}, Budget{Effort: 5})
	if !near(got.Value.Float64(), 0.0006095584) || got.Proof == "" {
		t.Errorf("two words of 7 bits: %v %q", got.Value, got.Proof)
	}
}

func TestAnUnprovedResultIsNotCalledOptimal(t *testing.T) {
	ch := channel(t, "0.01", "0.1")
	for _, p := range []Problem{{Length: 12, Size: 22, Channel: ch}, {Length: 11, Channel: ch, Rules: Rules{Asymmetric: 1}}} {
		if got := mustSearch(t, p, Budget{Effort: 1}); got.Proof != "" {
			t.Errorf("%+v is optimal %s", p, got.Proof)
		}
	}
}

func TestAStoppedSearchGivesTheBestSoFar(t *testing.T) {
	ch := channel(t, "0.01", "0.1")
	for _, p := range []Problem{{Length: 14, Size: 50, Channel: ch}, {Length: 14, Channel: ch, Rules: Rules{Asymmetric: 1}}} {
		for _, rounds := range []int{0, 2} {
			ctx, stop := context.WithCancel(t.Context())
			var shown []Result
			if rounds == 0 {
				stop()
			}
			got, err := Search(ctx, p, Budget{}, func(r Result) {
				if shown = append(shown, r); len(shown) == rounds {
					stop()
				}
			})
			if stop(); err != nil {
				t.Fatal(p, err)
			}
			wantObeyed(t, p, wordsOf(got.Code))
			for _, r := range shown {
				if r.Code.Size().Cmp(got.Code.Size()) > 0 || p.Size > 0 && r.Value.Cmp(got.Value) < 0 {
					t.Errorf("%+v: it showed a better code than it gave", p)
				}
			}
		}
	}
}

func TestRulesThatCannotBeMet(t *testing.T) {
	ch := channel(t, "0.01", "0.1")
	for want, p := range map[string]Problem{
		"at most 16":           {Length: 7, Size: 17, Rules: Rules{Distance: 3}},
		"Johnson":              {Length: 16, Size: 141, Rules: Rules{Distance: 4, Weights: &compute.WeightRange{Least: 4, Most: 4}}},
		"there are only 8":     {Length: 3, Size: 9},
		"no two words":         {Length: 5, Rules: Rules{Distance: 6}},
		"limit of 64":          {Length: 65, Size: 2},
		"limit of 65536":       {Length: 64, Size: 1 << 30},
		"give a size":          {Length: 64, Rules: Rules{Distance: 3}},
		"words 1 and 2":        {Length: 6, Size: 3, Rules: Rules{Distance: 3}, Keep: true, From: start(t, 6, []uint64{1, 2})},
		"there must be a rule": {Length: 6},
	} {
		p.Channel = ch
		if err := p.Check(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: %v, want %q", p, err, want)
		}
	}
	// No simple bound shows that 6 bits hold only 12 words that correct a one-way error.
	p := Problem{Length: 6, Size: 13, Channel: ch, Rules: Rules{Asymmetric: 1}}
	got, err := Search(t.Context(), p, Budget{Effort: 20}, nil)
	if short, _ := errors.AsType[Shortfall](err); short != (Shortfall{12, 13, true}) || len(wordsOf(got.Code)) != 12 {
		t.Errorf("got %v", err)
	}
}

// BenchmarkEffort shows how near ten units of effort are to the second of processor time that they stand for.
func BenchmarkEffort(b *testing.B) {
	for name, p := range map[string]Problem{
		"cube":     {Length: 16, Size: 140},
		"pairs":    {Length: 48, Size: 500},
		"listed":   {Length: 22, Rules: Rules{Distance: 6, Weights: &compute.WeightRange{Least: 6, Most: 6}}},
		"one-way":  {Length: 11, Rules: Rules{Asymmetric: 1}},
		"unlisted": {Length: 40, Rules: Rules{Distance: 16}},
	} {
		b.Run(name, func(b *testing.B) {
			for p.Channel = channel(b, "0.04", "0.1"); b.Loop(); {
				if _, err := Search(b.Context(), p, Budget{Effort: 10}, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
