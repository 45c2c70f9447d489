package jsonfile

import (
	"cmp"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// The search for a code goes this deep into objects, and this far along each.
const (
	maxJSONLevels  = 3
	maxJSONMembers = 4096
)

var startsJSON = scan.Pattern(`^\s*(\[\s*)?\{\s*"(?:[^"\\]|\\.)*"\s*:`)

// candidate is a part of a JSON file that may hold the code.
type candidate struct {
	key           string
	value, parent jsonValue
}

// Matches recognises JSON that has objects. An array of arrays is a printout.
func Matches(in scan.Input) bool {
	in.Text = asJSON(in.Text)
	return startsJSON().MatchString(in.Start())
}

// Parse reads a matrix under a key, names with their words, or a record for each word.
func Parse(in scan.Input) (*listing.Listing, error) {
	in.Text = asJSON(in.Text)
	root, err := validJSON(in)
	if err != nil {
		return nil, err
	}
	found := []candidate{{value: root}}
	if root.isObject() {
		found = findCandidates(nil, found[0], 1, in.As)
	}
	var choices []listing.Choice
	for _, c := range found {
		choices = append(choices, listing.Choice{Name: c.key, At: scan.OnLine(c.value.line), Rank: c.rank(), Read: func() (*listing.Listing, error) { return c.read(in) }})
	}
	return listing.Choose(in.Options, choices)
}

var precedesJSON = scan.Pattern("^(?:\\s*(?:#|//|```).*\\n)+\\s*(?:\\[\\s*)?\\{")

var mapsToHex = scan.Pattern(`([^\\]"[ ]*: *)(0[xX][0-9a-fA-F_]+)`)

// asJSON blanks the comments or Markdown fence around JSON, and gives a dict in Python the quotes of JSON,
// also around its hexadecimal constants.
func asJSON(text string) string {
	if top := precedesJSON().FindString(text[:min(len(text), scan.MaxTitle)]); top != "" {
		top = strings.TrimRight(top, "[{ \t\n")
		return strings.Repeat("\n", strings.Count(top, "\n")) + strings.TrimRight(text[len(top):], "` \n")
	}
	if strings.HasPrefix(text, "{'") && !strings.Contains(text, `"`) {
		text = strings.ReplaceAll(text, "'", `"`)
	}
	if start := text[:min(len(text), scan.MaxTitle)]; startsJSON().MatchString(start) && mapsToHex().MatchString(start) {
		return mapsToHex().ReplaceAllString(text, `$1"$2"`)
	}
	return text
}

func findCandidates(found []candidate, object candidate, level int, as scan.Reading) []candidate {
	members, words, before := 0, 0, len(found)
	for key, value := range object.value.items() {
		if members++; len(found) > listing.MaxChoices || members > maxJSONMembers {
			break
		}
		member := candidate{key, value, object.value}
		switch {
		case value.isObject() && level < maxJSONLevels:
			found = findCandidates(found, member, level+1, as)
		case holdsRows(value, as), holdsNumbers(value) && (as.IsNumeral() || scan.WordTitleRank(key) > 0 && strings.ContainsAny(value.text, "23456789")):
			found = append(found, member)
		case isJSONWord(value, as):
			words++
		}
	}
	if len(found) == before && words > 1 && 2*words > members {
		found = append(found, object)
	}
	return found
}

// leading returns the start of an array's first element without a pass over all of it.
func leading(array jsonValue) string { return strings.TrimLeft(array.text[1:], " \t\n") }

func holdsRows(v jsonValue, as scan.Reading) bool {
	if !v.isArray() {
		return false
	}
	start := leading(v)
	return start[0] == '[' || start[0] == '{' || start[0] == '"' && isJSONWord(v.first(), as)
}

func holdsNumbers(v jsonValue) bool { return v.isArray() && scan.IsDigit(leading(v)[0]) }

func isJSONWord(v jsonValue, as scan.Reading) bool {
	switch cell := v.cell(); {
	case v.isArray():
		return strings.IndexByte("0123456789-tf]", leading(v)[0]) >= 0
	case as == scan.AsIntegers:
		return scan.IsInteger(cell)
	case !v.isString():
		return as == scan.AsColours && scan.AllDigits(cell)
	default:
		kind, _ := scan.Classify(cell)
		return kind == scan.WordCell || scan.IsPrefixedHex(cell) || len(cell) > 2 && (grid.IsLetterCode(cell) || kind == scan.IntegerCell) || as == scan.AsHex && scan.IsHex(cell) || as == scan.AsColours && grid.IsColours(cell)
	}
}

func (c candidate) rank() int {
	if _, hint := listing.KeyReading(c.key); hint != scan.AsAuto || scan.WordTitleRank(c.key) > 0 || scan.TitleHas(c.key, "rows", "matrix", "data") {
		return 1
	}
	return 0
}

func (c candidate) read(in scan.Input) (*listing.Listing, error) {
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	source := "from JSON"
	if c.key != "" {
		source = "from key " + scan.Clip(c.key)
	}
	g.List.Wording.ReadKey(c.key)
	_, hint := listing.KeyReading(c.key)
	if hint == scan.AsSupports && in.As == scan.AsAuto && !strings.ContainsFunc(c.value.text, func(r rune) bool { return '2' <= r && r <= '9' }) {
		hint = scan.AsAuto // blocks may be given as rows of an incidence matrix
	}
	if hint == scan.AsSupports && in.As == scan.AsAuto {
		g.As = scan.AsSupports
	}
	names, err := c.readSiblings(&g.List.Wording)
	if err != nil {
		return nil, err
	}
	if c.value.isArray() && leading(c.value)[0] == '{' {
		if isStarfish(c.value.first()) {
			return readStarfish(in, c.value)
		}
		return readRecords(in, c.value, g.List.Wording.Bits)
	}
	var r grid.Row
	for key, item := range c.value.items() {
		r.Number, r.Name = item.line, key
		if !in.Transpose && len(g.Sample) == 0 && scan.TitleStem(key) == "bit" {
			g.List.Notef("the keys are named like bits (%s) and were read as words; if each is a column, use --transpose", scan.Quote(key))
		}
		if r.Cells, err = rowCells(r.Cells[:0], item); err != nil {
			return nil, err
		}
		g.Sets = g.Sets || r.Cells[0] == "{}"
		if err := g.Add(r); err != nil {
			return nil, err
		}
	}
	list, err := g.FinishFrom(source)
	if err == nil {
		list.OfferNames(names)
	}
	return list, err
}

// readSiblings takes the sizes, the field and the names that stand beside a matrix.
func (c candidate) readSiblings(said *listing.Wording) (names []string, err error) {
	for key, value := range c.parent.items() {
		switch number, ok := scan.Natural(value.text); {
		case key == "n":
			if said.Length = number; number <= compute.MaxLength {
				said.Bits = cmp.Or(said.Bits, number)
			}
		case slices.Contains([]string{"nbits", "n_bits", "num_bits", "bits", "length"}, strings.ToLower(key)) && number <= compute.MaxLength:
			said.Bits = number
		case key == "k":
			said.Dimension = number
		case (key == "q" || key == "field") && ok && number != 2:
			return nil, scan.OnLine(value.line).Errorf("a code with %s = %d is not binary; give a code over GF(2)", key, number)
		case names == nil && value.isArray() && leading(value)[0] == '"' && key != c.key && scan.NameTitleRank(strings.TrimSuffix(key, "s")) > 2 && !scan.TitleHas(key, "bit"):
			for _, name := range value.items() {
				if names = append(names, strings.Clone(name.cell())); len(names) > compute.MaxListed {
					return nil, scan.TooMany(scan.OnLine(name.line))
				}
			}
		}
	}
	if said.Dimension == 0 {
		said.Length = 0
	}
	return names, nil
}

func rowCells(cells []string, item jsonValue) ([]string, error) {
	if !item.isArray() {
		return append(cells, cmp.Or(item.cell(), item.text)), nil
	}
	for _, entry := range item.items() {
		if entry.isArray() {
			return nil, scan.SeveralMatrices(scan.OnLine(entry.line))
		}
		if cells = append(cells, cmp.Or(entry.cell(), entry.text)); len(cells) > scan.MaxCells {
			return nil, scan.TooLong(scan.OnLine(item.line))
		}
	}
	if len(cells) == 0 {
		cells = append(cells, "{}")
	}
	return cells, nil
}

// readRecords reads an array of objects as a table whose header is the keys of the first.
func readRecords(in scan.Input, records jsonValue, bits int) (*listing.Listing, error) {
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	g.List.Wording.Bits = bits
	columns := map[string]int{}
	for key := range records.first().items() {
		if _, ok := columns[key]; !ok {
			columns[key], g.Keys = len(g.Keys), append(g.Keys, key)
		}
		if len(g.Keys) > scan.MaxCells {
			return nil, scan.TooLong(scan.OnLine(records.line))
		}
	}
	cells := make([]string, len(g.Keys))
	for _, record := range records.items() {
		clear(cells)
		for key, value := range record.items() {
			if column, ok := columns[key]; ok {
				cells[column] = value.cell()
			}
		}
		if len(record.text) < len(cells) || !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			return nil, scan.OnLine(record.line).Errorf("the record has too few of the first record's keys; correct or remove it")
		}
		if err := g.Add(grid.Row{Number: record.line, Cells: cells}); err != nil {
			return nil, err
		}
	}
	return g.Finish()
}
