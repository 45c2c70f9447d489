package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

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
