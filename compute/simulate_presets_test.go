package compute_test

import (
	"testing"

	"bacx/compute"
)

func simulated(tb testing.TB, code *compute.Code, table *compute.PairTable, ch *compute.Channel) compute.Estimate {
	tb.Helper()
	e, err := compute.Simulate(tb.Context(), code, table, ch, 1, func(e compute.Estimate) bool { return e.Margin() <= 0.05 })
	if err != nil || e.Margin() > 0.05 {
		tb.Fatalf("%+v, %v", e, err)
	}
	return e
}

// On the Z-channel a word of a Hamming code fails, as q → 0, exactly when two of its ones are lost.
func TestRareErrorsOfALargeCode(t *testing.T) {
	code := presetCode(t, "hamming:6")
	e := simulated(t, code, counted(t, code), channel(t, "0", "1e-200"))
	// A pair of ones has a rival if a word of weight 3 or 4 holds them and its other places are 0 in x: all but surely.
	var pairs compute.Real
	if err := pairs.UnmarshalText([]byte("488.25e-400")); err != nil { // C(63,2)/4 · q²
		t.Fatal(err)
	}
	if e.Low.Cmp(pairs) > 0 || e.High.Cmp(pairs.Mul(compute.RealOf(0.999))) < 0 {
		t.Errorf("%+v does not hold %v", e, pairs)
	}
}

// The goal is ±5% in 10 s, with the listing of the light words.
func BenchmarkRareErrors(b *testing.B) {
	for _, c := range [][3]string{{"bch:63,45", "1e-6", "1e-4"}, {"bch:63,45", "0", "1e-3"}, {"hamming:7", "0", "1e-6"}} {
		b.Run(c[0]+",p="+c[1]+",q="+c[2], func(b *testing.B) {
			code := presetCode(b, c[0])
			table, ch := counted(b, code), channel(b, c[1], c[2])
			for b.Loop() {
				b.ReportMetric(100*simulated(b, code, table, ch).Margin(), "%margin")
			}
		})
	}
}
