package printout

import (
	"strings"

	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/scan"
)

// literal is a matrix in brackets: a list of rows, MATLAB's rows in one pair of brackets, or rows that follow each other.
type literal struct {
	from          lexer // just before the first bracket
	end, lastLine int
	after         int  // where the matrix before it ends
	groups        int  // outermost pairs of brackets
	nested        bool // some brackets hold others
	wraps         bool // a line ends within brackets
	crowded       bool // two groups share a line
	semicolons    bool
	bars          bool
	entries       int
	bits          int // entries that are 0 or 1
	words         int // entries that may be a whole word
	splitAt       int // the line where rows go on after a gap, or 0
	doubleSpaced  bool
	solid         bool // the first group has short lines of equal length, so it is a matrix and not a wrapped row
	width         int  // the entries in a row, if a call such as Matrix(GF(2), 4, 7, ...) gives it
}

// narrowestWrap is the shortest line that a program would break for being too long.
const narrowestWrap = 60

// measure passes over the group that starts at the lexer's next token. It stops, with false, if that proves to be prose.
func measure(l *lexer) (m literal, ok bool, err error) {
	m = literal{from: *l, groups: 1}
	first := l.next()
	opened, topEntries, topSize := l.line, 0, 0
	assigned := first.text == "[" && strings.HasSuffix(strings.TrimRight(l.text[max(0, l.start-8):l.start], " "), "=")
	doubtful := false
	for depth := 1; depth > 0; {
		switch t := l.next(); t.kind {
		case endToken:
			if m.entries < 2 || doubtful && 2*m.bits <= m.entries {
				return m, false, nil
			}
			return m, false, scan.OnLine(opened).Errorf("the bracket is never closed; restore the end of the matrix")
		case openToken, callToken:
			if m.nested, depth = true, depth+1; depth > scan.MaxNesting {
				return m, false, scan.TooDeep(l.line)
			}
		case closeToken:
			depth--
		case newlineToken:
			if m.wraps = true; topEntries == 0 {
				topEntries, topSize = m.entries, l.at-m.from.at
			}
		case semicolonToken:
			m.semicolons = true
		case barToken:
			m.bars = true
		default:
			switch {
			case m.entries > 1 && (first.text != "(" || m.nested) || isEntry(t.text) || t.kind == stringToken && len(t.text) > 2 && grid.IsLetterCode(t.text):
				m.count(t)
			case namesUniverse(t, l):
			case assigned: // a matrix that starts with a variable must be refused, not passed over
				doubtful = true
				m.count(t)
			default:
				return m, false, nil
			}
		}
	}
	m.end, m.lastLine = l.at, l.line
	m.solid = topEntries > 0 && m.entries > topEntries && m.entries%topEntries == 0 && topSize < narrowestWrap
	return m, !doubtful || m.bits > 2, nil
}

func isEntry(text string) bool {
	kind, _ := scan.Classify(text)
	return kind != scan.TextCell && kind != scan.EmptyCell || isSubdivision(text) || strings.Contains(text, "Z(")
}

// isSubdivision recognises the rule that Sage draws between the parts of a block matrix.
func isSubdivision(text string) bool {
	return strings.HasPrefix(text, "---") && strings.Trim(text, "-+") == ""
}

// namesUniverse recognises GF(2) in Magma's [GF(2) | 1, 0] and in Sage's vector(GF(2), [1, 0]).
func namesUniverse(t token, l *lexer) bool {
	return t.kind == atomToken && (strings.HasPrefix(t.text, "GF(") || scan.IsLetter(t.text[0]) && l.peek().kind == barToken)
}

func (m *literal) count(t token) {
	m.entries++
	switch {
	case len(t.text) == 1:
		if t.text[0]|1 == '1' {
			m.bits++
		}
	case t.kind == stringToken || scan.LeadingBits(strings.TrimPrefix(t.text, "0b")) == len(strings.TrimPrefix(t.text, "0b")):
		m.words++
	}
}

// join adds the group that follows.
func (m *literal) join(next literal) {
	if m.splitAt == 0 && m.groups > 1 && next.from.line > m.lastLine+1 && !m.doubleSpaced {
		m.splitAt = next.from.line
	}
	m.doubleSpaced = m.doubleSpaced || m.groups == 1 && next.from.line > m.lastLine+1
	m.groups++
	m.crowded = m.crowded || next.from.line == m.lastLine
	m.wraps, m.bars = m.wraps || next.wraps, m.bars || next.bars
	m.entries, m.bits = m.entries+next.entries, m.bits+next.bits
	m.end, m.lastLine = next.end, next.lastLine
}

func (m *literal) listsWords() bool { return m.groups == 1 && !m.semicolons && 2*m.words > m.entries }

// literalReader hands the rows of a literal to a grid.
type literalReader struct {
	literal
	lexer
	grid     *grid.Grid
	row      grid.Row
	rowDepth int  // the brackets around each row
	complete bool // a list of rows has ended
}

func (m *literal) read(g *grid.Grid) error {
	r := &literalReader{literal: *m, lexer: m.from, grid: g}
	r.text = r.text[:m.end]
	if m.groups == 1 && !m.nested {
		return r.readFlat()
	}
	for t := r.next(); t.kind != endToken; t = r.next() {
		if t.kind == openToken {
			if _, err := r.readGroup(t, 1); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *literalReader) addCell(text string) error {
	if len(r.row.Cells) == 0 {
		r.row.Number = r.line
	}
	if r.row.Cells = append(r.row.Cells, strings.TrimSpace(text)); len(r.row.Cells) > scan.MaxCells {
		return scan.TooLong(scan.OnLine(r.row.Number))
	}
	if text == "..." {
		return scan.Elided(scan.OnLine(r.line))
	}
	return nil
}

func (r *literalReader) endRow() error {
	err := r.grid.Add(r.row)
	r.row.Cells = r.row.Cells[:0]
	return err
}

// readFlat reads one pair of brackets, in which rows end after a given width, at each word, or else as in MATLAB.
func (r *literalReader) readFlat() error {
	width := r.width
	if r.listsWords() {
		width = 1
	}
	for t := r.next(); t.kind != endToken; t = r.next() {
		var err error
		switch t.kind {
		case atomToken, stringToken:
			switch {
			case strings.HasSuffix(t.text, "...") && r.peek().kind == newlineToken:
				if t.text != "..." {
					err = r.addCell(strings.TrimSuffix(t.text, "..."))
				}
				r.next()
			case !namesUniverse(t, &r.lexer):
				if err = r.addCell(t.text); err == nil && len(r.row.Cells) == width {
					err = r.endRow()
				}
			}
		case semicolonToken, newlineToken:
			if width == 0 {
				err = r.endRow()
			}
		}
		if err != nil {
			return err
		}
	}
	return r.endRow()
}

// readGroup reads up to the bracket that closes open, and returns the number of rows in between.
func (r *literalReader) readGroup(open token, depth int) (rows int, err error) {
	inner, previous := depth+1, open
	if open.kind == callToken { // array([1, 0]) is no deeper than [1, 0]
		inner = depth
	}
	for t := r.next(); t.kind != closeToken && t.kind != endToken && err == nil; previous, t = t, r.next() {
		switch {
		case t.kind == openToken || t.kind == callToken:
			if len(r.row.Cells) > 0 {
				return 0, r.besideRows(r.row.Cells[0])
			}
			var n int
			n, err = r.readGroup(t, inner)
			rows += n
		case t.kind == semicolonToken && len(r.row.Cells) > 0:
			err = scan.SeveralMatrices(scan.OnLine(r.line))
		case t.kind != atomToken && t.kind != stringToken, namesUniverse(t, &r.lexer):
		case open.kind == callToken && t.kind == atomToken && scan.IsLetter(t.text[0]): // such as dtype=int
		case t.text == "..." && previous.kind == semicolonToken:
		case rows > 0 && t.text != "...":
			err = r.besideRows(t.text)
		default:
			err = r.addCell(t.text)
		}
	}
	switch {
	case err != nil:
		return 0, err
	case rows > 0:
		r.complete = r.complete || open.kind == openToken
		return rows, nil
	case open.kind == callToken && len(r.row.Cells) == 0 && strings.HasPrefix(open.text, "Power"): // Magma's universe of rows
		return 0, nil
	}
	return 1, r.endBracketedRow(open, depth)
}

func (r *literalReader) besideRows(text string) error {
	return scan.OnLine(r.line).Errorf("%s stands beside rows in brackets; put it in a row, or remove it", scan.Quote(text))
}

func (r *literalReader) endBracketedRow(open token, depth int) error {
	switch {
	case len(r.row.Cells) == 0:
		r.row.Number, r.row.Cells, r.grid.Sets = r.line, append(r.row.Cells, "{}"), true
	case len(r.row.Cells) == 1 && r.bars && isSubdivision(r.row.Cells[0]):
		r.row.Cells = r.row.Cells[:0]
		return nil
	}
	if r.rowDepth == 0 {
		r.rowDepth = depth
	}
	if r.complete || depth != r.rowDepth {
		return scan.SeveralMatrices(scan.OnLine(r.row.Number))
	}
	r.grid.Sets = r.grid.Sets || open.text == "{"
	return r.endRow()
}
