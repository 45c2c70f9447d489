// Package design searches for codes: those with the least error on a channel, or with as many words as some rules
// allow. It stores no codes. A caller may hand it a library to start from.
package design

import (
	"context"
	"fmt"
	"time"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
)

// The limits on a code that is searched for.
const (
	MaxLength = 64
	MaxSize   = rule.MaxSize
)

// Rules is what every result obeys. The zero value allows any distinct words.
type Rules struct {
	Weights    *compute.WeightRange // nil allows all
	Distance   int                  // the least Hamming distance
	Asymmetric int                  // one-way errors to correct: max(d10, d01) exceeds it for every pair
}

// Start is a code to start from. It is shortened, punctured, padded or thinned to fit.
type Start struct {
	Name string
	Code *compute.Code
}

// Problem is what to search for.
type Problem struct {
	Length  int
	Size    int // 0 asks for as many words as the rules allow
	Channel *compute.Channel
	Rules   Rules
	By      Measure

	From    *Start // if it has the length and size, and obeys the rules, the result is no worse
	Keep    bool   // all words of From stay
	Library []Start
}

// Budget says when a search ends: at the first of its limits that is not 0, with its context, or with a proof.
type Budget struct {
	Time time.Duration
	// Effort counts work, in units of about a tenth of a second of one core. One seed and effort give one result,
	// on any number of cores.
	Effort int
	Seed   uint64
}

// Rival is a code that a result is compared with.
type Rival struct {
	Name  string
	Value compute.Real
}

// Result is the best code of a search, or the best so far.
type Result struct {
	// Code has the words of Problem.From that remain in their order. New words take the places of the others, and
	// then follow.
	Code   *compute.Code
	Method string // how it was found
	Proof  string // why no code has a lower value, to 11 digits, or for a Size of 0 more words; empty unless that is proved

	// By is the measure of Value and of the rivals. It is [Automatic] while there is no value: until the end of a
	// search for many words, and as long as the rules are not met.
	By      Measure
	Value   compute.Real // from the words alone, by [Measure.Of]
	Limit   compute.Real // [compute.Limit] for the length, size and weights
	From    *Rival       // nil if there is none, or it cannot be evaluated quickly
	Library *Rival       // the best library code of this length and size that obeys the rules, or nil

	Most int     // no code under the rules has more words; 0 if no bound below 2^31 is known
	Done float64 // the part of the budget that is spent
}

// Shortfall is the error of a search that found too few words under the rules. It comes with a [Result] that has
// those words, if there are two or more.
type Shortfall struct {
	Reached, Wanted int
	Proved          bool // that there are no more
}

func (e Shortfall) Error() string {
	if e.Proved {
		return fmt.Sprintf("the rules allow only %d of the %d words", e.Reached, e.Wanted)
	}
	return fmt.Sprintf("only %d of the %d words were found under the rules", e.Reached, e.Wanted)
}

// Search runs a portfolio of methods on all cores, and gives more time to those that do well. It passes the best
// so far to progress, which may be nil, after each round. When ctx ends it returns the best so far, and no error.
func Search(ctx context.Context, p Problem, b Budget, progress func(Result)) (Result, error) {
	rules, kept, err := p.checked()
	if err != nil {
		return Result{}, err
	}
	s, cancel := newSearch(ctx, p, b, rules, kept, progress)
	defer cancel()
	if p.Size > 0 && !rules.OnPairs() {
		return s.leastError(nil)
	}
	m := s.newMost()
	if err := m.run(); err != nil {
		return Result{}, err
	}
	if p.Size > 0 && m.size() >= p.Size {
		return s.leastError(m)
	}
	return m.final()
}
