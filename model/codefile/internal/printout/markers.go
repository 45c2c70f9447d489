package printout

import (
	"fmt"
	"regexp"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var (
	countsMarkers = scan.Pattern(`\bnmarkers["']?\s*[:>]\s*["']?(\d+)`)
	sizesMarkers  = scan.Pattern(`\bmarkersize["']?\s*[:>]\s*["']?(\d+)`)
	givesMarker   = scan.Pattern(`(?:^|[\s"'<,{])(marker_\d+)["']?\s*[:>]\s*["']?([^\s"'<,}]*)`)
)

const rotationsNote = "each marker is one word, so distances leave out its three rotations"

// IsMarkers recognises a dictionary of square markers, as OpenCV writes it in YAML, JSON or XML.
func IsMarkers(in scan.Input) bool {
	return strings.Contains(in.Start(), "marker_") && givesMarker().MatchString(in.Start()) &&
		(sizesMarkers().MatchString(in.Start()) || sizesMarkers().MatchString(in.Text[max(0, len(in.Text)-scan.MaxTitle):]))
}

// ParseMarkers reads each marker as a word, row after row.
func ParseMarkers(in scan.Input) (*listing.Listing, error) {
	setting := func(find func() *regexp.Regexp) (value int) {
		if found := find().FindStringSubmatch(in.Start() + "\n" + in.Text[max(0, len(in.Text)-scan.MaxTitle):]); found != nil {
			value, _ = scan.Natural(found[1])
		}
		return value
	}
	count, size := setting(countsMarkers), setting(sizesMarkers)
	if size < 1 || size > compute.MaxLength/size {
		return nil, fmt.Errorf("markersize is %d, but a marker must have from 1 to %d bits; correct it", size, compute.MaxLength)
	}
	list := &listing.Listing{Rows: compute.NewMatrix(size * size), Wording: listing.Wording{Reading: scan.AsWords}, Source: fmt.Sprintf("from a dictionary of %d×%[1]d markers", size)}
	for number, line := range in.Content() {
		for in.Ctx.Err() == nil {
			at := givesMarker().FindStringSubmatchIndex(line)
			if at == nil {
				break
			}
			name, bits := line[at[2]:at[3]], line[at[4]:at[5]]
			switch line = line[at[1]:]; {
			case scan.LeadingBits(bits) != len(bits):
				return nil, scan.NotBinary(scan.OnLine(number), bits)
			case len(bits) != size*size:
				return nil, scan.OnLine(number).Errorf("%s has %s, but markersize %d asks for %d; correct one of them", scan.Clip(name), scan.Counted(len(bits), "bit"), size, size*size)
			case list.Rows.Rows() == compute.MaxListed:
				return nil, scan.TooMany(scan.OnLine(number))
			}
			listing.SetBits(list.AddRow(), 0, bits)
			list.NameRow(list.Rows.Rows()-1, name)
		}
	}
	if count != 0 && count != list.Rows.Rows() {
		return nil, scan.OnLine(in.LastLine()).Errorf("the file has %s, but nmarkers is %d; restore the rest, or correct it", scan.Counted(list.Rows.Rows(), "marker"), count)
	}
	list.Notef(rotationsNote)
	return list, nil
}
