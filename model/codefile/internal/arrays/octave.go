package arrays

import (
	"fmt"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var startsOctave = scan.Pattern(`(?m)^[#%] name: \S+\n[#%] type: `)

// IsOctave recognises what Octave's save writes unasked, whatever the file is called.
func IsOctave(in scan.Input) bool { return startsOctave().MatchString(in.Start()) }

// octaveVariable is the settings and the lines of numbers under one name.
type octaveVariable struct {
	name     string
	settings map[string]string
	lines    []string
}

// ParseOctave reads its full and sparse matrices.
func ParseOctave(in scan.Input) (*listing.Listing, error) {
	var variables []*octaveVariable
	for number, line := range in.Lines() {
		key, value, _ := strings.Cut(strings.TrimLeft(line, "#% "), ": ")
		switch last := len(variables) - 1; {
		case scan.IsComment(line) && key == "name":
			variables = append(variables, &octaveVariable{name: value, settings: map[string]string{}})
		case last < 0:
		case last > scan.MaxTitle || len(variables[last].lines) > compute.MaxListed || len(variables[last].settings) > scan.MaxTitle:
			return nil, scan.TooMany(scan.OnLine(number))
		case scan.IsComment(line):
			variables[last].settings[key] = value
		default:
			variables[last].lines = append(variables[last].lines, line)
		}
	}
	var arrays []*array
	for _, v := range variables {
		if kind := v.settings["type"]; strings.HasSuffix(kind, "matrix") {
			arrays = append(arrays, v.array(kind))
		}
	}
	return chooseArray(in.Ctx, in.Options, arrays)
}

func (v *octaveVariable) array(kind string) *array {
	a := &array{name: v.name}
	a.rows, _ = scan.Natural(v.settings["rows"])
	a.cols, _ = scan.Natural(v.settings["columns"])
	lines, byColumn := v.lines, v.settings["ndims"] == "2" && len(v.lines) > 0
	if byColumn { // logical and integer matrices have a line of sizes, and then an entry on each line
		sizes, _ := scan.Naturals(nil, lines[0], 2)
		a.rows, a.cols, lines = append(sizes, 0)[0], append(sizes, 0, 0)[1], lines[1:]
	}
	var cells []string
	for _, line := range lines {
		for field := range scan.Fields(line) {
			if len(cells) <= 4*compute.MaxListed {
				cells = append(cells, field)
			}
		}
	}
	switch stored, _ := scan.Natural(v.settings["nnz"]); {
	case strings.HasPrefix(kind, "sparse") && len(cells)/3 == stored:
		a.entries = func(visit func(i, j int, value string) error) (err error) {
			for k := 0; k < stored && err == nil; k++ {
				i, _ := scan.Natural(cells[3*k])
				j, _ := scan.Natural(cells[3*k+1])
				err = visit(i-1, j-1, cells[3*k+2])
			}
			return err
		}
	case strings.HasPrefix(kind, "sparse") || product([]int{a.rows, a.cols}, len(cells)) != len(cells):
		a.fault = fmt.Errorf("the entries of %s do not fill a matrix of two axes, or are more than 2^24; save it again, as full(%[1]s) with save -v7", scan.Clip(v.name))
	case byColumn:
		a.cell = func(i, j int) string { return cells[j*a.rows+i] }
	default:
		a.cell = func(i, j int) string { return cells[i*a.cols+j] }
	}
	return a
}
