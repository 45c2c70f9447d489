package presets

import (
	"math/big"

	"bacx/compute"
)

// maxVT is the greatest length at which the words, about 2^n/(n+1), can be listed.
const maxVT = 26

func varshamovTenengolts() source {
	return source{
		name: "vt", params: "n", example: "8", about: "Varshamov–Tenengolts code with residue 0",
		aliases: []string{"varshamov-tenengolts"},
		plan: ranged("n", 2, maxVT, func(n int) *plan {
			size := vtSize(n)
			return &plan{
				about: "Varshamov–Tenengolts: corrects one 1→0 error", length: n, size: big.NewInt(int64(size)), distance: 2,
				build: func() (*compute.Code, error) { return compute.FromWords(vtWords(n, size)) },
			}
		}),
	}
}

// vtSize counts the subsets of 1..n whose sum is a multiple of n + 1.
func vtSize(n int) int {
	ways := make([]int, n+1)
	ways[0] = 1
	for position := 1; position <= n; position++ {
		next := make([]int, n+1)
		for sum := range next {
			next[sum] = ways[sum] + ways[(sum+position)%(n+1)]
		}
		ways = next
	}
	return ways[0]
}

// vtWords joins each left half to just those right halves that complete its sum, so no word is tried in vain.
func vtWords(n, size int) *compute.Matrix {
	residue := func(numeral uint64) int {
		sum := 0
		for position := n; numeral != 0; position, numeral = position-1, numeral>>1 {
			sum += position * int(numeral&1)
		}
		return sum % (n + 1)
	}
	step := uint64(1) << (n / 2)
	completing := make([][]uint64, n+1)
	for right := range step {
		needs := (n + 1 - residue(right)) % (n + 1)
		completing[needs] = append(completing[needs], right)
	}
	words := compute.NewMatrix(n)
	words.Grow(size)
	for left := uint64(0); left < 1<<n; left += step {
		for _, right := range completing[residue(left)] {
			addNumeral(words, left|right)
		}
	}
	return words
}
