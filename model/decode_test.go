package model

import (
	"archive/zip"
	"bytes"
	"errors"
	"math/big"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/text/encoding/unicode"

	"bacx/compute"
)

func TestParseDecoder(t *testing.T) {
	for text, want := range map[string]string{"likeliest": "likeliest", "Within:2": "within:2", "posterior:95%": "posterior:0.95",
		"posterior:0,5": "posterior:0.5", "posterior:1": "posterior:1",
		"within": "", "within:-1": "", "within:1.5": "", "posterior:95": "", "posterior:0.99999999999999999999": "", "likeliest:1": "", "": ""} {
		if d, err := ParseDecoder(text); (err != nil) != (want == "") || err == nil && d.String() != want {
			t.Errorf("%q gives %v, %v", text, d, err)
		}
	}
}

// workbookOf packs rows into the least that makes an xlsx file.
func workbookOf(t *testing.T, rows ...[]string) string {
	t.Helper()
	sheet := ""
	for _, row := range rows {
		sheet += "<row>"
		for _, cell := range row {
			if looksNumeric(cell) {
				sheet += "<c><v>" + cell + "</v></c>"
			} else {
				sheet += `<c t="inlineStr"><is><t>` + cell + "</t></is></c>"
			}
		}
		sheet += "</row>"
	}
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	err := w.AddFS(fstest.MapFS{
		"xl/workbook.xml":            {Data: []byte(`<sheets><sheet name="S" r:id="1"/></sheets>`)},
		"xl/_rels/workbook.xml.rels": {Data: []byte(`<Relationships><Relationship Id="1" Type="x/worksheet" Target="1.xml"/></Relationships>`)},
		"xl/1.xml":                   {Data: []byte("<sheetData>" + sheet + "</sheetData>")},
	})
	if err = errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

func TestRatesAreReadTolerantly(t *testing.T) {
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String("p\tq\r\n0.01\t0.1\r\n0.02\t0\r\n")
	for _, text := range []string{
		"bit,p,q\n1,0.01,0.1\n2,0.02,0\n",
		"0.01 0.1\n0.02 0\n",
		"1 0.01 0.1\n2 2e-2 -0.0\n",
		"RS1\t1%\t10%\nRS2\t2 %\t0%\n",
		"q;p;note\n0,1;0,01;good\n0;0,02\n",
		"0,01;0,1\n0,02;0\n",
		"0,01\t0,1\n0,02\t0\n",
		"bit,p,q\n1,\"0,01\",\"0,1\"\n2,\"0,02\",0\n",
		"Measured in May\n# a comment\nround,P (%),Q (%)\nA,1,10\nB,2,0\n",
		"\ufeff1→0,0→1\n1/10,1/100\n0,1/50\n",
		"\"p\" \"q\"\n\"1\" 0.01 0.1\n\"2\" 0.02 0\n",
		",p,q\n0,0.01,0.1\n1,0.02,0\n",
		"p,0.01,0.02\nq,0.1,0\n",
		"gain,loss\n0.01,0.1\n0.02,0\n",
		"q;p\n10 %;1 %\n0\u00a0%;2,0\u202f%\n",
		"p q\n1 % 10 %\n2 % 0 %",
		"0.01 0.1 % the first round\n0.02 0 % the second\n",
		"p q\n0,01 0,1\n0,02 0\n",
		"bit,1->0 error rate,0->1 error rate\n1,0.1,0.01\n2,0,0.02\n",
		"error10,error01\n0.1,0.01\n0,0.02\n",
		"P(0|1),P(1|0)\n0.1,0.01\n0,0.02\n",
		"false negative rate,false positive rate\n0.1,0.01\n0,0.02\n",
		workbookOf(t, []string{"bit", "p", "q"}, []string{"1", "0.01", "0.1"}, []string{"2", "2E-2", "0"}),
		utf16,
	} {
		r, err := ReadRates(t.Context(), "-", strings.NewReader(text), 2)
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if got := channelKey(r.channels[0]) + " " + channelKey(r.channels[1]); got != "1/100 1/10 1/50 0/1" {
			t.Errorf("%q gives %s", text, got)
		}
	}
}

func TestBadRatesAreRefusedWithTheirRow(t *testing.T) {
	for text, want := range map[string]string{
		"p,q\n0.1,0.1\n":                   "row 2: the rates end at position 1, but the words have 2",
		"p,q\n0.1,0.1\n0.1,0.1\n0.1,0.1\n": "row 4: there are rates for 3 positions",
		"p,q\n0.1,0.1\n\n0.1,-0.1\n":       `row 4: q "-0.1" is negative`,
		"p,q\n0.5,0.5\n0.1,0.1\n":          "row 2: p is 0.5 and q is 0.5, but p + q must be below 1",
		"p,q\n0.1,0.1\n4,10\n":             `row 3: p "4" is not below 1`,
		"p,q\n0.1,low\n0.1,0.1\n":          `row 2: q "low" is not a number`,
		"p,q\n0.1\n0.1,0.1\n":              "row 2: q is missing",
		"p,q\n0,01,0,1\n0,02,0,2\n":        "row 2 has 4 cells under 2 titles",
		"0.1,0.2,0.3\n0.1,0.2,0.3\n":       "row 1 has 3 cells",
		"p,0.1,0.1\nq,0.1,-1\n":            "column 3: q",
		"nothing here\n":                   "row 1: expected a row for each position",
		"p,q\n":                            "row 1: expected a row for each position",
		"0.1,x\n0.1,0.2\n0.1,0.2\n":        "row 1",
	} {
		if _, err := ReadRates(t.Context(), "-", strings.NewReader(text), 2); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
}

func TestAChannelScalesRates(t *testing.T) {
	r, err := ReadRates(t.Context(), "-", strings.NewReader("0,0.1\n0,0.3001\n"), 2)
	if err != nil {
		t.Fatal(err)
	}
	at := func(p, q int64) ([]*compute.Channel, error) {
		ch, _ := compute.NewChannel(big.NewRat(p, 10), big.NewRat(q, 10))
		return r.at(ch)
	}
	same, _ := r.at(r.Mean)
	doubled, _ := at(1, 4)
	if _, tooFar := at(0, 7); channelKey(same[1]) != "0/1 3001/10000" || channelKey(doubled[1]) != "1/10 3001/5000" || tooFar == nil {
		t.Errorf("at the mean %s, doubled %s, and too far %v", channelKey(same[1]), channelKey(doubled[1]), tooFar)
	}
}

func smallCodebook(t *testing.T) *Subject {
	t.Helper()
	path := fileWith(t, "gene,barcode,FPKM,id\nActb,110000,1200,=x\nGapdh,001100,2.5,\"y,z\"\nBlank,000011,,w\n")
	s, err := Open(t.Context(), Source{Name: path}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAbundancesAreReadTolerantly(t *testing.T) {
	s := smallCodebook(t)
	for text, note := range map[string]string{
		"gene,count\nActb,1200\nGapdh,2.5\n":                              "no abundance for 1 of the words, taken as blanks with 0: Blank",
		"GAPDH 2.5\nactb 1.2e3\nBlank 0\nSox2 7\n":                        "lacks 1 of the names, which are left out: Sox2",
		"Actb;1200\nGapdh;2,5\nBlank;NA\n":                                "Blank",
		"Actb\t1,200\nGapdh\t2.5\nBlank\t0\n":                             "commas are taken to set off thousands",
		"n,gene\n120000%,Actb\n250%,Gapdh\n0,Blank\n":                     "",
		",gene,mean\n0,Actb,1200\n1,Gapdh,2.5\n2,Blank,0\n":               "",
		",0\nActb,1200\nGapdh,2.5\nBlank,0\n":                             "",
		"gene,length,TPM\nActb,9,1200\nGapdh,8,2.5\nBlank,0,0":            "",
		"length count\nActb 9 1200\nGapdh 8 2.5\nBlank 0 0\n":             "",
		"110000,1200\n001100,2.5\n000011,0\n":                             "",
		"Actb;1 200\nGapdh;2,5\nBlank;0\n":                                "",
		"Actb: 1'200.0\nGapdh: 2.5\nBlank: 0\n":                           "",
		"gene,Actb,Gapdh,Blank\ncount,1200,2.5,0\n":                       "",
		"Actb;120000 %\nGapdh;2,5\nBlank;0\n":                             "",
		workbookOf(t, []string{"Gapdh", "2.5"}, []string{"Actb", "1200"}): "Blank",
		"count\n1200\n2.5\n0\n":                                           "",
	} {
		a, err := ReadAbundance(t.Context(), s, "-", strings.NewReader(text))
		if err != nil {
			t.Errorf("%q: %v", text, err)
		} else if notes := strings.Join(a.Notes, "\n"); !slices.Equal(a.ofWords, []float64{1200, 2.5, 0}) || !strings.Contains(notes, note) || note == "" && notes != "" {
			t.Errorf("%q gives %v with notes %q", text, a.ofWords, notes)
		}
	}
	a, err := ReadAbundance(t.Context(), s, "fpkm", nil)
	if err != nil || !slices.Equal(a.ofWords, []float64{1200, 2.5, 0}) {
		t.Fatal(a, err)
	}
	removed, _ := s.Remove(0)
	edited, _ := removed.Flip(0, 0)
	if got := a.For(edited).ofWords; !slices.Equal(got, []float64{2.5, 0}) {
		t.Errorf("after edits the abundances are %v", got)
	}
}

func TestBadAbundancesAreRefusedWithTheirRow(t *testing.T) {
	s := smallCodebook(t)
	for text, want := range map[string]string{
		"gene,count\nActb,1\nGapdh,-2\n":   `row 3: the abundance "-2" is negative`,
		"gene,count\nActb,many\nGapdh,2\n": `row 2: the abundance "many" is not a number`,
		"Actb,1\nGapdh,2\nActb,3\n":        `row 3: "Actb" has an abundance already, in row 1`,
		"Actb,0\nGapdh,0\n":                "every abundance is 0",
		"Sox2,1\nPax6,2\n":                 `row 1: no word of the code is named "Sox2"`,
		"1\n2\n":                           "row 2: there are 2 numbers without names, but 3 words",
		"gene,a,b\nActb,1,2\nGapdh,5,4\n":  "2 columns hold numbers",
		"gene,count\nActb,1,5\nGapdh,2\n":  "row 2 has 3 cells under 2 titles",
		"Actb,1e999\n":                     "past the limits",
		"Actb\nGapdh\n":                    "expected rows of a name and a number",
	} {
		if _, err := ReadAbundance(t.Context(), s, "-", strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", text, err, want)
		}
	}
	for source, want := range map[string]string{"tpm": "neither a file nor a column", "id": `word 1 (Actb): the abundance "=x" is not a number`} {
		if _, err := ReadAbundance(t.Context(), s, source, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %s", source, err, want)
		}
	}
}

func TestOtherColumnsMoveWithTheNames(t *testing.T) {
	book, err := smallCodebook(t).Reassigned(t.Context(), []int{2, 0, 1})
	if err != nil {
		t.Fatal(err)
	}
	var text bytes.Buffer
	want := "name,barcode,FPKM,id\nBlank,110000,,w\nActb,001100,1200,\"'=x\"\nGapdh,000011,2.5,\"y,z\"\n"
	if err := book.Write(&text, "new.csv"); err != nil || text.String() != want {
		t.Fatalf("%v\n%s", err, &text)
	}
	s, err := Open(t.Context(), Source{Name: "-"}, &text)
	if err != nil {
		t.Fatal(err)
	}
	if a, err := ReadAbundance(t.Context(), s, "FPKM", nil); err != nil || !slices.Equal(s.Names, book.Names) || !slices.Equal(a.ofWords, []float64{0, 1200, 2.5}) {
		t.Errorf("read back as %v with %v, %v", s.Names, a, err)
	}
}

func FuzzRatesAndAbundances(f *testing.F) {
	f.Add("bit,p,q\n1,0.01,0.1\n2,2%,0\n")
	f.Add("p;0,1;0,2\nq;0;0\n")
	f.Add(",gene,count\n0,a,\"1,200\"\n1,b,NA\n")
	words, _ := compute.ParseMatrix("01", "10")
	code, _ := compute.FromWords(words)
	s, _ := NewSubject("two", code, []string{"a", "b"})
	f.Fuzz(func(t *testing.T, text string) {
		if r, err := ReadRates(t.Context(), "-", strings.NewReader(text), 2); err == nil && r.Length() != 2 {
			t.Error("the rates have length", r.Length())
		}
		if a, err := ReadAbundance(t.Context(), s, "-", strings.NewReader(text)); err == nil && !(slices.Min(a.ofWords) >= 0 && slices.Max(a.ofWords) > 0) {
			t.Error("the abundances are", a.ofWords)
		}
	})
}
