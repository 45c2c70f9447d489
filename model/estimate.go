package model

import (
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

// Estimate samples the exact value where that is unavailable, until the relative half-width of its 95% interval is
// at most precision. Elsewhere, and for a precision of 0, the result holds no trials.
func (p *Pass) Estimate(s *Subject, ch *compute.Channel, precision float64) Result[compute.Estimate] {
	if precision == 0 || s.Code == nil {
		return unavailable[compute.Estimate](Inapplicable, "")
	}
	if exact := p.At(s, ch, ExactMeasure)[ExactMeasure]; exact.State != Unavailable || exact.Reason == Stopped {
		return unavailable[compute.Estimate](Inapplicable, "")
	}
	table := p.Table(s)
	return needAfter(p, table, Query[compute.Estimate]{
		Label: "estimating the exact value", Of: []*Subject{s}, Key: fmt.Sprint(channelKey(ch), " ", precision), Background: true,
		Run: func(ctx context.Context, share func(compute.Estimate)) (compute.Estimate, error) {
			select {
			case <-ctx.Done():
				return compute.Estimate{}, ctx.Err()
			case <-time.After(settle):
			}
			estimate, _, err := Simulation{Seed: DefaultSeed, Precision: precision, Timeout: refineLimit}.Run(ctx, s, table.Value, ch, share)
			return estimate, err
		}})
}

// DefaultSeed is the seed of the estimates of a [Pass].
const DefaultSeed = 1

// Simulation says how to estimate the exact error probability.
type Simulation struct {
	Seed      uint64
	Precision float64 // the relative half-width of the 95% interval at which to stop
	Timeout   time.Duration
}

// Run passes each estimate to share and returns the last, with whether it is as precise as was asked.
func (sim Simulation) Run(ctx context.Context, s *Subject, table *compute.PairTable, ch *compute.Channel,
	share func(compute.Estimate)) (estimate compute.Estimate, precise bool, err error) {
	if s.Code == nil {
		return estimate, false, errors.New(noWords)
	}
	limited, cancel := context.WithTimeout(ctx, sim.Timeout)
	defer cancel()
	estimate, err = compute.Simulate(limited, s.Code, table, ch, sim.Seed, func(e compute.Estimate) bool {
		share(e)
		return e.HalfWidth() <= sim.Precision
	})
	switch {
	case !errors.Is(err, context.DeadlineExceeded) || ctx.Err() != nil:
		return estimate, err == nil, err
	case estimate.Trials == 0:
		return estimate, false, fmt.Errorf("no round of trials ended within %v", sim.Timeout)
	}
	return estimate, false, nil
}
