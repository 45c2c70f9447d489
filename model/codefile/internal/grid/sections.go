package grid

import (
	"math"
	"strings"

	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// ReadSections reads the one matrix of a text, or the one that the user chose.
func ReadSections(in scan.Input, read func(scan.Input) (*listing.Listing, error)) (*listing.Listing, error) {
	if parts := sections(in, read); len(parts) > 1 {
		return listing.Choose(in.Options, parts)
	}
	return read(in)
}

// sections cuts a text into its matrices: at titles such as "H =" or "Parity check matrix:" that follow rows of
// bits and, if the user is choosing one, at empty lines.
func sections(in scan.Input, read func(scan.Input) (*listing.Listing, error)) []listing.Choice {
	var starts []int // the line on which each section starts
	var heads []listing.Choice
	title, lastRow, inBlocks := "", 0, false
	for number, line := range in.Lines() {
		if len(starts) > listing.MaxChoices {
			break
		}
		text, _ := scan.CutComment(line)
		switch last := text[len(text)-1]; {
		case strings.IndexByte("01[.+-", text[0]) >= 0 && strings.Trim(text, "01[](). \t,;+-e") == "" && !isRule(text, false):
			if lastRow == 0 || title != "" || in.Matrix != "" && !inBlocks && number > lastRow+1 {
				starts, heads = append(starts, lastRow+1), append(heads, listing.Choice{Name: title, At: scan.OnLine(number)})
			}
			title, lastRow = "", number
		case scan.IsComment(text):
		case strings.HasPrefix(text, "Column"): // the blocks of one matrix
			inBlocks = true
		case len(text) < 100 && (last == ':' || last == '=' || namesMatrix().MatchString(text)):
			title = strings.TrimRight(text, ":= ")
		case lastRow == 0 && number > SampleRows:
			return nil
		}
	}
	for i, start := range starts {
		end := math.MaxInt
		if i+1 < len(starts) {
			end = starts[i+1]
		}
		heads[i].Read = func() (*listing.Listing, error) { return read(onlyLines(in, start, end)) }
	}
	return heads
}

var namesMatrix = scan.Pattern(`(?i)^[\w -]* matrix( [GH])?$`)

// onlyLines keeps the lines from start to just before end, under their numbers.
func onlyLines(in scan.Input, start, end int) scan.Input {
	from, to := 0, 0
	for number := 1; number < end && to < len(in.Text); number++ {
		line, _, _ := strings.Cut(in.Text[to:], "\n")
		if to = min(len(in.Text), to+len(line)+1); number < start {
			from = to
		}
	}
	in.Text = strings.Repeat("\n", start-1) + in.Text[from:to]
	return in
}
