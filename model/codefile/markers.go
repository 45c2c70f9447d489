package codefile

import (
	"fmt"
	"regexp"
	"strings"

	"bacx/compute"
)

var (
	countsMarkers = pattern(`\bnmarkers["']?\s*[:>]\s*(\d+)`)
	sizesMarkers  = pattern(`\bmarkersize["']?\s*[:>]\s*(\d+)`)
	givesMarker   = pattern(`(?:^|[\s"'<,{])(marker_\d+)["']?\s*[:>]\s*["']?([^\s"'<,}]*)`)
)

// isMarkers recognises a dictionary of square markers, as OpenCV writes it in YAML, JSON or XML.
func isMarkers(in input) bool {
	return strings.Contains(in.start(), "marker_") && givesMarker().MatchString(in.start()) &&
		(sizesMarkers().MatchString(in.start()) || sizesMarkers().MatchString(in.text[max(0, len(in.text)-maxTitle):]))
}

// parseMarkers reads each marker as a word, row after row.
func parseMarkers(in input) (*listing, error) {
	setting := func(find func() *regexp.Regexp) (value int) {
		if found := find().FindStringSubmatch(in.start() + "\n" + in.text[max(0, len(in.text)-maxTitle):]); found != nil {
			value, _ = natural(found[1])
		}
		return value
	}
	count, size := setting(countsMarkers), setting(sizesMarkers)
	if size < 1 || size > compute.MaxLength/size {
		return nil, fmt.Errorf("markersize is %d, but a marker must have from 1 to %d bits; correct it", size, compute.MaxLength)
	}
	list := &listing{rows: compute.NewMatrix(size * size), wording: wording{reading: asWords}, source: fmt.Sprintf("from a dictionary of %d×%[1]d markers", size)}
	for number, line := range in.content() {
		for in.ctx.Err() == nil {
			at := givesMarker().FindStringSubmatchIndex(line)
			if at == nil {
				break
			}
			name, bits := line[at[2]:at[3]], line[at[4]:at[5]]
			switch line = line[at[1]:]; {
			case leadingBits(bits) != len(bits):
				return nil, notBinary(onLine(number), bits)
			case len(bits) != size*size:
				return nil, onLine(number).errorf("%s has %s, but markersize %d asks for %d; correct one of them", clip(name), counted(len(bits), "bit"), size, size*size)
			case list.rows.Rows() == compute.MaxListed:
				return nil, tooMany(onLine(number))
			}
			setBits(list.addRow(), 0, bits)
			list.nameRow(list.rows.Rows()-1, name)
		}
	}
	if count != 0 && count != list.rows.Rows() {
		return nil, onLine(in.lastLine()).errorf("the file has %s, but nmarkers is %d; restore the rest, or correct it", counted(list.rows.Rows(), "marker"), count)
	}
	list.notef("each marker is one word, so distances leave out its three rotations")
	return list, nil
}
