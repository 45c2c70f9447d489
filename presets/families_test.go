package presets

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"bacx/compute/structure"
)

// The catalogue's test has the middle of each family. These are the ends of the ranges, as far as a count is quick.
func TestFamiliesAgainstTheCount(t *testing.T) {
	for kind, names := range map[structure.Kind]string{
		structure.TwoWeight: `elliptic-quadric:4 elliptic-quadric:6 elliptic-quadric:10 hyperbolic-quadric:8 hyperbolic-quadric:10
			subspace-complement:2,1 subspace-complement:6,1 subspace-complement:11,10 spread:1,2 spread:2,4 spread:5,32 spread:7,8 rm:1,1`,
		structure.ThreeWeight: "bch-dual:3 kasami:8 kasami:10 parabolic-quadric:7 parabolic-quadric:11",
		structure.SBIBD: `simplex:2 simplex:10 constant-weight:5,1 constant-weight:70,69 sbibd:7,4,2:c3 sbibd:27,13,6:c3 sbibd:256,120,56:c4
			sbibd:1023,511,255:c3 diffset:21:3,6,7,12,14:c4 diffset:7:-1,-2,-4:C2`,
		"": "hamming:2 repetition:1024 rm:0,3 rm:3,3 bch:15,1 bch:15,5 bch:127,8 bch-dual:4 bch-dual:6 vt:3 berger:7",
	} {
		for name := range strings.FieldsSeq(names) {
			if got := checkPlan(t, name); got != kind && kind != "" {
				t.Errorf("%s: the structure is %q, want %q", name, got, kind)
			}
		}
	}
}

func TestListedFamiliesAgainstTheirDefinitions(t *testing.T) {
	check := func(name string, n int, belongs func(word string) bool) {
		var want []string
		for x := range 1 << n {
			if word := fmt.Sprintf("%0*b", n, x); belongs(word) {
				want = append(want, word)
			}
		}
		if got := sortedWords(mustBuild(t, name).Code); !slices.Equal(got, want) {
			t.Errorf("%s: %v, want %v", name, got, want)
		}
	}
	for n := 2; n <= 9; n++ {
		check(fmt.Sprint("vt:", n), n, func(word string) bool {
			sum := 0
			for i := range word {
				sum += (i + 1) * int(word[i]-'0')
			}
			return sum%(n+1) == 0
		})
		k := n - 1
		check(fmt.Sprint("berger:", k), k+len(strconv.FormatInt(int64(k), 2)), func(word string) bool {
			zeros, _ := strconv.ParseInt(word[k:], 2, 0)
			return int(zeros) == strings.Count(word[:k], "0")
		})
		for w := 1; w < n; w++ {
			check(fmt.Sprintf("constant-weight:%d,%d", n, w), n, func(word string) bool { return strings.Count(word, "1") == w })
		}
	}
}

func TestMHD4IsTheLightestLayerOfTheExtendedHammingCode(t *testing.T) {
	want := slices.DeleteFunc(sortedWords(mustBuild(t, "rm:2,4").Code), func(w string) bool { return strings.Count(w, "1") != 4 })
	if got := sortedWords(mustBuild(t, "mhd4").Code); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestKnownWeightDistributions(t *testing.T) {
	for name, want := range map[string]string{
		"nordstrom-robinson": "[{0 1} {6 112} {8 30} {10 112} {16 1}]",
		"golay24":            "[{0 1} {8 759} {12 2576} {16 759} {24 1}]",
		"bch-dual:5":         "[{0 1} {12 310} {16 527} {20 186}]",
		"bch:15,5":           "[{0 1} {7 15} {8 15} {15 1}]",
	} {
		if got := fmt.Sprint(mustCount(t, mustBuild(t, name).Code).Weights()); got != want {
			t.Errorf("%s: %s, want %s", name, got, want)
		}
	}
}

func TestLargeCodesHaveThePlannedSize(t *testing.T) {
	for name := range strings.FieldsSeq("vt:20 hamming:10 rm:5,10 bch:1023,513 bch:255,9 bch-dual:10 spread:9,2 even-weight:1024") {
		p, _ := planOf(name)
		if code := mustBuild(t, name).Code; code.Length() != p.length || code.Size().Cmp(p.size) != 0 {
			t.Errorf("%s: n = %d and M = %v, planned %+v", name, code.Length(), code.Size(), p)
		}
	}
}

func TestFormulaEqualsTheCountOfARealCode(t *testing.T) {
	for formula, name := range map[string]string{
		"formula:two-weight:21,6,8,12": "spread:3,3", "formula:sbibd:91,10,1:c2": "sbibd:91,10,1:c2", "formula:sbibd:7,4,2": "simplex:3",
	} {
		preset := mustBuild(t, formula)
		code, err := mustBuild(t, name).Code.DropZero()
		if err != nil {
			t.Fatal(err)
		}
		if got, want := fmt.Sprint(preset.Formula.Table.Pairs()), fmt.Sprint(mustCount(t, code).Pairs()); got != want {
			t.Errorf("%s: %s, but %s has %s", formula, got, name, want)
		}
		if !strings.Contains(strings.Join(preset.Notes, " "), "does not prove") {
			t.Errorf("%s: the notes are %q", formula, preset.Notes)
		}
	}
}
