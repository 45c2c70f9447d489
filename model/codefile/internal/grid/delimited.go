package grid

import (
	"strings"

	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// Parse reads any text as rows of cells: CSV and its kin, or entries between spaces.
func Parse(in scan.Input) (*listing.Listing, error) {
	return ReadSections(in, ReadTable)
}

// ReadTable reads a text that holds one table.
func ReadTable(in scan.Input) (*listing.Listing, error) {
	g := &Grid{Options: in.Options, Place: scan.OnLine, spaced: delimiterOf(in.Head()) == ' '}
	g.List.Wording.ReadComments(in)
	doubts, err := splitRows(in, g.Add)
	if err != nil {
		return nil, err
	}
	if doubts.skipped != 0 {
		g.List.NoteCommentedWord(doubts.skipped)
	}
	if doubts.kept != 0 {
		noteMarkedName(&g.List, doubts.kept)
	}
	return g.Finish()
}

func noteMarkedName(list *listing.Listing, number int) {
	list.Notef("line %d starts like a comment but fits the table, so it was read as a word with such a name; put # and a space before it to skip it", number)
}

// doubts is the first lines that start like a comment and look like a row, or 0.
type doubts struct{ skipped, kept int }

// EachRow hands each row of a text to add. The cells are valid until add returns.
func EachRow(in scan.Input, add func(Row) error) error {
	_, err := splitRows(in, add)
	return err
}

func splitRows(in scan.Input, add func(Row) error) (doubts, error) {
	head := in.Head()
	s := splitter{rest: in.Text, number: 1, delimiter: delimiterOf(head)}
	signs := hasSigns(head)
	c := commentedRows{delimiter: s.delimiter, add: add}
	var heading, latest Row // heading is the latest comment above the rows
	for s.rest != "" && in.Ctx.Err() == nil {
		line, _, _ := strings.Cut(s.rest, "\n")
		if line = strings.TrimSpace(line); line == "" || scan.IsComment(line) || isRule(line, signs) {
			if scan.IsComment(line) && len(line) < 4*scan.MaxTitle && (latest.Cells == nil || c.mayBeRow(line)) {
				heading = c.cells(strings.TrimLeft(line, "#%/"), s.number)
				if err := c.hold(line, heading, latest); err != nil {
					return c.doubts, err
				}
			}
			s.skipLine()
			continue
		}
		r := s.next()
		if latest.Cells == nil && heads(heading, r) {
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
		return c.doubts, scan.OnLine(s.unclosed).Errorf("a quoted cell runs on over rows that look like words; close the quote")
	}
	return c.doubts, c.release(Row{})
}

// heads reports whether a comment titles the columns of the first row, as the header of numpy.savetxt does.
func heads(comment, first Row) bool {
	if len(comment.Cells) < 2 || len(comment.Cells) != len(first.Cells) {
		return false
	}
	numbered, barcode := 0, false
	for _, title := range comment.Cells {
		if scan.HasDigit(title) {
			numbered++
		}
		barcode = barcode || scan.WordTitleRank(title) == 2
	}
	s := shapeOf(first, false)
	return shapeOf(comment, false).texts() == len(comment.Cells) &&
		(s.style == packed && barcode && s.texts() > 0 || s.style == spread && 2*numbered > s.weight)
}

// hasSigns reports whether a line of dashes may be a word.
func hasSigns(head scan.Input) bool {
	for _, line := range head.Content() {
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
