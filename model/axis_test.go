package model

import (
	"math"
	"math/big"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
)

func TestSteps(t *testing.T) {
	for _, c := range []struct {
		step  Step
		from  string
		steps int
		want  string
	}{
		{DefaultStep, "0.15", 1, "0.16"}, {DefaultStep, "0.15", -10, "0.05"}, {DefaultStep, "0.005", -1, "0"},
		{DefaultStep, "0.85", 10, "0.89"}, {DefaultStep, "1/7", 1, "107/700"}, {CoarsestStep, "0.15", 2, "0.35"},
		{LogStep, "0.15", -2, "0.07"}, {LogStep, "0.001", -36, "1e-9"}, {LogStep, "0", 2, "1.5e-9"},
		{LogStep, "0.011", 1, "0.015"}, {LogStep, "0.7", 1, "0.7"}, {LogStep, "1e-1000", -1, "1e-1000"},
	} {
		if got := FormatProbability(c.step.Move(channel("0.1", c.from), false, c.steps).Q()); got != c.want {
			t.Errorf("%v: got %s", c, got)
		}
	}
}

// anyChannel favours the edges of the domain.
func anyChannel(t *rapid.T) *compute.Channel {
	fraction := func(name string) *big.Rat {
		x := big.NewRat(rapid.Int64Range(0, 999).Draw(t, name), 1000)
		x.Mul(x, powerOfTen(-rapid.SampledFrom([]int{0, 0, 0, 1, 3, 9, 400}).Draw(t, name+" decades")))
		if x.Sign() > 0 && rapid.IntRange(0, 5).Draw(t, name+" near 1") == 0 {
			x.Sub(big.NewRat(1, 1), x)
		}
		return x
	}
	p, q := fraction("p"), fraction("q")
	if _, err := compute.NewChannel(p, q); err != nil {
		q.Mul(q, new(big.Rat).Sub(big.NewRat(1, 1), p))
	}
	if rapid.Bool().Draw(t, "swap") {
		p, q = q, p
	}
	return channel(p.String(), q.String())
}

func TestAnAxisHoldsItsChannelAndStaysInTheDomain(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 10 {
			ch, alongP, step := anyChannel(t), rapid.Bool().Draw(t, "along p"), Step(rapid.IntRange(1, 5).Draw(t, "step"))
			a := AxisThrough(ch, alongP, step, rapid.IntRange(2, 60).Draw(t, "samples")).Zoom(ch, rapid.IntRange(0, 12).Draw(t, "zoom"))
			x, _ := split(ch, alongP)
			if a.From.Cmp(x) > 0 || a.To.Cmp(x) < 0 || a.From.Cmp(a.To) >= 0 {
				t.Fatalf("%v is not on %v", x, a)
			}
			for i := range a.Samples {
				if _, err := a.Channel(ch, i); err != nil || math.Abs(a.Position(a.At(i))*float64(a.Samples-1)-float64(i)) > 0.3 {
					t.Fatalf("sample %d of %v is %v: %v", i, a, a.At(i), err)
				}
			}
		}
	})
}

func TestCurvesStartOnThePapersRange(t *testing.T) {
	if a := AxisThrough(channel("0.1", "0.15"), false, DefaultStep, 40); a.Log || a.At(0).FloatString(2) != "0.10" ||
		FormatProbability(a.At(7)) != "0.17" || FormatProbability(a.At(39)) != "0.49" {
		t.Errorf("got %v", a)
	}
}
