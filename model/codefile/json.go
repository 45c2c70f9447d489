package codefile

import (
	"cmp"
	"slices"
	"strings"

	"bacx/compute"
)

// The search for a code goes this deep into objects, and this far along each.
const (
	maxJSONLevels  = 3
	maxJSONMembers = 4096
)

var startsJSON = pattern(`^\s*(\[\s*)?\{\s*"(?:[^"\\]|\\.)*"\s*:`)

// candidate is a part of a JSON file that may hold the code.
type candidate struct {
	key           string
	value, parent jsonValue
}

// isJSON recognises JSON that has objects. An array of arrays is a printout.
func isJSON(in input) bool {
	in.text = asJSON(in.text)
	return startsJSON().MatchString(in.start())
}

// parseJSON reads a matrix under a key, names with their words, or a record for each word.
func parseJSON(in input) (*listing, error) {
	in.text = asJSON(in.text)
	root, err := validJSON(in)
	if err != nil {
		return nil, err
	}
	found := []candidate{{value: root}}
	if root.isObject() {
		found = findCandidates(nil, found[0], 1, in.As)
	}
	var choices []choice
	for _, c := range found {
		choices = append(choices, choice{name: c.key, at: onLine(c.value.line), rank: c.rank(), read: func() (*listing, error) { return c.read(in) }})
	}
	return choose(in.options, choices)
}

var precedesJSON = pattern("^(?:\\s*(?:#|//|```).*\\n)+\\s*(?:\\[\\s*)?\\{")

// asJSON blanks the comments or Markdown fence around JSON, and gives a dict as Python prints it the quotes of JSON.
func asJSON(text string) string {
	if top := precedesJSON().FindString(text[:min(len(text), maxTitle)]); top != "" {
		top = strings.TrimRight(top, "[{ \t\n")
		return strings.Repeat("\n", strings.Count(top, "\n")) + strings.TrimRight(text[len(top):], "` \n")
	}
	if strings.HasPrefix(text, "{'") && !strings.Contains(text, `"`) {
		return strings.ReplaceAll(text, "'", `"`)
	}
	return text
}

func findCandidates(found []candidate, object candidate, level int, as reading) []candidate {
	members, words, before := 0, 0, len(found)
	for key, value := range object.value.items() {
		if members++; len(found) > maxChoices || members > maxJSONMembers {
			break
		}
		member := candidate{key, value, object.value}
		switch {
		case value.isObject() && level < maxJSONLevels:
			found = findCandidates(found, member, level+1, as)
		case holdsRows(value, as), holdsNumbers(value) && (as.isNumeral() || wordTitleRank(key) > 0 && strings.ContainsAny(value.text, "23456789")):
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

func holdsRows(v jsonValue, as reading) bool {
	if !v.isArray() {
		return false
	}
	start := leading(v)
	return start[0] == '[' || start[0] == '{' || start[0] == '"' && isJSONWord(v.first(), as)
}

func holdsNumbers(v jsonValue) bool { return v.isArray() && isDigit(leading(v)[0]) }

func isJSONWord(v jsonValue, as reading) bool {
	switch cell := v.cell(); {
	case v.isArray():
		return strings.IndexByte("0123456789-tf]", leading(v)[0]) >= 0
	case as == asIntegers:
		return isInteger(cell)
	case !v.isString():
		return as == asColours && allDigits(cell)
	default:
		kind, _ := classify(cell)
		return kind == wordCell || isPrefixedHex(cell) || len(cell) > 2 && (isLetterCode(cell) || kind == integerCell) || as == asHex && isHex(cell) || as == asColours && isColours(cell)
	}
}

func (c candidate) rank() int {
	if _, hint := keyReading(c.key); hint != asAuto || wordTitleRank(c.key) > 0 || titleHas(c.key, "rows", "matrix", "data") {
		return 1
	}
	return 0
}

func (c candidate) read(in input) (*listing, error) {
	g := &grid{options: in.options, place: onLine, bare: true}
	source := "from JSON"
	if c.key != "" {
		source = "from key " + clip(c.key)
	}
	g.list.wording.readKey(c.key)
	_, hint := keyReading(c.key)
	if hint == asSupports && in.As == asAuto && !strings.ContainsFunc(c.value.text, func(r rune) bool { return '2' <= r && r <= '9' }) {
		hint = asAuto // blocks may be given as rows of an incidence matrix
	}
	if hint == asSupports && in.As == asAuto {
		g.As = asSupports
	}
	names, err := c.readSiblings(&g.list.wording)
	if err != nil {
		return nil, err
	}
	if c.value.isArray() && leading(c.value)[0] == '{' {
		if isStarfish(c.value.first()) {
			return readStarfish(in, c.value)
		}
		return readRecords(in, c.value, g.list.wording.bits)
	}
	var r row
	for key, item := range c.value.items() {
		r.number, r.name = item.line, key
		if !in.Transpose && len(g.sample) == 0 && titleStem(key) == "bit" {
			g.list.notef("the keys are named like bits (%s) and were read as words; if each is a column, use --transpose", quote(key))
		}
		if r.cells, err = rowCells(r.cells[:0], item); err != nil {
			return nil, err
		}
		g.sets = g.sets || r.cells[0] == "{}"
		if err := g.add(r); err != nil {
			return nil, err
		}
	}
	list, err := g.finishFrom(source)
	if err == nil {
		list.offerNames(names)
	}
	return list, err
}

// readSiblings takes the sizes, the field and the names that stand beside a matrix.
func (c candidate) readSiblings(said *wording) (names []string, err error) {
	for key, value := range c.parent.items() {
		switch number, ok := natural(value.text); {
		case key == "n":
			if said.length = number; number <= compute.MaxLength {
				said.bits = cmp.Or(said.bits, number)
			}
		case slices.Contains([]string{"nbits", "n_bits", "num_bits", "bits", "length"}, strings.ToLower(key)) && number <= compute.MaxLength:
			said.bits = number
		case key == "k":
			said.dimension = number
		case (key == "q" || key == "field") && ok && number != 2:
			return nil, onLine(value.line).errorf("a code with %s = %d is not binary; give a code over GF(2)", key, number)
		case names == nil && value.isArray() && leading(value)[0] == '"' && key != c.key && nameTitleRank(strings.TrimSuffix(key, "s")) > 2 && !titleHas(key, "bit"):
			for _, name := range value.items() {
				if names = append(names, strings.Clone(name.cell())); len(names) > compute.MaxListed {
					return nil, tooMany(onLine(name.line))
				}
			}
		}
	}
	if said.dimension == 0 {
		said.length = 0
	}
	return names, nil
}

func rowCells(cells []string, item jsonValue) ([]string, error) {
	if !item.isArray() {
		return append(cells, cmp.Or(item.cell(), item.text)), nil
	}
	for _, entry := range item.items() {
		if entry.isArray() {
			return nil, severalMatrices(onLine(entry.line))
		}
		if cells = append(cells, cmp.Or(entry.cell(), entry.text)); len(cells) > maxCells {
			return nil, tooLong(onLine(item.line))
		}
	}
	if len(cells) == 0 {
		cells = append(cells, "{}")
	}
	return cells, nil
}

// readRecords reads an array of objects as a table whose header is the keys of the first.
func readRecords(in input, records jsonValue, bits int) (*listing, error) {
	g := &grid{options: in.options, place: onLine, bare: true}
	g.list.wording.bits = bits
	columns := map[string]int{}
	for key := range records.first().items() {
		if _, ok := columns[key]; !ok {
			columns[key], g.header = len(g.header), append(g.header, key)
		}
		if len(g.header) > maxCells {
			return nil, tooLong(onLine(records.line))
		}
	}
	cells := make([]string, len(g.header))
	for _, record := range records.items() {
		clear(cells)
		for key, value := range record.items() {
			if column, ok := columns[key]; ok {
				cells[column] = value.cell()
			}
		}
		if len(record.text) < len(cells) || !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }) {
			return nil, onLine(record.line).errorf("the record has too few of the first record's keys; correct or remove it")
		}
		if err := g.add(row{number: record.line, cells: cells}); err != nil {
			return nil, err
		}
	}
	return g.finish()
}
