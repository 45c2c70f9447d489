package grid

import (
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// turnsCells reports whether --transpose must exchange the cells. Where each row spells out bits, or has its word in
// one cell, it exchanges the bits instead, once they are found.
func (g *Grid) turnsCells(shapes []shape) bool {
	typical := typicalRow(shapes)
	switch {
	case g.As == scan.AsColours:
		return true
	case typical < 0 || g.As.IsNumeral() || g.Sets || shapes[typical].count[scan.SetCell] > 0:
		return false
	case shapes[typical].style == packed: // a row of barcodes under a row of names
		return shapes[typical].count[scan.WordCell] > 1 && shapes[typical].texts() <= 1 && typical > 0 && len(shapes) <= 8 &&
			!slices.ContainsFunc(shapes[typical+1:], func(s shape) bool { return s.style == packed && s.weight == shapes[typical].weight })
	}
	return shapes[typical].style == points && !slices.ContainsFunc(shapes[typical:], func(s shape) bool { return s.width != shapes[typical].width })
}

// turnCells makes a row of each column of the sample, which must be the whole table.
func (g *Grid) turnCells() error {
	if len(g.Sample) == SampleRows {
		return g.Place(g.Sample[SampleRows-1].Number).Errorf("a table of numbers can be transposed only if it has fewer than %d rows; leave out --transpose", SampleRows)
	}
	rows := g.Sample
	if g.Keys != nil {
		rows = append([]Row{{Cells: g.Keys}}, rows...)
	}
	width := len(rows[len(rows)-1].Cells)
	for ; len(rows[0].Cells) < width-1; rows = rows[1:] {
		g.List.Notef("skipped %s above the table", g.Place(rows[0].Number))
	}
	if len(rows[0].Cells) == width-1 && shapeOf(rows[0], false).texts() > 0 { // no title stands above the row labels
		rows[0].Cells = append([]string{""}, rows[0].Cells...)
	}
	turned := make([]Row, width)
	for _, r := range rows {
		if len(r.Cells) != width {
			return g.Place(r.Number).Sentencef("has %s and the last row has %d, so the table cannot be transposed; give every row the same length", scan.Counted(len(r.Cells), "cell"), width)
		}
		for j, cell := range r.Cells {
			turned[j].Number, turned[j].Cells = j+1, append(turned[j].Cells, cell)
		}
	}
	g.Sample = nil
	for _, r := range turned {
		if r = r.Trimmed(); len(r.Cells) > 0 {
			g.Sample = append(g.Sample, r)
		}
	}
	g.Keys, g.spaced, g.List.Transposed = nil, false, true
	g.Place = func(number int) scan.Place { return scan.Place{Label: "column " + strconv.Itoa(number)} }
	return nil
}

// width is the number of bits in a word as the rows now write it, or 0 if the user has not said.
func (g *Grid) width() int {
	if g.List.Transposed {
		return g.Length
	}
	return g.Width()
}

// maxWidth is the most bits that a word may have as the rows now write it.
func (g *Grid) maxWidth() int {
	if g.List.Transposed {
		return compute.MaxLength
	}
	return g.MaxWidth()
}
