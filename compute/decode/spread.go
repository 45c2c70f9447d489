package decode

import "bacx/compute/internal/simd"

// A spreader sets each column of a row to its chance times the column of the next level that it joins, or adds that,
// in the rows of each move. It is the cube's innermost loop.
type spreader[T number] func(to, from []T, moves []simd.Move, adds bool)

func newSpreader[T number](next []int32, chances []T) spreader[T] {
	if floats, ok := any(chances).([]float64); ok {
		fans := simd.NewFans(next, floats)
		return any(spreader[float64](func(to, from []float64, moves []simd.Move, adds bool) {
			simd.BestDecoding.FanOut(to, from, fans, moves, adds)
		})).(spreader[T])
	}
	return func(to, from []T, moves []simd.Move, adds bool) {
		for _, m := range moves {
			row := to[m.To:][:len(next)]
			if !adds {
				clear(row)
			}
			for i, j := range next {
				row[i] = add(row[i], mul(from[m.From+uint32(j)], chances[i]))
			}
		}
	}
}
