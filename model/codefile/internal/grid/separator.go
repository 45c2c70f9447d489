package grid

import (
	"slices"
	"strings"

	"bacx/model/codefile/internal/scan"
)

// delimiters are the separators of cells, in the order of preference.
const delimiters = "\t;,"

// tally is what a line shows of its separators, outside quotes and brackets.
type tally struct {
	counts [len(delimiters)]int
	digits int
	first  byte // the separator between a name and a number that start the line, or 0
}

func tallyOf(line string) tally {
	var t tally
	depth, quoted, closes := 0, false, strings.LastIndexAny(line, "])}")
	for i := range len(line) {
		switch c := line[i]; {
		case scan.IsDigit(c) || c == '+' || c == '-':
			t.digits++
		case c == '"':
			quoted = !quoted
		case (c == '[' || c == '(' || c == '{') && (i < closes || !scan.IsLetter(line[0])): // a bracket in a name may stay open
			depth++
		case c == ']' || c == ')' || c == '}':
			depth = max(0, depth-1)
		case c == '\t' && (line[i-1] == ',' || line[i-1] == ';'):
		case !quoted && depth == 0 && strings.IndexByte(delimiters, c) >= 0:
			if t.counts == [len(delimiters)]int{} && scan.IsLetter(line[0]) && i+1 < len(line) && scan.IsDigit(line[i+1]) {
				t.first = c
			}
			t.counts[strings.IndexByte(delimiters, c)]++
		}
	}
	return t
}

// headerAgrees says how surely a header picks separator d among the several of the row below it: 2 if the header has
// no other, 1 if the two lines agree on the number of no other, and else 0.
func headerAgrees(header, row tally, d int) int {
	rivals, alone := 0, true
	for other, count := range row.counts {
		if other != d && count > 0 && count == header.counts[other] {
			return 0
		} else if other != d {
			rivals, alone = rivals+count, alone && header.counts[other] == 0
		}
	}
	switch {
	case rivals == 0 || row.counts[d] == 0:
	case alone && header.counts[d] >= row.counts[d]: // the row's last cells may be empty
		return 2
	case header.counts[d] == row.counts[d]:
		return 1
	}
	return 0
}

// delimiterOf picks the separator that the lines with most of the digits have, or else a space.
// Among several it picks the one that a header bears out, then the one that follows the names.
func delimiterOf(head scan.Input) byte {
	var votes, afterName, inHeader [len(delimiters)]int
	var above tally
	total, aboveIsText := 0, false
	for _, line := range head.Content() {
		line = strings.TrimRight(line, delimiters+" ")
		t := tallyOf(line)
		weight := 1 + t.digits
		total += weight
		for d, count := range t.counts {
			if count > 0 {
				votes[d] += weight
			}
			if t.first == delimiters[d] {
				afterName[d] += weight
			}
			if aboveIsText {
				inHeader[d] = max(inHeader[d], headerAgrees(above, t, d))
			}
		}
		above, aboveIsText = t, t.digits < len(line)/2
	}
	best, bestRank := byte(' '), 0
	for d, vote := range votes {
		rank := 1 + 2*inHeader[d]
		if 2*afterName[d] > total {
			rank++
		}
		if 2*vote > total && rank > bestRank {
			best, bestRank = delimiters[d], rank
		}
	}
	return best
}

// IsTable reports whether half of the first lines are records with a name, so that a bracket or a number in another
// line belongs to a cell and not to a program.
func IsTable(in scan.Input) bool {
	const judged = 50
	head := in.Head()
	delimiter := delimiterOf(head)
	lines, records := 0, 0
	for _, line := range head.Content() {
		if lines++; lines == judged {
			break
		}
		r := (&splitter{rest: line, delimiter: delimiter}).next().Trimmed()
		if len(r.Cells) < 2 || strings.Contains(line, "=") {
			continue
		}
		isName := func(cell string) bool {
			kind, _ := scan.Classify(cell)
			return kind == scan.TextCell && scan.IsLetter(cell[0]) && !strings.ContainsAny(cell, "[](){}:")
		}
		s := shapeOf(r, false)
		hasWord := s.weight > 2 && s.style != points || s.style == points && delimiter != ' ' || slices.ContainsFunc(r.Cells, scan.IsPrefixedHex)
		if hasWord && (isName(r.Cells[0]) || isName(r.Cells[len(r.Cells)-1])) {
			records++
		}
	}
	return records > 0 && 2*records >= lines-2
}
