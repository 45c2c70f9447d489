package grid

import (
	"cmp"
	"slices"

	"bacx/model/codefile/internal/scan"
)

// commentedRows tells a row whose name starts with # from a comment, by the rows above and below it.
type commentedRows struct {
	delimiter byte
	add       func(Row) error
	doubts    doubts
	held      []heldRow
	above     Row
}

type heldRow struct {
	line     string
	unmarked Row
}

func (c *commentedRows) cells(line string, number int) Row {
	return (&splitter{rest: line, number: number, delimiter: c.delimiter}).next().Trimmed()
}

// mayBeRow spares the work on a comment that can change nothing.
func (c *commentedRows) mayBeRow(line string) bool {
	return c.doubts.skipped == 0 || mayStartName(line)
}

func mayStartName(line string) bool {
	return len(line) > 1 && line[0] == '#' && line[1] != ' ' && line[1] != '#'
}

// hold keeps a comment until the row below it is known.
func (c *commentedRows) hold(line string, unmarked, above Row) error {
	if len(c.held) == 0 {
		c.above = Row{Cells: slices.Clone(above.Trimmed().Cells)}
	}
	if c.held = append(c.held, heldRow{line, unmarked}); len(c.held) < SampleRows {
		return nil
	}
	return c.release(Row{})
}

// release adds the comments that are rows, and notes those that may be.
func (c *commentedRows) release(below Row) error {
	held := c.held
	c.held, below = c.held[:0], below.Trimmed()
	for _, h := range held {
		r := h.unmarked
		if mayStartName(h.line) {
			if named := c.cells(h.line, r.Number); c.isNamedRow(named, below) {
				c.doubts.kept = cmp.Or(c.doubts.kept, r.Number)
				if err := c.add(named); err != nil {
					return err
				}
				continue
			}
		}
		if c.doubts.skipped == 0 && (alike(r, c.above) || alike(r, below)) {
			c.doubts.skipped = r.Number
		}
	}
	return nil
}

// isNamedRow reports whether a row fits under a header, or beside a row, that has text in its first cell.
func (c *commentedRows) isNamedRow(r, below Row) bool {
	named := func(other Row) bool {
		kind, _ := scan.Classify(other.cell(0))
		return kind == scan.TextCell && len(other.Cells) > 1
	}
	s, above := shapeOf(r, false), shapeOf(c.above, false)
	underHeader := c.delimiter != ' ' && above.style == prose && above.width == s.width && s.style != prose && s.weight > 1
	return named(c.above) && (underHeader || alike(r, c.above)) || named(below) && alike(r, below)
}

// alike reports whether two rows hold a word, or numbers, in the same way.
func alike(a, b Row) bool {
	if len(a.Cells) != len(b.Cells) {
		return false
	}
	numbers := false
	for j, cell := range a.Cells {
		kind, _ := scan.Classify(cell)
		other, _ := scan.Classify(b.Cells[j])
		if j > 0 && len(cell) > 2 && len(cell) == len(b.Cells[j]) && (IsLetterCode(cell) && IsLetterCode(b.Cells[j]) || scan.HasHexPrefix(cell)) {
			return true
		}
		if j > 0 && (kind == scan.TextCell) != (other == scan.TextCell) && kind != scan.EmptyCell && other != scan.EmptyCell {
			return false
		}
		numbers = numbers || j > 0 && kind == other && kind != scan.TextCell && kind != scan.EmptyCell
	}
	s, t := shapeOf(a, false), shapeOf(b, false)
	if s.texts() > 0 && t.texts() > 0 && s.style != packed && t.style != packed {
		return numbers
	}
	return s.style != prose && s.style == t.style && s.weight == t.weight && s.texts() == t.texts()
}
