package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"bacx/compute"
)

const (
	// settle keeps a held arrow key from starting a simulation at every channel that it passes.
	settle      = 120 * time.Millisecond
	refineLimit = 10 * time.Second
)

// Estimate samples the exact value where that is unavailable, until its 95% interval is within precision of it,
// relatively. Elsewhere, and for a precision of 0, the result holds no trials. For a linear code that has no pair
// table it samples the light words found so far, and the estimate is marked [compute.Estimate.OfLowerBound].
func (p *Pass) Estimate(s *Subject, ch *compute.Channel, precision float64) Result[compute.Estimate] {
	if precision == 0 || s.Code == nil {
		return unavailable[compute.Estimate](Inapplicable, "")
	}
	if exact := p.At(s, ch, ExactMeasure)[ExactMeasure]; exact.State != Unavailable || exact.Reason == Stopped {
		return unavailable[compute.Estimate](Inapplicable, "")
	}
	query := func(label, words string, run simulate) Query[compute.Estimate] {
		return Query[compute.Estimate]{
			Label: label, Of: []*Subject{s}, Key: fmt.Sprint(channelKey(ch), " ", precision, " ", words), Background: true,
			Run: func(ctx context.Context, share func(compute.Estimate)) (compute.Estimate, error) {
				select {
				case <-ctx.Done():
					return compute.Estimate{}, ctx.Err()
				case <-time.After(settle):
				}
				estimate, _, err := Simulation{Seed: DefaultSeed, Precision: precision, Timeout: refineLimit}.refine(ctx, run, ch, share)
				return estimate, err
			}}
	}
	if light := p.Light(s); light.Value != nil {
		words := light.Value.Words
		estimate := Need(p, query("estimating a lower bound", fmt.Sprint(words.Rows(), " ", light.Value.Greatest), light.Value.Simulate))
		if estimate.Known() && light.State == Pending {
			estimate.State = Pending
		}
		return estimate
	} else if light.Reason != Inapplicable {
		return waitingOn[compute.Estimate](light)
	}
	table := p.Table(s)
	simulator := needAfter(p, table, about(s, "preparing to simulate", "", func(context.Context) (*compute.Simulator, error) {
		return compute.NewSimulator(s.Code, table.Value, DefaultLightTime), nil
	}))
	return needAfter(p, simulator, query("estimating the exact value", "", simulator.Value.Run))
}

// DefaultSeed is the seed of the estimates of a [Pass].
const DefaultSeed = 1

// Simulation says how to estimate the exact error probability.
type Simulation struct {
	Seed      uint64
	Precision float64 // the [compute.Estimate.Margin] at which to stop
	Timeout   time.Duration
	Listing   time.Duration // the part of Timeout that listing light words may take; 0 means [DefaultLightTime]
}

// Run passes each estimate to share and returns the last, with whether it is as precise as was asked.
func (sim Simulation) Run(ctx context.Context, s *Subject, table *compute.PairTable, ch *compute.Channel,
	share func(compute.Estimate)) (estimate compute.Estimate, precise bool, err error) {
	if s.Code == nil {
		return estimate, false, errors.New(noWords)
	}
	return sim.refine(ctx, compute.NewSimulator(s.Code, table, cmp.Or(sim.Listing, DefaultLightTime)).Run, ch, share)
}

// RunLight is [Simulation.Run] for a code that has light words and no table. It estimates only a lower bound.
func (sim Simulation) RunLight(ctx context.Context, light *compute.Light, ch *compute.Channel,
	share func(compute.Estimate)) (estimate compute.Estimate, precise bool, err error) {
	return sim.refine(ctx, light.Simulate, ch, share)
}

type simulate func(ctx context.Context, ch *compute.Channel, seed uint64, enough func(compute.Estimate) bool) (compute.Estimate, error)

func (sim Simulation) refine(ctx context.Context, run simulate, ch *compute.Channel,
	share func(compute.Estimate)) (estimate compute.Estimate, precise bool, err error) {
	limited, cancel := context.WithTimeout(ctx, sim.Timeout)
	defer cancel()
	estimate, err = run(limited, ch, sim.Seed, func(e compute.Estimate) bool {
		share(e)
		return e.Margin() <= sim.Precision
	})
	switch {
	case !errors.Is(err, context.DeadlineExceeded) || ctx.Err() != nil:
		return estimate, err == nil && estimate.Margin() <= sim.Precision, err
	case estimate.Trials == 0:
		return estimate, false, fmt.Errorf("no round of trials ended within %v", sim.Timeout)
	}
	return estimate, false, nil
}
