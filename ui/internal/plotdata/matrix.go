package plotdata

import (
	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
	"math"
)

// Matrix is the AHB distribution of a code, or the part of it that light words give. The lists run beside Cells.
type Matrix struct {
	Cells            []compute.Cell
	Counts           []compute.Real
	Pairwise, Shares []compute.Real // nil for a part

	Part      string // says which part it is; empty for the whole
	KnownUpTo int    // the greatest d10 + d01 of a part
}

// OfMatrix weighs a code's matrix at a channel. Where it is out of reach, light words give a part.
// The result is known as soon as there is something to draw.
func OfMatrix(p *model.Pass, s *model.Subject, ch *compute.Channel) model.Result[Matrix] {
	cells := p.Cells(s, ch)
	if cells.Known() {
		c := cells.Value
		return model.Result[Matrix]{State: model.Known, Value: Matrix{Cells: p.Table(s).Value.Cells(), Counts: c.Counts, Pairwise: c.Pairwise, Shares: c.Shares}}
	}
	r := model.Result[Matrix]{State: cells.State, Reason: cells.Reason, Note: cells.Note}
	switch light := p.Light(s); {
	case light.Value != nil && len(light.Value.Cells) > 0:
		part := Matrix{Cells: light.Value.Cells, Part: describe.LightCells(light.Value), KnownUpTo: light.Value.UpTo}
		for _, cell := range part.Cells {
			part.Counts = append(part.Counts, compute.RealOfInt(cell.Count))
		}
		return model.Result[Matrix]{State: model.Known, Value: part}
	case light.Value != nil:
		r.State, r.Note = model.Unavailable, "the whole table is out of reach, and "+describe.LightCells(light.Value)
	case light.State == model.Pending:
		r.State = model.Pending
	}
	return r
}

// Shading is the values that shade a matrix, and the ways to write them.
type Shading struct {
	ByShare bool
	Values  []compute.Real
	Depth   float64                     // as for [graph.FitHeat]
	Forms   []func(compute.Real) string // from the fullest to the shortest
	End     func(log float64) string    // writes an end of the scale
}

// Shading is by each cell's share of the AHB bound, or by its count. A part has only counts.
func (m Matrix) Shading(byShare bool) Shading {
	if byShare && m.Shares != nil {
		const depth = 4 // a cell below a ten-thousandth of the largest does not move the bound's four digits
		return Shading{true, m.Shares, depth,
			[]func(compute.Real) string{func(x compute.Real) string { return describe.Percent(x, 3) }, describe.Share},
			func(log float64) string { return graph.Rounded(log+2) + "%" }}
	}
	forms := []func(compute.Real) string{countTo(exactDigits), countTo(3), countTo(2)}
	return Shading{false, m.Counts, graph.Unlimited, forms, func(log float64) string {
		if log < 9 { // the logarithm still holds every digit
			return compute.RealOf(math.Round(math.Pow(10, log))).Text(exactDigits)
		}
		return graph.Rounded(log)
	}}
}

// exactDigits is the length of the counts that a Real writes in full.
const exactDigits = 12

// countTo writes a count with at most that many digits. One that is rounded has an exponent, so that 1264 never
// reads as 1260, and no more digits than are worth reading.
func countTo(digits int) func(compute.Real) string {
	return func(x compute.Real) string {
		switch count := x.Float64(); {
		case count < 1e4 || count < math.Pow10(digits):
			return x.Text(exactDigits)
		default:
			return x.Text(min(digits, describe.Digits))
		}
	}
}
