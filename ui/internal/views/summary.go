package views

import (
	"bacx/compute"
	"bacx/model"
)

// Summary is what every frame knows of the code at the channel.
type Summary struct {
	Table    model.Result[*compute.PairTable]
	Values   model.Values     // of every measure
	Estimate compute.Estimate // it holds no trials unless the exact value is unavailable

	MinDiscrepancy, MinSymmetricDiscrepancy float64 // δ and δ̂, once the table is known
}

// Question asks for the summary together with the views' questions, of which any may be nil.
func (c *Context) Question(questions ...Question) model.Question[func()] {
	precision := c.Precision
	summary := into(&c.Summary, func(p Pass) Summary {
		s := Summary{Table: p.Table(p.Subject), Values: p.At(p.Subject, p.Channel, model.Measures()...)}
		s.Estimate = p.Estimate(p.Subject, p.Channel, precision).Value
		if s.Table.Known() {
			s.MinDiscrepancy, s.MinSymmetricDiscrepancy = s.Table.Value.MinDiscrepancy(p.Channel), s.Table.Value.MinSymmetricDiscrepancy(p.Channel)
		}
		return s
	})
	return bind(c, c.Insist, together(append([]Question{summary}, questions...)...))
}
