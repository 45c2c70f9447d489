package compute

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
)

// strongNoise is the event that a word suffers as many flips as some rival of its weight needs.
// Weaker noise always decodes, so it need not be simulated.
type strongNoise struct {
	chance Real
	flips  []int     // by weight of the sent word
	accept []float64 // by weight: the event's probability, relative to the greatest
}

func newStrongNoise(t *PairTable, ch *Channel) strongNoise {
	s := strongNoise{flips: make([]int, t.n+1), accept: make([]float64, t.n+1)}
	z, chances := newNoise(ch, t.n), make([]Real, len(t.weights))
	for i, w := range t.weights {
		s.flips[w.Weight] = t.n + 1
		for _, p := range t.pairsOf(w.Weight) {
			if needed := ch.Threshold(p.D10, p.D01); needed <= ch.canFlip(p.D10, p.D01) {
				s.flips[w.Weight] = min(s.flips[w.Weight], needed)
			}
		}
		chances[i] = z.atLeast(w.Weight, t.n-w.Weight, s.flips[w.Weight])
	}
	s.chance = wide.Dot(t.terms().weights, chances)
	greatest := slices.MaxFunc(chances, Real.Cmp)
	for i, w := range t.weights {
		s.accept[w.Weight] = chances[i].Div(greatest).Float64()
	}
	return s
}

// canFlip counts the bits among those that the channel ever flips.
func (ch *Channel) canFlip(ones, zeros int) int { return ones*ch.q.Sign() + zeros*ch.p.Sign() }

// judge decides whether some other word is at least as likely as x when y is received.
type judge func(x, y Word) bool

// plainSampler sends a word, adds strong noise and decodes.
func plainSampler(ctx context.Context, c *Code, strong strongNoise, ch *Channel) (sampler, error) {
	newJudge, cost, err := pickJudge(ctx, c, ch.gamma)
	if err != nil {
		return sampler{}, err
	}
	newTrial := func() trial {
		fails, s, x, y, all := newJudge(), newSender(ch, c.n), gf2.Zero(c.n), gf2.Zero(c.n), gf2.Ones(c.n)
		return func(random *rand.Rand) (outcome, weight float64) {
			for c.draw(random, x); random.Float64() >= strong.accept[x.Weight()] && ctx.Err() == nil; {
				c.draw(random, x)
			}
			if s.send(random, y, x, all, strong.flips[x.Weight()]); fails(x, y) {
				return 1, 1
			}
			return 0, 1
		}
	}
	return sampler{method: "plain simulation", scale: strong.chance, cost: cost + 20*c.n, newTrial: newTrial}, nil
}

// draw sets x to a uniformly chosen word.
func (c *Code) draw(random *rand.Rand, x Word) {
	if c.list != nil {
		copy(x, c.list.Row(random.IntN(c.list.Rows())))
		return
	}
	for again := true; again; again = c.noZero && x.Weight() == 0 {
		clear(x)
		for i := range c.basis.Rows() {
			if random.Uint64()&1 == 1 {
				gf2.Xor(x, c.basis.Row(i))
			}
		}
	}
	if c.flipped {
		gf2.Xor(x, gf2.Ones(c.n))
	}
}

// maxJudgeCost keeps one decoding to a second or two.
const maxJudgeCost = 1 << 31

// pickJudge takes the cheaper of trying every word and the syndrome trellis of a linear code.
func pickJudge(ctx context.Context, c *Code, g slope) (newJudge func() judge, cost int, err error) {
	scan, trellis := wide.FromInt(c.Size()).Float64()*float64(len(gf2.Zero(c.n))), math.Inf(1)
	if c.basis != nil {
		trellis = math.Ldexp(float64(c.n), c.n-c.basis.Rows())
	}
	switch {
	case min(scan, trellis) > maxJudgeCost:
		return nil, 0, OutOfReach(fmt.Sprintf("decoding one word would take 2^%.0f steps, too many to simulate", math.Log2(min(scan, trellis))))
	case trellis < scan:
		return func() judge { return trellisJudge(ctx, c, g) }, int(trellis), nil
	}
	fails := spanJudge(ctx, c, g)
	if list, err := newWordList(c); err == nil {
		fails = func(x, y Word) bool { return list.rivals(g, x, y, 1) > 0 }
	}
	return func() judge { return fails }, int(scan), nil
}

// spanJudge tries every word of a code that is too large to list.
func spanJudge(ctx context.Context, c *Code, g slope) judge {
	return func(x, y Word) bool {
		own, asLikely, tried := g.score(x.Weight(), gf2.Overlap(x, y)), 0, 0
		for w := range c.All() {
			if g.score(w.Weight(), gf2.Overlap(w, y)) >= own {
				asLikely++
			}
			if tried++; asLikely > 1 || tried%(1<<16) == 0 && ctx.Err() != nil {
				break
			}
		}
		return asLikely > 1
	}
}
