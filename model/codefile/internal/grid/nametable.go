package grid

import (
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// IsNameTable recognises the header that codefile.WriteAs writes.
func IsNameTable(in scan.Input) bool {
	return (strings.HasPrefix(in.Text, "name,barcode\n") || strings.HasPrefix(in.Text, "name\tbarcode\n")) && !in.As.IsNotation() && in.Column == ""
}

// ParseNameTable reads what codefile.WriteAs writes, whatever the names look like. Any irregularity is left for the grid to explain.
func ParseNameTable(in scan.Input) (*listing.Listing, error) {
	header, rest, _ := strings.Cut(in.Text, "\n")
	list := &listing.Listing{Source: "from column barcode", Headed: true, Titles: []string{"name"}, Wording: listing.Wording{Reading: scan.AsWords}}
	s := splitter{rest: rest, number: 2, delimiter: header[len("name")]}
	for s.rest != "" && in.Ctx.Err() == nil {
		if scan.IsComment(s.rest) {
			return nil, scan.ErrOtherFormat
		}
		r := s.next()
		word := r.cell(1)
		if list.Rows == nil {
			list.Rows = compute.NewMatrix(len(word))
		}
		n, row := len(word), list.Rows.Rows()
		if len(r.Cells) != 2 || s.number != r.Number+1 || n == 0 || scan.LeadingBits(word) != n || n != list.Rows.Cols() ||
			n > compute.MaxLength || n < in.Width() || row == compute.MaxListed {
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
	return list, nil
}
