package group

import (
	"math/bits"
	"slices"

	"bacx/compute/design/internal/task"
)

// Action applies the elements of a group quickly, a byte at a time. It counts its work in its task.
type Action struct {
	*Group
	t      *task.Task
	bytes  int
	others int // the elements but the identity
	// table has a row for each byte and its value, with that byte's part in the image under each element. So an orbit
	// reads a few rows from end to end, and misses the cache far less than it would with a table for each element.
	table []uint64
}

// Action tabulates the group.
func (g *Group) Action(t *task.Task) *Action {
	a := &Action{Group: g, t: t, bytes: (g.n + 7) / 8, others: g.Order() - 1}
	a.table = make([]uint64, ((a.bytes-1)<<8+1<<(g.n-8*(a.bytes-1)))*a.others)
	for i, at := range t.Perm(a.others) { // a word then meets a lesser image early
		s := &g.elements[1+at]
		a.row(0, 0)[i] = s.mask
		for position := range g.n {
			a.row(position/8, 1<<(position%8))[i] = a.row(position/8, 0)[i] ^ 1<<s.to[position]
		}
	}
	for place := range a.bytes {
		for value := uint(3); value < 1<<min(8, g.n-8*place); value++ {
			lowest := uint8(1) << bits.TrailingZeros(value)
			row, none, one, rest := a.row(place, uint8(value)), a.row(place, 0), a.row(place, lowest), a.row(place, uint8(value)^lowest)
			for i := range row {
				row[i] = none[i] ^ one[i] ^ rest[i]
			}
		}
	}
	t.Spent += 3 * float64(len(a.table))
	return a
}

func (a *Action) row(place int, value uint8) []uint64 {
	return a.table[(place<<8|int(value))*a.others:][:a.others]
}

// Leads reports whether x is the least word of its orbit.
func (a *Action) Leads(x uint64) bool {
	for i := range a.others {
		var image uint64
		for at, rest := 0, x; at < a.bytes<<8; at, rest = at+1<<8, rest>>8 {
			image ^= a.table[(at|int(uint8(rest)))*a.others+i]
		}
		if image < x {
			a.t.Spent += float64(10 + i*a.bytes)
			return false
		}
	}
	a.t.Spent += float64(10 + a.others*a.bytes)
	return true
}

// Orbit appends the distinct images of x, x itself first. If one of them clashes with x, it appends none.
func (a *Action) Orbit(to []uint64, x uint64, clash func(x, z uint64) bool) []uint64 {
	const batch = 16
	start, short := len(to), false
	to = append(to, x)
	for from := 0; from < a.others; from += batch {
		var buffer [batch]uint64
		images := buffer[:min(batch, a.others-from)]
		for place := range a.bytes {
			for i, part := range a.row(place, uint8(x>>(8*place)))[from:][:len(images)] {
				images[i] ^= part
			}
		}
		a.t.Spent += float64(10 + len(images)*(3+a.bytes))
		for _, z := range images {
			switch {
			case z == x:
				short = true
			case clash(x, z):
				return to[:start]
			default:
				to = append(to, z)
			}
		}
	}
	if short {
		rest := to[start+1:]
		slices.Sort(rest)
		to = to[:start+1+len(slices.Compact(rest))]
		a.t.Spent += 25 * float64(len(rest))
	}
	return to
}
