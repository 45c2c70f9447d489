package listing

import (
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// Listing is the rows that a file holds, before they are given a meaning.
type Listing struct {
	Rows    *compute.Matrix
	Names   []string     // nil, or one for each row
	Titles  []string     // of the columns that hold no bits
	Extra   []string     // the cells under the option Column, one for each row
	Form    scan.Reading // how the rows were written: asAuto for bits
	Wording Wording
	Source  string     // ends the summary, as in "from column barcode"
	Split   scan.Place // the place where a second group of rows starts after an empty line, if one does
	Notes   []string

	ColumnNames []string // the titles of the bits, which name the words once transposed; or nil
	Transposed  bool     // the parser has seen to --transpose
	Headed      bool     // a row was read as a header
	Matrices    []string // the names of all that the file holds, if the format can hold several
	Chosen      string   // the one that was read
}

// Notef adds a note for the user. Text from the file must be clipped or quoted first.
func (l *Listing) Notef(format string, args ...any) {
	l.Notes = append(l.Notes, fmt.Sprintf(format, args...))
}

// NoteCommentedWord says that a comment may have been meant as a word.
func (l *Listing) NoteCommentedWord(number int) {
	l.Notef("line %d looks like a word's row, but is a comment and was skipped; remove the mark to keep it", number)
}

// AddRow appends a zero row. Room doubles, because the smaller steps of append leave gigabytes of garbage.
func (l *Listing) AddRow() compute.Word {
	if rows := l.Rows.Rows(); rows >= 1024 && rows&(rows-1) == 0 {
		l.Rows.Grow(rows)
	}
	return l.Rows.Add(nil)
}

// NameRow names row i, which is the latest. Rows before the first name get empty ones.
func (l *Listing) NameRow(i int, name string) {
	if l.Names == nil {
		l.Names = make([]string, i, i+1)
	}
	if len(l.Names) == cap(l.Names) {
		l.Names = slices.Grow(l.Names, len(l.Names))
	}
	l.Names = append(l.Names, strings.Clone(name))
}

// OfferNames takes a list of names that stands beside the matrix, for its rows or its columns as the count fits.
func (l *Listing) OfferNames(names []string) {
	if l.Names == nil && len(names) == l.Rows.Rows() {
		l.Names = names
	}
	if l.ColumnNames == nil && len(names) == l.Rows.Cols() {
		l.ColumnNames = names
	}
}

// Invert flips every bit.
func (l *Listing) Invert() {
	ones := compute.NewMatrix(l.Rows.Cols()).Add(nil)
	for i := range l.Rows.Cols() {
		ones.Set(i)
	}
	for i := range l.Rows.Rows() {
		for limb, mask := range ones {
			l.Rows.Row(i)[limb] ^= mask
		}
	}
}

// Groups watches for rows that come in blocks with gaps between them. Double spacing makes no blocks.
type Groups struct {
	last, size int // the latest row's number, and the rows in its block so far
	blocks     int // those with two rows or more
	second     int // the first row of the second such block
}

// See takes the number of the next row.
func (g *Groups) See(number int) {
	if number > g.last+1 {
		g.size = 0
	}
	if g.size++; g.size == 2 {
		if g.blocks++; g.blocks == 2 {
			g.second = g.last
		}
	}
	g.last = number
}

// Split is the place where the second block starts, or no place.
func (g *Groups) Split(at scan.Placer) scan.Place {
	if g.blocks < 2 {
		return scan.Place{}
	}
	return at(g.second)
}

// ZeroMatrix makes the matrix that a header announces, if that is within the limits.
func ZeroMatrix(opts scan.Options, at scan.Place, rows, cols int) (*compute.Matrix, error) {
	if opts.Transpose && rows > compute.MaxLength {
		return nil, at.Errorf("transposed, the length %d is past the limit of %d bits; choose a shorter code", rows, compute.MaxLength)
	}
	if cols > opts.MaxWidth() {
		return nil, at.Errorf("the length %d is past the limit of %d bits; choose a shorter code", cols, compute.MaxLength)
	}
	if rows > scan.MaxMatrixRows {
		return nil, at.Errorf("%d rows are more than the limit of %d for a matrix; remove dependent rows, or give a list of words", rows, scan.MaxMatrixRows)
	}
	m := compute.NewMatrix(cols)
	m.Grow(rows)
	for range rows {
		m.Add(nil)
	}
	return m, nil
}

// PresumeChecks gives a sparse matrix its usual meaning, unless the file states another.
func (l *Listing) PresumeChecks(opts scan.Options) {
	if l.Wording.Reading != scan.AsAuto {
		return
	}
	l.Wording.Reading = scan.AsParityCheck
	if l.Wording.Hint == scan.AsGenerator && opts.As == scan.AsAuto && !opts.Incidence {
		l.Notef("a sparse matrix is read as parity checks, but the file's wording suggests a generator matrix; if it is one, use --as generator")
	}
}

// SetBits copies 0s and 1s into a zero word, from that position on.
func SetBits(word compute.Word, from int, bits string) {
	for i := range len(bits) {
		at := uint(from + i)
		word[at/64] |= uint64(bits[i]&1) << (at % 64)
	}
}
