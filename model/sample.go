package model

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"sync"
	"time"

	"bacx/compute"
)

// grid is a list of channels, row by row.
type grid struct {
	kind          *jobKind
	key, place    string // place ends a label: "along the curve"
	columns, rows int
	// channels does any slow part of making the list. Its result fails for a channel outside the domain.
	channels func() func(i int) (*compute.Channel, error)
}

func channelKey(ch *compute.Channel) string { return fmt.Sprint(ch.P(), ch.Q()) }

func atChannel(ch *compute.Channel) grid {
	g := atChannels([]*compute.Channel{ch})
	g.kind, g.place = perChannel, ""
	return g
}

// atChannels takes evenly spaced channels, which their ends and number identify.
func atChannels(list []*compute.Channel) grid {
	key := fmt.Sprint(len(list), " ", channelKey(list[0]), " ", channelKey(list[min(1, len(list)-1)]), " ", channelKey(list[len(list)-1]))
	return grid{perRange, key, " along the sweep", len(list), 1, func() func(int) (*compute.Channel, error) {
		return func(i int) (*compute.Channel, error) { return list[i], nil }
	}}
}

func alongAxis(a Axis, through *compute.Channel) grid {
	_, fixed := split(through, a.AlongP)
	return grid{perRange, fmt.Sprint(a.key(), " ", fixed), " along the curve", a.Samples, 1, func() func(int) (*compute.Channel, error) {
		return func(i int) (*compute.Channel, error) { return a.Channel(through, i) }
	}}
}

func onPlane(plane Plane) grid {
	list := func(a Axis) []*big.Rat {
		samples := make([]*big.Rat, a.Samples)
		for i := range samples {
			samples[i] = a.At(i)
		}
		return samples
	}
	return grid{perRange, plane.P.key() + plane.Q.key(), " on the map", plane.Q.Samples, plane.P.Samples,
		func() func(int) (*compute.Channel, error) {
			ps, qs := list(plane.P), list(plane.Q)
			return func(i int) (*compute.Channel, error) { return compute.NewChannel(ps[i/len(qs)], qs[i%len(qs)]) }
		}}
}

// coarseToFine orders the grid so that every 2^k-th row and column is done before any finer one.
func (g grid) coarseToFine() []int {
	order := make([]int, g.columns*g.rows)
	for i := range order {
		order[i] = i
	}
	coarseness := func(i int) int { return bits.TrailingZeros(uint(i/g.columns | i%g.columns)) }
	slices.SortStableFunc(order, func(a, b int) int { return coarseness(b) - coarseness(a) })
	return order
}

// sample gives the wanted quantities on a grid.
func (p *pass) sample(s *Subject, g grid, wanted Set) Samples {
	var samples Samples
	for _, st := range stages {
		if wanted&st.gives == 0 {
			continue
		}
		with := p.tools(s, st, g.columns*g.rows)
		columns := waitingOn[[][]Value](with)
		if with.Known() {
			columns = need(p.jobs, jobKey{g.kind, st.label + g.place, s, g.key},
				func(ctx context.Context, share func([][]Value)) ([][]Value, error) {
					return st.fill(ctx, with.Value, g, share)
				})
		}
		for i, q := range st.gives.List() {
			samples[q] = waitingOn[[]Value](columns)
			if columns.Value != nil {
				samples[q].Value = columns.Value[i]
			}
		}
	}
	return samples
}

// fill evaluates the stage on every channel of a grid. The result has a list for each quantity of the stage.
func (st *stage) fill(ctx context.Context, with tools, g grid, share func([][]Value)) ([][]Value, error) {
	order, channel := g.coarseToFine(), g.channels()
	columns := make([][]Value, len(st.gives.List()))
	for i := range columns {
		columns[i] = make([]Value, len(order))
	}
	each := ctx
	if len(order) > 1 { // the progress of one channel is no measure of the whole
		each = compute.WithProgress(ctx, func(float64) {})
	}
	var mu sync.Mutex
	var failure error
	nextShare := time.Now().Add(grace / 2)
	err := compute.Each(ctx, len(order), func(task int) {
		values := slices.Repeat([]Value{unavailable[compute.Real]("p + q is not below 1")}, len(columns))
		var err error
		if ch, outside := channel(order[task]); outside == nil {
			values, err = st.evaluate(each, with, ch)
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
			part := make([][]Value, len(columns))
			for i := range part {
				part[i] = slices.Clone(columns[i])
			}
			share(part)
			nextShare = now.Add(refresh / 2)
		}
	})
	if err != nil {
		return nil, err
	}
	return columns, failure
}
