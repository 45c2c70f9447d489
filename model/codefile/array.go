package codefile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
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

func (a *array) rank(as reading) int {
	switch bits := a.isBinary(); {
	case as.isNotation() && !bits && (as.isNumeral() == (min(a.rows, a.cols) == 1) || a.text):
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
		if kind, _ := classify(a.cell(k/a.cols, k%a.cols)); kind != bitCell && (kind != wordCell || !a.text) {
			return false
		}
	}
	return true
}

// chooseArray reads the array that holds the code. A list of as many strings beside it names the words.
func chooseArray(ctx context.Context, opts options, arrays []*array) (*listing, error) {
	var choices []choice
	var names []*array
	var fault error
	for _, a := range arrays {
		switch {
		case a.fault != nil && (opts.Matrix == "" || opts.Matrix != a.name):
			fault = cmp.Or(fault, a.fault)
		case a.fault == nil && (a.rows <= 0 || a.cols == 0 || a.rows == 1 && a.cols == 1):
		case a.text && !a.isBinary() && len(arrays) > 1 && !isLetterCode(a.cell(0, 0)) && !isHex(a.cell(0, 0)):
			names = append(names, a)
		default:
			choices = append(choices, choice{name: a.name, about: fmt.Sprintf("%d×%d", a.rows, a.cols), rank: a.rank(opts.As),
				read: func() (*listing, error) { return a.read(ctx, opts) }})
		}
	}
	if len(choices) == 0 {
		return nil, cmp.Or(fault, errors.New("the file holds no numeric or logical matrix; save the code as one"))
	}
	list, err := choose(opts, choices)
	if err != nil {
		return nil, err
	}
	if fault != nil && opts.Matrix == "" {
		list.notef("left out a part of the file: %v", fault)
	}
	slices.SortStableFunc(names, func(a, b *array) int { return nameTitleRank(b.name) - nameTitleRank(a.name) })
	for _, a := range names {
		if list.names == nil && a.rows == list.rows.Rows() {
			for i := range a.rows {
				list.nameRow(i, a.cell(i, 0))
			}
		}
	}
	return list, nil
}

func (a *array) place(number int) place {
	if a.name == "" {
		return place{line: number, label: fmt.Sprint("row ", number)}
	}
	return place{line: number, label: fmt.Sprintf("row %d of %s", number, clip(a.name))}
}

func (a *array) read(ctx context.Context, opts options) (list *listing, err error) {
	switch {
	case a.fault != nil:
		return nil, a.fault
	case a.entries != nil:
		list, err = a.readSparse(opts)
	default:
		list, err = a.readDense(ctx, opts)
	}
	if err == nil && a.remark != "" {
		list.notef("%s", a.remark)
	}
	return list, err
}

func (a *array) source(kind string) string {
	if a.name == "" {
		return "from a " + kind + " array"
	}
	return "from matrix " + clip(a.name)
}

func (a *array) readSparse(opts options) (*listing, error) {
	whole := place{label: cmp.Or(clip(a.name), "the matrix")}
	rows, err := zeroMatrix(opts, whole, a.rows, a.cols)
	if err != nil {
		return nil, err
	}
	err = a.entries(func(i, j int, value string) error {
		switch {
		case i < 0 || i >= a.rows || j < 0 || j >= a.cols:
			return whole.errorf("an entry lies outside the %d×%d matrix, so the file is damaged; save it again", a.rows, a.cols)
		case value == "0":
		case value != "1":
			return notBinary(a.place(i+1), value)
		case rows.Row(i).Bit(j):
			return a.place(i+1).errorf("column %d has two entries; sum them modulo 2, and save the matrix again", j+1)
		default:
			rows.Row(i).Set(j)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	list := &listing{rows: rows, source: a.source("sparse")}
	list.wording.readKey(a.name)
	list.presumeChecks(opts)
	return list, nil
}

func (a *array) readDense(ctx context.Context, opts options) (*listing, error) {
	g := &grid{options: opts, place: a.place, bare: true}
	g.list.wording.readKey(a.name)
	rows, cols, cell := a.rows, a.cols, a.cell
	vector := min(rows, cols) == 1
	if g.list.transposed = opts.Transpose && !a.text && !opts.As.isNumeral(); g.list.transposed || rows == 1 && (opts.As.isNumeral() || !a.isBinary()) {
		rows, cols, cell = cols, rows, func(i, j int) string { return a.cell(j, i) }
		if !vector {
			g.place = func(number int) place { return place{label: fmt.Sprint("column ", number)} }
		}
	}
	if cols > maxCells {
		return nil, tooLong(g.place(1))
	}
	r := row{cells: make([]string, cols)}
	for i := 0; i < rows && ctx.Err() == nil; i++ {
		r.number = i + 1
		for j := range r.cells {
			if r.cells[j] = cell(i, j); r.cells[j] == "" {
				return nil, g.place(r.number).errorf("the entry is empty; fill it in, or remove the row")
			}
		}
		if err := g.add(r); err != nil {
			return nil, err
		}
	}
	return g.finishFrom(a.source("numpy"))
}
