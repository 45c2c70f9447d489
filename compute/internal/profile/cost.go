package profile

import (
	"math"
	"time"

	"bacx/compute/internal/simd"
)

// maxBlockBits bounds the memory of a worker, at a megabyte for each class.
const maxBlockBits = 20

// plan is the number of y's low bits that one transform covers, and the nanoseconds that each Scores then costs.
type plan struct {
	blockBits int
	cost      float64
}

// bestPlan weighs what a block pays once, for each codeword and class, against its passes, one for each middle bit.
func bestPlan(path *simd.Path, n, classes, words int) plan {
	const (
		perClass   = 100     // calls and mispredicted loop ends
		cacheBytes = 1 << 20 // a core's own cache
		spilled    = 10      // for each Scores of a block that does not fit it
	)
	once := float64(words)*path.Cost.Seed + float64(classes)*perClass
	best := plan{cost: math.Inf(1)}
	for middle := 0; middle == 0 || simd.ScoreBits+middle <= min(n-2, maxBlockBits); middle++ { // four blocks or more
		p := plan{simd.ScoreBits + middle, math.Ldexp(once, -middle) + float64(classes*middle)*path.Cost.Spread}
		if classes<<p.blockBits > cacheBytes {
			p.cost += float64(classes) * spilled
		}
		if p.cost < best.cost {
			best = p
		}
	}
	return best
}

// Cost estimates the time that Count takes on two cores, with that of sorting the words into classes.
func Cost(path *simd.Path, n, classes, words int) time.Duration {
	const perWord, perCorner, perScores = 25, 0.6, 40
	w := float64(classes)
	corners := math.Sqrt(w) * float64(len(simd.Scores{})) // a hull has roughly √w
	each := bestPlan(path, n, classes, words).cost + w*(path.Cost.Class+(w-1)/2*path.Cost.ClassPair) +
		corners*(perCorner+path.Cost.Corner) + perScores
	return time.Duration(math.Ldexp(each, n-simd.ScoreBits)/2 + float64(words)*perWord)
}
