package codefile

import (
	"context"
	"slices"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/scan"
	"bacx/model/codefile/internal/workbook"
)

// Record is a row of a plain table.
type Record struct {
	Line  int      // in the file, or the row's number on its sheet
	Cells []string // trimmed and unquoted, without the empty ones at the end
}

// ParseTable reads a table that is not a code, such as names with numbers, from the same kinds of file as a codebook:
// text with any separator and encoding, gzip, or a workbook with one sheet in use.
// It leaves out comments and empty rows, and gives titles and headers as any other row.
// A file that it refuses gives a [*ParseError].
func ParseTable(ctx context.Context, data []byte) ([]Record, error) {
	var records []Record
	err := eachRow(ctx, data, func(r grid.Row) error {
		if r = r.Trimmed(); len(r.Cells) > scan.MaxCells || len(records) == compute.MaxListed {
			return scan.OnLine(r.Number).Errorf("the table is past the limit of 2^22 rows or %d columns", scan.MaxCells)
		}
		if cells := slices.Clone(r.Cells); len(cells) > 0 {
			for i, cell := range cells {
				cells[i] = scan.NameInCell(cell)
			}
			records = append(records, Record{r.Number, cells})
		}
		return nil
	})
	if err = refusal(ctx, "table", err); err != nil {
		return nil, err
	}
	return records, nil
}

func eachRow(ctx context.Context, data []byte, add func(grid.Row) error) (err error) {
	if isGzip(data) {
		if data, err = gunzip(ctx, data); err != nil {
			return err
		}
	}
	if workbook.IsZip(data) {
		return workbook.Rows(ctx, data, add)
	}
	for _, f := range foreignFormats {
		if c := (content{data: data}); f.test(c) {
			_, err = f.parse(c)
			return err
		}
	}
	text, err := scan.Decode(data)
	if err == nil {
		err = grid.EachRow(scan.Input{Ctx: ctx, Text: text}, add)
	}
	return err
}
