package model

import (
	"math"
	"math/big"

	"bacx/compute"
)

// Step is how far an arrow key moves p or q: 10^−Step, or for [LogStep], to the next of six stops in each decade.
type Step int

// The steps, from coarse to fine.
const (
	CoarsestStep Step = 1
	DefaultStep  Step = 2
	LogStep      Step = 5
)

func (s Step) String() string {
	if s == LogStep {
		return "log"
	}
	return FormatProbability(powerOfTen(-int(s)))
}

// Along is the step that suits the axis through a channel. It is [LogStep] where this one would swamp the value that
// it moves, and on a logarithmic axis unless this one is finer than [DefaultStep].
func (s Step) Along(ch *compute.Channel, alongP bool) Step {
	x, _ := split(ch, alongP)
	size := x.Cmp(powerOfTen(-int(s)))
	if x.Sign() > 0 && size < 0 && s >= DefaultStep || (size <= 0 || s <= DefaultStep) && AxisThrough(ch, alongP, s, 2).Log {
		return LogStep
	}
	return s
}

// Move takes up to that many steps, which may be negative, along p or q. It stops at the edge of the domain.
func (s Step) Move(ch *compute.Channel, alongP bool, steps int) *compute.Channel {
	direction := 1
	if steps < 0 {
		direction = -1
	}
	for range steps * direction {
		moving, fixed := split(ch, alongP)
		next, err := join(s.next(moving, direction), fixed, alongP)
		if err != nil {
			break
		}
		ch = next
	}
	return ch
}

// split gives the probability that moves, then the other.
func split(ch *compute.Channel, alongP bool) (moving, fixed *big.Rat) {
	if alongP {
		return ch.P(), ch.Q()
	}
	return ch.Q(), ch.P()
}

func join(moving, fixed *big.Rat, alongP bool) (*compute.Channel, error) {
	if alongP {
		return compute.NewChannel(moving, fixed)
	}
	return compute.NewChannel(fixed, moving)
}

func (s Step) next(x *big.Rat, direction int) *big.Rat {
	if s == LogStep {
		return nextStop(x, direction)
	}
	next := big.NewRat(int64(direction), 1)
	if next.Mul(next, powerOfTen(-int(s))).Add(next, x).Sign() < 0 {
		return new(big.Rat)
	}
	return next
}

func nextStop(x *big.Rat, direction int) *big.Rat {
	if x.Sign() == 0 {
		if direction > 0 {
			return powerOfTen(-9)
		}
		return x
	}
	tenths := []int64{10, 15, 20, 30, 50, 70}
	decade := int(math.Floor(log10(x)))
	// Rounding may put the decade off by one, so the search starts a whole decade behind x.
	for i := (decade - direction) * len(tenths); ; i += direction {
		place := (i%len(tenths) + len(tenths)) % len(tenths)
		exponent := (i - place) / len(tenths)
		stop := big.NewRat(tenths[place], 10)
		if stop.Mul(stop, powerOfTen(exponent)).Cmp(x) != direction {
			continue
		}
		if exponent < -maxExponent {
			return x
		}
		return stop
	}
}

func log10(x *big.Rat) float64 { return compute.RealOfRat(x).Log10() }
