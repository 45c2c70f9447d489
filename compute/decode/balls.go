package decode

import (
	"context"
	"errors"
	"math/big"
	"math/bits"
	"sync/atomic"

	"bacx/compute"
	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// Where the balls of Within do not meet, a word is called exactly when at most Radius received bits differ from it.
// The chance of that is the start of a product of one polynomial, agrees + differs·z, for each position.

func distance(x, y compute.Word) int {
	d := 0
	for i, limb := range x {
		d += bits.OnesCount64(limb ^ y[i])
	}
	return d
}

// ballsAreDisjoint reports whether the decoder is Within, and no two words are within twice its radius. It does not
// look where the pairs would take longer than all received words.
func (p *problem) ballsAreDisjoint(ctx context.Context) (bool, error) {
	if p.Rule != Within || p.m > maxLongWords {
		return false, nil
	}
	var meet atomic.Bool
	err := work.Each(work.Stage(ctx, 0, 0), p.m, func(_, x int) {
		for other := 0; other < x && !meet.Load(); other++ {
			if distance(p.words.Row(x), p.words.Row(other)) <= 2*p.Radius {
				meet.Store(true)
			}
		}
	})
	return !meet.Load(), err
}

// widestGap is at least the distance between any two words.
func (p *problem) widestGap() int {
	heaviest, lightest := 0, p.n
	for x := range p.m {
		weight := p.words.Row(x).Weight()
		heaviest, lightest = max(heaviest, weight), min(lightest, weight)
	}
	return 2 * min(heaviest, p.n-lightest)
}

// pieces cuts the words into bytes, so that a product over eight positions is found once for all words that share it.
type pieces struct {
	perWord int
	of      []int32 // the pieces of each word
	list    []piece
}

type piece struct{ start, bits int }

func (p *problem) newPieces() pieces {
	s := pieces{perWord: (p.n + 7) / 8}
	known := map[piece]int32{}
	for x := range p.m {
		for start := 0; start < p.n; start += 8 {
			next := piece{start, int(p.words.Row(x)[start/64] >> (start % 64) & 0xff)}
			if _, ok := known[next]; !ok {
				known[next], s.list = int32(len(s.list)), append(s.list, next)
			}
			s.of = append(s.of, known[next])
		}
	}
	return s
}

// balls finds the fates of a few sent words at a time. It is for one goroutine.
type balls[T number] struct {
	*problem
	pieces
	chances  [][2][2]T
	terms    int // kept of each piece's polynomial
	products []T // by piece
	fates    []fate[T]
}

// errCancels says that rejections are too rare to be found as a difference, and that the cube can find them.
var errCancels = errors.New("the chance of a rejection cancels")

func ballReport[T number](ctx context.Context, p *problem, watch watcher) (*Report, error) {
	const inTask = 4
	cut, l, terms := p.newPieces(), newLedger[T](p, watch), min(p.Radius, 8)+1
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	err := inOrder(ctx, (p.m+inTask-1)/inTask, func() *balls[T] {
		b := &balls[T]{p, cut, narrowChances[T](p), terms, make([]T, terms*len(cut.list)), make([]fate[T], inTask)}
		for i := range b.fates {
			b.fates[i].calls = make([]T, p.m)
		}
		return b
	}, func(b *balls[T], task int) {
		b.fates = b.fates[:min(inTask, p.m-task*inTask)]
		for i := range b.fates {
			f := &b.fates[i]
			f.sent = task*inTask + i
			switch found := b.follow(f); {
			case !found && p.n <= maxCube:
				stop(errCancels)
			case !found:
				f.rejected = p.rejectedInIntegers(ctx, f.sent)
			}
		}
	}, func(b *balls[T], _ int) {
		for _, f := range b.fates {
			l.enter(f)
		}
	})
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	return l.report(byBalls), err
}

// follow fills in a fate. It reports false if the chance of a rejection is lost in rounding.
func (b *balls[T]) follow(f *fate[T]) bool {
	x, one := b.words.Row(f.sent), narrow[T](wide.One)
	for k, piece := range b.list {
		product := b.products[k*b.terms:][:b.terms]
		clear(product)
		product[0] = one
		for i := piece.start; i < min(piece.start+8, b.n); i++ {
			chance, centre := &b.chances[i][bit(x, i)], piece.bits>>(i-piece.start)&1
			for t := b.terms - 1; t > 0; t-- {
				product[t] = add(mul(product[t], chance[centre]), mul(product[t-1], chance[centre^1]))
			}
			product[0] = mul(product[0], chance[centre])
		}
	}
	var wrong T
	product := make([]T, b.Radius+1)
	if floats, ok := any(b).(*balls[float64]); ok && b.Radius == 1 {
		withinOne(floats, any(f.calls).([]float64))
	} else {
		for other := range f.calls {
			f.calls[other] = b.inBall(b.of[other*b.perWord:][:b.perWord], product, one)
		}
	}
	for other, chance := range f.calls {
		if other != f.sent {
			wrong = add(wrong, chance)
		}
	}
	outside := b.flipTails(x, b.Radius+1)[0][b.Radius+1]
	if outside.IsZero() {
		f.rejected = outside
		return true
	}
	part := 1 - widen(wrong).Div(outside).Float64()
	f.rejected = outside.Mul(wide.From(max(part, 0)))
	return part > 1e-3
}

// withinOne is inBall for every word in the usual case, with the numbers in registers.
func withinOne(b *balls[float64], calls []float64) {
	for other := range calls {
		none, one := 1.0, 0.0
		for _, k := range b.of[other*b.perWord:][:b.perWord] {
			factor := (*[2]float64)(b.products[2*k:])
			none, one = none*factor[0], one*factor[0]+none*factor[1]
		}
		calls[other] = none + one
	}
}

// inBall is the chance of the ball around the word with these pieces. It uses product as room.
func (b *balls[T]) inBall(pieces []int32, product []T, one T) (sum T) {
	clear(product)
	product[0] = one
	for _, k := range pieces {
		factor := b.products[int(k)*b.terms:][:b.terms]
		for t := len(product) - 1; t >= 0; t-- {
			term := mul(product[t], factor[0])
			for j := 1; j <= t && j < len(factor); j++ {
				term = add(term, mul(product[t-j], factor[j]))
			}
			product[t] = term
		}
	}
	for _, term := range product {
		sum = add(sum, term)
	}
	return sum
}

// flipTails gives, for each position i ≤ n and each t ≤ most, the chance that x has at least t flips from i on.
func (p *problem) flipTails(x compute.Word, most int) [][]wide.Real {
	tails, cells := make([][]wide.Real, p.n+1), make([]wide.Real, (p.n+1)*(most+1))
	for i := p.n; i >= 0; i-- {
		tails[i] = cells[i*(most+1):][:most+1]
		tails[i][0] = wide.One
		for t := 1; t <= most && i < p.n; t++ {
			sent := bit(x, i)
			tails[i][t] = tails[i+1][t].Mul(p.chance[i][sent][sent]).Add(tails[i+1][t-1].Mul(p.chance[i][sent][sent^1]))
		}
	}
	return tails
}

// rejectedInIntegers takes the chances of all balls from 1 without rounding, for codes whose balls leave nearly
// nothing out.
func (p *problem) rejectedInIntegers(ctx context.Context, sent int) wide.Real {
	x, whole := p.words.Row(sent), big.NewInt(1)
	chances := make([][2]*big.Int, p.n) // of a stay and a flip, over the flip's denominator
	for i, ch := range p.channels {
		flip := either(x.Bit(i), ch.Q(), ch.P())
		chances[i] = [2]*big.Int{new(big.Int).Sub(flip.Denom(), flip.Num()), flip.Num()}
		whole.Mul(whole, flip.Denom())
	}
	left, product, term, differs := new(big.Int).Set(whole), make([]big.Int, p.Radius+1), new(big.Int), gf2.Zero(p.n)
	for other := range p.m {
		copy(differs, x)
		gf2.Xor(differs, p.words.Row(other))
		clear(product)
		product[0].SetInt64(1)
		for i := 0; i < p.n && ctx.Err() == nil; i++ {
			for t := p.Radius; t >= 0; t-- {
				product[t].Mul(&product[t], chances[i][bit(differs, i)])
				if t > 0 {
					product[t].Add(&product[t], term.Mul(&product[t-1], chances[i][bit(differs, i)^1]))
				}
			}
		}
		for t := range product {
			left.Sub(left, &product[t])
		}
	}
	return wide.FromInt(left.Abs(left)).Div(wide.FromInt(whole))
}
