package presets

import (
	"cmp"
	"fmt"
	"math/big"

	"bacx/compute"
)

func constantWeight() source {
	return source{
		name: "constant-weight", params: "n,w", example: "14,4", about: "every word of length n and weight w",
		aliases: []string{"cw"},
		plan: numbers(2, func(x []int) (*plan, error) {
			n, w := x[0], x[1]
			if err := cmp.Or(within("n", n, 2, compute.MaxLength), within("w", w, 1, n-1)); err != nil {
				return nil, err
			}
			size := choose(n, w)
			if size.Cmp(big.NewInt(compute.MaxListed)) > 0 {
				return nil, fmt.Errorf("its %.4g words are more than the limit of %d", new(big.Float).SetInt(size), compute.MaxListed)
			}
			return &plan{
				about: fmt.Sprintf("every word of length %d and weight %d", n, w), length: n, size: size, distance: 2,
				build: func() (*compute.Code, error) { return compute.FromWords(allOfWeight(n, w, int(size.Int64()))) },
			}, nil
		}),
	}
}

func allOfWeight(n, w, size int) *compute.Matrix {
	words := compute.NewMatrix(n)
	words.Grow(size)
	word := compute.NewMatrix(n).Add(nil)
	if 2*w > n { // placing the few zeros is quicker
		word, w = allOnes(n).Row(0), n-w
	}
	var place func(from, left int)
	place = func(from, left int) {
		if left == 0 {
			words.Add(word)
			return
		}
		for at := from; at+left <= n; at++ {
			word.Flip(at)
			place(at+1, left-1)
			word.Flip(at)
		}
	}
	place(0, w)
	return words
}

// mhd4 is the words of weight 4 in the extended Hamming code of length 16: the sets of four positions, numbered from 0,
// whose exclusive or is 0.
func mhd4() source {
	return fixed("mhd4", plan{
		about: "the MERFISH code: weight 4, distance 4", length: 16, size: big.NewInt(140), distance: 4,
		build: func() (*compute.Code, error) {
			words := compute.NewMatrix(16)
			for a := range 16 {
				for b := a + 1; b < 16; b++ {
					for c := b + 1; c < 16; c++ {
						if d := a ^ b ^ c; d > c {
							addRow(words, func(at int) bool { return at == a || at == b || at == c || at == d })
						}
					}
				}
			}
			return compute.FromWords(words)
		},
	}, "merfish")
}
