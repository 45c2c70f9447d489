package sparse

import (
	"errors"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// market is a MatrixMarket file being read.
type market struct {
	scan.Options
	dense, pattern, symmetric bool

	rows, seen *compute.Matrix // nil until the line of sizes
	left       int             // entries still to come
	i, j       int             // the place of the next dense entry
}

// IsMatrixMarket looks for the banner among the comments at the top.
func IsMatrixMarket(in scan.Input) bool {
	for _, line := range in.Lines() {
		if isBanner(line) || !scan.IsComment(line) {
			return isBanner(line)
		}
	}
	return false
}

func isBanner(line string) bool {
	return scan.IsComment(line) && scan.HasPrefixFold(strings.TrimLeft(line, "% "), "MatrixMarket matrix")
}

// ParseMatrixMarket reads the coordinate and array forms. The first is sparse, and so taken for parity checks.
func ParseMatrixMarket(in scan.Input) (*listing.Listing, error) {
	var m *market
	list := &listing.Listing{Source: "from MatrixMarket"}
	comments := 0
	for number, line := range in.Lines() {
		var err error
		switch {
		case isBanner(line):
			if m != nil {
				return nil, scan.SeveralMatrices(scan.OnLine(number))
			}
			if m, err = readBanner(number, line); err == nil {
				m.Options = in.Options
			}
		case scan.IsComment(line) || m == nil:
			if m != nil && comments < scan.MaxTitle {
				comments += len(line)
				err = list.Wording.Read(line, scan.OnLine(number))
			}
		case m.rows == nil:
			err = m.readSizes(number, line)
		default:
			err = m.readEntry(number, line)
		}
		if err != nil {
			return nil, err
		}
	}
	switch {
	case m == nil:
		return nil, scan.ErrNoWords
	case m.rows == nil:
		return nil, errors.New("the MatrixMarket file ends before its line of sizes; restore the rest of the file")
	case m.left > 0:
		return nil, scan.OnLine(in.LastLine()).Errorf("the file ends with %d of its entries missing; restore them, or correct the line of sizes", m.left)
	}
	if list.Rows = m.rows; !m.dense {
		list.PresumeChecks(in.Options)
	}
	return list, nil
}

func readBanner(number int, line string) (*market, error) {
	words := strings.Fields(strings.ToLower(strings.Trim(line[:min(len(line), scan.MaxTitle)], "%,; ")))
	if len(words) < 4 || words[2] != "coordinate" && words[2] != "array" {
		return nil, scan.OnLine(number).Errorf("the MatrixMarket banner is not known; write %%%%MatrixMarket matrix coordinate integer general")
	}
	if words[3] == "complex" || len(words) > 4 && words[4] != "general" && words[4] != "symmetric" {
		return nil, scan.OnLine(number).Errorf("a %s matrix is not binary; save it as integer general", scan.Clip(strings.Join(words[3:], " ")))
	}
	return &market{dense: words[2] == "array", pattern: words[3] == "pattern", symmetric: slices.Contains(words, "symmetric")}, nil
}

func (m *market) readSizes(number int, line string) error {
	want, names := 3, "rows, columns and entries"
	if m.dense {
		want, names = 2, "rows and columns"
	}
	sizes, ok := scan.Naturals(nil, line, want)
	if !ok || len(sizes) != want || sizes[0] == 0 || sizes[1] == 0 || m.symmetric && sizes[0] != sizes[1] {
		return scan.OnLine(number).Errorf("%s is not the size of the matrix; give the numbers of %s", scan.Quote(line), names)
	}
	var err error
	if m.rows, err = listing.ZeroMatrix(m.Options, scan.OnLine(number), sizes[0], sizes[1]); err != nil {
		return err
	}
	switch {
	case !m.dense:
		m.left = sizes[2]
		m.seen, err = listing.ZeroMatrix(m.Options, scan.OnLine(number), sizes[0], sizes[1])
	case m.symmetric:
		m.left = sizes[0] * (sizes[0] + 1) / 2
	default:
		m.left = sizes[0] * sizes[1]
	}
	return err
}

func (m *market) readEntry(number int, line string) error {
	if m.left == 0 {
		return scan.OnLine(number).Errorf("there are more entries than the line of sizes gives; correct that line, or remove the entry")
	}
	m.left--
	if !m.dense {
		return m.readCoordinates(number, line)
	}
	err := m.set(number, m.i, m.j, line)
	if m.i++; m.i == m.rows.Rows() { // an array runs down its columns, and a symmetric one starts each at the diagonal
		if m.i, m.j = 0, m.j+1; m.symmetric {
			m.i = m.j
		}
	}
	return err
}

func (m *market) readCoordinates(number int, line string) error {
	parts, count := [3]string{2: "1"}, 0
	for field := range scan.Fields(line) {
		if count++; count > len(parts) {
			break
		}
		parts[count-1] = field
	}
	if count != 3 && (count != 2 || !m.pattern) {
		return scan.OnLine(number).Errorf("%s is not an entry; give a row, a column and a value", scan.Quote(line))
	}
	i, _ := scan.Natural(parts[0])
	j, _ := scan.Natural(parts[1])
	if i < 1 || i > m.rows.Rows() || j < 1 || j > m.rows.Cols() {
		return scan.OnLine(number).Errorf("%s is outside the %d by %d matrix; count rows and columns from 1", scan.Quote(line), m.rows.Rows(), m.rows.Cols())
	}
	// Some programs add repeated entries and others keep the last, and over GF(2) these differ.
	if m.seen.Row(i - 1).Bit(j - 1) {
		return scan.OnLine(number).Errorf("row %d, column %d has an entry already; give each entry once", i, j)
	}
	m.seen.Row(i - 1).Set(j - 1)
	return m.set(number, i-1, j-1, parts[2])
}

func (m *market) set(number, i, j int, value string) error {
	switch kind, bit := scan.Classify(value); {
	case kind != scan.BitCell || bit == "-":
		return scan.NotBinary(scan.OnLine(number), value)
	case bit != "0":
		if m.rows.Row(i).Set(j); m.symmetric {
			m.rows.Row(j).Set(i)
		}
	}
	return nil
}
