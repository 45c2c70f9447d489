package cli

import (
	"errors"
	"strconv"

	"github.com/spf13/cobra"
)

// format is the form of a command's result.
type format int

const (
	asText format = iota
	asJSON
	asCSV
	asLaTeX
)

// formatFlag adds --format, with the formats up to last, and --json.
func formatFlag(command *cobra.Command, last format) *format {
	chosen := new(format)
	choiceFlag(command, chosen, "format", "the output's `form`", []string{"text", "json", "csv", "latex"}[:last+1])
	switchFlag(command, "json", "short for --format json", func(on bool) {
		if on {
			*chosen = asJSON
		} else if *chosen == asJSON {
			*chosen = asText
		}
	})
	return chosen
}

// switchFlag adds a flag that is on or off, and reads its value as the plain boolean flags do.
func switchFlag(command *cobra.Command, name, about string, set func(on bool)) {
	command.Flags().BoolFunc(name, about, func(value string) error {
		on, err := strconv.ParseBool(value)
		if err != nil {
			return errors.New("use true or false, or give no value")
		}
		set(on)
		return nil
	})
}
