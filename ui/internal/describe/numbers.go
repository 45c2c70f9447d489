// Package describe puts results into words and numerals, the same for the explorer, the commands and the figures.
package describe

import (
	"fmt"
	"math"
	"math/big"
	"path/filepath"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
)

// Digits is the number of significant digits on the screen.
const Digits = 4

// Float writes a number that may be negative, infinite or undefined.
func Float(x float64, digits int) string {
	switch {
	case math.IsNaN(x):
		return "undefined"
	case x < 0:
		return "-" + Float(-x, digits)
	case math.IsInf(x, 0):
		return "∞"
	}
	return compute.RealOf(x).Text(digits)
}

// Probability writes p or q exactly if that is short, and otherwise marks it as rounded.
func Probability(x *big.Rat) string {
	if text := model.FormatProbability(x); len(text) <= 14 {
		return text
	}
	return "≈" + compute.RealOfRat(x).Text(8)
}

// Channel writes "p 0.1, q 0.15".
func Channel(ch *compute.Channel) string {
	return "p " + Probability(ch.P()) + ", q " + Probability(ch.Q())
}

// OutsideRange is said of a channel that the paper does not cover.
const OutsideRange = "outside the paper's range"

// Count writes an integer in full if it has at most that many digits, and otherwise as a power of two or rounded.
func Count(x *big.Int, digits int) string {
	if text := x.String(); len(text) <= digits {
		return text
	}
	for less, suffix := range []string{"", "-1"} {
		power := new(big.Int).Add(x, big.NewInt(int64(less)))
		if int(power.TrailingZeroBits()) == power.BitLen()-1 {
			return fmt.Sprint("2^", power.BitLen()-1, suffix)
		}
	}
	return compute.RealOfInt(x).Text(Digits)
}

// Percent writes a share of 1.
func Percent(share compute.Real, digits int) string {
	return share.Mul(compute.RealOf(100)).Text(digits) + "%"
}

// Share is [Percent] in five characters at most.
func Share(share compute.Real) string {
	if !share.IsZero() && share.Float64() < 0.001 {
		return "<0.1%"
	}
	return Percent(share, 2)
}

// Plural writes "1 word" or "2 words".
func Plural(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprint(n, " ", noun, "s")
}

// Value writes a value, or a sign that it is pending or unavailable.
func Value(v model.Value, digits int) string {
	if !v.Known() {
		return Missing(v.State)
	}
	return v.Value.Text(digits)
}

// Missing is the sign for a result that is pending, or unavailable.
func Missing(state model.State) string {
	if state == model.Pending {
		return "…"
	}
	return "–"
}

// Title is a subject's title within a width. A file loses its folders first.
func Title(s *model.Subject, width int) string {
	title := s.Title()
	if canvas.Width(title) > width && s.IsFile() {
		title = ShortTitle(s)
	}
	return ansi.Truncate(canvas.Clean(title), max(width, 8), "…")
}

// ShortTitle is a subject's title without the folders of its file.
func ShortTitle(s *model.Subject) string {
	if !s.IsFile() {
		return s.Title()
	}
	return filepath.Base(s.Source.Name) + strings.TrimPrefix(s.Title(), s.Source.Name)
}

// Estimate writes a simulated value so that nobody takes it for an exact one: ≈4.46e-6 and ±1.2%.
// If no error was seen, it gives the upper end of the interval. An estimate of a lower bound has ≳ for ≈.
func Estimate(e compute.Estimate) (value, margin string) {
	width, sign := e.Margin(), "≈"
	switch {
	case e.OfLowerBound && math.IsInf(width, 1):
		return "≳" + e.Low.Text(2), "none seen"
	case e.OfLowerBound:
		sign = "≳"
	case math.IsInf(width, 1):
		return "≲" + e.High.Text(2), "none seen"
	case width > 1:
		return "≲" + e.High.Text(2), "rough"
	}
	digits := 3
	if width > 0.1 {
		digits = 2
	}
	for digits < Digits && !roundsWithin(e, digits) { // the interval may end at a proved bound, which rounding must not pass
		digits++
	}
	return sign + e.Value.Text(digits), "±" + Percent(compute.RealOf(max(width, 0.001)), 2) // three digits hold no more
}

func roundsWithin(e compute.Estimate, digits int) bool {
	written, _ := new(big.Rat).SetString(e.Value.Text(digits))
	return written == nil || e.Low.Cmp(compute.RealOfRat(written)) <= 0 && compute.RealOfRat(written).Cmp(e.High) <= 0
}

// Interval writes the 95% interval of an estimate.
func Interval(e compute.Estimate, digits int) string {
	return e.Low.Text(digits) + " to " + e.High.Text(digits)
}
