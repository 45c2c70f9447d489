// Package graph draws curves and heatmaps in a terminal. It knows numbers, and nothing of what they measure.
//
// Values come as decimal logarithms, because they can lie far below the least float64. Zero is -Inf, and NaN is a gap.
package graph

import (
	"math"
	"strconv"

	"bacx/compute"
)

// Spacing is how values are spread along an axis.
type Spacing int

// The spacings.
const (
	Auto Spacing = iota // logarithmic if the values span two decades
	Linear
	Log
)

// Scale maps values to positions from 0 to 1.
type Scale struct {
	Log       bool
	Low, High float64 // as logarithms; Low may be -Inf on a linear scale
}

// Extent gives the least and the greatest value that is neither 0 nor a gap. With none, low > high.
func Extent(lists ...[]float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, list := range lists {
		for _, v := range list {
			if !math.IsNaN(v) && !math.IsInf(v, 0) {
				low, high = min(low, v), max(high, v)
			}
		}
	}
	return low, high
}

// farAbove is the least value that a chart of probabilities does not stretch to.
var farAbove = math.Log10(1.5)

// Fit is the scale for probabilities and their bounds. It ends at 1 where a bound far above 1, which says nothing,
// would flatten the rest.
func Fit(spacing Spacing, lists ...[]float64) Scale {
	low, high := Extent(lists...)
	if low > high {
		return Scale{Low: math.Inf(-1)}
	}
	if high > farAbove && low < 0 {
		high = 0
	}
	s := Scale{spacing == Log || spacing == Auto && high-low >= 2, low, high}
	switch {
	case high-low < 1e-6:
		s.Low, s.High = low-0.1, high+0.1
	case !s.Log && high-low > math.Log10(2):
		s.Low = math.Inf(-1)
	}
	return s
}

// Widened adds that fraction of the scale at each end, but does not go below 0.
func (s Scale) Widened(fraction float64) Scale {
	if s.Log {
		extra := fraction * (s.High - s.Low)
		return Scale{true, s.Low - extra, s.High + extra}
	}
	low := math.Pow(10, s.Low-s.High)
	extra := fraction * (1 - low)
	return Scale{false, s.High + math.Log10(max(low-extra, 0)), s.High + math.Log10(1+extra)}
}

// Position is 0 at Low and 1 at High.
func (s Scale) Position(v float64) float64 {
	if s.Log {
		return (v - s.Low) / (s.High - s.Low)
	}
	low := math.Pow(10, s.Low-s.High)
	return (math.Pow(10, v-s.High) - low) / (1 - low)
}

// Tick is a round value on a scale.
type Tick struct {
	Position float64
	// The value is Mantissa·10^Exponent.
	Mantissa float64
	Exponent int
}

// Label writes the tick's value.
func (t Tick) Label() string {
	if t.Exponent > -300 && t.Exponent < 300 {
		if text := compute.RealOf(t.Mantissa * math.Pow10(t.Exponent)).Text(9); t.Exponent < 4 {
			return text
		}
	}
	if t.Mantissa == 0 {
		return "0"
	}
	shift := math.Floor(math.Log10(t.Mantissa) + 1e-9)
	return compute.RealOf(t.Mantissa/math.Pow(10, shift)).Text(9) + "e" + strconv.Itoa(t.Exponent+int(shift))
}

// Ticks gives up to that many round values, and at least one.
func (s Scale) Ticks(most int) []Tick {
	var ticks []Tick
	add := func(mantissa float64, exponent int) {
		if at := s.Position(math.Log10(mantissa) + float64(exponent)); at > -1e-9 && at < 1+1e-9 {
			ticks = append(ticks, Tick{min(max(at, 0), 1), mantissa, exponent})
		}
	}
	most = max(most, 3)
	switch decades := s.High - s.Low; {
	case s.Log && decades >= 1:
		stride, mantissas := 1, []float64{1}
		if 3*decades <= float64(most) {
			mantissas = []float64{1, 2, 5}
		} else if mantissa, exponent := roundUp(decades / float64(most)); exponent >= 0 {
			stride = int(mantissa * math.Pow10(exponent))
		}
		for e := int(math.Floor(s.Low/float64(stride))) * stride; float64(e) <= s.High+1; e += stride {
			for _, mantissa := range mantissas {
				add(mantissa, e)
			}
		}
	default:
		unit := math.Floor(s.High)
		low, high := math.Pow(10, s.Low-unit), math.Pow(10, s.High-unit)
		mantissa, exponent := roundUp((high - low) / float64(most))
		step := mantissa * math.Pow10(exponent)
		for k, n := math.Floor(low/step), 0; n <= most+1; k, n = k+1, n+1 {
			add(k*mantissa, exponent+int(unit))
		}
	}
	return ticks
}

// roundUp gives the least of 1, 2 and 5 times a power of ten that is above x.
func roundUp(x float64) (mantissa float64, exponent int) {
	exponent = int(math.Floor(math.Log10(x)))
	for _, mantissa = range []float64{2, 5} {
		if mantissa*math.Pow10(exponent) > x {
			return mantissa, exponent
		}
	}
	return 1, exponent + 1
}
