package printout

import (
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var headsColumns = scan.Pattern(`(?m)^[ \t]*Columns? (\d+)(?: (?:through|and|to) (\d+))?:?[ \t]*$`)

// columnBlocks is a wide matrix that MATLAB or Octave printed in blocks headed "Columns 1 through 13".
type columnBlocks struct {
	rows        [][]byte
	lines       []int // where each row starts
	first, last int   // the columns of this block
	filled      int   // its rows so far
	blockAt     int
}

// HasColumnBlocks looks for the heading of a block near the top.
func HasColumnBlocks(in scan.Input) bool {
	heading := headsColumns().FindStringSubmatch(in.Start())
	return heading != nil && heading[2] != ""
}

// ParseColumnBlocks joins the blocks.
func ParseColumnBlocks(in scan.Input) (*listing.Listing, error) {
	return grid.ReadSections(in, readColumnBlocks)
}

func readColumnBlocks(in scan.Input) (*listing.Listing, error) {
	start := headsColumns().FindStringSubmatchIndex(in.Text)
	if start == nil {
		return grid.ReadTable(in)
	}
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	top, footer := scan.LineAt(in.Text, start[0]), 0
	if err := g.List.Wording.Read(in.Text[:start[0]], scan.OnLine(1)); err != nil {
		return nil, err
	}
	var b columnBlocks
	for number, line := range in.Content() {
		var err error
		switch isRow := strings.IndexByte("0123456789-.", line[0]) >= 0; {
		case number < top && isRow && scan.NearlyWord(line):
			err = scan.SeveralMatrices(scan.OnLine(top))
		case number < top:
		case strings.HasPrefix(line, "Column") && len(line) < 64 && headsColumns().MatchString(line):
			err = b.startBlock(number, headsColumns().FindStringSubmatch(line))
		case isRow && footer != 0:
			err = scan.SeveralMatrices(scan.OnLine(number))
		case isRow:
			err = b.readRow(number, line)
		case footer == 0:
			footer = number
			g.List.Notef("skipped the text from line %d on: %s", number, scan.Quote(line))
		}
		if err != nil {
			return nil, err
		}
	}
	if err := b.endBlock(); err != nil {
		return nil, err
	}
	for i, bits := range b.rows {
		if err := g.Add(grid.Row{Number: b.lines[i], Cells: []string{string(bits)}}); err != nil {
			return nil, err
		}
	}
	return g.FinishFrom("from blocks of columns")
}

func (b *columnBlocks) startBlock(number int, heading []string) error {
	if err := b.endBlock(); err != nil {
		return err
	}
	first, _ := scan.Natural(heading[1])
	last, _ := scan.Natural(heading[2])
	switch last = max(first, last); {
	case first == 1 && b.last > 0:
		return scan.SeveralMatrices(scan.OnLine(number))
	case first != b.last+1:
		return scan.OnLine(number).Errorf("the block starts at column %d, not %d; restore the missing block", first, b.last+1)
	case last > compute.MaxLength:
		return scan.TooLong(scan.OnLine(number))
	}
	b.first, b.last, b.filled, b.blockAt = first, last, 0, number
	return nil
}

func (b *columnBlocks) endBlock() error {
	if b.filled != len(b.rows) {
		return b.uneven()
	}
	return nil
}

func (b *columnBlocks) uneven() error {
	return scan.OnLine(b.blockAt).Errorf("this block and the first, with %s, differ in height; restore the missing rows", scan.Counted(len(b.rows), "row"))
}

func (b *columnBlocks) readRow(number int, line string) error {
	if b.first == 1 {
		if len(b.rows) == scan.MaxMatrixRows {
			return scan.OnLine(number).Errorf("there are more rows than the limit of %d for a matrix; save it with writematrix", scan.MaxMatrixRows)
		}
		b.rows, b.lines = append(b.rows, nil), append(b.lines, number)
	}
	if b.filled == len(b.rows) {
		return b.uneven()
	}
	bits := b.rows[b.filled]
	for field := range scan.Fields(line) {
		kind, plain := scan.Classify(field)
		if kind != scan.BitCell {
			return scan.NotBinary(scan.OnLine(number), field)
		}
		if bits = append(bits, plain...); len(bits) > b.last {
			break
		}
	}
	if len(bits) != b.last {
		return scan.OnLine(number).Sentencef("does not have the %d entries of columns %d to %d; correct the row", b.last-b.first+1, b.first, b.last)
	}
	b.rows[b.filled] = bits
	b.filled++
	return nil
}
