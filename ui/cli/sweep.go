package cli

import (
	"slices"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

func (s *session) sweepCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "sweep CODE...",
		Short: "Give the same values along a range of q, or of p",
		Long:  "Give the values of eval along a range, both ends included. With no range, q runs from p to 0.49 in steps of 0.01.",
		Example: `  bacx sweep example5 -p 0.1 -q 0.1:0.49:0.01
  bacx sweep golay-dual --drop-zero -p 0:0.05:0.005 -q 0.05 --format csv
  bacx sweep golay golay24 -p 1e-6 -q 1e-6:0.1 --log-axis --points 6 --only exact,limit`,
		Args: codes(1, model.MaxRivals),
	}
	channel, chosen := addChannelFlags(command, orRange), &choice{}
	channel.spread.addFlags(command)
	chosen.addOnlyFlag(command)
	chosen.addExactFlag(command)
	form, digits, src := formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		channels, _, err := channel.sweep(args[0])
		if err != nil {
			return err
		}
		subjects, err := s.openAll(src, args)
		if err != nil {
			return err
		}
		usual := sweptMeasures(subjects, *form)
		var points []point
		for _, subject := range subjects {
			more, err := s.evaluate(subject, channels, chosen.or(usual), chosen, *form)
			if err != nil {
				return err
			}
			points = append(points, more...)
		}
		s.noteRange(channels...)
		return s.writeSweep(points, len(subjects) > 1, *form, *digits)
	}
	return command
}

// sweptMeasures leaves out the limit, which is slow, unless it is all that some code has.
func sweptMeasures(subjects []*model.Subject, form format) []*model.Measure {
	if form == asCSV {
		return csvMeasures
	}
	if slices.ContainsFunc(subjects, func(s *model.Subject) bool { return s.Countable() != nil }) {
		return model.Measures()
	}
	return slices.DeleteFunc(model.Measures(), func(m *model.Measure) bool { return m == model.LimitMeasure })
}

// writeSweep gives a row for each point. With several codes, each row starts with its code's name.
func (s *session) writeSweep(points []point, several bool, form format, digits int) error {
	if form == asJSON {
		list := make([]pointJSON, len(points))
		for i, p := range points {
			if list[i] = p.json(); several {
				list[i].Name = p.subject.Source.Name
			}
		}
		return jsonEncoder(s.out).Encode(list)
	}
	var rows [][]string
	add := func(name string, row []string) {
		if several {
			row = slices.Insert(row, 0, name)
		}
		rows = append(rows, row)
	}
	if s.noteValues(several, points...); form == asCSV {
		add("name", points[0].csvHeading())
		for _, p := range points {
			add(csvText(p.subject.Source.Name), p.csvRow())
		}
		return writeCSV(s.out, rows)
	}
	heading := []string{"p", "q", "gamma"}
	for _, m := range points[0].wanted {
		heading = append(heading, m.Key+describe.Tag(m))
	}
	add("code", heading)
	for _, p := range points {
		row := []string{describe.Probability(p.channel.P()), describe.Probability(p.channel.Q()), describe.Float(p.channel.Gamma(), digits)}
		for _, m := range p.wanted {
			row = append(row, describe.Measured(p.values, m, digits))
		}
		add(p.subject.Title(), row)
	}
	s.print(canvas.Align(rows, describe.Columns(0, len(rows[0]))...)...)
	return nil
}
