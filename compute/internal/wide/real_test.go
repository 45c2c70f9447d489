package wide

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func parse(text string) Real {
	r, _ := new(big.Rat).SetString(text)
	return FromRat(r)
}

func TestText(t *testing.T) {
	for _, c := range []struct {
		value  string
		digits int
		want   string
	}{
		{"0", 4, "0"}, {"0.23275", 4, "0.2328"}, {"0.10102375", 4, "0.101"}, {"4.492663e-6", 4, "4.493e-6"},
		{"0.003364896", 4, "0.003365"}, {"0.99996", 4, "1"}, {"730.38", 4, "730.4"}, {"1200", 4, "1200"},
		{"99999", 4, "1e5"}, {"1/3", 12, "0.333333333333"}, {"1.23456e-5000", 4, "1.235e-5000"},
		{"1e-400", 12, "1e-400"}, {"7e900", 4, "7e900"}, {"250", 1, "300"},
	} {
		if got := parse(c.value).Text(c.digits); got != c.want {
			t.Errorf("%s to %d digits is %s, want %s", c.value, c.digits, got, c.want)
		}
	}
}

// The oracle is big.Float, at exponents on both sides of many rescalings.
func TestArithmetic(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(exp int) (Real, *big.Float) {
		x := big.NewFloat(random.Float64()).SetPrec(200)
		x.SetMantExp(x, exp+random.IntN(80))
		return fromBig(new(big.Float).Copy(x)), x
	}
	for range 5000 {
		exp := random.IntN(4000) - 2000
		x, bigX := draw(exp)
		y, bigY := draw(exp)
		z, bigZ := draw(random.IntN(4000) - 2000)
		dot := new(big.Float).Mul(bigX, bigZ)
		for name, c := range map[string]struct {
			got  Real
			want *big.Float
		}{
			"x+y":   {x.Add(y), new(big.Float).Add(bigX, bigY)},
			"x+z":   {x.Add(z), new(big.Float).Add(bigX, bigZ)},
			"xz":    {x.Mul(z), new(big.Float).Mul(bigX, bigZ)},
			"x/z":   {x.Div(z), new(big.Float).Quo(bigX, bigZ)},
			"xz+zy": {Dot([]Real{x, {}, z}, []Real{z, x, y}), dot.Add(dot, new(big.Float).Mul(bigZ, bigY))},
		} {
			if !c.got.Near(fromBig(c.want)) {
				t.Fatalf("%s = %v for x %v, y %v, z %v", name, c.got, x, y, z)
			}
		}
		if x.Cmp(y) != bigX.Cmp(bigY) || x.Cmp(z) != bigX.Cmp(bigZ) {
			t.Fatalf("wrong order of x %v, y %v, z %v", x, y, z)
		}
	}
}
