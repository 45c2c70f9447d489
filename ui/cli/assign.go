package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type assignmentJSON struct {
	Decoder string `json:"decoder"`
	methodJSON
	Before    number      `json:"before"`
	After     number      `json:"after"`
	Intervals intervals   `json:"intervals,omitempty"`
	Words     []namedWord `json:"words"`
}

func (s *session) assignCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "assign CODE --abundance COLUMN|FILE",
		Short: "Move names between words, so that fewer calls are false",
		Long: `Keep the words and move the names, so that rare ones do not sit beside abundant ones.
The search lowers the mean of false calls over the words that are sent.`,
		Example: `  bacx assign codebook.csv --abundance counts.csv --rates rates.csv --decoder within:1 -o better.csv
  bacx assign codebook.csv --abundance fpkm -p 4% -q 10% --time 10s --format csv`,
		Args: codes(1, 1),
	}
	f := addDecodingFlags(command, addChannelFlags(command, ""))
	var options decode.AssignOptions
	durationFlag(command, &options.Time, "time", "search for this `time`, such as 10s or 2m")
	command.Flags().Func("effort", "search `K` times as long as usual; with a seed, it fixes the result", func(text string) (err error) {
		if options.Effort, err = strconv.ParseFloat(text, 64); err != nil || !(options.Effort > 0 && options.Effort <= 1e9) {
			return errors.New("use a positive number, such as 10")
		}
		return nil
	})
	f.addSeedFlag(command)
	path := outputFlag(command, "write the new codebook to this `FILE`: .csv, .tsv, or else a word list", ".csv", ".tsv")
	form, digits, src := formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		if f.abundance == "" {
			return usage("say how often each word is sent, with --abundance COLUMN or --abundance FILE")
		}
		if *path == "-" && *form == asJSON {
			return usage("-o - and --json both ask for standard output")
		}
		d, err := f.open(s, src, args[0])
		if err != nil {
			return err
		}
		options.Seed = f.seed
		a, err := resolveDecoded(s, &d, func(p *model.Pass) model.Result[*decode.Assignment] { return p.Assign(d.Subject, d.Decoding, options) })
		if err != nil {
			return err
		}
		return s.writeAssignment(d, a, *path, *form, *digits)
	}
	return command
}

func (s *session) writeAssignment(d decoded, a *decode.Assignment, path string, form format, digits int) error {
	book, err := d.Reassigned(s.ctx, a.From)
	if err != nil {
		return err
	}
	if path != "" && path != "-" {
		if err := s.writeTo(path, func(w io.Writer) error { return book.Write(w, path) }); err != nil {
			return err
		}
	}
	before, hasBefore := a.Before.MeanFalseCalls()
	after, hasAfter := a.After.MeanFalseCalls()
	switch {
	case form == asJSON:
		f := figuresOf(a.After)
		out := assignmentJSON{Decoder: d.Decoder.String(), methodJSON: d.methodJSON(a.After),
			Before: f.number("before", before, hasBefore), After: f.number("after", after, hasAfter)}
		out.Intervals = f.intervals
		for x := range book.Names {
			out.Words = append(out.Words, namedWord{d.bits(x), &book.Names[x]})
		}
		return jsonEncoder(s.out).Encode(out)
	case form == asCSV || path == "-":
		s.note(fmt.Sprintf("the mean of false calls goes from %s to %s", describe.Chance(before, digits), describe.Chance(after, digits)))
		return book.Write(s.out, ".csv")
	}
	s.print(append(d.heading(), describe.Method(a.After, d.Seed), "")...)
	s.print(canvas.Align(slices.Concat([][]string{{"", "before", "after"}}, d.totalRows(digits, a.Before, a.After)), 0, 1, 2, 3)...)
	s.printGains(d, a, digits)
	moved := 0
	for x, from := range a.From {
		if x != from {
			moved++
		}
	}
	switch s.print(""); {
	case moved == 0:
		s.print("No better assignment was found, so the names stay.")
	case path == "":
		s.print(fmt.Sprintf("%d of %d names move; -o FILE writes the new codebook.", moved, len(a.From)))
	default:
		s.print(fmt.Sprintf("%d of %d names move; the new codebook is in %s.", moved, len(a.From), path))
	}
	return nil
}

// printGains follows the names that had the most false calls.
func (s *session) printGains(d decoded, a *decode.Assignment, digits int) {
	rows := [][]string{{"name", "word before", "word after", "before", "after"}}
	for _, x := range describe.ByFalseCalls.Sort(d.Subject, a.Before)[:min(5, len(a.From))] {
		to := slices.Index(a.From, x)
		rows = append(rows, []string{describe.WordName(d.Subject, x), d.bits(x), d.bits(to),
			describe.FalseCalls(&a.Before.Words[x], describe.Chance, digits), describe.FalseCalls(&a.After.Words[to], describe.Chance, digits)})
	}
	s.print(slices.Concat([]string{"", "The names that had the most false calls"}, canvas.Align(rows, 0, 1, 2, 3, 4))...)
}
