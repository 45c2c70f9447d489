package cli

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
)

// spread is how the points of a range FROM:TO are placed. Its zero value leaves that to a STEP.
type spread struct {
	points int
	log    bool
}

const (
	mostPoints     = 100_000
	pointsInDecade = 10
)

func (s *spread) addFlags(command *cobra.Command) {
	command.Flags().Func("points", "`N` evenly spaced points from FROM to TO, in place of a STEP", func(text string) error {
		if _, err := fmt.Sscanln(text, &s.points); err != nil || s.points < 2 || s.points > mostPoints {
			return fmt.Errorf("use a whole number from 2 to %d", mostPoints)
		}
		return nil
	})
	command.Flags().BoolVar(&s.log, "log-axis", false, "space the points by equal factors; 10 in each decade without --points")
}

// parse reads one probability, or a range.
func (s spread) parse(text string) ([]*big.Rat, error) {
	ends := strings.Split(text, ":")
	switch {
	case s == spread{} || len(ends) == 1:
		return model.ParseSweep(text)
	case len(ends) > 2:
		return nil, errors.New("with --points or --log-axis a range is FROM:TO, without a STEP")
	}
	from, err := model.ParseProbability(ends[0])
	if err != nil {
		return nil, err
	}
	to, err := model.ParseProbability(ends[1])
	switch {
	case err != nil:
		return nil, err
	case from.Cmp(to) == 0:
		return nil, errors.New("the two ends of the range are the same")
	case s.log && from.Sign()*to.Sign() == 0:
		return nil, errors.New("a logarithmic range cannot reach 0; give one such as 1e-6:0.1")
	}
	return s.between(from, to), nil
}

// between rounds the inner points to eight digits, or to more if they lie too close for that.
func (s spread) between(from, to *big.Rat) []*big.Rat {
	log10 := func(x *big.Rat) float64 { return compute.RealOfRat(x).Log10() }
	width, steps := new(big.Rat).Sub(to, from), s.points-1
	if s.points == 0 {
		steps = max(int(math.Round(pointsInDecade*math.Abs(log10(to)-log10(from)))), 1)
	}
	closeness := max(log10(from), log10(to)) - log10(new(big.Rat).Abs(width)) + math.Log10(float64(steps))
	digits := max(8, int(closeness)+4)
	points := []*big.Rat{from}
	for i := 1; i < steps; i++ {
		x := big.NewRat(int64(i), int64(steps))
		if s.log && digits <= fullDigits { // a narrower range is straight to the digits that a float has
			x = powerOfTen(log10(from) + (log10(to)-log10(from))*float64(i)/float64(steps))
		} else {
			x.Mul(x, width).Add(x, from)
		}
		x.SetString(new(big.Float).SetPrec(uint(4*digits+16)).SetRat(x).Text('e', digits-1))
		points = append(points, x)
	}
	return append(points, to)
}

func powerOfTen(exponent float64) *big.Rat {
	whole := math.Floor(exponent)
	x, _ := new(big.Rat).SetString(fmt.Sprintf("%.16fe%.0f", math.Pow(10, exponent-whole), whole))
	return x
}
