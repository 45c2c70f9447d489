package grid

import (
	"strings"

	"bacx/model/codefile/internal/scan"
)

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

// next returns the next row, whose cells are valid until the one after.
func (s *splitter) next() Row {
	r := Row{Number: s.number}
	s.cells = s.cells[:0]
	if s.delimiter == ' ' {
		r.Name = s.splitAtSpaces()
	} else {
		r.Name = s.splitAtDelimiters()
	}
	s.skipLine()
	if r.Cells = s.cells; s.delimiter == ' ' && startsWithItemNumber(r.Cells) {
		r.Cells = r.Cells[1:]
	}
	return r
}

// startsWithItemNumber recognises "3.", "3)" and "[3]" before plain entries.
func startsWithItemNumber(cells []string) bool {
	if len(cells) < 2 || !scan.AllDigits(cells[1]) {
		return false
	}
	label := cells[0]
	if len(cells) > 2 && len(label) <= len("[999]") {
		label = strings.TrimLeft(label, "[(")
	}
	return len(label) > 1 && strings.IndexByte(".)]", label[len(label)-1]) >= 0 && scan.AllDigits(label[:len(label)-1])
}

func endsEntry(c byte) bool {
	return c <= ' ' && scan.IsSpace(c) || c == '|' || c == '&' || c == '\\'
}

func (s *splitter) splitAtSpaces() (name string) {
	for s.rest != "" && s.rest[0] != '\n' && len(s.cells) <= scan.MaxCells {
		switch c := s.rest[0]; {
		case c == '\\' && strings.HasPrefix(s.rest, "\\\n"): // GAP and Magma continue a long line so
			s.rest, s.number = s.rest[2:], s.number+1
		case c == '\\' && strings.HasPrefix(s.rest, `\\`):
			s.rest = s.rest[2:]
		case endsEntry(c):
			s.rest = s.rest[1:]
		case c <= '/' && len(s.cells) > 0 && scan.IsComment(s.rest):
			comment, _, _ := strings.Cut(s.rest, "\n")
			return scan.NameInComment(comment)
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
				if content, comment := scan.CutComment(cell); comment != "" && !more && !scan.IsLetter(cell[0]) {
					cell, name = content, scan.NameInComment(comment)
				}
				if !more { // as a row of MATLAB ends
					cell = strings.TrimSuffix(cell, ";")
				}
			}
		}
		if s.rest = s.rest[end:]; cell != "" || len(s.cells) < scan.MaxCells {
			s.cells = append(s.cells, cell)
		}
		if !more || len(s.cells) > scan.MaxCells {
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
		if at := strings.IndexByte(first, s.delimiter); at >= 0 && scan.NearlyWord(strings.ReplaceAll(first[at:], string(s.delimiter), "")) {
			s.unclosed = s.number
		}
	}
	if s.rest, s.number = after, s.number+breaks; s.delimiter == ' ' {
		s.rest = strings.TrimLeft(after, ",;")
	}
	return strings.TrimSpace(strings.ReplaceAll(cell, `""`, `"`)), true
}
