package codefile

import (
	"cmp"
	"fmt"
	"slices"

	"bacx/compute"
)

// meaning turns the rows of a file into a code, as the user and the file say.
type meaning struct {
	*listing
	options
}

func (l meaning) file(without string) (*File, error) {
	if err := l.arrange(without); err != nil {
		return nil, err
	}
	if err := l.confirmMatrix(); err != nil {
		return nil, err
	}
	as := cmp.Or(l.As, l.wording.reading, l.form, asWords)
	if l.Incidence {
		as = cmp.Or(l.As, l.form, asWords)
	}
	f := &File{As: Reading(as), Titles: l.titles}
	if len(l.matrices) > 1 {
		f.Matrices, f.Matrix = l.matrices, l.matrix
	}
	undecided := !l.Incidence && l.form == asAuto && l.wording.reading != asWords
	if undecided {
		f.Others = l.otherReadings(f.As)
	}
	var err error
	switch as {
	case asGenerator, asParityCheck:
		err = l.readMatrix(f)
	case asHadamard:
		if err = l.checkHadamard(); err == nil {
			err = l.readWords(f)
		}
	default:
		if l.As == asAuto && undecided {
			l.suggestMatrix()
			l.suggestTranspose()
		}
		err = l.readWords(f)
	}
	if err != nil {
		return nil, err
	}
	if as != asHadamard { // its first column is all + by custom
		l.noteUnusedPositions(f.Code)
	}
	if l.source != "" {
		f.Summary += ", " + l.source
	}
	if l.Transpose {
		f.Summary += ", transposed"
	}
	f.Notes = l.notes
	return f, nil
}

// confirmMatrix takes wording that only suggests a matrix for a statement, if a code that the text mentions bears it out.
func (l meaning) confirmMatrix() error {
	said, rows, n := &l.wording, l.rows.Rows(), l.rows.Cols()
	if l.As != asAuto || l.Incidence || l.form != asAuto || said.reading != asAuto || said.hint == asAuto || rows > n {
		return nil
	}
	rank := l.rows.Rank()
	k := rank
	if said.hint == asParityCheck {
		k = n - rank
	}
	sameLength := slices.IndexFunc(said.mentions, func(m mention) bool { return m.length == n })
	switch {
	case slices.Contains(said.mentions, mention{length: n, dimension: k}):
		if first := said.mentions[0]; first.length != n || first.dimension != k {
			l.notef("the text also speaks of a [%d,%d] code; this is the [%d,%d] code of the matrix, and no step that the text describes was carried out",
				first.length, first.dimension, n, k)
		}
		said.reading = said.hint
	case sameLength >= 0 && rank == rows && rows != said.mentions[sameLength].dimension:
		m := said.mentions[sameLength]
		return fmt.Errorf("the text speaks of a [%d,%d] code and a %s matrix, but the %s would give a [%d,%d] code; restore the missing rows, or say what they are with --as",
			m.length, m.dimension, said.hint, counted(rows, "row"), n, k)
	}
	return nil
}

// otherReadings lists the readings that would give a code. Many more rows than columns are surely words.
func (l meaning) otherReadings(used Reading) []Reading {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if rows > maxMatrixRows || used == Words && rows > 2*n && l.wording.reading == asAuto {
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

func (l meaning) readWords(f *File) error {
	var all *compute.Matrix
	rows := l.rows.Rows()
	if l.names != nil {
		all = selectRows(l.rows, func(int) bool { return true })
	}
	kept := l.rows.Dedup()
	if len(kept) < 2 {
		return fmt.Errorf("a code needs at least two different words, and the file has %d; add a word, or use --as generator or --as parity-check for a matrix", len(kept))
	}
	if rows > len(kept) {
		l.notef("merged %s: %d rows hold %d different words%s", counted(rows-len(kept), "repeated word"), rows, len(kept), sharedBarcodes(all, l.names, kept))
	}
	if l.split.line != 0 {
		l.notef("%s starts another group of rows; all groups were read as one code, and --matrix 1 would read the first", l.split)
	}
	f.Names, f.Column = pick(l.names, kept), pick(l.column, kept)
	f.Summary = fmt.Sprintf("%d words of length %d", len(kept), l.rows.Cols())
	var err error
	f.Code, err = compute.FromWords(l.rows)
	return err
}

func (l meaning) readMatrix(f *File) error {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if rows > maxMatrixRows {
		return fmt.Errorf("%d rows are more than the limit of %d for a matrix; use --as words, or remove dependent rows", rows, maxMatrixRows)
	}
	if l.split.line != 0 {
		return l.split.errorf("another group of rows starts here, so the file may hold several matrices; choose one with --matrix 1, or close the gap above")
	}
	rank := l.rows.Rank()
	k, build := rank, compute.FromGenerator
	if f.As == ParityCheck {
		k, build = n-rank, compute.FromParityCheck
	}
	tall := rows > n && rows <= compute.MaxLength
	if k == 0 && tall && rank > 0 {
		return fmt.Errorf("as a %s matrix, %d rows of length %d leave only the zero word; if the matrix is kept the other way round, %s", f.As, rows, n, l.turnAdvice())
	} else if k == 0 {
		return fmt.Errorf("as a %s matrix of rank %d, the rows leave only the zero word; choose another reading with --as", f.As, rank)
	}
	if said := l.wording; reading(f.As) == said.reading && said.length != 0 && (said.length != n || said.dimension != k) {
		remedy := "restore the missing rows, or correct the title"
		if said.length == rows {
			remedy = l.turnAdvice()
		}
		return fmt.Errorf("the title says [%d,%d], but the matrix gives a [%d,%d] code; %s", said.length, said.dimension, n, k, remedy)
	}
	if tall && !l.Transpose {
		l.notef("the matrix has more rows than columns, %d and %d; if it is kept the other way round, use --transpose", rows, n)
	}
	f.Summary = fmt.Sprintf("a [%d,%d] code with a %s matrix of %s", n, k, f.As, counted(rows, "row"))
	if rank < rows {
		f.Summary += fmt.Sprintf(" and rank %d", rank)
	}
	var err error
	f.Code, err = build(l.rows)
	return err
}

func (l meaning) turnAdvice() string {
	if l.Transpose {
		return "leave out --transpose"
	}
	return "use --transpose"
}

// checkHadamard notes signs that are not a Hadamard matrix; they still make a code.
func (l meaning) checkHadamard() error {
	rows, n := l.rows.Rows(), l.rows.Cols()
	if l.form != asHadamard {
		l.invert()
		l.notef("the rows have no signs, so 1 was read as +1 (bit 0) and 0 as -1 (bit 1); --as words keeps the bits as they are")
	}
	if rows > n && rows%n == 0 && l.split.line != 0 {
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
