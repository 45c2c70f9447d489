package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/ui/internal/codeflags"
)

// csvMeasures is the value columns of a CSV where no flag asks for others. Scripts rely on them.
var csvMeasures = []*model.Measure{model.AHBMeasure, model.DiscrepancyMeasure, model.SymmetricMeasure, model.ShellMeasure,
	model.ExactMeasure, model.TiesBrokenMeasure}

func keys(measures []*model.Measure) []string {
	var keys []string
	for _, m := range measures {
		keys = append(keys, m.Key)
	}
	return keys
}

// measureFlag adds a flag that takes the key of one measure. Without the flag, *chosen stays as it is.
func measureFlag(command *cobra.Command, chosen **model.Measure, name, about string, among []*model.Measure) {
	command.Flags().Func(name, about+": "+strings.Join(keys(among), ", "), func(text string) error {
		i, err := codeflags.OneOf(text, keys(among))
		if err == nil {
			*chosen = among[i]
		}
		return err
	})
	complete(command, name, keys(among))
}

// choice is the measures that the flags name.
type choice struct {
	only  []*model.Measure // in the order given
	by    *model.Measure
	exact bool
}

func (c *choice) addOnlyFlag(command *cobra.Command) {
	all := model.Measures()
	command.Flags().Func("only", "compute just these `keys`, even where that is slow: "+strings.Join(keys(all), ","), func(text string) error {
		for key := range strings.SplitSeq(text, ",") {
			i, err := codeflags.OneOf(strings.TrimSpace(key), keys(all))
			if err != nil {
				return err
			}
			if !slices.Contains(c.only, all[i]) {
				c.only = append(c.only, all[i])
			}
		}
		return nil
	})
	complete(command, "only", keys(all))
}

func (c *choice) addByFlag(command *cobra.Command) {
	measureFlag(command, &c.by, "by", "compare codes by this `key`, and not by exact or else shell", model.Measures())
}

func (c *choice) addExactFlag(command *cobra.Command) { exactFlag(command, &c.exact) }

func exactFlag(command *cobra.Command, exact *bool) {
	command.Flags().BoolVar(exact, "exact", false, "compute the exact value even where that is slow")
}

// or is the measures of --only in their usual order, or these without that flag.
func (c *choice) or(usual []*model.Measure) []*model.Measure {
	if c.only != nil {
		return slices.DeleteFunc(model.Measures(), func(m *model.Measure) bool { return !slices.Contains(c.only, m) })
	}
	return usual
}

// insist is the measures that a flag has asked for, however slow they are.
func (c *choice) insist() []*model.Measure {
	named := slices.Clone(c.only)
	if c.by != nil {
		named = append(named, c.by)
	}
	if c.exact {
		named = append(named, model.ExactMeasure)
	}
	return named
}
