package cli

import (
	"fmt"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/model/verify"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type checkJSON struct {
	Where    string `json:"where"`
	What     string `json:"what"`
	Printed  string `json:"printed"`
	Computed string `json:"computed"`
	OK       bool   `json:"ok"`
	Note     string `json:"note,omitempty"`
}

func (s *session) verifyCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "verify",
		Short:   "Recompute each number that the paper prints, and set it beside the printed one",
		Example: "  bacx verify",
		Args:    cobra.NoArgs,
	}
	form := formatFlag(command, asCSV)
	command.RunE = func(*cobra.Command, []string) error {
		checks, err := verify.Run(s.ctx)
		if err != nil {
			return err
		}
		return s.report(checks, *form)
	}
	return command
}

// report writes the checks, and fails if any does.
func (s *session) report(checks []verify.Check, form format) (err error) {
	failed := 0
	list, rows := make([]checkJSON, len(checks)), [][]string{{"where", "what", "printed", "computed", "ok", "note"}}
	for i, c := range checks {
		list[i] = checkJSON(c)
		rows = append(rows, []string{c.Where, c.What, c.Printed, c.Computed, strconv.FormatBool(c.OK), c.Note})
		if !c.OK {
			failed++
		}
	}
	switch form {
	case asJSON:
		err = jsonEncoder(s.out).Encode(list)
	case asCSV:
		err = writeCSV(s.out, rows)
	default:
		s.printChecks(checks)
		s.print(fmt.Sprintf("%d of %d checks hold.", len(checks)-failed, len(checks)))
	}
	if failed > 0 {
		return fmt.Errorf("%s of %d failed", describe.Plural(failed, "check"), len(checks))
	}
	return err
}

// printChecks gives a table for each place in the paper.
func (s *session) printChecks(checks []verify.Check) {
	for len(checks) > 0 {
		count, rows := 0, [][]string{{"", checks[0].Where, "printed", "computed"}}
		for ; count < len(checks) && checks[count].Where == checks[0].Where; count++ {
			c, mark := checks[count], "ok"
			if !c.OK {
				mark = "DIFFERS"
			} else if c.Printed != c.Computed {
				mark = "note"
			}
			rows = append(rows, []string{mark, c.What, c.Printed, c.Computed})
		}
		for i, line := range canvas.Align(rows, 0, 1, 2, 3) {
			if s.print(line); i > 0 && checks[i-1].Note != "" {
				s.print("        " + checks[i-1].Note)
			}
		}
		s.print("")
		checks = checks[count:]
	}
}
