package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

func (s *session) decodeCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "decode CODE",
		Short: "Say which words a decoder confuses",
		Long: `Say how often each word is called rightly, called as another and rejected, and how many of its calls are false.
With --received, explain how one received word is decoded.`,
		Example: `  bacx decode mhd4 --decoder within:1 -p 4% -q 10%
  bacx decode codebook.csv --decoder posterior:0.95 --rates rates.csv --abundance counts.csv --format csv
  bacx decode hamming:3 --received 1101100`,
		Args: codes(1, 1),
	}
	f := addDecodingFlags(command, addChannelFlags(command, ""))
	received := command.Flags().String("received", "", "explain how this `WORD` is decoded")
	top := 10
	command.Flags().Func("top", "list `N` words in text, or N candidates for --received; or all (default 10)", func(text string) error {
		if _, err := fmt.Sscanln(text, &top); text == "all" {
			top = 1 << 30
		} else if err != nil || top < 1 {
			return usage("use a whole number from 1, or all")
		}
		return nil
	})
	f.addSeedFlag(command)
	form, digits, src := formatFlag(command, asCSV), digitsFlag(command), codeFlags(command)
	command.RunE = func(_ *cobra.Command, args []string) error {
		d, err := f.open(s, src, args[0])
		if err != nil {
			return err
		}
		if command.Flags().Changed("received") {
			return s.explain(d, *received, top, *form, *digits)
		}
		r, err := resolveDecoded(s, &d, func(p *model.Pass) model.Result[*decode.Report] { return p.Decode(d.Subject, d.Decoding, false) })
		if err != nil {
			return err
		}
		if !r.HasConfusions {
			s.note("note: " + describe.NoConfusions)
		}
		switch *form {
		case asJSON:
			return jsonEncoder(s.out).Encode(d.reportJSON(r))
		case asCSV:
			return writeCSV(s.out, d.reportRows(r))
		}
		s.print(append(d.heading(), describe.Method(r, d.Seed), "")...)
		s.print(canvas.Align(d.totalRows(*digits, r), 0, 1, 2)...)
		s.printWorst(d, r, top, *digits)
		s.printConfusions(d, r, *digits)
		return nil
	}
	return command
}

func (d decoded) heading() []string {
	return []string{
		fmt.Sprintf("%s: n %d, M %s", d.Title(), d.Length(), d.Size()),
		fmt.Sprintf("%v %s; %s; %s", d.Decoder, describe.Decoder(d.Decoder), describe.Noise(d.Decoding), describe.Shares(d.Decoding)),
	}
}

// total is a figure of a whole report, which some reports lack.
type total struct {
	name, about string
	of          func(*decode.Report) (decode.Chance, bool)
}

const blankRatio = "blank ratio"

var totals = []total{
	{"correct", "", func(r *decode.Report) (decode.Chance, bool) { return r.Correct, true }},
	{"wrong", "", func(r *decode.Report) (decode.Chance, bool) { return r.Wrong, true }},
	{"rejected", "", func(r *decode.Report) (decode.Chance, bool) { return r.Rejected, true }},
	{"false calls", "the mean over the words that are sent", (*decode.Report).MeanFalseCalls},
	{blankRatio, "calls of a blank over calls of a word that is sent", (*decode.Report).BlankRatio},
}

// totalRows has a column for each report, and then a remark on the last.
func (d decoded) totalRows(digits int, reports ...*decode.Report) (rows [][]string) {
	for _, t := range totals {
		row, remark := []string{t.name}, t.about
		if t.name == blankRatio && d.Decoder.Rule != decode.Within {
			remark = "no check here: this decoder knows that blanks are never sent"
		}
		for _, r := range reports {
			if c, has := t.of(r); has {
				row = append(row, describe.Chance(c, digits))
				if interval := describe.ChanceInterval(c, digits); interval != "" {
					remark = interval
				}
			}
		}
		if len(row) > len(reports) {
			rows = append(rows, append(row, remark))
		}
	}
	return rows
}

func (s *session) printWorst(d decoded, r *decode.Report, top, digits int) {
	order, title := describe.ByFalseCalls.Sort(d.Subject, r), "The words, by their false calls"
	if top < len(order) {
		order, title = order[:top], fmt.Sprintf("The %d of %d words with the most false calls (--top lists more)", top, len(order))
	}
	if r.Trials > 0 {
		title += fmt.Sprintf("\nEach has about %d trials, so the order is rough; JSON and CSV have their intervals", r.Trials/len(r.Words))
	}
	rows := [][]string{{"name", "word", "share", "correct", "wrong", "rejected", "false calls", "most from"}}
	for _, x := range order {
		w, from := &r.Words[x], ""
		if len(w.MistakenFrom) > 0 {
			from = describe.WordName(d.Subject, w.MistakenFrom[0].Word)
		}
		rows = append(rows, []string{describe.WordName(d.Subject, x), d.bits(x), w.Share.Text(digits), describe.Chance(w.Correct, digits),
			describe.Chance(w.Wrong, digits), describe.Chance(w.Rejected, digits), describe.FalseCalls(w, describe.Chance, digits), from})
	}
	s.print(slices.Concat([]string{""}, strings.Split(title, "\n"), canvas.Align(rows, 0, 1, 2, 3, 4, 5, 6, 7))...)
}

func (s *session) printConfusions(d decoded, r *decode.Report, digits int) {
	rows := [][]string{{"sent", "called", "of all that is sent"}}
	for _, pair := range r.Confusions() {
		rows = append(rows, []string{describe.WordName(d.Subject, pair.Sent), describe.WordName(d.Subject, pair.Called), describe.Chance(pair.Chance, digits)})
	}
	if len(rows) > 1 {
		s.print(slices.Concat([]string{"", "The likeliest confusions"}, canvas.Align(rows, 0, 1, 2))...)
	}
}
