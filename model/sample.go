package model

import (
	"context"
	"slices"
	"sync"
	"time"

	"bacx/compute"
	"bacx/model/internal/schedule"
)

// Series is some measures at a list of channels. They fill in from coarse to fine.
type Series map[*Measure]Result[[]Value]

// At is a measure at channel i of the list.
func (s Series) At(m *Measure, i int) Value { return sampleAt(s[m], i) }

func sampleAt(all Result[[]Value], i int) Value {
	if all.Value == nil || all.Value[i].State == Pending {
		return waitingOn[compute.Real](all)
	}
	return all.Value[i]
}

// Values is every measure of the series at channel i of the list.
func (s Series) Values(i int) Values {
	values := make(Values, len(s))
	for m, all := range s {
		values[m] = sampleAt(all, i)
	}
	return values
}

// At gives measures at one channel.
func (p *Pass) At(s *Subject, ch *compute.Channel, measures ...*Measure) Values {
	return p.sample(s, listed(channelKey(ch), "", ch), measures).Values(0)
}

// Across gives measures at each channel of a sweep.
func (p *Pass) Across(s *Subject, sweep Sweep, measures ...*Measure) Series {
	return p.sample(s, sweep.grid, measures)
}

// Along gives measures at each sample of an axis through a channel.
func (p *Pass) Along(s *Subject, axis Axis, through *compute.Channel, measures ...*Measure) Series {
	return p.sample(s, alongAxis(axis, through), measures)
}

// Over gives measures on a plane, row by row from the least p.
func (p *Pass) Over(s *Subject, plane Plane, measures ...*Measure) Series {
	return p.sample(s, onPlane(plane), measures)
}

func (p *Pass) sample(s *Subject, g grid, wanted []*Measure) Series {
	series := make(Series, len(wanted))
	for _, m := range wanted {
		evaluate := p.evaluator(s, m.method, g.columns*g.rows)
		columns := waitingOn[[][]Value](evaluate)
		if evaluate.Known() {
			columns = Need(p, Query[[][]Value]{Label: m.method.label + g.place, Of: []*Subject{s}, Key: g.key, Background: m.method.background,
				Run: func(ctx context.Context, share func([][]Value)) ([][]Value, error) {
					return fill(ctx, evaluate.Value, m.method.width(), g, share)
				}})
		}
		all := waitingOn[[]Value](columns)
		if columns.Value != nil {
			all.Value = columns.Value[m.place]
		}
		series[m] = all
	}
	return series
}

// width is the number of values that the method gives.
func (how *method) width() int {
	width := 0
	for _, m := range measures {
		if m.method == how {
			width++
		}
	}
	return width
}

// fill evaluates a method on every channel of a grid. The result has a list for each of the method's values.
func fill(ctx context.Context, evaluate evaluator, width int, g grid, share func([][]Value)) ([][]Value, error) {
	order, columns := g.coarseToFine(), make([][]Value, width)
	if len(order) == 0 {
		return columns, nil
	}
	for i := range columns {
		columns[i] = make([]Value, len(order))
	}
	channel, each := g.channels(), ctx
	if len(order) > 1 { // the progress of one channel is no measure of the whole
		each = compute.WithProgress(ctx, func(float64) {})
	}
	var mu sync.Mutex
	var failure error
	nextShare := time.Now().Add(schedule.Grace / 2)
	err := compute.Each(ctx, len(order), func(task int) {
		values := slices.Repeat([]Value{unavailable[compute.Real](Inapplicable, "p + q is not below 1")}, width)
		var err error
		if ch, outside := channel(order[task]); outside == nil {
			values, err = evaluate(each, ch)
		}
		mu.Lock()
		defer mu.Unlock()
		if err != nil {
			failure = err
			return
		}
		for i, v := range values {
			columns[i][order[task]] = v
		}
		if now := time.Now(); now.After(nextShare) {
			part := make([][]Value, width)
			for i := range part {
				part[i] = slices.Clone(columns[i])
			}
			share(part)
			nextShare = now.Add(schedule.Refresh / 2)
		}
	})
	if err != nil {
		return nil, err
	}
	return columns, failure
}
