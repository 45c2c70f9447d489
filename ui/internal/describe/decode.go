package describe

import (
	"fmt"
	"math/big"
	"path/filepath"
	"strings"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
)

func isExact(c decode.Chance) bool { return c.Low == c.High }

// Chance writes a probability. An estimate has ≈ and fewer digits the wider its interval is, and one of 0 is given as
// the end of that.
func Chance(c decode.Chance, digits int) string {
	return chance(c, digits, compute.Real.Text)
}

// ChancePercent is [Chance] as a percentage.
func ChancePercent(c decode.Chance, digits int) string {
	if isExact(c) {
		return ProbabilityPercent(c.Value, digits)
	}
	return chance(c, digits, Percent)
}

// ProbabilityPercent is [Percent], but what falls short of certain by more than rounding error is never 100%.
func ProbabilityPercent(x compute.Real, digits int) string {
	text := Percent(x, digits)
	if text == "100%" && digits > 2 && x.Float64() < 1-1e-12 {
		return ">99." + strings.Repeat("9", digits-2) + "%"
	}
	return text
}

func chance(c decode.Chance, digits int, write func(compute.Real, int) string) string {
	switch {
	case isExact(c):
		return write(c.Value, digits)
	case c.Value.IsZero():
		return "≲" + write(c.High, 2)
	case c.Low.Div(c.High).Float64() < 1.0/3:
		return "≈" + write(c.Value, 1)
	case c.High.Div(c.Value).Float64() < 1.01 && c.Low.Div(c.Value).Float64() > 0.99:
		return "≈" + write(c.Value, min(digits, 3))
	}
	return "≈" + write(c.Value, min(digits, 2))
}

// ChanceInterval writes the interval of an estimate, and nothing for an exact chance.
func ChanceInterval(c decode.Chance, digits int) string {
	if isExact(c) {
		return ""
	}
	for digits < 12 && c.Low.Text(digits) == c.High.Text(digits) {
		digits++
	}
	return "95% interval " + c.Low.Text(digits) + " to " + c.High.Text(digits)
}

// FalseCalls writes a word's false calls, or a dash if it is never called.
func FalseCalls(w *decode.Word, write func(decode.Chance, int) string, digits int) string {
	if w.Calls.Value.IsZero() {
		return "–"
	}
	return write(w.FalseCalls, digits)
}

// WordName is the name of the word at that place, or else its number.
func WordName(s *model.Subject, word int) string {
	if s.Names == nil || s.Names[word] == "" {
		return fmt.Sprint("#", word+1)
	}
	return s.Names[word]
}

// Decoder says in a few words what a decoder does.
func Decoder(d decode.Decoder) string {
	switch {
	case d.Rule == decode.Likeliest:
		return "calls the likeliest word"
	case d.Rule == decode.Posterior:
		return "calls a word if " + Percent(compute.RealOf(d.Threshold), 12) + " sure"
	case d.Radius == 0:
		return "calls exact matches only"
	}
	return "corrects up to " + Plural(d.Radius, "flip")
}

// Noise says which rates a decoding has: "p 0.1, q 0.15", "rates.csv" or "rates.csv with p ×2".
func Noise(d model.Decoding) string {
	if d.Rates == nil {
		return Channel(d.Channel)
	}
	text := "rates from " + fileName(d.Rates.Name)
	if scaling := Scaling(d.Rates, d.Channel); scaling != "" {
		text += ", " + scaling
	}
	return text
}

// Scaling says how a channel scales rates: "p ×1.25, q ×0.5". It is empty if they are as they were read.
func Scaling(rates *model.Rates, ch *compute.Channel) string {
	write := func(name string, factor, value *big.Rat) string {
		if factor == nil {
			return name + " " + Probability(value)
		}
		return name + " ×" + compute.RealOfRat(factor).Text(3)
	}
	if ch.P().Cmp(rates.Mean.P()) == 0 && ch.Q().Cmp(rates.Mean.Q()) == 0 {
		return ""
	}
	p, q := rates.Scale(ch)
	return write("p", p, ch.P()) + ", " + write("q", q, ch.Q())
}

// Shares says where a decoding's shares come from.
func Shares(d model.Decoding) string {
	if d.Abundance == nil {
		return "equal shares"
	}
	return "shares from " + fileName(d.Abundance.Name)
}

func fileName(name string) string {
	if name == "-" {
		return "standard input"
	}
	return filepath.Base(name)
}

// Call says what a decoder makes of a received word, and why if it rejects it. It needs the first candidate.
func Call(s *model.Subject, d decode.Decoder, e decode.Explanation) string {
	first := e.Candidates[0]
	switch flips := first.Up + first.Down; {
	case len(e.Calls) == 1:
		return "called " + WordName(s, e.Calls[0])
	case len(e.Calls) > 1:
		return fmt.Sprintf("tied: %d words share the call", len(e.Calls))
	case e.Tied == 0:
		return "rejected: no word that is sent can turn into it"
	case d.Rule == decode.Within && flips > d.Radius:
		return "rejected: the nearest word is " + Plural(flips, "flip") + " away"
	case d.Rule == decode.Within:
		return fmt.Sprintf("rejected: %d words are equally near", e.Tied)
	case e.Tied > 1:
		return fmt.Sprintf("rejected: %d words are equally likely", e.Tied)
	}
	return "rejected: the likeliest word is less than " + Percent(compute.RealOf(d.Threshold), 12) + " sure"
}

// Method says how a report was found.
func Method(r *decode.Report, seed uint64) string {
	if r.Trials == 0 {
		return r.Method
	}
	return fmt.Sprintf("%s: %d trials with seed %d", r.Method, r.Trials, seed)
}

// NoConfusions is said of a report without them.
const NoConfusions = "this code has too many pairs of words to say which are confused"
