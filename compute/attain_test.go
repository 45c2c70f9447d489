package compute

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestAttainingPairsAreThoseAtTheMinimum(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		const n = 7
		words := NewMatrix(n)
		for _, x := range rapid.SliceOfNDistinct(rapid.Uint64Range(0, 1<<n-1), 2, 12, rapid.ID).Draw(rt, "words") {
			words.Add(Word{x})
		}
		code, _ := FromWords(words)
		table, err := CountPairs(t.Context(), code)
		if err != nil {
			rt.Fatal(err)
		}
		tenths := rapid.Int64Range(1, 4)
		ch, _ := NewChannel(big.NewRat(tenths.Draw(rt, "p"), 10), big.NewRat(tenths.Draw(rt, "q"), 10))
		var wantPlain, wantSymmetric []Pairs
		for _, p := range table.Pairs() {
			discrepancy := ch.Gamma()*float64(p.D10) + float64(p.D01)
			if math.Abs(discrepancy-table.MinDiscrepancy(ch)) < 1e-9 {
				wantPlain = append(wantPlain, p)
			}
			if math.Abs(discrepancy-float64(p.Weight)*(ch.Gamma()-1)-table.MinSymmetricDiscrepancy(ch)) < 1e-9 {
				wantSymmetric = append(wantSymmetric, p)
			}
		}
		if plain, symmetric := table.Attaining(ch); plain == nil || !slices.Equal(plain, wantPlain) || !slices.Equal(symmetric, wantSymmetric) {
			rt.Fatalf("got %v and %v, want %v and %v", plain, symmetric, wantPlain, wantSymmetric)
		}
	})
}
