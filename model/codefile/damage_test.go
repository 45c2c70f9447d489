package codefile

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// Whatever one cell of a word is replaced with, the file is refused, or a note is added, or no word is lost or shortened.
func TestDamagedCellIsNeverLostInSilence(t *testing.T) {
	for _, c := range []struct {
		flags, header string
		rows          string // of cells between commas, where a name is in lower case
	}{
		{"", "", "110100 011010 001101 100110 010011"},
		{"", "gene,barcode", "a,110100 b,011010 c,001101 d,100110 e,010011"},
		{"", "", "a,110100 b,011010 c,001101 d,100110 e,010011"},
		{"", "", "1,1,0,1,0 0,1,1,0,1 1,0,1,1,0 0,1,0,1,1 1,0,1,0,1 1,1,1,1,0"},
		{"", "gene,b1,b2,b3,b4", "a,1,1,0,0 b,0,1,1,0 c,0,0,1,1 d,1,0,0,1 e,1,0,1,0"},
		{"", "", "a,1,1,0,0 b,0,1,1,0 c,0,0,1,1 d,1,0,0,1 e,1,0,1,0"},
		{"--length 7", "", "1,2,4 2,3,5 3,4,6 4,5,7 1,5,6"},
		{"", "gene,barcode", "a,ACGT b,CGTA c,GTAC d,TACG e,AACC"},
		{"", "", "a,ACGT b,CGTA c,GTAC d,TACG e,AACC"},
		{"", "", "ACGT CGTA GTAC TACG AACC"},
		{"", "", "a,BBGG.. b,..YYRR c,GG..BB d,RRBB.. e,YY..GG"},
		{"", "gene,r1,r2,r3", "a,A,C,G b,C,G,T c,G,T,A d,T,A,C e,A,A,T"},
		{"--as colours", "gene,round1,round2,round3", "a,1,2,3 b,2,3,1 c,3,1,2 d,1,1,1 e,2,2,3"},
		{"--as colours", "", "a,1,2,3 b,2,3,1 c,3,1,2 d,1,1,1 e,2,2,3"},
		{"--as colours", "", "1,2,3 2,3,1 3,1,2 1,1,1 2,2,3"},
		{"--as colours", "", "a,123 b,231 c,312 d,111 e,223"},
		{"--length 7", "", "0x68 0x34 0x1a 0x0d 0x46"},
		{"--length 7", "name,code", "a,0x68 b,0x34 c,0x1a d,0x0d e,0x46"},
		{"--as integers --length 7", "", "104 52 26 13 70"},
		{"--as integers --length 7", "", "a,104 b,52 c,26 d,13 e,70"},
		{"--as hex --length 7", "", "68 34 1A 0D 46"},
	} {
		rows, opts := strings.Fields(c.rows), optionsOf(c.flags)
		for _, separator := range []string{",", "\t", " "} {
			text := func(rows []string) string {
				return strings.ReplaceAll(c.header+"\n"+strings.Join(rows, "\n")+"\n", ",", separator)
			}
			sound := mustParse(t, text(rows), opts)
			isNew := func(note string) bool { // and about the file, not about the code
				return !slices.Contains(sound.Notes, note) && !strings.HasPrefix(note, "no word uses") && !strings.Contains(note, "independent")
			}
			for i, row := range rows {
				for j, cell := range strings.Split(row, ",") {
					if j == 0 && cell[0] >= 'a' {
						continue
					}
					for _, damage := range []string{"?", "n/a", "NaN", "#REF!", "TBD", "x" + cell, cell + "?", "3.5"} {
						cells, damaged := strings.Split(row, ","), slices.Clone(rows)
						cells[j] = damage
						damaged[i] = strings.Join(cells, ",")
						f, err := Parse(t.Context(), []byte(text(damaged)), opts)
						if err != nil || slices.ContainsFunc(f.Notes, isNew) {
							continue
						}
						if size := func(f *File) string { return fmt.Sprint(f.Code.Size(), f.Code.Length()) }; size(f) != size(sound) {
							t.Errorf("%q %s gives %s", text(damaged), c.flags, f.Summary)
						}
					}
				}
			}
		}
	}
}
