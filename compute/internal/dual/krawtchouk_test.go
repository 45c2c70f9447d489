package dual

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

func (z uint512) big() *big.Int {
	value := new(big.Int)
	for _, limb := range slices.Backward(z[:]) {
		value.Lsh(value, 64).Add(value, new(big.Int).SetUint64(limb))
	}
	return value
}

// The oracle is K_d(i) = Σ_j (−1)^j·C(i,j)·C(m−i,d−j), in math/big, on numbers that fill all 512 bits.
func TestKrawtchoukEqualsItsMatrix(t *testing.T) {
	random, modulus := rand.New(rand.NewPCG(1, 2)), new(big.Int).Lsh(big.NewInt(1), 512)
	for _, m := range []int64{0, 1, 2, 65, MaxLength} {
		c, i := make([]uint512, m+1), m*3/4
		for limb := range c[i] {
			c[i][limb] = random.Uint64()
		}
		given := c[i].big()
		krawtchouk(c)
		for d := int64(0); d <= m; d += 1 + m/16 {
			want := new(big.Int)
			for j := range min(i, d) + 1 {
				term := new(big.Int).Binomial(i, j)
				term.Mul(term, new(big.Int).Binomial(m-i, d-j))
				want.Add(want, term.Mul(term, big.NewInt(1-j%2*2)))
			}
			if want.Mul(want, given).Mod(want, modulus); c[d].big().Cmp(want) != 0 {
				t.Fatalf("order %d, from %d to %d: got %d, want %d", m, i, d, c[d].big(), want)
			}
		}
	}
}
