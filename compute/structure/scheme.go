package structure

import (
	"context"
	"fmt"

	"bacx/compute"
	"bacx/compute/internal/gf2"
)

// Scheme is the association scheme of a three-weight projective [N, K] code. Relation 0 is equality, and relation i
// joins the words at distance Weights[i−1].
type Scheme struct {
	N, K      int
	Weights   [3]int
	Valencies [4]int64
	// Intersection[k][i][j] is p^k_ij: for x and z in relation k, the number of y in relation i to x and j to z.
	Intersection [4][4][4]int64
}

func (c *linearCode) threeWeight(ctx context.Context) (*Structure, error) {
	weights, err := c.projectiveWeights(3)
	if err != nil {
		return nil, err
	}
	if rows := distinctCosetRows(c.columns(), c.basis.Rows()); rows != 4 {
		return nil, fmt.Errorf("no association scheme: the dual's distribution matrix has %d distinct rows, not 4", rows)
	}
	s := &Scheme{N: c.basis.Cols(), K: c.basis.Rows(), Weights: [3]int(weights)}
	if err := c.intersect(ctx, s); err != nil {
		return nil, err
	}
	return &Structure{Kind: ThreeWeight, Scheme: s, Table: s.table()}, nil
}

// distinctCosetRows counts the different weight distributions among the cosets of the dual of a three-weight
// projective code with these columns and dimension k.
//
// By Delsarte, a coset's numbers of words of weight 0, 1 and 2 fix all the others when the code has three weights.
// They are the ways to write its syndrome as a sum of that many columns, so n²/2 sums stand in for 2^n vectors.
func distinctCosetRows(columns []uint32, k int) int {
	type row struct {
		single  bool
		doubles int16
	}
	cosets := map[uint32]row{}
	for _, column := range columns {
		cosets[column] = row{single: true}
	}
	for i, a := range columns {
		for _, b := range columns[:i] {
			r := cosets[a^b]
			r.doubles++
			cosets[a^b] = r
		}
	}
	distinct := map[row]bool{}
	for _, r := range cosets {
		distinct[r] = true
	}
	if len(cosets) < 1<<k-1 {
		distinct[row{}] = true // the cosets that nothing lighter than 3 reaches
	}
	return len(distinct) + 1 // the dual itself
}

// intersect finds the intersection numbers. In a scheme any pair (0, z) of a relation gives the same ones.
func (c *linearCode) intersect(ctx context.Context, s *Scheme) error {
	relation := make([]uint8, s.N+1)
	samples := [4]compute.Word{gf2.Zero(s.N)}
	for i, w := range s.Weights {
		relation[w], samples[i+1] = uint8(i+1), c.samples[w]
	}
	return c.walk(ctx, func(y compute.Word) bool {
		weight := y.Weight()
		i := relation[weight]
		s.Valencies[i]++
		s.Intersection[0][i][i]++
		for k := 1; k < 4; k++ {
			distance := weight + s.Weights[k-1] - 2*gf2.Overlap(y, samples[k])
			s.Intersection[k][i][relation[distance]]++
		}
		return true
	})
}

// table goes through the 27 cases of the theorem: x, y and x + y lie in the classes i, j and l for v_i·p^i_jl pairs.
func (s *Scheme) table() *compute.PairTable {
	var closed tally
	for i, wx := range s.Weights {
		closed.addWords(wx, s.Valencies[i+1])
		for j, wy := range s.Weights {
			for l, wz := range s.Weights {
				closed.addSums(wx, wy, wz, s.Valencies[i+1]*s.Intersection[i+1][j+1][l+1])
			}
		}
	}
	return closed.table(s.N)
}
