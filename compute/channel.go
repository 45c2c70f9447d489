package compute

import (
	"errors"
	"math"
	"math/big"

	"bacx/compute/internal/wide"
)

// Real is a non-negative number with the precision of a float64 and no practical limit on its exponent:
// error probabilities of long codes go far below 1e-308. It is a comparable value, and its zero value is 0.
//
// Its methods are:
//
//	Add(y Real) Real        x + y
//	Mul(y Real) Real        x · y
//	Div(y Real) Real        x / y, for y > 0
//	Cmp(y Real) int         -1, 0 or 1 as x is below, at or above y
//	Near(y Real) bool       whether they agree to one part in 10^11, which is what rounding explains
//	IsZero() bool           whether x is exactly 0
//	Float64() float64       0 or +Inf outside the range of a float64
//	Log10() float64         -Inf for 0
//	Text(digits int) string at most that many significant digits, up to 13: 0.2683, 4.493e-6
//	String() string         Text(12)
//
// MarshalText and MarshalJSON write a decimal number such as 1e-400, from which UnmarshalText and UnmarshalJSON
// restore every bit.
type Real = wide.Real

// RealOf converts a finite, non-negative float.
func RealOf(x float64) Real { return wide.From(x) }

// RealOfInt converts a non-negative integer.
func RealOfInt(x *big.Int) Real { return wide.FromInt(x) }

// RealOfRat converts a non-negative fraction.
func RealOfRat(x *big.Rat) Real { return wide.FromRat(x) }

// Channel is a binary asymmetric channel: a 0 becomes 1 with probability p, and a 1 becomes 0 with probability q.
// It never changes.
type Channel struct {
	p, q             *big.Rat
	up, down         flip
	upOdds, downOdds *big.Rat // p/(1−q) and q/(1−p)
	roughGamma       float64  // log upOdds / log downOdds, if p and q are positive
	gamma            slope
}

// flip is the chance that a bit flips, and that it stays.
type flip struct{ does, stays Real }

// NewChannel makes the channel with p ≥ 0, q ≥ 0 and p + q < 1. That is wider than the paper's 0 < p ≤ q < ½;
// p = 0 and q = 0 are the limits from above.
func NewChannel(p, q *big.Rat) (*Channel, error) {
	one := big.NewRat(1, 1)
	notP, notQ := new(big.Rat).Sub(one, p), new(big.Rat).Sub(one, q)
	if p.Sign() < 0 || q.Sign() < 0 {
		return nil, errors.New("p and q cannot be negative")
	}
	if p.Cmp(notQ) >= 0 {
		return nil, errors.New("p + q must be below 1")
	}
	ch := &Channel{
		p: new(big.Rat).Set(p), q: new(big.Rat).Set(q),
		up:     flip{wide.FromRat(p), wide.FromRat(notP)},
		down:   flip{wide.FromRat(q), wide.FromRat(notQ)},
		upOdds: notQ, downOdds: notP,
	}
	ch.upOdds.Quo(p, notQ)
	ch.downOdds.Quo(q, notP)
	if p.Sign() > 0 && q.Sign() > 0 {
		ch.roughGamma = negLog(ch.upOdds).Div(negLog(ch.downOdds)).Float64()
	}
	ch.gamma = standIn(fineness, ch.compareGamma)
	return ch, nil
}

// negLog is −ln x for 0 < x ≤ 1, to full relative precision near both ends.
func negLog(x *big.Rat) Real {
	value := wide.FromRat(x)
	if value.Float64() < 0.5 {
		return wide.From(-value.Log10() * math.Ln10)
	}
	gap := wide.FromInt(new(big.Int).Sub(x.Denom(), x.Num())).Div(wide.FromInt(x.Denom()))
	if gap.Float64() < 1e-20 {
		return gap
	}
	return wide.From(-math.Log1p(-gap.Float64()))
}

// P is Pr(0→1). The caller must not change it.
func (ch *Channel) P() *big.Rat { return ch.p }

// Q is Pr(1→0). The caller must not change it.
func (ch *Channel) Q() *big.Rat { return ch.q }

// InPaperRange reports whether 0 < p ≤ q < ½.
func (ch *Channel) InPaperRange() bool {
	return ch.p.Sign() > 0 && ch.p.Cmp(ch.q) <= 0 && ch.q.Cmp(big.NewRat(1, 2)) < 0
}

func (ch *Channel) noiseless() bool { return ch.p.Sign() == 0 && ch.q.Sign() == 0 }

// Gamma is γ = log(p/(1−q)) / log(q/(1−p)). It is +Inf at p = 0, 0 at q = 0, and NaN when both are 0.
func (ch *Channel) Gamma() float64 { return ch.discrepancy(1, 0) }

// Threshold is t(u, v) = ⌈(γu + v)/(γ + 1)⌉, decided exactly, for |u − v| ≤ 4·[MaxLength]. A rival at bidistance
// (u, v) is at least as likely as the sent word once that many of the bits where they differ have flipped.
func (ch *Channel) Threshold(u, v int) int { return ch.gamma.threshold(u, v) }

// discrepancy is γu + v, with small relative error even where the two terms cancel.
func (ch *Channel) discrepancy(u, v int) float64 {
	switch g := ch.gamma; {
	case ch.noiseless():
		return math.NaN()
	case u == 0:
		return float64(v)
	case g.rise+g.run <= fineness: // γ is this very fraction
		return float64(g.cost(u, v)) / float64(g.run)
	case ch.p.Sign() == 0:
		return math.Inf(u)
	case ch.q.Sign() == 0:
		return float64(v)
	}
	value := float64(u)*ch.roughGamma + float64(v)
	if math.Abs(value) > 1e-2*math.Abs(float64(v)) {
		return value
	}
	prec := uint(256 + 2*(ch.upOdds.Denom().BitLen()+ch.downOdds.Denom().BitLen()))
	product := wide.Pow(new(big.Float).SetPrec(prec).SetRat(ch.upOdds), u)
	odds, _ := product.Mul(product, wide.Pow(new(big.Float).SetPrec(prec).SetRat(ch.downOdds), v)).Rat(nil)
	sign := 1.0
	if odds.Num().Cmp(odds.Denom()) > 0 {
		sign = -1
		odds.Inv(odds)
	}
	return sign * negLog(odds).Div(negLog(ch.downOdds)).Float64()
}

// compareGamma returns the sign of γ − s, exactly.
func (ch *Channel) compareGamma(s slope) int {
	switch {
	case ch.noiseless():
		return 0
	case ch.p.Sign() == 0:
		return 1
	case ch.q.Sign() == 0:
		return -1
	}
	switch left, right := float64(s.run)*ch.roughGamma, float64(s.rise); {
	case left > right*(1+1e-12):
		return 1
	case left < right*(1-1e-12):
		return -1
	}
	// γ > rise/run exactly when upOdds^run < downOdds^rise.
	power := func(x *big.Int, n int) *big.Int { return new(big.Int).Exp(x, big.NewInt(int64(n)), nil) }
	up := new(big.Int).Mul(power(ch.upOdds.Num(), s.run), power(ch.downOdds.Denom(), s.rise))
	down := new(big.Int).Mul(power(ch.downOdds.Num(), s.rise), power(ch.upOdds.Denom(), s.run))
	return down.Cmp(up)
}

// Capacity is the channel's Shannon capacity, in bits for each use.
func (ch *Channel) Capacity() float64 {
	// Capacity is symmetric in p and q, and the smaller one is known more finely.
	q := min(ch.up.does.Float64(), ch.down.does.Float64())
	gap, _ := new(big.Rat).Sub(big.NewRat(1, 1), new(big.Rat).Add(ch.p, ch.q)).Float64()
	// The mutual information is concave in the share of ones. Written as divergences it does not cancel as gap → 0.
	information := func(share float64) float64 {
		zeros := q + (1-share)*gap
		return (1-share)*divergence(zeros, share*gap) + share*divergence(zeros, -(1-share)*gap)
	}
	low, high := 0.25, 0.75
	for range 60 {
		if a, b := (2*low+high)/3, (low+2*high)/3; information(a) < information(b) {
			low = a
		} else {
			high = b
		}
	}
	return information((low+high)/2) / math.Ln2
}

// divergence is D(Bernoulli(r+d) ‖ Bernoulli(r)) in nats.
func divergence(r, d float64) float64 {
	excess := func(x float64) float64 { // (1+x)·ln(1+x) − x
		switch {
		case x <= -1:
			return 1
		case math.Abs(x) < 1e-4:
			return x * x * (1.0/2 - x/6 + x*x/12)
		}
		return (1+x)*math.Log1p(x) - x
	}
	return r*excess(d/r) + (1-r)*excess(-d/(1-r))
}
