package printout

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var (
	announcesCode = scan.Pattern(`Construction of a linear code\s+\[(\d+), ?(\d+), ?\d+\] over (GF\([\d^]+\))`)
	startsStep    = scan.Pattern(`^\[(\d+)\]:\s*(?:\[(\d+), ?(\d+))?`)
)

// step is a part of a construction in Grassl's tables that comes with a matrix.
type step struct {
	name    string
	code    listing.Mention
	rows    []grid.Row
	open    bool // the last row goes on
	started bool // the words "generator matrix" have been seen
}

// IsCodeTables recognises a construction from Grassl's tables at codetables.de, or from Magma's BKLC.
func IsCodeTables(in scan.Input) bool {
	return announcesCode().MatchString(in.Start()) && !in.As.IsNotation()
}

// ParseCodeTables reads a stored generator matrix. The steps that derive other codes from it are not carried out.
func ParseCodeTables(in scan.Input) (*listing.Listing, error) {
	title := announcesCode().FindStringSubmatch(in.Start())
	if err := listing.CheckField(title[3], scan.OnLine(scan.LineAt(in.Text, strings.Index(in.Text, title[0])))); err != nil {
		return nil, err
	}
	wanted := listing.MentionOf(title[1], title[2])
	steps, entries := []*step{{code: wanted}}, 0
	for number, line := range in.Content() {
		s := steps[len(steps)-1]
		switch found := startsStep().FindStringSubmatch(line[:min(len(line), 64)]); {
		case found != nil && len(steps) <= scan.MaxTitle:
			steps = append(steps, &step{name: found[1], code: listing.MentionOf(found[2], found[3])})
		case s.started && (s.open || line[0] == '['):
			if entries += len(line); entries > 4*compute.MaxLength*compute.MaxLength {
				return nil, scan.TooLong(scan.OnLine(number))
			}
			s.take(number, line)
		case s.started && len(s.rows) == 0 && scan.IsDigit(line[0]):
			return nil, scan.ErrOtherFormat
		}
		steps[len(steps)-1].started = steps[len(steps)-1].started || listing.HintsGenerator().MatchString(line[:min(len(line), scan.MaxTitle)]) && strings.Contains(line, "matrix")
	}
	var choices []listing.Choice
	for _, s := range steps {
		if len(s.rows) == 0 {
			continue
		}
		c := listing.Choice{Name: s.name, About: fmt.Sprintf("[%d,%d]", s.code.Length, s.code.Dimension), At: scan.OnLine(s.rows[0].Number),
			Read: func() (*listing.Listing, error) { return s.read(in, wanted) }}
		if s.code == wanted {
			c.Rank = 1
		}
		choices = append(choices, c)
	}
	if choices == nil {
		return nil, errors.New("the text describes a construction but holds no generator matrix; build the code in Magma or Sage, and save its matrix")
	}
	return listing.Choose(in.Options, choices)
}

// take adds a line of a row in brackets, which may run over several.
func (s *step) take(number int, line string) {
	if !s.open {
		s.rows = append(s.rows, grid.Row{Number: number})
	}
	last := &s.rows[len(s.rows)-1]
	last.Cells = slices.AppendSeq(last.Cells, scan.Fields(strings.Trim(line, `[]\, `)))
	s.open = !strings.Contains(line, "]")
}

func (s *step) read(in scan.Input, wanted listing.Mention) (*listing.Listing, error) {
	g := &grid.Grid{Options: in.Options, Place: scan.OnLine, Bare: true}
	g.List.Wording = listing.Wording{Reading: scan.AsGenerator, Length: s.code.Length, Dimension: s.code.Dimension}
	if s.code != wanted {
		g.List.Notef("this is the code of the stored matrix; the steps that make a [%d,%d] code of it were not carried out", wanted.Length, wanted.Dimension)
	}
	for _, r := range s.rows {
		if err := g.Add(r); err != nil {
			return nil, err
		}
	}
	return g.FinishFrom("from a construction in the code tables")
}
