package structure

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math/big"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1972"); err != nil { // the command line can still override it
		panic(err)
	}
	os.Exit(m.Run())
}

// must is for steps that cannot fail in a correct test.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func matrixOf(rows ...string) *compute.Matrix {
	m := compute.NewMatrix(len(rows[0]))
	for _, text := range rows {
		row := m.Add(nil)
		for at, digit := range text {
			if digit == '1' {
				row.Set(at)
			}
		}
	}
	return m
}

func textOf(code *compute.Code) []string {
	var rows []string
	for w := range code.All() {
		rows = append(rows, w.Text(code.Length()))
	}
	return rows
}

func listed(words ...string) *compute.Code { return must(compute.FromWords(matrixOf(words...))) }

func span(rows ...string) *compute.Code { return must(compute.FromGenerator(matrixOf(rows...))) }

func count(code *compute.Code) *compute.PairTable {
	return must(compute.CountPairs(context.Background(), code))
}

func recognise(code *compute.Code) *Report {
	return must(Recognise(context.Background(), code, count(code)))
}

// shuffled puts the words and the positions in a drawn order.
func shuffled(t *rapid.T, words []string) []string {
	positions := make([]int, len(words[0]))
	for i := range positions {
		positions[i] = i
	}
	positions = rapid.Permutation(positions).Draw(t, "positions")
	words = slices.Clone(rapid.Permutation(words).Draw(t, "words"))
	for i, w := range words {
		moved := make([]byte, len(w))
		for to, from := range positions {
			moved[to] = w[from]
		}
		words[i] = string(moved)
	}
	return words
}

func agrees(r *Report, kind Kind) bool {
	if r.Found == nil || r.Found.Kind != kind {
		return false
	}
	agrees, _ := r.Found.Agrees()
	return agrees
}

func wantError(t *testing.T, what string, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("%s: got %v, want an error with %q", what, err, part)
	}
}

func TestMissesNameTheConditionThatFails(t *testing.T) {
	for _, c := range []struct {
		code *compute.Code
		kind Kind
		why  string
	}{
		{listed("111000", "011100", "110000"), TwoWeight, "not linear"},
		{listed("111000", "011100", "110000"), SBIBD, "3 words; at length 6, c1 to c4 give 6, 12, 10 and 7"},
		{span("11111"), TwoWeight, "has 1 non-zero weight;"},
		{span("10000", "01000", "00100", "00010", "00001"), ThreeWeight, "has 5 non-zero weights"},
		{span("110000", "001100"), TwoWeight, "positions 1 and 2 agree"},
		{span("00001", "00010"), TwoWeight, "position 1 is 0"},
		{listed("1100", "0110", "0011", "1001"), SBIBD, "fits c1, but there is no design"},
		{listed("1100", "0110", "0011", "1101"), SBIBD, "different weights is 2, not 1"},
		{listed("10000", "01000", "00100", "00010", "00001", "11000", "10100", "10010", "10001", "01100"), SBIBD, "complements of 10"},
		{listed("1000", "0111", "0100", "1011", "1100", "0011"), SBIBD, "no position can be the added point"},
	} {
		r := recognise(c.code)
		if !slices.ContainsFunc(r.Misses, func(m Miss) bool { return m.Kind == c.kind && strings.Contains(m.Why, c.why) }) {
			t.Errorf("%v: got %+v, want a %s miss with %q", textOf(c.code), r, c.kind, c.why)
		}
	}
}

func TestHugeCodesAreNotWalked(t *testing.T) {
	code := must(compute.FromParityCheck(matrixOf(strings.Repeat("1", 1024))))
	r := must(Recognise(t.Context(), code, nil))
	if len(r.Misses) != 3 || !strings.Contains(r.Misses[0].Why, "more than 3") || !strings.Contains(r.Misses[2].Why, "2^1023") {
		t.Errorf("%+v", r)
	}
}

func TestAgreementCanFail(t *testing.T) {
	code := span("1001", "0101", "0011")
	if _, counted := must(Recognise(t.Context(), code, nil)).Found.Agrees(); counted {
		t.Error("nothing was counted")
	}
	right := count(code)
	for what, spoil := range map[string]func(p *compute.Pairs){
		"count":  func(p *compute.Pairs) { p.Count = new(big.Int).Add(p.Count, big.NewInt(1)) },
		"cell":   func(p *compute.Pairs) { p.D01++ },
		"weight": func(p *compute.Pairs) { p.Weight++ },
	} {
		pairs := slices.Clone(right.Pairs())
		spoil(&pairs[0])
		wrong := compute.NewPairTable(4, slices.Clone(right.Weights()), pairs, "spoilt")
		found := must(Recognise(t.Context(), code, wrong)).Found
		if agrees, counted := found.Agrees(); agrees || !counted {
			t.Errorf("a wrong %s went unnoticed", what)
		}
		if what == "cell" && !strings.Contains(fmt.Sprint(found.Rows), "{0 2 12 6} {0 3 0 6} {0 4 1 1}") {
			t.Errorf("the rows %v lack the cell that only the count has", found.Rows)
		}
	}
}

func TestWhatIsRecognisedAgreesWithTheCount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			n := rapid.IntRange(1, 4).Draw(t, "n")
			var words []string
			for _, x := range rapid.SliceOfNDistinct(rapid.IntRange(0, 1<<n-1), 2, 1<<n, rapid.ID).Draw(t, "words") {
				words = append(words, fmt.Sprintf("%0*b", n, x))
			}
			if r := recognise(listed(words...)); len(r.Misses) != 3 && !agrees(r, r.Found.Kind) {
				t.Fatalf("%v: %+v", words, r.Found)
			}
		}
	})
}

func TestRecogniseStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Recognise(ctx, span("100", "010", "001"), nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func ExampleFromTwoWeight() {
	s, _ := FromTwoWeight(27, 6, 12, 16)
	fmt.Println(s.TwoWeight.Graph, s.TwoWeight.Complement, s.TwoWeight.Rho)
	fmt.Println(s.Table.Cells())
	// Output:
	// {64 36 20 20} {64 27 10 12} [-9 7 -9]
	// [{4 8 540} {6 6 1152} {6 10 432} {8 4 540} {8 8 810} {10 6 432}]
}
