package cli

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

func (s *session) printCode(c shownCode) {
	s.print(c.subject.Title(), c.subject.About, "")
	s.print(canvas.Align(c.parameters(), 0, 1)...)
	passages := c.closestPassage()
	if c.light.Value != nil {
		passages = append(passages, c.lightPassages()...)
	} else {
		passages = append(passages, c.tablePassages()...)
	}
	for _, passage := range passages {
		s.print("", passage.Heading)
		for _, sentence := range passage.Sentences {
			for _, line := range canvas.Plain.Wrap(sentence, 98) {
				s.print("  " + line[0].Text)
			}
		}
		for _, row := range passage.Table {
			s.print("  " + row)
		}
	}
}

func (c shownCode) parameters() [][]string {
	subject := c.subject
	rows := [][]string{{"length n", strconv.Itoa(subject.Length())}}
	if light := c.light.Value; light != nil {
		rows = append(rows, []string{"dimension k", strconv.Itoa(subject.Code.Dimension())},
			[]string{"size M", describe.Count(subject.Size(), 9)}, []string{"min distance d", describe.Distance(light)})
	} else {
		rows = append(rows, []string{"size M", subject.Size().String()}, []string{"min distance d", strconv.Itoa(c.table.Value.MinDistance())})
	}
	rows = append(rows, []string{"rate", describe.Float(subject.Rate(), describe.Digits)},
		[]string{"kind", describe.Linearity(subject)}, []string{"method", c.method()})
	switch {
	case c.limit.Known():
		rows = append(rows, []string{"limit", fmt.Sprintf("%s at %s: no code of this n and M errs less",
			c.limit.Value.Text(describe.Digits), describe.Channel(c.channel))})
	case c.limit.Reason == model.TooSlow:
		rows = append(rows, []string{"limit", c.limit.Note + "; -p or -q computes it"})
	case c.limit.State == model.Unavailable:
		rows = append(rows, []string{"limit", c.limit.Note})
	}
	return rows
}

func (c shownCode) closestPassage() []describe.Passage {
	const widest = 128 // a longer word would wrap on any screen
	pair, known := c.closestPair()
	if !known {
		if c.closest.Reason == model.OutOfReach && c.table.Known() {
			return []describe.Passage{{Heading: "A closest pair", Sentences: []string{c.closest.Note}}}
		}
		return nil
	}
	n, words := c.subject.Length(), []compute.Word{pair.Sent, pair.Rival}
	passage := describe.Passage{Heading: "A closest pair"}
	for i, index := range []int{pair.SentIndex, pair.RivalIndex} {
		name := canvas.Clean(c.name(index))
		if n <= widest {
			passage.Table = append(passage.Table, strings.TrimSpace(words[i].Text(n)+"  "+name))
			continue
		}
		if name != "" {
			name += ": "
		}
		passage.Sentences = append(passage.Sentences, name+sparseText(words[i], n))
	}
	return []describe.Passage{passage}
}

// sparseText names a long word by the positions, from 1, of its rarer bit.
func sparseText(word compute.Word, n int) string {
	rare := 2*word.Weight() <= n
	var positions []string
	for at := range n {
		if word.Bit(at) == rare {
			positions = append(positions, strconv.Itoa(at+1))
		}
	}
	bits := []string{"ones", "zeros"}
	if !rare {
		slices.Reverse(bits)
	}
	if positions == nil {
		return "all " + bits[1]
	}
	return bits[0] + " at " + strings.Join(positions, " ")
}

func (c shownCode) tablePassages() []describe.Passage {
	table, report := c.table.Value, c.structure.Value
	passages := []describe.Passage{{Heading: "Weight distribution", Table: weightRows(table.Weights())}}
	if report.Found == nil { // a closed form comes with the count beside it
		passages = append(passages, describe.Passage{Heading: "AHB distribution, over ordered pairs of distinct words",
			Table: canvas.Align(cellRows(table.Cells(), "pairs"))})
	}
	passages = append(passages, describe.Structure(report)...)
	return append(passages, describe.Passage{Heading: "As a multiset, (d10,d01)^pairs", Sentences: []string{multiset(table.Cells())}})
}

func (c shownCode) lightPassages() []describe.Passage {
	light := c.light.Value
	reach := describe.Passage{Heading: "The whole table is out of reach", Sentences: []string{c.table.Note}}
	if _, proved := light.MinDistance(); !proved {
		reach.Sentences = append(reach.Sentences, fmt.Sprintf(
			"no two words are closer than %d, and two are %d apart; a longer --time may narrow the range", light.Least, light.Greatest))
	}
	cells := describe.Passage{Heading: "Light cells of the AHB distribution, over ordered pairs of distinct words",
		Sentences: []string{describe.LightCells(light)}}
	if len(light.Cells) == 0 {
		if light.Listed < light.Greatest {
			cells.Sentences = append(cells.Sentences, fmt.Sprintf("%s of weight %d turned up, and there may be more",
				describe.Plural(light.Words.Rows(), "word"), light.Greatest))
		}
		return []describe.Passage{reach, cells}
	}
	cells.Table = canvas.Align(cellRows(light.Cells, "pairs"))
	heading := fmt.Sprintf("Weights from 1 to %d", light.UpTo)
	if c.subject.Code.Basis() == nil {
		heading += ", before the bits were inverted"
	}
	return []describe.Passage{reach, {Heading: heading, Table: weightRows(light.Weights)}, cells}
}

func weightRows(weights []compute.WeightCount) []string {
	rows := [][]string{{"weight", "words"}}
	for _, w := range weights {
		rows = append(rows, []string{strconv.Itoa(w.Weight), w.Count.String()})
	}
	return canvas.Align(rows)
}

// multiset is the paper's notation.
func multiset(cells []compute.Cell) string {
	var members []string
	for _, c := range cells {
		members = append(members, strings.TrimSuffix(fmt.Sprintf("(%d,%d)^%s", c.D10, c.D01, c.Count), "^1"))
	}
	return "{" + strings.Join(members, ", ") + "}"
}
