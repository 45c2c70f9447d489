// Package wide is floating point with an exponent that does not run out.
package wide

import (
	"cmp"
	"math"
	"math/big"
)

// A Real is frac × 2^(step·exp), with frac in [low, high) or 0. The range of frac is so wide that most
// operations are one float operation and one comparison.
const (
	step = 512
	up   = 0x1p512
	down = 0x1p-512
	high = 0x1p256
	low  = 0x1p-256
)

// Real is a non-negative number with the precision of a float64 and no practical limit on its exponent.
// The zero value is 0.
type Real struct {
	frac float64
	exp  int
}

// One is the number 1.
var One = Real{frac: 1}

// From converts a finite, non-negative float.
func From(x float64) Real { return normal(x, 0).rescaled() }

// FromInt converts a non-negative integer.
func FromInt(x *big.Int) Real {
	if x.IsUint64() {
		return Real{frac: float64(x.Uint64())}
	}
	return fromBig(new(big.Float).SetPrec(64).SetInt(x))
}

// FromRat converts a non-negative fraction.
func FromRat(x *big.Rat) Real { return FromInt(x.Num()).Div(FromInt(x.Denom())) }

func fromBig(x *big.Float) Real {
	exp := x.MantExp(x)
	frac, _ := x.Float64()
	return normal(math.Ldexp(frac, exp%step), exp/step)
}

func (x Real) rescaled() Real { return normal(x.frac, x.exp) }

func normal(frac float64, exp int) Real {
	switch {
	case frac >= high:
		return Real{frac * down, exp + 1}
	case frac >= low:
		return Real{frac, exp}
	case frac == 0:
		return Real{}
	}
	return Real{frac * up, exp - 1}
}

// Mul returns x·y.
func (x Real) Mul(y Real) Real { return normal(x.frac*y.frac, x.exp+y.exp) }

// Div returns x/y, for y > 0.
func (x Real) Div(y Real) Real { return normal(x.frac/y.frac, x.exp-y.exp) }

// Add returns x+y.
func (x Real) Add(y Real) Real {
	switch {
	case x.exp == y.exp:
		return normal(x.frac+y.frac, x.exp)
	case x.frac == 0:
		return y
	case y.frac == 0:
		return x
	case x.exp < y.exp:
		x, y = y, x
	}
	if x.exp == y.exp+1 {
		return normal(x.frac+y.frac*down, x.exp)
	}
	return x
}

// Dot returns Σ x[i]·y[i]. y must be at least as long as x.
func Dot(x, y []Real) Real {
	var total Real
	run, exp := 0.0, 0 // neighbouring products mostly share an exponent, and add up as plain floats
	y = y[:len(x)]
	for i, a := range x {
		b := y[i]
		if a.exp+b.exp != exp {
			total = total.Add(normal(run, exp).rescaled())
			run, exp = 0, a.exp+b.exp
		}
		run += a.frac * b.frac
	}
	return total.Add(normal(run, exp).rescaled())
}

// IsZero reports whether x is exactly 0.
func (x Real) IsZero() bool { return x.frac == 0 }

// Cmp returns -1, 0 or 1 as x is below, at or above y.
func (x Real) Cmp(y Real) int {
	if x.frac == 0 || y.frac == 0 || x.exp == y.exp {
		return cmp.Compare(x.frac, y.frac)
	}
	return cmp.Compare(x.exp, y.exp)
}

// Near reports whether x and y differ by no more than rounding explains: one part in 10^11.
func (x Real) Near(y Real) bool {
	if x.frac == 0 || y.frac == 0 {
		return x.frac == y.frac
	}
	return math.Abs(x.Div(y).Float64()-1) <= 1e-11
}

// Float64 converts x. Outside the range of a float64 the result is 0 or +Inf.
func (x Real) Float64() float64 {
	if x.exp == 0 {
		return x.frac
	}
	return math.Ldexp(x.frac, step*x.exp)
}

// Log10 is the decimal logarithm, and -Inf for 0.
func (x Real) Log10() float64 {
	return math.Log10(x.frac) + float64(x.exp)*step*(math.Ln2/math.Ln10)
}

// Log is the natural logarithm of x, and -Inf for 0.
func Log(x Real) float64 { return math.Log(x.frac) + float64(x.exp)*step*math.Ln2 }

// Exp is e to the given power, and 0 for -Inf.
func Exp(power float64) Real {
	if math.IsInf(power, -1) {
		return Real{}
	}
	exp := math.Round(power / (step * math.Ln2))
	return normal(math.Exp(power-exp*step*math.Ln2), int(exp))
}
