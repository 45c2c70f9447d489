package codefile

import (
	"slices"
	"strings"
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
		case isDigit(c) || c == '+' || c == '-':
			t.digits++
		case c == '"':
			quoted = !quoted
		case (c == '[' || c == '(' || c == '{') && (i < closes || !isLetter(line[0])): // a bracket in a name may stay open
			depth++
		case c == ']' || c == ')' || c == '}':
			depth = max(0, depth-1)
		case c == '\t' && (line[i-1] == ',' || line[i-1] == ';'):
		case !quoted && depth == 0 && strings.IndexByte(delimiters, c) >= 0:
			if t.counts == [len(delimiters)]int{} && isLetter(line[0]) && i+1 < len(line) && isDigit(line[i+1]) {
				t.first = c
			}
			t.counts[strings.IndexByte(delimiters, c)]++
		}
	}
	return t
}

// delimiterOf picks the separator that the lines with most of the digits have, or else a space.
// Among several it picks the one that a header has alone, then the one that follows the names.
func delimiterOf(head input) byte {
	var votes, afterName, inHeader [len(delimiters)]int
	var above tally
	total, aboveIsText := 0, false
	for _, line := range head.content() {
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
			var alone [len(delimiters)]int
			if alone[d] = count; aboveIsText && count > 0 && above.counts == alone && t.counts != alone {
				inHeader[d] = 1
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

// isTable reports whether half of the first lines are records with a name, so that a bracket or a number in another
// line belongs to a cell and not to a program.
func isTable(in input) bool {
	const judged = 50
	head := in.head()
	delimiter := delimiterOf(head)
	lines, records := 0, 0
	for _, line := range head.content() {
		if lines++; lines == judged {
			break
		}
		r := (&splitter{rest: line, delimiter: delimiter}).next().trimmed()
		if len(r.cells) < 2 || strings.Contains(line, "=") {
			continue
		}
		isName := func(cell string) bool {
			kind, _ := classify(cell)
			return kind == textCell && isLetter(cell[0]) && !strings.ContainsAny(cell, "[](){}:")
		}
		s := shapeOf(r, false)
		hasWord := s.weight > 2 && s.style != points || s.style == points && delimiter != ' ' || slices.ContainsFunc(r.cells, isPrefixedHex)
		if hasWord && (isName(r.cells[0]) || isName(r.cells[len(r.cells)-1])) {
			records++
		}
	}
	return records > 0 && 2*records >= lines-2
}
