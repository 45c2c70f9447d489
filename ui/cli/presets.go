package cli

import (
	"math/big"
	"strconv"

	"github.com/spf13/cobra"

	"bacx/model"
	"bacx/presets"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

type presetJSON struct {
	Group       string   `json:"group"`
	Name        string   `json:"name"`
	Example     string   `json:"example,omitempty"`
	Length      int      `json:"length,omitempty"`
	Size        *big.Int `json:"size,omitempty"`
	MinDistance int      `json:"min_distance,omitempty"`
	About       string   `json:"about"`
}

const families = "Families"

func (s *session) presetsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "presets",
		Short:   "List the built-in codes, figures and families",
		Example: "  bacx presets\n  bacx presets --json",
		Args:    cobra.NoArgs,
	}
	form := formatFlag(command, asCSV)
	command.RunE = func(*cobra.Command, []string) error {
		var list []presetJSON
		for _, e := range model.Catalogue() {
			list = append(list, presetJSON{e.Group, e.Name, "", e.Length, e.Size, e.Distance, e.About})
		}
		for _, f := range presets.Families() {
			list = append(list, presetJSON{Group: families, Name: f.Pattern, Example: f.Example, About: f.About})
		}
		switch *form {
		case asJSON:
			return jsonEncoder(s.out).Encode(list)
		case asCSV:
			rows := [][]string{{"group", "name", "example", "length", "size", "min_distance", "about"}}
			for _, p := range list {
				n, size, d := p.figures(1000)
				rows = append(rows, []string{p.Group, p.Name, p.Example, n, size, d, csvText(p.About)})
			}
			return writeCSV(s.out, rows)
		}
		s.printPresets(list)
		return nil
	}
	return command
}

func (p presetJSON) figures(digits int) (n, size, d string) {
	if p.Size == nil {
		return "", "", ""
	}
	return strconv.Itoa(p.Length), describe.Count(p.Size, digits), strconv.Itoa(p.MinDistance)
}

func (s *session) printPresets(list []presetJSON) {
	var rows [][]string
	for i, p := range list {
		switch n, size, d := p.figures(7); {
		case p.Size != nil && rows == nil:
			rows = [][]string{{p.Group, "n", "M", "d"}, {"  " + p.Name, n, size, d, p.About}}
		case p.Size != nil:
			rows = append(rows, []string{"  " + p.Name, n, size, d, p.About})
		default:
			if rows == nil {
				s.print(p.Group)
			}
			if p.Example != "" {
				p.About += "; as " + p.Example
			}
			rows = append(rows, []string{"  " + p.Name, p.About})
		}
		if i+1 < len(list) && list[i+1].Group == p.Group {
			continue
		}
		if p.Size != nil {
			s.print(canvas.Align(rows, 0, 4)...)
		} else {
			s.print(canvas.Align(rows, 0, 1)...)
		}
		s.print("")
		rows = nil
	}
	s.print("A CODE can also be words such as 1100,0110,1011, a file, or - for standard input.")
}
