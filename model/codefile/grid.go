package codefile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// sampleRows is how many rows the layout is judged on. Every later row is held to that layout.
const sampleRows = 1000

var errNoWords = errors.New("no words were found; give one word of 0s and 1s on each line, a table with a barcode column, or a matrix")

// grid finds the words in rows of cells. A parser adds the rows in order, and then calls finish.
type grid struct {
	Options
	place  placer
	spaced bool     // cells end at spaces, so a title can be mistaken for a header
	bare   bool     // the parser has removed titles, so every row is a word
	header []string // of a bare grid, or nil
	sets   bool     // the rows were in braces, or some were empty

	list    listing
	sample  []row
	typical shape
	reader  rowReader // nil while the sample fills
	name    int       // the column of names, or -1
	extra   int       // the column that Options.Column names, or -1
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
	for len(r.cells) > 0 && r.cells[len(r.cells)-1] == "" {
		r.cells = r.cells[:len(r.cells)-1]
	}
	switch {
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
	shapes := make([]shape, len(g.sample))
	for i, r := range g.sample {
		shapes[i] = shapeOf(r, g.As == Supports)
	}
	first := typicalRow(shapes)
	if first < 0 {
		return g.explainNoWords(shapes)
	}
	g.typical = shapes[first]
	for first > 0 && (g.bare || g.typical.admits(g.sample[first-1], shapes[first-1])) {
		first--
	}
	t := table{header: g.header}
	if !g.bare {
		var err error
		if t.header, first, err = g.readTop(first, shapes); err != nil {
			return err
		}
	}
	for i := first; i < len(g.sample); i++ {
		if g.bare || g.typical.admits(g.sample[i], shapes[i]) {
			t.body = append(t.body, g.sample[i])
		}
	}
	if len(t.body) == 0 {
		return errNoWords
	}
	t.survey()
	if err := g.chooseReader(&t); err != nil {
		return err
	}
	for _, r := range g.sample[first:] {
		if err := g.take(r); err != nil {
			return err
		}
	}
	return nil
}

func (g *grid) explainNoWords(shapes []shape) error {
	for i, r := range g.sample {
		for _, cell := range r.cells {
			if kind, _ := classify(cell); kind == numberCell && shapes[i].texts() == 0 || g.bare || nearlyWord(cell) {
				return notBinary(g.place(r.number), cell)
			}
		}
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
		if g.bare || g.rows == 0 || fullRecord && g.typical.texts() > 0 || g.typical.admits(r, s) {
			return err
		}
		g.footer = row{number: r.number, cells: slices.Clone(r.cells)}
		return nil
	}
	result := len(r.cells) == 1 && len(r.cells[0]) < min(3, g.typical.weight/2) && g.typical.style != points // such as a distance
	if !result && g.typical.admits(r, shapeOf(r, false)) {
		return fmt.Errorf("%s: %s is not a word, yet more rows follow; start the line with # to skip it, or if there are several matrices, keep one",
			g.place(g.footer.number), quote(g.footer.text()))
	}
	if r.number-g.footer.number > sampleRows {
		return fmt.Errorf("%s: more than %d rows of text follow the words; remove them", g.place(g.footer.number), sampleRows)
	}
	return nil
}

// finishFrom is finish for a parser that knows better where the bits came from.
func (g *grid) finishFrom(source string) (*listing, error) {
	list, err := g.finish()
	if err == nil && list.form == Auto {
		list.source = source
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
	if g.footer.cells != nil {
		g.list.notef("skipped the text from %s on: %s", g.place(g.footer.number), quote(g.footer.text()))
	}
	if len(g.list.names) != g.list.rows.Rows() { // several words shared a row
		g.list.names = nil
	}
	if !g.bare && g.name < 0 {
		g.list.split = g.blocks.split(g.place)
	}
	return &g.list, nil
}
