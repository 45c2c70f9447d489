package compute

import (
	"cmp"
	"context"
	"errors"
	"math"
	"sort"
	"time"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// Simulate estimates the chance that a rival ties or beats the sent word from which it differs by one of the light
// words. That is a lower bound on the error probability, and close to it where errors are rare, so the estimate is
// marked [Estimate.OfLowerBound]. It is raised to the [Limit] where that is higher and quick to find.
// The rest is as for [Simulator.Run].
func (l *Light) Simulate(ctx context.Context, ch *Channel, seed uint64, enough func(Estimate) bool) (Estimate, error) {
	if ch.noiseless() {
		return Estimate{Method: "no noise"}, nil
	}
	ctx = work.WithProgress(ctx, func(float64) {})
	s := lightSampler(l.code, rivalClasses(l.Words, l.Cells, l.UpTo, ch).withoutSlight(), ch)
	r := &refinement{proved: proved{high: wide.One, lowName: "the limit", highName: "1", partial: true}, seed: seed, enough: enough}
	if space := (Space{Length: l.code.n, Size: l.code.Size()}); LimitCost(space) < 2*time.Second {
		var err error
		if r.low, err = Limit(ctx, space, ch); err != nil {
			return Estimate{}, err
		}
	}
	err := r.draw(ctx, s, nil)
	return r.best, err
}

// refineByLightWords samples the light rivals, and lets the AHB bound of the heavier cells stand for the others. It
// takes in more weights whenever that part becomes the greater doubt, while they promise a margin under toBeat.
func (s *Simulator) refineByLightWords(ctx context.Context, r *refinement, ch *Channel, toBeat float64) error {
	const quick = 0.01 // a sampler that promises this reaches the usual precision in under a second
	cuts, best := lightCuts(s.table, ch), math.Inf(1)
	for _, cut := range cuts {
		best = min(best, cut.promise(r.high))
	}
	if toBeat < max(best, quick) {
		return nil
	}
	for next := 0; next < len(cuts) && !r.done; {
		wanted := next
		for wanted+1 < len(cuts) && cuts[wanted].leftOut.Div(r.high).Float64() > 0.1 {
			wanted++
		}
		light, err := s.listUpTo(ctx, cuts[wanted].weight)
		if err != nil {
			return err
		}
		reached := sort.Search(wanted+1, func(i int) bool { return cuts[i].weight > light.Listed }) - 1
		if reached < 0 || reached < wanted && cuts[reached].promise(r.high) > toBeat {
			return nil
		}
		cut, patience := cuts[reached], 2.0
		if next = wanted + 1; reached < wanted || next == len(cuts) {
			next, patience = len(cuts), 20
		}
		sampler := lightSampler(s.code, rivalClasses(light.Words, s.table.cells, s.code.n, ch).upTo(cut.weight), ch)
		sampler.leftOut = cut.leftOut
		err = r.draw(ctx, sampler, func(e Estimate) bool {
			// Half the sampler's own interval has fallen below leftOut/patience.
			return e.High.Cmp(e.Low.Add(cut.leftOut.Mul(wide.From(2/patience)))) < 0
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// refineByAnyWords is the last resort, for a code that cannot be decoded and has no weight listed whole.
// The words that were found may raise the lower end above the floor.
func (s *Simulator) refineByAnyWords(ctx context.Context, r *refinement, ch *Channel) error {
	light, err := s.listUpTo(ctx, s.table.MinDistance())
	if err != nil {
		return err
	}
	sampler := lightSampler(s.code, rivalClasses(light.Words, s.table.cells, s.code.n, ch), ch)
	sampler.leftOut = s.table.AHBBound(ch)
	return r.draw(ctx, sampler, func(e Estimate) bool { return e.Margin() < 0.05 || e.High.Cmp(r.low) < 0 })
}

// lightCut is a weight up to which the codewords could be listed, with an outline of the sampler that they make.
type lightCut struct {
	weight int
	sampler
}

func lightCuts(t *PairTable, ch *Channel) (cuts []lightCut) {
	words, union, pairwise := make([]Real, t.n+1), make([]Real, t.n+1), t.Pairwise(ch)
	for i, c := range t.cells {
		w, each := c.D10+c.D01, t.terms().cells[i]
		words[w], union[w] = words[w].Add(each), union[w].Add(each.Mul(pairwise[i]))
	}
	var listed, light Real
	for w := range words {
		if listed, light = listed.Add(words[w]), light.Add(union[w]); listed.Float64() > maxLightWords {
			break
		}
		if !words[w].IsZero() && !light.IsZero() {
			cut := lightCut{w, sampler{scale: light, cost: 20*t.n + int(listed.Float64())*len(gf2.Zero(t.n))}}
			for _, heavier := range union[w+1:] {
				cut.leftOut = cut.leftOut.Add(heavier)
			}
			cuts = append(cuts, cut)
		}
	}
	return cuts
}

// listUpTo gives the light words up to a weight, or as far as the time for listing allows.
// It leaves half of the time that ctx has for sampling.
func (s *Simulator) listUpTo(ctx context.Context, weight int) (*Light, error) {
	s.mutex.Lock()
	known, allowed := s.light, s.listing-s.spent
	s.mutex.Unlock()
	if known != nil && (known.Listed >= weight || allowed <= 0) {
		return known, nil
	}
	if deadline, limited := ctx.Deadline(); limited {
		allowed = min(allowed, time.Until(deadline)/2)
	}
	listing, cancel := context.WithTimeout(ctx, allowed)
	defer cancel()
	start := time.Now()
	found, err := FindLight(listing, s.code, func(l *Light) {
		if l.Listed >= weight {
			cancel()
		}
	})
	if ctx.Err() != nil || err != nil && !errors.Is(err, context.Canceled) {
		return nil, cmp.Or(ctx.Err(), err)
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.spent += time.Since(start); found.Listed < weight {
		s.spent = s.listing // another try would end at the same place
	}
	if s.light == nil || found.Listed > s.light.Listed {
		s.light = found
	}
	return s.light, nil
}
