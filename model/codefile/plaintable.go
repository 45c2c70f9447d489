package codefile

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// Record is a row of a plain table.
type Record struct {
	Line  int      // in the file, or the row's number on its sheet
	Cells []string // trimmed and unquoted, without the empty ones at the end
}

// ParseTable reads a table that is not a code, such as names with numbers, from the same kinds of file as a codebook:
// text with any separator and encoding, gzip, or a workbook with one sheet in use.
// It leaves out comments and empty rows, and gives titles and headers as any other row.
func ParseTable(ctx context.Context, data []byte) ([]Record, error) {
	var records []Record
	add := func(r row) error {
		for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
			r.cells = r.cells[:len(r.cells)-1]
		}
		if len(r.cells) > maxCells || len(records) == compute.MaxListed {
			return fmt.Errorf("line %d: the table is past the limit of 2^22 rows or %d columns", r.number, maxCells)
		}
		if cells := slices.Clone(r.cells); len(cells) > 0 {
			for i, cell := range cells {
				cells[i] = nameInCell(cell)
			}
			records = append(records, Record{r.number, cells})
		}
		return nil
	}
	in := input{ctx: ctx}
	var err error
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		var a *archive
		if a, err = openArchive(ctx, data); err != nil {
			return nil, err
		}
		w := &workbook{archive: a}
		err = w.readParts()
		for _, s := range w.sheets {
			if err == nil && records == nil {
				err = w.walk(s.part, (&sheetReader{workbook: w, part: s.part, grid: &grid{place: onLine}, add: add}).see)
			}
		}
	} else if in.text, err = decode(data); err == nil {
		s := splitter{rest: in.text, number: 1, delimiter: delimiterOf(in.head())}
		for s.rest != "" && err == nil && ctx.Err() == nil {
			if line, _, _ := strings.Cut(s.rest, "\n"); isComment(strings.TrimSpace(line)) {
				s.skipLine()
			} else {
				err = add(s.next())
			}
		}
	}
	if err = errors.Join(ctx.Err(), err); err != nil {
		return nil, err
	}
	return records, nil
}
