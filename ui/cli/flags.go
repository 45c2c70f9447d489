package cli

import (
	"errors"
	"fmt"
	"math/big"
	"strings"

	"github.com/spf13/cobra"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/codeflags"
	"bacx/ui/internal/describe"
)

// codes checks the number of CODE arguments.
func codes(least, most int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch count := len(model.Expand(args...)); {
		case count < least && least == 1:
			return errors.New("name a CODE, such as golay-dual, a file, or 1100,0110,1011")
		case count < least:
			return fmt.Errorf("name at least %d codes", least)
		case most == 1 && len(args) > 1:
			return fmt.Errorf("this takes one CODE, but %q follows %q", args[1], args[0])
		case most > 1 && count > most:
			return fmt.Errorf("%d codes are more than the limit of %d", count, most)
		}
		return nil
	}
}

// codeFlags adds the flags that go with a CODE, and completion for the CODE itself.
func codeFlags(command *cobra.Command) *model.Source {
	src := &model.Source{}
	codeflags.Add(command.Flags(), src)
	complete(command, "as", codeflags.Readings())
	complete(command, "construction", codeflags.Constructions())
	command.Flags().SortFlags = false
	command.ValidArgsFunction = func(_ *cobra.Command, _ []string, typed string) ([]string, cobra.ShellCompDirective) {
		var names []string
		for _, e := range model.Catalogue() {
			if strings.HasPrefix(e.Name, typed) {
				names = append(names, cobra.CompletionWithDesc(e.Name, e.About))
			}
		}
		return names, cobra.ShellCompDirectiveDefault // with no match, the shell offers files
	}
	return src
}

func complete(command *cobra.Command, flag string, choices []string) {
	// It fails only for a flag that does not exist, which the tests of completion would show.
	_ = command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

// choiceFlag adds a flag that takes one of a few names, and gives the place of the one chosen.
func choiceFlag[T ~int](command *cobra.Command, chosen *T, name, about string, choices []string) {
	command.Flags().Func(name, about+": "+strings.Join(choices, ", "), func(text string) error {
		i, err := codeflags.OneOf(text, choices)
		*chosen = T(i)
		return err
	})
	complete(command, name, choices)
}

// fullDigits is the number of significant digits in JSON and CSV. Rounding error stays below the last of them.
const fullDigits = 12

func digitsFlag(command *cobra.Command) *int {
	digits := describe.Digits
	command.Flags().Func("digits", "`N` significant digits in text, up to 12 (default 4); JSON and CSV have 12", func(text string) error {
		if _, err := fmt.Sscanln(text, &digits); err != nil || digits < 1 || digits > fullDigits {
			return fmt.Errorf("use a whole number from 1 to %d", fullDigits)
		}
		return nil
	})
	return &digits
}

func keysOf(set model.Set) []string {
	var keys []string
	for _, q := range set.List() {
		keys = append(keys, q.Key())
	}
	return keys
}

// selection is the quantities that a command is to compute.
type selection struct {
	only  model.Set
	exact bool
}

func exactFlag(command *cobra.Command, exact *bool) {
	command.Flags().BoolVar(exact, "exact", false, "compute the exact value even where that is slow")
}

func selectionFlags(command *cobra.Command) *selection {
	s, keys := &selection{}, keysOf(model.Everything)
	command.Flags().Func("only", "compute just these `keys`, even where that is slow: "+strings.Join(keys, ","), func(text string) error {
		for key := range strings.SplitSeq(text, ",") {
			i, err := codeflags.OneOf(strings.TrimSpace(key), keys)
			if err != nil {
				return err
			}
			s.only |= model.Quantity(i).Only()
		}
		return nil
	})
	complete(command, "only", keys)
	exactFlag(command, &s.exact)
	return s
}

// or is the chosen quantities, or these if none were.
func (s *selection) or(usual model.Set) model.Set {
	if s.only != 0 {
		return s.only
	}
	return usual
}

func (s *selection) insist() bool { return s.exact || s.only != 0 }

// channelFlags is -p and -q as typed; an empty one was not given.
type channelFlags struct{ p, q string }

func addChannelFlags(command *cobra.Command, orRange string) *channelFlags {
	f := &channelFlags{}
	set := func(text *string) func(string) error {
		return func(typed string) error {
			if *text = typed; typed == "" {
				return errors.New("it is empty")
			}
			return nil
		}
	}
	command.Flags().FuncP("p", "p", "`P` = Pr(0→1), as 0.05, 5e-2, 5% or 1/20"+orRange+" (default 0.1)", set(&f.p))
	command.Flags().FuncP("q", "q", "`Q` = Pr(1→0)"+orRange+" (default 0.15)", set(&f.q))
	return f
}

const orRange = ", or a range FROM:TO:STEP"

// lists gives the values of p and of q; nil for one that was not given.
func (f *channelFlags) lists(ranges bool) (ps, qs []*big.Rat, err error) {
	parse := func(flag, text string) ([]*big.Rat, error) {
		if text == "" {
			return nil, nil
		}
		if !ranges && strings.Contains(text, ":") {
			return nil, usage(flag + " takes one probability here; bacx sweep takes a range")
		}
		list, err := model.ParseSweep(text)
		if err != nil {
			return nil, usage(flag + ": " + err.Error())
		}
		return list, nil
	}
	if ps, err = parse("-p", f.p); err == nil {
		qs, err = parse("-q", f.q)
	}
	if len(ps) > 1 && len(qs) > 1 {
		err = usage("only one of -p and -q can be a range")
	}
	return ps, qs, err
}

func newChannel(p, q *big.Rat) (*compute.Channel, error) {
	ch, err := model.NewChannel(p, q)
	if err != nil {
		return nil, usageError{err}
	}
	return ch, nil
}

// defaults is the p and q for a code: those of its figure, or else those of the paper's examples.
func defaults(name string) (p, q *big.Rat) {
	if ch := model.FigureChannel(name); ch != nil {
		return ch.P(), ch.Q()
	}
	return big.NewRat(1, 10), big.NewRat(15, 100)
}

// channel is the one channel that the flags give for the code of that name.
func (f *channelFlags) channel(name string) (*compute.Channel, error) {
	ps, qs, err := f.lists(false)
	if err != nil {
		return nil, err
	}
	p, q := defaults(name)
	return newChannel(append(ps, p)[0], append(qs, q)[0])
}

// sweep is the channels along the range that the flags give. With none, q runs over the paper's range.
func (f *channelFlags) sweep(name string) (channels []*compute.Channel, alongP bool, err error) {
	ps, qs, err := f.lists(true)
	if err != nil {
		return nil, false, err
	}
	p, q := defaults(name)
	if ps == nil {
		ps = []*big.Rat{p}
	}
	if qs == nil && len(ps) > 1 {
		qs = []*big.Rat{q}
	} else if qs == nil {
		if qs, err = model.ParseSweep(model.FormatProbability(ps[0]) + ":0.49"); err != nil {
			return nil, false, usageError{err}
		}
	}
	for _, p := range ps {
		for _, q := range qs {
			ch, err := newChannel(p, q)
			if err != nil {
				return nil, false, err
			}
			channels = append(channels, ch)
		}
	}
	return channels, len(ps) > 1, nil
}
