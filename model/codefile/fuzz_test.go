package codefile

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// checkOutcome holds any result to what the callers rely on.
func checkOutcome(t *testing.T, f *File, err error) {
	t.Helper()
	var shown []string
	if err != nil {
		shown = []string{err.Error()}
	} else {
		shown = append([]string{f.Summary}, f.Notes...)
	}
	for _, text := range shown {
		if text == "" || len(text) > 1000 || strings.ContainsFunc(text, unicode.IsControl) {
			t.Fatalf("%q is not one short, safe line", text)
		}
	}
	if err != nil || f.As == Generator || f.As == ParityCheck || f.Code.Size().Int64() > 1000 {
		return
	}
	var text bytes.Buffer
	if err := Write(&text, f.Code, f.Names); err != nil {
		t.Fatal(err)
	}
	if again := mustParse(t, text.String(), Options{}); wordsOf(again) != wordsOf(f) || !slices.Equal(again.Names, f.Names) {
		t.Fatalf("%q does not read back the same", text.String())
	}
}

func fuzzedOptions(choice uint16) Options {
	readings := append([]Reading{Auto, Auto, Auto, Auto, Auto, Auto, Auto, Auto}, Readings()...)
	return Options{As: readings[choice%16], Length: []int{0, 0, 5, 6}[choice/16%4], Incidence: choice/64%8 == 7,
		Transpose: choice/512%4 == 3, Header: choice/2048%4 == 3, Matrix: []string{"", "", "", "2"}[choice/8192%4],
		Without: []string{"", "A*"}[choice/32768]}
}

// fuzzFormat runs one format by itself, starting from the samples that it reads.
func fuzzFormat(f *testing.F, name string, seeds ...string) {
	all := formats()
	format := all[slices.IndexFunc(all, func(f format) bool { return f.name == name })]
	for _, s := range samples {
		data := sample(f, s.file)
		if _, readAs, _ := parseContent(newContent(f.Context(), data, Options{As: s.as}.forParsers())); readAs == name {
			seeds = append(seeds, string(data))
		}
	}
	if len(seeds) == 0 {
		f.Fatal("no sample has this format")
	}
	for _, seed := range seeds {
		f.Add([]byte(seed), uint16(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint16) {
		opts := fuzzedOptions(choice)
		c := newContent(t.Context(), data, opts.forParsers())
		if !format.test(c) {
			return
		}
		list, err := format.parse(c)
		var file *File
		if err == nil {
			file, err = meaning{list, c.opts}.file(opts.Without)
		}
		checkOutcome(t, file, err)
	})
}

func FuzzWordList(f *testing.F)  { fuzzFormat(f, "word list", "01 # a\n10 # \"b\\n\"\n") }
func FuzzNameTable(f *testing.F) { fuzzFormat(f, "table of names", "name,barcode\n\"'=a\",01\nb,10\n") }
func FuzzDelimited(f *testing.F) {
	fuzzFormat(f, "table", "a;\"{1,2}\"\nb;{}\n", "2 3\n10 1\n01 1\n", "g,r1,r2\n#a,1,2\nb,0,3\n", "0x1 0x2\n0x3 0x4\n", "G =\n1 0\nH =\n0 1\n")
}
func FuzzPrintout(f *testing.F) {
	fuzzFormat(f, "printout", "matrix(GF(2), 2, [1,0,0,1])", `["01", "10"]`, "G = [1 0; 0 1]\nH = [1 1; 0 0]")
}
func FuzzColumnBlocks(f *testing.F) { fuzzFormat(f, "blocks of columns") }
func FuzzJSON(f *testing.F) {
	fuzzFormat(f, "JSON", `{"a": {"b": "01", "c": [1, 0]}}`, `{"names": ["a", "b"], "blocks": [[], [2]]}`, `{"codes": ["0x1", "0x2"]}`)
}
func FuzzAlist(f *testing.F)        { fuzzFormat(f, "alist") }
func FuzzBareAlist(f *testing.F)    { fuzzFormat(f, "bare alist", "3 2\n1\n1 2\n2\n") }
func FuzzMatrixMarket(f *testing.F) { fuzzFormat(f, "MatrixMarket") }
func FuzzQuasiCyclic(f *testing.F)  { fuzzFormat(f, "quasi-cyclic") }
func FuzzBrouwer(f *testing.F)      { fuzzFormat(f, "Brouwer", "$BASE=16\n$N=5\n$EXEC cycle\n160B\n") }
func FuzzMarkers(f *testing.F) {
	fuzzFormat(f, "marker dictionary", "markersize: 1\nmarker_0: 0\nmarker_1: 1\n")
}
func FuzzMarkerBytes(f *testing.F) {
	fuzzFormat(f, "marker bytes", markerMatrix+"12, 10, 3, 5, 8, 2, 1, 4 ]")
}
func FuzzConstants(f *testing.F) {
	fuzzFormat(f, "source code", "a[0] = 0x1;\na[1] = 0x2;", "{{0x1, 0x2}, {0x3, 0x4}}")
}
func FuzzCodeTables(f *testing.F) { fuzzFormat(f, "code tables") }
func FuzzGzip(f *testing.F)       { fuzzFormat(f, "gzip") }
func FuzzNpy(f *testing.F)        { fuzzFormat(f, "npy") }
func FuzzNpz(f *testing.F)        { fuzzFormat(f, "npz") }
func FuzzMat(f *testing.F)        { fuzzFormat(f, "MAT-file") }
func FuzzMat4(f *testing.F)       { fuzzFormat(f, "MAT-file version 4") }
func FuzzOctave(f *testing.F)     { fuzzFormat(f, "Octave text") }

func FuzzParseTable(f *testing.F) {
	f.Add([]byte("# rates\nbit;p;q\n#1;0,1;\"0,2\"\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		records, _ := ParseTable(t.Context(), data)
		if !slices.IsSortedFunc(records, func(a, b Record) int { return a.Line - b.Line }) && !bytes.HasPrefix(data, []byte("PK")) {
			t.Errorf("the records are out of order: %v", records)
		}
	})
}

// FuzzSheet packs its input, since a changed zip file seldom gets past the checksum.
func FuzzSheet(f *testing.F) {
	f.Add(bitRows, uint16(0))
	f.Add(`<row r="2"><c r="B2" t="s"><v>1</v></c></row><row><c r="B3" s="1"><v>11</v></c></row>`, uint16(0))
	f.Fuzz(func(t *testing.T, rows string, choice uint16) {
		file, err := Parse(t.Context(), []byte(xlsx(t, rows)), fuzzedOptions(choice))
		checkOutcome(t, file, err)
	})
}

func FuzzParse(f *testing.F) {
	for _, s := range samples {
		f.Add(sample(f, s.file), uint16(0))
	}
	f.Add([]byte("\xff\xfe0\x00\r\x001\x00"), uint16(0))
	f.Fuzz(func(t *testing.T, data []byte, choice uint16) {
		file, err := Parse(t.Context(), data, fuzzedOptions(choice))
		checkOutcome(t, file, err)
	})
}
