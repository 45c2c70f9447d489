package grid

import (
	"strings"

	"bacx/model/codefile/internal/scan"
)

// Row is a line of a table or a row of a printed matrix.
type Row struct {
	Number int      // for a placer
	Cells  []string // without the space around them
	Name   string   // a name that stands outside the cells
}

func (r Row) cell(column int) string {
	if column < 0 || column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

func (r Row) text() string {
	cells := make([]string, 0, len(r.Cells))
	for _, cell := range r.Cells {
		cells = append(cells, cell[:min(len(cell), scan.MaxTitle)])
	}
	return strings.TrimSpace(strings.Join(cells, " "))
}

// Trimmed is the row without the empty cells at its end.
func (r Row) Trimmed() Row {
	for len(r.Cells) > 0 && r.Cells[len(r.Cells)-1] == "" {
		r.Cells = r.Cells[:len(r.Cells)-1]
	}
	return r
}

// texts counts the cells that are neither numbers nor bits.
func (r Row) texts() int { return shapeOf(r, false).texts() }
