package gf2

import (
	"cmp"
	"slices"
)

// AppendSorted adds the rows of some matrices to list by rising weight, and returns it. Rows of one weight come in an
// order that depends on nothing but the rows themselves.
func AppendSorted(list *Matrix, from ...*Matrix) *Matrix {
	type place struct {
		key         uint64 // the weight, then a hash, so that few comparisons have to read the rows
		matrix, row int32
	}
	var places []place
	for i, m := range from {
		for row := range m.rows {
			places = append(places, place{uint64(m.Row(row).Weight())<<48 | hash(m.Row(row), 0)>>16, int32(i), int32(row)})
		}
	}
	word := func(p place) Word { return from[p.matrix].Row(int(p.row)) }
	slices.SortFunc(places, func(a, b place) int {
		if a.key != b.key {
			return cmp.Compare(a.key, b.key)
		}
		return slices.Compare(word(a), word(b))
	})
	list.Grow(len(places))
	for _, p := range places {
		list.Add(word(p))
	}
	return list
}
