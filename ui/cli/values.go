package cli

import (
	"fmt"
	"math"
	"slices"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/describe"
)

// point is some measures of one code at one channel.
type point struct {
	subject *model.Subject
	table   model.Result[*compute.PairTable]
	channel *compute.Channel
	wanted  []*model.Measure
	values  model.Values
}

type pointJSON struct {
	Name                    string         `json:"name,omitempty"`
	P                       number         `json:"p"`
	Q                       number         `json:"q"`
	Gamma                   number         `json:"gamma"`
	MinDiscrepancy          number         `json:"min_discrepancy"`
	MinSymmetricDiscrepancy number         `json:"min_symmetric_discrepancy"`
	Values                  object[number] `json:"values"`
	Unavailable             object[string] `json:"unavailable"`
	Notes                   object[string] `json:"notes,omitempty"`
}

// evaluate computes the wanted values at each channel, and fails only if none of them can be had.
func (s *session) evaluate(subject *model.Subject, channels []*compute.Channel, wanted []*model.Measure, chosen *choice, form format) ([]point, error) {
	type results struct {
		table  model.Result[*compute.PairTable]
		series model.Series
	}
	sweep := model.NewSweep(channels)
	r, err := await(s, func(p *model.Pass) (r results) {
		if p.Insist = chosen.insist(); form != asCSV {
			r.table = p.Table(subject)
		}
		r.series = p.Across(subject, sweep, wanted...)
		return r
	})
	if err != nil {
		return nil, err
	}
	points := make([]point, len(channels))
	for i, ch := range channels {
		points[i] = point{subject, r.table, ch, wanted, r.series.Values(i)}
	}
	first := points[0]
	// With --only, JSON has a place for the reason, and a script may be asking whether there is one.
	if !slices.ContainsFunc(wanted, func(m *model.Measure) bool { return first.values[m].Known() }) && (form != asJSON || !r.table.Known()) {
		return nil, fmt.Errorf("%s: %s", subject.Source.Name, first.why(wanted[0]))
	}
	return points, nil
}

func (s *session) noteRange(channels ...*compute.Channel) {
	if outside := slices.IndexFunc(channels, func(ch *compute.Channel) bool { return !ch.InPaperRange() }); outside >= 0 {
		s.note("note: " + describe.Channel(channels[outside]) + " is " + describe.OutsideRange + ", 0 < p ≤ q < ½; the formulas still hold")
	}
}

// why says why a value is unavailable, or what to mind about it.
func (p point) why(m *model.Measure) string {
	switch v := p.values[m]; {
	case v.Reason != model.TooSlow:
		return v.Note
	case m.Kind == model.TrueError:
		return v.Note + "; --exact or --only exact computes it"
	default:
		return v.Note + "; --only " + m.Key + " computes it"
	}
}

// repeats reports whether a measure is missing for the same reason as the one before it.
func (p point) repeats(m *model.Measure) bool {
	i := slices.Index(p.wanted, m)
	return i > 0 && !p.values[m].Known() && p.why(m) == p.why(p.wanted[i-1])
}

// discrepancies is δ and δ̂, which are NaN without the pair table.
func (p point) discrepancies() (least, symmetric float64) {
	if !p.table.Known() {
		return math.NaN(), math.NaN()
	}
	return p.table.Value.MinDiscrepancy(p.channel), p.table.Value.MinSymmetricDiscrepancy(p.channel)
}

func (p point) json() pointJSON {
	least, symmetric := p.discrepancies()
	out := pointJSON{P: probabilityNumber(p.channel.P()), Q: probabilityNumber(p.channel.Q()), Gamma: floatNumber(p.channel.Gamma()),
		MinDiscrepancy: floatNumber(least), MinSymmetricDiscrepancy: floatNumber(symmetric)}
	for _, m := range p.wanted {
		v := p.values[m]
		if !v.Known() {
			out.Unavailable = append(out.Unavailable, member[string]{m.Key, p.why(m)})
			continue
		}
		if out.Values = append(out.Values, member[number]{m.Key, realNumber(v.Value)}); v.Note != "" {
			out.Notes = append(out.Notes, member[string]{m.Key, v.Note})
		}
	}
	return out
}

func (p point) csvHeading() []string { return append([]string{"p", "q", "gamma"}, keys(p.wanted)...) }

func (p point) csvRow() []string {
	ch := p.channel
	row := []string{string(probabilityNumber(ch.P())), string(probabilityNumber(ch.Q())), string(floatNumber(ch.Gamma()))}
	for _, m := range p.wanted {
		cell := ""
		if v := p.values[m]; v.Known() {
			cell = string(realNumber(v.Value))
		}
		row = append(row, cell)
	}
	return row
}

// noteValues says, once each, why values are missing or what to mind about them.
func (s *session) noteValues(withName bool, points ...point) {
	var notes []string
	for _, p := range points {
		for _, m := range p.wanted {
			if p.values[m].Note == "" || p.repeats(m) || m == model.FloorMeasure && p.why(m) == p.why(model.AHBMeasure) {
				continue
			}
			note := m.Key + ": " + p.why(m)
			if withName {
				note = p.subject.Source.Name + ": " + note
			}
			if !slices.Contains(notes, note) {
				notes = append(notes, note)
			}
		}
	}
	s.noteAll(notes)
}

func (s *session) noteAll(notes []string) {
	for _, note := range notes {
		s.note("note: " + note)
	}
}
