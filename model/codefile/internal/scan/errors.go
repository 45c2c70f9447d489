package scan

import (
	"errors"
	"fmt"
	"strconv"

	"bacx/compute"
)

// Place is where in a file something stands.
type Place struct {
	Line  int    // or the row of a sheet or an array; 0 if there is none
	Label string // such as "row 3 of sheet A"; empty for a line of text
}

// A Placer gives the place of a row, from its number in the file.
type Placer func(number int) Place

// OnLine is the place of a line of text.
func OnLine(number int) Place { return Place{Line: number} }

func (p Place) String() string {
	if p.Label != "" {
		return p.Label
	}
	return "line " + strconv.Itoa(p.Line)
}

// Errorf makes an error such as "line 3: the row is too long".
func (p Place) Errorf(format string, args ...any) error {
	return &placedError{p.Line, fmt.Errorf("%s: %w", p, fmt.Errorf(format, args...))}
}

// Sentencef makes an error whose subject is the place, such as "line 3 has 5 bits".
func (p Place) Sentencef(format string, args ...any) error {
	return &placedError{p.Line, fmt.Errorf("%s %w", p, fmt.Errorf(format, args...))}
}

type placedError struct {
	line int
	error
}

func (e *placedError) Unwrap() error { return e.error }

// LineOf is the line that an error is about, or 0.
func LineOf(err error) int {
	if placed, ok := errors.AsType[*placedError](err); ok {
		return placed.line
	}
	return 0
}

// The limits on a file, beside those on a code.
const (
	MaxBytes      = 256 << 20
	MaxCells      = 4096    // in one row
	MaxNesting    = 32      // brackets within brackets
	MaxMatrixRows = 1 << 16 // of a generator or parity-check matrix, since elimination is not linear in the file's size
	MaxTitle      = 4096    // bytes of text that are searched for wording in one go
)

// The errors that any format may give.
var (
	ErrOtherFormat = errors.New("the format is not known; save the code as one word of 0s and 1s on each line")
	ErrNoWords     = errors.New("no words were found; give one word of 0s and 1s on each line, a table with a barcode column, or a matrix")
	ErrTooLarge    = errors.New("the file is larger than the limit of 256 MiB; give a linear code by its generator matrix, or list fewer words")
)

// TooLong refuses a word that is past the limit on the length.
func TooLong(at Place) error {
	return at.Errorf("the row is longer than the limit of %d bits; put one word on each row, or use --transpose if the words are the columns", compute.MaxLength)
}

// TooMany refuses a row that is past the limit on listed words.
func TooMany(at Place) error {
	return at.Errorf("there are more rows than the limit of 2^22 listed words; give a linear code by its generator matrix, or list fewer")
}

// SeveralMatrices refuses a second matrix that cannot be offered as a choice.
func SeveralMatrices(at Place) error {
	return at.Errorf("the file holds several matrices or lists that cannot be told apart, and another starts here; keep one in each file")
}

// Elided refuses a printout that was shortened with dots.
func Elided(at Place) error {
	return at.Errorf(`"..." stands for entries that were not printed; write out the whole matrix, as numpy.savetxt does`)
}

// NotBinary refuses an entry.
func NotBinary(at Place, entry string) error {
	return at.Errorf("%s is not binary; correct the entry, since only codes over 0 and 1 can be read", Quote(entry))
}

// TooDeep refuses brackets that are past the limit on nesting.
func TooDeep(number int) error {
	return OnLine(number).Errorf("brackets are nested past the limit of %d; give one list of rows", MaxNesting)
}
