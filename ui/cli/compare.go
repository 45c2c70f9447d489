package cli

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/describe"
)

type comparisonJSON struct {
	P         number         `json:"p"`
	Q         number         `json:"q"`
	Capacity  number         `json:"capacity"`
	RankedBy  string         `json:"ranked_by"`
	Codes     []rivalJSON    `json:"codes"`
	Crossings []crossingJSON `json:"crossings"`
}

type rivalJSON struct {
	Rank        int            `json:"rank,omitempty"`
	Name        string         `json:"name"`
	Length      int            `json:"length"`
	Size        *big.Int       `json:"size"`
	Rate        number         `json:"rate"`
	MinDistance int            `json:"min_distance"`
	Values      object[number] `json:"values"`
	Unavailable object[string] `json:"unavailable"`
	Estimate    *estimateJSON  `json:"estimate,omitempty"`
}

type crossingJSON struct {
	Q      number `json:"q"`
	Better string `json:"better"`
	Worse  string `json:"worse"`
}

func rankFlag(command *cobra.Command) func() model.Set {
	by := model.Quantity(-1)
	choiceFlag(command, &by, "by", "compare codes by this `key`, and not by exact or else shell", keysOf(model.Everything))
	return func() model.Set {
		if by < 0 {
			return 0
		}
		return by.Only()
	}
}

func (s *session) compareCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "compare CODE CODE...",
		Short: "Rank up to six codes at one channel, and say where along q the ranking changes",
		Example: `  bacx compare example1
  bacx compare mhd4 constant-weight:14,4 -p 4% -q 10%
  bacx compare old.csv new.csv --json`,
		Args: codes(2, model.MaxRivals),
	}
	var exact bool
	channel, by := addChannelFlags(command, ""), rankFlag(command)
	exactFlag(command, &exact)
	form, digits, src := formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		ch, err := channel.channel("")
		if err != nil {
			return err
		}
		subjects, err := s.openAll(src, args)
		if err != nil {
			return err
		}
		const samples = 157 // one at every 0.0025 from the usual p
		snapshot, err := s.resolve(model.Request{Subject: subjects[0], Channel: ch, Values: model.Everything, Precision: 0.05,
			Insist: exact || by()&^(model.PaperBounds|model.Shell.Only()) != 0, Rivals: subjects, RankBy: by(),
			Axis: model.AxisThrough(ch, false, model.DefaultStep, samples), Curves: model.Everything, Crossings: *form != asCSV})
		if err != nil {
			return err
		}
		for _, r := range snapshot.Rivals {
			if !r.Table.Known() {
				return fmt.Errorf("%s: %s", r.Subject.Source.Name, r.Table.Note)
			}
		}
		return s.writeComparison(results{snapshot, model.Everything}, *form, *digits)
	}
	return command
}

func (s *session) writeComparison(r results, form format, digits int) error {
	if form == asJSON {
		return jsonEncoder(s.out).Encode(newComparisonJSON(r))
	}
	for _, rival := range r.Rivals {
		for _, remark := range r.remarks(rival.Point) {
			s.note("note: " + rival.Subject.Source.Name + ": " + remark)
		}
	}
	if form == asCSV {
		rows := [][]string{append([]string{"rank", "name", "length", "size", "rate", "min_distance"}, r.csvHeading()...)}
		for _, c := range r.Rivals {
			rows = append(rows, append([]string{strconv.Itoa(c.Rank), csvText(c.Subject.Source.Name), strconv.Itoa(c.Subject.Length()),
				c.Subject.Size().String(), string(floatNumber(c.Subject.Rate())), strconv.Itoa(c.Table.Value.MinDistance())}, r.csvRow(&c.Point)...))
		}
		return writeCSV(s.out, rows)
	}
	ch, axis := r.Request.Channel, r.Request.Axis
	s.print(fmt.Sprintf("%s, capacity %s; ranked by %s, lowest first", describe.Channel(ch), describe.Float(ch.Capacity(), digits), describe.Label(r.RankedBy)), "")
	s.print(describe.Ranking(r.Rivals, model.Everything.List(), func(c model.Rival) string { return c.Subject.Title() }, digits)...)
	s.print("")
	if r.RankedBy < model.Exact {
		s.print("The codes are " + describe.RankedByBound + ".")
	}
	changes := describe.Crossings(axis, r.Crossings.Value, func(i int) string { return r.Request.Rivals[i].Source.Name })
	switch {
	case !r.Crossings.Known() || slices.ContainsFunc(r.Rivals, func(c model.Rival) bool { return !c.Curve.Known() }):
		s.print("Not every code has that value along q, so these are the changes among those that do.")
		s.print(changes...)
	case changes == nil:
		s.print("No code passes another for " + describe.Range(axis) + ".")
	default:
		s.print("For " + describe.Range(axis) + ", the ranking changes at")
		for _, change := range changes {
			s.print("  " + change)
		}
	}
	return nil
}

func newComparisonJSON(r results) comparisonJSON {
	ch := r.Request.Channel
	out := comparisonJSON{P: probabilityNumber(ch.P()), Q: probabilityNumber(ch.Q()), Capacity: floatNumber(ch.Capacity()),
		RankedBy: r.RankedBy.Key(), Crossings: []crossingJSON{}}
	for _, c := range r.Rivals {
		point, code := r.json(&c.Point), c.Subject
		rival := rivalJSON{c.Rank, code.Source.Name, code.Length(), code.Size(), floatNumber(code.Rate()), c.Table.Value.MinDistance(),
			point.Values, point.Unavailable, nil}
		if c.Estimate.Value.Trials > 0 {
			rival.Estimate = newEstimateJSON(c.Estimate.Value, model.DefaultSeed)
		}
		out.Codes = append(out.Codes, rival)
	}
	for _, c := range r.Crossings.Value {
		rivals := r.Request.Rivals
		out.Crossings = append(out.Crossings, crossingJSON{number(c.At.Text(describe.Digits)), rivals[c.Lower].Source.Name, rivals[c.Upper].Source.Name})
	}
	return out
}
