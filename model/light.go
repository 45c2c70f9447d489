package model

import (
	"cmp"
	"context"
	"errors"
	"time"

	"bacx/compute"
)

// DefaultLightTime is how long light words are sought where nobody says.
const DefaultLightTime = 10 * time.Second

// Light is what the light words prove of a linear code whose pair table is out of reach. The search deepens for at most
// [Pass.LightTime]. While it is pending, and after it is stopped, Value is nil or the best result so far, which is as
// true as the last. For a code that has a table, or is not linear, it is Inapplicable.
func (p *Pass) Light(s *Subject) Result[*compute.Light] {
	table, within := p.Table(s), cmp.Or(p.LightTime, DefaultLightTime)
	if table.State == Pending {
		return waitingOn[*compute.Light](table)
	}
	if table.Reason != OutOfReach || s.Code.Dimension() == 0 {
		return unavailable[*compute.Light](Inapplicable, "")
	}
	return Need(p, Query[*compute.Light]{
		Label: "listing light words", Of: []*Subject{s}, Key: within.String(),
		Run: func(ctx context.Context, share func(*compute.Light)) (*compute.Light, error) {
			ctx, cancel := context.WithTimeout(ctx, within)
			defer cancel()
			return compute.FindLight(ctx, s.Code, share)
		}})
}

// closestPairTime bounds the search for a closest pair, which in a long list may have to visit most pairs again.
const closestPairTime = 10 * time.Second

// ClosestPair is two words at the minimum distance of a code that has a table.
func (p *Pass) ClosestPair(s *Subject) Result[compute.WordPair] {
	if s.Code == nil {
		return unavailable[compute.WordPair](Inapplicable, noWords)
	}
	table := p.Table(s)
	return needAfter(p, table, about(s, "finding a closest pair", "", func(ctx context.Context) (compute.WordPair, error) {
		ctx, cancel := context.WithTimeout(ctx, closestPairTime)
		defer cancel()
		pair, err := compute.ClosestPair(ctx, s.Code, table.Value)
		if errors.Is(err, context.DeadlineExceeded) {
			err = compute.OutOfReach("none was found in " + FormatDuration(closestPairTime))
		}
		return pair, err
	}))
}
