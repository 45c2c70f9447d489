package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type pointJSON struct {
	P                       number         `json:"p"`
	Q                       number         `json:"q"`
	Gamma                   number         `json:"gamma"`
	MinDiscrepancy          number         `json:"min_discrepancy"`
	MinSymmetricDiscrepancy number         `json:"min_symmetric_discrepancy"`
	Values                  object[number] `json:"values"`
	Unavailable             object[string] `json:"unavailable"`
	Notes                   object[string] `json:"notes,omitempty"`
}

// results is the chosen values at some channels.
type results struct {
	*model.Snapshot
	wanted model.Set
}

// why says why a value is unavailable.
func why[T any](v model.Result[T]) string {
	if model.IsSlow(v) {
		return v.Note + "; --exact or --only exact computes it"
	}
	return v.Note
}

func (r results) json(point *model.Point) pointJSON {
	ch := point.Channel
	out := pointJSON{P: probabilityNumber(ch.P()), Q: probabilityNumber(ch.Q()), Gamma: floatNumber(ch.Gamma()),
		MinDiscrepancy: floatNumber(point.MinDiscrepancy), MinSymmetricDiscrepancy: floatNumber(point.MinSymmetricDiscrepancy)}
	for _, q := range r.wanted.List() {
		v := point.Values[q]
		if !v.Known() {
			out.Unavailable = append(out.Unavailable, member[string]{q.Key(), why(v)})
			continue
		}
		if out.Values = append(out.Values, member[number]{q.Key(), realNumber(v.Value)}); v.Note != "" {
			out.Notes = append(out.Notes, member[string]{q.Key(), v.Note})
		}
	}
	return out
}

func (r results) csvHeading() []string {
	return append([]string{"p", "q", "gamma"}, keysOf(r.wanted)...)
}

func (r results) csvRow(point *model.Point) []string {
	ch := point.Channel
	row := []string{string(probabilityNumber(ch.P())), string(probabilityNumber(ch.Q())), string(floatNumber(ch.Gamma()))}
	for _, q := range r.wanted.List() {
		cell := ""
		if v := point.Values[q]; v.Known() {
			cell = string(realNumber(v.Value))
		}
		row = append(row, cell)
	}
	return row
}

func (r results) csv() [][]string {
	rows := [][]string{r.csvHeading()}
	for i := range r.Sweep {
		rows = append(rows, r.csvRow(&r.Sweep[i]))
	}
	return rows
}

// remarks lists, once each, why values are missing or what to mind about them.
func (r results) remarks(points ...model.Point) []string {
	var remarks []string
	for _, point := range points {
		for _, q := range r.wanted.List() {
			v := point.Values[q]
			if remark := q.Key() + ": " + why(v); v.Note != "" && !slices.Contains(remarks, remark) &&
				(q != model.ExactTiesBroken || !r.wanted.Has(model.Exact)) {
				remarks = append(remarks, remark)
			}
		}
	}
	return remarks
}

// evaluate computes the chosen values, and fails only if none of them can be had.
func (s *session) evaluate(src *model.Source, name string, channels []*compute.Channel, chosen *selection, form format) (results, error) {
	subject, err := s.open(src, name)
	if err != nil {
		return results{}, err
	}
	r := results{wanted: chosen.or(model.Everything)}
	r.Snapshot, err = s.resolve(model.Request{Subject: subject, Sweep: channels, Values: r.wanted, Insist: chosen.insist(), Table: form != asCSV})
	if err != nil {
		return r, err
	}
	first, wanted := r.Sweep[0], r.wanted.List()
	// With --only, JSON has a place for the reason, and a script may be asking whether there is one.
	if !slices.ContainsFunc(wanted, func(q model.Quantity) bool { return first.Values[q].Known() }) && (form != asJSON || !r.Table.Known()) {
		return r, fmt.Errorf("%s: %s", name, why(first.Values[wanted[0]]))
	}
	if outside := slices.IndexFunc(channels, func(ch *compute.Channel) bool { return !ch.InPaperRange() }); outside >= 0 {
		s.note("note: " + describe.Channel(channels[outside]) + " is " + describe.OutsideRange + ", 0 < p ≤ q < ½; the formulas still hold")
	}
	return r, nil
}

func (s *session) evalCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "eval CODE",
		Short: "Give every bound and the exact error probability at one channel",
		Example: `  bacx eval example1-c1 -p 0.1 -q 0.15
  bacx eval golay-dual --drop-zero -p 1e-3 -q 1% --json
  bacx eval bch:31,16 --only shell,exact`,
		Args: codes(1, 1),
	}
	channel, chosen, form, digits, src := addChannelFlags(command, ""), selectionFlags(command), formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		ch, err := channel.channel(args[0])
		if err != nil {
			return err
		}
		r, err := s.evaluate(src, args[0], []*compute.Channel{ch}, chosen, *form)
		switch {
		case err != nil:
			return err
		case *form == asJSON:
			return jsonEncoder(s.out).Encode(r.json(&r.Sweep[0]))
		case *form == asCSV:
			s.noteAll(r.remarks(r.Sweep...))
			return writeCSV(s.out, r.csv())
		}
		s.printPoint(r, *digits)
		return nil
	}
	return command
}

func (s *session) noteAll(notes []string) {
	for _, note := range notes {
		s.note("note: " + note)
	}
}

func headline(snapshot *model.Snapshot) string {
	subject := snapshot.Request.Subject
	line := fmt.Sprintf("%s: n %d, M %s", subject.Title(), subject.Length(), subject.Size())
	if snapshot.Table.Known() {
		line += fmt.Sprint(", d ", snapshot.Table.Value.MinDistance())
	}
	return line
}

func (s *session) printPoint(r results, digits int) {
	point := &r.Sweep[0]
	s.print(headline(r.Snapshot), fmt.Sprintf("%s, γ %s, δ %s, δ̂ %s", describe.Channel(point.Channel), describe.Float(point.Channel.Gamma(), digits),
		describe.Float(point.MinDiscrepancy, digits), describe.Float(point.MinSymmetricDiscrepancy, digits)), "")
	var rows [][]string
	for _, q := range r.wanted.List() {
		v := point.Values[q]
		remark := why(v)
		switch {
		case point.Tightest().Has(q) && r.wanted&model.PaperBounds == model.PaperBounds:
			remark = "tightest of the paper's bounds"
		case q == model.Shell && v.Known() && remark != "":
			remark = ownBound + "; " + remark
		case q == model.Shell && v.Known():
			remark = ownBound
		case q == model.ExactTiesBroken && !v.Known() && r.wanted.Has(model.Exact):
			remark = ""
		}
		rows = append(rows, []string{q.Key(), describe.Value(v, digits), remark})
	}
	s.print(canvas.Align(rows, 0, 1, 2)...)
	if r.wanted.Has(model.Exact) && !point.Values[model.Exact].Known() && r.Request.Subject.Code != nil {
		s.print("", "bacx simulate estimates the exact value.")
	}
}

const ownBound = "bacx's own bound, not the paper's"

func (s *session) sweepCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "sweep CODE",
		Short: "Give the same values along a range of q, or of p",
		Long:  "Give the values of eval along a range, both ends included. With no range, q runs from p to 0.49 in steps of 0.01.",
		Example: `  bacx sweep example5 -p 0.1 -q 0.1:0.49:0.01
  bacx sweep golay-dual --drop-zero -p 0:0.05:0.005 -q 0.05 --format csv`,
		Args: codes(1, 1),
	}
	channel, chosen, form, digits, src := addChannelFlags(command, orRange), selectionFlags(command), formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		channels, _, err := channel.sweep(args[0])
		if err != nil {
			return err
		}
		r, err := s.evaluate(src, args[0], channels, chosen, *form)
		if err != nil {
			return err
		}
		if *form == asJSON {
			points := make([]pointJSON, len(r.Sweep))
			for i := range points {
				points[i] = r.json(&r.Sweep[i])
			}
			return jsonEncoder(s.out).Encode(points)
		}
		if s.noteAll(r.remarks(r.Sweep...)); *form == asCSV {
			return writeCSV(s.out, r.csv())
		}
		s.printSweep(r, *digits)
		return nil
	}
	return command
}

func (s *session) printSweep(r results, digits int) {
	rows := [][]string{r.csvHeading()}
	if at := slices.Index(rows[0], model.Shell.Key()); at >= 0 {
		rows[0][at] = describe.Label(model.Shell)
	}
	for _, point := range r.Sweep {
		ch := point.Channel
		row := []string{describe.Probability(ch.P()), describe.Probability(ch.Q()), describe.Float(ch.Gamma(), digits)}
		for _, q := range r.wanted.List() {
			row = append(row, describe.Value(point.Values[q], digits))
		}
		rows = append(rows, row)
	}
	s.print(canvas.Align(rows, 0, 1, 2, 3, 4, 5, 6, 7, 8)...)
}
