package jsonfile

import (
	"fmt"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// spot is a round and a channel in which a starfish codeword is lit.
type spot struct {
	round, channel int
	lit            bool
}

func isStarfish(mapping jsonValue) bool {
	for key, value := range mapping.items() {
		if key == "codeword" && value.isArray() {
			return strings.IndexByte("{]", leading(value)[0]) >= 0
		}
	}
	return false
}

// readStarfish reads the mappings of a SpaceTx codebook. The position of a bit is round * channels + channel.
func readStarfish(in scan.Input, mappings jsonValue) (*listing.Listing, error) {
	rounds, channels, count := 1, 1, 0
	for _, mapping := range mappings.items() {
		if count++; count > compute.MaxListed {
			return nil, scan.TooMany(scan.OnLine(mapping.line))
		}
		if _, err := readMapping(mapping, func(s spot) { rounds, channels = max(rounds, s.round+1), max(channels, s.channel+1) }); err != nil {
			return nil, err
		}
		if rounds > compute.MaxLength/channels {
			return nil, scan.OnLine(mapping.line).Errorf("%s of %s are past the limit of %d bits; correct r or c", scan.Counted(rounds, "round"), scan.Counted(channels, "channel"), compute.MaxLength)
		}
	}
	if in.Width() > rounds*channels && in.Width()%channels == 0 {
		rounds = in.Width() / channels
	}
	list := &listing.Listing{
		Rows:    compute.NewMatrix(rounds * channels),
		Wording: listing.Wording{Reading: scan.AsWords},
		Source:  fmt.Sprintf("from a starfish codebook of %s and %s", scan.Counted(rounds, "round"), scan.Counted(channels, "channel")),
	}
	list.Rows.Grow(count)
	for _, mapping := range mappings.items() {
		word := list.Rows.Add(nil)
		name, err := readMapping(mapping, func(s spot) {
			if s.lit {
				word.Set(s.round*channels + s.channel)
			}
		})
		if err != nil {
			return nil, err
		}
		list.NameRow(list.Rows.Rows()-1, name)
	}
	return list, nil
}

func readMapping(mapping jsonValue, visit func(spot)) (name string, err error) {
	hasWord := false
	for key, value := range mapping.items() {
		switch {
		case key == "target" || key == "gene_name":
			name = value.cell()
		case key == "codeword" && value.isArray():
			hasWord = true
			for _, entry := range value.items() {
				s, err := readSpot(entry)
				if err != nil {
					return "", err
				}
				visit(s)
			}
		}
	}
	if !hasWord {
		return "", scan.OnLine(mapping.line).Errorf("the mapping has no list under codeword; add one, or remove the mapping")
	}
	return name, nil
}

func readSpot(entry jsonValue) (spot, error) {
	s := spot{lit: true}
	hasRound, hasChannel := true, false // a codebook of one round may leave it out
	for key, value := range entry.items() {
		switch key {
		case "r", "h": // early codebooks call a round a hybridisation
			s.round, hasRound = scan.Natural(strings.TrimSuffix(value.text, ".0"))
		case "c":
			s.channel, hasChannel = scan.Natural(strings.TrimSuffix(value.text, ".0"))
		case "v":
			kind, bit := scan.Classify(value.text)
			if kind != scan.BitCell || bit == "-" {
				return s, scan.NotBinary(scan.OnLine(value.line), value.text)
			}
			s.lit = bit != "0"
		}
	}
	if !hasRound || !hasChannel {
		return s, scan.OnLine(entry.line).Errorf("the entry needs a channel c, and may have a round r; give them as whole numbers from 0")
	}
	return s, nil
}
