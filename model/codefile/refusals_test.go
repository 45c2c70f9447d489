package codefile

import (
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"strings"
	"testing"

	"bacx/model/codefile/internal/scan"
)

const marketBanner = "%%MatrixMarket matrix coordinate integer general\n"

func wantRefusal(t *testing.T, text string, opts Options, phrases ...string) {
	t.Helper()
	f, err := Parse(t.Context(), []byte(text), opts)
	if err == nil {
		t.Fatalf("read as %s", f.Summary)
	}
	for _, phrase := range phrases {
		if !strings.Contains(err.Error(), phrase) {
			t.Errorf("error = %q, want %q in it", err, phrase)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct{ name, text, place, cause string }{
		{"empty", "", "", "no words"},
		{"one word", "0110\n0110\n", "", "at least two"},
		{"ragged", "0110\n1001\n011\n", "line 3 has 3 bits", "line 1 has 4"},
		{"lost zeros", "name,barcode\na,1100\nb,110\n", "line 3", "--length"},
		{"lost zeros without a header", ",1011\n,10110\n,101100\n", "line 2", "--length"},
		{"rounded", "name,barcode\na,1.01E+15\nb,1.1E+15\n", "line 2", "format the column as text"},
		{"ternary", "1 0 1 1\n0 1 2 1\n", "line 2", "not binary"},
		{"other field", "matrix(GF(3), [[1,0,1],[0,1,1]])", "line 1", "not binary"},
		{"slip in the last word", "0110100\n1011000\n01l0O01\n", "line 3", "not binary"},
		{"slip in the first word", "[1 1 O 1 0 1]\n[0 1 1 0 1 0]\n[1 0 1 1 0 0]\n", "line 1", "nearly a word"},
		{"two barcode columns", "a,0110,1010\nb,1001,0101\n", "line 1", "title the right one"},
		{"label joined to a bit", "a:0 1 1 0\nb:1 0 0 1\n", "line 1", "runs a label"},
		{"colours in rounds", "gene,round1,round2,round3\na,1,2,4\nb,2,1,3\n", "line 2", "not binary"},
		{"titled matrices", "G:\n[1 0 1]\n[0 1 1]\nH:\n[1 1 1]\n", "line 5", "several matrices"},
		{"assigned matrices", "G = [1 0 1; 0 1 1];\nH = [1 1 1; 0 0 0];", "line 2", "several matrices"},
		{"matrices in lines", "[1 0 1\n 0 1 1]\n[1 1 1\n 0 0 1]", "line 3", "several matrices"},
		{"three dimensions", "[[[1,0],[0,1]],\n[[1,1],[0,0]]]", "line 2", "several matrices"},
		{"JSON matrices", "{\"G\": [[1,0,1]],\n\"H\": [[1,1,1]]}", "line 2", "several matrices"},
		{"transposed", "G = [1 0 1; 0 1 1]';", "line 1", "not evaluated"},
		{"part of a matrix", "P = [1 0 1; 0 1 1];\nG = [eye(2) P];", "line 1", "not evaluated"},
		{"variable among rows", "G = [v; 1 0 1; 0 1 1];", "line 1", `"v"`},
		{"elided", "[[1 0 1 ... 0 1]\n [0 1 1 ... 1 1]]", "line 1", "not printed"},
		{"unclosed", "\n[[1,0,1],[0,1,1],", "line 2", "never closed"},
		{"wrong size", "Matrix(GF(2), 2, 3, [1,0,1,0,1])", "line 1", "do not fill"},
		{"title disagrees", "[3, 2, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 0 1]\n", "", "title says [3,2]"},
		{"printed sparse matrix", "(1,1) 1\n(2,3) 1\n", "line 1", "MatrixMarket"},
		{"missing block", "Columns 1 through 2\n1 0\n0 1\nColumns 5 through 6\n1 1\n0 1\n", "line 4", "missing block"},
		{"bad JSON", "{\"rows\":\n [[1,0] [0,1]]}", "line 2", "not valid"},
		{"starfish intensity", `[{"codeword": [{"r": 0, "c": 0, "v": 0.5}], "target": "a"}]`, "line 1", "not binary"},
		{"short MatrixMarket", marketBanner + "2 3 3\n1 1 1\n2 2 1\n", "line 4", "missing"},
		{"repeated entry", marketBanner + "2 3 2\n1 1 1\n1 1 1\n", "line 4", "once"},
		{"entry from 0", marketBanner + "2 3 1\n0 1 1\n", "line 3", "from 1"},
		{"alist halves differ", "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n2\n1 3\n2 3\n", "line 8", "disagrees"},
		{"short alist", "5 3\n2 3\n1 2\n2 3\n1\n2\n", "line 6", "ends after 4 lists"},
		{"alist or blocks", "3 2\n1\n1 2\n2\n", "line 1", "--as parity-check or --as supports"},
		{"unknown command", "$EXEC span\n0110\n", "line 1", "not known"},
		{"point past the word", "$EXEC orbit\n(1,2,3)\n..\n011\n", "line 2", "from 0"},
		{"blocks past the word", "$EXEC cycle 2 3\n0110\n", "line 1", "do not fit"},
		{"gzip cut short", "\x1f\x8b\x08\x00", "", "cut short"},
	} {
		t.Run(c.name, func(t *testing.T) { wantRefusal(t, c.text, Options{}, c.place, c.cause) })
	}
}

func TestOptionsThatContradictTheFile(t *testing.T) {
	wantRefusal(t, "0110\n1001\n", Options{Length: 5}, "--length")
	wantRefusal(t, "10\n01\n", Options{As: ParityCheck}, "only the zero word")
	wantRefusal(t, "110\n011\n\n101\n111\n", Options{As: Generator}, "line 4", "several matrices")
	wantRefusal(t, "$BASE=16\n0B\n16\n", Options{As: Supports}, "--as supports")
	wantRefusal(t, "0110\n1001\n", Options{As: "matrix"}, "not known")
}

func TestLimits(t *testing.T) {
	longest := strings.Repeat("01", 512) + "\n" + strings.Repeat("10", 512)
	if n := mustParse(t, longest, Options{}).Code.Length(); n != 1024 {
		t.Errorf("length = %d, want 1024", n)
	}
	for _, c := range []struct{ name, text, limit string }{
		{"word", longest + "1", "1024"},
		{"spaced word", strings.Repeat("0 1 ", 5000), "1024"},
		{"listed words", strings.Repeat("1\n", 1<<22+1), "2^22"},
		{"position", "1 2\n3 99999999\n", "1024"},
		{"MatrixMarket columns", marketBanner + "2 999999999 1\n", "1024"},
		{"MatrixMarket rows", marketBanner + "999999999 8 1\n", "65536"},
		{"alist columns", "64800 32400\n3 6\n1 2 3\n", "1024"},
		{"starfish rounds", `[{"codeword": [{"r": 999999999, "c": 999999999}]}]`, "1024"},
		{"brackets", strings.Repeat("[", 100), "32"},
		{"JSON nesting", `{"a":` + strings.Repeat("[", 100) + strings.Repeat("]", 100) + "}", "32"},
		{"commands", strings.Repeat("$EXEC cycle\n01\n", 300), "256"},
		{"comments", strings.Repeat("#\n", 1<<20) + "01\n10\n", "2^20"},
		{"generators", "$EXEC orbit\n" + strings.Repeat("(0,1)\n", 300), "256"},
	} {
		t.Run(c.name, func(t *testing.T) { wantRefusal(t, c.text, Options{}, c.limit) })
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestLoad(t *testing.T) {
	if data, err := Load(t.Context(), strings.NewReader("01\n10\n")); err != nil || string(data) != "01\n10\n" {
		t.Errorf("got %q, %v", data, err)
	}
	file, err := os.Open("testdata/words.txt")
	if err != nil {
		t.Fatal(err)
	}
	if data, err := Load(t.Context(), file); errors.Join(err, file.Close()) != nil || !bytes.Equal(data, sample(t, "words.txt")) {
		t.Errorf("a file gives %q, %v", data, err)
	}
	if _, err := Load(t.Context(), endless{}); !errors.Is(err, scan.ErrTooLarge) {
		t.Errorf("an endless stream gives %v", err)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Load(ctx, io.LimitReader(endless{}, 10)); !errors.Is(err, context.Canceled) {
		t.Errorf("Load gives %v", err)
	}
	for _, s := range samples {
		if _, err := Parse(ctx, sample(t, s.file), Options{}); !errors.Is(err, context.Canceled) {
			t.Errorf("%s gives %v", s.file, err)
		}
	}
}

// countdown is a context that is cancelled after it has been asked a number of times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestCancellationMidwayNeverGivesPartOfTheCode(t *testing.T) {
	for _, s := range samples {
		data := sample(t, s.file)
		for polls := 0; ; polls++ {
			f, err := Parse(&countdown{t.Context(), polls}, data, Options{As: s.as})
			if errors.Is(err, context.Canceled) {
				continue
			}
			if err != nil || wordsOf(f) != s.words {
				t.Errorf("%s, cancelled at poll %d: %v, %v", s.file, polls, f, err)
			}
			break
		}
	}
}
