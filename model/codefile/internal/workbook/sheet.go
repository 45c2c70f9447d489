package workbook

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// sheetReader hands on the rows of a worksheet.
type sheetReader struct {
	*workbook
	sheet
	add func(grid.Row) error
	row grid.Row

	column          int // of the current cell, from 1
	kind, style     string
	value           richText
	formula, stored bool // the cell has one, and a value for it

	firstFormula, firstError string // cells
	errorRow                 int    // the latest row with an error in it
}

func (w *workbook) newSheetReader(s sheet, add func(grid.Row) error) *sheetReader {
	return &sheetReader{workbook: w, sheet: s, add: add}
}

func (s sheet) place(number int) scan.Place {
	return scan.Place{Line: number, Label: fmt.Sprintf("row %d of sheet %s", number, scan.Quote(s.name))}
}

func (w *workbook) readSheet(g *grid.Grid, s sheet) (*listing.Listing, error) {
	r := w.newSheetReader(s, g.Add)
	if err := w.walk(s.part, r.see); err != nil {
		return nil, err
	}
	list, err := g.Finish()
	if err != nil {
		return nil, err
	}
	if list.Source += " on sheet " + scan.Quote(s.name); w.stale && r.firstFormula != "" {
		list.Notef("the workbook asks to be recalculated, so formulas such as that in cell %s may hold placeholders and the words may be wrong; open it in a spreadsheet and save it again", r.firstFormula)
	}
	if r.firstError != "" {
		list.Notef("cell %s holds the error of a formula, and was read as no part of a word", r.firstError)
	}
	return list, nil
}

// cellName is such as AB7.
func (r *sheetReader) cellName() string {
	letters := ""
	for column := r.column; column > 0; column = (column - 1) / 26 {
		letters = string(rune('A'+(column-1)%26)) + letters
	}
	return letters + strconv.Itoa(r.row.Number)
}

func (r *sheetReader) see(e element) error {
	switch {
	case e.name == "row" && !e.closed:
		number, ok := scan.Natural(e.attribute("r"))
		if !ok {
			number = r.row.Number + 1
		}
		r.row, r.column = grid.Row{Number: number, Cells: r.row.Cells[:0]}, 0
	case e.name == "row":
		if r.errorRow == r.row.Number && !slices.ContainsFunc(r.row.Cells, func(cell string) bool { return cell != "" && cell[0] != '#' }) {
			return r.place(r.row.Number).Errorf("the row holds only the error of a formula; correct the formula, or remove the row")
		}
		if len(r.row.Cells) != 1 || !scan.IsComment(r.row.Cells[0]) {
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
		return r.place(r.row.Number).Errorf("the formula in cell %s has no stored value; open the workbook in a spreadsheet and save it again", r.cellName())
	case cell == "":
	case r.kind == "e":
		r.firstError, r.errorRow = cmp.Or(r.firstError, r.cellName()), r.row.Number
	case r.kind == "s":
		index, ok := scan.Natural(cell)
		if !ok || index >= len(r.strings) {
			return damaged(r.part, errors.New("a cell's text is missing"))
		}
		cell = r.strings[index]
	case r.kind == "" || r.kind == "n":
		cell = r.shown(inDigits(cell))
	}
	switch gap := r.column - 1 - len(r.row.Cells); {
	case cell == "":
	case r.column > scan.MaxCells:
		return scan.TooLong(r.place(r.row.Number))
	case gap < 0:
		return damaged(r.part, errors.New("cells are out of order"))
	default:
		if r.spent += gap + len(cell); r.spent > maxUnpacked {
			return errLargeWorkbook
		}
		r.row.Cells = append(append(r.row.Cells, make([]string, gap)...), cell)
	}
	return nil
}

// inDigits writes a whole number that is stored as 1011.0 or 1.101001E7 in plain digits, if it is short enough to be exact.
func inDigits(number string) string {
	if scan.AllDigits(number) {
		return number
	}
	if value, err := strconv.ParseFloat(number, 64); err == nil && value >= 0 && value < 1e15 && value == math.Floor(value) {
		return strconv.FormatUint(uint64(value), 10)
	}
	return number
}

// shown pads a number as its style does. One with more digits than a spreadsheet keeps is marked as rounded.
func (r *sheetReader) shown(number string) string {
	style, _ := scan.Natural(r.style)
	if style >= len(r.digits) || r.digits[style] == 0 || !scan.AllDigits(number) {
		return number
	}
	if len(number) > scan.ExactDigits {
		return fmt.Sprintf("%s.%sE+%d", number[:1], number[1:scan.ExactDigits], len(number)-1)
	}
	return strings.Repeat("0", max(0, r.digits[style]-len(number))) + number
}
