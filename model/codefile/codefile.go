// Package codefile reads binary codes from the files that people keep them in, and writes plain word lists.
//
// The format is decided by content. A parser turns its format into a listing, which is rows of bits and what the
// file says about them; a [Reading] then turns the listing into a code. Formats made of rows and cells share
// the grid, which finds the words among titles, headers and other columns.
package codefile

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"bacx/compute"
)

// The limits on a file, beside those on a code.
const (
	maxBytes      = 256 << 20
	maxCells      = 4096    // in one row
	maxNesting    = 32      // brackets within brackets
	maxTopLines   = 1 << 20 // above the content, since every parser passes over them
	maxMatrixRows = 1 << 16 // of a generator or parity-check matrix, since elimination is not linear in the file's size
)

var errTooLarge = errors.New("the file is larger than the limit of 256 MiB; give a linear code by its generator matrix, or list fewer words")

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
)

// Readings lists the readings that have a name.
func Readings() []Reading { return []Reading{Words, Generator, ParityCheck, Supports, Hadamard} }

// Options is what the user knows and the file may not say.
type Options struct {
	As        Reading
	Length    int    // the length of the code, or 0
	Incidence bool   // the rows are the blocks of a design, so they are never taken for a linear code's matrix
	Column    string // the title of a column of a codebook to give as [File.Column]
}

// File is a code and an account of how it was read. Summary and Notes are safe to print; Names are as in the file.
type File struct {
	Code    *compute.Code
	Names   []string // nil, or one for each word in the order of Code.All
	As      Reading  // the reading used
	Summary string   // such as "140 words of length 16, from column barcode"
	Notes   []string
	Others  []Reading // other readings that the same rows may have
	Titles  []string  // of the columns of a codebook that hold no bits
	Column  []string  // the cells under [Options.Column], one for each word
}

// input is a file's text with what a parser needs to read it.
type input struct {
	ctx  context.Context
	text string // UTF-8, with lines ended by \n alone
	Options
}

// A parser reads one format. It returns errOtherFormat for a text that is not its own.
type parser func(in input) (*listing, error)

var errOtherFormat = errors.New("the format is not known; save the code as one word of 0s and 1s on each line")

// textFormats are tried in order, from the most distinctive to the one that takes anything.
var textFormats = []parser{
	parseMatrixMarket,
	parseBrouwer,
	parseWordList,
	parseNameTable,
	parseAlist,
	parseBareAlist,
	parseJSON,
	parseColumnBlocks,
	refuseSparsePrintout,
	parsePrintout,
	parseDelimited,
}

// Load reads all of r, and refuses more than 256 MiB. It looks at ctx between reads.
func Load(ctx context.Context, r io.Reader) ([]byte, error) {
	size := knownSize(r)
	if size > maxBytes {
		return nil, errTooLarge
	}
	source := io.LimitReader(contextReader{ctx, r}, maxBytes+1)
	var data []byte
	var err error
	if size > 0 {
		buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
		_, err = buffer.ReadFrom(source)
		data = buffer.Bytes()
	} else {
		data, err = io.ReadAll(source)
	}
	if err != nil {
		return nil, err
	}
	if len(data) > maxBytes {
		return nil, errTooLarge
	}
	return data, nil
}

// knownSize is the size of a regular file, and 0 for a pipe or any other reader.
func knownSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

type contextReader struct {
	ctx context.Context
	r   io.Reader
}

func (c contextReader) Read(p []byte) (int, error) {
	if err := c.ctx.Err(); err != nil {
		return 0, err
	}
	return c.r.Read(p)
}

// Parse reads the code in a file's content, which it leaves unchanged.
// An error is one line that gives the place, the cause and the remedy, or else it is the error of ctx.
func Parse(ctx context.Context, data []byte, opts Options) (*File, error) {
	switch {
	case opts.As != Auto && !slices.Contains(Readings(), opts.As):
		return nil, fmt.Errorf("--as %s is not known; use words, generator, parity-check, supports or hadamard", quote(string(opts.As)))
	case opts.Length < 0 || opts.Length > compute.MaxLength:
		return nil, fmt.Errorf("--length is %d; it must be from 1 to %d", opts.Length, compute.MaxLength)
	case len(data) > maxBytes:
		return nil, errTooLarge
	}
	list, err := parseContent(input{ctx: ctx, Options: opts}, data)
	// A cancelled parser sees the text end early, so its result means nothing.
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err != nil {
		return nil, err
	}
	return list.file(opts)
}

func parseContent(in input, data []byte) (*listing, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return parseWorkbook(in, data)
	}
	var err error
	if in.text, err = decode(data); err != nil {
		return nil, err
	}
	if err := checkTop(in); err != nil {
		return nil, err
	}
	for _, parse := range textFormats {
		if list, err := parse(in); !errors.Is(err, errOtherFormat) {
			return list, err
		}
	}
	return nil, errOtherFormat
}

func checkTop(in input) error {
	for number, line := range in.lines() {
		if number > maxTopLines {
			return fmt.Errorf("line %d: more than the limit of 2^20 comments and empty lines come first; remove them", number)
		}
		if !isComment(line) {
			return nil
		}
	}
	return errNoWords
}
