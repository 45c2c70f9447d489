package presets

import (
	"cmp"

	"bacx/compute"
	"bacx/presets/internal/field"
)

func subspaceComplement() source {
	return source{
		name: "subspace-complement", params: "k,s", example: "5,2", aliases: []string{"macdonald"},
		about: "two-weight code: the points outside an s-space of k bits",
		plan: numbers(2, func(x []int) (*plan, error) {
			k, s := x[0], x[1]
			if err := cmp.Or(within("k", k, 2, maxDegree+1), within("s", s, 1, k-1)); err != nil {
				return nil, err
			}
			n := 1<<k - 1<<s
			if err := within("the length", n, 1, compute.MaxLength); err != nil {
				return nil, err
			}
			return spanned(twoWeights("complement of a subspace", n/2, 1<<(k-1)), n, k, n/2, func() *compute.Matrix {
				return points(k, func(x int) bool { return x>>s != 0 })
			}), nil
		}),
	}
}

func spread() source {
	return source{
		name: "spread", params: "m,s", example: "3,3", aliases: []string{"partial-spread"},
		about: "two-weight code: s disjoint m-spaces of 2m bits",
		plan: numbers(2, func(x []int) (*plan, error) {
			m, s := x[0], x[1]
			if err := within("m", m, 1, maxDegree-1); err != nil {
				return nil, err
			}
			if err := within("s", s, 2, min(1<<m, compute.MaxLength/(1<<m-1))); err != nil {
				return nil, err
			}
			w1, w2 := (s-1)<<(m-1), s<<(m-1)
			return spanned(twoWeights("partial spread", w1, w2), s*(1<<m-1), 2*m, w1, func() *compute.Matrix {
				return linesThroughZero(m, s)
			}), nil
		}),
	}
}

// linesThroughZero has as columns the non-zero points (x, a·x) over GF(2^m), for the first s slopes a.
func linesThroughZero(m, s int) *compute.Matrix {
	f := field.New(1 << m)
	var columns []int
	for slope := range s {
		for x := 1; x < 1<<m; x++ {
			columns = append(columns, x<<m|f.Mul(slope, x))
		}
	}
	return addColumns(compute.NewMatrix(len(columns)), 2*m, columns)
}
