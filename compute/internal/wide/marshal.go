package wide

import (
	"bytes"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// MarshalText writes x as a decimal, such as 0.25 or 1e-400, with enough digits to read back the very same number.
func (x Real) MarshalText() ([]byte, error) {
	if -1 <= x.exp && x.exp <= 1 {
		return strconv.AppendFloat(nil, x.Float64(), 'g', -1, 64), nil
	}
	scaled, exp := x.overPowerOfTen()
	for places := 14; ; places++ {
		mantissa, power, _ := strings.Cut(scaled.Text('e', places), "e")
		shift, _ := strconv.Atoi(power)
		text := fmt.Appendf(nil, "%se%+d", strings.TrimSuffix(strings.TrimRight(mantissa, "0"), "."), exp+shift)
		var back Real
		if err := back.UnmarshalText(text); err != nil || back == x || places == 16 {
			return text, err
		}
	}
}

var decimalForm = regexp.MustCompile(`^\+?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?0*\d{1,8})?$`)

// UnmarshalText reads a non-negative decimal, whose exponent may have up to eight digits.
func (x *Real) UnmarshalText(text []byte) error {
	if decimalForm.Match(text) {
		if value, _, err := big.ParseFloat(string(text), 10, 128, big.ToNearestEven); err == nil {
			*x = fromBig(value)
			return nil
		}
	}
	return fmt.Errorf("%.40q is not a non-negative decimal such as 0.25 or 1e-400", text)
}

// MarshalJSON writes x as a JSON number. A reader that has only float64 takes one below 1e-308 for 0.
func (x Real) MarshalJSON() ([]byte, error) { return x.MarshalText() }

// UnmarshalJSON reads a JSON number, or a string that holds one. For null it leaves x as it is.
func (x *Real) UnmarshalJSON(data []byte) error {
	if string(data) == "null" {
		return nil
	}
	return x.UnmarshalText(bytes.Trim(data, `"`))
}
