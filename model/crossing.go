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

// curve is a measure along an axis, with the means to evaluate it between the samples.
type curve struct {
	id       int
	subject  *Subject
	of       *Measure
	samples  Result[[]Value]
	evaluate evaluator
}

func (p *Pass) curve(id int, s *Subject, of *Measure, axis Axis, through *compute.Channel) curve {
	return curve{id, s, of, p.Along(s, axis, through, of)[of], p.evaluator(s, of.method, axis.Samples).Value}
}

func (c curve) at(ctx context.Context, ch *compute.Channel) (compute.Real, error) {
	values, err := c.evaluate(ctx, ch)
	if err != nil {
		return compute.Real{}, err
	}
	return values[c.of.place].Value, nil
}

// Crossings finds where the paper's bounds, as far as they are among the measures, pass one another on an axis.
// The other measures keep their order everywhere. A crossing names its curves by their places in measures.
func (p *Pass) Crossings(s *Subject, axis Axis, through *compute.Channel, measures ...*Measure) Result[[]Crossing] {
	var curves []curve
	for i, m := range measures {
		if m.method == paperBounds {
			curves = append(curves, p.curve(i, s, m, axis, through))
		}
	}
	return p.crossings(curves, axis, through)
}

func (p *Pass) crossings(curves []curve, axis Axis, through *compute.Channel) Result[[]Crossing] {
	query := Query[[]Crossing]{Label: "finding crossings", Key: alongAxis(axis, through).key}
	for _, c := range curves {
		if !c.samples.Known() {
			return waitingOn[[]Crossing](c.samples)
		}
		query.Of, query.Key = append(query.Of, c.subject), fmt.Sprint(query.Key, " ", c.id, c.of.Key)
	}
	query.Run = func(ctx context.Context, _ func([]Crossing)) ([]Crossing, error) {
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
	}
	return Need(p, query)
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
