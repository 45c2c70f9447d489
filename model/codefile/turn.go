package codefile

import (
	"slices"
	"strconv"

	"bacx/compute"
)

// turnsCells reports whether --transpose must exchange the cells. Where each row spells out bits, or has its word in
// one cell, it exchanges the bits instead, once they are found.
func (g *grid) turnsCells(shapes []shape) bool {
	typical := typicalRow(shapes)
	switch {
	case g.As == asColours:
		return true
	case typical < 0 || g.As.isNumeral() || g.sets || shapes[typical].count[setCell] > 0:
		return false
	case shapes[typical].style == packed: // a row of barcodes under a row of names
		return shapes[typical].count[wordCell] > 1 && shapes[typical].texts() <= 1 && typical > 0 && len(shapes) <= 8 &&
			!slices.ContainsFunc(shapes[typical+1:], func(s shape) bool { return s.style == packed && s.weight == shapes[typical].weight })
	}
	return shapes[typical].style == points && !slices.ContainsFunc(shapes[typical:], func(s shape) bool { return s.width != shapes[typical].width })
}

// turnCells makes a row of each column of the sample, which must be the whole table.
func (g *grid) turnCells() error {
	if len(g.sample) == sampleRows {
		return g.place(g.sample[sampleRows-1].number).errorf("a table of numbers can be transposed only if it has fewer than %d rows; leave out --transpose", sampleRows)
	}
	rows := g.sample
	if g.header != nil {
		rows = append([]row{{cells: g.header}}, rows...)
	}
	width := len(rows[len(rows)-1].cells)
	for ; len(rows[0].cells) < width-1; rows = rows[1:] {
		g.list.notef("skipped %s above the table", g.place(rows[0].number))
	}
	if len(rows[0].cells) == width-1 && shapeOf(rows[0], false).texts() > 0 { // no title stands above the row labels
		rows[0].cells = append([]string{""}, rows[0].cells...)
	}
	turned := make([]row, width)
	for _, r := range rows {
		if len(r.cells) != width {
			return g.place(r.number).sentencef("has %s and the last row has %d, so the table cannot be transposed; give every row the same length", counted(len(r.cells), "cell"), width)
		}
		for j, cell := range r.cells {
			turned[j].number, turned[j].cells = j+1, append(turned[j].cells, cell)
		}
	}
	g.sample = nil
	for _, r := range turned {
		if r = r.trimmed(); len(r.cells) > 0 {
			g.sample = append(g.sample, r)
		}
	}
	g.header, g.spaced, g.list.transposed = nil, false, true
	g.place = func(number int) place { return place{label: "column " + strconv.Itoa(number)} }
	return nil
}

// width is the number of bits in a word as the rows now write it, or 0 if the user has not said.
func (g *grid) width() int {
	if g.list.transposed {
		return g.Length
	}
	return g.options.width()
}

// maxWidth is the most bits that a word may have as the rows now write it.
func (g *grid) maxWidth() int {
	if g.list.transposed {
		return compute.MaxLength
	}
	return g.options.maxWidth()
}
