package codefile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

var (
	announcesCode = pattern(`Construction of a linear code\s+\[(\d+), ?(\d+), ?\d+\] over (GF\([\d^]+\))`)
	startsStep    = pattern(`^\[(\d+)\]:\s*(?:\[(\d+), ?(\d+))?`)
)

// step is a part of a construction in Grassl's tables that comes with a matrix.
type step struct {
	name    string
	code    mention
	rows    []row
	open    bool // the last row goes on
	started bool // the words "generator matrix" have been seen
}

// isCodeTables recognises a construction from Grassl's tables at codetables.de, or from Magma's BKLC.
func isCodeTables(in input) bool {
	return announcesCode().MatchString(in.start()) && !in.As.isNotation()
}

// parseCodeTables reads a stored generator matrix. The steps that derive other codes from it are not carried out.
func parseCodeTables(in input) (*listing, error) {
	title := announcesCode().FindStringSubmatch(in.start())
	if err := checkField(title[3], onLine(lineAt(in.text, strings.Index(in.text, title[0])))); err != nil {
		return nil, err
	}
	wanted := mentionOf(title[1], title[2])
	steps, entries := []*step{{code: wanted}}, 0
	for number, line := range in.content() {
		s := steps[len(steps)-1]
		switch found := startsStep().FindStringSubmatch(line[:min(len(line), 64)]); {
		case found != nil && len(steps) <= maxTitle:
			steps = append(steps, &step{name: found[1], code: mentionOf(found[2], found[3])})
		case s.started && (s.open || line[0] == '['):
			if entries += len(line); entries > 4*compute.MaxLength*compute.MaxLength {
				return nil, tooLong(onLine(number))
			}
			s.take(number, line)
		case s.started && len(s.rows) == 0 && isDigit(line[0]):
			return nil, errOtherFormat
		}
		steps[len(steps)-1].started = steps[len(steps)-1].started || hintsGenerator().MatchString(line[:min(len(line), maxTitle)]) && strings.Contains(line, "matrix")
	}
	var choices []choice
	for _, s := range steps {
		if len(s.rows) == 0 {
			continue
		}
		c := choice{name: s.name, about: fmt.Sprintf("[%d,%d]", s.code.length, s.code.dimension), at: onLine(s.rows[0].number),
			read: func() (*listing, error) { return s.read(in, wanted) }}
		if s.code == wanted {
			c.rank = 1
		}
		choices = append(choices, c)
	}
	if choices == nil {
		return nil, errors.New("the text describes a construction but holds no generator matrix; build the code in Magma or Sage, and save its matrix")
	}
	return choose(in.options, choices)
}

// take adds a line of a row in brackets, which may run over several.
func (s *step) take(number int, line string) {
	if !s.open {
		s.rows = append(s.rows, row{number: number})
	}
	last := &s.rows[len(s.rows)-1]
	last.cells = slices.AppendSeq(last.cells, fields(strings.Trim(line, `[]\, `)))
	s.open = !strings.Contains(line, "]")
}

func (s *step) read(in input, wanted mention) (*listing, error) {
	g := &grid{options: in.options, place: onLine, bare: true}
	g.list.wording = wording{reading: asGenerator, length: s.code.length, dimension: s.code.dimension}
	if s.code != wanted {
		g.list.notef("this is the code of the stored matrix; the steps that make a [%d,%d] code of it were not carried out", wanted.length, wanted.dimension)
	}
	for _, r := range s.rows {
		if err := g.add(r); err != nil {
			return nil, err
		}
	}
	return g.finishFrom("from a construction in the code tables")
}
