package structure

import (
	"fmt"
	"math/big"

	"bacx/compute"
)

// Graph holds the parameters of a strongly regular graph: V vertices of valency K, with Lambda common neighbours for
// two that are adjacent and Mu for two that are not.
type Graph struct{ V, K, Lambda, Mu int64 }

func (g Graph) complement() Graph {
	return Graph{g.V, g.V - g.K - 1, g.V - 2*g.K + g.Mu - 2, g.V - 2*g.K + g.Lambda}
}

// TwoWeightCode describes a projective [N, K] code with the non-zero weights W1 < W2.
type TwoWeightCode struct {
	N, K, W1, W2 int
	// Graph joins the words at distance W1, and Complement those at distance W2.
	Graph, Complement Graph
	// Rho holds ρ0, ρ1 and ρ2, the eigenvalues of the graph's matrix of 0 and ∓1.
	Rho [3]int64
	// DimensionFromWeights says that 2^K = 4·w1·w2 / (n² + n + 4·w1·w2 − 2n(w1 + w2)).
	DimensionFromWeights bool
}

// FromTwoWeight gives the closed form for a projective [n, k] code with the non-zero weights w1 < w2, without its zero
// word. It refuses parameters that fail a necessary condition. Passing them does not prove that the code exists.
func FromTwoWeight(n, k, w1, w2 int) (*Structure, error) {
	switch {
	case n < 2 || n > compute.MaxLength:
		return nil, fmt.Errorf("the length is %d; it must be from 2 to %d", n, compute.MaxLength)
	case k < 2 || k > n:
		return nil, fmt.Errorf("the dimension is %d; it must be from 2 to the length, %d", k, n)
	case w1 < 1 || w1 >= w2 || w2 > n:
		return nil, fmt.Errorf("the weights are %d and %d; they must satisfy 0 < w1 < w2 ≤ n = %d", w1, w2, n)
	}
	code := &TwoWeightCode{N: n, K: k, W1: w1, W2: w2}
	var closed tally
	// Each step relies on those before it: once the dimension is right, 2^k ≤ 4n², and nothing can overflow.
	for _, step := range []func() error{code.checkDimension, code.findGraph, func() error { return code.tabulate(&closed) }} {
		if err := step(); err != nil {
			return nil, fmt.Errorf("no projective [%d,%d] code has weights %d and %d: %w", n, k, w1, w2, err)
		}
	}
	return (&Structure{Kind: TwoWeight, TwoWeight: code, Table: closed.table(n)}).beside(nil), nil
}

func (c *linearCode) twoWeight() (*Structure, error) {
	weights, err := c.projectiveWeights(2)
	if err != nil {
		return nil, err
	}
	return FromTwoWeight(c.basis.Cols(), c.basis.Rows(), weights[0], weights[1])
}

// checkDimension applies the paper's formula for 2^k. It follows from summing (wt − w1)(wt − w2) over the code,
// so it binds every two-weight projective code.
func (c *TwoWeightCode) checkDimension() error {
	if c.K < 31 && c.N >= 1<<c.K {
		return fmt.Errorf("there are only %d different non-zero columns", 1<<c.K-1)
	}
	above := int64(4 * c.W1 * c.W2)
	below := above + int64(c.N*(c.N+1-2*(c.W1+c.W2)))
	if below <= 0 {
		return fmt.Errorf("the dimension formula needs n²+n+4w1w2−2n(w1+w2) > 0, and it is %d", below)
	}
	c.DimensionFromWeights = c.K < 31 && below<<c.K == above
	if !c.DimensionFromWeights {
		return fmt.Errorf("the dimension formula gives 2^k = %s", big.NewRat(above, below).RatString())
	}
	return nil
}

func (c *TwoWeightCode) findGraph() error {
	n, w1, w2, v := int64(c.N), int64(c.W1), int64(c.W2), int64(1)<<c.K
	half, gap := v/2, w2-w1
	c.Graph.V = v
	for _, f := range []struct {
		name         string
		into         *int64
		above, below int64
	}{
		{"the number of words of weight w1", &c.Graph.K, (v-1)*w2 - half*n, gap},
		{"λ", &c.Graph.Lambda, (v-2)*w2*w2 + (3-v)*w1*w2 + half*((n-1)*w1-n*w2), gap * gap},
		// The paper prints + n·w1 in the last bracket.
		{"μ", &c.Graph.Mu, v*w2*w2 + (1-v)*w1*w2 - half*((n+1)*w2-n*w1), gap * gap},
		{"ρ0", &c.Rho[0], n*v - (w1+w2)*(v-1), gap},
		{"ρ1", &c.Rho[1], w1 + w2, gap},
		{"ρ2", &c.Rho[2], w1 + w2 - v, gap},
	} {
		if f.above%f.below != 0 {
			return fmt.Errorf("%s would be %s, not a whole number", f.name, big.NewRat(f.above, f.below).RatString())
		}
		*f.into = f.above / f.below
	}
	c.Complement = c.Graph.complement()
	if c.Graph.K < 1 || c.Complement.K < 1 {
		return fmt.Errorf("it would have %d words of weight %d and %d of weight %d", c.Graph.K, w1, c.Complement.K, w2)
	}
	return nil
}

// tabulate goes through the eight cases of the theorem: the weights of x, y and x + y.
func (c *TwoWeightCode) tabulate(closed *tally) error {
	g, h := c.Graph, c.Complement
	closed.addWords(c.W1, g.K)
	closed.addWords(c.W2, h.K)
	// The frequency depends only on how many of the three words are heavy.
	frequency := [4]int64{g.K * g.Lambda, g.K * (g.K - g.Lambda - 1), h.K * (h.K - h.Lambda - 1), h.K * h.Lambda}
	weight := [2]int{c.W1, c.W2}
	for heavy := range 8 {
		x, y, z := heavy>>2, heavy>>1&1, heavy&1
		wx, wy, wz, count := weight[x], weight[y], weight[z], frequency[x+y+z]
		sum := wx + wy + wz
		possible := sum%2 == 0 && sum <= 2*c.N && 2*max(wx, wy, wz) <= sum
		switch {
		case count < 0:
			return fmt.Errorf("the pairs of weights %d and %d at distance %d would have the negative frequency %d", wx, wy, wz, count)
		case count > 0 && !possible:
			return fmt.Errorf("%d pairs of weights %d and %d would lie at distance %d, which no two such words do", count, wx, wy, wz)
		}
		closed.addSums(wx, wy, wz, count)
	}
	return nil
}
