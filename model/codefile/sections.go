package codefile

import (
	"math"
	"strings"
)

// readSections reads the one matrix of a text, or the one that the user chose.
func readSections(in input, read func(input) (*listing, error)) (*listing, error) {
	if parts := sections(in, read); len(parts) > 1 {
		return choose(in.options, parts)
	}
	return read(in)
}

// sections cuts a text into its matrices: at titles such as "H =" or "Parity check matrix:" that follow rows of
// bits and, if the user is choosing one, at empty lines.
func sections(in input, read func(input) (*listing, error)) []choice {
	var starts []int // the line on which each section starts
	var heads []choice
	title, lastRow, inBlocks := "", 0, false
	for number, line := range in.lines() {
		if len(starts) > maxChoices {
			break
		}
		text, _ := cutComment(line)
		switch last := text[len(text)-1]; {
		case strings.IndexByte("01[.+-", text[0]) >= 0 && strings.Trim(text, "01[](). \t,;+-e") == "" && !isRule(text, false):
			if lastRow == 0 || title != "" || in.Matrix != "" && !inBlocks && number > lastRow+1 {
				starts, heads = append(starts, lastRow+1), append(heads, choice{name: title, at: onLine(number)})
			}
			title, lastRow = "", number
		case isComment(text):
		case strings.HasPrefix(text, "Column"): // the blocks of one matrix
			inBlocks = true
		case len(text) < 100 && (last == ':' || last == '=' || namesMatrix().MatchString(text)):
			title = strings.TrimRight(text, ":= ")
		case lastRow == 0 && number > sampleRows:
			return nil
		}
	}
	for i, start := range starts {
		end := math.MaxInt
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		heads[i].read = func() (*listing, error) { return read(onlyLines(in, start, end)) }
	}
	return heads
}

var namesMatrix = pattern(`(?i)^[\w -]* matrix( [GH])?$`)

// onlyLines keeps the lines from start to just before end, under their numbers.
func onlyLines(in input, start, end int) input {
	from, to := 0, 0
	for number := 1; number < end && to < len(in.text); number++ {
		line, _, _ := strings.Cut(in.text[to:], "\n")
		if to = min(len(in.text), to+len(line)+1); number < start {
			from = to
		}
	}
	in.text = strings.Repeat("\n", start-1) + in.text[from:to]
	return in
}
