package compute

import (
	"context"
	"encoding/binary"
	"math"
	"math/rand/v2"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// Estimate is a sampled value of [ErrorProbability.TiesFail], with its 95% interval.
type Estimate struct {
	Value, Low, High Real
	Trials           int
	Method           string
}

// HalfWidth is half the interval relative to the value: 0.05 for ±5%. It is +Inf while no error has been seen.
func (e Estimate) HalfWidth() float64 {
	switch {
	case e.High.IsZero():
		return 0
	case e.Value.IsZero():
		return math.Inf(1)
	}
	return (e.High.Div(e.Value).Float64() - e.Low.Div(e.Value).Float64()) / 2
}

// sampler draws trials whose mean, times scale, is the error probability.
type sampler struct {
	method string
	scale  Real
	cost   int // of a trial, in about nanoseconds
	// newTrial is called once for each worker. A trial gives its outcome, and a weight whose mean is known to be 1.
	newTrial func() func(random *rand.Rand) (outcome, weight float64)
}

const (
	minTrials     = 200
	maxRoundTasks = 64
	z95           = 1.959963984540054
)

// Simulate estimates the exact error probability of a code whose table is t. It samples the union bound where errors
// are rare, and simulates the channel where they are not. After each round of trials it passes the estimate so far
// to enough, and stops when that returns true. If ctx ends first, the last estimate comes with the error.
//
// The estimates depend on the seed alone, not on the number of cores.
func Simulate(ctx context.Context, c *Code, t *PairTable, ch *Channel, seed uint64, enough func(Estimate) bool) (Estimate, error) {
	if ch.noiseless() {
		return Estimate{Method: "no noise"}, nil
	}
	s, err := pickSampler(ctx, c, t, ch)
	if err != nil {
		return Estimate{}, err
	}
	return s.run(ctx, seed, enough)
}

// pickSampler compares the two bounds that the samplers scale: the closer one wastes fewer trials.
func pickSampler(ctx context.Context, c *Code, t *PairTable, ch *Channel) (sampler, error) {
	strong, union := newStrongNoise(t, ch), t.AHBBound(ch)
	if union.Float64() < 1 && union.Div(strong.chance).Float64() < 10 {
		if list, err := newWordList(c); err == nil {
			chances, err := sendingChances(ctx, c, list, t, ch)
			return unionSampler(list, chances, t, ch), err
		}
	}
	return plainSampler(ctx, c, strong, ch)
}

func (s sampler) run(ctx context.Context, seed uint64, enough func(Estimate) bool) (Estimate, error) {
	var total tally
	var estimate Estimate
	trials := make([]func(*rand.Rand) (float64, float64), work.Workers())
	trialsInTask := min(max(2_000_000/s.cost, 1), 256)
	quiet := work.WithProgress(ctx, func(float64) {}) // a round is no measure of the whole
	for tasks := 0; ; {
		round := make([]tally, min(max(tasks/8, 4), maxRoundTasks))
		err := work.Each(quiet, len(round), func(worker, task int) {
			if trials[worker] == nil {
				trials[worker] = s.newTrial()
			}
			var key [32]byte
			binary.LittleEndian.PutUint64(key[:], seed)
			binary.LittleEndian.PutUint64(key[8:], uint64(tasks+task))
			random := rand.New(rand.NewChaCha8(key))
			for range trialsInTask {
				outcome, weight := trials[worker](random)
				round[task].add(tally{1, outcome, outcome * outcome, weight, weight * weight})
			}
		})
		if err != nil {
			return estimate, err
		}
		for _, part := range round {
			total.add(part)
		}
		tasks += len(round)
		estimate = total.estimate(s)
		if enough(estimate) && estimate.Trials >= minTrials {
			return estimate, nil
		}
	}
}

type tally struct{ trials, sum, squares, weights, weightSquares float64 }

func (t *tally) add(more tally) {
	*t = tally{t.trials + more.trials, t.sum + more.sum, t.squares + more.squares,
		t.weights + more.weights, t.weightSquares + more.weightSquares}
}

// estimate uses the Agresti–Coull interval: z²/2 made-up trials at each of 0 and 1 keep it honest when all real
// ones agree. Weight that the trials should have met and did not is added to the upper end.
func (t tally) estimate(s sampler) Estimate {
	const padding = z95 * z95 / 2
	trials, mean := t.trials+2*padding, t.sum/t.trials
	centre := (t.sum + padding) / trials
	half := z95 * math.Sqrt(max((t.squares+padding)/trials-centre*centre, 0)/trials)
	weight := t.weights / t.trials
	unmet := max(1-weight-3*math.Sqrt(max(t.weightSquares/t.trials-weight*weight, 0)/t.trials), 0)
	scaled := func(x float64) Real { return s.scale.Mul(wide.From(x)) }
	return Estimate{
		Value:  scaled(mean),
		Low:    scaled(min(max(centre-half, 0), mean)),
		High:   scaled(max(min(centre+half+unmet, 1), mean)),
		Trials: int(t.trials),
		Method: s.method,
	}
}
