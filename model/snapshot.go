package model

import (
	"math"
	"time"

	"bacx/compute"
	"bacx/compute/structure"
)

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

// State says how far a result has come.
type State uint8

// The states.
const (
	Pending State = iota
	Known
	Unavailable
)

// Result is something that takes time to compute. While it is pending, Value may hold a part of it.
type Result[T any] struct {
	State State
	Value T
	Note  string // why it is unavailable, or a caveat on a known value
}

// Known reports whether Value is final.
func (r Result[T]) Known() bool { return r.State == Known }

// Value is one quantity at one channel.
type Value = Result[compute.Real]

func known[T any](value T) Result[T] { return Result[T]{State: Known, Value: value} }

func unavailable[T any](why string) Result[T] { return Result[T]{State: Unavailable, Note: why} }

// waitingOn is the result of work that cannot start, because it needs r.
func waitingOn[T, Needed any](r Result[Needed]) Result[T] {
	return Result[T]{State: r.State, Note: r.Note}
}

// Point is every value at one channel.
type Point struct {
	Channel                                 *compute.Channel
	MinDiscrepancy, MinSymmetricDiscrepancy float64 // δ and δ̂; NaN without the pair table
	Values                                  [numQuantities]Value
}

func newPoint(ch *compute.Channel, table *compute.PairTable, samples *Samples, i int) Point {
	point := Point{Channel: ch, MinDiscrepancy: math.NaN(), MinSymmetricDiscrepancy: math.NaN()}
	if table != nil {
		point.MinDiscrepancy, point.MinSymmetricDiscrepancy = table.MinDiscrepancy(ch), table.MinSymmetricDiscrepancy(ch)
	}
	for q := range numQuantities {
		point.Values[q] = samples.At(q, i)
	}
	return point
}

// Tightest is the least of the paper's bounds, with any that equal it. It is empty until all three are known.
func (p *Point) Tightest() Set {
	return tightest(func(q Quantity) Value { return p.Values[q] })
}

func tightest(value func(Quantity) Value) Set {
	var best Set
	var least compute.Real
	for q := range numQuantities {
		if !PaperBounds.Has(q) {
			continue
		}
		switch v := value(q); {
		case !v.Known():
			return 0
		case best != 0 && v.Value.Near(least):
			best |= q.Only()
		case best == 0 || v.Value.Cmp(least) < 0:
			best, least = q.Only(), v.Value
		}
	}
	return best
}

// Samples holds each quantity at a list of channels. They fill in from coarse to fine.
type Samples [numQuantities]Result[[]Value]

// At is a quantity at channel i of the list.
func (s *Samples) At(q Quantity, i int) Value {
	if all := s[q]; all.Value == nil || all.Value[i].State == Pending {
		return waitingOn[compute.Real](all)
	}
	return s[q].Value[i]
}

// Tightest is [Point.Tightest] at channel i of the list.
func (s *Samples) Tightest(i int) Set {
	return tightest(func(q Quantity) Value { return s.At(q, i) })
}

// Work is a computation that has been running for a noticeable time.
type Work struct {
	Label string
	Done  float64       // the fraction; 0 if unknown
	Left  time.Duration // 0 if unknown
}

// Snapshot is all that is known, at one moment, of the answer to one request. It never changes.
type Snapshot struct {
	Request Request
	Serial  int   // as [Engine.Ask] returned it
	Done    bool  // nothing more will come for this request
	Err     error // a fault in the engine itself, which has ended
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
