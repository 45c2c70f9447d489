package model

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"bacx/compute"
)

// Axis is a range of p or of q, with evenly spread samples. The first is From and the last is To.
type Axis struct {
	AlongP   bool
	From, To *big.Rat // From < To, and From > 0 on a log axis
	Log      bool
	Samples  int // at least 2
}

// Name is "p" or "q".
func (a Axis) Name() string {
	if a.AlongP {
		return "p"
	}
	return "q"
}

func (a Axis) key() string { return fmt.Sprint(a.AlongP, a.From, a.To, a.Log, a.Samples) }

// At is sample i, rounded to as few digits as keep it close to its place.
func (a Axis) At(i int) *big.Rat {
	switch i {
	case 0:
		return a.From
	case a.Samples - 1:
		return a.To
	}
	spacing := 1 / float64(a.Samples-1)
	return a.near(float64(i)*spacing, spacing/2)
}

// near is a short decimal within half the tolerance of a position, both being fractions of the axis.
func (a Axis) near(position, tolerance float64) *big.Rat {
	if a.Log {
		from, decades := log10(a.From), log10(a.To)-log10(a.From)
		at := from + position*decades
		unit := int(math.Floor(at + math.Log10(min(tolerance*decades*math.Ln10, 1))))
		x := new(big.Rat).SetFloat64(math.Round(math.Pow(10, at-float64(unit))))
		return x.Mul(x, powerOfTen(unit))
	}
	width := new(big.Rat).Sub(a.To, a.From)
	unit := powerOfTen(int(math.Floor(log10(width) + math.Log10(tolerance))))
	x := new(big.Rat).SetFloat64(position)
	x.Mul(x, width).Add(x, a.From).Quo(x, unit).Add(x, big.NewRat(1, 2))
	return x.Mul(x.SetInt(new(big.Int).Div(x.Num(), x.Denom())), unit)
}

// Position is 0 at From and 1 at To.
func (a Axis) Position(x *big.Rat) float64 {
	if a.Log {
		return (log10(x) - log10(a.From)) / (log10(a.To) - log10(a.From))
	}
	offset := new(big.Rat).Sub(x, a.From)
	position, _ := offset.Quo(offset, new(big.Rat).Sub(a.To, a.From)).Float64()
	return position
}

// Nearest is the sample closest to the channel.
func (a Axis) Nearest(ch *compute.Channel) int {
	x, _ := split(ch, a.AlongP)
	return int(math.Round(min(max(a.Position(x), 0), 1) * float64(a.Samples-1)))
}

// Channel is ch moved along the axis to sample i. It fails outside the domain.
func (a Axis) Channel(ch *compute.Channel, i int) (*compute.Channel, error) {
	_, fixed := split(ch, a.AlongP)
	return join(a.At(i), fixed, a.AlongP)
}

// AxisThrough is the range on which to draw curves through a channel: the paper's, q from p to 0.49 or p from 0 to q,
// unless the channel lies outside it. Then it widens by a large step, so that it stays still during a sweep.
// It is logarithmic for a logarithmic step, and where its first decades would be lost next to 0.
func AxisThrough(ch *compute.Channel, alongP bool, step Step, samples int) Axis {
	x, fixed := split(ch, alongP)
	a := Axis{AlongP: alongP, From: new(big.Rat), To: big.NewRat(49, 100), Samples: samples}
	switch {
	case alongP && fixed.Sign() > 0 && x.Cmp(fixed) <= 0:
		a.To = fixed
	case !alongP && fixed.Cmp(a.To) < 0 && x.Cmp(fixed) >= 0:
		a.From = fixed
	}
	edge := new(big.Rat).Sub(big.NewRat(1, 1), fixed)
	if x.Cmp(a.To) > 0 || a.To.Cmp(edge) >= 0 {
		margin := powerOfTen(min(int(math.Floor(log10(edge)))-1, -2))
		if a.To = edge.Sub(edge, margin); x.Cmp(a.To) > 0 {
			a.To = x
		}
	}
	least, decades := a.From, 2.0
	if least.Sign() == 0 {
		least, decades = x, 2.7 // the first step of 0.001 from 0 leaves the axis as it is
	}
	if a.Log = x.Sign() > 0 && (step == LogStep || log10(least) < log10(a.To)-decades); a.Log && a.From.Sign() == 0 {
		a.From = logStart(x, a.To)
	}
	return a
}

// AxisBetween is the range between two channels that differ in p, or in q.
func AxisBetween(first, last *compute.Channel, alongP, log bool) (Axis, error) {
	a := Axis{AlongP: alongP, Log: log, Samples: 2}
	a.From, _ = split(first, alongP)
	if a.To, _ = split(last, alongP); a.From.Cmp(a.To) > 0 {
		a.From, a.To = a.To, a.From
	}
	switch {
	case a.From.Cmp(a.To) == 0:
		return a, errors.New("the two ends of the range are the same")
	case log && a.From.Sign() == 0:
		return a, errors.New("a logarithmic axis cannot start at 0")
	}
	return a, nil
}

// logStart is a power of 1000 that is at most x and well below end.
func logStart(x, end *big.Rat) *big.Rat {
	return powerOfTen(3 * int(math.Floor((min(log10(x), log10(end)-2)+1e-9)/3)))
}

// Zoom is the part of the axis around the channel that is 2^level times shorter.
func (a Axis) Zoom(ch *compute.Channel, level int) Axis {
	if level <= 0 {
		return a
	}
	x, _ := split(ch, a.AlongP)
	half := math.Pow(2, -float64(level+1))
	start := min(max(math.Round(a.Position(x)/half)-1, 0)*half, 1-2*half)
	part := a
	if start > 0 {
		part.From = a.near(start, half/4)
	}
	if start+2*half < 1 {
		part.To = a.near(start+2*half, half/4)
	}
	return part
}

// Plane is a grid of channels.
type Plane struct{ P, Q Axis }

// PlaneThrough is the square 0 ≤ p, q ≤ 0.49, or the whole domain if the channel lies outside that.
// For a logarithmic step both axes are logarithmic.
func PlaneThrough(ch *compute.Channel, step Step, columns, rows int) Plane {
	low, high := ch.P(), ch.Q()
	if low.Cmp(high) > 0 {
		low, high = high, low
	}
	q := Axis{From: new(big.Rat), To: big.NewRat(49, 100), Samples: columns}
	if high.Cmp(q.To) > 0 {
		q.To = big.NewRat(99, 100)
	}
	if q.Log = step == LogStep && low.Sign() > 0; q.Log {
		q.From = logStart(low, big.NewRat(1, 1000))
	}
	p := q
	p.AlongP, p.Samples = true, rows
	return Plane{p, q}
}
