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

// estimate simulates the channel if the exact value is unavailable.
func (p *pass) estimate(s *Subject, exact Value) Result[compute.Estimate] {
	if p.Precision == 0 || exact.State != Unavailable || exact.Note == stoppedNote || s.Code == nil {
		return unavailable[compute.Estimate]("")
	}
	table, ch, precision := p.table(s), p.Channel, p.Precision
	return needAfter(p.jobs, table, jobKey{refining, "estimating the exact value", s, fmt.Sprint(channelKey(ch), " ", precision)},
		func(ctx context.Context, share func(compute.Estimate)) (compute.Estimate, error) {
			select {
			case <-ctx.Done():
				return compute.Estimate{}, ctx.Err()
			case <-time.After(settle):
			}
			estimate, _, err := Simulation{Seed: DefaultSeed, Precision: precision, Timeout: refineLimit}.Run(ctx, s, table.Value, ch, share)
			return estimate, err
		})
}

// DefaultSeed is the seed of the estimates in a snapshot.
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
