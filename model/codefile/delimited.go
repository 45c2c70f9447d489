package codefile

import (
	"strings"
)

// parseDelimited reads any text as rows of cells: CSV and its kin, or entries between spaces.
func parseDelimited(in input) (*listing, error) {
	return readSections(in, readTable)
}

// readTable reads a text that holds one table.
func readTable(in input) (*listing, error) {
	g := &grid{options: in.options, place: onLine, spaced: delimiterOf(in.head()) == ' '}
	g.list.wording.readComments(in)
	doubts, err := splitRows(in, g.add)
	if err != nil {
		return nil, err
	}
	if doubts.skipped != 0 {
		g.list.noteCommentedWord(doubts.skipped)
	}
	if doubts.kept != 0 {
		g.list.notef("line %d starts with # but fits the table, so it was read as a word with such a name; put a space after the # to skip it", doubts.kept)
	}
	return g.finish()
}

// doubts is the first lines that start like a comment and look like a row, or 0.
type doubts struct{ skipped, kept int }

// splitRows hands each row of a text to add. The cells are valid until add returns.
func splitRows(in input, add func(row) error) (doubts, error) {
	head := in.head()
	s := splitter{rest: in.text, number: 1, delimiter: delimiterOf(head)}
	signs := hasSigns(head)
	c := commentedRows{delimiter: s.delimiter, add: add}
	var heading, latest row // heading is the latest comment above the rows
	for s.rest != "" && in.ctx.Err() == nil {
		line, _, _ := strings.Cut(s.rest, "\n")
		if line = strings.TrimSpace(line); line == "" || isComment(line) || isRule(line, signs) {
			if isComment(line) && len(line) < 4*maxTitle && (latest.cells == nil || c.mayBeRow(line)) {
				heading = c.cells(strings.TrimLeft(line, "#%/"), s.number)
				if err := c.hold(line, heading, latest); err != nil {
					return c.doubts, err
				}
			}
			s.skipLine()
			continue
		}
		r := s.next()
		if latest.cells == nil && heads(heading, r) {
			if err := add(heading); err != nil {
				return c.doubts, err
			}
		}
		if err := c.release(r); err != nil {
			return c.doubts, err
		}
		if err := add(r); err != nil {
			return c.doubts, err
		}
		latest = r
	}
	if s.delimiter != ' ' && s.unclosed != 0 {
		return c.doubts, onLine(s.unclosed).errorf("a quoted cell runs on over rows that look like words; close the quote")
	}
	return c.doubts, c.release(row{})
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
