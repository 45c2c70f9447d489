package sparse

import (
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// shiftTable is a quasi-cyclic matrix as AFF3CT keeps it: the numbers of columns and rows and the size of a circulant,
// a row of shifts on each line, and perhaps a line that marks the punctured columns with 0.
type shiftTable struct {
	cols, rows, size int
	headerAt         int
	lines            []int
	shifts           [][]int // -1 for a block of zeros
	low, high        int
	hasZero          bool
}

// maxShifts bounds the entries that are looked at.
const maxShifts = 1 << 22

// StartsWithThreeSizes recognises the first line of a table of shifts.
func StartsWithThreeSizes(in scan.Input) bool {
	sizes, ok := scan.Naturals(nil, in.FirstLine(), 3)
	return ok && len(sizes) == 3 && slices.Min(sizes) > 0 && sizes[2] > 1 && !in.As.IsNotation() && !in.Header
}

// readShifts returns nil unless the lines under the first are equally long rows of integers from -1 up.
func readShifts(in scan.Input) *shiftTable {
	t, entries := &shiftTable{}, 0
	for number, line := range in.Content() {
		var shifts []int
		for field := range scan.Fields(line) {
			shift, ok := scan.Natural(field)
			if entries++; !ok && field != "-1" || entries > maxShifts || len(field) > 1 && field[0] == '0' {
				return nil
			} else if !ok {
				shift = -1
			}
			shifts = append(shifts, shift)
		}
		switch {
		case t.headerAt == 0 && len(shifts) == 3:
			t.cols, t.rows, t.size, t.headerAt = shifts[0], shifts[1], shifts[2], number
		case len(shifts) == 0 || t.headerAt == 0:
			return nil
		default:
			t.lines, t.shifts = append(t.lines, number), append(t.shifts, shifts)
			t.low, t.high, t.hasZero = min(t.low, slices.Min(shifts)), max(t.high, slices.Max(shifts)), t.hasZero || slices.Contains(shifts, 0)
		}
	}
	if len(t.shifts) == 0 {
		return nil
	}
	plausible := t.low < 0 || t.lines[0] > t.headerAt+1 && t.high < t.size && t.cols < t.rows
	if len(t.shifts[0]) == t.rows && len(t.shifts) == t.cols && plausible { // other programs give the rows first
		t.rows, t.cols = t.cols, t.rows
	}
	return t
}

// ParseQuasiCyclic expands a table of shifts. Bits, signs and blocks may stand under three sizes too, and are passed on.
func ParseQuasiCyclic(in scan.Input) (*listing.Listing, error) {
	t := readShifts(in)
	if t == nil || len(t.shifts[0]) != t.cols || t.high < 2 && (t.low == 0 || !t.hasZero) {
		return nil, scan.ErrOtherFormat
	}
	certain, gap := t.low < 0, t.lines[0] > t.headerAt+1
	complete := len(t.shifts) == t.rows || len(t.shifts) == t.rows+1 && slices.Max(t.shifts[t.rows]) == 1
	switch {
	case !certain && (!complete && (!gap || t.high >= t.size) || t.cols == 3 && !gap && in.As == scan.AsAuto && !t.hasZero):
		return nil, scan.ErrOtherFormat
	case !complete:
		return nil, scan.OnLine(in.LastLine()).Errorf("the table has %s of shifts, but line %d gives %d; restore the rest, or correct that line", scan.Counted(len(t.shifts), "row"), t.headerAt, t.rows)
	case !certain && !gap && (t.size < 5 || t.cols == 3 || t.isSystematic()) && in.As == scan.AsAuto:
		return nil, scan.OnLine(t.headerAt).Errorf("the rows are not binary, and may be the shifts of circulants of size %d; if they are, use --as parity-check", t.size)
	case t.size > scan.MaxMatrixRows/max(t.cols, t.rows):
		return nil, scan.OnLine(t.headerAt).Errorf("%d columns of circulants of size %d are past the limit of %d bits; choose a shorter code", t.cols, t.size, compute.MaxLength)
	}
	return t.expand(in)
}

// isSystematic recognises the identity at the start of a generator matrix over a larger field.
func (t *shiftTable) isSystematic() bool {
	for i, entries := range t.shifts[:t.rows] {
		if start := entries[:min(t.rows, len(entries))]; slices.Index(start, 1) != i || slices.Max(start) != 1 {
			return false
		}
	}
	return true
}

func (t *shiftTable) expand(in scan.Input) (*listing.Listing, error) {
	rows, err := listing.ZeroMatrix(in.Options, scan.OnLine(t.headerAt), t.rows*t.size, t.cols*t.size)
	if err != nil {
		return nil, err
	}
	list := &listing.Listing{Rows: rows, Source: fmt.Sprintf("from %d×%d circulants of size %d", t.rows, t.cols, t.size)}
	for i, shifts := range t.shifts {
		if len(shifts) != t.cols {
			return nil, scan.OnLine(t.lines[i]).Sentencef("has %s, but line %d gives %d columns; correct the row", scan.Counted(len(shifts), "shift"), t.headerAt, t.cols)
		}
		if i == t.rows {
			if slices.Contains(shifts, 0) {
				list.Notef("line %d marks columns to be punctured; this is the whole code, without the puncturing", t.lines[i])
			}
			break
		}
		for j, shift := range shifts {
			for k := 0; k < t.size && shift >= 0; k++ {
				rows.Row(i*t.size + k).Set(j*t.size + (k+shift)%t.size)
			}
		}
	}
	list.Wording.ReadComments(in)
	list.PresumeChecks(in.Options)
	return list, nil
}
