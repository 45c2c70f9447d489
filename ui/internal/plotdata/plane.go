package plotdata

import (
	"math"
	"slices"

	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
)

// Colouring is what the colours of a map mean.
type Colouring int

// The colourings.
const (
	ByTightest Colouring = iota
	ByError
	ByRatio
)

// Colourings names them, in order.
func Colourings() []string { return []string{"tightest", "error", "ratio"} }

// Region is the part of a map where the same bounds are tightest.
type Region struct {
	Name     string
	tightest []*model.Measure
}

// Regions lists them. The last takes every other tie.
func Regions() []Region {
	return []Region{
		{"ahb", []*model.Measure{model.AHBMeasure}},
		{"discrepancy", []*model.Measure{model.DiscrepancyMeasure}},
		{"symmetric", []*model.Measure{model.SymmetricMeasure}},
		{"discrepancy = symmetric", []*model.Measure{model.DiscrepancyMeasure, model.SymmetricMeasure}},
		{"ahb ties", nil},
	}
}

// MapSpec says which map to make.
type MapSpec struct {
	Plane     model.Plane
	Colouring Colouring
	Bound     *model.Measure // for ByRatio
}

// Map is the numbers for a picture of the (p,q) plane.
type Map struct {
	MapSpec
	Title    string
	Quantity string    // the title in short, for a scale
	Missing  []Missing // what the map lacks, or has replaced
	// Empty says that nothing will come, because something is missing that nothing can replace.
	Empty bool

	layers model.Series
	truth  *model.Measure
}

// OfPlane maps a code. Where the exact value is unavailable the shell bound stands in, and on a map of the error
// the limit stands in for that.
func OfPlane(p *model.Pass, s *model.Subject, spec MapSpec) Map {
	m := Map{MapSpec: spec, layers: model.Series{}}
	has := func(layer *model.Measure) bool {
		values := p.Over(s, spec.Plane, layer)[layer]
		if m.layers[layer] = values; values.State == model.Unavailable {
			m.Missing = addMissing(m.Missing, layer.Label, values)
		}
		return values.State != model.Unavailable
	}
	if spec.Colouring == ByTightest {
		m.Title = "tightest of the paper's bounds"
		for _, layer := range model.Measures(model.UpperBound) {
			m.Empty = !layer.Own && !has(layer) || m.Empty
		}
		return m
	}
	truths := []*model.Measure{model.ExactMeasure, model.ShellMeasure}
	if spec.Colouring == ByError {
		truths = append(truths, model.LimitMeasure)
	}
	found := slices.IndexFunc(truths, has)
	m.truth, m.Empty = truths[max(found, 0)], found < 0
	name := describe.Name(m.truth)
	if found > 0 {
		name += ", for want of exact"
	}
	m.Quantity = m.truth.Label
	if m.Title = "error probability: " + name; spec.Colouring == ByRatio {
		m.Title, m.Empty = describe.Name(spec.Bound)+" over "+name, !has(spec.Bound) || m.Empty
		m.Quantity = spec.Bound.Label + " / " + m.Quantity
	}
	return m
}

// cell is the map at one sample: an index into [Regions], or else a logarithm.
func (m Map) cell(i int, regions []Region) (value float64, pending bool) {
	switch m.Colouring {
	case ByError:
		v := m.layers.At(m.truth, i)
		return logOf(v), v.State == model.Pending
	case ByRatio:
		top, bottom := m.layers.At(m.Bound, i), m.layers.At(m.truth, i)
		return logOf(top) - logOf(bottom), top.State == model.Pending || bottom.State == model.Pending
	}
	best := m.layers.Values(i).Tightest()
	if best == nil {
		return math.NaN(), m.layers.At(model.AHBMeasure, i).State == model.Pending
	}
	return float64(slices.IndexFunc(regions, func(r Region) bool { return r.tightest == nil || slices.Equal(r.tightest, best) })), false
}

// Cells goes row by row from the least p. Each is an index into [Regions] for ByTightest, and otherwise a logarithm on
// the scale. It is NaN outside the domain. One that is not computed yet takes after the nearest coarser one that is.
func (m Map) Cells() (cells []float64, scale graph.Scale) {
	columns, regions := m.Plane.Q.Samples, Regions()
	cells = make([]float64, columns*m.Plane.P.Samples)
	for i := range cells {
		pending := false
		if cells[i], pending = m.cell(i, regions); pending && i > 0 {
			x, y := i%columns, i/columns
			finest := (x | y) & -(x | y)
			cells[i] = cells[(y&^finest)*columns+x&^finest]
		}
	}
	switch low, high := graph.Extent(cells); {
	case m.Colouring == ByRatio && m.Bound.Kind == model.LowerBound:
		return cells, graph.Scale{Log: low < -1 && m.Plane.Q.Log, Low: min(low, -1e-3)}
	case m.Colouring == ByRatio:
		return cells, graph.Scale{Log: high > 1, High: max(high, 1e-3)}
	case m.Plane.Q.Log && high > low:
		return cells, graph.Scale{Log: true, Low: low, High: high}
	case low < high-8:
		return cells, graph.FitHeat(cells, 8)
	case low > high:
		return cells, graph.Scale{Low: math.Inf(-1)}
	default: // on a linear plane the few tiny values in one corner would take most of a logarithmic scale
		return cells, graph.Scale{Low: math.Inf(-1), High: high}
	}
}

// RangeEnd is the position on the plane's axes at which the paper's range ends, q = ½, or 1 if that is beyond them.
func (m Map) RangeEnd() float64 { return min(ScaleOf(m.Plane.Q).Position(math.Log10(0.5)), 1) }
