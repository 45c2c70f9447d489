package codefile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// The search for a code goes this deep into objects, this far along each, and up to this many lists.
const (
	maxJSONLevels     = 3
	maxJSONMembers    = 4096
	maxJSONCandidates = 64
)

var startsJSON = pattern(`^\s*(\[\s*)?\{\s*"(?:[^"\\]|\\.)*"\s*:`)

// candidate is a part of a JSON file that may hold the code.
type candidate struct {
	key           string
	value, parent jsonValue
}

// parseJSON reads JSON that has objects: a matrix under a key, names with their words, or a record for each word.
func parseJSON(in input) (*listing, error) {
	if in.text = asJSON(in.text); !startsJSON().MatchString(in.text[:min(len(in.text), maxTitle)]) {
		return nil, errOtherFormat
	}
	root, err := validJSON(in)
	if err != nil {
		return nil, err
	}
	found := []candidate{{value: root}}
	if root.isObject() {
		found = findCandidates(nil, found[0], 1)
	}
	if len(found) == 0 {
		return nil, errNoWords
	}
	slices.SortStableFunc(found, func(a, b candidate) int { return b.rank(in.As) - a.rank(in.As) })
	if len(found) > 1 && found[0].rank(in.As) == found[1].rank(in.As) || len(found) == maxJSONCandidates {
		return nil, fmt.Errorf("line %d: the file holds several matrices or lists, %s and %s; keep one, or choose a generator or parity-check matrix with --as",
			found[1].value.line, quote(found[0].key), quote(found[1].key))
	}
	list, err := found[0].read(in)
	if err == nil && len(found) > 1 {
		list.notef("read %s and left out %s", quote(found[0].key), quote(found[1].key))
	}
	return list, err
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

func findCandidates(found []candidate, object candidate, level int) []candidate {
	members, words, before := 0, 0, len(found)
	for key, value := range object.value.items() {
		if members++; len(found) == maxJSONCandidates || members > maxJSONMembers {
			break
		}
		member := candidate{key, value, object.value}
		switch {
		case value.isObject() && level < maxJSONLevels:
			found = findCandidates(found, member, level+1)
		case holdsRows(value):
			found = append(found, member)
		case isJSONWord(value):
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

func holdsRows(v jsonValue) bool {
	if !v.isArray() {
		return false
	}
	start := leading(v)
	return start[0] == '[' || start[0] == '{' || start[0] == '"' && isJSONWord(v.first())
}

func isJSONWord(v jsonValue) bool {
	if v.isArray() {
		return strings.IndexByte("0123456789-tf]", leading(v)[0]) >= 0
	}
	if !v.isString() {
		return false
	}
	kind, _ := classify(v.cell())
	return kind == wordCell
}

// keyReading is the reading that a key states, or only suggests.
func keyReading(key string) (stated, hint Reading) {
	switch {
	case titleHas(key, "parity", "check", "checks", "pcm"):
		if titleHas(key, "check", "checks", "pcm") {
			return ParityCheck, ParityCheck
		}
		return Auto, ParityCheck
	case titleHas(key, "generator"):
		return Generator, Generator
	case titleHas(key, "g", "generators", "basis"):
		return Auto, Generator
	case titleHas(key, "h", "hx", "hz"):
		return Auto, ParityCheck
	case titleHas(key, "words", "codewords", "barcodes", "codebook", "mappings"):
		return Auto, Words
	case titleHas(key, "blocks", "supports"):
		return Auto, Supports
	}
	return Auto, Auto
}

func (c candidate) rank(as Reading) int {
	switch _, hint := keyReading(c.key); {
	case hint != Auto && hint == as:
		return 2
	case hint != Auto || wordTitleRank(c.key) > 0 || titleHas(c.key, "rows", "matrix", "data"):
		return 1
	}
	return 0
}

func (c candidate) read(in input) (*listing, error) {
	g := &grid{Options: in.Options, place: onLine, bare: true}
	source := "from JSON"
	if c.key != "" {
		source = "from key " + clip(c.key)
	}
	stated, hint := keyReading(c.key)
	if g.list.claims.reading = stated; hint == Generator || hint == ParityCheck {
		g.list.claims.hint = hint
	}
	if hint == Supports && in.As == Auto && !strings.ContainsFunc(c.value.text, func(r rune) bool { return '2' <= r && r <= '9' }) {
		hint = Auto // blocks may be given as rows of an incidence matrix
	}
	if hint == Supports && in.As == Auto {
		g.As = Supports
	}
	names, err := c.readSiblings(&g.list.claims)
	if err != nil {
		return nil, err
	}
	if c.value.isArray() && leading(c.value)[0] == '{' {
		if isStarfish(c.value.first()) {
			return readStarfish(in, c.value)
		}
		return readRecords(in, c.value)
	}
	var r row
	for key, item := range c.value.items() {
		r.number, r.name = item.line, key
		if g.list.rows == nil && len(g.sample) == 0 && titleStem(key) == "bit" {
			g.list.notef("the keys are named like bits (%s) and were read as words; if each is a column, transpose the table", quote(key))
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
	if err == nil && list.names == nil && len(names) == list.rows.Rows() {
		list.names = names
	}
	return list, err
}

// readSiblings takes the sizes, the field and the names that stand beside a matrix.
func (c candidate) readSiblings(said *claims) (names []string, err error) {
	for key, value := range c.parent.items() {
		switch number, ok := natural(value.text); {
		case key == "n":
			said.length = number
		case key == "k":
			said.dimension = number
		case (key == "q" || key == "field") && ok && number != 2:
			return nil, fmt.Errorf("line %d: a code with %s = %d is not binary; give a code over GF(2)", value.line, key, number)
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
func readRecords(in input, records jsonValue) (*listing, error) {
	g := &grid{Options: in.Options, place: onLine, bare: true}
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
			return nil, fmt.Errorf("line %d: the record has too few of the first record's keys; correct or remove it", record.line)
		}
		if err := g.add(row{number: record.line, cells: cells}); err != nil {
			return nil, err
		}
	}
	return g.finish()
}
