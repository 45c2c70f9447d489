package scan

import (
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
)

// CellKind is what a cell looks like by itself.
type CellKind uint8

// The kinds of cell.
const (
	EmptyCell    CellKind = iota
	BitCell               // one bit or sign, in any spelling
	WordCell              // several bits or signs
	RoundedCell           // a word that a spreadsheet took for a number, such as 1.01E+15
	IntegerCell           // digits that are not all 0 or 1
	NumberCell            // any other number
	SetCell               // several integers
	EllipsisCell          // "..."
	TextCell
	CellKinds
)

// Classify returns the kind of a cell and its plain form: characters from "01+-" for a bit or a word,
// digits for an integer, and the list without its brackets for a set.
func Classify(cell string) (CellKind, string) {
	switch {
	case cell == "":
		return EmptyCell, ""
	case cell == "0" || cell == "1":
		return BitCell, cell
	case LeadingBits(cell) == len(cell):
		return WordCell, cell
	case AllDigits(cell):
		return IntegerCell, cell
	}
	if bit := spelledBit(cell); bit != "" {
		return BitCell, bit
	}
	if IsMissing(cell) {
		return EmptyCell, ""
	}
	if cell == "..." || cell == "…" || cell == "⋮" || cell == "⋯" {
		return EllipsisCell, cell
	}
	if IsLetter(cell[0]) && !strings.HasPrefix(cell, "np.") && !strings.HasPrefix(cell, "b'") {
		return TextCell, cell
	}
	if kind, plain := classifyNumber(cell); kind != TextCell {
		return kind, plain
	}
	return classifyList(cell)
}

// IsMissing recognises how R, pandas and spreadsheets write a cell that has no value.
func IsMissing(cell string) bool {
	return cell == "NA" || cell == "NaN" || cell == "nan" || cell == "<NA>" || cell == "#N/A"
}

// IsErrorValue recognises what a spreadsheet shows for a formula that failed.
func IsErrorValue(cell string) bool {
	return slices.Contains([]string{"#N/A", "#NAME?", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"}, cell)
}

func startsWithErrorValue(text string) bool {
	if len(text) < 2 || text[1] < 'A' || text[1] > 'Z' {
		return false
	}
	text = text[:min(len(text), len("#DIV/0!,"))]
	if end := strings.IndexAny(text, ",; \t\n"); end >= 0 {
		text = text[:end]
	}
	return IsErrorValue(text)
}

// AllDigits reports whether s is one or more decimal digits.
func AllDigits(s string) bool {
	for i := range len(s) {
		if !IsDigit(s[i]) {
			return false
		}
	}
	return s != ""
}

func spelledBit(cell string) string {
	switch cell {
	case "1.", "1.0", "1,0", "1.000000000000000000e+00", "True", "true", "TRUE", "Z(2)^0", "Z(2)", "np.True_":
		return "1"
	case "0.", "0.0", "0,0", "0.000000000000000000e+00", "False", "false", "FALSE", "0*Z(2)", ".", "np.False_":
		return "0"
	case "+", "+1":
		return "+"
	case "-", "-1", "−", "−1", "–1":
		return "-"
	}
	return ""
}

func classifyNumber(cell string) (CellKind, string) {
	if len(cell) > 40 || !IsDigit(cell[len(cell)-1]) && cell[len(cell)-1] != '.' {
		return TextCell, cell
	}
	number := cell
	if whole, fraction, ok := strings.Cut(cell, ","); ok {
		// A comma is a decimal mark in 1,00 and 1,01E+15, and a separator in 1,2.
		if !strings.ContainsAny(fraction, "eE") && (len(fraction) < 2 || strings.Trim(fraction, "0") != "") {
			return TextCell, cell
		}
		number = whole + "." + fraction
	}
	if strings.Trim(number, "0123456789+-.eE") != "" {
		return TextCell, cell
	}
	value, err := strconv.ParseFloat(number, 64)
	whole, fraction, _ := strings.Cut(number, ".")
	switch {
	case err != nil || strings.Trim(number, "1+-") == "": // -111 is a row of signs
		return TextCell, cell
	case value == -1:
		return BitCell, "-"
	case AllDigits(whole) && strings.Trim(fraction, "0") == "" && len(whole) <= ExactDigits:
		return Classify(whole)
	case value == 0 || value == 1:
		return BitCell, strconv.Itoa(int(value))
	case value >= 1e5 && number[0] == '1' && strings.Trim(number[:strings.IndexAny(number+"e", "eE")], "01.") == "":
		return RoundedCell, cell
	case value > 1 && value < 1e5 && value == float64(int(value)):
		return IntegerCell, strconv.Itoa(int(value))
	}
	return NumberCell, cell
}

// ExactDigits is the number of digits that a spreadsheet keeps of a number.
const ExactDigits = 15

// classifyList reads a cell that wraps or separates its content: '0110, ="0110", 0b0110, [0, 1, 1, 0], +--+ or {2,3}.
func classifyList(cell string) (CellKind, string) {
	inner := cell
	if _, argument, ok := strings.Cut(cell, "("); ok && strings.HasPrefix(cell, "np.") {
		inner = argument
	}
	inner = strings.TrimPrefix(strings.TrimPrefix(inner, "0b"), "b'")
	inner = strings.TrimRight(strings.TrimLeft(inner, `'"“‘=[({ `), `'"”’])} `)
	switch {
	case cell == "{}" || cell == "[]" || cell == "∅":
		return SetCell, ""
	case inner == "" || cell[0] == '[' && (inner[0] == ',' || inner[len(inner)-1] == ','): // R's [1,] and [,1]
		return TextCell, cell
	case strings.Trim(inner, "01") == "", strings.Trim(inner, "1+-") == "" && inner != "-1" && inner != "+1":
		if len(inner) == 1 {
			return BitCell, inner
		}
		return WordCell, inner
	}
	var bits []byte
	entries, integers, grouped := 0, 0, cell[0] != '{' && !strings.ContainsAny(inner, ",;")
	for field := range Fields(inner) {
		if entries++; entries > compute.MaxLength+1 {
			break
		}
		bit := spelledBit(field)
		if bit == "" && LeadingBits(field) == len(field) && (len(field) == 1 || len(field) > 3 && grouped) {
			bit = field
		}
		if AllDigits(field) {
			integers++
		} else if bit == "" {
			return TextCell, cell
		}
		if bit == "" || entries > 1 && bits == nil {
			bits = nil
		} else {
			bits = append(bits, bit...)
		}
	}
	switch {
	case len(bits) == 1:
		return BitCell, string(bits)
	case bits != nil:
		return WordCell, string(bits)
	case integers == 1 && entries == 1 && strings.HasPrefix(cell, "np."):
		return IntegerCell, inner
	case integers == entries && entries > 0:
		return SetCell, inner
	}
	return TextCell, cell
}

// NearlyWord reports whether text is a word with a slip in it, which must not pass for a title.
func NearlyWord(cell string) bool {
	bits := strings.Count(cell, "0") + strings.Count(cell, "1")
	if signs := strings.Count(cell, "+") + strings.Count(cell, "-"); signs > bits {
		bits = signs
	}
	others := len(cell) - bits
	for _, mark := range " ,[](){}" {
		others -= strings.Count(cell, string(mark))
	}
	return bits >= 3 && bits >= 3*others
}
