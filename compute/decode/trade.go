package decode

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sort"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// Trade shows what rejections buy: the totals of each decoder, as it goes from lenient to strict.
type Trade struct {
	Likeliest TradePoint
	Posterior []TradePoint // by rising threshold
	Within    []TradePoint // by falling radius, from the least that calls all it can
	Trials    int          // behind an estimate; 0 where the trade is exact
}

// TradePoint is the totals of one decoder.
type TradePoint struct {
	Decoder Decoder
	Outcomes
}

// Thresholds lists those that every [Trade] has, from the least.
func Thresholds() []float64 {
	return []float64{0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.97, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9999, 0.99999, 0.999999}
}

// At is the totals of a decoder. It is false for a threshold that the trade lacks.
func (t *Trade) At(d Decoder) (Outcomes, bool) {
	if d.Rule == Within {
		return t.Within[max(len(t.Within)-1-d.Radius, 0)].Outcomes, true
	}
	at := slices.IndexFunc(t.Posterior, func(point TradePoint) bool { return point.Decoder == d })
	if at < 0 {
		return t.Likeliest.Outcomes, d.Rule == Likeliest
	}
	return t.Posterior[at].Outcomes, true
}

// Trade finds the totals for every radius, for the [Thresholds], and for the setting's own threshold.
// They are exact up to length 28, and otherwise estimates that depend on the seed alone.
func (s Setting) Trade(ctx context.Context, seed uint64) (*Trade, error) {
	p, err := s.problem()
	if err == nil {
		err = p.inReach()
	}
	if err != nil {
		return nil, err
	}
	thresholds := Thresholds()
	if at, found := slices.BinarySearch(thresholds, p.Threshold); !found {
		thresholds = slices.Insert(thresholds, at, p.Threshold)
	}
	byScore := newLadder[wide.Real](p.with(Decoder{Rule: Posterior, Threshold: thresholds[len(thresholds)-1]}), thresholds)
	byDistance := newLadder[wide.Real](p.with(Decoder{Rule: Within, Radius: p.n}), nil)
	climb := either(p.fitsFloat(p.n), climbCube[float64], climbCube[wide.Real])
	t := &Trade{}
	if p.n > maxCube {
		t.Trials = max(byScore.trials()/sampleTasks/2, 32) * sampleTasks
		climb = func(ctx context.Context, l *ladder[wide.Real]) error { return climbSample(ctx, l, seed, t.Trials) }
	}
	for i, l := range []*ladder[wide.Real]{byScore, byDistance} {
		if err := climb(work.Stage(ctx, float64(i)/2, float64(i+1)/2), l); err != nil {
			return nil, err
		}
	}
	t.Likeliest = TradePoint{Outcomes: outcomesFrom(byScore.rungs, 0, t.Trials)}
	t.Likeliest.Rejected = Chance{}
	for i, threshold := range thresholds {
		t.Posterior = append(t.Posterior, TradePoint{Decoder{Rule: Posterior, Threshold: threshold}, outcomesFrom(byScore.rungs, i+1, t.Trials)})
	}
	for i := 1; i < len(byDistance.rungs); i++ {
		radius := p.n + 1 - i
		if len(t.Within) > 0 || radius == 0 || byDistance.rungs[i] != (score[wide.Real]{}) {
			t.Within = append(t.Within, TradePoint{Decoder{Rule: Within, Radius: radius}, outcomesFrom(byDistance.rungs, i, t.Trials)})
		}
	}
	return t, nil
}

// A ladder sorts received words by the strictest decoder that calls them. Rung 0 has the ties, which none calls.
// Each rung sums the chances that its words are received and called rightly (top), and wrongly (rest).
type ladder[T number] struct {
	*problem
	thresholds []float64
	bars       []bar
	rungs      []score[T]
}

func newLadder[T number](p *problem, thresholds []float64) *ladder[T] {
	l := &ladder[T]{problem: p, thresholds: thresholds, rungs: make([]score[T], either(p.Rule == Within, p.n+1, len(thresholds))+1)}
	for _, threshold := range thresholds {
		l.bars = append(l.bars, newBar(threshold))
	}
	return l
}

func (l *ladder[T]) rung(leaders, nearest int, s score[T]) *score[T] {
	switch {
	case leaders != 1:
		return &l.rungs[0]
	case l.Rule == Within:
		return &l.rungs[l.n+1-nearest]
	}
	return &l.rungs[sort.Search(len(l.bars), func(i int) bool { return !passes(l.bars[i], s.top, s.rest) })]
}

// enter adds a received word of the cube. The merit counts only for Within, where it is a half for each flip.
func (l *ladder[T]) enter(leaders int32, merit float64, s score[T]) {
	_, exponent := math.Frexp(merit)
	rung := l.rung(int(leaders), 1-exponent, s)
	rung.top, rung.rest = add(rung.top, s.top), add(rung.rest, s.rest)
}

// gather moves the sums of part to whole.
func gather[T number](whole *ladder[wide.Real], part *ladder[T]) {
	for i, s := range part.rungs {
		whole.rungs[i] = score[wide.Real]{whole.rungs[i].top.Add(widen(s.top)), whole.rungs[i].rest.Add(widen(s.rest))}
	}
	clear(part.rungs)
}

// outcomesFrom is the totals of the decoder that calls the words of that rung and above.
func outcomesFrom(rungs []score[wide.Real], first, trials int) Outcomes {
	var correct, wrong, rejected wide.Real
	for i, s := range rungs {
		if i < first {
			rejected = rejected.Add(s.top).Add(s.rest)
		} else {
			correct, wrong = correct.Add(s.top), wrong.Add(s.rest)
		}
	}
	if trials == 0 {
		return Outcomes{exact(correct), exact(wrong), exact(rejected)}
	}
	var o sampledOutcomes
	o.add(wide.Real{}, correct.Float64(), wrong.Float64(), rejected.Float64(), wide.From(1/float64(trials)))
	return o.outcomes()
}

type ladderWalk[T number] struct {
	cube   *cube[T]
	ladder *ladder[T]
	last   *ending // or nil
}

func climbCube[T number](ctx context.Context, whole *ladder[wide.Real]) error {
	p := whole.problem
	t := p.newTrellis(p.byEnding())
	return inOrder(ctx, 1<<p.taskBits(), func() *ladderWalk[T] {
		c := newCube[T](ctx, p, t, true)
		return &ladderWalk[T]{c, newLadder[T](p, whole.thresholds), newEnding(c)}
	}, func(w *ladderWalk[T], task int) {
		w.cube.prefix = task
		w.walk(0)
	}, func(w *ladderWalk[T], _ int) { gather(whole, w.ladder) })
}

func (w *ladderWalk[T]) walk(k int) {
	c := w.cube
	if e := w.last; e != nil && k == e.level {
		e.decide()
		for place, ladder := 0, any(w.ladder).(*ladder[float64]); place < endings; place++ {
			ladder.enter(e.leaders(place), e.Merit[place], score[float64]{e.Top[place], e.Rest[place]})
		}
		return
	}
	for b, last := c.branches(k); b <= last; b++ {
		switch open := c.receive(k, b); {
		case open && k+1 < c.n:
			w.walk(k + 1)
		case open:
			last := &c.levels[c.n]
			w.ladder.enter(last.standings[0].leaders, widen(last.standings[0].merit).Float64(), last.scores[0])
		}
	}
}

const sampleTasks = 64

// climbSample counts trials on the rungs. Both ladders of a trade see the same ones.
func climbSample(ctx context.Context, whole *ladder[wide.Real], seed uint64, trials int) error {
	p := whole.problem
	pick := picker(p.share)
	type state struct {
		judge  *judge
		ladder *ladder[wide.Real]
	}
	return inOrder(ctx, sampleTasks, func() *state {
		return &state{p.newJudge(), newLadder[wide.Real](p, whole.thresholds)}
	}, func(s *state, task int) {
		j, random, y := s.judge, newRandom(seed, task), gf2.Zero(p.n)
		for trial := 0; trial < trials/sampleTasks && ctx.Err() == nil; trial++ {
			x := pick(random)
			p.send(random, y, p.words.Row(x), [][]wide.Real{{wide.One}})
			j.decide(y, x)
			rung, right := s.ladder.rung(len(j.leaders), j.nearest, score[wide.Real]{j.top, j.rest}), 0.0
			if slices.Contains(j.leaders, x) {
				right = 1 / float64(len(j.leaders))
			}
			rung.top, rung.rest = rung.top.Add(wide.From(right)), rung.rest.Add(wide.From(1-right))
		}
	}, func(s *state, _ int) { gather(whole, s.ladder) })
}

// picker draws words by their shares.
func picker(shares []wide.Real) func(*rand.Rand) int {
	below, sum := make([]float64, len(shares)), 0.0
	for x, share := range shares {
		sum += share.Float64()
		below[x] = sum
	}
	return func(random *rand.Rand) int { return sort.SearchFloat64s(below, (1-random.Float64())*sum) }
}
