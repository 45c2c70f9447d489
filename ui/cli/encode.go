package cli

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"math/big"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// number is a numeral in JSON or CSV. An empty one is null, or an empty cell.
type number string

func (n number) MarshalJSON() ([]byte, error) {
	if n == "" {
		return []byte("null"), nil
	}
	return []byte(n), nil
}

func realNumber(x compute.Real) number { return number(x.Text(fullDigits)) }

func floatNumber(x float64) number {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return ""
	}
	return number(describe.Float(x, fullDigits))
}

// probabilityNumber is exact for a decimal, and has the digits of a float64 for a fraction such as 1/7.
func probabilityNumber(x *big.Rat) number {
	if text := model.FormatProbability(x); !strings.Contains(text, "/") {
		return number(text)
	}
	return number(new(big.Float).SetPrec(53).SetRat(x).Text('g', -1))
}

// member is one key of an object whose keys keep their order.
type member[T number | string] struct {
	key   string
	value T
}

type object[T number | string] []member[T]

func (o object[T]) MarshalJSON() ([]byte, error) {
	var members []string
	for _, m := range o {
		value, err := json.Marshal(m.value)
		if err != nil {
			return nil, err
		}
		members = append(members, `"`+m.key+`":`+string(value))
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

func jsonEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder
}

func writeCSV(w io.Writer, rows [][]string) error { return csv.NewWriter(w).WriteAll(rows) }

// csvText keeps a spreadsheet from taking a user's text for a formula.
func csvText(text string) string {
	text = canvas.Clean(text)
	if trimmed := strings.TrimSpace(text); trimmed != "" && strings.ContainsAny(trimmed[:1], "=+-@") {
		return "'" + text
	}
	return text
}
