package grid

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// ownHeaders are those of the tables that bacx writes: by codefile.WriteAs, and by words --format csv.
var ownHeaders = []string{"name,barcode", "name\tbarcode", "name,word,weight"}

// IsNameTable recognises the header of a table that bacx wrote.
func IsNameTable(in scan.Input) bool {
	header, _, _ := strings.Cut(in.Start(), "\n")
	return slices.Contains(ownHeaders, header) && !in.As.IsNotation() && in.Column == ""
}

// ParseNameTable reads such a table, whatever the names look like. Any irregularity is left for the grid to explain.
func ParseNameTable(in scan.Input) (*listing.Listing, error) {
	header, rest, _ := strings.Cut(in.Text, "\n")
	s := splitter{rest: rest, number: 2, delimiter: header[len("name")]}
	titles := strings.Split(header, string(s.delimiter))
	list := &listing.Listing{Source: "from column " + titles[1], Headed: true, Titles: slices.Concat(titles[:1], titles[2:]), Wording: listing.Wording{Reading: scan.AsWords}}
	weighed, markedAt := len(titles) == 3, 0
	for s.rest != "" && in.Ctx.Err() == nil {
		if scan.IsComment(s.rest) { // only the table with weights leaves such a name unquoted
			if markedAt = cmp.Or(markedAt, s.number); !weighed || strings.HasPrefix(strings.TrimLeft(s.rest, "#%/"), " ") {
				return nil, scan.ErrOtherFormat
			}
		}
		r := s.next()
		word := r.cell(1)
		if list.Rows == nil {
			list.Rows = compute.NewMatrix(len(word))
		}
		n, row := len(word), list.Rows.Rows()
		if len(r.Cells) != len(titles) || s.number != r.Number+1 || n == 0 || scan.LeadingBits(word) != n || n != list.Rows.Cols() ||
			n > compute.MaxLength || n < in.Width() || row == compute.MaxListed || weighed && r.Cells[2] != strconv.Itoa(strings.Count(word, "1")) {
			return nil, scan.ErrOtherFormat
		}
		listing.SetBits(list.AddRow(), 0, word)
		if r.Cells[0] != "" || list.Names != nil {
			list.NameRow(row, scan.NameInCell(r.Cells[0]))
		}
	}
	if list.Rows == nil {
		return nil, scan.ErrOtherFormat
	}
	if markedAt != 0 {
		noteMarkedName(list, markedAt)
	}
	return list, nil
}
