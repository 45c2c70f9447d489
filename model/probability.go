package model

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"bacx/compute"
)

// The limits keep exact arithmetic on p and q quick.
const (
	maxDigits      = 50
	maxExponent    = 1000
	maxSweepPoints = 100_000
)

var (
	decimalForm  = regexp.MustCompile(`^\+?(\d*)(?:[.,](\d*))?(?:[eE]([+-]?\d+))?$`)
	errNotNumber = errors.New("is not a probability; write it as 0.05, 5e-2, 5% or 1/20")
)

// ParseProbability reads 0.05, 5e-2, 5%, 1/20 or 0,05 as an exact fraction, at least 0 and below 1.
func ParseProbability(text string) (*big.Rat, error) {
	x, err := parseNumber(strings.TrimSpace(text))
	if err == nil && x.Cmp(big.NewRat(1, 1)) >= 0 {
		err = errors.New("is not below 1; for a percentage, add %")
	}
	if err != nil {
		return nil, fmt.Errorf("%s %w", quote(text), err)
	}
	return x, nil
}

func parseNumber(text string) (*big.Rat, error) {
	if rest, negative := strings.CutPrefix(text, "-"); negative && decimalForm.MatchString(rest) && rest != "" {
		return nil, errors.New("is negative")
	}
	top, bottom, isFraction := strings.Cut(text, "/")
	if percent, isPercent := strings.CutSuffix(text, "%"); isPercent {
		top, bottom = percent, "100"
	} else if !isFraction {
		bottom = "1"
	}
	x, err := parseDecimal(strings.TrimSpace(top))
	if err != nil {
		return nil, err
	}
	divisor, err := parseDecimal(strings.TrimSpace(bottom))
	if err != nil {
		return nil, err
	}
	if divisor.Sign() == 0 {
		return nil, errors.New("divides by zero")
	}
	return x.Quo(x, divisor), nil
}

func parseDecimal(text string) (*big.Rat, error) {
	parts := decimalForm.FindStringSubmatch(text)
	if parts == nil || parts[1]+parts[2] == "" {
		return nil, errNotNumber
	}
	digits := parts[1] + parts[2]
	if len(digits) > maxDigits {
		return nil, fmt.Errorf("has more than the limit of %d digits", maxDigits)
	}
	exponent, err := strconv.Atoi(parts[3])
	if parts[3] != "" && (err != nil || exponent < -maxExponent || exponent > maxExponent) {
		return nil, fmt.Errorf("has an exponent past the limit of ±%d", maxExponent)
	}
	whole, _ := new(big.Int).SetString(digits, 10)
	x := new(big.Rat).SetInt(whole)
	return x.Mul(x, powerOfTen(exponent-len(parts[2]))), nil
}

func powerOfTen(exponent int) *big.Rat {
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(exponent, -exponent))), nil)
	x := new(big.Rat).SetInt(power)
	if exponent < 0 {
		x.Inv(x)
	}
	return x
}

// ParseSweep reads FROM:TO:STEP, FROM:TO (in steps of 0.01) or one probability. Both ends are included, also where
// the steps pass over TO.
func ParseSweep(text string) ([]*big.Rat, error) {
	parts := strings.Split(text, ":")
	if len(parts) > 3 {
		return nil, fmt.Errorf("%s is not a range; write FROM:TO:STEP, as in 0.1:0.49:0.01", quote(text))
	}
	numbers := []*big.Rat{nil, nil, big.NewRat(1, 100)}
	for i, part := range parts {
		var err error
		if numbers[i], err = ParseProbability(part); err != nil {
			return nil, err
		}
	}
	from, to, step := numbers[0], numbers[1], numbers[2]
	if to == nil {
		return numbers[:1], nil
	}
	if step.Sign() == 0 {
		return nil, fmt.Errorf("%s has a step of 0", quote(text))
	}
	steps := new(big.Rat).Sub(to, from)
	direction := steps.Sign()
	if steps.Abs(steps).Quo(steps, step).Cmp(big.NewRat(maxSweepPoints, 1)) >= 0 {
		return nil, fmt.Errorf("%s has more than the limit of %d points; take a longer step", quote(text), maxSweepPoints)
	}
	step.Mul(step, big.NewRat(int64(direction), 1))
	var points []*big.Rat
	for x := from; to.Cmp(x)*direction > 0; x = new(big.Rat).Add(x, step) {
		points = append(points, x)
	}
	return append(points, to), nil
}

// FormatProbability writes x exactly, in a form that [ParseProbability] reads: 0.15, 1e-9, 1/7.
func FormatProbability(x *big.Rat) string {
	places, finite := x.FloatPrec()
	if !finite {
		return x.String()
	}
	text := x.FloatString(places)
	digits := strings.TrimLeft(text, "0.")
	if exponent := len(digits) - places - 1; digits != "" && exponent < -4 {
		return strings.TrimSuffix(digits[:1]+"."+digits[1:], ".") + "e" + strconv.Itoa(exponent)
	}
	return text
}

// NewChannel is [compute.NewChannel], with an error that names the two values.
func NewChannel(p, q *big.Rat) (*compute.Channel, error) {
	ch, err := compute.NewChannel(p, q)
	if err != nil {
		return nil, fmt.Errorf("p is %s and q is %s, but %w", FormatProbability(p), FormatProbability(q), err)
	}
	return ch, nil
}

// quote makes what a user typed safe and short enough for one line of a message.
func quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most/2]) + "…" + string(runes[len(runes)-most/2:])
	}
	return strconv.Quote(text)
}
