package codefile

import (
	"strings"

	"bacx/compute"
)

// maxNumeral is the most characters that a word written as a number may have.
const maxNumeral = 2 * compute.MaxLength

var (
	endsWithType = pattern(`(?:_?[iu](?:8|16|32|64|128|size)|[uU]?[lL]{0,2}[uU]?|n)$`)
)

// hasHexPrefix recognises the start of a hexadecimal constant in C and its kin, or in Verilog.
func hasHexPrefix(cell string) bool {
	return len(cell) > 2 && (cell[0] == '0' && cell[1]|0x20 == 'x' || isDigit(cell[0]) && strings.Contains(strings.ToLower(cell[:min(len(cell), 6)]), "'h"))
}

// numeralDigits strips a constant of its base, its type and its grouping, as in 0x00_68UL. Without a mark, it has the given base.
func numeralDigits(cell string, base int) (digits string, itsBase int, ok bool) {
	if len(cell) > maxNumeral {
		return "", 0, false
	}
	switch cell = strings.Trim(cell, `'";,[](){} `); {
	case hasHexPrefix(cell):
		cell, base = cell[strings.IndexAny(cell, "xXhH")+1:], 16
	case base == 10 && len(cell) > 2 && cell[0] == '0' && cell[1]|0x20 == 'b':
		cell, base = cell[2:], 2
	case base == 10:
		cell = strings.TrimSuffix(cell, ".0")
	case cell != "" && isDigit(cell[0]):
		cell = strings.TrimRight(cell, "hH")
	}
	if strings.ContainsAny(cell, "uUlLin") {
		cell = endsWithType().ReplaceAllString(cell, "")
	}
	if cell == "" || hexDigit(cell[0]) < 0 {
		return "", 0, false
	}
	if strings.ContainsAny(cell, "_'") {
		cell = strings.NewReplacer("_", "", "'", "").Replace(cell)
	}
	for i := range len(cell) {
		if digit := hexDigit(cell[i]); digit < 0 || digit >= base {
			return "", 0, false
		}
	}
	return cell, base, true
}

func isHex(cell string) bool {
	_, _, ok := numeralDigits(cell, 16)
	return ok
}

func isInteger(cell string) bool {
	_, _, ok := numeralDigits(cell, 10)
	return ok
}

func isPrefixedHex(cell string) bool {
	return hasHexPrefix(strings.TrimLeft(cell, `'"[({ `)) && isHex(cell)
}

func hasHexLetter(cell string) bool { return strings.ContainsAny(cell, "abcdefABCDEF") }
