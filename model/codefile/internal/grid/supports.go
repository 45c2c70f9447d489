package grid

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// pointReader reads rows that list the positions of their ones.
type pointReader struct {
	*Grid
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

func (p *pointReader) read(r Row) error {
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

func (p *pointReader) readCells(r Row) error {
	last, filled := p.columns[len(p.columns)-1], false
	if p.typical.texts() == 0 && p.columns[0] > 0 && p.name < 0 {
		if kind, _ := scan.Classify(r.cell(0)); kind == scan.TextCell {
			return p.notPoint(r, r.cell(0))
		}
	}
	for _, column := range p.columns {
		if column >= len(r.Cells) {
			break
		}
		filled = filled || r.Cells[column] != ""
		if err := p.readCell(r, r.Cells[column]); err != nil {
			return err
		}
	}
	for column := last + 1; p.open && column < len(r.Cells); column++ {
		filled = true
		if err := p.readCell(r, r.Cells[column]); err != nil {
			return err
		}
	}
	if !filled {
		return p.Place(r.Number).Sentencef("has no positions; write {} for the zero word, or remove the row")
	}
	return nil
}

func (p *pointReader) readCell(r Row, cell string) error {
	if point, ok := scan.Natural(cell); ok {
		return p.addPoint(r, point, cell)
	}
	kind, plain := scan.Classify(cell)
	switch kind {
	case scan.EmptyCell:
		p.gap = true
		return nil
	case scan.BitCell, scan.WordCell: // such as {1} or "10 11", which classify has taken for bits
		if strings.ContainsAny(cell, " ,;") {
			plain = strings.Trim(cell, "[](){} ")
		}
	case scan.SetCell, scan.IntegerCell:
	default:
		return p.notPoint(r, cell)
	}
	for field := range scan.Fields(plain) {
		point, ok := scan.Natural(field)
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

func (p *pointReader) notPoint(r Row, cell string) error {
	if cell == "-1" && p.As != scan.AsSupports {
		return p.Place(r.Number).Errorf("-1 is not binary: %w", errShifts)
	}
	return p.Place(r.Number).Errorf("%s is not binary, nor is it a position from 0 to %d; correct the entry", scan.Quote(cell), compute.MaxLength)
}

func (p *pointReader) addPoint(r Row, point int, cell string) error {
	if point > compute.MaxLength {
		return p.notPoint(r, cell)
	}
	if p.gap {
		return p.Place(r.Number).Errorf("a point is missing before %d; fill it in, or move the row's points to the left", point)
	}
	if p.seenIn[point] == p.attempts {
		return p.Place(r.Number).Sentencef("is not binary, nor is it a set of positions, since %d comes twice; give words of 0s and 1s, or each position once", point)
	}
	p.seenIn[point], p.shared = p.attempts, p.shared || p.seenIn[point] != 0
	p.points = append(p.points, uint16(point))
	if p.hasZero = p.hasZero || point == 0; point > p.highest {
		p.highest, p.highestAt = point, r.Number
	}
	return nil
}

// doubt refuses or notes numbers that may be something other than positions, unless the user has said that they are.
func (p *pointReader) doubt() error {
	title := cmp.Or(p.body.columns[p.columns[0]].title, p.List.Wording.Key)
	entries, top := len(p.points)-p.rows, p.Place(p.body.body[0].Number)
	used := len(slices.DeleteFunc(slices.Clone(p.seenIn[:]), func(row int) bool { return row == 0 }))
	serial := !p.shared && entries == p.rows && (title != "" || p.List.Names != nil) ||
		scan.WordTitleRank(title) > 0 && len(p.columns) <= 2 && (!p.shared || 2*entries < 3*p.rows)
	scattered := 4*used < p.highest && p.As == scan.AsAuto && p.Length == 0
	switch {
	case p.As == scan.AsSupports || scan.IsPositionTitle(title):
	case p.rows == 1 && p.As == scan.AsAuto:
		return top.Errorf("the one row is not binary; %s", integersAdvice)
	case p.rows > 1 && serial:
		return top.Errorf("the numbers look like serial numbers, not like positions, so the file holds no bits; give the codebook with its barcodes")
	case scattered && (entries < 2*p.rows || p.jumbled > 0):
		advice := "if they are positions, give the length with --length"
		if p.List.Names == nil {
			advice += "; " + integersAdvice
		}
		return top.Errorf("the rows are not binary, and as positions they would use only %d of %d; %s", used, p.highest, advice)
	case p.List.Wording.Shifts:
		p.List.Notef("the rows were read as positions, but the text speaks of circulants; " + shiftsAdvice)
	case scattered:
		p.List.Notef("the rows were read as positions, though they use only %d of %d; %s", used, p.highest, integersAdvice)
	case 3*p.jumbled > p.rows && entries <= p.highest && p.List.Names == nil:
		p.List.Notef("the rows were read as positions, though they are in no order; " + shiftsAdvice)
	case 3*p.jumbled > p.rows:
		p.List.Notef("the rows were read as positions, though they are in no order; if they are a colour for each round, use --as colours")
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
		return scan.TooLong(p.Place(p.highestAt))
	case p.width() == 0:
		p.List.Notef("the length, %d, comes from the largest position; use --length if the words are longer", n)
	case n > p.width():
		return p.Place(p.highestAt).Errorf("position %d, counted from %d, is past the length %d; correct the position or --length", p.highest, base, p.width())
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
	p.List.Rows, p.List.Form = rows, scan.AsSupports
	if !strings.HasPrefix(p.List.Source, "in ") {
		p.List.Source = ""
	}
	p.List.Source = strings.TrimSpace(fmt.Sprintf("from supports counted from %d %s", base, p.List.Source))
	return nil
}
