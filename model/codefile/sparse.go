package codefile

import (
	"fmt"

	"bacx/compute"
)

// zeroMatrix makes the matrix that a header announces, if that is within the limits.
func zeroMatrix(place string, rows, cols int) (*compute.Matrix, error) {
	if cols > compute.MaxLength {
		return nil, fmt.Errorf("%s: the length %d is past the limit of %d bits; choose a shorter code", place, cols, compute.MaxLength)
	}
	if rows > maxMatrixRows {
		return nil, fmt.Errorf("%s: %d rows are more than the limit of %d for a matrix; remove dependent rows, or give a list of words", place, rows, maxMatrixRows)
	}
	m := compute.NewMatrix(cols)
	m.Grow(rows)
	for range rows {
		m.Add(nil)
	}
	return m, nil
}

// presumeChecks gives a sparse matrix its usual meaning, unless the file states another.
func (l *listing) presumeChecks(opts Options) {
	if l.claims.reading != Auto {
		return
	}
	l.claims.reading = ParityCheck
	if l.claims.hint == Generator && opts.As == Auto && !opts.Incidence {
		l.notef("a sparse matrix is read as parity checks, but the file's wording suggests a generator matrix; if it is one, use --as generator")
	}
}

var printsSparseEntry = pattern(`(?m)^\s*\(\d+, ?\d+\)[ \t]+1(\.0*)?[ \t]*$`)

// refuseSparsePrintout stops the "(row, column) 1" lines of MATLAB and scipy, which would pass for supports.
func refuseSparsePrintout(in input) (*listing, error) {
	if at := printsSparseEntry().FindStringIndex(in.text[:min(len(in.text), maxTitle)]); at != nil && in.As != Supports {
		return nil, fmt.Errorf("line %d: a printed sparse matrix may leave out entries and columns; print the full matrix, or save it as MatrixMarket", lineAt(in.text, at[1]))
	}
	return nil, errOtherFormat
}
