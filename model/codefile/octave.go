package codefile

import (
	"fmt"
	"strings"

	"bacx/compute"
)

var startsOctave = pattern(`(?m)^[#%] name: \S+\n[#%] type: `)

// isOctave recognises what Octave's save writes unasked, whatever the file is called.
func isOctave(in input) bool { return startsOctave().MatchString(in.start()) }

// octaveVariable is the settings and the lines of numbers under one name.
type octaveVariable struct {
	name     string
	settings map[string]string
	lines    []string
}

// parseOctave reads its full and sparse matrices.
func parseOctave(in input) (*listing, error) {
	var variables []*octaveVariable
	for number, line := range in.lines() {
		key, value, _ := strings.Cut(strings.TrimLeft(line, "#% "), ": ")
		switch last := len(variables) - 1; {
		case isComment(line) && key == "name":
			variables = append(variables, &octaveVariable{name: value, settings: map[string]string{}})
		case last < 0:
		case last > maxTitle || len(variables[last].lines) > compute.MaxListed || len(variables[last].settings) > maxTitle:
			return nil, tooMany(onLine(number))
		case isComment(line):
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
	return chooseArray(in.ctx, in.options, arrays)
}

func (v *octaveVariable) array(kind string) *array {
	a := &array{name: v.name}
	a.rows, _ = natural(v.settings["rows"])
	a.cols, _ = natural(v.settings["columns"])
	lines, byColumn := v.lines, v.settings["ndims"] == "2" && len(v.lines) > 0
	if byColumn { // logical and integer matrices have a line of sizes, and then an entry on each line
		sizes, _ := naturals(nil, lines[0], 2)
		a.rows, a.cols, lines = append(sizes, 0)[0], append(sizes, 0, 0)[1], lines[1:]
	}
	var cells []string
	for _, line := range lines {
		for field := range fields(line) {
			if len(cells) <= 4*compute.MaxListed {
				cells = append(cells, field)
			}
		}
	}
	switch stored, _ := natural(v.settings["nnz"]); {
	case strings.HasPrefix(kind, "sparse") && len(cells)/3 == stored:
		a.entries = func(visit func(i, j int, value string) error) (err error) {
			for k := 0; k < stored && err == nil; k++ {
				i, _ := natural(cells[3*k])
				j, _ := natural(cells[3*k+1])
				err = visit(i-1, j-1, cells[3*k+2])
			}
			return err
		}
	case strings.HasPrefix(kind, "sparse") || product([]int{a.rows, a.cols}, len(cells)) != len(cells):
		a.fault = fmt.Errorf("the entries of %s do not fill a matrix of two axes, or are more than 2^24; save it again, as full(%[1]s) with save -v7", clip(v.name))
	case byColumn:
		a.cell = func(i, j int) string { return cells[j*a.rows+i] }
	default:
		a.cell = func(i, j int) string { return cells[i*a.cols+j] }
	}
	return a
}
