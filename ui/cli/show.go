package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/model"
	"bacx/ui/internal/describe"
)

func (s *session) showCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "show CODE",
		Short: "Give a code's parameters, weights, AHB distribution and structure",
		Long: `Give a code's parameters, a closest pair, its weights, AHB distribution and structure.
With -p or -q it adds the limit at that channel.

A linear code with too many pairs to count gets what its light words prove within --time:
the minimum distance or a range for it, and the light cells of the AHB distribution.`,
		Example: `  bacx show golay-dual --drop-zero
  bacx show sbibd:7,3,1:c2 --format latex
  bacx show H.txt --as parity-check --json
  bacx show rm:3,7 --time 3s -p 0.001 -q 0.01`,
		Args: codes(1, 1),
	}
	form, src, flags := formatFlag(command, asLaTeX), codeFlags(command), addChannelFlags(command, "")
	s.lightTimeFlag(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		channel, err := flags.channel(args[0])
		if err != nil {
			return err
		}
		subject, err := s.open(src, args[0])
		if err != nil {
			return err
		}
		c := shownCode{subject: subject, channel: channel, channelGiven: *flags != channelFlags{}}
		if c, err = await(s, c.question(*form <= asJSON)); err != nil {
			return err
		}
		return s.writeCode(c, *form)
	}
	return command
}

// shownCode is what show tells of a code. It has the table or the light words, never both.
type shownCode struct {
	subject      *model.Subject
	channel      *compute.Channel
	channelGiven bool

	table     model.Result[*compute.PairTable]
	light     model.Result[*compute.Light]
	structure model.Result[*structure.Report]
	closest   model.Result[compute.WordPair]
	limit     model.Value
}

// question asks for the cells, and with inFull for all else. The limit is all that is known of a long code's error,
// so such a code gets it unasked.
func (c shownCode) question(inFull bool) model.Question[shownCode] {
	return func(p *model.Pass) shownCode {
		c := c
		c.table, c.light = p.Table(c.subject), p.Light(c.subject)
		if !inFull {
			return c
		}
		c.structure, c.closest = p.Structure(c.subject), p.ClosestPair(c.subject)
		if c.channelGiven {
			p.Insist = []*model.Measure{model.LimitMeasure}
		}
		if c.channelGiven || c.table.Reason == model.OutOfReach {
			c.limit = p.At(c.subject, c.channel, model.LimitMeasure)[model.LimitMeasure]
		}
		return c
	}
}

func (s *session) writeCode(c shownCode, form format) error {
	failed := func(note string) error { return fmt.Errorf("%s: %s", c.subject.Source.Name, note) }
	light := c.light.Value
	switch {
	case c.light.Reason == model.Failed:
		return failed(c.light.Note)
	case light == nil && !c.table.Known():
		return failed(c.table.Note)
	case light == nil && form <= asJSON && !c.structure.Known():
		return failed(c.structure.Note)
	case light != nil && form != asText:
		s.note(fmt.Sprintf("note: the whole table is out of reach: %s", c.table.Note))
		s.note("note: " + describe.LightCells(light))
	}
	switch {
	case form == asJSON:
		return jsonEncoder(s.out).Encode(newCodeJSON(c))
	case form == asCSV:
		return writeCSV(s.out, cellRows(c.cells(), "count"))
	case form == asText:
		s.printCode(c)
	case light == nil:
		s.print(latexTable(c.subject, c.table.Value)...)
	case len(light.Cells) == 0:
		return failed("there is no cell to set in a table; a longer --time may reach some")
	default:
		s.print(latexCells(fmt.Sprintf(`Part of the AHB distribution of %s: the cells with $d_{10} + d_{01} \le %d$ ($n = %d$, $M = %s$, $d = %d$)`,
			latexTitle(c.subject), light.UpTo, c.subject.Length(), latexSize(c.subject.Size()), light.Least), light.Cells)...)
	}
	return nil
}

func (c shownCode) cells() []compute.Cell {
	if c.light.Value != nil {
		return c.light.Value.Cells
	}
	return c.table.Value.Cells()
}

func (c shownCode) method() string {
	if c.light.Value != nil {
		return "light words, by Brouwer–Zimmermann"
	}
	return c.table.Value.Method()
}

// closestPair is two words at the minimum distance, if that is proved and they were found.
func (c shownCode) closestPair() (pair compute.WordPair, known bool) {
	if light := c.light.Value; light != nil {
		_, proved := light.MinDistance()
		return light.ClosestPair(), proved
	}
	return c.closest.Value, c.closest.Known()
}

// name is that of the word at an index, or empty.
func (c shownCode) name(index int) string {
	if index < 0 || c.subject.Names == nil {
		return ""
	}
	return c.subject.Names[index]
}

func cellRows(cells []compute.Cell, countHeading string) [][]string {
	rows := [][]string{{"d10", "d01", countHeading}}
	for _, c := range cells {
		rows = append(rows, []string{strconv.Itoa(c.D10), strconv.Itoa(c.D01), c.Count.String()})
	}
	return rows
}
