package codefile

import (
	"errors"
	"fmt"
	"strconv"

	"bacx/compute"
)

// place is where in a file something stands.
type place struct {
	line  int    // or the row of a sheet or an array; 0 if there is none
	label string // such as "row 3 of sheet A"; empty for a line of text
}

// A placer gives the place of a row, from its number in the file.
type placer func(number int) place

func onLine(number int) place { return place{line: number} }

func (p place) String() string {
	if p.label != "" {
		return p.label
	}
	return "line " + strconv.Itoa(p.line)
}

// errorf makes an error such as "line 3: the row is too long".
func (p place) errorf(format string, args ...any) error {
	return &placedError{p.line, fmt.Errorf("%s: %w", p, fmt.Errorf(format, args...))}
}

// sentencef makes an error whose subject is the place, such as "line 3 has 5 bits".
func (p place) sentencef(format string, args ...any) error {
	return &placedError{p.line, fmt.Errorf("%s %w", p, fmt.Errorf(format, args...))}
}

type placedError struct {
	line int
	error
}

func (e *placedError) Unwrap() error { return e.error }

// lineOf is the line that an error is about, or 0.
func lineOf(err error) int {
	if placed, ok := errors.AsType[*placedError](err); ok {
		return placed.line
	}
	return 0
}

// The limits on a file, beside those on a code.
const (
	maxBytes      = 256 << 20
	maxCells      = 4096    // in one row
	maxNesting    = 32      // brackets within brackets
	maxMatrixRows = 1 << 16 // of a generator or parity-check matrix, since elimination is not linear in the file's size
	maxTitle      = 4096    // bytes of text that are searched for wording in one go
)

// The errors that any format may give.
var (
	errOtherFormat = errors.New("the format is not known; save the code as one word of 0s and 1s on each line")
	errNoWords     = errors.New("no words were found; give one word of 0s and 1s on each line, a table with a barcode column, or a matrix")
	errTooLarge    = errors.New("the file is larger than the limit of 256 MiB; give a linear code by its generator matrix, or list fewer words")
)

func tooLong(at place) error {
	return at.errorf("the row is longer than the limit of %d bits; put one word on each row, or use --transpose if the words are the columns", compute.MaxLength)
}

func tooMany(at place) error {
	return at.errorf("there are more rows than the limit of 2^22 listed words; give a linear code by its generator matrix, or list fewer")
}

func severalMatrices(at place) error {
	return at.errorf("the file holds several matrices or lists that cannot be told apart, and another starts here; keep one in each file")
}

func elided(at place) error {
	return at.errorf(`"..." stands for entries that were not printed; write out the whole matrix, as numpy.savetxt does`)
}

func notBinary(at place, entry string) error {
	return at.errorf("%s is not binary; correct the entry, since only codes over 0 and 1 can be read", quote(entry))
}

func tooDeep(number int) error {
	return onLine(number).errorf("brackets are nested past the limit of %d; give one list of rows", maxNesting)
}
