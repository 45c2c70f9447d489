package compute

import (
	"context"
	"math"
	"math/bits"

	"bacx/compute/internal/gf2"
)

// trellisJudge decodes a linear code by the Viterbi algorithm on its syndromes. A rival is x + c for a codeword c,
// and each position of c costs a fixed amount of likelihood; x fails if the cheapest c costs nothing.
// c = 0 is no rival, nor is c = x when the zero word is dropped, so those two paths are followed apart from the rest.
func trellisJudge(ctx context.Context, c *Code, g slope) judge {
	checks := gf2.Nullspace(c.basis)
	columns := make([]int, c.n)
	for i := range columns {
		for row := range checks.Rows() {
			if checks.Row(row).Bit(i) {
				columns[i] |= 1 << row
			}
		}
	}
	cheapest := make([]int32, 1<<checks.Rows())
	return func(x, y Word) bool {
		for s := range cheapest {
			cheapest[s] = math.MaxInt32 / 2
		}
		offer := func(syndrome int, cost int32) { cheapest[syndrome] = min(cheapest[syndrome], cost) }
		apart, ownSyndrome, ownCost := false, 0, int32(0) // the path c = x, once it has left c = 0
		for i, column := range columns {
			if ctx.Err() != nil {
				return false
			}
			cost := int32(g.run)
			if y.Bit(i) {
				cost = int32(g.rise)
			}
			if x.Bit(i) != y.Bit(i) {
				cost = -cost
			}
			relax(cheapest, column, cost)
			takes := c.noZero && x.Bit(i)
			if apart || !takes {
				offer(column, cost)
			}
			if apart && takes {
				offer(ownSyndrome, ownCost)
			} else if apart {
				offer(ownSyndrome^column, ownCost+cost)
			}
			if takes {
				apart, ownSyndrome, ownCost = true, ownSyndrome^column, ownCost+cost
			}
		}
		return cheapest[0] <= 0
	}
}

// relax lets every path take one more position, or not.
func relax(cheapest []int32, column int, cost int32) {
	if column == 0 {
		for s := range cheapest {
			cheapest[s] += min(cost, 0)
		}
		return
	}
	top := 1 << (bits.Len(uint(column)) - 1)
	for start := 0; start < len(cheapest); start += 2 * top {
		for s := start; s < start+top; s++ {
			a, b := cheapest[s], cheapest[s^column]
			cheapest[s], cheapest[s^column] = min(a, b+cost), min(b, a+cost)
		}
	}
}
