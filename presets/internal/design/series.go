package design

import (
	"fmt"
	"math"
	"math/bits"

	"bacx/presets/internal/field"
)

func isPrimePower(q int) bool {
	p, _ := field.PrimePower(q)
	return p != 0
}

// root is the square root of x, or 0 if x is not a square.
func root(x int) int {
	if r := int(math.Sqrt(float64(max(x, 0)))); r*r == x {
		return r
	}
	return 0
}

// singer gives the points and hyperplanes of PG(d, q): the i for which α^i has trace 0 from GF(q^(d+1)) to GF(q).
func singer(v int) []Recipe {
	var recipes []Recipe
	for q := 2; q*q < v; q++ {
		d, points := 2, q*q+q+1
		for ; points < v; d++ {
			points = points*q + 1
		}
		if points != v || !isPrimePower(q) {
			continue
		}
		k, size := (v-1)/q, v*(q-1)+1
		name := fmt.Sprintf("Singer design PG(%d,%d)", d, q)
		recipes = append(recipes, Recipe{V: v, K: k, Lambda: (k - 1) / q, Name: name, set: func() differenceSet {
			f := field.New(size)
			return differenceSet{func(i int) bool { return f.Trace(f.Exp(i), size, q) == 0 }, modulo(v)}
		}})
	}
	return recipes
}

// paley gives the non-zero squares of GF(v), for v ≡ 3 mod 4.
func paley(v int) []Recipe {
	if v%4 != 3 || !isPrimePower(v) {
		return nil
	}
	return []Recipe{residues("Paley design", v, 2, false)}
}

// biquadratic gives the fourth powers modulo a prime 4t² + 1, and with 0 modulo a prime 4t² + 9, for odd t.
func biquadratic(v int) []Recipe {
	if p, _ := field.PrimePower(v); p == v {
		for _, offset := range []int{1, 9} {
			if root(v-offset)%4 == 2 {
				return []Recipe{residues("biquadratic-residue design", v, 4, offset == 9)}
			}
		}
	}
	return nil
}

func residues(name string, v, power int, withZero bool) Recipe {
	k := (v - 1) / power
	if withZero {
		k++
	}
	return Recipe{V: v, K: k, Lambda: k * (k - 1) / (v - 1), Name: name, set: func() differenceSet {
		f := field.New(v)
		return differenceSet{func(x int) bool { return f.IsPower(x, power) || withZero && x == 0 }, f.Add}
	}}
}

// twinPrime gives, in GF(q) × GF(q+2), the pairs (x, 0) and those of two non-zero squares or two non-squares.
func twinPrime(v int) []Recipe {
	q := root(v+1) - 1
	if q%2 != 1 || !isPrimePower(q) || !isPrimePower(q+2) {
		return nil
	}
	return []Recipe{{V: v, K: (v - 1) / 2, Lambda: (v - 3) / 4, Name: "twin-prime design", set: func() differenceSet {
		small, large := field.New(q), field.New(q+2)
		return differenceSet{
			has: func(g int) bool {
				x, y := g%q, g/q
				return y == 0 || x != 0 && small.IsPower(x, 2) == large.IsPower(y, 2)
			},
			add: func(a, b int) int { return small.Add(a%q, b%q) + q*large.Add(a/q, b/q) },
		}
	}}}
}

// bent gives the support of the bent function x·y, for x and y of m bits each and v = 4^m.
func bent(v int) []Recipe {
	side := root(v)
	if bits.OnesCount(uint(side)) != 1 {
		return nil
	}
	return []Recipe{{V: v, K: (v - side) / 2, Lambda: (v - 2*side) / 4, Name: "bent-function design", set: func() differenceSet {
		return differenceSet{
			has: func(g int) bool { return bits.OnesCount(uint((g/side)&(g%side)))%2 == 1 },
			add: func(a, b int) int { return a ^ b },
		}
	}}}
}

func singlePoints(v int) []Recipe {
	return []Recipe{{V: v, K: 1, Name: "design of single points", set: func() differenceSet {
		return differenceSet{func(g int) bool { return g == 0 }, modulo(v)}
	}}}
}
