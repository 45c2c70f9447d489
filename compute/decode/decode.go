// Package decode finds which words of a code get confused, under a chosen decoder, with error rates that may differ
// from position to position and words that may be sent unequally often.
//
// A [Setting] says all that. Its methods give the chances for every word ([Setting.Report]), explain one received
// word ([Setting.Explain], [Setting.LikeliestFailure]), weigh rejections against wrong calls ([Setting.Trade]), and
// move abundances among the words ([Setting.Assign]). Words are numbered from 0, in the order of [compute.Code.All].
package decode

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"bacx/compute"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/wide"
)

// The limits on a setting.
const (
	maxWords     = 1 << 20
	maxCube      = 28      // the greatest length at which every received word is decided
	maxLongWords = 1 << 16 // beyond maxCube, where each word is compared with every other
)

// Rule is a kind of decoder. The score of a word is its share times the chance that it becomes the received word.
// Scores within one part in 10^12 are tied.
type Rule int

const (
	// Likeliest calls the word of the highest score. Tied words share the call. It rejects only if every score is 0.
	Likeliest Rule = iota
	// Within calls the nearest word in Hamming distance, if it is unique and at most Radius away.
	Within
	// Posterior calls the word of the highest score, if it is unique and has at least Threshold of all scores' sum.
	Posterior
)

// Decoder is a rule with its parameter. The zero value is the decoder of the likeliest word.
type Decoder struct {
	Rule      Rule
	Radius    int     // of [Within]
	Threshold float64 // of [Posterior], from 0 to 1. It stands for its shortest decimal, so 0.9 is nine tenths.
}

// String is likeliest, within:T or posterior:P.
func (d Decoder) String() string {
	switch d.Rule {
	case Within:
		return "within:" + strconv.Itoa(d.Radius)
	case Posterior:
		return "posterior:" + strconv.FormatFloat(d.Threshold, 'g', -1, 64)
	}
	return "likeliest"
}

// Setting is a code in use.
type Setting struct {
	Code *compute.Code
	// Channels has one channel for all positions, or one for each. Bits flip independently.
	Channels []*compute.Channel
	// Abundance says how often each word is sent, in any unit. A word with 0 is a blank. Nil means equally often.
	Abundance []float64
	Decoder   Decoder
}

// problem is a checked Setting, in the form that the methods read.
type problem struct {
	Decoder
	n, m     int
	words    *compute.Matrix
	channels []*compute.Channel // for each position
	chance   [][2][2]wide.Real  // by position, sent bit and received bit
	share    []wide.Real        // they add up to 1
	bar      bar
}

func (s Setting) problem() (*problem, error) {
	if s.Code.Size().Cmp(big.NewInt(maxWords)) > 0 {
		return nil, compute.OutOfReach("decoding is reported word by word, and this code has more than the limit of 2^20 words")
	}
	words, err := s.Code.Words()
	if err != nil {
		return nil, err
	}
	p := &problem{Decoder: s.Decoder, n: words.Cols(), m: words.Rows(), words: words}
	switch {
	case p.Rule < Likeliest || p.Rule > Posterior:
		return nil, fmt.Errorf("there is no decoding rule number %d", p.Rule)
	case p.Radius < 0:
		return nil, errors.New("a decoder's radius cannot be negative")
	case !(p.Threshold >= 0 && p.Threshold <= 1):
		return nil, errors.New("a decoder's threshold must be from 0 to 1")
	case len(s.Channels) != 1 && len(s.Channels) != p.n:
		return nil, fmt.Errorf("there are rates for %d positions, and the words have %d", len(s.Channels), p.n)
	}
	p.Radius, p.bar = min(p.Radius, p.n), newBar(p.Threshold)
	for i := range p.n {
		ch := s.Channels[i%len(s.Channels)]
		p.channels = append(p.channels, ch)
		p.chance = append(p.chance, [2][2]wide.Real{
			{wide.FromRat(complement(ch.P())), wide.FromRat(ch.P())},
			{wide.FromRat(ch.Q()), wide.FromRat(complement(ch.Q()))},
		})
	}
	p.share, err = shares(s.Abundance, p.m)
	return p, err
}

func complement(x *big.Rat) *big.Rat { return new(big.Rat).Sub(big.NewRat(1, 1), x) }

func shares(abundance []float64, m int) ([]wide.Real, error) {
	if abundance != nil && len(abundance) != m {
		return nil, fmt.Errorf("there are %d abundances for %d words", len(abundance), m)
	}
	share := make([]wide.Real, m)
	var sum wide.Real
	for x := range share {
		share[x] = wide.One
		if abundance != nil {
			if a := abundance[x]; !(a >= 0) || math.IsInf(a, 0) {
				return nil, fmt.Errorf("the abundance of word %d is %v; it must be finite and at least 0", x+1, a)
			}
			share[x] = wide.From(abundance[x])
		}
		sum = sum.Add(share[x])
	}
	if sum.IsZero() {
		return nil, errors.New("every abundance is 0, so no word is ever sent")
	}
	for x := range share {
		share[x] = share[x].Div(sum)
	}
	return share, nil
}

// with is the same problem under another decoder.
func (p *problem) with(d Decoder) *problem {
	other := *p
	other.Decoder, other.bar = d, newBar(d.Threshold)
	return &other
}

// likelihood is the chance that x is received as y.
func (p *problem) likelihood(x, y compute.Word) wide.Real {
	chance := wide.One
	for i := range p.n {
		chance = chance.Mul(p.chance[i][bit(x, i)][bit(y, i)])
	}
	return chance
}

func bit(w compute.Word, i int) int { return int(w[i/64] >> (i % 64) & 1) }

// tied is the least ratio of two scores that count as equal.
const tied = simd.Tied

// bar is a threshold P as odds: a score passes if score·against ≥ rest·favour. Unlike score/(score + rest), that
// still tells a tiny rest from none. A posterior that ties with P passes.
type bar struct{ favour, against float64 }

func newBar(threshold float64) bar {
	decimal, _ := new(big.Rat).SetString(strconv.FormatFloat(threshold, 'g', -1, 64))
	against, _ := complement(decimal).Float64()
	return bar{threshold * tied, against}
}

func (b bar) passedBy(score, rest float64) bool { return score*b.against >= rest*b.favour }

func passes[T number](b bar, score, rest T) bool {
	return !less(scale(score, b.against), scale(rest, b.favour))
}
