package wide

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// trusted is the number of digits that survive a long sum of rounded terms.
const trusted = 14

// Text writes x with at most that many significant digits, up to 13, and no trailing zeros: 0.2683, 4.493e-6.
// A decimal half, such as 0.23275 to four digits, rounds up even if the float lies just below it.
func (x Real) Text(digits int) string {
	if x.frac == 0 {
		return "0"
	}
	digits = min(max(digits, 1), trusted-1)
	whole, exp := x.decimal()
	unit := int64(math.Pow10(trusted - digits))
	text := strconv.FormatInt((whole+unit/2)/unit, 10)
	exp += len(text) - digits // 9.9996 carries into the next decade
	text = strings.TrimRight(text, "0")
	switch {
	case exp < -3 || exp >= max(digits, 4):
		return strings.TrimSuffix(text[:1]+"."+text[1:], ".") + "e" + strconv.Itoa(exp)
	case exp < 0:
		return "0." + strings.Repeat("0", -exp-1) + text
	case exp+1 >= len(text):
		return text + strings.Repeat("0", exp+1-len(text))
	}
	return text[:exp+1] + "." + text[exp+1:]
}

// String writes x with twelve significant digits.
func (x Real) String() string { return x.Text(12) }

// decimal returns the trusted digits of x as an integer, and the power of ten of the first.
func (x Real) decimal() (whole int64, exp int) {
	scaled := x.frac
	if x.exp != 0 {
		var value *big.Float
		value, exp = x.overPowerOfTen()
		scaled, _ = value.Float64()
	}
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(scaled, 'e', trusted-1, 64), "e")
	whole, _ = strconv.ParseInt(strings.Replace(mantissa, ".", "", 1), 10, 64)
	shift, _ := strconv.Atoi(power)
	return whole, exp + shift
}

// overPowerOfTen splits a positive x into a number near 1 and a power of ten.
func (x Real) overPowerOfTen() (scaled *big.Float, exp int) {
	exp, scaled = int(x.Log10()), new(big.Float).SetPrec(128).SetFloat64(x.frac)
	scaled.SetMantExp(scaled, step*x.exp)
	return scaled.Quo(scaled, Pow(big.NewFloat(10).SetPrec(128), exp)), exp
}

// Pow returns base^n at the precision of base.
func Pow(base *big.Float, n int) *big.Float {
	result, square := big.NewFloat(1).SetPrec(base.Prec()), new(big.Float).Copy(base)
	if n < 0 {
		square.Quo(result, square)
		n = -n
	}
	for ; n > 0; n /= 2 {
		if n%2 == 1 {
			result.Mul(result, square)
		}
		square.Mul(square, square)
	}
	return result
}
