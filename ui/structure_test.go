package ui

import "testing"

func TestThePairsThatAttainTheDiscrepanciesAreNamed(t *testing.T) {
	inNewFolder(t, map[string]string{"book.csv": genes})
	d := drive(t, 100, 40, "book.csv")
	d.expect(d.typed("4"), "δ 1 at (0,1)", "δ̂ 0.6112 at (0,1)", "Pairs that attain δ = 1", "(0,1) from weight 2",
		"sent  actb   110000", "rival Actb2  111000")
	d.expect(d.typed("=0.1 0.1\n"), "(d10,d01) = (0,1), (1,0).")
	d.expect(d.typed("=0.2 0.1\n"), "at (1,0)", "sent  Actb2  111000")
}

func TestThePapersTableIsNamed(t *testing.T) {
	for code, want := range map[string]string{
		"two-weight-27": "Table I; for these parameters, Table II.", "spread:3,3": "Theorem 4 and Table I.",
		"golay-dual": "Table III; for these parameters, Table V.", "sbibd:7,3,1:c2": "Theorem 6 and Table VI.",
	} {
		d := drive(t, 140, 24, code)
		d.expect(d.typed("4"), want)
	}
}
