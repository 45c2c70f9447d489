package anneal

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"bacx/compute"
	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// fresh gives M times the error with ties broken, M times that where they fail, and M times the AHB bound.
func fresh(t *testing.T, n int, words []uint64, ch *compute.Channel) (broken, failed, union float64) {
	t.Helper()
	rows := compute.NewMatrix(n)
	for _, x := range words {
		rows.Add(compute.Word{x})
	}
	code, err := compute.FromWords(rows)
	if err != nil {
		t.Fatal(err)
	}
	decoder, err := compute.NewDecoder(t.Context(), code)
	if err != nil {
		t.Fatal(err)
	}
	exact, err := decoder.ErrorProbability(t.Context(), ch)
	if err != nil {
		t.Fatal(err)
	}
	table, err := compute.CountPairs(t.Context(), code)
	if err != nil {
		t.Fatal(err)
	}
	size := float64(len(words))
	return size * exact.TiesBroken.Float64(), size * exact.TiesFail.Float64(), size * table.AHBBound(ch).Float64()
}

func TestIncrementalValuesEqualFreshOnes(t *testing.T) {
	for seed := range uint64(36) {
		work, one := task.New(t.Context(), seed, 0), compute.RealOf(1)
		hundredths := task.Pick(work, [][2]int64{{0, 10}, {20, 0}, {5, 5}, {1, 20}, {30, 2}, {10, 85}})
		ch, _ := compute.NewChannel(big.NewRat(hundredths[0], 100), big.NewRat(hundredths[1], 100))
		n := 6 + work.IntN(7)
		size, rules := 6+work.IntN(20), rule.New(n, 0, n, 1, 0)
		pairs := energy.NewOverlaps(ch, n, true).Pairs(rules, one)
		var field energy.Field = pairs
		if seed%3 < 2 {
			cube := &energy.Cube{}
			cube.Use(energy.NewReaches(energy.NewNoise(ch, n), rules, size, one, 0), seed%3 == 1)
			field = cube
		}
		c, hot := New(work, rules, field, nil, size), Schedule{Hot: 0.3, Cold: 0.01, Work: task.Millisecond}
		for i, step := range []func(){
			func() { c.Fit(size, task.Millisecond) },
			func() { c.Freezing(0.3, task.Millisecond) },
			func() { c.Anneal(hot) },
			func() { c.Fit(size-3, task.Millisecond) },
			func() { c.AnnealOrbits(group.Random(work, rules, 2, 6), pairs, size, hot); c.Fit(size, 0) },
		} {
			step()
			broken, failed, union := fresh(t, n, c.Words, ch)
			if want := []float64{broken, failed, union}[seed%3]; math.Abs(c.Total/want-1) > 1e-3 {
				t.Errorf("seed %d, channel %v, step %d: the running total is %g, and afresh %g", seed, hundredths, i, c.Total, want)
			}
		}
	}
}

func TestFlipKeepsDistancesAndHelpsALinearCode(t *testing.T) {
	ch, _ := compute.NewChannel(big.NewRat(1, 1000), big.NewRat(1, 10))
	work, rules := task.New(t.Context(), 1, 0), rule.New(8, 0, 8, 1, 0)
	words := []uint64{0}
	for _, row := range []uint64{0xff, 0x0f, 0x33, 0x55} {
		words = append(words, Shifted(words, row)...)
	}
	flipped := Flip(work, energy.NewOverlaps(ch, 8, true).Pairs(rules, compute.RealOf(1)), words, task.Second)
	_, _, before := fresh(t, 8, words, ch)
	if _, _, after := fresh(t, 8, flipped, ch); after >= before || !slices.Equal(Shifted(flipped, flipped[0]), words) {
		t.Errorf("the union bound went from %g to %g, with the words %b", before, after, flipped)
	}
}

func TestLinearFindsTheExtendedHammingCode(t *testing.T) {
	words := Linear(task.New(t.Context(), 1, 0), 4, []float64{1e4, 1e3, 100, 10, 0, 0, 0, 0, 0}, Schedule{Hot: 0.05, Cold: 0.01, Work: task.Millisecond})
	if apart := rule.New(8, 0, 8, 4, 0).Join(task.New(t.Context(), 1, 0), nil, words); len(apart) != 16 {
		t.Errorf("only %d of the words %b are 4 apart", len(apart), words)
	}
}
