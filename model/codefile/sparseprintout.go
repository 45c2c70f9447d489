package codefile

var printsSparseEntry = pattern(`(?m)^\s*\(\d+, ?\d+\)[ \t]+1(\.0*)?[ \t]*$`)

// isSparsePrintout recognises the "(row, column) 1" lines of MATLAB and scipy, which would pass for supports.
func isSparsePrintout(in input) bool {
	return in.As != asSupports && printsSparseEntry().MatchString(in.start())
}

// refuseSparsePrintout explains why they are not read.
func refuseSparsePrintout(in input) (*listing, error) {
	at := printsSparseEntry().FindStringIndex(in.start())
	return nil, onLine(lineAt(in.text, at[1])).errorf("a printed sparse matrix may leave out entries and columns; print the full matrix, or save it as MatrixMarket")
}
