package model

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sync/atomic"
	"time"

	"bacx/compute"
	"bacx/compute/design"
)

// designMeasures has the measure of each [design.Measure].
var designMeasures = []*Measure{
	design.Automatic:  nil,
	design.TiesBroken: TiesBrokenMeasure,
	design.Exact:      ExactMeasure,
	design.Shell:      ShellMeasure,
	design.AHB:        AHBMeasure,
}

// DesignMeasures lists the measures that a search can lower.
func DesignMeasures() []*Measure { return slices.Clone(designMeasures[1:]) }

// Brief is the code to search for, and how hard.
type Brief struct {
	// Length and Size are those of From if they are 0. Without From, or with Keep, a Size of 0 asks for as many words
	// as the rules allow.
	Length, Size int
	Channel      *compute.Channel
	Rules        design.Rules
	By           *Measure // one of [DesignMeasures]; nil is ties broken, or the shell bound where that is slow
	From         *Subject // a code to improve, or nil
	Keep         bool     // its words and their names stay
	Budget       design.Budget
}

// Design is the best code of a search, or the best so far. Its Subject is nil until there is one.
type Design struct {
	design.Result
	// Subject has the words of Code. One that remains of the start has its name, and a new one the name of the word
	// whose place it took. It is the same Subject until the words change.
	Subject *Subject
	Measure *Measure // of Value, From and Library; nil while there is no value
	Elapsed time.Duration
	Gains   []Gain            // each code that was the best, the latest last
	Short   *design.Shortfall // set if the search ended with fewer words than were asked for
}

// Gain is a moment at which a search found a better code.
type Gain struct {
	Elapsed time.Duration
	Size    int
	Value   compute.Real
	Measure *Measure // nil if there was no value
}

func (b Brief) problem() (design.Problem, error) {
	p := design.Problem{Length: b.Length, Size: b.Size, Channel: b.Channel, Rules: b.Rules, Keep: b.Keep,
		By: design.Measure(slices.Index(designMeasures, b.By))}
	if p.By < 0 {
		return p, errors.New("a search cannot lower " + b.By.Key)
	}
	if b.From == nil {
		return p, nil
	}
	if b.From.Code == nil {
		return p, fmt.Errorf("%s: %s", b.From.Source.Name, noWords)
	}
	if p.From = (&design.Start{Name: b.From.Title(), Code: b.From.Code}); p.Length == 0 {
		p.Length = b.From.Length()
	}
	if size := b.From.Size(); p.Size == 0 && !b.Keep {
		if p.Size = design.MaxSize + 1; size.Cmp(big.NewInt(design.MaxSize)) <= 0 {
			p.Size = int(size.Int64())
		}
	}
	return p, nil
}

// ForSize reports whether the brief asks for as many words as the rules allow.
func (b Brief) ForSize() bool { return b.Size == 0 && (b.From == nil || b.Keep) }

// Check fails at once, with the reason, for a brief that is past the limits or that a simple bound rules out.
func (b Brief) Check() error {
	p, err := b.problem()
	if err != nil {
		return err
	}
	return p.Check()
}

// Run searches, starting from the built-in codes near the brief. It passes the best so far to share, which may be
// nil, after each round. When ctx ends it returns the best so far, and no error.
func (b Brief) Run(ctx context.Context, share func(Design)) (Design, error) {
	if err := b.Check(); err != nil {
		return Design{}, err
	}
	p, _ := b.problem()
	var d Design
	began := time.Now()
	if !b.Keep {
		p.Library = library(p)
	}
	r, err := design.Search(ctx, p, b.Budget, func(r design.Result) {
		if d = b.update(d, r, time.Since(began)); share != nil {
			share(d)
		}
	})
	short, fellShort := errors.AsType[design.Shortfall](err)
	if err != nil && (!fellShort || r.Code == nil) {
		return Design{}, err
	}
	if d = b.update(d, r, time.Since(began)); fellShort {
		d.Short = &short
	}
	return d, nil
}

// Design runs a search, which goes on whatever is asked later. Stopping it leaves the best so far as its result.
// A brief that was run before gives its result again; another seed gives another search.
func (p *Pass) Design(b Brief) Result[Design] {
	q := Query[Design]{Label: "searching", Background: true, Outlives: true, Run: b.Run}
	q.Key = fmt.Sprint(b.Length, b.Size, b.Rules.Weights, b.Rules.Distance, b.Rules.Asymmetric, slices.Index(designMeasures, b.By), b.Keep, b.Budget)
	if b.Channel != nil {
		q.Key += channelKey(b.Channel)
	}
	if b.From != nil {
		q.Of, q.Key = []*Subject{b.From}, fmt.Sprintf("%s %p", q.Key, b.From) // the result has its names too
	}
	return Need(p, q)
}

func (b Brief) update(d Design, r design.Result, elapsed time.Duration) Design {
	changed := d.Subject == nil || !sameWords(d.Code, r.Code)
	if changed {
		d.Subject = b.subject(r)
	}
	if changed || d.By != r.By {
		d.Gains = append(slices.Clip(d.Gains), Gain{elapsed, int(r.Code.Size().Int64()), r.Value, designMeasures[r.By]})
	}
	d.Result, d.Measure, d.Elapsed = r, designMeasures[r.By], elapsed
	d.Code = d.Subject.Code
	return d
}

// packed lists the words of a code within the limits of a design.
func packed(code *compute.Code) (words []uint64) {
	for w := range code.All() {
		words = append(words, w[0])
	}
	return words
}

func sameWords(a, b *compute.Code) bool { return slices.Equal(packed(a), packed(b)) }

// designs counts down, so that the codes that a search meets take no numbers from the user's edits.
var designs atomic.Int64

func (b Brief) subject(r design.Result) *Subject {
	name := fmt.Sprintf("design-%d-%s", r.Code.Length(), r.Code.Size())
	if b.Budget.Seed != DefaultSeed {
		name += fmt.Sprint("-s", b.Budget.Seed)
	}
	edition := designs.Add(-1)
	return newSubject(Subject{Source: Source{Name: name}, About: r.Method, Code: r.Code, Names: b.names(r.Code), Edition: edition, firstEdition: edition})
}

// names carries the names of the start over to a result.
func (b Brief) names(code *compute.Code) []string {
	if b.From == nil || b.From.Names == nil {
		return nil
	}
	words := packed(code)
	names, places := make([]string, len(words)), map[uint64]int{}
	if b.From.Length() == code.Length() {
		for i, x := range words {
			places[x] = i
		}
	}
	var freed []string
	taken := make([]bool, len(words))
	for i, x := range packed(b.From.Code) {
		if at, remains := places[x]; remains {
			names[at], taken[at] = b.From.Names[i], true
		} else {
			freed = append(freed, b.From.Names[i])
		}
	}
	for i := range names {
		if !taken[i] && len(freed) > 0 {
			names[i], freed = freed[0], freed[1:]
		}
	}
	return names
}
