package arrays

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"bacx/model/codefile/internal/grid"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// array is a matrix of a file that states its sizes and its type.
type array struct {
	name       string
	rows, cols int
	// cell gives an entry of a dense array, as a table would hold it.
	cell func(i, j int) string
	// entries yields those that a sparse array stores, and fails if the file is damaged.
	entries func(visit func(i, j int, value string) error) error
	text    bool   // each row is one string
	remark  string // a note for the user, or empty
	fault   error  // why it cannot be read, or nil
}

// How likely an array is to be the one that is meant.
const (
	vectorOfNumbers = iota
	vectorOfBits
	matrixOfNumbers
	matrixOfBits
	inTheNotationAsked
)

func (a *array) rank(as scan.Reading) int {
	switch bits := a.isBinary(); {
	case as.IsNotation() && !bits && (as.IsNumeral() == (min(a.rows, a.cols) == 1) || a.text):
		return inTheNotationAsked
	case min(a.rows, a.cols) == 1 && !a.text && bits:
		return vectorOfBits
	case min(a.rows, a.cols) == 1 && !bits:
		return vectorOfNumbers
	case !bits:
		return matrixOfNumbers
	}
	return matrixOfBits
}

// isBinary judges by the first entries.
func (a *array) isBinary() bool {
	for k := 0; a.cell != nil && k < min(a.rows*a.cols, 1<<16); k++ {
		if kind, _ := scan.Classify(a.cell(k/a.cols, k%a.cols)); kind != scan.BitCell && (kind != scan.WordCell || !a.text) {
			return false
		}
	}
	return true
}

// chooseArray reads the array that holds the code. A list of as many strings beside it names the words.
func chooseArray(ctx context.Context, opts scan.Options, arrays []*array) (*listing.Listing, error) {
	var choices []listing.Choice
	var names []*array
	var fault error
	for _, a := range arrays {
		switch {
		case a.fault != nil && (opts.Matrix == "" || opts.Matrix != a.name):
			fault = cmp.Or(fault, a.fault)
		case a.fault == nil && (a.rows <= 0 || a.cols == 0 || a.rows == 1 && a.cols == 1):
		case a.text && !a.isBinary() && len(arrays) > 1 && !grid.IsLetterCode(a.cell(0, 0)) && !scan.IsHex(a.cell(0, 0)):
			names = append(names, a)
		default:
			choices = append(choices, listing.Choice{Name: a.name, About: fmt.Sprintf("%d×%d", a.rows, a.cols), Rank: a.rank(opts.As),
				Read: func() (*listing.Listing, error) { return a.read(ctx, opts) }})
		}
	}
	if len(choices) == 0 {
		return nil, cmp.Or(fault, errors.New("the file holds no numeric or logical matrix; save the code as one"))
	}
	list, err := listing.Choose(opts, choices)
	if err != nil {
		return nil, err
	}
	if fault != nil && opts.Matrix == "" {
		list.Notef("left out a part of the file: %v", fault)
	}
	slices.SortStableFunc(names, func(a, b *array) int { return scan.NameTitleRank(b.name) - scan.NameTitleRank(a.name) })
	for _, a := range names {
		if list.Names == nil && a.rows == list.Rows.Rows() {
			for i := range a.rows {
				list.NameRow(i, a.cell(i, 0))
			}
		}
	}
	return list, nil
}

func (a *array) place(number int) scan.Place {
	if a.name == "" {
		return scan.Place{Line: number, Label: fmt.Sprint("row ", number)}
	}
	return scan.Place{Line: number, Label: fmt.Sprintf("row %d of %s", number, scan.Clip(a.name))}
}

func (a *array) read(ctx context.Context, opts scan.Options) (list *listing.Listing, err error) {
	switch {
	case a.fault != nil:
		return nil, a.fault
	case a.entries != nil:
		list, err = a.readSparse(opts)
	default:
		list, err = a.readDense(ctx, opts)
	}
	if err == nil && a.remark != "" {
		list.Notef("%s", a.remark)
	}
	return list, err
}

func (a *array) source(kind string) string {
	if a.name == "" {
		return "from a " + kind + " array"
	}
	return "from matrix " + scan.Clip(a.name)
}

func (a *array) readSparse(opts scan.Options) (*listing.Listing, error) {
	whole := scan.Place{Label: cmp.Or(scan.Clip(a.name), "the matrix")}
	rows, err := listing.ZeroMatrix(opts, whole, a.rows, a.cols)
	if err != nil {
		return nil, err
	}
	err = a.entries(func(i, j int, value string) error {
		switch {
		case i < 0 || i >= a.rows || j < 0 || j >= a.cols:
			return whole.Errorf("an entry lies outside the %d×%d matrix, so the file is damaged; save it again", a.rows, a.cols)
		case value == "0":
		case value != "1":
			return scan.NotBinary(a.place(i+1), value)
		case rows.Row(i).Bit(j):
			return a.place(i+1).Errorf("column %d has two entries; sum them modulo 2, and save the matrix again", j+1)
		default:
			rows.Row(i).Set(j)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	list := &listing.Listing{Rows: rows, Source: a.source("sparse")}
	list.Wording.ReadKey(a.name)
	list.PresumeChecks(opts)
	return list, nil
}

func (a *array) readDense(ctx context.Context, opts scan.Options) (*listing.Listing, error) {
	g := &grid.Grid{Options: opts, Place: a.place, Bare: true}
	g.List.Wording.ReadKey(a.name)
	rows, cols, cell := a.rows, a.cols, a.cell
	vector := min(rows, cols) == 1
	if g.List.Transposed = opts.Transpose && !a.text && !opts.As.IsNumeral(); g.List.Transposed || rows == 1 && (opts.As.IsNumeral() || !a.isBinary()) {
		rows, cols, cell = cols, rows, func(i, j int) string { return a.cell(j, i) }
		if !vector {
			g.Place = func(number int) scan.Place { return scan.Place{Label: fmt.Sprint("column ", number)} }
		}
	}
	if cols > scan.MaxCells {
		return nil, scan.TooLong(g.Place(1))
	}
	r := grid.Row{Cells: make([]string, cols)}
	for i := 0; i < rows && ctx.Err() == nil; i++ {
		r.Number = i + 1
		for j := range r.Cells {
			if r.Cells[j] = cell(i, j); r.Cells[j] == "" {
				return nil, g.Place(r.Number).Errorf("the entry is empty; fill it in, or remove the row")
			}
		}
		if err := g.Add(r); err != nil {
			return nil, err
		}
	}
	return g.FinishFrom(a.source("numpy"))
}
