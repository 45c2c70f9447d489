package compute_test

import (
	"math/big"
	"testing"

	"bacx/compute"
	"bacx/presets"
)

func presetCode(tb testing.TB, name string) *compute.Code {
	tb.Helper()
	preset, err := presets.Build(name)
	if err != nil {
		tb.Fatal(err)
	}
	return preset.Code
}

// In a linear code every word sees the same distances, so the pairs at distance d number M·A_d.
func TestLargeLinearCodesAreDistanceInvariant(t *testing.T) {
	for _, name := range []string{"rm:2,5", "bch:63,45", "hamming:6"} {
		code := presetCode(t, name)
		table, err := compute.CountPairs(t.Context(), code)
		if err != nil {
			t.Fatal(err)
		}
		excess := make([]big.Int, code.Length()+1)
		for _, cell := range table.Cells() {
			excess[cell.D10+cell.D01].Add(&excess[cell.D10+cell.D01], cell.Count)
		}
		for _, w := range table.Weights()[1:] {
			excess[w.Weight].Sub(&excess[w.Weight], new(big.Int).Mul(w.Count, code.Size()))
		}
		for d := range excess {
			if excess[d].Sign() != 0 {
				t.Errorf("%s has %d pairs too many at distance %d", name, &excess[d], d)
			}
		}
		if table.Size().Cmp(code.Size()) != 0 {
			t.Errorf("%s: the weights add up to %d, want %d", name, table.Size(), code.Size())
		}
	}
}

func BenchmarkCountPairsOfPresets(b *testing.B) {
	for _, name := range []string{"rm:2,6", "bch:63,45", "hamming:7", "hamming:8", "vt:24"} {
		b.Run(name, func(b *testing.B) {
			code := presetCode(b, name)
			b.ReportAllocs()
			for b.Loop() {
				if _, err := compute.CountPairs(b.Context(), code); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkNewDecoderOfPresets(b *testing.B) {
	for _, name := range []string{"golay-dual", "two-weight-27"} {
		b.Run(name, func(b *testing.B) {
			code, err := presetCode(b, name).DropZero()
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				if _, err := compute.NewDecoder(b.Context(), code); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkShellBound(b *testing.B) {
	for _, name := range []string{"golay-dual", "rm:2,6", "bch:63,45", "hamming:7", "vt:24"} {
		b.Run(name, func(b *testing.B) {
			table, err := compute.CountPairs(b.Context(), presetCode(b, name))
			if err != nil {
				b.Fatal(err)
			}
			// A table remembers the shells of recent thresholds, so each turn has a new table and a new channel.
			for turn := int64(0); b.Loop(); turn++ {
				b.StopTimer()
				fresh := compute.NewPairTable(table.Length(), table.Weights(), table.Pairs(), table.Method())
				channel, err := compute.NewChannel(big.NewRat(1, 100), big.NewRat(2+turn%40, 100))
				if err != nil {
					b.Fatal(err)
				}
				b.StartTimer()
				if _, _, err := fresh.ShellBound(b.Context(), channel); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
