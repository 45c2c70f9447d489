package cli

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type comparisonJSON struct {
	P           number         `json:"p"`
	Q           number         `json:"q"`
	Capacity    number         `json:"capacity"`
	RankedBy    string         `json:"ranked_by"`
	Codes       []standingJSON `json:"codes"`
	CrossingsBy string         `json:"crossings_by"`
	Crossings   []crossingJSON `json:"crossings"`
	Warnings    []string       `json:"warnings,omitempty"`
}

type standingJSON struct {
	Rank        int            `json:"rank,omitempty"`
	Name        string         `json:"name"`
	Length      int            `json:"length"`
	Size        *big.Int       `json:"size"`
	Rate        number         `json:"rate"`
	MinDistance number         `json:"min_distance"`
	Values      object[number] `json:"values"`
	Unavailable object[string] `json:"unavailable"`
	Estimate    *estimateJSON  `json:"estimate,omitempty"`
}

type crossingJSON struct {
	Q      number `json:"q"`
	Better string `json:"better"`
	Worse  string `json:"worse"`
}

// comparison is what was asked, and the answer.
type comparison struct {
	asked model.Comparison
	model.Ranking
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
	channel, chosen := addChannelFlags(command, ""), &choice{}
	chosen.addByFlag(command)
	chosen.addExactFlag(command)
	s.lightTimeFlag(command)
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
		asked := model.Comparison{Codes: subjects, Channel: ch, By: chosen.by, Measures: model.Measures(), Precision: 0.05}
		if *form == asCSV {
			asked.Measures = slices.DeleteFunc(asked.Measures, func(m *model.Measure) bool { return m != chosen.by && !slices.Contains(csvMeasures, m) })
		} else {
			const samples = 157 // one at every 0.0025 from the usual p
			asked.Axis, asked.Crossings = model.AxisThrough(ch, false, model.DefaultStep, samples), true
		}
		ranking, err := await(s, func(p *model.Pass) model.Ranking {
			p.Insist = chosen.insist()
			return p.Compare(asked)
		})
		if err != nil {
			return err
		}
		return s.writeComparison(comparison{asked, ranking}, *form, *digits)
	}
	return command
}

func (c comparison) point(s model.Standing) point {
	return point{s.Subject, s.Table, c.asked.Channel, c.asked.Measures, s.Values}
}

func (c comparison) warnings() []string {
	return describe.RankingNotes(c.Ranking, func(s model.Standing) string { return s.Subject.Source.Name })
}

func minDistance(s model.Standing) number {
	if s.Table.Known() {
		return number(strconv.Itoa(s.Table.Value.MinDistance()))
	}
	if light := s.Light.Value; light != nil && light.Least == light.Greatest {
		return number(strconv.Itoa(light.Least))
	}
	return ""
}

func (s *session) writeComparison(c comparison, form format, digits int) error {
	if form == asJSON {
		return jsonEncoder(s.out).Encode(c.json())
	}
	for _, standing := range c.Standings {
		s.noteValues(true, c.point(standing))
	}
	if form == asText {
		s.printComparison(c, digits)
		return nil
	}
	s.noteAll(c.warnings())
	rows := [][]string{append([]string{"rank", "name", "length", "size", "rate", "min_distance"}, c.point(c.Standings[0]).csvHeading()...)}
	for _, standing := range c.Standings {
		code := standing.Subject
		rows = append(rows, append([]string{strconv.Itoa(standing.Rank), csvText(code.Source.Name), strconv.Itoa(code.Length()),
			code.Size().String(), string(floatNumber(code.Rate())), string(minDistance(standing))}, c.point(standing).csvRow()...))
	}
	return writeCSV(s.out, rows)
}

func (s *session) printComparison(c comparison, digits int) {
	ch, axis := c.asked.Channel, c.asked.Axis
	s.print(fmt.Sprintf("%s, capacity %s; ranked by %s, lowest first", describe.Channel(ch), describe.Float(ch.Capacity(), digits), describe.Name(c.By)), "")
	s.print(describe.Standings(c.Standings, model.Measures(model.UpperBound, model.TrueError), func(s model.Standing) string { return s.Subject.Title() }, digits)...)
	s.print("", "Lower bounds, which are bacx's own and not the paper's:")
	s.print(lowerBounds(c.Standings, digits)...)
	s.print("")
	for _, warning := range c.warnings() {
		s.print("Note: " + warning + ".")
	}
	along := describe.Range(axis)
	if c.DrawnBy != c.By || c.By.Kind != model.TrueError {
		along += " and by " + describe.Name(c.DrawnBy)
	}
	changes := describe.Crossings(axis, c.Crossings.Value, func(i int) string { return c.asked.Codes[i].Source.Name })
	switch {
	case !slices.ContainsFunc(c.Standings, func(s model.Standing) bool { return s.Curve.Known() }):
	case !c.Crossings.Known() || slices.ContainsFunc(c.Standings, func(s model.Standing) bool { return !s.Curve.Known() }):
		s.print("Not every code has " + c.DrawnBy.Label + " along q, so changes of the ranking are sought only among those that do.")
		s.print(changes...)
	case changes == nil:
		s.print("No code passes another for " + along + ".")
	default:
		s.print("For " + along + ", the ranking changes at")
		for _, change := range changes {
			s.print("  " + change)
		}
	}
}

func lowerBounds(standings []model.Standing, digits int) []string {
	measures := model.Measures(model.LowerBound)
	rows := [][]string{slices.Concat([]string{"", "code"}, keys(measures), []string{"ties broken / limit"})}
	for _, s := range standings {
		row := []string{" ", s.Subject.Title()}
		for _, m := range measures {
			row = append(row, describe.Value(s.Values[m], digits))
		}
		times, _ := describe.TimesLimit(s.Values)
		rows = append(rows, append(row, times))
	}
	return canvas.Align(rows, describe.Columns(0, len(rows[0]))...)
}

func (c comparison) json() comparisonJSON {
	ch := c.asked.Channel
	out := comparisonJSON{P: probabilityNumber(ch.P()), Q: probabilityNumber(ch.Q()), Capacity: floatNumber(ch.Capacity()),
		RankedBy: c.By.Key, CrossingsBy: c.DrawnBy.Key, Crossings: []crossingJSON{}, Warnings: c.warnings()}
	for _, s := range c.Standings {
		point, code := c.point(s).json(), s.Subject
		standing := standingJSON{s.Rank, code.Source.Name, code.Length(), code.Size(), floatNumber(code.Rate()), minDistance(s),
			point.Values, point.Unavailable, nil}
		if s.Estimate.Value.Trials > 0 {
			standing.Estimate = newEstimateJSON(s.Estimate.Value, model.DefaultSeed)
		}
		out.Codes = append(out.Codes, standing)
	}
	for _, crossing := range c.Crossings.Value {
		better, worse := c.asked.Codes[crossing.Lower], c.asked.Codes[crossing.Upper]
		out.Crossings = append(out.Crossings, crossingJSON{number(crossing.At.Text(describe.Digits)), better.Source.Name, worse.Source.Name})
	}
	return out
}
