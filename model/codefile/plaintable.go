package codefile

import (
	"context"
	"slices"
	"strings"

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
		err = grid.EachRow(scan.Input{Ctx: ctx, Text: spacedDecimals(closedPercents(text))}, add)
	}
	return err
}

var endOfPercent = scan.Pattern(`^ *(?:$|[\t\r\n;,|"]| [\d.])`)

// closedPercents writes "2 %" as "2%", so that the sign is not taken for the start of a comment, as it is before words.
func closedPercents(text string) string {
	var closed strings.Builder
	for {
		before, after, found := strings.Cut(text, "%")
		if number := strings.TrimRight(before, " \u00a0\u202f"); found && number != "" && scan.IsDigit(number[len(number)-1]) &&
			endOfPercent().MatchString(after[:min(len(after), 40)]) {
			before = number
		}
		if closed.WriteString(before); !found {
			return closed.String()
		}
		closed.WriteByte('%')
		text = after
	}
}

var twoDecimalCommas = scan.Pattern(`(?m)^(?:[^,;\t\n]* )?\d+,\d+%? +\d+,\d+%? *\r?$`)

// spacedDecimals puts tabs for the spaces of a table such as "0,01 0,1", whose commas cannot be separators.
func spacedDecimals(text string) string {
	if strings.ContainsAny(text, ";\t\"") || !twoDecimalCommas().MatchString(text[:min(len(text), 1<<12)]) {
		return text
	}
	var tabbed strings.Builder
	for line := range strings.Lines(text) {
		tabbed.WriteString(strings.Join(strings.Fields(line), "\t") + "\n")
	}
	return tabbed.String()
}
