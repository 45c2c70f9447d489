package presets

import (
	"fmt"
	"math/bits"

	"bacx/compute"
)

// quadric has as columns the non-zero x of k bits with x0·x1 + x2·x3 + … + Σ x_i² = 0, for the i that squares marks.
func quadric(k, squares int) func() *compute.Matrix {
	return func() *compute.Matrix {
		return points(k, func(x int) bool { return bits.OnesCount(uint(x&(x>>1)&0x555^x&squares))%2 == 0 })
	}
}

func twoWeights(what string, w1, w2 int) string {
	return fmt.Sprintf("%s, weights %d and %d", what, w1, w2)
}

func ellipticQuadric() source {
	return source{
		name: "elliptic-quadric", params: "k", example: "6", about: "two-weight code of even dimension k",
		aliases: []string{"quadric"},
		plan: stepped("k", 4, maxDegree, 2, func(k int) *plan {
			middle, gap := 1<<(k-2), 1<<(k/2-1)
			return spanned(twoWeights("elliptic quadric", middle-gap, middle), 2*middle-gap-1, k, middle-gap, quadric(k, 0b11))
		}),
	}
}

func hyperbolicQuadric() source {
	return source{
		name: "hyperbolic-quadric", params: "k", example: "6", about: "two-weight code of even dimension k",
		aliases: []string{"quadric"},
		plan: stepped("k", 4, maxDegree, 2, func(k int) *plan {
			middle, gap := 1<<(k-2), 1<<(k/2-1)
			return spanned(twoWeights("hyperbolic quadric", middle, middle+gap), 2*middle+gap-1, k, middle, quadric(k, 0))
		}),
	}
}

func parabolicQuadric() source {
	return source{
		name: "parabolic-quadric", params: "k", example: "5", about: "three-weight code of odd dimension k",
		aliases: []string{"quadric"},
		plan: stepped("k", 5, maxDegree+1, 2, func(k int) *plan {
			middle, gap := 1<<(k-2), 1<<(k/2-1)
			about := fmt.Sprintf("parabolic quadric, weights %d, %d and %d", middle-gap, middle, middle+gap)
			return spanned(about, 2*middle-1, k, middle-gap, quadric(k, 1<<(k-1)))
		}),
	}
}
