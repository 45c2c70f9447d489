package walsh

import (
	"math/rand/v2"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
	"bacx/compute/internal/simd"
)

func TestWholeSpaceOnRandomCodes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= 11; n++ {
		for _, size := range []int{3, 300} {
			words := jointtest.RandomWords(random, n, size)
			checkEveryWay(t, words, words, func(path *simd.Path, limit budget) (*joint.Table, error) {
				return wholeSpace(t.Context(), path, jointtest.Sizes(words), jointtest.Rows(words), limit)
			})
		}
	}
}

func TestWholeSpaceOfAllWords(t *testing.T) {
	const n = 17
	words := gf2.New(n)
	for x := range uint64(1 << n) {
		words.Add(gf2.Word{x})
	}
	table, err := WholeSpace(t.Context(), simd.Best(), jointtest.Sizes(words), jointtest.Rows(words))
	if err != nil {
		t.Fatal(err)
	}
	if difference := jointtest.Difference(table, jointtest.WholeSpace(n)); difference != "" {
		t.Error(difference)
	}
}
