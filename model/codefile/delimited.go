package codefile

import (
	"fmt"
	"strings"
)

// parseDelimited reads any text as rows of cells: CSV and its kin, or entries between spaces.
func parseDelimited(in input) (*listing, error) {
	head := in.head()
	s := splitter{rest: in.text, number: 1, delimiter: delimiterOf(head)}
	signs := hasSigns(head)
	g := &grid{Options: in.Options, place: onLine, spaced: s.delimiter == ' '}
	g.list.claims.readComments(in)
	commented := 0
	var heading row // the latest comment, which may be the header
	for s.rest != "" && in.ctx.Err() == nil {
		if s.rest[0] == '\n' {
			s.skipLine()
			continue
		}
		line, _, _ := strings.Cut(s.rest, "\n")
		if line = strings.TrimSpace(line); isComment(line) || isRule(line, signs) {
			if commented == 0 && s.mayBeRecord(line) {
				commented = s.number
			}
			if len(g.sample) == 0 && isComment(line) && len(line) < maxTitle {
				heading = (&splitter{rest: strings.TrimLeft(line, "#%/"), number: s.number, delimiter: s.delimiter}).next()
			}
			s.skipLine()
			continue
		}
		r := s.next()
		if len(g.sample) == 0 && heads(heading, r) {
			g.sample = append(g.sample, heading)
		}
		if err := g.add(r); err != nil {
			return nil, err
		}
	}
	if commented != 0 {
		g.list.notef("line %d looks like a row of the table, but starts like a comment and was skipped; put its first cell in quotes to keep it", commented)
	}
	list, err := g.finish()
	if err == nil && s.delimiter != ' ' && s.unclosed != 0 {
		return nil, fmt.Errorf("line %d: a quoted cell runs on over rows that look like words; close the quote", s.unclosed)
	}
	return list, err
}

// heads reports whether a comment titles the columns of the first row, as the header of numpy.savetxt does.
func heads(comment, first row) bool {
	if len(comment.cells) < 2 || len(comment.cells) != len(first.cells) {
		return false
	}
	numbered, barcode := 0, false
	for _, title := range comment.cells {
		if hasDigit(title) {
			numbered++
		}
		barcode = barcode || wordTitleRank(title) == 2
	}
	s := shapeOf(first, false)
	return shapeOf(comment, false).texts() == len(comment.cells) &&
		(s.style == packed && barcode && s.texts() > 0 || s.style == spread && 2*numbered > s.weight)
}

// delimiterOf picks the first of tab, semicolon and comma that the lines with most of the digits have, or else a space.
func delimiterOf(head input) byte {
	const delimiters = "\t;,"
	var votes [len(delimiters)]int
	total := 0
	for _, line := range head.content() {
		line = strings.TrimRight(line, delimiters+" ")
		var has [len(delimiters)]bool
		digits, depth, quoted := 0, 0, false
		for i := range len(line) {
			switch c := line[i]; {
			case isDigit(c) || c == '+' || c == '-':
				digits++
			case c == '"':
				quoted = !quoted
			case c == '[' || c == '(' || c == '{':
				depth++
			case c == ']' || c == ')' || c == '}':
				depth--
			case c == '\t' && (line[i-1] == ',' || line[i-1] == ';'):
			case !quoted && depth <= 0 && strings.IndexByte(delimiters, c) >= 0:
				has[strings.IndexByte(delimiters, c)] = true
			}
		}
		weight := 1 + digits
		total += weight
		for d := range has {
			if has[d] {
				votes[d] += weight
			}
		}
	}
	for d, vote := range votes {
		if 2*vote > total {
			return delimiters[d]
		}
	}
	return ' '
}

// hasSigns reports whether a line of dashes may be a word.
func hasSigns(head input) bool {
	for _, line := range head.content() {
		if strings.Contains(line, "+") && strings.Trim(line, "+-1 \t,;\"") == "" {
			return true
		}
	}
	return false
}

// isRule recognises the lines that underline a header or frame a table.
func isRule(line string, signs bool) bool {
	if len(line) < 3 || strings.IndexByte("-=|_`\\", line[0]) < 0 {
		return false
	}
	return strings.Trim(line, "-=|:_` \t") == "" && (!signs || strings.ContainsAny(line, "=|_`")) ||
		strings.HasPrefix(line, `\begin{`) && !strings.Contains(line, "&") || strings.HasPrefix(line, `\end{`) || line == `\hline`
}

// splitter cuts text into rows of cells. Unlike encoding/csv it bounds the cells in a row, and knows spaces and comments.
type splitter struct {
	rest      string
	number    int
	delimiter byte
	cells     []string
	unclosed  int // the first line with a quote that swallowed words
}

func (s *splitter) skipLine() {
	_, s.rest, _ = strings.Cut(s.rest, "\n")
	s.number++
}

// mayBeRecord recognises a comment such as "#N/A,0110", which may be a word with an odd name.
func (s *splitter) mayBeRecord(comment string) bool {
	if s.delimiter == ' ' || len(comment) < 2 || len(comment) > maxTitle || comment[1] == ' ' {
		return false
	}
	_, rest, ok := strings.Cut(comment, string(s.delimiter))
	return ok && len(s.cells) > 1 && strings.Count(rest, "0")+strings.Count(rest, "1") > 2 && strings.Count(rest, string(s.delimiter))+2 >= len(s.cells)
}

// next returns the next row, whose cells are valid until the one after.
func (s *splitter) next() row {
	r := row{number: s.number}
	s.cells = s.cells[:0]
	if s.delimiter == ' ' {
		r.name = s.splitAtSpaces()
	} else {
		r.name = s.splitAtDelimiters()
	}
	s.skipLine()
	if r.cells = s.cells; s.delimiter == ' ' && startsWithItemNumber(r.cells) {
		r.cells = r.cells[1:]
	}
	return r
}

// startsWithItemNumber recognises "3.", "3)" and "[3]" before plain entries.
func startsWithItemNumber(cells []string) bool {
	if len(cells) < 2 || !allDigits(cells[1]) {
		return false
	}
	label := cells[0]
	if len(cells) > 2 && len(label) <= len("[999]") {
		label = strings.TrimLeft(label, "[(")
	}
	return len(label) > 1 && strings.IndexByte(".)]", label[len(label)-1]) >= 0 && allDigits(label[:len(label)-1])
}

func endsEntry(c byte) bool {
	return c <= ' ' && isSpace(c) || c == '|' || c == '&' || c == '\\'
}

func (s *splitter) splitAtSpaces() (name string) {
	for s.rest != "" && s.rest[0] != '\n' && len(s.cells) <= maxCells {
		switch c := s.rest[0]; {
		case c == '\\' && strings.HasPrefix(s.rest, "\\\n"): // GAP and Magma continue a long line so
			s.rest, s.number = s.rest[2:], s.number+1
		case c == '\\' && strings.HasPrefix(s.rest, `\\`):
			s.rest = s.rest[2:]
		case endsEntry(c):
			s.rest = s.rest[1:]
		case c <= '/' && len(s.cells) > 0 && isComment(s.rest):
			comment, _, _ := strings.Cut(s.rest, "\n")
			return nameInComment(comment)
		default:
			s.cells = append(s.cells, s.entry())
		}
	}
	return ""
}

// entry cuts off the text up to the next space, or a whole quoted or bracketed cell.
func (s *splitter) entry() string {
	if cell, ok := s.quoted(); ok {
		return cell
	}
	end := max(1, s.bracketed())
	for end < len(s.rest) && !endsEntry(s.rest[end]) {
		end++
	}
	cell := s.rest[:end]
	if s.rest = s.rest[end:]; end > 1 && (cell[end-1] == ',' || cell[end-1] == ';') {
		cell = strings.TrimRight(cell, ",;")
	}
	return cell
}

// bracketed is the length of a list of numbers in brackets at the start of the rest, or 0.
func (s *splitter) bracketed() int {
	if s.rest == "" || s.rest[0] != '[' && s.rest[0] != '{' && s.rest[0] != '(' {
		return 0
	}
	inner := len(s.rest) - len(strings.TrimLeft(s.rest[1:], "0123456789.,- "))
	if inner < len(s.rest) && strings.IndexByte("]})", s.rest[inner]) >= 0 {
		return inner + 1
	}
	return 0
}

func (s *splitter) splitAtDelimiters() (name string) {
	for {
		for s.rest != "" && s.rest[0] != s.delimiter && (s.rest[0] == ' ' || s.rest[0] == '\t') {
			s.rest = s.rest[1:]
		}
		cell, quoted := s.quoted()
		end := s.bracketed()
		for end < len(s.rest) && s.rest[end] != s.delimiter && s.rest[end] != '\n' {
			end++
		}
		more := end < len(s.rest) && s.rest[end] == s.delimiter
		if !quoted {
			cell = strings.TrimSpace(s.rest[:end])
			if len(cell) > 1 {
				if content, comment := cutComment(cell); comment != "" && !more && !isLetter(cell[0]) {
					cell, name = content, nameInComment(comment)
				}
				cell = strings.TrimSuffix(cell, ";")
			}
		}
		if s.rest = s.rest[end:]; cell != "" || len(s.cells) < maxCells {
			s.cells = append(s.cells, cell)
		}
		if !more || len(s.cells) > maxCells {
			return name
		}
		s.rest = s.rest[1:]
	}
}

// quoted cuts off a cell in double quotes. A quote that is not closed at the end of a cell is an ordinary character.
func (s *splitter) quoted() (string, bool) {
	if s.rest == "" || s.rest[0] != '"' {
		return "", false
	}
	end := 1
	for {
		at := strings.IndexByte(s.rest[end:], '"')
		if at < 0 {
			return "", false
		}
		if end += at + 1; !strings.HasPrefix(s.rest[end:], `"`) {
			break
		}
		end++
	}
	cell, after := s.rest[1:end-1], strings.TrimLeft(s.rest[end:], " ")
	breaks := strings.Count(cell, "\n")
	if s.delimiter == ' ' && breaks > 0 || s.delimiter != ' ' && after != "" && after[0] != s.delimiter && after[0] != '\n' {
		return "", false
	}
	if first, _, _ := strings.Cut(cell, "\n"); breaks > 0 && s.unclosed == 0 {
		if at := strings.IndexByte(first, s.delimiter); at >= 0 && nearlyWord(strings.ReplaceAll(first[at:], string(s.delimiter), "")) {
			s.unclosed = s.number
		}
	}
	if s.rest, s.number = after, s.number+breaks; s.delimiter == ' ' {
		s.rest = strings.TrimLeft(after, ",;")
	}
	return strings.TrimSpace(strings.ReplaceAll(cell, `""`, `"`)), true
}
