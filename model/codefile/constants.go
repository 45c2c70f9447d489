package codefile

import (
	"cmp"
	"slices"
	"strings"

	"bacx/compute"
)

// constants is a list of numbers in source code: those between one pair of brackets, in rows if brackets group them,
// or those that are assigned to the elements of one array.
type constants struct {
	name     string
	rows     []row
	count    int
	prefixed int // numbers that start with 0x
	nested   bool
}

// hasConstants recognises source code whose words are numbers: any with --as hex or --as integers, and otherwise 0x.
func hasConstants(in input) bool {
	text := in.head().text
	if !strings.ContainsAny(text, "[{(=*") || in.As.isNotation() && !in.As.isNumeral() {
		return false
	}
	return (in.As.isNumeral() || strings.Count(text, "0x")+strings.Count(text, "0X")+strings.Count(text, "'h") > 1) && !isTable(in)
}

// parseConstants reads a list of numbers from C, Java, Python, Rust, Verilog and the like, or from a JSON array.
func parseConstants(in input) (*listing, error) {
	size := len(in.text)
	in.text = withoutBlockComments(in.text)
	s := constantScanner{input: in, arrays: map[string]*constants{}}
	if err := s.scan(); err != nil {
		return nil, err
	}
	var choices []choice
	for _, c := range s.found {
		if c.count < 2 || !in.As.isNumeral() && 2*c.prefixed <= c.count {
			continue
		}
		rank := 0
		if 2*c.prefixed > c.count {
			rank += 2
		}
		if titleHas(c.name, "codedata") || wordTitleRank(c.name) > 0 {
			rank++
		}
		choices = append(choices, choice{name: c.name, about: counted(c.count, "number"), at: onLine(c.rows[0].number), rank: rank,
			read: func() (*listing, error) { return c.read(in) }})
	}
	if choices == nil && len(in.text) < size { // the inside of a list, pasted with its comments
		return readTable(in)
	} else if choices == nil {
		return nil, errOtherFormat
	}
	return choose(in.options, choices)
}

func (c *constants) read(in input) (*listing, error) {
	g := &grid{options: in.options, place: onLine, bare: true}
	g.list.wording.readKey(c.name)
	g.list.wording.readLength(in.text)
	for _, r := range c.rows {
		if odd := slices.IndexFunc(r.cells, func(cell string) bool { return cell != "0" && !isPrefixedHex(cell) }); odd >= 0 && !in.As.isNumeral() {
			return nil, onLine(r.number).errorf("%s is not a hexadecimal constant like the others, and nothing is evaluated; write out its value", quote(r.cells[odd]))
		}
		if err := g.add(r); err != nil {
			return nil, err
		}
	}
	return g.finishFrom("from source code")
}

// withoutBlockComments leaves only the line ends of each /* */.
func withoutBlockComments(text string) string {
	var kept strings.Builder
	for {
		code, rest, found := strings.Cut(text, "/*")
		comment, after, closed := strings.Cut(rest, "*/")
		if !found || !closed {
			return kept.String() + text
		}
		kept.WriteString(code + " " + strings.Repeat("\n", strings.Count(comment, "\n")))
		text = after
	}
}

type constantScanner struct {
	input
	found  []*constants
	arrays map[string]*constants
	total  int
}

var (
	assignsElement = pattern(`(\w+)\s*\[\s*(\d+)\s*\]\s*<?=\s*([\w']+)\s*;`)
	namesList      = pattern(`(\w+)["']?\s*(?:\[[^\]=]*\]\s*)*(?::[^=]*)?(?::?=|:|<-)[^=:]*$`)
)

func (s *constantScanner) scan() error {
	for number, line := range s.content() {
		if strings.Contains(line, "=") && len(line) < maxTitle {
			if err := s.readElements(number, line); err != nil {
				return err
			}
		}
	}
	l := lexer{ctx: s.ctx, text: s.text, line: 1}
	for t := l.next(); t.kind != endToken && len(s.found) <= maxTitle; t = l.next() {
		if t.kind != openToken || isIndex(l) {
			continue
		}
		c, inside := &constants{}, l
		before := s.text[max(0, l.start-200):l.start]
		if found := namesList().FindStringSubmatch(before[strings.LastIndexAny(strings.TrimRight(before, " \t\n"), "\n{")+1:]); found != nil {
			c.name = found[1]
		}
		isList, err := s.readList(&inside, c, 1)
		if err != nil {
			return err
		}
		if isList {
			l, s.found = inside, append(s.found, c)
		}
	}
	return nil
}

// readElements takes statements such as codes[3] = 0x68;
func (s *constantScanner) readElements(number int, line string) error {
	for _, found := range assignsElement().FindAllStringSubmatch(line, -1) {
		name, value := found[1], found[3]
		if !isDigit(value[0]) {
			continue
		}
		c := s.arrays[name]
		if c == nil {
			c = &constants{name: name}
			s.arrays[name], s.found = c, append(s.found, c)
		}
		if err := s.add(c, number, value, true); err != nil {
			return err
		}
	}
	return nil
}

func (s *constantScanner) add(c *constants, number int, value string, startsRow bool) error {
	if s.total++; s.total > compute.MaxListed {
		return tooMany(onLine(number))
	}
	if startsRow {
		c.rows = append(c.rows, row{number: number})
	}
	last := &c.rows[len(c.rows)-1]
	if last.cells, c.count = append(last.cells, value), c.count+1; hasHexPrefix(value) {
		c.prefixed++
	}
	return nil
}

// readList reads up to the closing bracket. It is false if the brackets hold something other than numbers from the start;
// what goes wrong later is left in the list, to be refused.
func (s *constantScanner) readList(l *lexer, c *constants, depth int) (bool, error) {
	for startsRow := true; ; {
		switch t := l.next(); {
		case t.kind == closeToken:
			return c.count > 0, nil
		case t.kind == newlineToken:
		case t.kind == openToken && depth < 3 && (c.nested || c.count == 0):
			c.nested = true
			if isList, err := s.readList(l, c, depth+1); !isList || err != nil {
				return false, err
			}
		case c.count < 2 && (t.kind != atomToken && t.kind != stringToken || !isHex(t.text) || s.As != asHex && !isDigit(t.text[0])):
			return false, nil
		case t.kind == endToken:
			return false, onLine(c.rows[0].number).errorf("the bracket is never closed; restore the end of the list")
		case depth == 3:
			return false, severalMatrices(onLine(l.line))
		case t.kind == semicolonToken || strings.HasPrefix(t.text, "dtype="):
		default:
			if err := s.add(c, l.line, cmp.Or(t.text, s.text[l.start:l.at]), startsRow); err != nil {
				return false, err
			}
			startsRow = depth == 1
		}
	}
}
