// Package codefile reads binary codes from the files that people keep them in, and writes them as word lists and tables.
//
// [Parse] decides the format by content. The format's parser gives rows of bits and what the file says about them,
// and a [Reading] then turns the rows into a code. A guess is reported in [File.Notes] or refused, never made in silence.
package codefile

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// Reading says what the rows of a file mean.
type Reading string

// The readings.
const (
	Auto        Reading = ""             // what the file says, and words if it says nothing
	Words       Reading = "words"        // each row is a codeword
	Generator   Reading = "generator"    // the rows span the code
	ParityCheck Reading = "parity-check" // the rows span the dual
	Supports    Reading = "supports"     // each row lists the positions of a word's ones
	Hadamard    Reading = "hadamard"     // each row is a word of signs: +1 is bit 0, and -1 is bit 1
	Colours     Reading = "colours"      // each row has a symbol for each round, which becomes a bit for each colour
	Hex         Reading = "hex"          // each hexadecimal number is a word, with its highest bit on the left
	Integers    Reading = "integers"     // each decimal number is a word, with its highest bit on the left
)

// Readings lists the readings that have a name.
func Readings() []Reading {
	return []Reading{Words, Generator, ParityCheck, Supports, Hadamard, Colours, Hex, Integers}
}

// Options is what the user knows and the file may not say.
type Options struct {
	As        Reading
	Length    int    // the length of the code, or 0
	Incidence bool   // the rows are the blocks of a design, so they are never taken for a linear code's matrix
	Transpose bool   // rows and columns change places before they are given a meaning
	Header    bool   // the first row is a header, though it could be a word
	Matrix    string // which of several matrices to read: its name, or its place among them, counted from 1
	Without   string // patterns such as Blank*, with commas between them; words with such names are left out
	Column    string // the title of a column of a codebook to give as [File.Column]
}

func (opts Options) forParsers() scan.Options {
	return scan.Options{As: scan.Reading(opts.As), Length: opts.Length, Incidence: opts.Incidence, Transpose: opts.Transpose,
		Header: opts.Header, Matrix: opts.Matrix, Column: opts.Column}
}

// File is a code and an account of how it was read. Summary and Notes are safe to print; other text is as in the file.
type File struct {
	Code     *compute.Code
	Names    []string // nil, or one for each word in the order of Code.All
	As       Reading  // the reading used
	Summary  string   // such as "140 words of length 16, from column barcode"
	Notes    []string
	Others   []Reading // other readings that the same rows may have
	Matrices []string  // if the file holds several matrices, their values of [Options.Matrix]
	Matrix   string    // the one of those that was read
	Titles   []string  // of the columns of a codebook that hold no bits
	Column   []string  // the cells under [Options.Column], one for each word
}

// ParseError says why a file was refused.
type ParseError struct {
	Format   string   // what the file was taken for, such as "alist"; empty if it was none
	Line     int      // counted from 1, or the row of a sheet or an array; 0 if no one line is at fault
	Matrices []string // if the file holds several matrices and none was chosen, their values of [Options.Matrix]
	Err      error
}

// Error is one line, safe to print, that gives the place, the cause and the remedy.
func (e *ParseError) Error() string { return e.Err.Error() }

func (e *ParseError) Unwrap() error { return e.Err }

// refusal gives the error of a parse its type. A cancelled parser sees the file end early, so what it says means nothing.
func refusal(ctx context.Context, format string, err error) error {
	if ctx.Err() != nil || err == nil {
		return ctx.Err()
	}
	refused := &ParseError{Format: format, Line: scan.LineOf(err), Err: err}
	if choice, ok := errors.AsType[*listing.ChoiceError](err); ok {
		refused.Matrices = choice.Names
	}
	return refused
}

// Parse reads the code in a file's content, which it leaves unchanged. A file that it refuses gives a [*ParseError].
func Parse(ctx context.Context, data []byte, opts Options) (*File, error) {
	switch {
	case opts.As != Auto && !slices.Contains(Readings(), opts.As):
		return nil, fmt.Errorf("--as %s is not known; use one of %v", scan.Quote(string(opts.As)), Readings())
	case opts.Length < 0 || opts.Length > compute.MaxLength:
		return nil, fmt.Errorf("--length is %d; it must be from 1 to %d", opts.Length, compute.MaxLength)
	}
	asked := opts.forParsers()
	list, format, err := parseContent(newContent(ctx, data, asked))
	var f *File
	if err == nil && ctx.Err() == nil {
		f, err = meaning{list, asked}.file(opts.Without)
	}
	if err = refusal(ctx, format, err); err != nil {
		return nil, err
	}
	return f, nil
}
