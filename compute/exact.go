package compute

import (
	"context"
	"fmt"
	"time"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/profile"
)

// ErrorProbability is the exact probability that maximum-likelihood decoding misses a uniformly chosen word.
type ErrorProbability struct {
	TiesFail   Real // the paper's decoder, which fails when several words are likeliest
	TiesBroken Real // a decoder that picks one of them; how it picks makes no difference
}

// Decoder gives a code's exact error probability on any channel. It is safe for concurrent use.
type Decoder struct{ method exactMethod }

type exactMethod interface {
	errorProbability(ctx context.Context, ch *Channel) (ErrorProbability, error)
}

// ExactPlan says how the exact error probability of a code would be found, and about how long that takes on two cores.
type ExactPlan struct {
	Method      string
	Setup, Each time.Duration // for [NewDecoder], and for each channel

	prepare func(ctx context.Context) (exactMethod, error)
}

// PlanExact picks the cheaper method for the exact error probability, or fails with [OutOfReach].
func PlanExact(c *Code) (ExactPlan, error) {
	const channels = 100 // a curve's worth, to weigh set-up against the cost of each channel
	columns := varyingColumns(c)
	profiles, byProfiles := planProfiles(c, columns)
	kinds, byKinds := planKinds(c)
	switch {
	case byProfiles && (!byKinds || profiles.Setup < max(channels*kinds.Each, 50*time.Millisecond)):
		return profiles, nil
	case byKinds:
		return kinds, nil
	case len(columns) <= profile.MaxLength:
		return ExactPlan{}, OutOfReach(fmt.Sprintf("%s words are more than the 2^%d that the exact value can take",
			c.Size(), maxProfiledBits))
	}
	return ExactPlan{}, OutOfReach(fmt.Sprintf("2^%d received words are too many: the exact value needs n ≤ %d, or only a few words",
		len(columns), profile.MaxLength))
}

// NewDecoder does the part of [PlanExact]'s plan that does not depend on the channel.
func NewDecoder(ctx context.Context, c *Code) (*Decoder, error) {
	plan, err := PlanExact(c)
	if err != nil {
		return nil, err
	}
	method, err := plan.prepare(ctx)
	if err != nil {
		return nil, err
	}
	return &Decoder{method}, nil
}

// ErrorProbability evaluates both tie rules at one channel.
func (d *Decoder) ErrorProbability(ctx context.Context, ch *Channel) (ErrorProbability, error) {
	if ch.noiseless() {
		return ErrorProbability{}, nil
	}
	return d.method.errorProbability(ctx, ch)
}

// varyingColumns lists the positions where the words do not all agree. The others tell the decoder nothing.
func varyingColumns(c *Code) []int {
	rows, first := c.basis, gf2.Zero(c.n)
	if c.list != nil {
		rows, first = c.list, c.list.Row(0)
	}
	varies := gf2.Zero(c.n)
	for i := range rows.Rows() {
		for k, limb := range rows.Row(i) {
			varies[k] |= limb ^ first[k]
		}
	}
	var columns []int
	for i := range c.n {
		if varies.Bit(i) {
			columns = append(columns, i)
		}
	}
	return columns
}
