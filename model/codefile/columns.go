package codefile

import (
	"strings"

	"bacx/compute"
)

var headsColumns = pattern(`(?m)^[ \t]*Columns? (\d+)(?: (?:through|and|to) (\d+))?:?[ \t]*$`)

// columnBlocks is a wide matrix that MATLAB or Octave printed in blocks headed "Columns 1 through 13".
type columnBlocks struct {
	rows        [][]byte
	lines       []int // where each row starts
	first, last int   // the columns of this block
	filled      int   // its rows so far
	blockAt     int
}

// hasColumnBlocks looks for the heading of a block near the top.
func hasColumnBlocks(in input) bool {
	heading := headsColumns().FindStringSubmatch(in.start())
	return heading != nil && heading[2] != ""
}

// parseColumnBlocks joins the blocks.
func parseColumnBlocks(in input) (*listing, error) {
	return readSections(in, readColumnBlocks)
}

func readColumnBlocks(in input) (*listing, error) {
	start := headsColumns().FindStringSubmatchIndex(in.text)
	if start == nil {
		return readTable(in)
	}
	g := &grid{options: in.options, place: onLine, bare: true}
	top, footer := lineAt(in.text, start[0]), 0
	if err := g.list.wording.read(in.text[:start[0]], onLine(1)); err != nil {
		return nil, err
	}
	var b columnBlocks
	for number, line := range in.content() {
		var err error
		switch isRow := strings.IndexByte("0123456789-.", line[0]) >= 0; {
		case number < top && isRow && nearlyWord(line):
			err = severalMatrices(onLine(top))
		case number < top:
		case strings.HasPrefix(line, "Column") && len(line) < 64 && headsColumns().MatchString(line):
			err = b.startBlock(number, headsColumns().FindStringSubmatch(line))
		case isRow && footer != 0:
			err = severalMatrices(onLine(number))
		case isRow:
			err = b.readRow(number, line)
		case footer == 0:
			footer = number
			g.list.notef("skipped the text from line %d on: %s", number, quote(line))
		}
		if err != nil {
			return nil, err
		}
	}
	if err := b.endBlock(); err != nil {
		return nil, err
	}
	for i, bits := range b.rows {
		if err := g.add(row{number: b.lines[i], cells: []string{string(bits)}}); err != nil {
			return nil, err
		}
	}
	return g.finishFrom("from blocks of columns")
}

func (b *columnBlocks) startBlock(number int, heading []string) error {
	if err := b.endBlock(); err != nil {
		return err
	}
	first, _ := natural(heading[1])
	last, _ := natural(heading[2])
	switch last = max(first, last); {
	case first == 1 && b.last > 0:
		return severalMatrices(onLine(number))
	case first != b.last+1:
		return onLine(number).errorf("the block starts at column %d, not %d; restore the missing block", first, b.last+1)
	case last > compute.MaxLength:
		return tooLong(onLine(number))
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
	return onLine(b.blockAt).errorf("this block and the first, with %s, differ in height; restore the missing rows", counted(len(b.rows), "row"))
}

func (b *columnBlocks) readRow(number int, line string) error {
	if b.first == 1 {
		if len(b.rows) == maxMatrixRows {
			return onLine(number).errorf("there are more rows than the limit of %d for a matrix; save it with writematrix", maxMatrixRows)
		}
		b.rows, b.lines = append(b.rows, nil), append(b.lines, number)
	}
	if b.filled == len(b.rows) {
		return b.uneven()
	}
	bits := b.rows[b.filled]
	for field := range fields(line) {
		kind, plain := classify(field)
		if kind != bitCell {
			return notBinary(onLine(number), field)
		}
		if bits = append(bits, plain...); len(bits) > b.last {
			break
		}
	}
	if len(bits) != b.last {
		return onLine(number).sentencef("does not have the %d entries of columns %d to %d; correct the row", b.last-b.first+1, b.first, b.last)
	}
	b.rows[b.filled] = bits
	b.filled++
	return nil
}
