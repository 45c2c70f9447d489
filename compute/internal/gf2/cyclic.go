package gf2

// Cycle is a run of positions whose rotation keeps a linear code.
type Cycle struct {
	First, Length int
	// Moves are permutations, for [Select], that keep the code: the rotation, and then i → 2i if that does too.
	Moves [][]int
}

// FindCycle finds whether the span of a reduced basis is cyclic: in all positions, or else in all but the last or the
// first, as an extended cyclic code is.
func FindCycle(reduced *Matrix) (cycle Cycle, found bool) {
	n := reduced.cols
	for _, c := range []Cycle{{Length: n}, {Length: n - 1}, {First: 1, Length: n - 1}} {
		rotation, doubling := Positions(0, n), Positions(0, n)
		for i := range c.Length {
			rotation[c.First+i], doubling[c.First+i] = c.First+(i+1)%c.Length, c.First+2*i%c.Length
		}
		if !keeps(reduced, rotation) {
			continue
		}
		if c.Moves = [][]int{rotation}; c.Length%2 == 1 && keeps(reduced, doubling) {
			c.Moves = append(c.Moves, doubling)
		}
		return c, true
	}
	return Cycle{}, false
}

func keeps(reduced *Matrix, permutation []int) bool {
	for i := range reduced.rows {
		if !Spans(reduced, Pick(reduced.Row(i), permutation)) {
			return false
		}
	}
	return true
}
