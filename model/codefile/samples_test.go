package codefile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const (
	fourWords  = "001011 010110 101100 110001"
	fourNames  = "Actb Gfap Sox2 Blank-1"
	linearCode = "00000 01011 10110 11101"
)

// samples gives the right reading of each file in testdata.
var samples = []struct {
	file         string
	as           Reading
	words, names string
	summary      string
}{
	{"words.txt", Auto, fourWords, "", "4 words of length 6, from rows of bits"},
	{"spaced.txt", Auto, fourWords, "", "from rows of bits"},
	{"floats.txt", Auto, fourWords, "", "from rows of bits"},
	{"barcodes.csv", Auto, fourWords, fourNames, "from column barcode"},
	{"bit-columns.tsv", Auto, fourWords, fourNames, "from columns bit1 to bit6"},
	{"codebook.xlsx", Auto, fourWords, fourNames, `from column Barcode on sheet "Panel"`},
	{"records.json", Auto, fourWords, fourNames, "from column barcode"},
	{"starfish.json", Auto, fourWords, fourNames, "3 rounds and 2 channels"},
	{"supports.txt", Auto, fourWords, "", "from supports counted from 1"},
	{"blocks.txt", Auto, fourWords, "", "from supports counted from 0"},
	{"hadamard.txt", Auto, "0000 0101 0011 0110", "", "+ as 0"},
	{"brouwer-hex.txt", Auto, fourWords, "", "from Brouwer's list"},
	{"brouwer-cycle.txt", Auto, "11001100 10011010 10100110", "", "orbits"},
	{"brouwer-orbit.txt", Auto, "101001 101010 110001 101100 110010 110100", "", "orbits"},
	{"magma.txt", Auto, linearCode, "", "a [5,2] code with a generator matrix of 2 rows"},
	{"magma-input.txt", Auto, linearCode, "", "from matrix G"},
	{"gap.txt", Generator, linearCode, "", "from rows in brackets"},
	{"gap-display.txt", Generator, linearCode, "", "from rows of bits"},
	{"sage.txt", Generator, linearCode, "", "from rows in brackets"},
	{"matlab.txt", Generator, linearCode, "", "3 rows and rank 2, from matrix G"},
	{"matlab-columns.txt", Generator, linearCode, "", "from blocks of columns"},
	{"numpy.txt", Generator, linearCode, "", "from rows in brackets"},
	{"matrix.json", Auto, linearCode, "", "from key generator_matrix"},
	{"padded.alist", Auto, linearCode, "", "parity-check matrix of 3 rows, from an alist"},
	{"unpadded.alist", Auto, linearCode, "", "from an alist"},
	{"reduced.alist", Auto, linearCode, "", "from a reduced alist"},
	{"coordinate.mtx", Auto, linearCode, "", "parity-check matrix of 3 rows, from MatrixMarket"},
	{"blocks.txt.gz", Auto, fourWords, "", "from supports counted from 0"},
	{"constants.c", Auto, fourWords, "", "from hexadecimal numbers in codedata"},
	{"integers.txt", Integers, fourWords, "", "from decimal numbers"},
	{"colours.csv", Colours, "100010 010001 001100", "Actb Gfap Sox2", "2 rounds of the colours 1 2 3"},
	{"cosmx.csv", Auto, "100000000001 000001000010", "Actb Gfap", "3 rounds of the colours B G Y R in column barcode"},
	{"markers.yml", Auto, "1101 0010", "marker_0 marker_1", "2×2 markers"},
	{"marker-bytes.hpp", Auto, "110100001 010111000", "", "3×3 markers"},
	{"circulants.qc", Auto, "000000 001010 010100 011110 100001 101011 110101 111111", "", "1×2 circulants of size 3"},
	{"words.npy", Auto, fourWords, "", "from a numpy array"},
	{"codebook.npz", Auto, fourWords, fourNames, "from matrix barcodes"},
	{"sparse.npz", Auto, linearCode, "", "parity-check matrix of 3 rows, from a sparse array"},
	{"codebook-v7.mat", Auto, fourWords, fourNames, "from matrix book.words"},
	{"codebook-v6.mat", Auto, fourWords, fourNames, "from matrix book.words"},
	{"sparse-v6.mat", Auto, linearCode, "", "from matrix H"},
	{"two-v4.mat", Generator, linearCode, "", "from matrix G"},
	{"two-v4.mat", ParityCheck, linearCode, "", "from matrix H"},
	{"octave.mat", ParityCheck, linearCode, "", "from matrix H"},
	{"octave.mat", Generator, linearCode, "", "from matrix G"},
	{"codetables.txt", Auto, linearCode, "", "from a construction in the code tables"},
	{"array.mtx", Generator, linearCode, "", "from MatrixMarket"},
}

func sample(t testing.TB, file string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", file))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func mustParse(t testing.TB, text string, opts Options) *File {
	t.Helper()
	f, err := Parse(t.Context(), []byte(text), opts)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// wordsOf lists the words in the file's order, or sorted if a matrix gave them.
func wordsOf(f *File) string {
	var words []string
	for w := range f.Code.All() {
		words = append(words, w.Text(f.Code.Length()))
	}
	if f.As == Generator || f.As == ParityCheck {
		slices.Sort(words)
	}
	return strings.Join(words, " ")
}

func TestSamples(t *testing.T) {
	for _, s := range samples {
		t.Run(s.file, func(t *testing.T) {
			f := mustParse(t, string(sample(t, s.file)), Options{As: s.as})
			if got := wordsOf(f); got != s.words {
				t.Errorf("words = %s, want %s", got, s.words)
			}
			if got := strings.Join(f.Names, " "); got != s.names {
				t.Errorf("names = %s, want %s", got, s.names)
			}
			if !strings.Contains(f.Summary, s.summary) {
				t.Errorf("summary = %q, want %q in it", f.Summary, s.summary)
			}
			for _, other := range f.Others {
				if again := mustParse(t, string(sample(t, s.file)), Options{As: other, Matrix: f.Matrix}); again.As != other || other == f.As {
					t.Errorf("the other reading %s gives %s, beside %s", other, again.As, f.As)
				}
			}
		})
	}
}

func TestEncodingsAndLineEndsGiveTheSameResult(t *testing.T) {
	charsets := map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8 marked":      unicode.UTF8BOM,
		"UTF-16LE marked":   unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16BE marked":   unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE":          unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-16BE":          unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		"Windows code page": charmap.Windows1252,
	}
	accented := strings.NewReplacer("Actb", "Açtœ")
	for _, s := range samples {
		data := sample(t, s.file)
		if !utf8.Valid(data) || slices.Contains(data, 0) {
			continue
		}
		for name, charset := range charsets {
			for _, end := range []string{"\n", "\r\n", "\r"} {
				text, err := charset.NewEncoder().String(strings.ReplaceAll(accented.Replace(string(data)), "\n", end))
				if err != nil {
					t.Fatal(err)
				}
				f := mustParse(t, text, Options{As: s.as})
				if wordsOf(f) != s.words || strings.Join(f.Names, " ") != accented.Replace(s.names) {
					t.Errorf("%s in %s with %q: words %s, names %q", s.file, name, end, wordsOf(f), f.Names)
				}
			}
		}
	}
}
