package codefile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
)

// listing is the rows that a file holds, before they are given a meaning.
type listing struct {
	rows   *compute.Matrix
	names  []string // nil, or one for each row
	titles []string // of the columns that hold no bits
	column []string // the cells under Options.Column, one for each row
	form   Reading  // how the rows were written: Supports, Hadamard, or Auto for bits
	claims claims
	source string // ends the summary, as in "from column barcode"
	split  string // the place where a second group of rows starts after an empty line, if one does
	notes  []string
}

func (l *listing) notef(format string, args ...any) {
	l.notes = append(l.notes, fmt.Sprintf(format, args...))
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

// file gives the rows their meaning.
func (l *listing) file(opts Options) (*File, error) {
	if n := l.rows.Cols(); opts.Length != 0 && opts.Length != n {
		return nil, fmt.Errorf("the rows have length %d, not %d; correct --length or leave it out", n, opts.Length)
	}
	f := &File{As: cmp.Or(opts.As, l.claims.reading, l.form, Words)}
	if opts.As == Supports && l.form != Supports {
		return nil, errors.New("the file gives rows of bits, not lists of positions; leave out --as supports")
	}
	if opts.Incidence {
		f.As = cmp.Or(opts.As, l.form, Words)
	}
	undecided := !opts.Incidence && l.form == Auto && l.claims.reading != Words
	if undecided {
		f.Others = l.otherReadings(f.As)
	}
	var err error
	switch f.As {
	case Generator, ParityCheck:
		err = l.readMatrix(f)
	case Hadamard:
		if err = l.checkHadamard(); err == nil {
			err = l.readWords(f)
		}
	default:
		if opts.As == Auto && undecided {
			l.suggestMatrix()
		}
		err = l.readWords(f)
	}
	if err != nil {
		return nil, err
	}
	if l.source != "" {
		f.Summary += ", " + l.source
	}
	f.Notes = l.notes
	return f, nil
}

// otherReadings lists the readings that would give a code. Many more rows than columns are surely words.
func (l *listing) otherReadings(used Reading) []Reading {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if rows > maxMatrixRows || used == Words && rows > 2*n && l.claims.reading == Auto {
		return nil
	}
	var others []Reading
	for i := 1; i < rows && others == nil; i++ {
		if !slices.Equal(l.rows.Row(0), l.rows.Row(i)) {
			others = append(others, Words)
		}
	}
	rank := l.rows.Rank()
	if rank > 0 {
		others = append(others, Generator)
	}
	if rank < n {
		others = append(others, ParityCheck)
	}
	return slices.DeleteFunc(others, func(r Reading) bool { return r == used })
}

func (l *listing) suggestMatrix() {
	switch rows := l.rows.Rows(); {
	case rows <= l.rows.Cols() && l.rows.Rank() == rows:
		l.notef("the rows are linearly independent and were read as words; if they are a matrix, use --as generator or --as parity-check")
	case l.claims.hint != Auto:
		l.notef("the rows were read as words, but the file's wording suggests a matrix; if it is one, use --as %s", l.claims.hint)
	}
}

func (l *listing) readWords(f *File) error {
	listed := l.rows.Rows()
	kept := l.rows.Dedup()
	if len(kept) < 2 {
		return fmt.Errorf("a code needs at least two different words, and the file has %d; add a word, or use --as generator or --as parity-check for a matrix", len(kept))
	}
	if l.names != nil {
		for i, row := range kept {
			l.names[i] = l.names[row]
		}
		f.Names = slices.Clip(l.names[:len(kept)])
	}
	if f.Titles = l.titles; len(l.column) == listed {
		for _, row := range kept {
			f.Column = append(f.Column, l.column[row])
		}
	}
	if listed > len(kept) {
		l.notef("merged %s: %d rows hold %d different words", counted(listed-len(kept), "repeated word"), listed, len(kept))
	}
	if l.split != "" {
		l.notef("%s starts another group of rows; all groups were read as one code", l.split)
	}
	f.Summary = fmt.Sprintf("%d words of length %d", len(kept), l.rows.Cols())
	var err error
	f.Code, err = compute.FromWords(l.rows)
	return err
}

func (l *listing) readMatrix(f *File) error {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if rows > maxMatrixRows {
		return fmt.Errorf("%d rows are more than the limit of %d for a matrix; use --as words, or remove dependent rows", rows, maxMatrixRows)
	}
	if l.split != "" {
		return fmt.Errorf("%s: another group of rows starts here, so the file may hold several matrices; keep one, or close the gap above", l.split)
	}
	rank := l.rows.Rank()
	k, build := rank, compute.FromGenerator
	if f.As == ParityCheck {
		k, build = n-rank, compute.FromParityCheck
	}
	if k == 0 {
		return fmt.Errorf("as a %s matrix of rank %d, the rows leave only the zero word; choose another reading with --as, or transpose the matrix", f.As, rank)
	}
	if c := l.claims; f.As == c.reading && c.length != 0 && (c.length != n || c.dimension != k) {
		return fmt.Errorf("the title says [%d,%d], but the matrix gives a [%d,%d] code; restore the missing rows, or correct the title", c.length, c.dimension, n, k)
	}
	f.Summary = fmt.Sprintf("a [%d,%d] code with a %s matrix of %s", n, k, f.As, counted(rows, "row"))
	if rank < rows {
		f.Summary += fmt.Sprintf(" and rank %d", rank)
	}
	var err error
	f.Code, err = build(l.rows)
	return err
}

// checkHadamard notes signs that are not a Hadamard matrix; they still make a code.
func (l *listing) checkHadamard() error {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if l.form != Hadamard {
		l.invert()
		l.notef("the rows have no signs, so 1 was read as +1 (bit 0) and 0 as -1 (bit 1); --as words keeps the bits as they are")
	}
	if rows > n && rows%n == 0 && l.split != "" {
		return severalMatrices(l.split)
	}
	if rows != n {
		l.notef("the signs are not a Hadamard matrix: there are %s of length %d", counted(rows, "row"), n)
		return nil
	}
	sum := make(compute.Word, len(l.rows.Row(0)))
	for i := range rows {
		for j := range i {
			for limb := range sum {
				sum[limb] = l.rows.Row(i)[limb] ^ l.rows.Row(j)[limb]
			}
			if 2*sum.Weight() != n {
				l.notef("the signs are not a Hadamard matrix: rows %d and %d are not orthogonal", j+1, i+1)
				return nil
			}
		}
	}
	return nil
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

func (g *groups) split(place placer) string {
	if g.blocks < 2 {
		return ""
	}
	return place(g.second)
}
