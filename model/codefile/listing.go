package codefile

import (
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// listing is the rows that a file holds, before they are given a meaning.
type listing struct {
	rows    *compute.Matrix
	names   []string // nil, or one for each row
	titles  []string // of the columns that hold no bits
	column  []string // the cells under Options.Column, one for each row
	form    reading  // how the rows were written: asAuto for bits
	wording wording
	source  string // ends the summary, as in "from column barcode"
	split   place  // the place where a second group of rows starts after an empty line, if one does
	notes   []string

	columnNames []string // the titles of the bits, which name the words once transposed; or nil
	transposed  bool     // the parser has seen to --transpose
	headed      bool     // a row was read as a header
	matrices    []string // the names of all that the file holds, if the format can hold several
	matrix      string   // the one that was read
}

func (l *listing) notef(format string, args ...any) {
	l.notes = append(l.notes, fmt.Sprintf(format, args...))
}

// noteCommentedWord says that a comment may have been meant as a word.
func (l *listing) noteCommentedWord(number int) {
	l.notef("line %d looks like a word's row, but is a comment and was skipped; remove the mark to keep it", number)
}

// addRow appends a zero row. Room doubles, because the smaller steps of append leave gigabytes of garbage.
func (l *listing) addRow() compute.Word {
	if rows := l.rows.Rows(); rows >= 1024 && rows&(rows-1) == 0 {
		l.rows.Grow(rows)
	}
	return l.rows.Add(nil)
}

// nameRow names row i, which is the latest. Rows before the first name get empty ones.
func (l *listing) nameRow(i int, name string) {
	if l.names == nil {
		l.names = make([]string, i, i+1)
	}
	if len(l.names) == cap(l.names) {
		l.names = slices.Grow(l.names, len(l.names))
	}
	l.names = append(l.names, strings.Clone(name))
}

// offerNames takes a list of names that stands beside the matrix, for its rows or its columns as the count fits.
func (l *listing) offerNames(names []string) {
	if l.names == nil && len(names) == l.rows.Rows() {
		l.names = names
	}
	if l.columnNames == nil && len(names) == l.rows.Cols() {
		l.columnNames = names
	}
}

func (l *listing) invert() {
	ones := compute.NewMatrix(l.rows.Cols()).Add(nil)
	for i := range l.rows.Cols() {
		ones.Set(i)
	}
	for i := range l.rows.Rows() {
		for limb, mask := range ones {
			l.rows.Row(i)[limb] ^= mask
		}
	}
}

// groups watches for rows that come in blocks with gaps between them. Double spacing makes no blocks.
type groups struct {
	last, size int // the latest row's number, and the rows in its block so far
	blocks     int // those with two rows or more
	second     int // the first row of the second such block
}

func (g *groups) see(number int) {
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

func (g *groups) split(at placer) place {
	if g.blocks < 2 {
		return place{}
	}
	return at(g.second)
}

// zeroMatrix makes the matrix that a header announces, if that is within the limits.
func zeroMatrix(opts options, at place, rows, cols int) (*compute.Matrix, error) {
	if opts.Transpose && rows > compute.MaxLength {
		return nil, at.errorf("transposed, the length %d is past the limit of %d bits; choose a shorter code", rows, compute.MaxLength)
	}
	if cols > opts.maxWidth() {
		return nil, at.errorf("the length %d is past the limit of %d bits; choose a shorter code", cols, compute.MaxLength)
	}
	if rows > maxMatrixRows {
		return nil, at.errorf("%d rows are more than the limit of %d for a matrix; remove dependent rows, or give a list of words", rows, maxMatrixRows)
	}
	m := compute.NewMatrix(cols)
	m.Grow(rows)
	for range rows {
		m.Add(nil)
	}
	return m, nil
}

// presumeChecks gives a sparse matrix its usual meaning, unless the file states another.
func (l *listing) presumeChecks(opts options) {
	if l.wording.reading != asAuto {
		return
	}
	l.wording.reading = asParityCheck
	if l.wording.hint == asGenerator && opts.As == asAuto && !opts.Incidence {
		l.notef("a sparse matrix is read as parity checks, but the file's wording suggests a generator matrix; if it is one, use --as generator")
	}
}

// setBits copies 0s and 1s into a zero word, from that position on.
func setBits(word compute.Word, from int, bits string) {
	for i := range len(bits) {
		at := uint(from + i)
		word[at/64] |= uint64(bits[i]&1) << (at % 64)
	}
}
