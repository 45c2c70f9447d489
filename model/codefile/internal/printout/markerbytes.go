package printout

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// OpenCV keeps a marker as four runs of bytes, one for each rotation: in a table of its source code, or in a matrix
// of four channels. Both patterns give a name and the bytes in a run, and end at the bracket that opens the list.
var (
	declaresMarkerBytes = scan.Pattern(`\b(DICT_\w+)\s*\[\d*\]\s*\[4\]\s*\[(\d+)\]\s*=\s*\{`)
	storesMarkerBytes   = scan.Pattern(`(\w+): !!opencv-matrix\s+rows: \d+\s+cols: (\d+)\s+dt: "?4u"?\s+data: \[`)
)

const rotations = 4

// markerTables finds the tables, up to one more than can be offered.
func markerTables(text string) [][]int {
	if strings.Contains(text, "!!opencv-matrix") {
		return storesMarkerBytes().FindAllStringSubmatchIndex(text, listing.MaxChoices+1)
	} else if strings.Contains(text, "DICT_") {
		return declaresMarkerBytes().FindAllStringSubmatchIndex(text, listing.MaxChoices+1)
	}
	return nil
}

// HasMarkerBytes recognises a dictionary of markers in bytes.
func HasMarkerBytes(in scan.Input) bool { return markerTables(in.Head().Text) != nil }

// ParseMarkerBytes reads each marker as a word, in its first rotation.
func ParseMarkerBytes(in scan.Input) (*listing.Listing, error) {
	in.Text = withoutBlockComments(in.Text)
	var choices []listing.Choice
	for _, at := range markerTables(in.Text) {
		name, line := in.Text[at[2]:at[3]], scan.LineAt(in.Text, at[1])
		run, _ := scan.Natural(in.Text[at[4]:at[5]])
		choices = append(choices, listing.Choice{Name: name, At: scan.OnLine(line), Read: func() (*listing.Listing, error) {
			bytes, err := readBytes(lexer{ctx: in.Ctx, text: in.Text, at: at[1], line: line})
			if err != nil {
				return nil, err
			}
			return unpackMarkers(bytes, run, in.Width(), scan.OnLine(line))
		}})
	}
	return listing.Choose(in.Options, choices)
}

// readBytes reads up to the end of a list whose bracket is open.
func readBytes(l lexer) (bytes []byte, err error) {
	opened := l.line
	for depth := 1; depth > 0; {
		switch t := l.next(); t.kind {
		case newlineToken:
		case openToken:
			depth++
		case closeToken:
			depth--
		case endToken:
			return nil, scan.OnLine(opened).Errorf("the bracket is never closed; restore the end of the list")
		default:
			value, err := strconv.ParseUint(t.text, 0, 8)
			if err != nil {
				return nil, scan.OnLine(l.line).Errorf("%s is not a byte; correct it", scan.Quote(t.text))
			}
			bytes = append(bytes, byte(value))
		}
	}
	return bytes, nil
}

// unpackMarkers finds the markers' size as the one at which each third run is the first turned by half.
func unpackMarkers(bytes []byte, run, length int, at scan.Place) (*listing.Listing, error) {
	switch {
	case run < 1 || run > compute.MaxLength/8 || len(bytes) == 0 || len(bytes)%(rotations*run) != 0:
		return nil, at.Errorf("%s do not make markers of four rotations, of %d bytes each and at most %d bits; restore the table", scan.Counted(len(bytes), "byte"), run, compute.MaxLength)
	case len(bytes)/(rotations*run) > compute.MaxListed:
		return nil, scan.TooMany(at)
	}
	for side := 1; side*side <= 8*run; side++ {
		n := side * side
		if (n+7)/8 != run || length != 0 && length != n {
			continue
		}
		list := &listing.Listing{Rows: compute.NewMatrix(n), Wording: listing.Wording{Reading: scan.AsWords}, Source: fmt.Sprintf("from a dictionary of %d×%[1]d markers", side)}
		for marker := range slices.Chunk(bytes, rotations*run) {
			upright, turned := markerBits(marker[:run], n), markerBits(marker[2*run:3*run], n)
			if slices.Reverse(turned); len(upright) != n || !slices.Equal(upright, turned) {
				list = nil
				break
			}
			listing.SetBits(list.AddRow(), 0, string(upright))
		}
		if list != nil {
			list.Notef(rotationsNote)
			return list, nil
		}
	}
	return nil, at.Errorf("the bytes are not square markers with their rotations; restore the table, or leave out --length")
}

// markerBits spells out n bits, of which the last byte holds the rest at its low end. It gives more if they do not fit.
func markerBits(run []byte, n int) (bits []byte) {
	for _, b := range run {
		bits = fmt.Appendf(bits, "%0*b", min(8, n-len(bits)), b)
	}
	return bits
}
