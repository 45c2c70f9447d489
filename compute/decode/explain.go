package decode

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
)

// Explanation says how one received word is decoded.
type Explanation struct {
	// Calls has the word that is called, or the tied words that share the call of [Likeliest]. It is empty for a rejection.
	Calls []int
	// Tied is how many words have the highest score or, for [Within], the least distance. It is 0 if every score is 0.
	Tied int
	// Candidates are the words that the decoder ranks first, in its order: by posterior, or for [Within] by distance.
	Candidates []Candidate
}

// Candidate is a word that may have been sent.
type Candidate struct {
	Word      int
	Up, Down  int          // the flips 0→1 and 1→0 that turn it into the received word
	Posterior compute.Real // its part of the sum of all scores; 0 if that is 0
}

// Explain decodes a received word of the code's length, and lists that many candidates at most.
func (s Setting) Explain(received compute.Word, most int) (Explanation, error) {
	p, err := s.problem()
	if err != nil {
		return Explanation{}, err
	}
	if all := gf2.Ones(p.n); len(received) != len(all) || gf2.Overlap(received, all) != received.Weight() {
		return Explanation{}, fmt.Errorf("the received word does not have the code's length, %d", p.n)
	}
	j := p.newJudge()
	e := Explanation{Calls: j.decide(received, 0)}
	e.Tied = len(j.leaders)
	all, weight := make([]Candidate, p.m), received.Weight()
	var sum wide.Real
	for x := range all {
		word := p.words.Row(x)
		overlap := gf2.Overlap(word, received)
		all[x] = Candidate{x, weight - overlap, word.Weight() - overlap, j.score(x, received)}
		sum = sum.Add(all[x].Posterior)
	}
	slices.SortFunc(all, func(a, b Candidate) int {
		byDistance, byScore := cmp.Compare(a.Up+a.Down, b.Up+b.Down), 0
		if less(a.Posterior, scale(b.Posterior, tied)) || less(b.Posterior, scale(a.Posterior, tied)) {
			byScore = b.Posterior.Cmp(a.Posterior)
		}
		if p.Rule == Within {
			return cmp.Or(byDistance, byScore, a.Word-b.Word)
		}
		return cmp.Or(byScore, either(a.Posterior.IsZero(), byDistance, 0), a.Word-b.Word)
	})
	e.Candidates = slices.Clone(all[:min(max(most, 0), p.m)])
	for i := 0; i < len(e.Candidates) && !sum.IsZero(); i++ {
		e.Candidates[i].Posterior = e.Candidates[i].Posterior.Div(sum)
	}
	return e, nil
}

// Failure is a received word for which the sent word is not the only call.
type Failure struct {
	Received compute.Word // nil if none was found
	Chance   compute.Real // of receiving it
	// Proved says that no failure is likelier, or that there is none. It is false where the search was cut short.
	Proved bool
}

// LikeliestFailure finds the likeliest received word for which a sent word is rejected, called as another word, or tied.
// If early is not nil, it is given the best so far when the search turns out to be long.
func (s Setting) LikeliestFailure(ctx context.Context, word int, early func(Failure)) (Failure, error) {
	p, err := s.problem()
	if err != nil {
		return Failure{}, err
	}
	if word < 0 || word >= p.m {
		return Failure{}, fmt.Errorf("there is no word %d among %d", word, p.m)
	}
	f := &failureSearch{judge: p.newJudge(), ctx: ctx, early: early, sent: word, y: slices.Clone(p.words.Row(word))}
	f.safe, f.budget = f.safeFlips(word), failureBudget
	for i, c := range p.chance {
		chances := c[bit(f.y, i)]
		if less(chances[bit(f.y, i)], chances[bit(f.y, i)^1]) {
			f.y.Flip(i)
		}
		if odds := chances[bit(f.y, i)^1].Div(chances[bit(f.y, i)]); !odds.IsZero() {
			f.changes = append(f.changes, entry[wide.Real]{i, odds})
		}
	}
	slices.SortStableFunc(f.changes, func(a, b entry[wide.Real]) int { return b.value.Cmp(a.value) })
	chance := p.likelihood(p.words.Row(word), f.y)
	f.approachRivals(chance)
	f.search(0, chance)
	f.best.Proved = f.budget > 0
	return f.best, ctx.Err()
}

// failureBudget is how many words a search may look at, which takes a few seconds.
const failureBudget = 100_000_000

// failureSearch starts from the likeliest received word, and changes its bits.
type failureSearch struct {
	*judge
	ctx        context.Context
	early      func(Failure) // or nil
	sent, safe int
	y          compute.Word
	changes    []entry[wide.Real] // positions, with what a change there does to the chance; the likeliest first
	best       Failure
	budget     int // of words to look at
}

// improves reports whether a received word of that chance would be worth having.
func (f *failureSearch) improves(chance wide.Real) bool {
	return less(f.best.Chance, scale(chance, tied))
}

// fails tries the present word, whose chance must improve on the best.
func (f *failureSearch) fails(chance wide.Real) bool {
	if f.budget -= 10; distance(f.y, f.words.Row(f.sent)) <= f.safe {
		return false
	}
	f.budget -= either(f.Rule == Posterior, 10, 1) * f.m * len(f.y)
	if calls := f.decide(f.y, f.sent); len(calls) == 1 && calls[0] == f.sent {
		return false
	}
	f.best = Failure{Received: slices.Clone(f.y), Chance: chance}
	return true
}

// approachRivals moves straight towards the most dangerous words. What it finds prunes the search.
func (f *failureSearch) approachRivals(chance wide.Real) {
	var rivals shortlist[wide.Real]
	start, overlaps := slices.Clone(f.y), make([]wide.Real, f.n)
	for i, c := range f.chance { // Bhattacharyya's coefficients, kept above 0
		overlaps[i] = wide.From(math.Sqrt(c[0][0].Mul(c[1][0]).Float64()) + math.Sqrt(c[0][1].Mul(c[1][1]).Float64()) + 1e-100)
	}
	for x := range f.m {
		danger := wide.From(either(f.Rule == Within, 1, math.Sqrt(f.share[x].Float64())))
		for i := range f.n {
			if bit(f.words.Row(x), i) != bit(f.words.Row(f.sent), i) {
				danger = danger.Mul(overlaps[i])
			}
		}
		if x != f.sent {
			rivals.offer(x, danger)
		}
	}
	for _, rival := range rivals.entries {
		now := chance
		for _, change := range f.changes {
			if bit(f.words.Row(rival.index), change.index) == bit(f.y, change.index) {
				continue
			}
			f.y.Flip(change.index)
			if now = now.Mul(change.value); !f.improves(now) || f.ctx.Err() != nil || f.fails(now) {
				break
			}
		}
		copy(f.y, start)
	}
}

// search tries the present word, and all that changes from the given one on make of it.
func (f *failureSearch) search(from int, chance wide.Real) {
	if f.early != nil && f.budget < failureBudget-failureBudget/100 {
		f.early(f.best)
		f.early = nil
	}
	if f.fails(chance) {
		return
	}
	for k := from; k < len(f.changes) && f.budget > 0 && f.ctx.Err() == nil; k++ {
		next := chance.Mul(f.changes[k].value)
		if !f.improves(next) {
			return
		}
		f.y.Flip(f.changes[k].index)
		f.search(k+1, next)
		f.y.Flip(f.changes[k].index)
	}
}
