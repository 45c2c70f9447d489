package compute

import (
	"context"
	"encoding/binary"
	"math"
	"math/rand/v2"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// trial gives an outcome from 0 to 1, and a weight whose mean is known to be 1.
type trial func(random *rand.Rand) (outcome, weight float64)

// sampler draws trials. The mean of their weighted outcomes, times scale, is the error probability,
// or falls short of it by leftOut at most.
type sampler struct {
	method         string
	scale, leftOut Real
	cost           int          // of a trial, in about nanoseconds
	newTrial       func() trial // called once for each worker
}

const (
	minTrials     = 200
	maxRoundTasks = 64
	z95           = 1.959963984540054
)

// promise is about the margin that the sampler reaches in ten seconds on two cores, if the error is near guess.
func (s sampler) promise(guess Real) float64 {
	const nanoseconds = 2e10
	return s.leftOut.Div(guess).Float64() + z95*math.Sqrt(float64(s.cost)*s.scale.Div(guess).Float64()/nanoseconds)
}

// run passes the estimate after each round of trials to stop, until that returns true.
func (s sampler) run(ctx context.Context, seed uint64, stop func(Estimate) bool) error {
	var total tally
	trials := make([]trial, work.Workers())
	trialsInTask := min(max(2_000_000/s.cost, 1), 256)
	for tasks := 0; ; {
		round := make([]tally, min(max(tasks/8, 4), maxRoundTasks))
		err := work.Each(ctx, len(round), func(worker, task int) {
			if trials[worker] == nil {
				trials[worker] = s.newTrial()
			}
			var key [32]byte
			binary.LittleEndian.PutUint64(key[:], seed)
			binary.LittleEndian.PutUint64(key[8:], uint64(tasks+task))
			random := rand.New(rand.NewChaCha8(key))
			for range trialsInTask {
				outcome, weight := trials[worker](random)
				round[task].add(tally{1, momentsOf(weight * outcome), momentsOf(weight * (1 - outcome))})
			}
		})
		if err != nil {
			return err
		}
		for _, part := range round {
			total.add(part)
		}
		if tasks += len(round); stop(total.estimate(s)) {
			return nil
		}
	}
}

type moments struct{ sum, squares float64 }

func momentsOf(x float64) moments { return moments{x, x * x} }

func (m moments) plus(more moments) moments {
	return moments{m.sum + more.sum, m.squares + more.squares}
}

// atLeast is the lower end of the Agresti–Coull interval for the mean: z²/2 made-up trials at each of 0 and 1 keep
// it honest when all real ones agree.
func (m moments) atLeast(trials float64) float64 {
	const padding = z95 * z95 / 2
	trials += 2 * padding
	centre := (m.sum + padding) / trials
	return max(centre-z95*math.Sqrt(max((m.squares+padding)/trials-centre*centre, 0)/trials), 0)
}

// tally splits the trials' weight into the part that their outcomes count, and the rest.
type tally struct {
	trials        float64
	counted, rest moments
}

func (t *tally) add(more tally) {
	*t = tally{t.trials + more.trials, t.counted.plus(more.counted), t.rest.plus(more.rest)}
}

// estimate takes both ends of the interval from lower limits: one on the counted part, and one on the rest, as the
// two add up to 1. A rare trial of great weight that has not been met can only make a lower limit safer, so the
// interval holds however lopsided the weights are.
func (t tally) estimate(s sampler) Estimate {
	mean := 0.0
	if t.counted.sum > 0 {
		mean = t.counted.sum / (t.counted.sum + t.rest.sum)
	}
	scaled := func(x float64) Real { return s.scale.Mul(wide.From(x)) }
	return Estimate{
		Value:  scaled(mean),
		Low:    scaled(min(t.counted.atLeast(t.trials), mean)),
		High:   scaled(max(1-t.rest.atLeast(t.trials), mean)),
		Trials: int(t.trials),
		Method: s.method,
	}
}
