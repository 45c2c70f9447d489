package codefile

import (
	"cmp"
	"slices"
)

// commentedRows tells a row whose name starts with # from a comment, by the rows above and below it.
type commentedRows struct {
	delimiter byte
	add       func(row) error
	doubts    doubts
	held      []heldRow
	above     row
}

type heldRow struct {
	line     string
	unmarked row
}

func (c *commentedRows) cells(line string, number int) row {
	return (&splitter{rest: line, number: number, delimiter: c.delimiter}).next().trimmed()
}

// mayBeRow spares the work on a comment that can change nothing.
func (c *commentedRows) mayBeRow(line string) bool {
	return c.doubts.skipped == 0 || mayStartName(line)
}

func mayStartName(line string) bool {
	return len(line) > 1 && line[0] == '#' && line[1] != ' ' && line[1] != '#'
}

// hold keeps a comment until the row below it is known.
func (c *commentedRows) hold(line string, unmarked, above row) error {
	if len(c.held) == 0 {
		c.above = row{cells: slices.Clone(above.trimmed().cells)}
	}
	if c.held = append(c.held, heldRow{line, unmarked}); len(c.held) < sampleRows {
		return nil
	}
	return c.release(row{})
}

// release adds the comments that are rows, and notes those that may be.
func (c *commentedRows) release(below row) error {
	held := c.held
	c.held, below = c.held[:0], below.trimmed()
	for _, h := range held {
		r := h.unmarked
		if mayStartName(h.line) {
			if named := c.cells(h.line, r.number); c.isNamedRow(named, below) {
				if !isErrorValue(named.cell(0)) {
					c.doubts.kept = cmp.Or(c.doubts.kept, r.number)
				}
				if err := c.add(named); err != nil {
					return err
				}
				continue
			}
		}
		if c.doubts.skipped == 0 && (alike(r, c.above) || alike(r, below)) {
			c.doubts.skipped = r.number
		}
	}
	return nil
}

// isNamedRow reports whether a row fits under a header, or beside a row, that has text in its first cell.
func (c *commentedRows) isNamedRow(r, below row) bool {
	named := func(other row) bool {
		kind, _ := classify(other.cell(0))
		return kind == textCell && len(other.cells) > 1
	}
	s, above := shapeOf(r, false), shapeOf(c.above, false)
	underHeader := c.delimiter != ' ' && above.style == prose && above.width == s.width && s.style != prose && s.weight > 1
	return named(c.above) && (underHeader || alike(r, c.above)) || named(below) && alike(r, below)
}

// alike reports whether two rows hold a word, or numbers, in the same way.
func alike(a, b row) bool {
	if len(a.cells) != len(b.cells) {
		return false
	}
	numbers := false
	for j, cell := range a.cells {
		kind, _ := classify(cell)
		other, _ := classify(b.cells[j])
		if j > 0 && len(cell) > 2 && len(cell) == len(b.cells[j]) && (isLetterCode(cell) && isLetterCode(b.cells[j]) || hasHexPrefix(cell)) {
			return true
		}
		if j > 0 && (kind == textCell) != (other == textCell) && kind != emptyCell && other != emptyCell {
			return false
		}
		numbers = numbers || j > 0 && kind == other && kind != textCell && kind != emptyCell
	}
	s, t := shapeOf(a, false), shapeOf(b, false)
	if s.texts() > 0 && t.texts() > 0 && s.style != packed && t.style != packed {
		return numbers
	}
	return s.style != prose && s.style == t.style && s.weight == t.weight && s.texts() == t.texts()
}
