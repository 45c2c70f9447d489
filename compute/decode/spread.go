package decode

// move is the starts of two rows.
type move struct{ to, from int }

// A spreader sets to[i] to from[columns[i]]·chances[i], or adds that, in the rows of each move.
// It is the cube's innermost loop.
type spreader[T number] func(to, from, chances []T, columns []int32, moves []move, adds bool)

func newSpreader[T number]() spreader[T] {
	if fast, ok := any(spreader[float64](spreadFloats)).(spreader[T]); ok {
		return fast
	}
	return spread[T]
}

func spread[T number](to, from, chances []T, columns []int32, moves []move, adds bool) {
	for _, m := range moves {
		row := to[m.to:][:len(columns)]
		if !adds {
			clear(row)
		}
		for i, j := range columns {
			row[i] = add(row[i], mul(from[m.from+int(j)], chances[i]))
		}
	}
}

// spreadFloats takes two rows at a time, which share the look-ups.
func spreadFloats(to, from, chances []float64, columns []int32, moves []move, adds bool) {
	chances = chances[:len(columns)]
	width := int(columns[len(columns)-1]) + 1
	for k := 0; k < len(moves); k += 2 {
		first, second := moves[k], moves[min(k+1, len(moves)-1)] // an odd row is its own partner, and gets the same twice
		a, b := to[first.to:][:len(columns)], to[second.to:][:len(columns)]
		u, v := from[first.from:][:width], from[second.from:][:width]
		if adds {
			for i, j := range columns {
				a[i], b[i] = a[i]+u[j]*chances[i], b[i]+v[j]*chances[i]
			}
			continue
		}
		for i, j := range columns {
			a[i], b[i] = u[j]*chances[i], v[j]*chances[i]
		}
	}
}
