package presets

import (
	"fmt"

	"bacx/compute"
)

func allOnes(n int) *compute.Matrix {
	rows := compute.NewMatrix(n)
	addRow(rows, func(int) bool { return true })
	return rows
}

func repetition() source {
	return source{
		name: "repetition", params: "n", example: "5", about: "all zeros and all ones", aliases: []string{"rep"},
		plan: ranged("n", 1, compute.MaxLength, func(n int) *plan {
			return spanned("repetition code: all zeros and all ones", n, 1, n, func() *compute.Matrix { return allOnes(n) })
		}),
	}
}

func evenWeight() source {
	return source{
		name: "even-weight", params: "n", example: "8", about: "every word of even weight", aliases: []string{"parity"},
		plan: ranged("n", 2, compute.MaxLength, func(n int) *plan {
			return &plan{
				about: fmt.Sprintf("the [%d,%d] code with one parity bit", n, n-1), length: n, size: twoTo(n - 1), distance: 2,
				build: func() (*compute.Code, error) { return compute.FromParityCheck(allOnes(n)) },
			}
		}),
	}
}
