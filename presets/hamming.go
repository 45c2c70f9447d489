package presets

import (
	"fmt"

	"bacx/compute"
)

func allPoints(m int) *compute.Matrix { return points(m, func(int) bool { return true }) }

func hamming() source {
	return source{
		name: "hamming", params: "m", example: "4", about: "Hamming code of length 2^m − 1",
		plan: ranged("m", 2, maxDegree, func(m int) *plan {
			n := 1<<m - 1
			return &plan{
				about: fmt.Sprintf("the perfect [%d,%d] Hamming code", n, n-m), length: n, size: twoTo(n - m), distance: 3,
				build: func() (*compute.Code, error) { return compute.FromParityCheck(allPoints(m)) },
			}
		}),
	}
}

func simplex() source {
	return source{
		name: "simplex", params: "m", example: "4", about: "simplex code, the dual of hamming:m",
		plan: ranged("m", 2, maxDegree, func(m int) *plan {
			about := fmt.Sprintf("simplex code: any two words lie %d apart", 1<<(m-1))
			return spanned(about, 1<<m-1, m, 1<<(m-1), func() *compute.Matrix { return allPoints(m) })
		}),
	}
}
