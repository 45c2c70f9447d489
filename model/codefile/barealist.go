package codefile

import (
	"slices"

	"bacx/compute"
)

// parseBareAlist reads an alist that has only its sizes and the lists of its columns.
// Blocks under their count and their number of points look the same, so the user must choose.
func parseBareAlist(in input) (*listing, error) {
	sizes, ok := naturals(nil, in.firstLine(), 2)
	if !ok || len(sizes) != 2 || sizes[1] < 2 || sizes[0] <= sizes[1] || sizes[0] > compute.MaxLength {
		return nil, errOtherFormat
	}
	a := &alist{n: sizes[0], m: sizes[1]}
	var err error
	columns, highest := 0, 0
	for number, line := range in.content() {
		if a.rows == nil {
			a.headerAt = number
			if a.rows, err = zeroMatrix(in.options, onLine(number), a.m, a.n); err != nil {
				return nil, err
			}
			continue
		}
		list, ok := naturals(nil, line, a.m)
		if list = withoutPadding(list); !ok || columns == a.n || a.takeList(number, columns, list) != nil {
			return nil, errOtherFormat //nolint:nilerr // lines that are not columns show another format
		}
		columns, highest = columns+1, slices.Max(append(list, highest))
	}
	if columns != a.n || highest != a.m {
		return nil, errOtherFormat
	}
	if in.As == asAuto {
		return nil, onLine(a.headerAt).errorf("the lines below may be the %d columns of an alist or %d blocks; use --as parity-check or --as supports", a.n, a.n)
	}
	return &listing{rows: a.rows, source: "from a reduced alist", wording: wording{reading: asParityCheck}}, nil
}
