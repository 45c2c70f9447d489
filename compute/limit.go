package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"time"

	"bacx/compute/internal/converse"
	"bacx/compute/internal/wide"
)

// Space is all codes of one length and size.
type Space struct {
	Length  int
	Size    *big.Int
	Weights *WeightRange // of every word; nil allows all
}

// WeightRange is the weights from Least to Most, both included.
type WeightRange struct{ Least, Most int }

// The longest words that the limit takes, in general and where it is the sphere-packing bound.
const (
	maxLimitLength   = 4096
	maxPackingLength = 100_000
)

// Limit is a lower bound on the error probability of every code in the space, under any decoder. It is bacx's own,
// not the paper's: the least [PairTable.Floor] that a weight distribution could have, which is a linear program.
// The value is always one that a solution of the dual proves, so a solver's shortfall can only lower it.
//
// The length may be up to 4,096, or 100,000 at p = q with all weights allowed. Past that the error is [OutOfReach].
func Limit(ctx context.Context, space Space, ch *Channel) (Real, error) {
	words, err := space.words(ch)
	switch {
	case err != nil:
		return Real{}, err
	case space.Size == nil || space.Size.Sign() <= 0:
		return Real{}, errors.New("a code needs at least one word")
	case space.Size.Cmp(words) > 0:
		return Real{}, fmt.Errorf("there are only %s words of %s", wide.FromInt(words), space.describe())
	case ch.noiseless() || space.Size.BitLen() == 1:
		return Real{}, nil
	case space.packs(ch):
		return packingError(ctx, space.Length, space.Size, ch)
	}
	bound, err := space.problem(ch).LeastError(ctx, wide.Log(wide.FromInt(space.Size)))
	if err != nil {
		return Real{}, err
	}
	return wide.Exp(bound.Value), nil
}

// SizeLimit is the [Limit] read the other way: no code of that length and those weights with more than 2^bits words
// has an error probability of goal or less. Nil weights allow all.
func SizeLimit(ctx context.Context, length int, weights *WeightRange, goal Real, ch *Channel) (bits float64, err error) {
	space := Space{Length: length, Weights: weights}
	words, err := space.words(ch)
	if err != nil {
		return 0, err
	}
	size := wide.Log(wide.FromInt(words))
	switch {
	case goal.Cmp(wide.One) >= 0 || ch.noiseless():
	case goal.IsZero(): // on a noisy channel any two words can be confused
		size = 0
	case space.packs(ch):
		size = packingSize(length, goal, ch)
	default:
		size, err = space.problem(ch).MostWords(ctx, wide.Log(goal), size)
	}
	return max(size, 0) / math.Ln2, err
}

// LimitCost is about how long [Limit] takes at one channel with p ≠ q. Low rates take longest. So do very noisy
// channels, which can take several times this.
func LimitCost(space Space) time.Duration {
	n, weights, rate := float64(max(space.Length, 1)), space.weights(), 0.0
	if space.Size != nil {
		rate = float64(space.Size.BitLen()-1) / n
	}
	perPair := (700 + 40_000*math.Exp2(-7*rate)) * min(n/32, 1) // nanoseconds for a sent and a received weight
	return time.Duration(min(3e5+float64(weights.Most-weights.Least+1)*n*perPair, 1e18))
}

func (s Space) weights() WeightRange {
	if s.Weights == nil {
		return WeightRange{0, s.Length}
	}
	return *s.Weights
}

func (s Space) describe() string {
	switch w := s.Weights; {
	case w == nil:
		return fmt.Sprint("length ", s.Length)
	case w.Least == w.Most:
		return fmt.Sprintf("length %d and weight %d", s.Length, w.Least)
	default:
		return fmt.Sprintf("length %d and weight %d to %d", s.Length, w.Least, w.Most)
	}
}

// packs reports whether the limit is the sphere-packing bound.
func (s Space) packs(ch *Channel) bool {
	return ch.p.Cmp(ch.q) == 0 && s.weights() == WeightRange{0, s.Length}
}

// words checks the length and the weights, and counts the words that they allow.
func (s Space) words(ch *Channel) (*big.Int, error) {
	n, w := s.Length, s.weights()
	switch {
	case n < 1:
		return nil, fmt.Errorf("the length is %d; it must be at least 1", n)
	case w.Least < 0 || w.Least > w.Most || w.Most > n:
		return nil, fmt.Errorf("there are no words of %s: weights run upwards from 0 to %d", s.describe(), n)
	case n > maxPackingLength || n > maxLimitLength && !s.packs(ch):
		return nil, OutOfReach(fmt.Sprintf("the length is %d; the limit takes up to %d, or %d at p = q with all weights allowed",
			n, maxLimitLength, maxPackingLength))
	case w == WeightRange{0, n}:
		return new(big.Int).Lsh(big.NewInt(1), uint(n)), nil
	}
	words, ways := new(big.Int), new(big.Int).Binomial(int64(n), int64(w.Least))
	for j := w.Least; j <= w.Most; j++ {
		words.Add(words, ways)
		nextBinomial(ways, n, j)
	}
	return words, nil
}

// nextBinomial turns a multiple of C(n,k) into that multiple of C(n,k+1).
func nextBinomial(ways *big.Int, n, k int) {
	ways.Quo(ways.Mul(ways, big.NewInt(int64(n-k))), big.NewInt(int64(k+1)))
}

func (s Space) problem(ch *Channel) *converse.Problem {
	logs := func(f flip) converse.Flip { return converse.Flip{Does: wide.Log(f.does), Stays: wide.Log(f.stays)} }
	return converse.New(s.Length, s.weights().Least, s.weights().Most, logs(ch.up), logs(ch.down))
}

// packingError is the sphere-packing bound: each word owns 2^n/M received words, and they are the nearest.
func packingError(ctx context.Context, n int, size *big.Int, ch *Channel) (Real, error) {
	flips := newBinomial(n, ch.up)
	room, cases := new(big.Int).Lsh(big.NewInt(1), uint(n)), new(big.Int).Set(size)
	for k := 0; ctx.Err() == nil; k++ {
		if room.Sub(room, cases).Sign() < 0 {
			lost := wide.FromInt(room.Neg(room)).Div(wide.FromInt(cases))
			return flips.atLeast(k + 1).Add(lost.Mul(flips.mass[k])), nil
		}
		nextBinomial(cases, n, k)
	}
	return Real{}, ctx.Err()
}

// packingSize is the logarithm of the real M at which the sphere-packing bound is the goal, a number between 0 and 1.
func packingSize(n int, goal Real, ch *Channel) float64 {
	flips, ways := newBinomial(n, ch.up), wide.One
	var ball Real // the received words that each word must own
	k := 0
	for ; flips.atLeast(k+1).Cmp(goal) > 0; k++ {
		ball, ways = ball.Add(ways), ways.Mul(wide.From(float64(n-k)/float64(k+1)))
	}
	// Of the words with k flips it may give up as many as the goal has left.
	spare := goal.Div(flips.mass[k]).Float64() - flips.atLeast(k+1).Div(flips.mass[k]).Float64()
	ball = ball.Add(ways.Mul(wide.From(max(1-spare, 0))))
	return float64(n)*math.Ln2 - max(wide.Log(ball), 0)
}
