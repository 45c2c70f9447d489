package compute

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint/jointtest"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/walsh"
)

// tableByDefinition is the oracle: it reads d10 and d01 off every ordered pair of distinct words.
func tableByDefinition(c *Code) *PairTable {
	var words []Word
	var weights []WeightCount
	for word := range c.All() {
		words = append(words, slices.Clone(word))
		weights = append(weights, WeightCount{word.Weight(), big.NewInt(1)})
	}
	counts := map[[3]int]int64{}
	for i, x := range words {
		for j, y := range words {
			if both := gf2.Overlap(x, y); i != j {
				counts[[3]int{x.Weight(), x.Weight() - both, y.Weight() - both}]++
			}
		}
	}
	var pairs []Pairs
	for at, count := range counts {
		pairs = append(pairs, Pairs{at[0], at[1], at[2], big.NewInt(count)})
	}
	return NewPairTable(c.n, weights, pairs, "definition")
}

func equalTables(a, b *PairTable) bool {
	return slices.EqualFunc(a.weights, b.weights, func(x, y WeightCount) bool {
		return x.Weight == y.Weight && x.Count.Cmp(y.Count) == 0
	}) && slices.EqualFunc(a.pairs, b.pairs, func(x, y Pairs) bool {
		return x.Weight == y.Weight && x.D10 == y.D10 && x.D01 == y.D01 && x.Count.Cmp(y.Count) == 0
	}) && slices.EqualFunc(a.cells, b.cells, func(x, y Cell) bool {
		return x.D10 == y.D10 && x.D01 == y.D01 && x.Count.Cmp(y.Count) == 0
	})
}

// codeOf returns a function that unwraps the result of a constructor.
func codeOf(tb testing.TB) func(*Code, error) *Code {
	return func(c *Code, err error) *Code {
		tb.Helper()
		if err != nil {
			tb.Fatal(err)
		}
		return c
	}
}

// hammingChecks has every non-zero column of r bits.
func hammingChecks(r int) *Matrix {
	checks := NewMatrix(1<<r - 1)
	for bit := range r {
		row := checks.Add(nil)
		for column := 1; column < 1<<r; column++ {
			if column>>bit&1 == 1 {
				row.Set(column - 1)
			}
		}
	}
	return checks
}

func TestEveryCountingAgreesWithTheDefinition(t *testing.T) {
	random, code, ran := rand.New(rand.NewPCG(1, 2)), codeOf(t), map[string]bool{}
	for _, n := range []int{2, 3, 5, 7, 8, 9, 12, 13, 63, 64, 65, 127, 128, 129, MaxLength} {
		linear := code(FromGenerator(jointtest.RandomBasis(random, n, min(n, 2+random.IntN(6)))))
		listed := code(FromWords(jointtest.List(n, linear.All())))
		forms := map[string]*Code{
			"matrix": linear, "matrix, no zero": code(linear.DropZero()), "matrix, inverted": code(linear.Complement()),
			"list": listed, "list, no zero": code(listed.DropZero()), "list, inverted": code(listed.Complement()),
			"nonlinear": code(FromWords(jointtest.RandomWords(random, n, 90))),
		}
		for form, c := range forms {
			want := tableByDefinition(c)
			for _, path := range simd.Paths() {
				for _, method := range countings(c, path) {
					ran[method.name] = true
					if got, err := method.pairTable(t.Context(), n); err != nil || !equalTables(got, want) {
						t.Fatalf("%s with %s on a %s: error %v, or a wrong table, for\n%s",
							method.name, path.Name, form, err, jointtest.Text(jointtest.List(n, c.All())))
					}
				}
			}
		}
	}
	if want := 3 + len(simd.Paths()); len(ran) != want {
		t.Errorf("ran %v, want %d methods", ran, want)
	}
}

func TestCountPairsPicksTheFastMethod(t *testing.T) {
	random, code := rand.New(rand.NewPCG(3, 4)), codeOf(t)
	lowRate := code(FromGenerator(jointtest.RandomBasis(random, 60, 20)))
	highRate := code(FromParityCheck(jointtest.RandomBasis(random, 60, 10)))
	for _, test := range []struct {
		code *Code
		want string
	}{
		{lowRate, "Walsh–Hadamard"},
		{code(lowRate.DropZero()), "Walsh–Hadamard"},
		{code(lowRate.Complement()), "Walsh–Hadamard"},
		{code(FromWords(jointtest.List(30, gf2.Span(jointtest.RandomBasis(random, 30, 15))))), "Walsh–Hadamard"},
		{highRate, "MacWilliams"},
		{code(highRate.DropZero()), "MacWilliams"},
		{code(highRate.Complement()), "MacWilliams"},
		{code(FromParityCheck(jointtest.RandomBasis(random, 24, 2))), "MacWilliams"},
		{code(FromWords(jointtest.RandomWords(random, 17, 60_000))), "whole-space"},
		{code(FromWords(jointtest.RandomWords(random, 24, 1000))), "every pair"},
		{code(FromGenerator(jointtest.RandomBasis(random, MaxLength, 6))), "every pair"},
	} {
		for _, path := range simd.Paths() {
			if got, err := pickCounting(test.code, path); err != nil || !strings.HasPrefix(got.name, test.want) {
				t.Errorf("n = %d, M = %d, %s: picked %q (error %v), want %s",
					test.code.n, test.code.Size(), path.Name, got.name, err, test.want)
			}
		}
	}
}

func TestCountPairsRefusesWithTheFigures(t *testing.T) {
	random, code := rand.New(rand.NewPCG(5, 6)), codeOf(t)
	// Row i has 2^i ones of its own, so that every weight occurs; the other rows make the code too large to list.
	everyWeight := NewMatrix(MaxLength)
	for i := range 9 {
		row := everyWeight.Add(nil)
		for column := 1 << i; column < 2<<i; column++ {
			row.Set(column)
		}
	}
	for i := range 14 {
		everyWeight.Add(nil).Set(600 + i)
	}
	for _, test := range []struct {
		code *Code
		want string
	}{
		{code(FromGenerator(jointtest.RandomBasis(random, 128, 64))), "[128,64] code: k = 64 and n−k = 64 are both past the limit of " + fmt.Sprint(walsh.MaxDimension)},
		{code(FromGenerator(jointtest.RandomBasis(random, 62, 31))), "k = 31 and n−k = 31"},
		{code(FromParityCheck(hammingChecks(9))), "n = 511 is past the limit of 255"},
		{code(FromGenerator(everyWeight)), "million entries"},
	} {
		_, err := CountPairs(t.Context(), test.code)
		if reason, ok := errors.AsType[OutOfReach](err); !ok || !strings.Contains(string(reason), test.want) {
			t.Errorf("got %v, want out of reach with %q", err, test.want)
		}
	}

	words := code(FromWords(jointtest.RandomWords(random, 64, 1000)))
	if err := checkWait(words, 1e18); err == nil || !strings.Contains(err.Error(), "1000 words of length 64") {
		t.Errorf("got %v, want a refusal for time", err)
	}
}

// mediumCountings has each method on a code that takes it through many tasks.
func mediumCountings(t *testing.T) (methods []counting, n int) {
	random := rand.New(rand.NewPCG(7, 8))
	return countings(codeOf(t)(FromGenerator(jointtest.RandomBasis(random, 17, 13))), simd.Best()), 17
}

func TestCountingReportsProgressUpToOne(t *testing.T) {
	methods, n := mediumCountings(t)
	for _, method := range methods {
		var lock sync.Mutex
		var reports []float64
		ctx := WithProgress(t.Context(), func(done float64) {
			lock.Lock()
			defer lock.Unlock()
			reports = append(reports, done)
		})
		if _, err := method.pairTable(ctx, n); err != nil {
			t.Fatal(err)
		}
		midway := slices.ContainsFunc(reports, func(done float64) bool { return done > 0.05 && done < 0.95 })
		if !midway || !(slices.Min(reports) >= 0) || slices.Max(reports) != 1 {
			t.Errorf("%s reported %.3f", method.name, reports)
		}
	}
}

func TestCountingStopsWhenCancelled(t *testing.T) {
	methods, n := mediumCountings(t)
	for _, method := range methods {
		for _, when := range []float64{0, 0.3, 0.9} {
			ctx, cancel := context.WithCancel(t.Context())
			table, err := method.pairTable(WithProgress(ctx, func(done float64) {
				if done >= when {
					cancel()
				}
			}), n)
			cancel()
			if table != nil || !errors.Is(err, context.Canceled) {
				t.Errorf("%s, cancelled at %v: got error %v", method.name, when, err)
			}
		}
	}
}

// The listener runs on the workers, so a panic in it stands for any panic there.
func TestPanicInAWorkerBecomesAnError(t *testing.T) {
	methods, n := mediumCountings(t)
	for _, method := range methods {
		var once sync.Once
		_, err := method.pairTable(WithProgress(t.Context(), func(float64) { once.Do(func() { panic("on purpose") }) }), n)
		if err == nil || !strings.Contains(err.Error(), "on purpose") {
			t.Errorf("%s: got error %v", method.name, err)
		}
	}
}

func BenchmarkCountPairs(b *testing.B) {
	run := func(name string, build func(*rand.Rand) (*Code, error)) {
		b.Run(name, func(b *testing.B) {
			c := codeOf(b)(build(rand.New(rand.NewPCG(9, 10))))
			for b.Loop() {
				if _, err := CountPairs(b.Context(), c); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	for _, size := range [][2]int{{7, 7}, {16, 140}, {24, 2000}, {64, 100_000}, {1024, 20_000}} {
		run(fmt.Sprintf("words/n=%d,M=%d", size[0], size[1]), func(random *rand.Rand) (*Code, error) {
			return FromWords(jointtest.RandomWords(random, size[0], size[1]))
		})
	}
	for _, size := range [][2]int{{7, 4}, {23, 11}, {400, 16}, {64, 22}, {49, 24}, {63, 45}} {
		run(fmt.Sprintf("linear/n=%d,k=%d", size[0], size[1]), func(random *rand.Rand) (*Code, error) {
			return FromGenerator(jointtest.RandomBasis(random, size[0], size[1]))
		})
	}
}
