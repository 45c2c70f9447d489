package compute

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
)

// wantCoverage fails if 95% intervals miss more often than three standard deviations allow.
func wantCoverage(t *testing.T, runs int, covers func(seed uint64) bool) {
	t.Helper()
	missed := 0
	for seed := range uint64(runs) {
		if !covers(seed) {
			missed++
		}
	}
	t.Logf("%d of %d intervals miss", missed, runs)
	if mean := 0.05 * float64(runs); float64(missed) > mean+3*math.Sqrt(0.95*mean) {
		t.Fail()
	}
}

// lopsided is an even-weight code of the given dimension, with a word added at each distance from one of its own.
func lopsided(t *testing.T, n, k int, distances ...int) *Code {
	t.Helper()
	rows, random := NewMatrix(n), rand.New(rand.NewPCG(uint64(n), uint64(k)))
	for i := range k { // distinct columns of odd weight 3 or more make d = 4
		checks := uint64(0)
		for checks == 0 || (Word{checks}).Weight()%2 == 0 || (Word{checks}).Weight() < 3 {
			checks = random.Uint64N(1 << (n - k))
		}
		rows.Add(Word{1<<i | checks<<k})
	}
	words, own := NewMatrix(n), 1<<k
	for w := range gf2.Span(rows) {
		words.Add(w)
	}
	for _, d := range distances {
		words.Add(Word{words.Row(random.IntN(own))[0] ^ (1<<d - 1)})
	}
	code, err := FromWords(words)
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func sampleOnly(t *testing.T, s sampler, seed uint64, stop func(Estimate) bool) (last Estimate) {
	t.Helper()
	if err := s.run(background, seed, func(e Estimate) bool { last = e; return stop(e) }); err != nil {
		t.Fatal(err)
	}
	return last
}

func TestIntervalsCoverOnLopsidedLists(t *testing.T) {
	for _, c := range []struct {
		code *Code
		p, q string
	}{
		{lopsided(t, 20, 9, 1), "1e-8", "1e-8"}, {lopsided(t, 20, 9, 1, 1, 2), "1e-5", "1e-3"},
		{lopsided(t, 18, 8, 2), "0", "1e-3"}, {seededCode(1, 16, 60), "1e-3", "1e-2"},
	} {
		ch, table := channelAt(c.p, c.q), tableOf(t, c.code)
		exact := exactOf(t, c.code, ch).TiesFail
		list, _ := newWordList(c.code)
		for name, budget := range map[string]float64{"found": maxRareWork, "not looked for": 0} {
			t.Run(fmt.Sprint(c.p, " ", c.q, ", rare pairs ", name), func(t *testing.T) {
				chances, err := roughShares(background, list, table, ch, budget)
				if err != nil {
					t.Fatal(err)
				}
				s := unionSampler(list, chances, table, ch)
				s.cost = 40_000 // rounds of 200 trials, too few to meet every word
				wantCoverage(t, 100, func(seed uint64) bool {
					e := sampleOnly(t, s, seed, func(e Estimate) bool { return e.Margin() <= 0.1 || e.Trials >= 600 })
					if budget > 0 && e.Margin() > 0.1 {
						t.Errorf("seed %d ends at %+v", seed, e)
					}
					return e.covers(exact)
				})
			})
		}
	}
}

// One pair at distance 1 carries nearly all the error. Within it, each word loses after one flip.
func TestOneWeakPairAmongManyWordsIsFound(t *testing.T) {
	code, ch := lopsided(t, 26, 15, 1), channelAt("1e-8", "1e-8")
	table := tableOf(t, code)
	exact := exactOf(t, code, ch).TiesFail
	for seed := range uint64(8) {
		e, err := Simulate(background, code, table, ch, seed, func(e Estimate) bool { return e.Margin() <= 0.05 || e.Trials > 2000 })
		if err != nil || !e.covers(exact) || e.Margin() > 0.05 {
			t.Errorf("seed %d: %+v, %v; the exact value is %v", seed, e, err, exact)
		}
	}
}

// linearCases has codes with and without the zero word, with inverted bits, and with few patterns on a word's support.
func linearCases(t *testing.T) map[string]*Code {
	t.Helper()
	noZero, err1 := spanOf(seededCode(2, 15, 4)).DropZero()
	flipped, err2 := spanOf(seededCode(3, 16, 8)).Complement()
	if err1 != nil || err2 != nil {
		t.Fatal(err1, err2)
	}
	return map[string]*Code{
		"random": spanOf(seededCode(1, 18, 10)), "no zero": noZero, "inverted": flipped,
		"repetitions": spanOf(codeOfWords("111110000000000", "000001111100000", "000000000011111")),
	}
}

func TestLightWordsGiveATwoSidedInterval(t *testing.T) {
	for name, code := range linearCases(t) {
		table := tableOf(t, code)
		simulator := NewSimulator(code, table, time.Minute)
		for _, at := range [][2]string{{"1e-6", "1e-4"}, {"0", "0.02"}, {"0.03", "0.01"}} {
			t.Run(fmt.Sprint(name, at), func(t *testing.T) {
				ch := channelAt(at[0], at[1])
				exact := exactOf(t, code, ch).TiesFail
				wantCoverage(t, 60, func(seed uint64) bool {
					// The shell bound only guides the choice of weights here, so that the interval is the sampler's own.
					r := &refinement{proved: proved{high: table.AHBBound(ch)}, seed: seed, enough: func(e Estimate) bool { return e.Margin() <= 0.1 }}
					if err := simulator.refineByLightWords(background, r, ch, math.Inf(1)); err != nil || !r.done {
						t.Fatalf("seed %d ends at %+v, %v", seed, r.best, err)
					}
					return r.best.covers(exact)
				})
			})
		}
	}
}

func TestNoTimeForListingStillGivesAnInterval(t *testing.T) {
	code, ch := spanOf(seededCode(1, 20, 12)), channelAt("1e-4", "1e-3")
	table, exact := tableOf(t, code), exactOf(t, code, ch).TiesFail
	r := &refinement{proved: proved{high: shellOfTable(t, table, ch)}, enough: func(Estimate) bool { return false }}
	if err := NewSimulator(code, table, 0).refineByAnyWords(background, r, ch); err != nil || r.best.Low.IsZero() || !r.best.covers(exact) {
		t.Errorf("%+v, %v; the exact value is %v", r.best, err, exact)
	}
}

// lightChance tries the listed words on every sent and received word.
func lightChance(code *Code, words *Matrix, ch *Channel) Real {
	o, cases := newOracle(toy{n: code.n, words: make([]uint, code.Size().Int64())}, ch), map[[3]int]int64{}
	for x := range code.All() {
		for y := range uint64(1) << code.n {
			own := ch.gamma.score(x.Weight(), gf2.Overlap(x, Word{y}))
			for i := range words.Rows() {
				rival := Word{x[0] ^ words.Row(i)[0]}
				if (rival[0] != 0 || !code.noZero) && ch.gamma.score(rival.Weight(), gf2.Overlap(rival, Word{y})) >= own {
					cases[shellOf(uint(y), uint(x[0]))]++
					break
				}
			}
		}
	}
	return wide.FromRat(o.mean(cases))
}

func TestLightWordsAloneEstimateALowerBound(t *testing.T) {
	for seed := range uint64(3) {
		code, ch := spanOf(seededCode(seed, 12, 5)), channelAt("0.01", "0.05")
		light, err := findLight(background, code, 6, nil)
		if err != nil {
			t.Fatal(err)
		}
		part, exact := lightChance(code, light.Words, ch), exactOf(t, code, ch).TiesFail
		if part.Cmp(exact) >= 0 {
			t.Fatalf("the light words give %v, which is not below %v", part, exact)
		}
		part = greater(part, limitOf(t, Space{Length: code.n, Size: code.Size()}, ch))
		wantCoverage(t, 60, func(seed uint64) bool {
			e, err := light.Simulate(background, ch, seed, func(e Estimate) bool { return e.Margin() <= 0.1 })
			if err != nil || !e.OfLowerBound {
				t.Fatalf("%+v, %v", e, err)
			}
			return e.covers(part)
		})
	}
}

func TestLowerBoundIsNeverUnderTheLimit(t *testing.T) {
	code, ch := spanOf(seededCode(1, 40, 20)), channelAt("0.1", "0.2")
	light, err := findLight(background, code, 1, nil)
	if err != nil {
		t.Fatal(err)
	}
	e, err := light.Simulate(background, ch, 1, func(Estimate) bool { return true })
	if limit := limitOf(t, Space{Length: 40, Size: code.Size()}, ch); err != nil || e.Value != limit || !strings.HasPrefix(e.Method, "the limit") {
		t.Errorf("%+v, %v; the limit is %v", e, err, limit)
	}
}
