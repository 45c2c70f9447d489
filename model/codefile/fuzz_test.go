package codefile

import (
	"bytes"
	"errors"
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

func fuzzedOptions(choice uint8) Options {
	readings := append([]Reading{Auto, Auto, Auto}, Readings()...)
	return Options{As: readings[choice%8], Length: []int{0, 0, 5, 6}[choice/8%4], Incidence: choice > 224}
}

// fuzzParser runs one parser by itself, starting from the samples that it reads.
func fuzzParser(f *testing.F, parse parser, seeds ...string) {
	for _, s := range samples {
		if text, err := decode(sample(f, s.file)); err == nil {
			if _, err := parse(input{ctx: f.Context(), text: text}); err == nil {
				seeds = append(seeds, text)
			}
		}
	}
	for _, seed := range seeds {
		f.Add([]byte(seed), uint8(0))
	}
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		text, err := decode(data)
		if err != nil {
			return
		}
		opts := fuzzedOptions(choice)
		list, err := parse(input{t.Context(), text, opts})
		if errors.Is(err, errOtherFormat) {
			return
		}
		var file *File
		if err == nil {
			file, err = list.file(opts)
		}
		checkOutcome(t, file, err)
	})
}

func FuzzWordList(f *testing.F) { fuzzParser(f, parseWordList, "01 # a\n10 # \"b\\n\"\n") }
func FuzzDelimited(f *testing.F) {
	fuzzParser(f, parseDelimited, "a;\"{1,2}\"\nb;{}\n", "2 3\n10 1\n01 1\n")
}
func FuzzPrintout(f *testing.F) {
	fuzzParser(f, parsePrintout, "matrix(GF(2), 2, [1,0,0,1])", `["01", "10"]`)
}
func FuzzColumnBlocks(f *testing.F) { fuzzParser(f, parseColumnBlocks) }
func FuzzJSON(f *testing.F) {
	fuzzParser(f, parseJSON, `{"a": {"b": "01", "c": [1, 0]}}`, `{"names": ["a", "b"], "blocks": [[], [2]]}`)
}
func FuzzAlist(f *testing.F)        { fuzzParser(f, parseAlist) }
func FuzzBareAlist(f *testing.F)    { fuzzParser(f, parseBareAlist, "3 2\n1\n1 2\n2\n") }
func FuzzMatrixMarket(f *testing.F) { fuzzParser(f, parseMatrixMarket) }
func FuzzBrouwer(f *testing.F)      { fuzzParser(f, parseBrouwer, "$BASE=16\n$N=5\n$EXEC cycle\n160B\n") }

// FuzzSheet packs its input, since a changed zip file seldom gets past the checksum.
func FuzzSheet(f *testing.F) {
	f.Add(bitRows, uint8(0))
	f.Add(`<row r="2"><c r="B2" t="s"><v>1</v></c></row><row><c r="B3" s="1"><v>11</v></c></row>`, uint8(0))
	f.Fuzz(func(t *testing.T, rows string, choice uint8) {
		file, err := Parse(t.Context(), []byte(xlsx(t, rows)), fuzzedOptions(choice))
		checkOutcome(t, file, err)
	})
}

func FuzzParse(f *testing.F) {
	for _, s := range samples {
		f.Add(sample(f, s.file), uint8(0))
	}
	f.Add([]byte("\xff\xfe0\x00\r\x001\x00"), uint8(0))
	f.Fuzz(func(t *testing.T, data []byte, choice uint8) {
		file, err := Parse(t.Context(), data, fuzzedOptions(choice))
		checkOutcome(t, file, err)
	})
}
