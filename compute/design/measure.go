package design

import (
	"context"
	"time"

	"bacx/compute"
	"bacx/compute/design/internal/task"
)

// Measure is what a search lowers.
type Measure int

// The measures.
const (
	Automatic  Measure = iota // TiesBroken, or Shell where that would take more than about two seconds
	TiesBroken                // the exact error probability of a decoder that picks one of several likeliest words
	Exact                     // the same where a tie fails
	Shell                     // the shell bound
	AHB                       // the paper's union bound
)

// patience is how long one evaluation may take in a search.
const patience = 2 * time.Second

func (m Measure) exact() bool { return m == TiesBroken || m == Exact }

// Of evaluates a code with package compute. [Automatic] stands for [TiesBroken] here.
func (m Measure) Of(ctx context.Context, code *compute.Code, ch *compute.Channel) (compute.Real, error) {
	if m == Shell || m == AHB {
		table, err := compute.CountPairs(ctx, code)
		if err != nil {
			return compute.Real{}, err
		}
		if m == AHB {
			return table.AHBBound(ch), nil
		}
		value, _, err := table.ShellBound(ctx, ch)
		return value, err
	}
	decoder, err := compute.NewDecoder(ctx, code)
	if err != nil {
		return compute.Real{}, err
	}
	value, err := decoder.ErrorProbability(ctx, ch)
	if m == Exact {
		return value.TiesFail, err
	}
	return value.TiesBroken, err
}

// cost is about the work of [Measure.Of]. It fails where that is out of reach.
func (m Measure) cost(code *compute.Code) (task.Work, error) {
	n, size := float64(code.Length()), compute.RealOfInt(code.Size()).Float64()
	if m.exact() {
		plan, err := compute.PlanExact(code)
		return 2*float64(plan.Setup+plan.Each) + 20*task.Microsecond + 100*n*n, err
	}
	cells := min(size*size, n*n*n/20)
	return 30*task.Microsecond + size*size/4 + cells*(500+20*n), nil
}

// quick reports whether a measure can guide a search among codes like this one. Its two cores share the work.
func (m Measure) quick(code *compute.Code) bool {
	cost, err := m.cost(code)
	return !m.exact() || err == nil && cost <= 2*float64(patience)
}

// settle turns the measure that was asked for into that of the result, and the one that guides the search.
func (m Measure) settle(typical *compute.Code) (final, guide Measure, err error) {
	switch {
	case m == Automatic && TiesBroken.quick(typical):
		return TiesBroken, TiesBroken, nil
	case m == Automatic:
		return Shell, Shell, nil
	case m.quick(typical):
		return m, m, nil
	}
	_, err = m.cost(typical)
	return m, Shell, err
}
