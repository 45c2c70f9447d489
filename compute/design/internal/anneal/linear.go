package anneal

import (
	"math"
	"math/bits"
	"slices"

	"bacx/compute/design/internal/task"
	"bacx/compute/internal/gf2"
)

// Linear searches for a linear code of dimension k with the least sum of cost[weight] over its words, and lists them.
// Its length is len(cost) − 1, and some words may repeat. One transform prices every column that could replace another.
func Linear(t *task.Task, k int, cost []float64, s Schedule) []uint64 {
	n := len(cost) - 1
	columns, weights, gains := make([]uint, n), make([]uint8, 1<<k), make([]float64, 1<<k)
	count := func(column uint, sign uint8) {
		for message := range weights {
			weights[message] += sign * uint8(bits.OnesCount(uint(message)&column)&1)
		}
	}
	for i := range columns {
		if columns[i] = 1 << i; i >= k {
			columns[i] = t.UintN(1 << k)
		}
		count(columns[i], 1)
	}
	best, least := slices.Clone(columns), math.Inf(1)
	s.run(t, func(temperature float64) {
		i, without := t.IntN(n), 0.0
		count(columns[i], math.MaxUint8)
		gains[0] = 0
		for message := 1; message < len(gains); message++ {
			w := weights[message]
			gains[message], without = (cost[w]-cost[w+1])/2, without+cost[w]
		}
		walsh(gains)
		// A column c leaves without − gains[0] + gains[c].
		lowest := slices.Min(gains[1:])
		heat := temperature * min(least, without-gains[0]+lowest)
		chosen := math.Inf(1)
		for c := 1; c < len(gains); c++ {
			if gains[c] <= lowest+8*max(heat, 0) {
				if noisy := gains[c] + heat*math.Log(t.ExpFloat64()); noisy < chosen {
					columns[i], chosen = uint(c), noisy
				}
				t.Spent += 15
			}
		}
		count(columns[i], 1)
		total := 0.0
		for _, w := range weights[1:] {
			total += cost[w]
		}
		if total < least {
			least = total
			copy(best, columns)
		}
		t.Spent += 60 + float64(len(gains))*(4+0.4*float64(k))
	})
	rows := make([]uint64, k)
	for row := range rows {
		for i, column := range best {
			rows[row] |= uint64(column>>row&1) << i
		}
	}
	return gf2.Sums(rows)
}

func walsh(v []float64) {
	for half := 1; half < len(v); half *= 2 {
		for at := 0; at < len(v); at += 2 * half {
			low, high := v[at:at+half], v[at+half:at+2*half]
			for i, a := range low {
				low[i], high[i] = a+high[i], a-high[i]
			}
		}
	}
}
