package views

import (
	"bacx/compute"
	"bacx/model"
)

// Summary is what every frame knows of the code at the channel.
type Summary struct {
	Table    model.Result[*compute.PairTable]
	Light    model.Result[*compute.Light] // where the table is out of reach; a pending value is true as far as it goes
	Values   model.Values                 // of every measure
	Estimate compute.Estimate             // it holds no trials unless the exact value is unavailable
	Minima   model.Result[model.Minima]
}

// Question asks for the summary together with the views' questions, of which any may be nil.
func (c *Context) Question(questions ...Question) model.Question[func()] {
	precision := c.Precision
	summary := into(&c.Summary, func(p Pass) Summary {
		s := Summary{Table: p.Table(p.Subject), Values: p.At(p.Subject, p.Channel, model.Measures()...)}
		if !pinned(s.Values) {
			s.Estimate = p.Estimate(p.Subject, p.Channel, precision).Value
		}
		if limit := s.Values[model.LimitMeasure]; s.Estimate.OfLowerBound && limit.Known() && s.Estimate.High.Cmp(limit.Value) <= 0 {
			s.Estimate = compute.Estimate{} // it adds nothing to what is proved
		}
		s.Minima, s.Light = p.Minima(p.Subject, p.Channel), p.Light(p.Subject)
		return s
	})
	return bind(c, c.Insist, together(append([]Question{summary}, questions...)...))
}

// isLong reports whether the code is linear, with a table that is out of reach.
func (s *Summary) isLong() bool {
	return s.Table.Reason == model.OutOfReach && s.Light.Reason != model.Inapplicable
}
