package printout

import (
	"bacx/model/codefile/internal/listing"
	"bacx/model/codefile/internal/scan"
)

var printsSparseEntry = scan.Pattern(`(?m)^\s*\(\d+, ?\d+\)[ \t]+1(\.0*)?[ \t]*$`)

// IsSparsePrintout recognises the "(row, column) 1" lines of MATLAB and scipy, which would pass for supports.
func IsSparsePrintout(in scan.Input) bool {
	return in.As != scan.AsSupports && printsSparseEntry().MatchString(in.Start())
}

// RefuseSparsePrintout explains why they are not read.
func RefuseSparsePrintout(in scan.Input) (*listing.Listing, error) {
	at := printsSparseEntry().FindStringIndex(in.Start())
	return nil, scan.OnLine(scan.LineAt(in.Text, at[1])).Errorf("a printed sparse matrix may leave out entries and columns; print the full matrix, or save it as MatrixMarket")
}
