package codefile

import (
	"strings"

	"bacx/compute"
)

// startsWithWord recognises a list of words.
func startsWithWord(in input) bool {
	return leadingBits(in.firstLine()) > 0 && !in.As.isNotation() && !in.Header && in.Matrix == ""
}

// isNameTable recognises the header that WriteAs writes.
func isNameTable(in input) bool {
	return (strings.HasPrefix(in.text, "name,barcode\n") || strings.HasPrefix(in.text, "name\tbarcode\n")) && !in.As.isNotation() && in.Column == ""
}

// parseWordList reads words of one length, one on each line, each perhaps named by a comment after it.
// This is what Write writes, and the form of the largest files. Any irregularity is left for the grid to explain.
func parseWordList(in input) (*listing, error) {
	list := &listing{}
	var blocks groups
	commented := map[int]int{} // for each length, the first line that is a word behind a comment's mark
	for number, line := range in.lines() {
		if isComment(line) {
			word, _ := cutComment(strings.TrimLeft(line, "#%/ "))
			if n := len(word); n <= in.maxWidth() && leadingBits(word) == n && commented[n] == 0 {
				commented[n] = number
			}
			continue
		}
		n := leadingBits(line)
		comment := strings.TrimSpace(line[n:])
		if list.rows == nil {
			list.rows = compute.NewMatrix(n)
		}
		if n == 0 || n != list.rows.Cols() || n > in.maxWidth() || n < in.width() || comment != "" && !isComment(comment) {
			return nil, errOtherFormat
		}
		row := list.rows.Rows()
		if row == compute.MaxListed {
			return nil, tooMany(onLine(number))
		}
		setBits(list.addRow(), 0, line[:n])
		if comment != "" || list.names != nil {
			list.nameRow(row, nameInComment(comment))
		}
		blocks.see(number)
	}
	if list.rows == nil {
		return nil, errOtherFormat
	}
	if number := commented[list.rows.Cols()]; number != 0 {
		list.noteCommentedWord(number)
	}
	list.source, list.split = "from rows of bits", blocks.split(onLine)
	list.wording.readComments(in)
	return list, nil
}

// parseNameTable reads what WriteAs writes, whatever the names look like. Any irregularity is left for the grid to explain.
func parseNameTable(in input) (*listing, error) {
	header, rest, _ := strings.Cut(in.text, "\n")
	list := &listing{source: "from column barcode", headed: true, titles: []string{"name"}, wording: wording{reading: asWords}}
	s := splitter{rest: rest, number: 2, delimiter: header[len("name")]}
	for s.rest != "" && in.ctx.Err() == nil {
		if isComment(s.rest) {
			return nil, errOtherFormat
		}
		r := s.next()
		word := r.cell(1)
		if list.rows == nil {
			list.rows = compute.NewMatrix(len(word))
		}
		n, row := len(word), list.rows.Rows()
		if len(r.cells) != 2 || s.number != r.number+1 || n == 0 || leadingBits(word) != n || n != list.rows.Cols() ||
			n > compute.MaxLength || n < in.width() || row == compute.MaxListed {
			return nil, errOtherFormat
		}
		setBits(list.addRow(), 0, word)
		if r.cells[0] != "" || list.names != nil {
			list.nameRow(row, nameInCell(r.cells[0]))
		}
	}
	if list.rows == nil {
		return nil, errOtherFormat
	}
	return list, nil
}
