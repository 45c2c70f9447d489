package printout

import (
	"cmp"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// constants is a list of numbers in source code: those between one pair of brackets, in rows if brackets group them,
// or those that are assigned to the elements of one array.
type constants struct {
	name     string
	rows     []grid.Row
	count    int
	prefixed int // numbers that start with 0x
	nested   bool
}

// HasConstants recognises source code whose words are numbers: any with --as hex or --as integers, and otherwise 0x.
func HasConstants(in scan.Input) bool {
	text := in.Head().Text
	if !strings.ContainsAny(text, "[{(=*") || in.As.IsNotation() && !in.As.IsNumeral() {
		return false
	}
	return (in.As.IsNumeral() || strings.Count(text, "0x")+strings.Count(text, "0X")+strings.Count(text, "'h") > 1) && !grid.IsTable(in)
}

// ParseConstants reads a list of numbers from C, Java, Python, Rust, Verilog and the like, or from a JSON array.
func ParseConstants(in scan.Input) (*listing.Listing, error) {
	size := len(in.Text)
	in.Text = withoutBlockComments(in.Text)
	s := constantScanner{Input: in, arrays: map[string]*constants{}}
	if err := s.scan(); err != nil {
		return nil, err
	}
	var choices []listing.Choice
	for _, c := range s.found {
		if c.count < 2 || !in.As.IsNumeral() && 2*c.prefixed <= c.count {
			continue
		}
		rank := 0
		if 2*c.prefixed > c.count {
			rank += 2
		}
		if scan.TitleHas(c.name, "codedata") || scan.WordTitleRank(c.name) > 0 {
			rank++
		}
		choices = append(choices, listing.Choice{Name: c.name, About: scan.Counted(c.count, "number"), At: scan.OnLine(c.rows[0].Number), Rank: rank,
			Read: func() (*listing.Listing, error) { return c.read(in) }})
	}
	if choices == nil && len(in.Text) < size { // the inside of a list, pasted with its comments
		return grid.ReadTable(in)
	} else if choices == nil {
		return nil, scan.ErrOtherFormat
	}
	return listing.Choose(in.Options, choices)
}

func (c *constants) read(in scan.Input) (*listing.Listing, error) {
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	g.List.Wording.ReadKey(c.name)
	g.List.Wording.ReadLength(in.Text)
	for _, r := range c.rows {
		if odd := slices.IndexFunc(r.Cells, func(cell string) bool { return cell != "0" && !scan.IsPrefixedHex(cell) }); odd >= 0 && !in.As.IsNumeral() {
			return nil, scan.OnLine(r.Number).Errorf("%s is not a hexadecimal constant like the others, and nothing is evaluated; write out its value", scan.Quote(r.Cells[odd]))
		}
		if err := g.Add(r); err != nil {
			return nil, err
		}
	}
	return g.FinishFrom("from source code")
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
	scan.Input
	found  []*constants
	arrays map[string]*constants
	total  int
}

var (
	assignsElement = scan.Pattern(`(\w+)\s*\[\s*(\d+)\s*\]\s*<?=\s*([\w']+)\s*;`)
	namesList      = scan.Pattern(`(\w+)["']?\s*(?:\[[^\]=]*\]\s*)*(?::[^=]*)?(?::?=|:|<-)[^=:]*$`)
)

func (s *constantScanner) scan() error {
	for number, line := range s.Content() {
		if strings.Contains(line, "=") && len(line) < scan.MaxTitle {
			if err := s.readElements(number, line); err != nil {
				return err
			}
		}
	}
	l := lexer{ctx: s.Ctx, text: s.Text, line: 1}
	for t := l.next(); t.kind != endToken && len(s.found) <= scan.MaxTitle; t = l.next() {
		if t.kind != openToken || isIndex(l) {
			continue
		}
		c, inside := &constants{}, l
		before := s.Text[max(0, l.start-200):l.start]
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
		if !scan.IsDigit(value[0]) {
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
		return scan.TooMany(scan.OnLine(number))
	}
	if startsRow {
		c.rows = append(c.rows, grid.Row{Number: number})
	}
	last := &c.rows[len(c.rows)-1]
	if last.Cells, c.count = append(last.Cells, value), c.count+1; scan.HasHexPrefix(value) {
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
		case c.count < 2 && (t.kind != atomToken && t.kind != stringToken || !scan.IsHex(t.text) || s.As != scan.AsHex && !scan.IsDigit(t.text[0])):
			return false, nil
		case t.kind == endToken:
			return false, scan.OnLine(c.rows[0].Number).Errorf("the bracket is never closed; restore the end of the list")
		case depth == 3:
			return false, scan.SeveralMatrices(scan.OnLine(l.line))
		case t.kind == semicolonToken || strings.HasPrefix(t.text, "dtype="):
		default:
			if err := s.add(c, l.line, cmp.Or(t.text, s.Text[l.start:l.at]), startsRow); err != nil {
				return false, err
			}
			startsRow = depth == 1
		}
	}
}
