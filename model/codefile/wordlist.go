package codefile

import (
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// startsWithWord recognises a list of words.
func startsWithWord(in scan.Input) bool {
	return scan.LeadingBits(in.FirstLine()) > 0 && !in.As.IsNotation() && !in.Header && in.Matrix == ""
}

// parseWordList reads words of one length, one on each line, each perhaps named by a comment after it.
// This is what Write writes, and the form of the largest files. Any irregularity is left for the grid to explain.
func parseWordList(in scan.Input) (*listing.Listing, error) {
	list := &listing.Listing{}
	var blocks listing.Groups
	commented := map[int]int{} // for each length, the first line that is a word behind a comment's mark
	for number, line := range in.Lines() {
		if scan.IsComment(line) {
			word, _ := scan.CutComment(strings.TrimLeft(line, "#%/ "))
			if n := len(word); n <= in.MaxWidth() && scan.LeadingBits(word) == n && commented[n] == 0 {
				commented[n] = number
			}
			continue
		}
		n := scan.LeadingBits(line)
		comment := strings.TrimSpace(line[n:])
		if list.Rows == nil {
			list.Rows = compute.NewMatrix(n)
		}
		if n == 0 || n != list.Rows.Cols() || n > in.MaxWidth() || n < in.Width() || comment != "" && !scan.IsComment(comment) {
			return nil, scan.ErrOtherFormat
		}
		row := list.Rows.Rows()
		if row == compute.MaxListed {
			return nil, scan.TooMany(scan.OnLine(number))
		}
		listing.SetBits(list.AddRow(), 0, line[:n])
		if comment != "" || list.Names != nil {
			list.NameRow(row, scan.NameInComment(comment))
		}
		blocks.See(number)
	}
	if list.Rows == nil {
		return nil, scan.ErrOtherFormat
	}
	if number := commented[list.Rows.Cols()]; number != 0 {
		list.NoteCommentedWord(number)
	}
	list.Source, list.Split = "from rows of bits", blocks.Split(scan.OnLine)
	list.Wording.ReadComments(in)
	return list, nil
}
