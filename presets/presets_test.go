package presets

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"bacx/compute"
	"bacx/compute/structure"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1949"); err != nil { // the command line can still override it
		panic(err)
	}
	os.Exit(m.Run())
}

func mustBuild(t *testing.T, name string) *Preset {
	t.Helper()
	preset, err := Build(name)
	if err != nil {
		t.Fatal(err)
	}
	return preset
}

func mustCount(t *testing.T, code *compute.Code) *compute.PairTable {
	t.Helper()
	table, err := compute.CountPairs(context.Background(), code)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func sortedWords(code *compute.Code) []string {
	var words []string
	for w := range code.All() {
		words = append(words, w.Text(code.Length()))
	}
	slices.Sort(words)
	return words
}

// The reference comes from an independent evaluation of the definitions.
func TestAgainstTheReference(t *testing.T) {
	var references []struct {
		Code     string
		DropZero bool `json:"drop_zero"`
		Length   int
		Weights  []compute.WeightCount
		AHB      []compute.Cell
		Words    []string
	}
	data, err := os.ReadFile("../model/testdata/small.json")
	if err == nil {
		err = json.Unmarshal(data, &references)
	}
	if err != nil || len(references) == 0 {
		t.Fatal("no reference: ", err)
	}
	for _, want := range references {
		code := mustBuild(t, want.Code).Code
		if want.DropZero {
			if code, err = code.DropZero(); err != nil {
				t.Fatal(err)
			}
		}
		table := mustCount(t, code)
		if fmt.Sprint(code.Length(), table.Weights(), table.Cells()) != fmt.Sprint(want.Length, want.Weights, want.AHB) {
			t.Errorf("%s: weights %v and cells %v, want %+v", want.Code, table.Weights(), table.Cells(), want)
		}
		if slices.Sort(want.Words); want.Words != nil && !slices.Equal(sortedWords(code), want.Words) {
			t.Errorf("%s: words %v, want %v", want.Code, sortedWords(code), want.Words)
		}
	}
}

// checkPlan sets what the plan promises beside the count, and the closed form too if a theorem applies.
func checkPlan(t *testing.T, name string) structure.Kind {
	t.Helper()
	preset := mustBuild(t, name)
	if preset.Code == nil {
		return preset.Formula.Kind
	}
	p, _ := planOf(name)
	table := mustCount(t, preset.Code)
	if got, want := fmt.Sprint(p.length, p.size, p.distance), fmt.Sprint(table.Length(), table.Size(), table.MinDistance()); got != want {
		t.Errorf("%s: n, M and d are %s by formula and %s by count", name, got, want)
	}
	found := checkClosedForm(t, name, preset.Code, table)
	if found == nil {
		return ""
	}
	if c := found.TwoWeight; c != nil && strings.Contains(p.about, "weights") && !strings.HasSuffix(p.about, fmt.Sprintf(" %d and %d", c.W1, c.W2)) {
		t.Errorf("%s: %q, but the weights are %d and %d", name, p.about, c.W1, c.W2)
	}
	return found.Kind
}

// checkClosedForm returns nil if no theorem applies.
func checkClosedForm(t *testing.T, name string, code *compute.Code, counted *compute.PairTable) *structure.Structure {
	t.Helper()
	report, err := structure.Recognise(t.Context(), code, counted)
	if err != nil {
		t.Fatal(err)
	}
	if report.Found != nil {
		if agrees, _ := report.Found.Agrees(); !agrees {
			t.Errorf("%s: the closed form differs from the count: %v", name, report.Found.Rows)
		}
	}
	return report.Found
}

func TestCatalogue(t *testing.T) {
	entries, listed := Catalogue(), 0
	for _, shelf := range shelves {
		listed += len(strings.Fields(shelf.names))
	}
	if len(entries) != listed || entries[0].Name != "example1-c1" {
		t.Fatalf("%d entries for %d names, starting with %s", len(entries), listed, entries[0].Name)
	}
	kinds := map[string]structure.Kind{
		"Symmetric designs": structure.SBIBD, "Two-weight codes": structure.TwoWeight, "Three-weight codes": structure.ThreeWeight,
	}
	for _, e := range entries {
		if !Known(e.Name) || e.About == "" || utf8.RuneCountInString(e.About) > 55 {
			t.Errorf("%+v", e)
		}
		if got, want := checkPlan(t, e.Name), kinds[e.Group]; want != "" && got != want {
			t.Errorf("%s is in %q, but its structure is %q", e.Name, e.Group, got)
		}
	}
}

func TestEveryFamilyIsDocumentedAndItsExampleBuilds(t *testing.T) {
	page, err := os.ReadFile("../docs/codes.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range Families() {
		if preset := mustBuild(t, f.Example); (preset.Code == nil) == (preset.Formula == nil) {
			t.Errorf("%s must have a code or a formula, and not both", f.Example)
		}
		if !strings.Contains(string(page), "`"+f.Pattern+"`") {
			t.Errorf("docs/codes.md lacks %s", f.Pattern)
		}
	}
}

func TestFiguresNameCodesAndRanges(t *testing.T) {
	for _, f := range Figures() {
		var p, from, to big.Rat
		_, err := fmt.Sscan(f.P+" "+f.QFrom+" "+f.QTo, &p, &from, &to)
		if err != nil || p.Cmp(&from) > 0 || from.Cmp(&to) >= 0 || mustBuild(t, f.Code).Code == nil {
			t.Errorf("%+v: %v", f, err)
		}
	}
}

func TestRefusalsGiveTheReason(t *testing.T) {
	for name, why := range map[string]string{
		"nothing": "no built-in code", "golay:3": "no built-in code",
		"hamming": "write hamming:m, as in hamming:4", "hamming:": "write hamming:m", "rm:2": "write rm:r,m", "rm:a,b": "write rm:r,m",
		"formula": "or formula:sbibd:", "formula:sbibd:7,3,1:x": "write formula:sbibd", "diffset:13": "write diffset",
		"hamming:11": "from 2 to 10", "hamming:99999999999999999999": "far past", "rm:7,6": "r is 7", "rm:0,-1": "m is -1",
		"vt:27": "from 2 to 26", "berger:23": "from 1 to 22", "constant-weight:1024,512": "more than the limit",
		"repetition:1025": "from 1 to 1024", "elliptic-quadric:5": "must be even", "parabolic-quadric:6": "must be odd",
		"subspace-complement:11,2": "the length is 2044", "spread:9,3": "from 2 to 2",
		"bch:64,45": "n is 64", "bch:63,44": "have 39 and 45", "bch:63,63": "has 57", "bch:63,0": "has 1",
		"sbibd:7,3,2": "impossible: k(k−1) = 6 must equal λ(v−1) = 12; near it are sbibd:7,3,1", "sbibd:43,7,1": "Chowla",
		"sbibd:25,9,3:c2": "not built in; formula:sbibd:25,9,3:c2", "sbibd:7,3,1:c5": "c1, c2, c3 or c4", "sbibd:2047,1023,511": "v is 2047",
		"diffset:13:0,1,3,8": "not a difference set", "diffset:13:0,1,14": "1 is given twice", "diffset:3:0,1,2": "k is 3", "diffset:0:1": "v is 0",
		"formula:two-weight:27,7,12,16": "2^k = 64", "formula:sbibd:22,7,2": "must be a square",
	} {
		if _, err := Build(name); err == nil || !strings.Contains(err.Error(), why) {
			t.Errorf("%s: got %v, want an error with %q", name, err, why)
		}
	}
}

func TestAnyParametersGiveAPlanOrOneLine(t *testing.T) {
	number := rapid.OneOf(rapid.IntRange(-2, 14), rapid.IntRange(0, 1100), rapid.Int())
	rapid.Check(t, func(t *rapid.T) {
		params := strings.Trim(strings.ReplaceAll(fmt.Sprint(rapid.SliceOfN(number, 1, 4).Draw(t, "numbers")), " ", ","), "[]") +
			rapid.SampledFrom([]string{"", "", "", ":c3", ":c-1", ":0,1", "\n,", ":"}).Draw(t, "ending")
		for _, s := range sources() {
			name := s.name + ":" + params
			p, err := planOf(name)
			if err == nil && (p.length < 1 || p.length > compute.MaxLength || p.size.BitLen() < 2) {
				t.Fatalf("%q: %+v", name, p)
			}
			if err != nil && strings.Contains(brief(name)+err.Error(), "\n") {
				t.Fatalf("%q: %q", name, err)
			}
		}
	})
}

func TestKnown(t *testing.T) {
	for name, want := range map[string]bool{
		"golay": true, "hamming": true, "hamming:99": true, "formula": true, "formula:x": true,
		"": false, "hamming.json": false, "golay:1": false, "figure1": false, "110,011": false, `C:\codes.txt`: false,
	} {
		if Known(name) != want {
			t.Errorf("Known(%q) is not %v", name, want)
		}
	}
}

func TestSuggest(t *testing.T) {
	for typed, want := range map[string]string{
		"haming:5": "hamming:5", "hamming5": "hamming:5", "RM(1,3)": "rm:1,3", "reed-muller:1,3": "rm:1,3",
		"sbidb:11,5,2:c3": "sbibd:11,5,2:c3", "golya": "golay", "golay-duel": "golay-dual", "merfish": "mhd4",
		"example1": "example1-c1 example1-c2", "example": "example1-c1 example1-c2 example4-c1",
		"two-weight:9,4,4,6": "formula:two-weight:9,4,4,6", "formla:sbibd:7,3,1": "formula:sbibd:7,3,1",
		"simplx": "simplex:4", "codebook.csv": "", "hamming7.txt": "", "": "",
	} {
		if got := strings.Join(Suggest(typed), " "); got != want {
			t.Errorf("%q: got %q, want %q", typed, got, want)
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	for _, name := range []string{"golay-dual", "vt:24", "hamming:10", "sbibd:1023,511,255:c3"} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := Build(name); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
