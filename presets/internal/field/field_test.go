package field

import (
	"math/rand/v2"
	"testing"
)

func TestFieldLaws(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range []int{2, 3, 4, 7, 8, 9, 25, 27, 64, 101, 343, 1024, 29791} {
		f := New(size)
		p, _ := PrimePower(size)
		for range 300 {
			a, b, c := random.IntN(size), random.IntN(size), random.IntN(size)
			trace := f.Trace(a, size, p)
			for law, holds := range map[string]bool{
				"distributive":   f.Mul(a, f.Add(b, c)) == f.Add(f.Mul(a, b), f.Mul(a, c)),
				"identity":       f.Mul(a, 1) == a && f.Add(a, 0) == a,
				"Fermat":         f.Pow(a, size) == a,
				"Frobenius":      f.Pow(f.Add(a, b), p) == f.Add(f.Pow(a, p), f.Pow(b, p)),
				"additive trace": trace < p && f.Trace(f.Add(a, b), size, p) == (trace+f.Trace(b, size, p))%p,
				"Euler":          p == 2 || f.IsPower(a, 2) == (f.Pow(a, (size-1)/2) == 1),
			} {
				if !holds {
					t.Fatalf("GF(%d): %s fails for %d, %d, %d", size, law, a, b, c)
				}
			}
		}
	}
}

func TestOnlyPrimePowersHaveAField(t *testing.T) {
	for _, size := range []int{-4, 0, 1, 6, 12, 1023} {
		if New(size) != nil {
			t.Errorf("there is no GF(%d)", size)
		}
	}
}
