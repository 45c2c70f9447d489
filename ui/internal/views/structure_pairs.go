package views

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// witnesses is a pair of words that attains δ, and one that attains δ̂. Either may be nil.
type witnesses [2]*compute.WordPair

func findWitnesses(p Pass) (found witnesses) {
	minima := p.Minima(p.Subject, p.Channel).Value
	for i, least := range []model.Minimum{minima.Plain, minima.Symmetric} {
		if len(least.At) > 0 {
			found[i] = p.Witness(p.Subject, least.At[0]).Value
		}
	}
	return found
}

// minimaPassages name the pairs that attain δ and δ̂ at the channel.
func minimaPassages(c *Context, found witnesses) []describe.Passage {
	plain, symmetric := c.Minima.Value.Plain, c.Minima.Value.Symmetric
	if len(plain.At) == 0 {
		return nil
	}
	cell := func(p compute.Pairs) string { return fmt.Sprintf("(%d,%d)", p.D10, p.D01) }
	passage := func(name string, least model.Minimum, write func(compute.Pairs) string, pair *compute.WordPair) describe.Passage {
		const most = 6
		var places []string
		for _, p := range least.At {
			if place := write(p); !slices.Contains(places, place) {
				places = append(places, place)
			}
			if len(places) > most {
				places[most] = "and more"
				break
			}
		}
		return describe.Passage{
			Heading:   "Pairs that attain " + name + " = " + describe.Float(least.Value, describe.Digits),
			Sentences: []string{"(d10,d01) = " + strings.Join(places, ", ") + "."},
			Table:     pairRows(c.Subject, pair),
		}
	}
	return []describe.Passage{
		passage("δ", plain, cell, found[0]),
		passage("δ̂", symmetric, func(p compute.Pairs) string { return fmt.Sprint(cell(p), " from weight ", p.Weight) }, found[1]),
	}
}

// pairRows writes two words one above the other, each with its name or number.
func pairRows(s *model.Subject, pair *compute.WordPair) []string {
	if pair == nil {
		return nil
	}
	row := func(role string, index int, word compute.Word) []string {
		name := ""
		switch {
		case index >= 0 && s.Names != nil && s.Names[index] != "":
			name = canvas.Abridge(s.Names[index], 16)
		case index >= 0:
			name = "#" + strconv.Itoa(index+1)
		}
		return []string{strings.TrimSpace(role + " " + name), wordText(word, s.Length())}
	}
	return canvas.Align([][]string{row("sent ", pair.SentIndex, pair.Sent), row("rival", pair.RivalIndex, pair.Rival)}, 0, 1)
}

// wordText is a word's bits, or for a long one with few ones their places, counted from 1.
func wordText(word compute.Word, length int) string {
	var ones []string
	for i := range length {
		if word.Bit(i) {
			ones = append(ones, strconv.Itoa(i+1))
		}
	}
	switch places := "ones at " + strings.Join(ones, " "); {
	case length <= 32 || len(places) >= length:
		return word.Text(length)
	case ones == nil:
		return "all zeros"
	default:
		return places
	}
}

// lightPassages tell what is proved of a linear code whose pairs cannot all be counted.
func lightPassages(c *Context) []describe.Passage {
	s, light := c.Subject, c.Light.Value
	passages := []describe.Passage{{
		Heading:   fmt.Sprintf("A long linear code, [%d,%d]", s.Length(), s.Code.Dimension()),
		Sentences: []string{"The upper bounds and the floor need the whole pair table, but " + c.Table.Note + "."},
	}}
	if light == nil {
		return passages
	}
	distance := "The minimum distance is " + describe.Distance(light) + "."
	if _, proved := light.MinDistance(); !proved {
		distance = "The minimum distance is proved to lie from " + describe.Distance(light) + "."
	}
	passages[0].Sentences = slices.Insert(passages[0].Sentences, 0, distance)
	cells := describe.Passage{Heading: "AHB distribution, " + describe.LightCells(light)}
	if len(light.Cells) > 0 {
		rows := [][]string{{"d10", "d01", "pairs"}}
		for _, cell := range light.Cells {
			rows = append(rows, []string{strconv.Itoa(cell.D10), strconv.Itoa(cell.D01), describe.Count(cell.Count, 24)})
		}
		cells.Table = canvas.Align(rows)
	}
	return append(passages, cells)
}
