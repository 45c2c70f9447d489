package cli

import (
	"errors"
	"io"
	"math"
	"os"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"bacx/compute/design"
	"bacx/model"
	"bacx/model/codefile"
	"bacx/ui/internal/codeflags"
)

// designTime is how long a search runs when no flag says.
const designTime = 10 * time.Second

func (s *session) designCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "design (-n N [-M M] | --from CODE)",
		Short: "Search for a code with less error, or with more words",
		Long: `With -M, design searches for that many words with the least error on the channel. Without it, for as many words as
the rules allow. The words go to standard output and a summary to standard error. Ctrl+c ends it with the best so far.`,
		Example: `  bacx design -n 16 -M 140 -p 0.04 -q 0.1 -o codebook.csv
  bacx design -n 24 --weight 4 --distance 4
  bacx design --from golay24 -p 0.001 -q 0.1 --time 30s
  bacx design --from panel.csv --keep -M 200 --weight 4 --distance 4 -o larger.csv`,
		Args: cobra.NoArgs,
	}
	brief, from := briefFlags(command)
	channel := addChannelFlags(command, "")
	path := outputFlag(command, "write the words to this `FILE`: a list, or for .csv and .tsv a table of name and barcode", ".csv", ".tsv")
	digits, form, src := digitsFlag(command), formatFlag(command, asJSON), codeFlags(command)
	_ = command.RegisterFlagCompletionFunc("from", command.ValidArgsFunction) // it fails only for a flag that does not exist
	command.ValidArgsFunction = cobra.NoFileCompletions
	command.RunE = func(*cobra.Command, []string) (err error) {
		if err = checkDesignFlags(brief, *from, *src); err != nil {
			return err
		}
		if brief.Channel, err = channel.channel(*from); err != nil {
			return err
		}
		if *from != "" {
			if brief.From, err = s.open(src, *from); err != nil {
				return err
			}
		}
		if brief.From != nil && brief.From.IsFile() && sameFile(*from, *path) {
			return usage("-o would replace the file of --from, and keep only its names and words; write to another file")
		}
		if brief.Budget.Time == 0 && brief.Budget.Effort == 0 {
			brief.Budget.Time = designTime
		}
		if err = brief.Check(); err != nil {
			return err
		}
		d, err := s.search(*brief, *digits)
		if err != nil {
			return err
		}
		s.summarise(*brief, d, *digits, brief.Size > 0 || *from != "" || *channel != channelFlags{})
		if err = s.writeDesign(*brief, d, *form, *path); err == nil && d.Short != nil {
			return d.Short
		}
		return err
	}
	return command
}

func briefFlags(command *cobra.Command) (brief *model.Brief, from *string) {
	brief, flags := &model.Brief{}, command.Flags()
	whole := func(to *int, least int) func(string) error {
		return func(text string) (err error) {
			if *to, err = strconv.Atoi(text); err != nil || *to < least {
				return errors.New("use a whole number from " + strconv.Itoa(least) + " up")
			}
			return nil
		}
	}
	// --length is taken: it says how to read the file of --from.
	flags.FuncP("bits", "n", "the `N` bits of a word, up to 64", whole(&brief.Length, 1))
	flags.FuncP("size", "M", "the `M` words of the code, as 140 or 2^12; without it, as many as the rules allow", func(text string) error {
		size, err := codeflags.ParseSize(text)
		switch {
		case err != nil || size.BitLen() < 2:
			return errors.New("use a whole number from 2 up, such as 140 or 2^12")
		case size.BitLen() > 30:
			brief.Size = math.MaxInt32 // as far past the limit as matters
		default:
			brief.Size = int(size.Int64())
		}
		return nil
	})
	weightFlag(command, &brief.Rules.Weights)
	flags.Func("distance", "any two words differ in `D` places or more", whole(&brief.Rules.Distance, 1))
	flags.Func("asymmetric", "the code corrects `T` one-way errors", whole(&brief.Rules.Asymmetric, 0))
	measureFlag(command, &brief.By, "by", "the `key` to lower (default exact_ties_broken, or shell where that is slow)", model.DesignMeasures())
	from = flags.String("from", "", "improve this `CODE`; N and M default to its own")
	flags.BoolVar(&brief.Keep, "keep", false, "keep the words and names of --from, and add to them")
	durationFlag(command, &brief.Budget.Time, "time", "stop after this `time`, such as 30s or 5m (default 10s)")
	flags.Func("effort", "stop after `K` units of work, each about 0.1 s of one core, and not by the clock", whole(&brief.Budget.Effort, 1))
	flags.Uint64Var(&brief.Budget.Seed, "seed", model.DefaultSeed, "one seed and effort give one code on any number of cores")
	return brief, from
}

func checkDesignFlags(brief *model.Brief, from string, src model.Source) error {
	switch {
	case from == "" && brief.Keep:
		return usage("--keep needs --from, the code whose words to keep")
	case from == "" && src.Length > 0 && brief.Length == 0:
		return usage("give the length with -n; --length is for the file of --from")
	case from == "" && src != model.Source{}:
		return usage("the flags that say how to read or change a CODE need --from")
	case from == "" && brief.Length == 0:
		return usage("give the length with -n, or a code to improve with --from")
	case (from == "" || brief.Keep) && brief.Size == 0 && brief.Rules == design.Rules{}:
		return usage("give the size with -M, or a rule such as --distance 4 for as many words as it allows")
	}
	return nil
}

func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && first.Mode().IsRegular() && os.SameFile(first, second)
}

type rivalJSON struct {
	Name  string `json:"name"`
	Value number `json:"value"`
}

func newRivalJSON(r *design.Rival) *rivalJSON {
	if r == nil {
		return nil
	}
	return &rivalJSON{r.Name, realNumber(r.Value)}
}

type designJSON struct {
	Length      int        `json:"length"`
	Size        int        `json:"size"`
	MinDistance int        `json:"min_distance"`
	Words       []string   `json:"words"`
	Names       []string   `json:"names,omitempty"`
	P           number     `json:"p"`
	Q           number     `json:"q"`
	By          string     `json:"by"`
	Value       number     `json:"value"`
	Limit       number     `json:"limit"`
	Start       *rivalJSON `json:"start"`
	Library     *rivalJSON `json:"library"`
	Optimal     bool       `json:"optimal"`
	Largest     bool       `json:"largest"`
	Method      string     `json:"method"`
	Seed        uint64     `json:"seed"`
}

// writeDesign gives the words to the file if there is one. JSON goes to standard output in any case.
func (s *session) writeDesign(brief model.Brief, d searched, form format, path string) error {
	toFile := path != "" && path != "-"
	if toFile || form != asJSON {
		err := s.writeTo(path, func(w io.Writer) error { return codefile.WriteAs(w, path, d.Code, d.Subject.Names) })
		if err != nil && toFile { // a long search is not lost to a mistyped folder
			s.note("the words follow on standard output")
			if form != asJSON {
				return errors.Join(err, codefile.Write(s.out, d.Code, d.Subject.Names))
			}
			return errors.Join(err, s.writeDesign(brief, d, form, ""))
		}
		if form != asJSON {
			return err
		}
	}
	out := designJSON{Length: d.Code.Length(), MinDistance: d.table.MinDistance(), Names: d.Subject.Names,
		P: probabilityNumber(brief.Channel.P()), Q: probabilityNumber(brief.Channel.Q()),
		By: d.Measure.Key, Value: realNumber(d.Value), Limit: realNumber(d.Limit), Start: newRivalJSON(d.From),
		Library: newRivalJSON(d.Library), Optimal: d.Proof != "" && !brief.ForSize(), Largest: d.Proof != "" && brief.ForSize(),
		Method: d.Method, Seed: brief.Budget.Seed}
	for word := range d.Code.All() {
		out.Words, out.Size = append(out.Words, word.Text(out.Length)), out.Size+1
	}
	return jsonEncoder(s.out).Encode(out)
}
