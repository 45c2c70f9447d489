package scene

import (
	"math"
	"slices"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/describe"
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

// Layers is what a map needs to be computed. The shell bound stands in where the exact value is unavailable.
func (c Colouring) Layers(bound model.Quantity) model.Set {
	switch c {
	case ByError:
		return model.Exact.Only() | model.Shell.Only()
	case ByRatio:
		return model.Exact.Only() | model.Shell.Only() | bound.Only()
	}
	return model.PaperBounds
}

// Region is the part of a map where the same bounds are tightest.
type Region struct {
	Name     string
	tightest model.Set
}

// Regions lists them. The last takes every other tie.
func Regions() []Region {
	return []Region{
		{"ahb", model.AHB.Only()},
		{"discrepancy", model.Discrepancy.Only()},
		{"symmetric", model.Symmetric.Only()},
		{"discrepancy = symmetric", model.Discrepancy.Only() | model.Symmetric.Only()},
		{"ahb ties", 0},
	}
}

// Map is a picture of the (p,q) plane.
type Map struct {
	Title         string
	Columns, Rows int
	// Cells go row by row from the least p. Each is an index into Regions, or else a logarithm on Scale.
	// It is NaN outside the domain.
	Cells   []float64
	Regions bool
	Scale   chart.Scale
}

// MapOf colours the snapshot's plane. A cell that is not computed yet takes after the nearest coarser one that is.
func MapOf(s *model.Snapshot, colouring Colouring, bound model.Quantity) Map {
	plane, samples := s.Request.Plane, &s.Map
	m := Map{Columns: plane.Q.Samples, Rows: plane.P.Samples, Regions: colouring == ByTightest}
	truth, truthName := model.Exact, "exact"
	if samples[truth].State == model.Unavailable {
		truth, truthName = model.Shell, describe.Label(model.Shell)+", for want of exact"
	}
	var cell func(i int) (value float64, pending bool)
	switch regions := Regions(); colouring {
	case ByTightest:
		m.Title = "tightest of the paper's bounds"
		cell = func(i int) (float64, bool) {
			best := samples.Tightest(i)
			if best == 0 {
				return math.NaN(), samples.At(model.AHB, i).State == model.Pending
			}
			return float64(slices.IndexFunc(regions, func(r Region) bool { return r.tightest == best || r.tightest == 0 })), false
		}
	case ByError:
		m.Title = "error probability: " + truthName
		cell = func(i int) (float64, bool) {
			v := samples.At(truth, i)
			return logOf(v), v.State == model.Pending
		}
	case ByRatio:
		m.Title = describe.Label(bound) + " over " + truthName
		cell = func(i int) (float64, bool) {
			top, bottom := samples.At(bound, i), samples.At(truth, i)
			return logOf(top) - logOf(bottom), top.State == model.Pending || bottom.State == model.Pending
		}
	}
	m.Cells = make([]float64, m.Columns*m.Rows)
	for i := range m.Cells {
		pending := false
		if m.Cells[i], pending = cell(i); pending && i > 0 {
			x, y := i%m.Columns, i/m.Columns
			finest := (x | y) & -(x | y)
			m.Cells[i] = m.Cells[(y&^finest)*m.Columns+x&^finest]
		}
	}
	switch low, high := chart.Extent(m.Cells); {
	case colouring == ByRatio:
		m.Scale = chart.Scale{Log: high > 1, High: max(high, 1e-3)}
	case plane.Q.Log && high > low:
		m.Scale = chart.Scale{Log: true, Low: low, High: high}
	default: // on a linear plane the few tiny values in one corner would take most of a logarithmic scale
		m.Scale = chart.Scale{Low: math.Inf(-1), High: max(high, -300)}
		if low < high-8 {
			m.Scale = chart.FitHeat(m.Cells, 8)
		}
	}
	return m
}
