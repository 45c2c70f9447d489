package converse

import (
	"context"
	"math"

	"bacx/compute/internal/work"
)

// Bound is the logarithm of an error probability that no code goes below, with those of the z that prove it.
type Bound struct {
	Value float64
	Z     []float64
}

// The least values, in units of the scale, that the solver finds with digits to spare, and at all.
const resolved, visible = 1e-4, 1e-6

// roundStage gives each of an unknown number of rounds a part of the progress that is left.
func roundStage(ctx context.Context, round int, part float64) context.Context {
	left := math.Pow(1-part, float64(round))
	return work.Stage(ctx, 1-left, 1-left*(1-part))
}

// attempt solves the program at one size and scale, and proves what it can.
func (p *Problem) attempt(ctx context.Context, size, scale float64) (proof, error) {
	f := p.frame(size, scale)
	program, err := f.program(work.Stage(ctx, 0, 0.05))
	if err != nil {
		return proof{}, err
	}
	prices, err := program.solve(work.Stage(ctx, 0.05, 0.95), visible)
	if err != nil {
		return proof{}, err
	}
	return f.prove(work.Stage(ctx, 0.95, 1), prices)
}

// LeastError bounds the error of the codes of one size, which is above 1 and within the words allowed.
func (p *Problem) LeastError(ctx context.Context, size float64) (Bound, error) {
	best, err := p.search(ctx, size, p.roughError(size)+1)
	if err != nil {
		return Bound{}, err
	}
	return Bound{best.logValue(), best.z()}, nil
}

// search looks for the scale at which the solver, which works in floats, can see the optimum: a little above its λ.
// One that is too low shows in λ reaching it, and one that is too high in a tiny value.
func (p *Problem) search(ctx context.Context, size, scale float64) (best proof, err error) {
	const maxAttempts, highest = 60, math.Ln2
	// At low noise the optimum moves in steps of one flip's chance.
	low, high, stride := math.Inf(-1), math.Inf(1), max(5, -max(p.up.Does, p.down.Does)/2)
	scale = min(scale, highest)
	for round := range maxAttempts {
		found, err := p.attempt(roundStage(ctx, round, 0.8), size, scale)
		if err != nil {
			return proof{}, err
		}
		if round == 0 || found.logValue() > best.logValue() {
			best = found
		}
		next := scale
		switch value, margin := found.value(); {
		case value < visible:
			high, next = scale, max(scale-stride, (low+scale)/2)
		case margin > 0.99:
			low, next = scale, min(scale+stride, (scale+high)/2, highest)
		case value < resolved && margin < 0.1:
			high, next = scale, max(scale+math.Log(2*margin), (low+scale)/2)
		}
		if next == scale || high-low < 1 {
			break
		}
		scale, stride = next, 2*stride
	}
	return best, nil
}

// MostWords is a size past which every code has more than the goal's error. It is at most all, the words allowed.
// It uses Newton's method on the logarithms, kept within a bracket whose upper end is always proved.
func (p *Problem) MostWords(ctx context.Context, goal, all float64) (float64, error) {
	const maxRounds, tolerance = 80, 1e-6
	low, high := 0.0, all
	size := least(low, high, func(size float64) float64 { return math.Abs(p.roughError(size) - goal - 3) }).at
	for round := 0; round < maxRounds && high-low > tolerance; round++ {
		found, err := p.search(roundStage(ctx, round, 0.35), size, goal+6)
		if err != nil {
			return 0, err
		}
		high = min(high, found.mostWords(goal))
		value, margin := found.value()
		miss := goal - found.logValue()
		switch {
		case math.Abs(miss) < 1e-3 && math.Abs(high-size) < 1e-3, high >= size && miss < 0:
			return high, nil
		case miss >= 0:
			low = size
		}
		size += miss * value / (margin - value)
		if size >= high && round%2 == 0 {
			size = high - tolerance/2
		} else if !(low < size && size < high) {
			size = (low + high) / 2
		}
	}
	return high, nil
}

// roughError is the logarithm of the error that the sphere-packing exponent suggests: the least over ρ ≥ 0 of
// ρ·ln M − n·E₀(ρ), with Gallager's E₀ at the best share of ones. The exponent leaves out a power of n that grows
// with ρ. A part of that is taken off, since a scale that is a little high costs nothing.
func (p *Problem) roughError(size float64) float64 {
	best := least(0, 1, func(s float64) float64 { // s = 1/(1+ρ)
		return (1/s-1)*size + float64(p.n)*p.gallager(s)
	})
	return best.value - (1/best.at-1)*math.Log(float64(p.n))/4
}

// gallager is −E₀ at ρ = 1/s − 1.
func (p *Problem) gallager(s float64) float64 {
	keep0, flip0 := math.Exp(s*p.up.Stays), math.Exp(s*p.up.Does)
	keep1, flip1 := math.Exp(s*p.down.Stays), math.Exp(s*p.down.Does)
	return least(float64(p.lightest)/float64(p.n), float64(p.heaviest)/float64(p.n), func(ones float64) float64 {
		zero, one := math.Log((1-ones)*keep0+ones*flip1)/s, math.Log((1-ones)*flip0+ones*keep1)/s
		return max(zero, one) + math.Log1p(math.Exp(-math.Abs(zero-one)))
	}).value
}

type minimum struct{ at, value float64 }

// least finds about the lowest point of a function with one valley, by golden sections.
func least(from, to float64, f func(float64) float64) minimum {
	a, b := to-(to-from)/math.Phi, from+(to-from)/math.Phi
	atA, atB := f(a), f(b)
	for range 20 {
		if atA < atB {
			to, b, atB = b, a, atA
			a = to - (to-from)/math.Phi
			atA = f(a)
		} else {
			from, a, atA = a, b, atB
			b = from + (to-from)/math.Phi
			atB = f(b)
		}
	}
	return minimum{a, atA}
}
