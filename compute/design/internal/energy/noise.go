package energy

import (
	"math/big"
	"math/bits"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
)

// Chances has, at [m][k], the probability of k flips among m bits.
type Chances [][]compute.Real

// Noise is the chances of flips, up and down, for up to n bits.
type Noise struct{ Up, Down Chances }

// NewNoise tabulates a channel.
func NewNoise(ch *compute.Channel, n int) Noise {
	return Noise{newChances(ch.P(), n), newChances(ch.Q(), n)}
}

// Likelihood is W(y|x) for words of n bits.
func (z Noise) Likelihood(n int, x, y uint64) compute.Real {
	w, up, down := bits.OnesCount64(x), bits.OnesCount64(y&^x), bits.OnesCount64(x&^y)
	return z.Up[n-w][up].Mul(z.Down[w][down]).Div(compute.RealOf(rule.Choose(n-w, up) * rule.Choose(w, down)))
}

func newChances(p *big.Rat, n int) Chances {
	flips, stays := compute.RealOfRat(p), compute.RealOfRat(new(big.Rat).Sub(big.NewRat(1, 1), p))
	chances := Chances{{compute.RealOf(1)}}
	for m := range n {
		next := make([]compute.Real, m+2)
		for k, chance := range chances[m] {
			next[k], next[k+1] = next[k].Add(chance.Mul(stays)), chance.Mul(flips)
		}
		chances = append(chances, next)
	}
	return chances
}

// atLeast is the probability of t flips or more among that many ones and zeros.
func (z Noise) atLeast(ones, zeros, t int) (sum compute.Real) {
	var downs compute.Real // the chance of b or more
	b := ones + 1
	for a, up := range z.Up[zeros] {
		for ; b > max(t-a, 0); b-- {
			downs = downs.Add(z.Down[ones][b-1])
		}
		sum = sum.Add(up.Mul(downs))
	}
	return sum
}
