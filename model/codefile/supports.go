package codefile

import (
	"fmt"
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
	highest   int
	highestAt int
}

const endOfRow = 0xffff

func (p *pointReader) read(r row) error {
	p.attempts++
	start := len(p.points)
	err := p.readCells(r)
	if err != nil {
		p.points = p.points[:start]
		return err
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
		return fmt.Errorf("%s has no positions; write {} for the zero word, or remove the row", p.place(r.number))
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
		return nil
	case bitCell, wordCell: // such as {1} or "10 11", which classify has taken for bits
		if strings.ContainsAny(cell, " ,;") {
			plain = strings.Trim(cell, "[](){} ")
		}
	case setCell, integerCell:
	default:
		if cell == "NA" || strings.EqualFold(cell, "nan") { // how R and pandas fill a short row
			return nil
		}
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

func (p *pointReader) notPoint(r row, cell string) error {
	return fmt.Errorf("%s: %s is not binary, nor is it a position from 0 to %d; correct the entry", p.place(r.number), quote(cell), compute.MaxLength)
}

func (p *pointReader) addPoint(r row, point int, cell string) error {
	if point > compute.MaxLength {
		return p.notPoint(r, cell)
	}
	if p.seenIn[point] == p.attempts {
		return fmt.Errorf("%s is not binary, nor is it a set of positions, since %d comes twice; give words of 0s and 1s, or each position once", p.place(r.number), point)
	}
	p.seenIn[point] = p.attempts
	p.points = append(p.points, uint16(point))
	if p.hasZero = p.hasZero || point == 0; point > p.highest {
		p.highest, p.highestAt = point, r.number
	}
	return nil
}

func (p *pointReader) finish() error {
	base := 1
	if p.hasZero {
		base = 0
	}
	n := max(1, p.highest+1-base)
	switch {
	case n > compute.MaxLength:
		return tooLong(p.place(p.highestAt))
	case p.Length == 0:
		p.list.notef("the length, %d, comes from the largest position; use --length if the words are longer", n)
	case n > p.Length:
		return fmt.Errorf("%s: position %d, counted from %d, is past the length %d; correct the position or --length", p.place(p.highestAt), p.highest, base, p.Length)
	}
	rows := compute.NewMatrix(max(n, p.Length))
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
	p.list.rows, p.list.form = rows, Supports
	if !strings.HasPrefix(p.list.source, "in ") {
		p.list.source = ""
	}
	p.list.source = strings.TrimSpace(fmt.Sprintf("from supports counted from %d %s", base, p.list.source))
	return nil
}
