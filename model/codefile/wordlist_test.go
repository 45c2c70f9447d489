package codefile

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
	"bacx/model/codefile/internal/listing"
)

func drawCode(t *rapid.T, n int) *compute.Code {
	word := rapid.StringOfN(rapid.RuneFrom([]rune("01")), n, n, n)
	rows := compute.NewMatrix(n)
	for _, bits := range rapid.SliceOfNDistinct(word, 2, 20, rapid.ID).Draw(t, "words") {
		listing.SetBits(rows.Add(nil), 0, bits)
	}
	code, err := compute.FromWords(rows)
	if err != nil {
		t.Fatal(err)
	}
	return code
}

func TestWrittenWordsReadBackTheSame(t *testing.T) {
	awkward := rapid.SampledFrom([]string{"", "0110", "#a", `"a"`, " a ", "a\nb", "\xff", "\u00a0", "Generator matrix", "$BASE=16", "=1+1", "'=a", "a,b", "a\tb", "a;", "[1,2", "a:", "a #b"})
	rapid.Check(t, func(r *rapid.T) {
		code := drawCode(r, rapid.IntRange(1, 130).Draw(r, "n"))
		var names []string
		if size := int(code.Size().Int64()); rapid.Bool().Draw(r, "named") {
			names = rapid.SliceOfN(rapid.OneOf(rapid.String(), awkward), size, size).Draw(r, "names")
		}
		filename := rapid.SampledFrom([]string{"a.txt", "a.csv", "a.TSV"}).Draw(r, "filename")
		if filename != "a.txt" && strings.Join(names, "") == "" {
			names = nil
		}
		var text bytes.Buffer
		if err := WriteAs(&text, filename, code, names); err != nil {
			r.Fatal(err)
		}
		f, err := Parse(t.Context(), text.Bytes(), Options{})
		if err != nil || wordsOf(f) != wordsOf(&File{Code: code}) || !slices.Equal(f.Names, names) {
			r.Fatalf("%q reads back as %v, %v", text.String(), f, err)
		}
	})
}

// The grid guesses at layouts, so small random codes must not lead it astray in any of the common ones.
func TestEveryLayoutGivesTheSameWords(t *testing.T) {
	layouts := []struct{ top, start, between, end, bottom string }{
		{"", "", " ", "\n", ""},
		{"", "", ",", "\n", ""},
		{"A title\n\n", "", "\t", "\n", ""},
		{"", "word;", ";", "\n", ""},
		{"name,barcode,used\n", "a,", "", ",1\n", ""},
		{"name,id,barcode\n", "a,7,", " ", "\n", ""},
		{"", "[", " ", "]\n", ""},
		{"", "(", ", ", ")\n", ""},
		{"G = [", "", " ", ";", "];"},
		{"[", "[", ". ", ".]\n", "]"},
		{"{", "{", ",", "},", "}"},
	}
	rapid.Check(t, func(r *rapid.T) {
		want := wordsOf(&File{Code: drawCode(r, rapid.IntRange(3, 20).Draw(r, "n"))})
		for _, l := range layouts {
			text := l.top
			for _, word := range strings.Fields(want) {
				text += l.start + strings.Join(strings.Split(word, ""), l.between) + l.end
			}
			if f, err := Parse(t.Context(), []byte(text+l.bottom), Options{}); err != nil || wordsOf(f) != want {
				r.Fatalf("%q reads as %v, %v", text+l.bottom, f, err)
			}
		}
	})
}

func TestWriteDisarmsNames(t *testing.T) {
	code := mustParse(t, "01\n10\n", Options{}).Code
	var text strings.Builder
	if err := Write(&text, code, []string{"Sox2", "=1\x1b[0m"}); err != nil {
		t.Fatal(err)
	}
	if want := "01 # Sox2\n10 # \"\\x3d1\\x1b[0m\"\n"; text.String() != want {
		t.Errorf("got %q, want %q", text.String(), want)
	}
	if err := Write(&text, code, []string{"Sox2"}); err == nil {
		t.Error("one name for two words was accepted")
	}
}

func TestTableDisarmsNames(t *testing.T) {
	var text strings.Builder
	err := WriteAs(&text, "a.csv", mustParse(t, "01\n10\n11\n", Options{}).Code, []string{"Sox2", "=1+1", "#N/A"})
	if want := "name,barcode\nSox2,01\n\"'=1+1\",10\n\"#N/A\",11\n"; err != nil || text.String() != want {
		t.Errorf("got %q, %v, want %q", text.String(), err, want)
	}
}

func BenchmarkParse(b *testing.B) {
	for _, format := range []struct{ name, top, row, between, bottom string }{
		{"words", "", "%s\n", "", ""},
		{"table", "", "gene,%s\n", ",", ""},
		{"brackets", "[", "[%s],\n", ",", "]"},
	} {
		for _, rows := range []int{1 << 12, 1 << 16} {
			data := []byte(format.top)
			for range rows {
				bits := strings.Split(fmt.Sprintf("%032b", rand.Uint32()), "")
				data = fmt.Appendf(data, format.row, strings.Join(bits, format.between))
			}
			data = append(data, format.bottom...)
			b.Run(fmt.Sprintf("%s/%d", format.name, rows), func(b *testing.B) {
				b.SetBytes(int64(len(data)))
				for b.Loop() {
					if _, err := Parse(b.Context(), data, Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
