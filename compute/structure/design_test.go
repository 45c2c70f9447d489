package structure

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
)

func shifts(first string) *compute.Matrix {
	rows := make([]string, len(first))
	for i := range rows {
		rows[i] = first[i:] + first[:i]
	}
	return matrixOf(rows...)
}

// The first blocks of cyclic designs: trivial ones, Hadamard designs, planes, and some with v < 2k.
var firstBlocks = []struct {
	block  string
	lambda int
}{
	{"10000", 0}, {"11110", 3}, {"1101000", 1}, {"0010111", 2}, {"01011100010", 2}, {"1101000001000", 1},
	{"0010111110111", 6}, {"111011001010000", 3}, {"000100110000101000000", 1},
}

func TestConstructionsAreRecognisedInAnyOrder(t *testing.T) {
	for _, first := range firstBlocks {
		for construction := 1; construction <= 4; construction++ {
			d := Design{len(first.block), strings.Count(first.block, "1"), first.lambda, construction}
			code := must(Construct(shifts(first.block), construction))
			if agrees, _ := must(FromDesign(d.V, d.K, d.Lambda, construction)).beside(count(code)).Agrees(); !agrees {
				t.Errorf("%v: the closed form differs from the count", d)
			}
			if construction%2 == 0 && d.V < 2*d.K { // the complementary design gives the same code
				d.K, d.Lambda = d.V-d.K, d.V-2*d.K+d.Lambda
			}
			rapid.Check(t, func(t *rapid.T) { checkRecognised(t, code, d) })
		}
	}
}

func checkRecognised(t *rapid.T, code *compute.Code, want Design) {
	words, withZero := textOf(code), !code.HasZero() && rapid.Bool().Draw(t, "add zero")
	if withZero {
		words = append(words, strings.Repeat("0", code.Length()))
	}
	if withZero && want.Construction == 1 && want.K == want.V-1 {
		// These very words are c4 of the single points, whose own zero word needs no adding.
		want, withZero = Design{want.V + 1, 1, 0, 4}, false
	}
	r := recognise(listed(shuffled(t, words)...))
	if !agrees(r, SBIBD) || *r.Found.Design != want || r.Found.WithZero != withZero {
		t.Fatalf("%v: got %+v and %+v", want, r, r.Found)
	}
}

func TestOneFlippedBitSpoilsADesign(t *testing.T) {
	for construction := 1; construction <= 4; construction++ {
		words := textOf(must(Construct(shifts("01011100010"), construction)))
		for at := range len(words) * len(words[0]) {
			spoilt := matrixOf(words...)
			spoilt.Row(at % len(words)).Flip(at / len(words))
			if r := must(Recognise(t.Context(), must(compute.FromWords(spoilt)), nil)); r.Found != nil {
				t.Fatalf("c%d with bit %d flipped passes as %+v", construction, at, r.Found.Design)
			}
		}
	}
}

func TestConstructFollowsTheDefinition(t *testing.T) {
	blocks := matrixOf("1000", "0100", "0010", "0001")
	for i, want := range []string{
		"1000 0100 0010 0001",
		"1000 0100 0010 0001 0111 1011 1101 1110",
		"10001 01001 00101 00011 01110 10110 11010 11100",
		"011 101 110 000",
	} {
		if got := textOf(must(Construct(blocks, i+1))); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("c%d: %v, want %s", i+1, got, want)
		}
	}
}

// The added or lost point may be alone in a 64-bit limb.
func TestConstructAtTheEdgeOfALimb(t *testing.T) {
	for _, v := range []int{63, 64, 65} {
		for construction := 1; construction <= 4; construction++ {
			code := must(Construct(shifts("1"+strings.Repeat("0", v-1)), construction))
			if r := recognise(code); !agrees(r, SBIBD) || *r.Found.Design != (Design{v, 1, 0, construction}) {
				t.Errorf("v = %d, c%d: %+v", v, construction, r)
			}
		}
	}
}

func TestTheOnlyDesignWithVEqualTo2K(t *testing.T) {
	for construction := 1; construction <= 4; construction++ {
		code, err := Construct(shifts("10"), construction)
		if construction%2 == 0 {
			wantError(t, fmt.Sprint("c", construction), err, "repeats words")
		} else if r := recognise(code); !agrees(r, SBIBD) {
			t.Errorf("c%d: %+v", construction, r)
		}
	}
}

func TestConstructSaysWhyRowsAreNoDesign(t *testing.T) {
	for why, rows := range map[string]string{
		"2 blocks on 3 points":        "110 011",
		"number of points is 1":       "1",
		"block 3 has size 3":          "110 011 111",
		"blocks 1 and 3 are the same": "110 011 110",
		"blocks 1 and 2 are the same": "00 00",
		"blocks 1 and 3 share 0":      "1100 0110 0011 1001",
	} {
		_, err := Construct(matrixOf(strings.Fields(rows)...), 1)
		wantError(t, rows, err, why)
	}
	_, err := Construct(shifts("110"), 5)
	wantError(t, "c5", err, "c1, c2, c3 or c4")
}

func TestImpossibleDesignsAreRefused(t *testing.T) {
	for _, c := range []struct {
		d   Design
		why string
	}{
		{Design{7, 3, 1, 0}, "construction"}, {Design{math.MaxInt, 3, 1, 3}, "v is"}, {Design{1024, 496, 240, 3}, "2 to 1023"},
		{Design{7, math.MaxInt, 1, 1}, "k is"}, {Design{7, 3, math.MinInt, 1}, "λ is"}, {Design{8, 3, 1, 1}, "= 6 must equal"},
		{Design{22, 7, 2, 1}, "5 must be a square"}, {Design{43, 7, 1, 1}, "Chowla"}, {Design{43, 36, 30, 1}, "Chowla"},
		{Design{29, 8, 2, 1}, "Chowla"}, {Design{111, 11, 1, 1}, "order 10"}, {Design{111, 100, 90, 1}, "order 10"},
	} {
		_, err := FromDesign(c.d.V, c.d.K, c.d.Lambda, c.d.Construction)
		wantError(t, fmt.Sprint(c.d), err, c.why)
	}
}

// For planes the theorem has a plainer form: an order that is 1 or 2 mod 4 must be a sum of two squares.
func TestBruckRyserOnPlanes(t *testing.T) {
	var refused []int
	for order := 2; order <= 31; order++ {
		if bruckRyserChowla(order*order+order+1, order, 1) != nil {
			refused = append(refused, order)
		}
	}
	if want := []int{6, 14, 21, 22, 30}; !slices.Equal(refused, want) {
		t.Errorf("refused %v, want %v", refused, want)
	}
}

// By Holzer's bound, a solution with small y and z exists if any does.
func TestHilbertSymbolsAgainstASearch(t *testing.T) {
	const most = 30
	for a := 1; a <= most; a++ {
		for b := -most; b <= most; b++ {
			found := false
			for yz := 1; yz < most*most && !found; yz++ {
				y, z := yz/most, yz%most
				_, fraction := math.Modf(math.Sqrt(float64(a*y*y + b*z*z)))
				found = fraction == 0
			}
			if b != 0 && hasSolution(a, b) != found {
				t.Errorf("x² = %dy² + %dz²: the search says %v", a, b, found)
			}
		}
	}
}
