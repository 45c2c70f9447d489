package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui"
	"bacx/ui/internal/save"
	"bacx/ui/internal/terminal"
)

// explorerFlags is what the explorer and its screenshot have in common.
type explorerFlags struct {
	src      *model.Source
	channel  *channelFlags
	decoding *decodingFlags
	view     int
	exact    bool
	fine     bool
}

func addExplorerFlags(command *cobra.Command) *explorerFlags {
	f := &explorerFlags{channel: addChannelFlags(command, ""), view: -1}
	choiceFlag(command, &f.view, "view", "the `view` to start on", ui.Views())
	exactFlag(command, &f.exact)
	command.Flags().BoolVar(&f.fine, "fine", false, "draw curves in braille dots, 2×4 to a cell")
	f.decoding = addDecodingFlags(command, f.channel)
	f.src = codeFlags(command)
	return f
}

func (f *explorerFlags) options(s *session, names []string) (options ui.Options, err error) {
	if len(names) == 0 {
		names, f.src.DropZero = []string{"golay-dual"}, true
		if *f.channel == (channelFlags{}) && f.decoding.rates == "" {
			// Here the paper's three bounds differ and are below 1, and its own is the tightest.
			f.channel.p, f.channel.q = "0.01", "0.1"
		}
	}
	if options.Insist, options.Fine = f.exact, f.fine; f.view >= 0 {
		options.View = ui.Views()[f.view]
	}
	if options.Channel, err = f.decoding.check(names[0]); err == nil {
		options.Subjects, err = model.OpenAll(s.ctx, *f.src, s.stdin, names...)
	}
	if err == nil {
		err = f.decoding.explore(s, &options)
	}
	return options, err
}

func (s *session) exploreCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "bacx [CODE...]",
		Short: "Explore binary codes on the binary asymmetric channel",
		Long: `bacx explores binary codes on the channel that turns 0 into 1 with probability p, and 1 into 0 with probability q.
With no command it opens the explorer: arrow keys sweep the channel, and ? lists the keys.

A CODE is a name from "bacx presets", words such as 1100,0110,1011, a file, or - for standard input.
With no CODE the explorer opens the Golay dual without its zero word, at p = 0.01 and q = 0.1 unless told
otherwise; with several it compares them.`,
		Example: `  bacx
  bacx sbibd:11,5,2:c2 -p 0.01 -q 5%
  bacx codebook.csv --view words`,
		Args:                       codes(0, model.MaxRivals),
		SuggestionsMinimumDistance: 2,
	}
	flags := addExplorerFlags(command)
	command.RunE = func(_ *cobra.Command, names []string) error {
		options, err := flags.options(s, names)
		if err != nil {
			return mistypedCommand(command, names, err)
		}
		if !isTerminal(s.stdout) {
			need := "a terminal"
			if terminal.Dumb() {
				need += " that can move the cursor, and TERM is dumb"
			}
			return errors.New("the explorer needs " + need + "; without one, use bacx eval for values or bacx screenshot for the screen")
		}
		return ui.Run(s.ctx, options)
	}
	return command
}

// mistypedCommand gives a better error where the first word, which opened no code, is nearly a command.
func mistypedCommand(root *cobra.Command, names []string, err error) error {
	if unknown, ok := errors.AsType[model.UnknownName](err); ok && unknown.Name == names[0] && unknown.Name != "" && unknown.Guesses == nil {
		if commands := root.SuggestionsFor(names[0]); len(commands) > 0 {
			return usage(fmt.Sprintf("no command, code or file is named %q; did you mean bacx %s?", names[0], commands[0]))
		}
	}
	return err
}

func (s *session) screenshotCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "screenshot [CODE...]",
		Short: "Print the explorer's screen, fully computed; needs no terminal",
		Example: `  bacx screenshot golay-dual --drop-zero --size 100x30
  bacx screenshot mhd4 --view words -p 4% -q 10% -o words.txt
  bacx screenshot golay golay24 --view compare`,
		Args: codes(0, model.MaxRivals),
	}
	width, height := 100, 30
	command.Flags().Func("size", "`COLUMNSxROWS` (default 100x30)", func(text string) error {
		if _, err := fmt.Sscanf(text+"\n", "%dx%d\n", &width, &height); err != nil || min(width, height) < 1 || width > 1000 || height > 500 {
			return errors.New("write it as 100x30, up to 1000x500")
		}
		return nil
	})
	path := outputFlag(command, "write the text to this `FILE`")
	colours := command.Flags().Bool("color", false, "keep the colours, as escape sequences")
	flags := addExplorerFlags(command)
	command.RunE = func(_ *cobra.Command, names []string) error {
		options, err := flags.options(s, names)
		if err != nil {
			return err
		}
		for _, subject := range options.Subjects {
			s.account(subject)
		}
		progress, done := s.progress()
		frame, err := ui.Screenshot(s.ctx, options, width, height, *colours, progress)
		if done(); err != nil {
			return err
		}
		return s.writeTo(*path, save.Text(frame))
	}
	return command
}
