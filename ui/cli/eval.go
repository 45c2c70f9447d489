package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

func (s *session) evalCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "eval CODE",
		Short: "Give every bound and the exact error probability at one channel",
		Example: `  bacx eval example1-c1 -p 0.1 -q 0.15
  bacx eval golay-dual --drop-zero -p 1e-3 -q 1% --json
  bacx eval bch:31,16 --only shell,exact`,
		Args: codes(1, 1),
	}
	channel, chosen := addChannelFlags(command, ""), &choice{}
	chosen.addOnlyFlag(command)
	chosen.addExactFlag(command)
	form, digits, src := formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		ch, err := channel.channel(args[0])
		if err != nil {
			return err
		}
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		usual := model.Measures()
		if *form == asCSV {
			usual = csvMeasures
		}
		points, err := s.evaluate(subject, []*compute.Channel{ch}, chosen.or(usual), chosen, *form)
		if err != nil {
			return err
		}
		switch s.noteRange(ch); *form {
		case asJSON:
			return jsonEncoder(s.out).Encode(points[0].json())
		case asCSV:
			s.noteValues(false, points[0])
			return writeCSV(s.out, [][]string{points[0].csvHeading(), points[0].csvRow()})
		}
		s.printPoint(points[0], *digits)
		return nil
	}
	return command
}

// codeLine is the first line of a result: "golay: n 23, M 4096, d 7".
func codeLine(subject *model.Subject, table model.Result[*compute.PairTable]) string {
	line := fmt.Sprintf("%s: n %d, M %s", subject.Title(), subject.Length(), describe.Count(subject.Size(), 20))
	if table.Known() {
		line += fmt.Sprint(", d ", table.Value.MinDistance())
	}
	return line
}

func (s *session) printPoint(p point, digits int) {
	channel := describe.Channel(p.channel) + ", γ " + describe.Float(p.channel.Gamma(), digits)
	if least, symmetric := p.discrepancies(); p.table.Known() {
		channel += ", δ " + describe.Float(least, digits) + ", δ̂ " + describe.Float(symmetric, digits)
	}
	s.print(codeLine(p.subject, p.table), channel, "")
	var rows [][]string
	for _, m := range p.wanted {
		rows = append(rows, []string{m.Key, describe.Measured(p.values, m, digits), p.remark(m, digits)})
	}
	s.print(canvas.Align(rows, 0, 1, 2)...)
	var closing []string
	between, pinned := describe.Between(p.values, digits)
	exact, asked := p.values[model.ExactMeasure]
	if asked && !exact.Known() && !pinned {
		if between != "" {
			closing = append(closing, "The exact value lies "+between+".")
		}
		if p.subject.Code != nil && p.table.Known() {
			closing = append(closing, "bacx simulate estimates the exact value.")
		} else if p.subject.Code != nil && p.subject.Code.Dimension() > 0 {
			closing = append(closing, "bacx show gives the distance and the light cells, and bacx simulate estimates a lower bound.")
		}
	}
	if distance := describe.FromLimit(p.values); distance != "" {
		closing = append(closing, "The "+distance+".")
	}
	if closing != nil {
		s.print(append([]string{""}, closing...)...)
	}
}

func (p point) remark(m *model.Measure, digits int) string {
	v := p.values[m]
	switch _, pinned := describe.Between(p.values, digits); {
	case m.Kind == model.TrueError && !v.Known() && pinned:
		return describe.Pinned
	case p.repeats(m):
		return ""
	case slices.Contains(p.values.Tightest(), m):
		return "tightest of the paper's bounds"
	case v.Known() && m.Kind == model.LowerBound:
		return m.About
	case v.Known() && m.Own:
		return strings.TrimSuffix("bacx's own bound, not the paper's; "+v.Note, "; ")
	}
	return p.why(m)
}
