package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/compute/decode"
	"bacx/model"
)

// decodingFlags says how words are sent, disturbed and called.
type decodingFlags struct {
	decoder          decode.Decoder
	hasDecoder       bool
	rates, abundance string
	seed             uint64
	channel          *channelFlags
}

func addDecodingFlags(command *cobra.Command, channel *channelFlags) *decodingFlags {
	f, flags := &decodingFlags{channel: channel, seed: model.DefaultSeed}, command.Flags()
	named := func(name *string) func(string) error {
		return func(text string) error {
			if *name = text; text == "" {
				return errors.New("it is empty")
			}
			return nil
		}
	}
	flags.Func("decoder", "the `DECODER`: likeliest (the default), within:T flips, or posterior:P sure", func(text string) (err error) {
		f.hasDecoder = true
		f.decoder, err = model.ParseDecoder(text)
		return err
	})
	complete(command, "decoder", []string{"likeliest", "within:0", "within:1", "within:2", "posterior:0.95"})
	flags.Func("rates", "a `FILE` with columns p and q and a row for each position, in place of -p and -q", named(&f.rates))
	flags.Func("abundance", "how often each word is sent: a `COLUMN` of the codebook, or a file of names and numbers", named(&f.abundance))
	return f
}

func (f *decodingFlags) addSeedFlag(command *cobra.Command) {
	command.Flags().Uint64Var(&f.seed, "seed", model.DefaultSeed, "the same seed gives the same result on any number of cores")
}

// check refuses flags that contradict each other, and gives the channel of -p and -q for the code of that name.
func (f *decodingFlags) check(name string) (*compute.Channel, error) {
	if f.rates != "" && (f.channel.p != "" || f.channel.q != "") {
		return nil, usage("--rates gives p and q for each position, so it goes without -p and -q")
	}
	return f.channel.channel(name)
}

// read reads the files for a subject. With rates, the channel gives way to their mean.
func (f *decodingFlags) read(s *session, subject *model.Subject, ch *compute.Channel) (d model.Decoding, notes []string, err error) {
	d = model.Decoding{Decoder: f.decoder, Channel: ch, Seed: f.seed}
	var stdin io.Reader
	if subject.Source.Name != "-" && f.rates != f.abundance {
		stdin = s.stdin
	}
	if f.rates != "" {
		if d.Rates, err = model.ReadRates(s.ctx, f.rates, stdin, subject.Length()); err != nil {
			return d, nil, err
		}
		d.Channel, notes = d.Rates.Mean, d.Rates.Notes
	}
	if f.abundance != "" {
		if d.Abundance, err = model.ReadAbundance(s.ctx, subject, f.abundance, stdin); err != nil {
			return d, nil, err
		}
		notes = append(notes, d.Abundance.Notes...)
	}
	return d, notes, nil
}

// decoded is a code, with how it is decoded.
type decoded struct {
	*model.Subject
	model.Decoding
	words *compute.Matrix
}

func (f *decodingFlags) open(s *session, src *model.Source, name string) (d decoded, err error) {
	ch, err := f.check(name)
	if err != nil {
		return d, err
	}
	if d.Subject, err = s.open(src, name); err != nil {
		return d, err
	}
	var notes []string
	d.Decoding, notes, err = f.read(s, d.Subject, ch)
	s.noteAll(notes)
	return d, err
}

// resolveDecoded gives the result of a question about d, after which its words are listed.
func resolveDecoded[T any](s *session, d *decoded, question model.Question[model.Result[T]]) (T, error) {
	r, err := await(s, question)
	if err == nil && !r.Known() {
		if r.Reason == model.OutOfReach {
			r.Note += "; bacx eval gives the code's error as a whole"
		}
		err = errors.New(d.Source.Name + ": " + r.Note)
	}
	if err == nil {
		d.words, err = d.Code.Words()
	}
	return r.Value, err
}

func (d decoded) bits(word int) string { return d.words.Row(word).Text(d.words.Cols()) }

// namedWord names a word. The name is null if it has none.
type namedWord struct {
	Word string  `json:"word"`
	Name *string `json:"name"`
}

func (d decoded) namedWord(word int) namedWord {
	if d.Names == nil || d.Names[word] == "" {
		return namedWord{Word: d.bits(word)}
	}
	return namedWord{d.bits(word), &d.Names[word]}
}

func (w namedWord) cells() []string {
	if w.Name == nil {
		return []string{w.Word, ""}
	}
	return []string{w.Word, csvText(*w.Name)}
}
