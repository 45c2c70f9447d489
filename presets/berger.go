package presets

import (
	"fmt"
	"math/bits"

	"bacx/compute"
)

func berger() source {
	return source{
		name: "berger", params: "k", example: "8", about: "k data bits, then their number of zeros in binary",
		plan: ranged("k", 1, bits.Len(compute.MaxListed)-1, func(k int) *plan {
			checks := bits.Len(uint(k))
			return &plan{
				about:  fmt.Sprintf("Berger code on %d data bits: detects one-way errors", k),
				length: k + checks, size: twoTo(k), distance: 2,
				build: func() (*compute.Code, error) {
					words := compute.NewMatrix(k + checks)
					words.Grow(1 << k)
					for data := range uint64(1) << k {
						addNumeral(words, data<<checks|uint64(k-bits.OnesCount64(data)))
					}
					return compute.FromWords(words)
				},
			}
		}),
	}
}
