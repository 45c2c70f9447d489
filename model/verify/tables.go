package verify

import (
	"maps"

	"bacx/compute/structure"
)

// The general tables are copied here row by row. Package structure derives its own from the cases of the proofs,
// so a misprinted row would not show there.

// printedTable is one of the paper's general tables, evaluated for a particular code.
type printedTable map[cell]int64

// row adds, because two rows can name one cell.
func (t printedTable) row(d10, d01 int, frequency int64) {
	if frequency != 0 {
		t[cell{d10, d01}] += frequency
	}
}

// mirrored adds a row and the one with d10 and d01 swapped.
func (t printedTable) mirrored(d10, d01 int, frequency int64) {
	t.row(d10, d01, frequency)
	t.row(d01, d10, frequency)
}

// table checks a general table against the count.
func (a *audit) table(what string, printed printedTable, s subject) {
	a.equalsCount(what, maps.Equal(printed, cellsOf(s.table)))
}

func tableI(c *structure.TwoWeightCode) printedTable {
	w1, w2, a1, a2, lambda, mu := c.W1, c.W2, c.Graph.K, c.Complement.K, c.Graph.Lambda, c.Graph.Mu
	t := printedTable{}
	t.row(w1/2, w1/2, a1*a2+lambda*a1-mu*a2)
	t.row(w2/2, w2/2, a2*(a2-a1+mu-1)+a1*(a1-lambda-1))
	t.mirrored(w1-w2/2, w2/2, a1*(a1-lambda-1))
	t.mirrored(w1/2, w2-w1/2, a2*(a1-mu))
	return t
}

func tableIII(s *structure.Scheme) printedTable {
	w1, w2, w3, v, p := s.Weights[0], s.Weights[1], s.Weights[2], s.Valencies, s.Intersection
	t := printedTable{}
	t.row(w1/2, w1/2, v[1]*p[1][1][1]+v[2]*p[2][1][2]+v[3]*p[3][1][3])
	t.row(w2/2, w2/2, v[1]*p[1][1][2]+v[2]*p[2][2][2]+v[3]*p[3][2][3])
	t.row(w3/2, w3/2, v[1]*p[1][1][3]+v[2]*p[2][2][3]+v[3]*p[3][3][3])
	allDiffer := v[1]*v[2] - v[1]*p[1][1][2] - v[2]*p[2][1][2]
	t.mirrored((w1+w3-w2)/2, (w2+w3-w1)/2, allDiffer)
	t.mirrored((w1+w2-w3)/2, (w2+w3-w1)/2, allDiffer)
	t.mirrored((w1+w2-w3)/2, (w1+w3-w2)/2, allDiffer)
	t.mirrored(w1-w2/2, w2/2, v[1]*p[1][1][2])
	t.mirrored(w1-w3/2, w3/2, v[1]*p[1][1][3])
	t.mirrored(w1/2, w2-w1/2, v[2]*p[2][1][2])
	t.mirrored(w1/2, w3-w1/2, v[3]*p[3][1][3])
	t.mirrored(w2-w3/2, w3/2, v[2]*p[2][2][3])
	t.mirrored(w2/2, w3-w2/2, v[3]*p[3][2][3])
	return t
}

func tableVI(d structure.Design) printedTable {
	v, k, lambda := d.V, d.K, d.Lambda
	pairs := int64(v * (v - 1))
	t := printedTable{}
	switch d.Construction {
	case 1:
		t.row(k-lambda, k-lambda, pairs)
	case 2:
		t.row(k-lambda, k-lambda, 2*pairs)
		t.mirrored(k, v-k, int64(v))
		t.mirrored(lambda, v-2*k+lambda, pairs)
	case 3:
		t.row(k-lambda, k-lambda, 2*pairs)
		t.mirrored(k+1, v-k, int64(v))
		t.mirrored(lambda+1, v-2*k+lambda, pairs)
	case 4:
		t.row(k-lambda, k-lambda, int64(k*(k-1)+(v-k)*(v-k-1)))
		t.mirrored(lambda, v-2*k+lambda, int64(k*(v-k)))
	}
	return t
}
