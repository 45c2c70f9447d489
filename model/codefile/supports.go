package codefile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// pointReader reads rows that list the positions of their ones.
type pointReader struct {
	*grid
	columns []int
	open    bool // cells past the last column are points too

	points    []uint16 // every row's points, each row closed by endOfRow
	seenIn    [compute.MaxLength + 1]int
	attempts  int
	hasZero   bool
	shared    bool // some point is in two rows
	jumbled   int  // rows whose points are in no order
	gap       bool // an entry of this row was missing, which is harmless only at its end
	highest   int
	highestAt int
}

const endOfRow = 0xffff

func (p *pointReader) read(r row) error {
	p.attempts, p.gap = p.attempts+1, false
	start := len(p.points)
	err := p.readCells(r)
	if err != nil {
		p.points = p.points[:start]
		return err
	}
	descents := 0
	for i := start + 1; i < len(p.points); i++ {
		if p.points[i] < p.points[i-1] {
			descents++
		}
	}
	if descents > 1 || descents == 1 && p.points[len(p.points)-1] > p.points[start] { // a turn of a cyclic block is in order
		p.jumbled++
	}
	p.points = append(p.points, endOfRow)
	return nil
}

func (p *pointReader) readCells(r row) error {
	last, filled := p.columns[len(p.columns)-1], false
	if p.typical.texts() == 0 && p.columns[0] > 0 && p.name < 0 {
		if kind, _ := classify(r.cell(0)); kind == textCell {
			return p.notPoint(r, r.cell(0))
		}
	}
	for _, column := range p.columns {
		if column >= len(r.cells) {
			break
		}
		filled = filled || r.cells[column] != ""
		if err := p.readCell(r, r.cells[column]); err != nil {
			return err
		}
	}
	for column := last + 1; p.open && column < len(r.cells); column++ {
		filled = true
		if err := p.readCell(r, r.cells[column]); err != nil {
			return err
		}
	}
	if !filled {
		return p.place(r.number).sentencef("has no positions; write {} for the zero word, or remove the row")
	}
	return nil
}

func (p *pointReader) readCell(r row, cell string) error {
	if point, ok := natural(cell); ok {
		return p.addPoint(r, point, cell)
	}
	kind, plain := classify(cell)
	switch kind {
	case emptyCell:
		p.gap = true
		return nil
	case bitCell, wordCell: // such as {1} or "10 11", which classify has taken for bits
		if strings.ContainsAny(cell, " ,;") {
			plain = strings.Trim(cell, "[](){} ")
		}
	case setCell, integerCell:
	default:
		return p.notPoint(r, cell)
	}
	for field := range fields(plain) {
		point, ok := natural(field)
		if !ok {
			return p.notPoint(r, cell)
		}
		if err := p.addPoint(r, point, field); err != nil {
			return err
		}
	}
	return nil
}

// errShifts answers a table of the shifts of circulants that lacks their size.
var errShifts = errors.New("the numbers look like the shifts of a quasi-cyclic matrix, not like positions; " +
	"save the rows as plain text, under a line that gives the numbers of columns and rows and the size of a circulant")

func (p *pointReader) notPoint(r row, cell string) error {
	if cell == "-1" && p.As != asSupports {
		return p.place(r.number).errorf("-1 is not binary: %w", errShifts)
	}
	return p.place(r.number).errorf("%s is not binary, nor is it a position from 0 to %d; correct the entry", quote(cell), compute.MaxLength)
}

func (p *pointReader) addPoint(r row, point int, cell string) error {
	if point > compute.MaxLength {
		return p.notPoint(r, cell)
	}
	if p.gap {
		return p.place(r.number).errorf("a point is missing before %d; fill it in, or move the row's points to the left", point)
	}
	if p.seenIn[point] == p.attempts {
		return p.place(r.number).sentencef("is not binary, nor is it a set of positions, since %d comes twice; give words of 0s and 1s, or each position once", point)
	}
	p.seenIn[point], p.shared = p.attempts, p.shared || p.seenIn[point] != 0
	p.points = append(p.points, uint16(point))
	if p.hasZero = p.hasZero || point == 0; point > p.highest {
		p.highest, p.highestAt = point, r.number
	}
	return nil
}

// doubt refuses or notes numbers that may be something other than positions, unless the user has said that they are.
func (p *pointReader) doubt() error {
	title := cmp.Or(p.body.columns[p.columns[0]].title, p.list.wording.key)
	entries, top := len(p.points)-p.rows, p.place(p.body.body[0].number)
	used := len(slices.DeleteFunc(slices.Clone(p.seenIn[:]), func(row int) bool { return row == 0 }))
	serial := !p.shared && entries == p.rows && (title != "" || p.list.names != nil) ||
		wordTitleRank(title) > 0 && len(p.columns) <= 2 && (!p.shared || 2*entries < 3*p.rows)
	switch {
	case p.As == asSupports || isPositionTitle(title):
	case p.rows == 1 && p.As == asAuto:
		return top.errorf("the one row is not binary; %s", integersAdvice)
	case p.rows > 1 && serial:
		return top.errorf("the numbers look like serial numbers, not like positions, so the file holds no bits; give the codebook with its barcodes")
	case 4*used < p.highest && p.As == asAuto && p.Length == 0:
		return top.errorf("the rows are not binary, and as positions they would use only %d of %d; if they are positions, give the length with --length", used, p.highest)
	case p.list.wording.shifts:
		p.list.notef("the rows were read as positions, but the text speaks of circulants; if they are shifts, put a line with the numbers of columns and rows and the size of a circulant above them")
	case 3*p.jumbled > p.rows:
		p.list.notef("the rows were read as positions, though they are in no order; if they are a colour for each round, use --as colours")
	}
	return nil
}

func (p *pointReader) finish() error {
	if err := p.doubt(); err != nil {
		return err
	}
	base := 1
	if p.hasZero {
		base = 0
	}
	n := max(1, p.highest+1-base)
	switch {
	case n > compute.MaxLength:
		return tooLong(p.place(p.highestAt))
	case p.width() == 0:
		p.list.notef("the length, %d, comes from the largest position; use --length if the words are longer", n)
	case n > p.width():
		return p.place(p.highestAt).errorf("position %d, counted from %d, is past the length %d; correct the position or --length", p.highest, base, p.width())
	}
	rows := compute.NewMatrix(max(n, p.width()))
	rows.Grow(p.rows)
	var word compute.Word
	for _, point := range p.points {
		if word == nil {
			word = rows.Add(nil)
		}
		if point == endOfRow {
			word = nil
		} else {
			word.Set(int(point) - base)
		}
	}
	p.points = nil
	p.list.rows, p.list.form = rows, asSupports
	if !strings.HasPrefix(p.list.source, "in ") {
		p.list.source = ""
	}
	p.list.source = strings.TrimSpace(fmt.Sprintf("from supports counted from %d %s", base, p.list.source))
	return nil
}
