package presets

import (
	"cmp"
	"fmt"
	"math/bits"

	"bacx/compute"
)

func reedMuller() source {
	return source{
		name: "rm", params: "r,m", example: "2,6", about: "Reed–Muller code of order r and length 2^m",
		aliases: []string{"reed-muller"},
		plan: numbers(2, func(x []int) (*plan, error) {
			r, m := x[0], x[1]
			if err := cmp.Or(within("m", m, 1, maxDegree), within("r", r, 0, m)); err != nil {
				return nil, err
			}
			k := 0
			for degree := range r + 1 {
				k += int(choose(m, degree).Int64())
			}
			about := fmt.Sprintf("the [%d,%d] Reed–Muller code of order %d", 1<<m, k, r)
			return spanned(about, 1<<m, k, 1<<(m-r), func() *compute.Matrix { return monomials(r, m) }), nil
		}),
	}
}

// monomials has the truth table of each product of at most r of m variables.
func monomials(r, m int) *compute.Matrix {
	rows := compute.NewMatrix(1 << m)
	for variables := range 1 << m {
		if bits.OnesCount(uint(variables)) <= r {
			addRow(rows, func(at int) bool { return at&variables == variables })
		}
	}
	return rows
}
