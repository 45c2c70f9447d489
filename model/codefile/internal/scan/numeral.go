package scan

import (
	"cmp"
	"strings"

	"bacx/compute"
)

// maxNumeral is the most characters that a word written as a number may have.
const maxNumeral = 2 * compute.MaxLength

var (
	endsWithType = Pattern(`(?:_?[iu](?:8|16|32|64|128|size)|[uU]?[lL]{0,2}[uU]?|n)$`)
)

// HasHexPrefix recognises the start of a hexadecimal constant in C and its kin, or in Verilog.
func HasHexPrefix(cell string) bool {
	return len(cell) > 2 && (cell[0] == '0' && cell[1]|0x20 == 'x' || IsDigit(cell[0]) && strings.Contains(strings.ToLower(cell[:min(len(cell), 6)]), "'h"))
}

// NumeralDigits strips a constant of its base, its type and its grouping, as in 0x00_68UL. Without a mark, it has the given base.
func NumeralDigits(cell string, base int) (digits string, itsBase int, ok bool) {
	if len(cell) > maxNumeral {
		return "", 0, false
	}
	switch cell = strings.Trim(cell, `'";,[](){} `); {
	case HasHexPrefix(cell):
		cell, base = cell[strings.IndexAny(cell, "xXhH")+1:], 16
	case base == 10 && len(cell) > 2 && cell[0] == '0' && cell[1]|0x20 == 'b':
		cell, base = cell[2:], 2
	case base == 10:
		cell = cmp.Or(WholeFloat(cell), cell)
	case cell != "" && IsDigit(cell[0]):
		cell = strings.TrimRight(cell, "hH")
	}
	if strings.ContainsAny(cell, "uUlLin") {
		cell = endsWithType().ReplaceAllString(cell, "")
	}
	if cell == "" || HexDigit(cell[0]) < 0 {
		return "", 0, false
	}
	if strings.ContainsAny(cell, "_'") {
		cell = strings.NewReplacer("_", "", "'", "").Replace(cell)
	}
	for i := range len(cell) {
		if digit := HexDigit(cell[i]); digit < 0 || digit >= base {
			return "", 0, false
		}
	}
	return cell, base, true
}

var writesFloat = Pattern(`^(\d+)\.(\d*)(?:[eE]\+?(\d\d?))?$`)

// WholeFloat gives the digits of a whole number that is written as 104.0 or 1.0400e+02. It is empty for any other text,
// and where digits were not printed or may have been rounded.
func WholeFloat(cell string) string {
	if !strings.Contains(cell, ".") {
		return ""
	}
	parts := writesFloat().FindStringSubmatch(cell)
	if parts == nil {
		return ""
	}
	shift, _ := Natural(parts[3])
	if shift > len(parts[2]) || strings.Trim(parts[2][shift:], "0") != "" {
		return ""
	}
	const exact = "9007199254740992" // 2^53, past which a float skips whole numbers
	digits := parts[1] + parts[2][:shift]
	if len(digits) > len(exact) || len(digits) == len(exact) && digits >= exact {
		return ""
	}
	return digits
}

// IsHex reports whether a cell is a hexadecimal number, with or without a prefix.
func IsHex(cell string) bool {
	_, _, ok := NumeralDigits(cell, 16)
	return ok
}

// IsInteger reports whether a cell is a decimal number, or a constant that names its own base.
func IsInteger(cell string) bool {
	_, _, ok := NumeralDigits(cell, 10)
	return ok
}

// IsPrefixedHex reports whether a cell is a number that says it is hexadecimal.
func IsPrefixedHex(cell string) bool {
	return HasHexPrefix(strings.TrimLeft(cell, `'"[({ `)) && IsHex(cell)
}

// HasHexLetter reports whether a cell holds one of a to f.
func HasHexLetter(cell string) bool { return strings.ContainsAny(cell, "abcdefABCDEF") }
