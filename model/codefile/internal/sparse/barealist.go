package sparse

import (
	"slices"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// ParseBareAlist reads an alist that has only its sizes and the lists of its columns.
// Blocks under their count and their number of points look the same, so the user must choose.
func ParseBareAlist(in scan.Input) (*listing.Listing, error) {
	sizes, ok := scan.Naturals(nil, in.FirstLine(), 2)
	if !ok || len(sizes) != 2 || sizes[1] < 2 || sizes[0] <= sizes[1] || sizes[0] > compute.MaxLength {
		return nil, scan.ErrOtherFormat
	}
	a := &alist{n: sizes[0], m: sizes[1]}
	var err error
	columns, highest := 0, 0
	for number, line := range in.Content() {
		if a.rows == nil {
			a.headerAt = number
			if a.rows, err = listing.ZeroMatrix(in.Options, scan.OnLine(number), a.m, a.n); err != nil {
				return nil, err
			}
			continue
		}
		list, ok := scan.Naturals(nil, line, a.m)
		if list = withoutPadding(list); !ok || columns == a.n || a.takeList(number, columns, list) != nil {
			return nil, scan.ErrOtherFormat //nolint:nilerr // lines that are not columns show another format
		}
		columns, highest = columns+1, slices.Max(append(list, highest))
	}
	if columns != a.n || highest != a.m {
		return nil, scan.ErrOtherFormat
	}
	if in.As == scan.AsAuto {
		return nil, scan.OnLine(a.headerAt).Errorf("the lines below may be the %d columns of an alist or %d blocks; use --as parity-check or --as supports", a.n, a.n)
	}
	return &listing.Listing{Rows: a.rows, Source: "from a reduced alist", Wording: listing.Wording{Reading: scan.AsParityCheck}}, nil
}
