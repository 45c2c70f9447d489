package codefile

import (
	"fmt"
	"strings"
)

// printout is what a pass over a script or a session finds.
type printout struct {
	text      string
	matrix    *literal
	bareRows  int // lines of bits outside any brackets
	firstBare int
	rowAlone  int // the first line where bits in brackets stand by themselves, as a row of a matrix would
}

// parsePrintout reads the one matrix in text from Magma, GAP, Sage, MATLAB, numpy and the like, or in a JSON array.
// Rows that are each in brackets on a line of their own are left to the grid, which knows about labels.
func parsePrintout(in input) (*listing, error) {
	if !strings.Contains(in.text, "[") && !strings.Contains(in.text, "{") && !strings.Contains(in.text, "(") {
		return nil, errOtherFormat
	}
	p := printout{text: in.text}
	if err := p.survey(lexer{ctx: in.ctx, text: in.text, line: 1}); err != nil {
		return nil, err
	}
	m := p.matrix
	switch {
	case m == nil, p.bareRows > 1 && m.from.line == m.lastLine && 2*m.bits <= m.entries: // a title such as [[7,1,3]]
		return nil, errOtherFormat
	case p.bareRows > 1:
		return nil, severalMatrices(onLine(max(p.firstBare, m.from.line)))
	case p.rowAlone != 0:
		return nil, fmt.Errorf("line %d: a row stands apart from the matrix on line %d; move it in, or remove it", p.rowAlone, m.from.line)
	}
	g := &grid{Options: in.Options, place: onLine, bare: true}
	source, err := readSetting(in, m, &g.list)
	if err != nil {
		return nil, err
	}
	if err := m.read(g); err != nil {
		return nil, err
	}
	return g.finishFrom(source)
}

// survey finds the matrix, and refuses a second one.
func (p *printout) survey(l lexer) error {
	var run literal // the latest groups, with only space and commas between them
	var line proseLine
	for {
		before := l
		t := l.next()
		if t.kind == openToken && !isIndex(l) {
			before.at, before.line = l.start, l.line
			l = before
			m, ok, err := measure(&l)
			switch {
			case err != nil:
				return err
			case !ok:
				t.kind = atomToken
			case run.groups > 0 && run.isRow() && m.isRow():
				run.join(m)
				continue
			default:
				if err := p.take(run); err != nil {
					return err
				}
				if run = m; line.words > 0 && m.isParameters(l) {
					run = literal{}
				}
				line.words++
				continue
			}
		}
		if t.kind != newlineToken && run.groups > 0 {
			if err := p.take(run); err != nil {
				return err
			}
			run = literal{}
		}
		if t.kind != newlineToken && t.kind != endToken {
			line.see(t)
			continue
		}
		p.endLine(line, before.line)
		if line = (proseLine{}); t.kind == endToken {
			return nil
		}
	}
}

// isIndex recognises the brackets that the lexer has just opened in H[3][7].
func isIndex(l lexer) bool {
	before := strings.TrimRight(l.text[max(0, l.start-32):l.start], "0123456789[]")
	if before == "" || !isLetter(before[len(before)-1]) {
		return false
	}
	return l.next().kind == atomToken && l.next().kind == closeToken
}

func (m *literal) isRow() bool { return !m.nested && !m.semicolons }

// isParameters recognises the end of a title such as "Hamming code [7,4,3]".
func (m *literal) isParameters(l lexer) bool {
	before := strings.TrimRight(l.text[:m.from.at], " ")
	return m.isRow() && m.entries <= 3 && m.bits < m.entries && before != "" && isLetter(before[len(before)-1])
}

// proseLine counts what a line holds outside brackets.
type proseLine struct{ bits, words int }

func (c *proseLine) see(t token) {
	switch {
	case t.kind != atomToken && t.kind != stringToken:
	case t.text == "." || leadingBits(t.text) == len(t.text):
		c.bits += len(t.text)
	default:
		c.words++
	}
}

func (p *printout) endLine(line proseLine, number int) {
	if line.bits < 3 || line.bits <= line.words {
		return
	}
	if p.bareRows++; p.bareRows == 1 {
		p.firstBare = number
	}
	if line.words == 0 && p.rowAlone == 0 {
		p.rowAlone = number
	}
}

// take keeps a run of groups if it is a matrix.
func (p *printout) take(m literal) error {
	if m.entries == 0 {
		return nil
	}
	if m.groups == 1 && m.isRow() {
		var err error
		if m.width, err = statedWidth(&m); err != nil {
			return err
		}
	}
	before, after := m.sameLines()
	isMatrix := m.nested || m.semicolons && m.entries > 3 || m.wraps && m.entries > 1 || m.crowded || m.width > 0 ||
		m.bars && m.bits > 2 || m.listsWords() && m.words > 1 && p.text[m.from.at] != '(' && m.words == m.entries && isWordList(m)
	switch {
	case isMatrix && p.matrix != nil:
		return severalMatrices(onLine(m.from.line))
	case isMatrix:
		kept := m
		p.matrix = &kept
	case m.bits > 2 && p.rowAlone == 0 && (m.groups > 1 || strings.Trim(before+after, " \t,;") == ""):
		p.rowAlone = m.from.line
	}
	return nil
}

// isWordList tells ["0110", "1001"] from the support {10, 11}.
func isWordList(m literal) bool {
	m.from.next()
	first := m.from.next()
	return first.kind == stringToken || len(first.text) > 4 || first.text != "" && first.text[0] == '0'
}
