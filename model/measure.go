package model

import (
	"context"
	"slices"
	"time"

	"bacx/compute"
)

// measures is the table of measures, in the order in which they are listed.
var measures = []*Measure{
	AHBMeasure,
	DiscrepancyMeasure,
	SymmetricMeasure,
	ShellMeasure,
	ExactMeasure,
	TiesBrokenMeasure,
	FloorMeasure,
	LimitMeasure,
}

// Kind says how a measure stands to the true error probability.
type Kind uint8

// The kinds.
const (
	UpperBound Kind = iota
	TrueError
	LowerBound
)

// Measure is a bound on the error probability, or the probability itself. Its fields must not be changed.
type Measure struct {
	Key     string // its name in JSON, in CSV and on the command line
	Label   string // its name on the screen
	About   string // what it means, in one line
	Formula string // its definition, in one line
	Kind    Kind
	Own     bool // a bound that is not in the paper

	method *method
	place  int // among the values that the method gives
}

// Measures lists the measures, or those of the kinds given.
func Measures(kinds ...Kind) []*Measure {
	return slices.DeleteFunc(slices.Clone(measures), func(m *Measure) bool { return len(kinds) > 0 && !slices.Contains(kinds, m.Kind) })
}

// method computes the measures that come together. Methods run apart, so that a slow one holds up no other.
type method struct {
	label      string
	background bool // no answer waits for it, since it would hold up every key
	// prepare does the work that depends on the code alone.
	prepare func(p *Pass, s *Subject, b budget) Result[evaluator]
}

// evaluator gives a method's values at one channel.
type evaluator func(ctx context.Context, ch *compute.Channel) ([]Value, error)

// budget says for how many channels a method is wanted, and whether it may be slow.
type budget struct {
	channels int
	insist   bool
}

// patience is how long a method may take without anyone insisting on it.
const patience = 2 * time.Second

// tooSlow is the refusal of a method that takes setup once and each for every channel, if it is refused.
func (b budget) tooSlow(setup, each time.Duration) (refusal Result[evaluator], refused bool) {
	rest := time.Duration(b.channels) * each
	if b.insist || max(setup, rest) <= patience {
		return refusal, false
	}
	return unavailable[evaluator](TooSlow, "it would take about "+FormatDuration(setup+rest)), true
}

// allow gives the evaluator of a single value that takes each for every channel, unless that is too slow.
func (b budget) allow(each time.Duration, value func(context.Context, *compute.Channel) (compute.Real, error)) Result[evaluator] {
	if refusal, refused := b.tooSlow(0, each); refused {
		return refusal
	}
	return known[evaluator](func(ctx context.Context, ch *compute.Channel) ([]Value, error) {
		v, err := value(ctx, ch)
		return []Value{known(v)}, err
	})
}

func (p *Pass) evaluator(s *Subject, how *method, channels int) Result[evaluator] {
	insist := slices.ContainsFunc(p.Insist, func(m *Measure) bool { return m.method == how })
	r := how.prepare(p, s, budget{channels, insist})
	p.slow = p.slow || r.Reason == TooSlow
	return r
}

// fromTable is a method that needs only the pair table, and is always quick enough.
func fromTable(label string, evaluate func(context.Context, *compute.PairTable, *compute.Channel) ([]Value, error)) *method {
	return &method{label: label, prepare: func(p *Pass, s *Subject, _ budget) Result[evaluator] {
		table := p.Table(s)
		if !table.Known() {
			return waitingOn[evaluator](table)
		}
		return known[evaluator](func(ctx context.Context, ch *compute.Channel) ([]Value, error) { return evaluate(ctx, table.Value, ch) })
	}}
}

// Values is some measures at one channel. One that was not asked for reads as pending.
type Values map[*Measure]Value

// Tightest is the least of the paper's bounds, with any that equal it. It is empty until all three are known.
func (v Values) Tightest() []*Measure {
	var best []*Measure
	for _, m := range measures {
		switch {
		case m.Kind != UpperBound || m.Own:
		case !v[m].Known():
			return nil
		case best == nil || order(v[m].Value, v[best[0]].Value) < 0:
			best = []*Measure{m}
		case order(v[m].Value, v[best[0]].Value) == 0:
			best = append(best, m)
		}
	}
	return best
}

// order compares two values, and takes those within rounding error as equal.
func order(a, b compute.Real) int {
	if a.Near(b) {
		return 0
	}
	return a.Cmp(b)
}
