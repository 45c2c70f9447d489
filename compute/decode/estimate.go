package decode

import (
	"context"
	"math/rand/v2"

	"bacx/compute"
	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// A stratum is the trials of one sent word. Noise too weak to make it fail is not simulated.
type stratum struct {
	flips        int       // the fewest that a trial has
	weak, strong wide.Real // the chances of fewer flips, and of that many or more
	trials       int
}

// weight is the chance that one trial stands for.
func (s stratum) weight() wide.Real { return scale(s.strong, 1/float64(s.trials)) }

// maxTrials is a variable so that tests can be brief.
var maxTrials = 1_000_000

// trials is how many received words can be decoded in a few seconds.
func (p *problem) trials() int {
	cost := p.m*len(p.words.Row(0))*either(p.Rule == Posterior, 20, 3) + 15*p.n
	return min(2_000_000_000/cost, maxTrials)
}

// strata gives half the trials to all words alike, and half by what they can add to the totals.
func (p *problem) strata(ctx context.Context) ([]stratum, error) {
	strata, judges := make([]stratum, p.m), make([]*judge, work.Workers())
	err := work.Each(ctx, p.m, func(worker, x int) {
		if judges[worker] == nil {
			judges[worker] = p.newJudge()
		}
		flips := judges[worker].safeFlips(x) + 1
		strong := p.flipTails(p.words.Row(x), flips)[0][flips]
		strata[x] = stratum{flips: flips, strong: strong, weak: wide.From(max(1-strong.Float64(), 0))}
	})
	var sum wide.Real
	for x, s := range strata {
		sum = sum.Add(s.strong.Mul(p.share[x]))
	}
	for x, s := range strata {
		part := 1 / float64(p.m)
		if !sum.IsZero() {
			part += s.strong.Mul(p.share[x]).Div(sum).Float64()
		}
		strata[x].trials = max(int(part*float64(p.trials())/2), 2)
	}
	return strata, err
}

// send sets y to x as received, given at least as many flips as tails goes up to.
func (p *problem) send(random *rand.Rand, y, x compute.Word, tails [][]wide.Real) {
	copy(y, x)
	needed := len(tails[0]) - 1
	for i := range p.n {
		chance := p.chance[i][bit(x, i)][bit(x, i)^1]
		if needed > 0 {
			chance = chance.Mul(tails[i+1][needed-1]).Div(tails[i][needed])
		}
		if random.Float64() < chance.Float64() {
			y.Flip(i)
			needed = max(needed-1, 0)
		}
	}
}

func newRandom(seed uint64, stream int) *rand.Rand {
	mixer := rand.NewPCG(seed, uint64(stream))
	return rand.New(rand.NewPCG(mixer.Uint64(), mixer.Uint64()))
}

// trialRun counts the outcomes for one sent word. Tied words get parts of a count.
type trialRun struct {
	*judge
	calls    []float64
	rejected float64
}

func (p *problem) estimate(ctx context.Context, seed uint64, watch watcher) (*Report, error) {
	strata, err := p.strata(work.Stage(ctx, 0, 0.1))
	if err != nil {
		return nil, err
	}
	s := &survey{problem: p, strata: strata, watch: watch, drawn: make([]weighted, p.m), sources: make([]shortlist[wide.Real], p.m)}
	s.Words = make([]Word, p.m)
	err = inOrder(work.Stage(ctx, 0.1, 1), p.m, func() *trialRun {
		return &trialRun{judge: p.newJudge(), calls: make([]float64, p.m)}
	}, func(r *trialRun, x int) {
		clear(r.calls)
		r.rejected = 0
		random, y, tails := newRandom(seed, x), gf2.Zero(p.n), p.flipTails(p.words.Row(x), strata[x].flips)
		for trial := 0; trial < strata[x].trials && !strata[x].strong.IsZero() && ctx.Err() == nil; trial++ {
			p.send(random, y, p.words.Row(x), tails)
			calls := r.decide(y, x)
			for _, called := range calls {
				r.calls[called] += 1 / float64(len(calls))
			}
			if len(calls) == 0 {
				r.rejected++
			}
		}
	}, s.enter)
	if err != nil {
		return nil, err
	}
	return s.finish(), nil
}

// survey adds trials up to a report.
type survey struct {
	*problem
	Report
	strata  []stratum
	watch   watcher
	totals  sampledOutcomes
	drawn   []weighted
	sources []shortlist[wide.Real]
}

func (s *survey) enter(r *trialRun, sent int) {
	stratum, share := s.strata[sent], s.share[sent]
	weight, wrong := stratum.weight(), 0.0
	var likeliest shortlist[wide.Real]
	for x, count := range r.calls {
		if x != sent && count > 0 {
			wrong += count
			likeliest.offer(x, scale(weight, count))
			s.sources[x].offer(sent, scale(weight.Mul(share), count))
			s.drawn[x].add(count, weight.Mul(share))
		}
	}
	var own sampledOutcomes
	own.add(stratum.weak, r.calls[sent], wrong, r.rejected, weight)
	s.totals.add(stratum.weak.Mul(share), r.calls[sent], wrong, r.rejected, weight.Mul(share))
	s.Words[sent].Outcomes = own.outcomes()
	for _, e := range likeliest.entries {
		s.Words[sent].MistakenFor = append(s.Words[sent].MistakenFor, Confusion{e.index, counted(e.value, weight)})
	}
	s.Trials += stratum.trials
	if s.watch != nil {
		s.watch(sent, func(x int) wide.Real {
			return scale(weight, r.calls[x]).Add(either(x == sent, stratum.weak, wide.Real{}))
		})
	}
}

func (s *survey) finish() *Report {
	for x, w := range s.Words {
		if s.Rule == Within || !s.share[x].IsZero() { // the other decoders never call a blank
			s.drawn[x].heaviest = s.totals.wrong.heaviest
		}
		s.Words[x] = newWord(s.share[x], w.Correct, w.Wrong, w.Rejected, s.drawn[x].chance())
		s.Words[x].MistakenFor = w.MistakenFor
		for _, e := range s.sources[x].entries {
			weight := s.strata[e.index].weight().Mul(s.share[e.index])
			s.Words[x].MistakenFrom = append(s.Words[x].MistakenFrom, Confusion{e.index, counted(e.value, weight)})
		}
	}
	r := s.Report
	r.Outcomes, r.Method, r.HasConfusions = s.totals.outcomes(), bySampling, true
	if s.Rule == Likeliest { // a word that is sent has a positive score, so only blanks can be rejected
		r.Rejected = Chance{}
		for x := range r.Words {
			r.Words[x].Rejected = either(s.share[x].IsZero(), r.Words[x].Rejected, Chance{})
		}
	}
	return &r
}
