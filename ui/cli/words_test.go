package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestPrintedMatricesReadBackAsTheSameCode(t *testing.T) {
	sorted := func(o outcome) []string { return slices.Sorted(strings.FieldsSeq(o.stdout)) }
	for _, code := range []string{"hamming:3", "golay-dual", "000,111", "000,011,101,110", "0000,1100,0011,1111"} {
		want := sorted(run("words " + code))
		for _, flags := range []string{"--generator", "--parity-check", "--generator --json", "--parity-check --json"} {
			matrix := run("words " + code + " " + flags).stdout
			if got := sorted(runWith(matrix, "words", "-")); len(got) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s %s prints\n%swhich gives %d words", code, flags, matrix, len(got))
			}
		}
	}
	wantAll(t, run("words 000,111 --generator --format csv").stdout, "1,1,1\n")
	wantAll(t, run("words 100,010,001 --generator").stderr, "not linear")
	wantAll(t, run("words 00,01,10,11 --parity-check").stderr, "no parity checks")
}

func TestTheEndingChoosesTheFormOfTheWords(t *testing.T) {
	for ending, want := range map[string]string{".csv": "name,barcode\na,01\n", ".tsv": "name\tbarcode\na\t01\n", ".json": `"word": "01"`, ".txt": "01\n10\n"} {
		path := filepath.Join(t.TempDir(), "words"+ending)
		runWith("01 # a\n11 # Blank-1\n10 # b\n", "words", "-", "--without", "Blank*", "-o", path)
		wantAll(t, readFile(t, path), want)
	}
	wantAll(t, runWith("", "words", "golay", "--json", "-o", filepath.Join(t.TempDir(), "w.csv")).stderr, "another format")
}
