package model

import (
	"crypto/sha256"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"bacx/compute"
)

// grid is a list of channels, row by row.
type grid struct {
	key, place    string // place ends a label: "along the curve"
	columns, rows int
	// channels does any slow part of making the list. Its result fails for a channel outside the domain.
	channels func() func(i int) (*compute.Channel, error)
}

func listed(key, place string, list ...*compute.Channel) grid {
	return grid{key, place, len(list), 1, func() func(int) (*compute.Channel, error) {
		return func(i int) (*compute.Channel, error) { return list[i], nil }
	}}
}

// Sweep is any list of channels.
type Sweep struct{ grid grid }

// NewSweep makes a sweep. That takes time for a long list, so do it outside a [Question].
func NewSweep(channels []*compute.Channel) Sweep {
	digest := sha256.New()
	for _, ch := range channels {
		_, _ = fmt.Fprintln(digest, channelKey(ch))
	}
	return Sweep{listed(string(digest.Sum(nil)), " along the sweep", slices.Clone(channels)...)}
}

func alongAxis(a Axis, through *compute.Channel) grid {
	_, fixed := split(through, a.AlongP)
	return grid{fmt.Sprint(a.key(), " ", fixed), " along the curve", a.Samples, 1, func() func(int) (*compute.Channel, error) {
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
	return grid{plane.P.key() + plane.Q.key(), " on the map", plane.Q.Samples, plane.P.Samples,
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
