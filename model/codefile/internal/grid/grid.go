package grid

import (
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// SampleRows is how many rows the layout is judged on. Every later row is held to that layout.
const SampleRows = 1000

// Grid finds the words in rows of cells. A parser adds the rows in order, and then calls Finish.
type Grid struct {
	scan.Options
	Place  scan.Placer
	spaced bool     // cells end at spaces, so a title can be mistaken for a header
	Bare   bool     // the parser has removed titles, so every row is a word
	Keys   []string // the header of a bare grid, or nil
	Sets   bool     // the rows were in braces, or some were empty

	List    listing.Listing
	Sample  []Row
	typical shape
	admits  func(Row) bool // whether a row is meant as a word
	body    *table         // nil while the sample fills
	reader  rowReader      // nil while the sample fills
	name    int            // the column of names, or -1
	extra   int            // the column that Options.Column names, or -1
	rows    int
	sizes   []int // from a line such as "4 7" above the rows
	sizesAt int
	above   []Row // the titles and the header
	footer  Row   // the first row of text below the words
	blocks  listing.Groups
}

// A rowReader reads the rows of one style into a listing.
type rowReader interface {
	read(r Row) error
	finish() error
}

// Add takes the next row. Its cells may be used again once it returns.
func (g *Grid) Add(r Row) error {
	switch r = r.Trimmed(); {
	case len(r.Cells) == 0:
		return nil
	case len(r.Cells) > scan.MaxCells:
		return scan.TooLong(g.Place(r.Number))
	case g.reader != nil:
		return g.take(r)
	}
	r.Cells = slices.Clone(r.Cells)
	if g.Sample = append(g.Sample, r); len(g.Sample) < SampleRows {
		return nil
	}
	return g.start()
}

// start settles the layout and reads the sample.
func (g *Grid) start() error {
	shapes := g.shapes()
	if g.Transpose && !g.List.Transposed && g.turnsCells(shapes) {
		if err := g.turnCells(); err != nil {
			return err
		}
		shapes = g.shapes()
	}
	first, err := g.findSymbols(shapes)
	if err == nil && g.reader == nil {
		first, err = g.findBits(shapes)
	}
	if err != nil {
		return err
	}
	for _, r := range g.Sample[first:] {
		if err := g.take(r); err != nil {
			return g.advise(err)
		}
	}
	return nil
}

func (g *Grid) shapes() []shape {
	shapes := make([]shape, len(g.Sample))
	for i, r := range g.Sample {
		shapes[i] = shapeOf(r, g.As == scan.AsSupports)
	}
	return shapes
}

// findBits chooses a reader of bits or of positions, and returns the first row of the sample that is a word.
func (g *Grid) findBits(shapes []shape) (first int, err error) {
	if first = typicalRow(shapes); first < 0 {
		return 0, g.explainNoWords(shapes)
	}
	g.typical = shapes[first]
	g.admits = func(r Row) bool { return g.typical.admits(r, shapeOf(r, false)) }
	for first > 0 && (g.Bare || g.typical.admits(g.Sample[first-1], shapes[first-1])) {
		first--
	}
	first = g.underHeader(first)
	t := &table{header: g.Keys}
	if !g.Bare || g.Header && g.Keys == nil {
		if t.header, first, err = g.readTop(first, shapes); err != nil {
			return 0, err
		}
	}
	for i := first; i < len(g.Sample); i++ {
		if g.Bare || g.typical.admits(g.Sample[i], shapes[i]) {
			t.body = append(t.body, g.Sample[i])
		}
	}
	if len(t.body) == 0 {
		return 0, scan.ErrNoWords
	}
	t.survey()
	g.body = t
	return first, g.chooseReader(t)
}

func (g *Grid) explainNoWords(shapes []shape) error {
	for i, r := range g.Sample {
		for _, cell := range r.Cells {
			if kind, _ := scan.Classify(cell); kind == scan.NumberCell && shapes[i].texts() == 0 || g.Bare || scan.NearlyWord(cell) {
				return g.advise(scan.NotBinary(g.Place(r.Number), cell))
			}
		}
	}
	if advice := g.otherNotation(); advice != "" {
		return fmt.Errorf("no words of 0s and 1s were found; %s", advice)
	}
	return scan.ErrNoWords
}

// take reads a row of the body, or sets it aside as the start of a footer.
func (g *Grid) take(r Row) error {
	if g.rows == compute.MaxListed {
		return scan.TooMany(g.Place(r.Number))
	}
	if name := r.cell(g.name); strings.EqualFold(name, "total") || strings.EqualFold(name, "sum") {
		if _, bits := g.reader.(*bitReader); !bits { // sums pass for colours or positions, as they do not for bits
			return g.Place(r.Number).Errorf("the row is named %s, so it is likely no word; remove or rename it", scan.Quote(name))
		}
	}
	if g.footer.Cells == nil {
		err := g.reader.read(r)
		if err == nil {
			if name := r.Name + r.cell(g.name); name != "" || g.List.Names != nil {
				if g.name >= 0 {
					name = g.nameIn(r.cell(g.name))
				}
				g.List.NameRow(g.rows, name)
			}
			if g.extra >= 0 {
				g.List.Extra = append(g.List.Extra, strings.Clone(r.cell(g.extra)))
			}
			g.rows++
			g.blocks.See(r.Number)
			return nil
		}
		s := shapeOf(r, false)
		if s.count[scan.EllipsisCell] > 0 {
			return scan.Elided(g.Place(r.Number))
		}
		fullRecord := !g.spaced && s.width > 1 && s.width >= g.typical.key
		if g.Bare || g.rows == 0 || fullRecord && g.typical.texts() > 0 || g.admits(r) || scan.IsErrorValue(r.Cells[0]) {
			return err
		}
		g.footer = Row{Number: r.Number, Cells: slices.Clone(r.Cells)}
		return nil
	}
	result := len(r.Cells) == 1 && len(r.Cells[0]) < min(3, g.typical.weight/2) && g.typical.style != points // such as a distance
	if !result && g.admits(r) {
		return g.Place(g.footer.Number).Errorf("%s is not a word, yet more rows follow; start the line with # to skip it, or if there are several matrices, keep one",
			scan.Quote(g.footer.text()))
	}
	if r.Number-g.footer.Number > SampleRows {
		return g.Place(g.footer.Number).Errorf("more than %d rows of text follow the words; remove them", SampleRows)
	}
	return nil
}

// nameIn is the name that a cell gives. JSON needs no escapes of bacx's own, and only a label ends in a colon.
func (g *Grid) nameIn(cell string) string {
	switch {
	case g.Bare:
		return cell
	case g.body.header == nil:
		cell = strings.TrimSuffix(cell, ":")
	}
	return scan.NameInCell(cell)
}

// HoldsPositions reports whether the rows were taken for lists of numbers, be they sound or not.
func (g *Grid) HoldsPositions() bool {
	_, numerals := g.reader.(*numeralReader)
	_, colours := g.reader.(*colourReader)
	return g.typical.style == points && !numerals && !colours
}

// FinishFrom is Finish for a parser that knows better where the bits came from.
func (g *Grid) FinishFrom(source string) (*listing.Listing, error) {
	list, err := g.Finish()
	if err == nil && list.Form == scan.AsAuto {
		list.Source = source
	} else if err == nil && list.Wording.Key != "" {
		list.Source += " in " + scan.Clip(list.Wording.Key)
	}
	return list, err
}

// Finish reads what is left, and gives the words.
func (g *Grid) Finish() (*listing.Listing, error) {
	if g.reader == nil {
		if err := g.start(); err != nil {
			return nil, err
		}
	}
	if err := g.reader.finish(); err != nil {
		return nil, err
	}
	if err := g.checkSizes(); err != nil {
		return nil, err
	}
	if err := g.checkSkipped(); err != nil {
		return nil, err
	}
	g.noteHeaderDoubt()
	if g.footer.Cells != nil {
		if g.List.Wording.Hint == scan.AsAuto && len(g.above) == 0 { // a caption below the rows
			g.List.Wording.ReadHint(g.footer.text())
		}
		g.List.Notef("skipped the text from %s on: %s", g.Place(g.footer.Number), scan.Quote(g.footer.text()))
	}
	if g.rows != g.List.Rows.Rows() { // several words shared a row
		g.List.Names, g.List.Extra, g.List.Titles = nil, nil, nil
	}
	if !g.Bare && g.name < 0 {
		g.List.Split = g.blocks.Split(g.Place)
	}
	return &g.List, nil
}
