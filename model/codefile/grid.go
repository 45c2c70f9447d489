package codefile

import (
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// sampleRows is how many rows the layout is judged on. Every later row is held to that layout.
const sampleRows = 1000

// grid finds the words in rows of cells. A parser adds the rows in order, and then calls finish.
type grid struct {
	options
	place  placer
	spaced bool     // cells end at spaces, so a title can be mistaken for a header
	bare   bool     // the parser has removed titles, so every row is a word
	header []string // of a bare grid, or nil
	sets   bool     // the rows were in braces, or some were empty

	list    listing
	sample  []row
	typical shape
	admits  func(row) bool // whether a row is meant as a word
	body    *table         // nil while the sample fills
	reader  rowReader      // nil while the sample fills
	name    int            // the column of names, or -1
	extra   int            // the column that Options.Column names, or -1
	rows    int
	sizes   []int // from a line such as "4 7" above the rows
	sizesAt int
	above   []row // the titles and the header
	footer  row   // the first row of text below the words
	blocks  groups
}

// A rowReader reads the rows of one style into a listing.
type rowReader interface {
	read(r row) error
	finish() error
}

func (g *grid) add(r row) error {
	switch r = r.trimmed(); {
	case len(r.cells) == 0:
		return nil
	case len(r.cells) > maxCells:
		return tooLong(g.place(r.number))
	case g.reader != nil:
		return g.take(r)
	}
	r.cells = slices.Clone(r.cells)
	if g.sample = append(g.sample, r); len(g.sample) < sampleRows {
		return nil
	}
	return g.start()
}

// start settles the layout and reads the sample.
func (g *grid) start() error {
	shapes := g.shapes()
	if g.Transpose && !g.list.transposed && g.turnsCells(shapes) {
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
	for _, r := range g.sample[first:] {
		if err := g.take(r); err != nil {
			return g.advise(err)
		}
	}
	return nil
}

func (g *grid) shapes() []shape {
	shapes := make([]shape, len(g.sample))
	for i, r := range g.sample {
		shapes[i] = shapeOf(r, g.As == asSupports)
	}
	return shapes
}

// findBits chooses a reader of bits or of positions, and returns the first row of the sample that is a word.
func (g *grid) findBits(shapes []shape) (first int, err error) {
	if first = typicalRow(shapes); first < 0 {
		return 0, g.explainNoWords(shapes)
	}
	g.typical = shapes[first]
	g.admits = func(r row) bool { return g.typical.admits(r, shapeOf(r, false)) }
	for first > 0 && (g.bare || g.typical.admits(g.sample[first-1], shapes[first-1])) {
		first--
	}
	t := &table{header: g.header}
	if !g.bare || g.Header && g.header == nil {
		if t.header, first, err = g.readTop(first, shapes); err != nil {
			return 0, err
		}
	}
	for i := first; i < len(g.sample); i++ {
		if g.bare || g.typical.admits(g.sample[i], shapes[i]) {
			t.body = append(t.body, g.sample[i])
		}
	}
	if len(t.body) == 0 {
		return 0, errNoWords
	}
	t.survey()
	g.body = t
	return first, g.chooseReader(t)
}

func (g *grid) explainNoWords(shapes []shape) error {
	for i, r := range g.sample {
		for _, cell := range r.cells {
			if kind, _ := classify(cell); kind == numberCell && shapes[i].texts() == 0 || g.bare || nearlyWord(cell) {
				return g.advise(notBinary(g.place(r.number), cell))
			}
		}
	}
	if advice := g.otherNotation(); advice != "" {
		return fmt.Errorf("no words of 0s and 1s were found; %s", advice)
	}
	return errNoWords
}

// take reads a row of the body, or sets it aside as the start of a footer.
func (g *grid) take(r row) error {
	if g.rows == compute.MaxListed {
		return tooMany(g.place(r.number))
	}
	if g.footer.cells == nil {
		err := g.reader.read(r)
		if err == nil {
			if name := r.name + r.cell(g.name); name != "" || g.list.names != nil {
				if g.name >= 0 {
					name = nameInCell(strings.TrimSuffix(r.cell(g.name), ":"))
				}
				g.list.nameRow(g.rows, name)
			}
			if g.extra >= 0 {
				g.list.column = append(g.list.column, strings.Clone(r.cell(g.extra)))
			}
			g.rows++
			g.blocks.see(r.number)
			return nil
		}
		s := shapeOf(r, false)
		if s.count[ellipsisCell] > 0 {
			return elided(g.place(r.number))
		}
		fullRecord := !g.spaced && s.width > 1 && s.width >= g.typical.key
		if g.bare || g.rows == 0 || fullRecord && g.typical.texts() > 0 || g.admits(r) {
			return err
		}
		g.footer = row{number: r.number, cells: slices.Clone(r.cells)}
		return nil
	}
	result := len(r.cells) == 1 && len(r.cells[0]) < min(3, g.typical.weight/2) && g.typical.style != points // such as a distance
	if !result && g.admits(r) {
		return g.place(g.footer.number).errorf("%s is not a word, yet more rows follow; start the line with # to skip it, or if there are several matrices, keep one",
			quote(g.footer.text()))
	}
	if r.number-g.footer.number > sampleRows {
		return g.place(g.footer.number).errorf("more than %d rows of text follow the words; remove them", sampleRows)
	}
	return nil
}

// holdsPositions reports whether the rows were taken for lists of numbers, be they sound or not.
func (g *grid) holdsPositions() bool {
	_, numerals := g.reader.(*numeralReader)
	_, colours := g.reader.(*colourReader)
	return g.typical.style == points && !numerals && !colours
}

// finishFrom is finish for a parser that knows better where the bits came from.
func (g *grid) finishFrom(source string) (*listing, error) {
	list, err := g.finish()
	if err == nil && list.form == asAuto {
		list.source = source
	} else if err == nil && list.wording.key != "" {
		list.source += " in " + clip(list.wording.key)
	}
	return list, err
}

func (g *grid) finish() (*listing, error) {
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
	if g.footer.cells != nil {
		g.list.notef("skipped the text from %s on: %s", g.place(g.footer.number), quote(g.footer.text()))
	}
	if g.rows != g.list.rows.Rows() { // several words shared a row
		g.list.names, g.list.column, g.list.titles = nil, nil, nil
	}
	if !g.bare && g.name < 0 {
		g.list.split = g.blocks.split(g.place)
	}
	return &g.list, nil
}
