package decode

import (
	"context"
	"errors"

	"bacx/compute"
	"bacx/compute/internal/wide"
)

// Chance is a probability with its 95% interval. Where it is exact, the three are equal.
type Chance struct{ Value, Low, High compute.Real }

func exact[T number](x T) Chance { return Chance{widen(x), widen(x), widen(x)} }

func (c Chance) plus(d Chance) Chance {
	return Chance{c.Value.Add(d.Value), c.Low.Add(d.Low), c.High.Add(d.High)}
}

func (c Chance) times(x wide.Real) Chance { return Chance{c.Value.Mul(x), c.Low.Mul(x), c.High.Mul(x)} }

// Outcomes are the chances that a sent word is called rightly, called as another word, and not called. Their sum is 1.
type Outcomes struct{ Correct, Wrong, Rejected Chance }

// Report is what becomes of the words of a [Setting].
type Report struct {
	Outcomes        // the means over the words, by their shares
	Words    []Word // in the code's order
	Method   string
	Trials   int // behind an estimate; 0 where the report is exact
	// HasConfusions is false if there were too many pairs to fill MistakenFor and MistakenFrom.
	HasConfusions bool
}

// Word is what becomes of one word. A blank has the outcomes that it would have if it were sent.
type Word struct {
	Outcomes
	Share      compute.Real // of all that is sent
	Calls      Chance       // the part of all that is sent which is called as this word
	FalseCalls Chance       // the part of Calls that came from other words; it means nothing if Calls.Value is 0
	// MistakenFor has the five likeliest wrong calls, each with its chance when this word is sent.
	MistakenFor []Confusion
	// MistakenFrom has the five greatest sources of false calls, each with its part of all that is sent.
	MistakenFrom []Confusion
}

// Confusion is another word, and how likely the confusion with it is.
type Confusion struct {
	Word   int
	Chance Chance
}

const (
	byCube     = "exact, over all received words"
	byBalls    = "exact, over disjoint balls"
	bySampling = "estimate, by simulation"
	listed     = 5 // confusions of each word
)

// Options steer [Setting.Report]. The zero value is fine.
type Options struct {
	Seed uint64 // of an estimate, which depends on nothing else
	// Early, if not nil, is given a report without confusions first, where they would take seconds longer.
	Early func(*Report)
}

// Report finds the chances for every word. They are exact up to length 28, and at any length for [Within] if twice
// the radius is below the minimum distance. Otherwise they are estimates. It fails with [compute.OutOfReach] for more
// than 2^20 words, or more than 2^16 beyond length 28.
func (s Setting) Report(ctx context.Context, options Options) (*Report, error) {
	p, err := s.problem()
	if err != nil {
		return nil, err
	}
	return p.report(ctx, options, nil)
}

// The times for the pairs of a cube, in nanoseconds of one core, that call for an early report and that are too long.
const (
	slowPairs     = 4e9
	hopelessPairs = 2e11
)

// report also passes each word's chances of all calls to watch, if that is not nil and the report has confusions.
func (p *problem) report(ctx context.Context, options Options, watch watcher) (*Report, error) {
	if err := p.inReach(); err != nil {
		return nil, err
	}
	disjoint, err := p.ballsAreDisjoint(ctx)
	if err != nil {
		return nil, err
	}
	if disjoint {
		tally := either(p.fitsFloat(p.widestGap()+p.Radius), ballReport[float64], ballReport[wide.Real])
		if r, err := tally(ctx, p, watch); !errors.Is(err, errCancels) {
			return r, err
		}
	}
	if p.n > maxCube {
		return p.estimate(ctx, options.Seed, watch)
	}
	fits := p.fitsFloat(p.n)
	if cost := p.pairCost(); cost > hopelessPairs || cost > slowPairs && options.Early != nil {
		r, err := either(fits, wordsOfCube[float64], wordsOfCube[wide.Real])(ctx, p)
		if err != nil || cost > hopelessPairs {
			return r, err
		}
		options.Early(r)
	}
	return either(fits, cubeReport[float64], cubeReport[wide.Real])(ctx, p, watch)
}

func (p *problem) inReach() error {
	if p.n > maxCube && p.m > maxLongWords {
		return compute.OutOfReach("beyond length 28 each word is compared with every other, and this code has more than the limit of 2^16 words")
	}
	return nil
}

func either[F any](first bool, a, b F) F {
	if first {
		return a
	}
	return b
}

func cubeReport[T number](ctx context.Context, p *problem, watch watcher) (*Report, error) {
	l := newLedger[T](p, watch)
	if err := pairsOfCube(ctx, p, l.enter); err != nil {
		return nil, err
	}
	return l.report(byCube), nil
}

// newWord takes drawn, the part of all that is sent which is another word and is called as this one.
func newWord(share wide.Real, correct, wrong, rejected, drawn Chance) Word {
	kept := correct.times(share)
	part := func(drawn, kept wide.Real) wide.Real {
		if drawn.IsZero() {
			return drawn
		}
		return drawn.Div(drawn.Add(kept))
	}
	return Word{Outcomes: Outcomes{correct, wrong, rejected}, Share: share, Calls: kept.plus(drawn),
		FalseCalls: Chance{part(drawn.Value, kept.Value), part(drawn.Low, kept.High), part(drawn.High, kept.Low)}}
}

// summed fills in the totals of an exact report.
func (r *Report) summed() *Report {
	for _, w := range r.Words {
		r.Correct = r.Correct.plus(w.Correct.times(w.Share))
		r.Wrong = r.Wrong.plus(w.Wrong.times(w.Share))
		r.Rejected = r.Rejected.plus(w.Rejected.times(w.Share))
	}
	return r
}

// MeanFalseCalls is the mean of FalseCalls over the words that are sent and called. It is false if there are none.
// The interval of an estimate is the mean of the words' intervals, which errs on the wide side.
func (r *Report) MeanFalseCalls() (Chance, bool) {
	return r.mean(func(w *Word) (Chance, bool) { return w.FalseCalls, !w.Share.IsZero() && !w.Calls.Value.IsZero() })
}

// BlankRatio is the mean calls of a blank over the mean calls of a word that is sent. It is false if there is no
// blank, or if no word that is sent is called.
func (r *Report) BlankRatio() (Chance, bool) {
	blank, hasBlanks := r.mean(func(w *Word) (Chance, bool) { return w.Calls, w.Share.IsZero() })
	sent, _ := r.mean(func(w *Word) (Chance, bool) { return w.Calls, !w.Share.IsZero() })
	if !hasBlanks || sent.Low.IsZero() {
		return Chance{}, false
	}
	return Chance{blank.Value.Div(sent.Value), blank.Low.Div(sent.High), blank.High.Div(sent.Low)}, true
}

func (r *Report) mean(of func(*Word) (Chance, bool)) (Chance, bool) {
	var sum Chance
	count := 0.0
	for x := range r.Words {
		if c, counts := of(&r.Words[x]); counts {
			sum, count = sum.plus(c), count+1
		}
	}
	return sum.times(wide.From(1 / max(count, 1))), count > 0
}

// Pair is the event that one word is sent and another is called.
type Pair struct {
	Sent, Called int
	Chance       Chance // as a part of all that is sent
}

// Confusions lists the five likeliest pairs of all.
func (r *Report) Confusions() []Pair {
	var pairs []Pair
	var best shortlist[wide.Real]
	for x, w := range r.Words {
		for _, c := range w.MistakenFor {
			chance := c.Chance.times(w.Share)
			best.offer(len(pairs), chance.Value)
			pairs = append(pairs, Pair{x, c.Word, chance})
		}
	}
	result := make([]Pair, 0, listed)
	for _, e := range best.entries {
		result = append(result, pairs[e.index])
	}
	return result
}
