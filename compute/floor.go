package compute

import (
	"context"
	"math"
	"math/big"
	"slices"
	"time"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// Floor is a lower bound on the code's error probability under any decoder, from its weight distribution alone. It is
// bacx's own, not the paper's. Of all cases whose received word has weight i a decoder gets at most C(n,i) right;
// the floor grants it the likeliest. It is never below the [Limit], nor above [ErrorProbability.TiesBroken].
func (t *PairTable) Floor(ctx context.Context, ch *Channel) (Real, error) {
	if ch.noiseless() {
		return Real{}, nil
	}
	ranks, losses := newRanking(t, ch), make([]Real, t.n+1)
	err := work.Each(ctx, len(losses), func(_, i int) { losses[i] = ranks.loss(i) })
	if err != nil {
		return Real{}, err
	}
	var sum Real
	for _, loss := range losses {
		sum = sum.Add(loss)
	}
	return sum.Div(wide.FromInt(t.size)), nil
}

// FloorCost is about how long [PairTable.Floor] takes at one channel, on two cores.
func (t *PairTable) FloorCost() time.Duration {
	n, weights := time.Duration(t.n), time.Duration(len(t.weights))
	return 2000*n + weights*n*(60+n/2)
}

// ranking orders the shells that arrive at any one weight from the likeliest down. With γ = rise/run, the chance of a
// case with a flips up from weight j falls as (rise+run)·a + run·j grows. That key divided by rise+run gives a level,
// in which each sent weight has at most one shell, and a remainder that depends on j alone.
type ranking struct {
	n       int
	choose  [][]float64
	classes []weightClass // by remainder
}

// weightClass is the sent words of one weight.
type weightClass struct {
	WeightCount
	words            Real
	level, remainder int // of its shells with no flip up
	up, down         *binomial
}

func newRanking(t *PairTable, ch *Channel) *ranking {
	r := &ranking{n: t.n, choose: triangle(t.n)}
	g, z := ch.gamma.coarse(t.n), newNoise(ch, t.n)
	for _, w := range t.weights {
		key, unit := g.run*w.Weight, g.rise+g.run
		r.classes = append(r.classes, weightClass{w, wide.FromInt(w.Count), key / unit, key % unit, z.up(t.n - w.Weight), z.down(w.Weight)})
	}
	slices.SortStableFunc(r.classes, func(a, b weightClass) int { return a.remainder - b.remainder })
	return r
}

// ups is the range of flips up that take a word of the class to weight i.
func (c *weightClass) ups(i int) (least, most int) { return max(i-c.Weight, 0), min(i, c.up.bits()) }

// casesEach is the number of cases that one word of the class has in a shell.
func (r *ranking) casesEach(c *weightClass, a, b int) Real {
	return wide.From(r.choose[c.up.bits()][a]).Mul(wide.From(r.choose[c.Weight][b]))
}

// cut is the first shell that does not fit whole among the received words.
type cut struct {
	level, class int
	excess       Real // its cases that do not fit
}

// find passes the shells that arrive at weight i to overflows, likeliest first, until that returns true.
func (r *ranking) find(i int, overflows func(class, a, b int) bool) (at cut, found bool) {
	first, last := math.MaxInt, 0
	for k := range r.classes {
		least, most := r.classes[k].ups(i)
		first, last = min(first, r.classes[k].level+least), max(last, r.classes[k].level+most)
	}
	for level := first; level <= last; level++ {
		for k := range r.classes {
			c := &r.classes[k]
			a := level - c.level
			if least, most := c.ups(i); least <= a && a <= most && overflows(k, a, c.Weight+a-i) {
				return cut{level: level, class: k}, true
			}
		}
	}
	return cut{}, false
}

// cutAt counts in floats, and again in integers if a shell ends so near the last received word that floats would cancel.
func (r *ranking) cutAt(i int) (at cut, found bool) {
	const near = 1e-3
	room, before, after := wide.From(r.choose[r.n][i]), 0.0, 0.0
	at, found = r.find(i, func(class, a, b int) bool {
		c := &r.classes[class]
		before, after = after, after+c.words.Mul(r.casesEach(c, a, b)).Div(room).Float64()
		return after > 1
	})
	if before > 1-near || math.Abs(after-1) < near || math.IsInf(after, 1) {
		return r.exactCutAt(i)
	}
	at.excess = room.Mul(wide.From(max(after-1, 0)))
	return at, found
}

func (r *ranking) exactCutAt(i int) (at cut, found bool) {
	room, cases := new(big.Int).Binomial(int64(r.n), int64(i)), make([]big.Int, len(r.classes))
	var factor big.Int
	at, found = r.find(i, func(class, a, b int) bool {
		c, count := &r.classes[class], &cases[class]
		switch zeros := c.up.bits(); {
		case a == 0:
			count.Mul(c.Count, factor.Binomial(int64(c.Weight), int64(b)))
		case b == 0:
			count.Mul(c.Count, factor.Binomial(int64(zeros), int64(a)))
		default: // from the class's shell with one flip less each way
			count.Mul(count, factor.SetInt64(int64((zeros-a+1)*(c.Weight-b+1))))
			count.Quo(count, factor.SetInt64(int64(a*b)))
		}
		return room.Sub(room, count).Sign() < 0
	})
	at.excess = wide.FromInt(room.Abs(room))
	return at, found
}

// loss is the chance of the cases that arrive at weight i and do not fit, summed over the sent words.
func (r *ranking) loss(i int) (sum Real) {
	at, found := r.cutAt(i)
	if !found {
		return sum
	}
	for k := range r.classes {
		c := &r.classes[k]
		a, shift := at.level-c.level, c.Weight-i
		if k == at.class {
			sum = sum.Add(at.excess.Mul(c.up.mass[a]).Mul(c.down.mass[a+shift]).Div(r.casesEach(c, a, a+shift)))
		}
		if k <= at.class {
			a++
		}
		if least, most := c.ups(i); a <= most {
			a = max(a, least)
			sum = sum.Add(c.words.Mul(wide.Dot(c.up.mass[a:most+1], c.down.mass[a+shift:])))
		}
	}
	return sum
}
