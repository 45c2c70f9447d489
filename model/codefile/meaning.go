package codefile

import (
	"cmp"
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

// meaning turns the rows of a file into a code, as the user and the file say.
type meaning struct {
	*listing.Listing
	scan.Options
}

func (l meaning) file(without string) (*File, error) {
	if err := l.arrange(without); err != nil {
		return nil, err
	}
	if err := l.confirmMatrix(); err != nil {
		return nil, err
	}
	as := cmp.Or(l.As, l.Wording.Reading, l.Form, scan.AsWords)
	if l.Incidence {
		as = cmp.Or(l.As, l.Form, scan.AsWords)
	}
	f := &File{As: Reading(as), Titles: l.Titles}
	if len(l.Matrices) > 1 {
		f.Matrices, f.Matrix = l.Matrices, l.Chosen
	}
	undecided := !l.Incidence && l.Form == scan.AsAuto && l.Wording.Reading != scan.AsWords
	if undecided {
		f.Others = l.otherReadings(f.As)
	}
	var err error
	switch as {
	case scan.AsGenerator, scan.AsParityCheck:
		err = l.readMatrix(f)
	case scan.AsHadamard:
		if err = l.checkHadamard(); err == nil {
			err = l.readWords(f)
		}
	default:
		if l.As == scan.AsAuto && undecided {
			l.suggestMatrix()
			l.suggestTranspose()
		}
		err = l.readWords(f)
	}
	if err != nil {
		return nil, err
	}
	if as != scan.AsHadamard { // its first column is all + by custom
		l.noteUnusedPositions(f.Code)
	}
	if l.Source != "" {
		f.Summary += ", " + l.Source
	}
	if l.Transpose {
		f.Summary += ", transposed"
	}
	f.Notes = l.Notes
	return f, nil
}

// confirmMatrix takes wording that only suggests a matrix for a statement, if a code that the text mentions bears it out.
func (l meaning) confirmMatrix() error {
	said, rows, n := &l.Wording, l.Rows.Rows(), l.Rows.Cols()
	if l.As != scan.AsAuto || l.Incidence || l.Form != scan.AsAuto || said.Reading != scan.AsAuto || said.Hint == scan.AsAuto || rows > n {
		return nil
	}
	rank := l.Rows.Rank()
	k := rank
	if said.Hint == scan.AsParityCheck {
		k = n - rank
	}
	sameLength := slices.IndexFunc(said.Mentions, func(m listing.Mention) bool { return m.Length == n })
	switch {
	case said.Hint == scan.AsGenerator && rank < rows: // words of the code span it too
	case slices.Contains(said.Mentions, listing.Mention{Length: n, Dimension: k}):
		if first := said.Mentions[0]; first.Length != n || first.Dimension != k {
			l.Notef("the text also speaks of a [%d,%d] code; this is the [%d,%d] code of the matrix, and no step that the text describes was carried out",
				first.Length, first.Dimension, n, k)
		}
		said.Reading = said.Hint
	case sameLength >= 0 && rank == rows && rows != said.Mentions[sameLength].Dimension:
		m := said.Mentions[sameLength]
		return fmt.Errorf("the text speaks of a [%d,%d] code and a %s matrix, but the %s would give a [%d,%d] code; restore the missing rows, or say what they are with --as",
			m.Length, m.Dimension, said.Hint, scan.Counted(rows, "row"), n, k)
	}
	return nil
}

// otherReadings lists the readings that would give a code. Many more rows than columns are surely words.
func (l meaning) otherReadings(used Reading) []Reading {
	rows, n := l.Rows.Rows(), l.Rows.Cols()
	if rows > scan.MaxMatrixRows || used == Words && rows > 2*n && l.Wording.Reading == scan.AsAuto {
		return nil
	}
	var others []Reading
	for i := 1; i < rows && others == nil; i++ {
		if !slices.Equal(l.Rows.Row(0), l.Rows.Row(i)) {
			others = append(others, Words)
		}
	}
	rank := l.Rows.Rank()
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
	rows := l.Rows.Rows()
	if l.Names != nil {
		all = selectRows(l.Rows, func(int) bool { return true })
	}
	kept := l.Rows.Dedup()
	if len(kept) < 2 {
		return fmt.Errorf("a code needs at least two different words, and the file has %d; add a word, or use --as generator or --as parity-check for a matrix", len(kept))
	}
	if rows > len(kept) {
		l.Notef("merged %s: %d rows hold %d different words%s", scan.Counted(rows-len(kept), "repeated word"), rows, len(kept), sharedBarcodes(all, l.Names, kept))
	}
	if l.Split.Line != 0 {
		l.Notef("%s starts another group of rows; all groups were read as one code, and --matrix 1 would read the first", l.Split)
	}
	f.Names, f.Column = pick(l.Names, kept), pick(l.Extra, kept)
	f.Summary = fmt.Sprintf("%d words of length %d", len(kept), l.Rows.Cols())
	var err error
	f.Code, err = compute.FromWords(l.Rows)
	return err
}

func (l meaning) readMatrix(f *File) error {
	rows, n := l.Rows.Rows(), l.Rows.Cols()
	if rows > scan.MaxMatrixRows {
		return fmt.Errorf("%d rows are more than the limit of %d for a matrix; use --as words, or remove dependent rows", rows, scan.MaxMatrixRows)
	}
	if l.Split.Line != 0 {
		return l.Split.Errorf("another group of rows starts here, so the file may hold several matrices; choose one with --matrix 1, or close the gap above")
	}
	rank := l.Rows.Rank()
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
	if said := l.Wording; scan.Reading(f.As) == said.Reading && said.Length != 0 && (said.Length != n || said.Dimension != k) {
		remedy := "restore the missing rows, or correct the title"
		if said.Length == rows {
			remedy = l.turnAdvice()
		}
		return fmt.Errorf("the title says [%d,%d], but the matrix gives a [%d,%d] code; %s", said.Length, said.Dimension, n, k, remedy)
	}
	if tall && !l.Transpose {
		l.Notef("the matrix has more rows than columns, %d and %d; if it is kept the other way round, use --transpose", rows, n)
	}
	f.Summary = fmt.Sprintf("a [%d,%d] code with a %s matrix of %s", n, k, f.As, scan.Counted(rows, "row"))
	if rank < rows {
		f.Summary += fmt.Sprintf(" and rank %d", rank)
	}
	var err error
	f.Code, err = build(l.Rows)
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
	rows, n := l.Rows.Rows(), l.Rows.Cols()
	if l.Form != scan.AsHadamard {
		l.Invert()
		l.Notef("the rows have no signs, so 1 was read as +1 (bit 0) and 0 as -1 (bit 1); --as words keeps the bits as they are")
	}
	if rows > n && rows%n == 0 && l.Split.Line != 0 {
		return scan.SeveralMatrices(l.Split)
	}
	if rows != n {
		l.Notef("the signs are not a Hadamard matrix: there are %s of length %d", scan.Counted(rows, "row"), n)
		return nil
	}
	sum := make(compute.Word, len(l.Rows.Row(0)))
	for i := range rows {
		for j := range i {
			for limb := range sum {
				sum[limb] = l.Rows.Row(i)[limb] ^ l.Rows.Row(j)[limb]
			}
			if 2*sum.Weight() != n {
				l.Notef("the signs are not a Hadamard matrix: rows %d and %d are not orthogonal", j+1, i+1)
				return nil
			}
		}
	}
	return nil
}
