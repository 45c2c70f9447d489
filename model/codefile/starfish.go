package codefile

import (
	"fmt"
	"strings"

	"bacx/compute"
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
func readStarfish(in input, mappings jsonValue) (*listing, error) {
	rounds, channels, count := 1, 1, 0
	for _, mapping := range mappings.items() {
		if count++; count > compute.MaxListed {
			return nil, tooMany(onLine(mapping.line))
		}
		if _, err := readMapping(mapping, func(s spot) { rounds, channels = max(rounds, s.round+1), max(channels, s.channel+1) }); err != nil {
			return nil, err
		}
		if rounds > compute.MaxLength/channels {
			return nil, tooLong(onLine(mapping.line))
		}
	}
	if in.width() > rounds*channels && in.width()%channels == 0 {
		rounds = in.width() / channels
	}
	list := &listing{
		rows:    compute.NewMatrix(rounds * channels),
		wording: wording{reading: asWords},
		source:  fmt.Sprintf("from a starfish codebook of %s and %s", counted(rounds, "round"), counted(channels, "channel")),
	}
	list.rows.Grow(count)
	for _, mapping := range mappings.items() {
		word := list.rows.Add(nil)
		name, err := readMapping(mapping, func(s spot) {
			if s.lit {
				word.Set(s.round*channels + s.channel)
			}
		})
		if err != nil {
			return nil, err
		}
		list.nameRow(list.rows.Rows()-1, name)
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
		return "", onLine(mapping.line).errorf("the mapping has no list under codeword; add one, or remove the mapping")
	}
	return name, nil
}

func readSpot(entry jsonValue) (spot, error) {
	s := spot{lit: true}
	hasRound, hasChannel := true, false // a codebook of one round may leave it out
	for key, value := range entry.items() {
		switch key {
		case "r", "h": // early codebooks call a round a hybridisation
			s.round, hasRound = natural(strings.TrimSuffix(value.text, ".0"))
		case "c":
			s.channel, hasChannel = natural(strings.TrimSuffix(value.text, ".0"))
		case "v":
			kind, bit := classify(value.text)
			if kind != bitCell || bit == "-" {
				return s, notBinary(onLine(value.line), value.text)
			}
			s.lit = bit != "0"
		}
	}
	if !hasRound || !hasChannel {
		return s, onLine(entry.line).errorf("the entry needs a channel c, and may have a round r; give them as whole numbers from 0")
	}
	return s, nil
}
