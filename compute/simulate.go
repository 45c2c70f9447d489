package compute

import (
	"context"
	"math"
	"sync"
	"time"

	"bacx/compute/internal/work"
)

// Estimate is a sampled value of [ErrorProbability.TiesFail], with its 95% interval.
// All three numbers lie within what is proved of that value.
type Estimate struct {
	Value, Low, High Real
	Trials           int
	Method           string

	// OfLowerBound says that what was sampled is only a lower bound on the error, which may well be above High.
	OfLowerBound bool
	// Unseen says that no trial failed and nothing else pins the value, so that only the interval has a meaning.
	Unseen bool
}

// HalfWidth is half the interval relative to the value: 0.05 for ±5%. It is +Inf while no error has been seen.
func (e Estimate) HalfWidth() float64 {
	below, above := e.sides()
	return (below + above) / 2
}

// Margin is like [Estimate.HalfWidth], but is the longer side of an interval that may be lopsided.
func (e Estimate) Margin() float64 { return max(e.sides()) }

func (e Estimate) sides() (below, above float64) {
	switch {
	case e.High.IsZero():
		return 0, 0
	case e.Value.IsZero() || e.Unseen:
		return 1, math.Inf(1)
	}
	return 1 - e.Low.Div(e.Value).Float64(), e.High.Div(e.Value).Float64() - 1
}

// Simulate is one [Simulator.Run], with up to ten seconds for listing light codewords.
func Simulate(ctx context.Context, c *Code, t *PairTable, ch *Channel, seed uint64, enough func(Estimate) bool) (Estimate, error) {
	return NewSimulator(c, t, 10*time.Second).Run(ctx, ch, seed, enough)
}

// Simulator estimates a code's exact error probability on any channel. It is safe for concurrent use.
type Simulator struct {
	code    *Code
	table   *PairTable
	listing time.Duration

	mutex sync.Mutex
	light *Light        // the deepest so far
	spent time.Duration // on listings that ended by themselves
}

// NewSimulator makes the simulator of a code whose table is t. If the code is linear and large, the simulator may
// spend up to the given time on listing light codewords, which it keeps for later channels.
func NewSimulator(c *Code, t *PairTable, listing time.Duration) *Simulator {
	return &Simulator{code: c, table: t, listing: listing}
}

// Run samples the union bound where errors are rare, and simulates the channel where they are not. After each round
// of trials it passes the best estimate so far to enough, and stops when that returns true or more trials would not
// help. If ctx ends first, that estimate comes with the error.
//
// The estimates depend on the seed alone, not on the number of cores, as long as the time for listing suffices.
func (s *Simulator) Run(ctx context.Context, ch *Channel, seed uint64, enough func(Estimate) bool) (Estimate, error) {
	if ch.noiseless() {
		return Estimate{Method: "no noise"}, nil
	}
	ctx = work.WithProgress(ctx, func(float64) {}) // no step is a measure of the whole
	floor, err := s.table.Floor(ctx, ch)
	if err != nil {
		return Estimate{}, err
	}
	shell, _, err := s.table.ShellBound(ctx, ch)
	if err != nil {
		return Estimate{}, err
	}
	r := &refinement{proved: proved{lesser(floor, shell), shell, "the floor", "the shell bound", false}, seed: seed, enough: enough}
	err = s.refine(ctx, r, ch)
	return r.best, err
}

// refine picks among the samplers. Each scales a bound, and the closer bound wastes fewer trials.
func (s *Simulator) refine(ctx context.Context, r *refinement, ch *Channel) error {
	c, t := s.code, s.table
	strong, union := newStrongNoise(t, ch), t.AHBBound(ch)
	if union.Float64() < 1 && union.Div(strong.chance).Float64() < 10 {
		if list, err := newWordList(c); err == nil {
			chances, err := sendingChances(ctx, c, list, t, ch)
			if err != nil {
				return err
			}
			return r.draw(ctx, unionSampler(list, chances, t, ch), nil)
		}
	}
	plain, refusal := plainSampler(ctx, c, strong, ch)
	if c.basis != nil && c.Listable() != nil {
		toBeat := math.Inf(1)
		if refusal == nil {
			toBeat = plain.promise(r.high)
		}
		switch err := s.refineByLightWords(ctx, r, ch, toBeat); {
		case err != nil || r.done || refusal != nil && r.best.Trials > 0:
			return err
		case refusal != nil:
			return s.refineByAnyWords(ctx, r, ch)
		}
	}
	if refusal != nil {
		return refusal
	}
	return r.draw(ctx, plain, nil)
}

// refinement is an estimate that one sampler after another may improve.
type refinement struct {
	proved
	seed   uint64
	enough func(Estimate) bool

	best Estimate
	done bool // enough has said so
}

// draw runs a sampler until the estimate is good enough, or until spent, which may be nil, returns true for the
// sampler's own interval. What an earlier sampler found stands until this one does as well.
func (r *refinement) draw(ctx context.Context, s sampler, spent func(Estimate) bool) error {
	leads := r.best.Trials == 0
	return s.run(ctx, r.seed, func(sampled Estimate) bool {
		e := sampled
		e.High = e.High.Add(s.leftOut)
		e = r.hold(e)
		if leads = leads || e.Margin() <= r.best.Margin(); leads {
			r.best = e
		}
		// A few trials can mislead, but not when the interval is the proved one.
		trusted := r.best.Trials >= minTrials || r.best.Low == r.low && r.best.High == r.high
		r.done = r.enough(r.best) && trusted
		return r.done || spent != nil && sampled.Trials >= minTrials && spent(sampled)
	})
}

// proved is the bounds on the value, with their names.
type proved struct {
	low, high         Real
	lowName, highName string
	partial           bool // the trials see only a part of the error
}

// hold keeps an estimate within the bounds, and says in its method where they give an end of the interval.
func (p proved) hold(e Estimate) Estimate {
	unseen := e.Value.IsZero()
	e.OfLowerBound = p.partial
	if p.partial && e.High.Cmp(p.low) < 0 { // of two lower bounds the greater counts
		e.Value, e.Low, e.High, e.Method = p.low, p.low, p.low, p.lowName+", which "+e.Method+" did not reach"
		return e
	}
	if e.High.Cmp(p.low) < 0 || e.Low.Cmp(p.high) > 0 { // the trials are known to have missed
		e.Low, e.High = Real{}, p.high.Add(p.high)
	}
	switch raised, lowered := e.Low.Cmp(p.low) < 0, e.High.Cmp(p.high) > 0; {
	case raised && lowered:
		e.Method = p.lowName + " and " + p.highName + ", which " + e.Method + " did not narrow"
	case raised:
		e.Method += ", with " + p.lowName + " as the lower end"
	case lowered:
		e.Method += ", with " + p.highName + " as the upper end"
	}
	e.Low, e.High = greater(e.Low, p.low), lesser(e.High, p.high)
	e.Value = greater(e.Low, lesser(e.Value, e.High))
	e.Unseen = unseen && e.High.Cmp(e.Low.Add(e.Low)) > 0
	return e
}

func lesser(x, y Real) Real {
	if x.Cmp(y) <= 0 {
		return x
	}
	return y
}

func greater(x, y Real) Real {
	if x.Cmp(y) >= 0 {
		return x
	}
	return y
}
