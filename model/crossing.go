package model

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"bacx/compute"
)

// Crossing is a place on an axis where one curve passes below another. Curves jump, so they need not meet there.
type Crossing struct {
	At           compute.Real // right to four digits
	Lower, Upper int          // the two curves, as they lie just after it
}

// curve is a quantity along the request's axis, with the means to evaluate it between the samples.
type curve struct {
	id      int
	subject *Subject
	of      Quantity
	samples Result[[]Value]
	stage   *stage
	with    tools
}

func (p *pass) curve(id int, s *Subject, of Quantity, samples Result[[]Value]) curve {
	st := stages[slices.IndexFunc(stages, func(st *stage) bool { return st.gives.Has(of) })]
	return curve{id, s, of, samples, st, p.tools(s, st, p.Axis.Samples).Value}
}

func (c curve) at(ctx context.Context, ch *compute.Channel) (compute.Real, error) {
	values, err := c.stage.evaluate(ctx, c.with, ch)
	if err != nil {
		return compute.Real{}, err
	}
	return values[slices.Index(c.stage.gives.List(), c.of)].Value, nil
}

// boundCrossings looks among the paper's bounds. The other quantities never pass one another.
func (p *pass) boundCrossings(samples *Samples) Result[[]Crossing] {
	var curves []curve
	for _, q := range (p.Curves & PaperBounds).List() {
		curves = append(curves, p.curve(int(q), p.Subject, q, samples[q]))
	}
	return p.crossings(curves)
}

func (p *pass) crossings(curves []curve) Result[[]Crossing] {
	axis, through := p.Axis, p.Channel
	key := alongAxis(axis, through).key
	for _, c := range curves {
		if !c.samples.Known() {
			return waitingOn[[]Crossing](c.samples)
		}
		key += fmt.Sprint(" ", c.subject.id, c.of)
	}
	return need(p.jobs, jobKey{perRange, "finding crossings", nil, key},
		func(ctx context.Context, _ func([]Crossing)) ([]Crossing, error) {
			ctx = compute.WithProgress(ctx, func(float64) {})
			var all []Crossing
			for i, a := range curves {
				for _, b := range curves[:i] {
					found, err := crossingsOf(ctx, a, b, axis, through)
					if err != nil {
						return nil, err
					}
					all = append(all, found...)
				}
			}
			slices.SortStableFunc(all, func(a, b Crossing) int { return a.At.Cmp(b.At) })
			return all, nil
		})
}

// order compares two values, and takes those within rounding error as equal.
func order(a, b compute.Real) int {
	if a.Near(b) {
		return 0
	}
	return a.Cmp(b)
}

// crossingsOf finds one crossing between any two samples at which the curves lie in opposite orders.
func crossingsOf(ctx context.Context, a, b curve, axis Axis, through *compute.Channel) ([]Crossing, error) {
	var found []Crossing
	_, fixed := split(through, axis.AlongP)
	before := 0
	for i, value := range a.samples.Value {
		now := order(value.Value, b.samples.Value[i].Value)
		if now != 0 && now == -before {
			at, err := bisect(axis.At(i-1), axis.At(i), func(x *big.Rat) (bool, error) {
				ch, err := join(x, fixed, axis.AlongP)
				if err != nil {
					return false, err
				}
				first, err := a.at(ctx, ch)
				if err != nil {
					return false, err
				}
				second, err := b.at(ctx, ch)
				return order(first, second) == now, cmp.Or(err, ctx.Err())
			})
			if err != nil {
				return nil, err
			}
			crossing := Crossing{at, a.id, b.id}
			if now > 0 {
				crossing = Crossing{at, b.id, a.id}
			}
			found = append(found, crossing)
		}
		if now != 0 {
			before = now
		}
	}
	return found, nil
}

// bisect narrows a range, at whose high end alone past holds, until both ends have the same four digits.
func bisect(low, high *big.Rat, past func(*big.Rat) (bool, error)) (compute.Real, error) {
	const mostHalvings = 60 // a jump may sit right where the fourth digit turns
	for range mostHalvings {
		if compute.RealOfRat(low).Text(4) == compute.RealOfRat(high).Text(4) {
			break
		}
		middle := new(big.Rat).Add(low, high)
		isPast, err := past(middle.Quo(middle, big.NewRat(2, 1)))
		switch {
		case err != nil:
			return compute.Real{}, err
		case isPast:
			high = middle
		default:
			low = middle
		}
	}
	return compute.RealOfRat(high), nil
}
