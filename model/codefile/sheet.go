package codefile

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// sheetReader hands on the rows of a worksheet.
type sheetReader struct {
	*workbook
	sheet
	add func(row) error
	row row

	column          int // of the current cell, from 1
	kind, style     string
	value           richText
	formula, stored bool // the cell has one, and a value for it

	firstFormula, firstError string // cells
	errorRow                 int    // the latest row with an error in it
}

func (w *workbook) newSheetReader(s sheet, add func(row) error) *sheetReader {
	return &sheetReader{workbook: w, sheet: s, add: add}
}

func (s sheet) place(number int) place {
	return place{line: number, label: fmt.Sprintf("row %d of sheet %s", number, quote(s.name))}
}

func (w *workbook) readSheet(g *grid, s sheet) (*listing, error) {
	r := w.newSheetReader(s, g.add)
	if err := w.walk(s.part, r.see); err != nil {
		return nil, err
	}
	list, err := g.finish()
	if err != nil {
		return nil, err
	}
	if list.source += " on sheet " + quote(s.name); w.stale && r.firstFormula != "" {
		list.notef("the workbook asks to be recalculated, so formulas such as that in cell %s may hold placeholders and the words may be wrong; open it in a spreadsheet and save it again", r.firstFormula)
	}
	if r.firstError != "" {
		list.notef("cell %s holds the error of a formula, and was read as no part of a word", r.firstError)
	}
	return list, nil
}

// cellName is such as AB7.
func (r *sheetReader) cellName() string {
	letters := ""
	for column := r.column; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters + strconv.Itoa(r.row.number)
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
		if r.errorRow == r.row.number && !slices.ContainsFunc(r.row.cells, func(cell string) bool { return cell != "" && cell[0] != '#' }) {
			return r.place(r.row.number).errorf("the row holds only the error of a formula; correct the formula, or remove the row")
		}
		if len(r.row.cells) != 1 || !isComment(r.row.cells[0]) || isErrorValue(r.row.cells[0]) {
			return r.add(r.row)
		}
	case e.name == "c" && !e.closed:
		r.kind, r.style, r.formula, r.stored = e.attribute("t"), e.attribute("s"), false, false
		if column := columnOf(e.attribute("r")); column > 0 {
			r.column = column
		} else {
			r.column++
		}
	case e.name == "c":
		return r.endCell()
	case e.name == "v" && e.closed:
		r.value.text, r.stored = append(r.value.text, e.text...), len(e.text) > 0 || r.kind == "str"
	case e.name == "f":
		r.formula = true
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
	if r.formula && r.firstFormula == "" {
		r.firstFormula = r.cellName()
	}
	switch {
	case r.formula && !r.stored && cell == "":
		return r.place(r.row.number).errorf("the formula in cell %s has no stored value; open the workbook in a spreadsheet and save it again", r.cellName())
	case cell == "":
	case r.kind == "e":
		r.firstError, r.errorRow = cmp.Or(r.firstError, r.cellName()), r.row.number
	case r.kind == "s":
		index, ok := natural(cell)
		if !ok || index >= len(r.strings) {
			return damaged(r.part, errors.New("a cell's text is missing"))
		}
		cell = r.strings[index]
	case r.kind == "" || r.kind == "n":
		cell = r.shown(inDigits(cell))
	}
	switch gap := r.column - 1 - len(r.row.cells); {
	case cell == "":
	case r.column > maxCells:
		return tooLong(r.place(r.row.number))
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

// inDigits writes a whole number that is stored as 1011.0 or 1.101001E7 in plain digits, if it is short enough to be exact.
func inDigits(number string) string {
	if allDigits(number) {
		return number
	}
	if value, err := strconv.ParseFloat(number, 64); err == nil && value >= 0 && value < 1e15 && value == math.Floor(value) {
		return strconv.FormatUint(uint64(value), 10)
	}
	return number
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
