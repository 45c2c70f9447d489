package codefile

import (
	"errors"
	"fmt"
	"strings"
)

// sheetReader hands the rows of a worksheet to a grid.
type sheetReader struct {
	*workbook
	grid        *grid
	add         func(row) error
	row         row
	column      int // of the current cell, from 1
	kind, style string
	value       richText
	part        string
}

func (w *workbook) readSheet(opts Options, s sheet) (*listing, error) {
	place := func(number int) string { return fmt.Sprintf("row %d of sheet %s", number, quote(s.name)) }
	r := &sheetReader{workbook: w, part: s.part, grid: &grid{Options: opts, place: place}}
	r.add = r.grid.add
	if err := w.walk(s.part, r.see); err != nil {
		return nil, err
	}
	return r.grid.finish()
}

func (r *sheetReader) see(e element) error {
	switch {
	case e.name == "row" && !e.closed:
		number, ok := natural(e.attribute("r"))
		if !ok {
			number = r.row.number + 1
		}
		r.row, r.column = row{number: number, cells: r.row.cells[:0]}, 0
	case e.name == "row":
		if len(r.row.cells) != 1 || !isComment(r.row.cells[0]) {
			return r.add(r.row)
		}
	case e.name == "c" && !e.closed:
		r.kind, r.style = e.attribute("t"), e.attribute("s")
		if column := columnOf(e.attribute("r")); column > 0 {
			r.column = column
		} else {
			r.column++
		}
	case e.name == "c":
		return r.endCell()
	case e.name == "v" && e.closed:
		r.value.text = append(r.value.text, e.text...)
	default:
		r.value.see(e)
	}
	return nil
}

// columnOf is 28 for AB7, and 0 if the reference has no letters.
func columnOf(reference string) int {
	column := 0
	for i := 0; i < min(len(reference), 4) && 'A' <= reference[i] && reference[i] <= 'Z'; i++ {
		column = 26*column + int(reference[i]-'A') + 1
	}
	return column
}

func (r *sheetReader) endCell() error {
	cell := r.value.take()
	switch {
	case cell == "":
	case r.kind == "s":
		index, ok := natural(cell)
		if !ok || index >= len(r.strings) {
			return damaged(r.part, errors.New("a cell's text is missing"))
		}
		cell = r.strings[index]
	case r.kind == "" || r.kind == "n":
		cell = r.shown(cell)
	}
	switch gap := r.column - 1 - len(r.row.cells); {
	case cell == "":
	case r.column > maxCells:
		return tooLong(r.grid.place(r.row.number))
	case gap < 0:
		return damaged(r.part, errors.New("cells are out of order"))
	default:
		if r.spent += gap + len(cell); r.spent > maxUnpacked {
			return errLargeWorkbook
		}
		r.row.cells = append(append(r.row.cells, make([]string, gap)...), cell)
	}
	return nil
}

// shown pads a number as its style does. One with more digits than a spreadsheet keeps is marked as rounded.
func (r *sheetReader) shown(number string) string {
	style, _ := natural(r.style)
	if style >= len(r.digits) || r.digits[style] == 0 || !allDigits(number) {
		return number
	}
	if len(number) > exactDigits {
		return fmt.Sprintf("%s.%sE+%d", number[:1], number[1:exactDigits], len(number)-1)
	}
	return strings.Repeat("0", max(0, r.digits[style]-len(number))) + number
}
