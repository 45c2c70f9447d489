package compute

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/work"
)

// WordPair is an ordered pair of codewords. The indexes are their places in the order of [Code.All], or −1 in a code
// that is held as a matrix and has more than 2^16 words.
type WordPair struct {
	Sent, Rival           Word
	SentIndex, RivalIndex int
}

// AnyWeight stands for a sent word of whatever weight.
const AnyWeight = -1

// maxScannedDimension is that of the largest code given by a matrix whose pairs are searched word by word.
const maxScannedDimension = 16

// FindPairs finds up to limit pairs at bidistance (d10, d01) whose sent word has that weight, or [AnyWeight].
// The same call always gives the same pairs.
//
// In a list of words, or a code of at most 2^16, they are the first such pairs, and fewer than limit means that there
// are no more. A larger linear code is searched at random for a few seconds at most, so a rare pair may be missed.
func FindPairs(ctx context.Context, c *Code, weight, d10, d01, limit int) ([]WordPair, error) {
	if limit <= 0 || d10 < 0 || d01 < 0 || d10+d01 == 0 || d10+d01 > c.n ||
		weight != AnyWeight && (weight < d10 || weight+d01 > c.n) {
		return nil, nil
	}
	if c.list == nil && c.basis.Rows() > maxScannedDimension {
		return drawPairs(ctx, c, weight, d10, d01, limit)
	}
	return scanPairs(ctx, c, weight, d10, d01, limit)
}

// ClosestPair finds two words at the minimum distance. t is the code's table.
func ClosestPair(ctx context.Context, c *Code, t *PairTable) (WordPair, error) {
	d := t.MinDistance()
	closest := t.pairs[slices.IndexFunc(t.pairs, func(p Pairs) bool { return p.D10+p.D01 == d })]
	if c.list == nil && c.basis.Rows() > maxScannedDimension {
		ctx, stop := context.WithCancel(ctx)
		defer stop()
		found, err := FindLight(ctx, c, func(l *Light) {
			if l.Greatest == d {
				stop()
			}
		})
		if found.Greatest == d {
			return found.ClosestPair(), nil
		}
		return WordPair{}, cmp.Or(err, context.DeadlineExceeded)
	}
	pairs, err := FindPairs(ctx, c, closest.Weight, closest.D10, closest.D01, 1)
	if err != nil {
		return WordPair{}, err
	}
	if len(pairs) == 0 {
		return WordPair{}, errors.New("the table is not that of this code")
	}
	return pairs[0], nil
}

// ClosestPair is two words at distance Greatest: a closest pair, if the minimum distance is proved.
// Their indexes are −1.
func (l *Light) ClosestPair() WordPair {
	c, difference := l.code, l.Words.Row(0)
	sent := gf2.Zero(c.n)
	for i := 0; c.noZero && (sent.Weight() == 0 || slices.Equal(sent, difference)); i++ {
		copy(sent, c.basis.Row(i))
	}
	if c.flipped {
		sent = gf2.Ones(c.n)
	}
	return pairAt(sent, difference)
}

func pairAt(sent, difference Word) WordPair {
	rival := slices.Clone(sent)
	gf2.Xor(rival, difference)
	return WordPair{slices.Clone(sent), rival, -1, -1}
}

// scanPairs compares each possible sent word with the words of the one weight that its rival can have.
func scanPairs(ctx context.Context, c *Code, weight, d10, d01, limit int) ([]WordPair, error) {
	list, err := newWordList(c)
	if err != nil {
		return nil, err
	}
	var sent []int
	classes, places := make([]*Matrix, 2*c.n+1), make([][]int, 2*c.n+1)
	for i, w := range list.weights {
		if classes[w] == nil {
			classes[w] = gf2.New(c.n)
		}
		classes[w].Add(list.Row(i))
		places[w] = append(places[w], i)
		if int(w) >= d10 && (weight == AnyWeight || int(w) == weight) {
			sent = append(sent, i)
		}
	}
	var pairs []WordPair
	ctx = work.WithProgress(ctx, func(float64) {})
	for round := 16; len(sent) > 0 && len(pairs) < limit; round = min(2*round, 1024) {
		found := make([][]WordPair, min(round, len(sent)))
		err := work.Each(ctx, len(found), func(_, task int) {
			x, both := list.Row(sent[task]), int(list.weights[sent[task]])-d10
			if classes[both+d01] == nil {
				return
			}
			limbs, _ := gf2.Limbs(classes[both+d01])
			for i, rival := range places[both+d01] {
				if sharedOnes(limbs, i, x) == both && len(found[task]) < limit {
					found[task] = append(found[task], WordPair{slices.Clone(x), slices.Clone(list.Row(rival)), sent[task], rival})
				}
			}
		})
		if err != nil {
			return nil, err
		}
		pairs, sent = append(pairs, slices.Concat(found...)...), sent[len(found):]
	}
	return pairs[:min(limit, len(pairs))], nil
}

// drawPairs draws a difference of the right weight, then sent words that fit it, and so on in turn.
func drawPairs(ctx context.Context, c *Code, weight, d10, d01, limit int) ([]WordPair, error) {
	const patience = 2e9 // limbs added, while no pair is known
	if c.flipped {       // look for the inverted pair
		if d10, d01 = d01, d10; weight != AnyWeight {
			weight = c.n - weight
		}
	}
	var pairs []WordPair
	d := drawer{basis: c.basis, random: rand.New(rand.NewPCG(1, 1))}
	outside, effort := weight-d10, float64(patience)
	if weight == AnyWeight {
		outside = AnyWeight
	}
	for len(pairs) < limit && d.effort < effort && ctx.Err() == nil {
		difference := d.draw(gf2.Ones(c.n), d10+d01, AnyWeight, func(Word) bool { return true })
		if difference == nil {
			continue
		}
		d.draw(difference, d10, outside, func(sent Word) bool {
			pair := pairAt(sent, difference)
			if c.flipped {
				gf2.Xor(pair.Sent, gf2.Ones(c.n))
				gf2.Xor(pair.Rival, gf2.Ones(c.n))
			}
			same := func(p WordPair) bool { return slices.Equal(p.Sent, pair.Sent) && slices.Equal(p.Rival, pair.Rival) }
			if c.noZero && min(pair.Sent.Weight(), pair.Rival.Weight()) == 0 || slices.ContainsFunc(pairs, same) {
				return false
			}
			pairs, effort = append(pairs, pair), d.effort+patience/20
			return true
		})
	}
	return pairs, ctx.Err()
}

// drawer draws codewords with a given number of ones inside a set of positions, and outside it.
type drawer struct {
	basis  *Matrix
	random *rand.Rand
	effort float64
}

// draw makes one try, and returns the first word that accept takes, or nil. It sets the bits of a random information
// set about as the counts ask, and then tries every change of up to two of them.
func (d *drawer) draw(part Word, inside, outside int, accept func(Word) bool) Word {
	n, k, size := d.basis.Cols(), d.basis.Rows(), part.Weight()
	order := d.random.Perm(n)
	if outside == AnyWeight { // only the part matters, so it gets as many pivots as it can
		order = append(slices.DeleteFunc(slices.Clone(order), func(at int) bool { return !part.Bit(at) }), order...)
	}
	rows, pivots := gf2.Systematic(d.basis, order)
	rows.Add(nil)
	d.effort += float64(k*k*(len(part)+4) + 20*n)
	base, word, extreme := gf2.Zero(n), gf2.Zero(n), d.random.IntN(2) == 0
	for i, at := range pivots {
		ones, of := max(outside, 0), n-size
		if part.Bit(at) {
			ones, of = inside, size
		}
		// A rare word is likelier to be met near all zeros or all ones than near a typical pattern.
		if extreme && 2*ones > of || !extreme && d.random.IntN(of) < ones {
			gf2.Xor(base, rows.Row(i))
		}
	}
	for i := k; i >= 0; i-- {
		for j := k; j > i || j == k; j-- {
			first, second := rows.Row(i), rows.Row(j)
			for limb := range word {
				word[limb] = base[limb] ^ first[limb] ^ second[limb]
			}
			if gf2.Overlap(word, part) == inside && (outside == AnyWeight || word.Weight() == inside+outside) && accept(word) {
				return word
			}
		}
	}
	return nil
}
