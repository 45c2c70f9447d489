package model

// This file is the fixed form of questions and measures that release 0.1 gave. It only translates.

import (
	"context"
	"errors"
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/structure"
)

// Quantity is one of the first six of [Measures].
type Quantity int

// The quantities, in the order in which they are listed.
const (
	AHB Quantity = iota
	Discrepancy
	Symmetric
	Shell
	Exact
	ExactTiesBroken
	numQuantities
)

var quantities = [numQuantities]*Measure{AHBMeasure, DiscrepancyMeasure, SymmetricMeasure, ShellMeasure, ExactMeasure, TiesBrokenMeasure}

// Key is the quantity's name in JSON, in CSV and on the command line.
func (q Quantity) Key() string { return quantities[q].Key }

// Label is its name on the screen.
func (q Quantity) Label() string { return quantities[q].Label }

// About says what it means, in one line.
func (q Quantity) About() string { return quantities[q].About }

// Set is a set of quantities. Its zero value is empty, and | and &^ work on it.
type Set uint

// Sets in common use.
const (
	PaperBounds Set = 1<<AHB | 1<<Discrepancy | 1<<Symmetric
	PaperCurves Set = PaperBounds | 1<<Exact
	Everything  Set = 1<<numQuantities - 1
)

// Only is the set of q alone.
func (q Quantity) Only() Set { return 1 << q }

// Has reports whether q is in the set.
func (s Set) Has(q Quantity) bool { return s&q.Only() != 0 }

// List gives the members in order.
func (s Set) List() []Quantity {
	var list []Quantity
	for q := range numQuantities {
		if s.Has(q) {
			list = append(list, q)
		}
	}
	return list
}

// measures gives the members, each with those that its method computes at the same time.
func (s Set) measures() []*Measure {
	return slices.DeleteFunc(slices.Clone(quantities[:]), func(m *Measure) bool {
		return !slices.ContainsFunc(s.List(), func(q Quantity) bool { return quantities[q].method == m.method })
	})
}

func quantityOf(m *Measure) Quantity { return Quantity(slices.Index(quantities[:], m)) }

// IsSlow reports whether a result is unavailable only because the request did not insist.
func IsSlow[T any](r Result[T]) bool { return r.Reason == TooSlow }

// Request says what is wanted. Only Subject must be set; whatever else is left at zero is not computed.
type Request struct {
	Subject *Subject
	Channel *compute.Channel
	Values  Set  // at Channel, and along Sweep
	Insist  bool // compute the exact value even where that takes more than about two seconds

	Sweep []*compute.Channel

	Axis      Axis // curves through Channel
	Curves    Set
	Crossings bool // of the curves

	Plane  Plane
	Layers Set // on the plane

	Table, Cells, Words, Structure bool

	// Precision is the relative half-width to which the exact value is estimated where it is not computed.
	Precision float64

	// Rivals are compared with one another at Channel. Curves and Crossings are then theirs, of one quantity: RankBy
	// if that has one member, or else the truest that they all have.
	Rivals []*Subject
	RankBy Set
}

// Point is every value at one channel.
type Point struct {
	Channel                                 *compute.Channel
	MinDiscrepancy, MinSymmetricDiscrepancy float64 // δ and δ̂; NaN without the pair table
	Values                                  [numQuantities]Value
}

func newPoint(ch *compute.Channel, table *compute.PairTable, values Values) Point {
	point := Point{Channel: ch, MinDiscrepancy: math.NaN(), MinSymmetricDiscrepancy: math.NaN()}
	if table != nil {
		point.MinDiscrepancy, point.MinSymmetricDiscrepancy = table.MinDiscrepancy(ch), table.MinSymmetricDiscrepancy(ch)
	}
	for q, m := range quantities {
		point.Values[q] = values[m]
	}
	return point
}

// Tightest is the least of the paper's bounds, with any that equal it. It is empty until all three are known.
func (p *Point) Tightest() Set {
	return tightest(func(q Quantity) Value { return p.Values[q] })
}

func tightest(value func(Quantity) Value) Set {
	values, best := Values{}, Set(0)
	for _, q := range PaperBounds.List() {
		values[quantities[q]] = value(q)
	}
	for _, m := range values.Tightest() {
		best |= quantityOf(m).Only()
	}
	return best
}

// Samples holds each quantity at a list of channels. They fill in from coarse to fine.
type Samples [numQuantities]Result[[]Value]

func newSamples(series Series) Samples {
	var samples Samples
	for q, m := range quantities {
		samples[q] = series[m]
	}
	return samples
}

// At is a quantity at channel i of the list.
func (s *Samples) At(q Quantity, i int) Value { return sampleAt(s[q], i) }

// Tightest is [Point.Tightest] at channel i of the list.
func (s *Samples) Tightest(i int) Set {
	return tightest(func(q Quantity) Value { return s.At(q, i) })
}

// Rival is one of the codes being compared.
type Rival struct {
	Index    int // in Request.Rivals
	Rank     int // from 1, shared by equals; 0 while it has no value
	Subject  *Subject
	Table    Result[*compute.PairTable]
	Point    Point
	Estimate Result[compute.Estimate]
	Curve    Result[[]Value]
}

// Snapshot is all that is known, at one moment, of the answer to one request. It never changes.
type Snapshot struct {
	Request Request
	Serial  int   // as [Engine.Ask] returned it
	Done    bool  // nothing more will come for this request
	Err     error // the request is malformed, or the engine has ended on a fault of its own
	Work    []Work

	Table     Result[*compute.PairTable]
	Cells     Result[*Cells]
	Words     Result[*Words]
	Shares    Result[*Shares]
	Structure Result[*structure.Report]

	Point    Point
	Estimate Result[compute.Estimate] // it holds no trials unless the exact value is unavailable
	// Slow says that the exact value is left out somewhere only because the request does not insist.
	Slow bool
	// Stopped says that something is missing because of [Engine.Stop].
	Stopped bool

	Sweep     []Point
	Curves    Samples
	Crossings Result[[]Crossing] // between quantities, or between indices into Request.Rivals
	Map       Samples            // row by row, from the least p

	Rivals   []Rival // best first
	RankedBy Quantity
}

func (r Request) check() error {
	usable := func(a Axis) bool { return a.From != nil && a.To != nil && a.Samples > 0 }
	switch {
	case r.Subject.empty() || slices.ContainsFunc(r.Rivals, (*Subject).empty):
		return errors.New("the request needs a Subject with a code, and so does each rival")
	case r.Channel == nil && (r.Cells || r.Curves != 0 || r.Rivals != nil):
		return errors.New("the request needs a Channel for Cells, Curves and Rivals")
	case slices.Contains(r.Sweep, nil):
		return errors.New("the request's Sweep has a nil channel")
	case r.Curves != 0 && !usable(r.Axis):
		return errors.New("the request needs an Axis for Curves")
	case r.Layers != 0 && (!usable(r.Plane.P) || !usable(r.Plane.Q)):
		return errors.New("the request needs a Plane for Layers")
	}
	return nil
}

func (s *Subject) empty() bool { return s == nil || s.Code == nil && s.formula == nil }

func (r Request) question() Question[*Snapshot] {
	if err := r.check(); err != nil {
		return func(*Pass) *Snapshot { return &Snapshot{Request: r, Done: true, Err: err} }
	}
	sweep := NewSweep(r.Sweep)
	return func(p *Pass) *Snapshot {
		s := &Snapshot{Request: r, Done: true}
		if r.Insist {
			p.Insist = quantities[:]
		}
		s.addCode(p)
		s.addValues(p, sweep)
		if r.Rivals != nil {
			s.addRivals(p)
		} else if r.Curves != 0 {
			s.addCurves(p)
		}
		if r.Layers != 0 {
			s.Map = newSamples(p.Over(r.Subject, r.Plane, r.Layers.measures()...))
		}
		s.Slow = p.slow
		return s
	}
}

func (s *Snapshot) addCode(p *Pass) {
	r := s.Request
	if r.Table {
		s.Table = p.Table(r.Subject)
	}
	if r.Structure {
		s.Structure = p.Structure(r.Subject)
	}
	if r.Cells {
		s.Cells = p.Cells(r.Subject, r.Channel)
	}
	if r.Words {
		s.Words, s.Shares = p.Words(r.Subject), unavailable[*Shares](Inapplicable, "the shares need a channel")
	}
	if r.Words && r.Channel != nil {
		s.Shares = p.Shares(r.Subject, r.Channel)
	}
}

// precision is 0 unless the request has an exact value for an estimate to stand in for.
func (r Request) precision() float64 {
	if slices.Contains(r.Values.measures(), ExactMeasure) {
		return r.Precision
	}
	return 0
}

func (s *Snapshot) addValues(p *Pass, sweep Sweep) {
	r, wanted := s.Request, s.Request.Values.measures()
	if r.Channel != nil {
		s.Point = newPoint(r.Channel, s.Table.Value, p.At(r.Subject, r.Channel, wanted...))
		s.Estimate = p.Estimate(r.Subject, r.Channel, r.precision())
	}
	if len(r.Sweep) == 0 {
		return
	}
	if series := p.Across(r.Subject, sweep, wanted...); !slices.ContainsFunc(wanted, func(m *Measure) bool { return series[m].State == Pending }) {
		for i, ch := range r.Sweep {
			s.Sweep = append(s.Sweep, newPoint(ch, s.Table.Value, series.Values(i)))
		}
	}
}

func (s *Snapshot) addCurves(p *Pass) {
	r := s.Request
	s.Curves = newSamples(p.Along(r.Subject, r.Axis, r.Channel, r.Curves.measures()...))
	if r.Crossings {
		var curves []curve
		for _, q := range (r.Curves & PaperBounds).List() {
			curves = append(curves, p.curve(int(q), r.Subject, quantities[q], r.Axis, r.Channel))
		}
		s.Crossings = p.crossings(curves, r.Axis, r.Channel)
	}
}

func (s *Snapshot) addRivals(p *Pass) {
	r := s.Request
	c := Comparison{Codes: r.Rivals, Channel: r.Channel, Measures: r.Values.measures(), Precision: r.precision()}
	if by := r.RankBy.List(); len(by) > 0 {
		c.By = quantities[by[0]]
	}
	ranking := p.Compare(c)
	if r.Curves != 0 { // a snapshot has one quantity for the ranking and the curves
		p.drawRanking(&ranking, c, ranking.By, r.Axis, r.Crossings)
	}
	s.RankedBy, s.Crossings = quantityOf(ranking.By), ranking.Crossings
	for _, e := range ranking.Standings {
		s.Rivals = append(s.Rivals, Rival{e.Index, e.Rank, e.Subject, e.Table, newPoint(r.Channel, e.Table.Value, e.Values), e.Estimate, e.Curve})
	}
}

// Engine is a [Session] whose questions are requests. Its methods return at once.
type Engine struct {
	session   *Session[*Snapshot]
	snapshots chan *Snapshot
}

// Start returns an engine that runs until ctx ends.
func Start(ctx context.Context) *Engine {
	e := &Engine{session: NewSession[*Snapshot](ctx), snapshots: make(chan *Snapshot, 1)}
	go func() {
		defer close(e.snapshots)
		for a := range e.session.Answers() {
			s := a.Value
			if a.Err != nil {
				s = &Snapshot{Err: a.Err}
			}
			s.Serial, s.Done, s.Stopped, s.Work = a.Serial, a.Done, a.Stopped, a.Work
			replace(e.snapshots, s)
		}
	}()
	return e
}

// Snapshots gives the latest snapshot; one that nobody has taken is replaced. It is closed when the engine ends.
func (e *Engine) Snapshots() <-chan *Snapshot { return e.snapshots }

// Ask replaces the request, and returns the serial number that its snapshots will have.
// Work that the new request does not need is cancelled. A request without a Subject gets no snapshot.
func (e *Engine) Ask(r Request) int {
	if r.Subject == nil {
		return e.session.Ask(nil)
	}
	return e.session.Ask(r.question())
}

// Stop cancels the work in progress. Its results are unavailable until [Engine.Resume].
func (e *Engine) Stop() { e.session.Stop() }

// Resume starts stopped work again.
func (e *Engine) Resume() { e.session.Resume() }

// Also answers another request in full, with the work that is done already, and waits for the answer.
func (e *Engine) Also(ctx context.Context, r Request) (*Snapshot, error) {
	if err := r.check(); err != nil {
		return nil, err
	}
	return Also(ctx, e.session, r.question())
}

// Resolve answers one request in full. Meanwhile it tells progress, which may be nil, what is running.
func Resolve(ctx context.Context, r Request, progress func([]Work)) (*Snapshot, error) {
	if err := r.check(); err != nil {
		return nil, err
	}
	return Await(ctx, r.question(), progress)
}
