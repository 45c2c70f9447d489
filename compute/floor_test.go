package compute

import (
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// floor lists every case of each received weight, sorts them, and adds up those past the first C(n,i).
func (o oracle) floor() *big.Rat {
	byWeight, room, lost := make([][][3]int, o.n+1), make([]int, o.n+1), map[[3]int]int64{}
	for y := range uint(1) << o.n {
		i := bits.OnesCount(y)
		room[i]++
		for _, x := range o.words {
			byWeight[i] = append(byWeight[i], shellOf(y, x))
		}
	}
	for i, cases := range byWeight {
		slices.SortFunc(cases, func(s, t [3]int) int {
			if s == t {
				return 0
			}
			return o.chance(t[0], t[1], t[2]).Cmp(o.chance(s[0], s[1], s[2]))
		})
		for _, shell := range cases[room[i]:] {
			lost[shell]++
		}
	}
	return o.mean(lost)
}

func floorOf(t rapid.TB, table *PairTable, ch *Channel) Real {
	t.Helper()
	floor, err := table.Floor(background, ch)
	if err != nil {
		t.Fatal(err)
	}
	return floor
}

func TestFloorEqualsItsDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, ch := drawToy(t, 6, 12), drawChannel(t, true)
		wantRat(t, "floor", floorOf(t, tableOf(t, c.code()), ch), newOracle(c, ch).floor())
	})
}

func TestLimitFloorAndExactAreInOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		code, ch := drawToy(t, 12, 300).code(), drawChannel(t, true)
		table := tableOf(t, code)
		floor, weights := floorOf(t, table, ch), table.Weights()
		open := limitOf(t, Space{Length: code.n, Size: code.Size()}, ch)
		ruled := limitOf(t, Space{code.n, code.Size(), &WeightRange{weights[0].Weight, weights[len(weights)-1].Weight}}, ch)
		wantAtMost(t, "limit ≤ floor", open, floor)
		wantAtMost(t, "limit under the code's weights ≤ floor", ruled, floor)
		wantAtMost(t, "a weight rule does not lower the limit", open.Mul(RealOf(0.999)), ruled)
		wantAtMost(t, "floor ≤ exact with ties broken", floor, exactOf(t, code, ch).TiesBroken)
		if open.IsZero() != ch.noiseless() {
			t.Fatalf("the limit is %v", open)
		}
	})
}
