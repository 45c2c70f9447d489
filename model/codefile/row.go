package codefile

import "strings"

// row is a line of a table or a row of a printed matrix.
type row struct {
	number int      // for a placer
	cells  []string // without the space around them
	name   string   // a name that stands outside the cells
}

func (r row) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

func (r row) text() string {
	cells := make([]string, 0, len(r.cells))
	for _, cell := range r.cells {
		cells = append(cells, cell[:min(len(cell), maxTitle)])
	}
	return strings.TrimSpace(strings.Join(cells, " "))
}

// trimmed is the row without the empty cells at its end.
func (r row) trimmed() row {
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
	return r
}

// texts counts the cells that are neither numbers nor bits.
func (r row) texts() int { return shapeOf(r, false).texts() }
