package printout

import (
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// printout is what a pass over a script or a session finds.
type printout struct {
	matrices  []*literal
	bareRows  int // lines of bits outside any brackets
	firstBare int
	runs      int // runs of groups in brackets
	rowAlone  int // the first line where bits in brackets stand by themselves, as a row of a matrix would
}

// Matches looks for brackets that are not part of a table's cells.
func Matches(in scan.Input) bool {
	return (strings.Contains(in.Text, "[") || strings.Contains(in.Text, "{") || strings.Contains(in.Text, "(")) && !grid.IsTable(in)
}

// Parse reads a matrix in text from Magma, GAP, Sage, MATLAB, numpy and the like, or in a JSON array.
// Rows that are each in brackets on a line of their own are left to the grid, which knows about labels.
func Parse(in scan.Input) (*listing.Listing, error) {
	var p printout
	if err := p.survey(lexer{ctx: in.Ctx, text: in.Text, line: 1}); err != nil {
		return nil, err
	}
	if len(p.matrices) == 0 {
		return nil, scan.ErrOtherFormat
	}
	switch m := p.matrices[0]; {
	case p.bareRows > 1 && m.from.line == m.lastLine && 2*m.bits <= m.entries: // numbers in a table's title
		return nil, scan.ErrOtherFormat
	case p.bareRows > 1:
		return nil, scan.SeveralMatrices(scan.OnLine(max(p.firstBare, m.from.line)))
	case p.rowAlone != 0:
		return nil, scan.OnLine(p.rowAlone).Errorf("a row stands apart from the matrix on line %d; move it in, or remove it", m.from.line)
	}
	var choices []listing.Choice
	for i, m := range p.matrices {
		if i > 0 {
			m.after = p.matrices[i-1].end
		}
		choices = append(choices, listing.Choice{Name: m.name(), At: scan.OnLine(m.from.line), Read: func() (*listing.Listing, error) { return readLiteral(in, m) }})
	}
	return listing.Choose(in.Options, choices)
}

func readLiteral(in scan.Input, m *literal) (*listing.Listing, error) {
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	source, err := readSurroundings(in, m, &g.List)
	if err != nil {
		return nil, err
	}
	if err := m.read(g); err != nil {
		return nil, err
	}
	if m.splitAt != 0 {
		g.List.Split = scan.OnLine(m.splitAt)
	}
	return g.FinishFrom(source)
}

// survey finds the matrices.
func (p *printout) survey(l lexer) error {
	var run literal // the latest groups, with only space and commas between them
	var line proseLine
	for p.runs+p.bareRows < grid.SampleRows {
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
			case run.groups > 0 && run.isRow() && m.isRow() && !run.solid:
				if run.join(m); run.groups > compute.MaxListed {
					return scan.TooMany(scan.OnLine(m.from.line))
				}
				continue
			default:
				if err := p.take(run); err != nil {
					return err
				}
				if run = m; m.isParameters() {
					run, p.runs = literal{}, p.runs+1
				}
				line.words++
				continue
			}
		}
		if t.kind != newlineToken && run.groups > 0 && !wrapsRow(t) {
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
	if len(p.matrices) > 0 { // beside what must be a table
		return scan.SeveralMatrices(scan.OnLine(max(p.firstBare, p.matrices[0].from.line)))
	}
	return nil
}

// wrapsRow recognises what stands around a row in array([1, 0], dtype=int).
func wrapsRow(t token) bool {
	return t.kind == closeToken || t.text == "array(" || t.text == "vector(" || strings.HasPrefix(t.text, "dtype=")
}

// isIndex recognises the brackets that the lexer has just opened in H[3][7], and in R's heading [,1].
func isIndex(l lexer) bool {
	if strings.HasPrefix(l.text[l.start:], "[,") {
		return true
	}
	before := strings.TrimRight(l.text[max(0, l.start-32):l.start], "0123456789[]")
	if before == "" || !scan.IsLetter(before[len(before)-1]) {
		return false
	}
	index, closer := l.next(), l.next()
	return index.kind == atomToken && closer.kind == closeToken
}

func (m *literal) isRow() bool { return !m.nested && !m.semicolons }

var givesParameters = scan.Pattern(`^\[\[?(\d+), ?(\d+)(?:, ?\d+)?\]\]?$`)

// isParameters recognises the brackets in a title such as "Hamming code [7,4,3]".
func (m *literal) isParameters() bool {
	if m.entries > 3 || m.bits == m.entries || m.end-m.from.at > 24 {
		return false
	}
	before, after := m.around(2)
	if before, after = strings.TrimSpace(before), strings.Trim(after, " "); (before == "" || !scan.IsLetter(before[len(before)-1])) && (after == "" || !scan.IsLetter(after[0])) {
		return false
	}
	found := givesParameters().FindStringSubmatch(m.from.text[m.from.at:m.end])
	if found == nil {
		return false
	}
	n, _ := scan.Natural(found[1])
	k, _ := scan.Natural(found[2])
	return k < n
}

// proseLine counts what a line holds outside brackets.
type proseLine struct{ bits, words int }

func (c *proseLine) see(t token) {
	switch {
	case t.kind != atomToken && t.kind != stringToken:
	case t.text == "." || scan.LeadingBits(t.text) == len(t.text):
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
	if line.words <= 1 && p.rowAlone == 0 {
		p.rowAlone = number
	}
}

// take keeps a run of groups if it is a matrix.
func (p *printout) take(m literal) error {
	if p.runs += min(1, m.groups); m.entries == 0 {
		return nil
	}
	if m.groups == 1 && m.isRow() {
		var err error
		if m.width, err = statedWidth(&m); err != nil {
			return err
		}
	}
	switch {
	case m.isMatrix():
		kept := m
		p.matrices = append(p.matrices, &kept)
	case m.bits > 2 && p.rowAlone == 0:
		if before, after := m.sameLines(); m.groups > 1 || strings.Trim(before+after, " \t,;") == "" {
			p.rowAlone = m.from.line
		}
	}
	return nil
}

// isMatrix is false for a single row, and for rows that the grid reads better.
func (m *literal) isMatrix() bool {
	switch {
	case m.nested, m.width > 0, m.wraps && m.entries > 1, m.bars && m.bits > 2, m.semicolons && (m.entries > 3 || m.words > 1):
		return true
	case m.groups == 1:
		return m.words > 1 && m.words == m.entries && isWordList(*m)
	}
	before, after := m.sameLines()
	return strings.ContainsAny(before, "=|") || strings.HasSuffix(before, "(") || strings.HasPrefix(after, ">") || m.crowded && strings.TrimSpace(before) == ""
}

// isWordList tells ["0110", "1001"] from the support {10, 11}.
func isWordList(m literal) bool {
	m.from.next()
	first := m.from.next()
	return first.kind == stringToken || len(first.text) > 4 || first.text != "" && first.text[0] == '0'
}
