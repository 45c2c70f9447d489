package structure

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"bacx/compute"
)

// pointSet is a projective code: its columns are distinct non-zero vectors of k bits.
type pointSet struct {
	k       int
	columns []uint32
}

// pointsIn takes the vectors x for which bit x − 1 of the mask is set.
func pointsIn(k int, mask uint) pointSet {
	s := pointSet{k: k}
	for x := uint32(1); x < 1<<k; x++ {
		if mask>>(x-1)&1 == 1 {
			s.columns = append(s.columns, x)
		}
	}
	return s
}

// weights gives the weight of the word of each message.
func (s pointSet) weights() []int {
	weights := make([]int, 1<<s.k)
	for message := range weights {
		for _, column := range s.columns {
			weights[message] += bits.OnesCount32(uint32(message)&column) % 2
		}
	}
	return weights
}

// nonZeroWeights is nil if the columns do not span.
func (s pointSet) nonZeroWeights() []int {
	weights := slices.Compact(slices.Sorted(slices.Values(s.weights()[1:])))
	if weights[0] == 0 {
		return nil
	}
	return weights
}

func (s pointSet) code() *compute.Code {
	rows := make([]string, s.k)
	for i := range rows {
		for _, column := range s.columns {
			rows[i] += fmt.Sprint(column >> i & 1)
		}
	}
	return span(rows...)
}

// cosetRows counts the distinct rows of the dual's distribution matrix by putting all 2^n vectors in their cosets.
func (s pointSet) cosetRows() int {
	rows := make([][16]int, 1<<s.k)
	syndrome := uint32(0)
	rows[0][0] = 1
	for i := uint(1); i < 1<<len(s.columns); i++ {
		syndrome ^= s.columns[bits.TrailingZeros(i)]
		rows[syndrome][bits.OnesCount(i^i>>1)]++
	}
	distinct := map[[16]int]bool{}
	for _, row := range rows {
		distinct[row] = true
	}
	return len(distinct)
}

// intersections counts p^k_ij at every z, and says whether it depends on the class of z alone.
func (s pointSet) intersections() (numbers [4][4][4]int64, constant bool) {
	weights, classes := s.weights(), append([]int{0}, s.nonZeroWeights()...)
	class := func(message int) int { return slices.Index(classes, weights[message]) }
	var seen [4]bool
	for z := range weights {
		var at [4][4]int64
		for y := range weights {
			at[class(y)][class(y^z)]++
		}
		if seen[class(z)] && numbers[class(z)] != at {
			return numbers, false
		}
		seen[class(z)], numbers[class(z)] = true, at
	}
	return numbers, true
}

// smallCodes lists the projective codes of dimension 2 to 4 that have that many weights. Each is there at least once
// up to equivalence, since a basis can always be moved to the unit vectors.
func smallCodes(weights int) []pointSet {
	var codes []pointSet
	for k := 2; k <= 4; k++ {
		units := uint(0b10001011) & (1<<(1<<k-1) - 1)
		for mask := range uint(1) << (1<<k - 1) {
			if s := pointsIn(k, mask); mask&units == units && len(s.nonZeroWeights()) == weights {
				codes = append(codes, s)
			}
		}
	}
	return codes
}

func checkWithAndWithoutZero(t *testing.T, s pointSet, kind Kind) *Structure {
	t.Helper()
	with, without := recognise(s.code()), recognise(must(s.code().DropZero()))
	if !agrees(with, kind) || !agrees(without, kind) || !with.Found.WithZero || without.Found.WithZero {
		t.Fatalf("%v: with zero %+v, without %+v", s, with, without)
	}
	return without.Found
}

func TestTwoWeightParametersPassExactlyWhenASmallCodeExists(t *testing.T) {
	exists := map[[4]int]bool{}
	for _, s := range smallCodes(2) {
		c := checkWithAndWithoutZero(t, s, TwoWeight).TwoWeight
		exists[[4]int{c.N, c.K, c.W1, c.W2}] = true
		p, _ := s.intersections()
		v := int64(1) << s.k
		g, h := Graph{v, p[0][1][1], p[1][1][1], p[2][1][1]}, Graph{v, p[0][2][2], p[2][2][2], p[1][2][2]}
		rho := c.Rho
		if c.Graph != g || c.Complement != h || !c.DimensionFromWeights ||
			rho[0] != v-1-2*g.K || rho[1]+rho[2] != 2*(g.Mu-g.Lambda-1) || rho[1]*rho[2] != 2*g.Lambda+2*g.Mu-4*g.K+1 {
			t.Errorf("%v: got %+v, counted %v and %v", s, c, g, h)
		}
	}
	for x := range 5 * 17 * 17 * 17 {
		k, n, w1, w2 := x%5, x/5%17, x/5/17%17, x/5/17/17
		if _, err := FromTwoWeight(n, k, w1, w2); (err == nil) != exists[[4]int{n, k, w1, w2}] {
			t.Errorf("[%d,%d] with weights %d and %d: %v", n, k, w1, w2, err)
		}
	}
}

func TestTwoWeightRefusalsGiveTheReason(t *testing.T) {
	for why, x := range map[string][4]int{
		"the length is 1025":        {1025, 11, 496, 512},
		"the length is -":           {math.MinInt, 6, 12, 16},
		"the dimension is":          {27, math.MaxInt, 12, 16},
		"0 < w1 < w2":               {27, 6, 12, math.MaxInt},
		"only 15 different":         {27, 4, 12, 16},
		"2^k = 64":                  {27, 7, 12, 16},
		"2^k = 192/5":               {22, 5, 8, 12},
		"2^k = 2048":                {276, 75, 128, 144}, // a shift by 75 would overflow
		"> 0, and it is":            {27, 6, 2, 26},
		"w1 would be 40/3":          {10, 4, 5, 8},
		"λ would be -4/3":           {7, 3, 1, 4},
		"μ would be 28/3":           {7, 3, 4, 7},
		"negative frequency -204":   {34, 8, 16, 24},
		"no two such words":         {9, 6, 4, 8},
		"words of weight 8 and 0 o": {15, 4, 8, 9},
	} {
		_, err := FromTwoWeight(x[0], x[1], x[2], x[3])
		wantError(t, fmt.Sprint(x), err, why)
	}
}

// checkThreeWeight sets the fast test of Delsarte's condition beside the cosets, and beside the axioms of a scheme.
func checkThreeWeight(t *testing.T, s pointSet) (isScheme bool) {
	t.Helper()
	rows := s.cosetRows()
	numbers, isScheme := s.intersections()
	if got := distinctCosetRows(s.columns, s.k); got != rows || isScheme != (rows == 4) {
		t.Fatalf("%v: %d rows, but the cosets give %d; a scheme: %v", s, got, rows, isScheme)
	}
	if !isScheme {
		if r := recognise(s.code()); r.Found != nil && r.Found.Kind == ThreeWeight {
			t.Fatalf("%v is no scheme", s)
		}
		return false
	}
	scheme := checkWithAndWithoutZero(t, s, ThreeWeight).Scheme
	if scheme.Intersection != numbers || scheme.Valencies != [4]int64{1, numbers[0][1][1], numbers[0][2][2], numbers[0][3][3]} {
		t.Fatalf("%v: got %+v, counted %v", s, scheme, numbers)
	}
	return true
}

func TestDelsartesConditionAgainstTheCosets(t *testing.T) {
	codes := smallCodes(3)
	// Of dimension 5, the unit vectors and up to three more.
	for extra := range 32 * 32 * 32 {
		a, b, c := extra%32, extra/32%32, extra/1024
		if a <= b && b <= c {
			if s := pointsIn(5, (1<<1|1<<2|1<<4|1<<8|1<<16|1<<a|1<<b|1<<c)>>1); len(s.nonZeroWeights()) == 3 {
				codes = append(codes, s)
			}
		}
	}
	outcomes := map[bool]int{}
	for _, s := range codes {
		outcomes[checkThreeWeight(t, s)]++
	}
	if outcomes[true] < 20 || outcomes[false] < 20 {
		t.Errorf("too few codes of one kind were tried: %v", outcomes)
	}
}

func TestThreeWeightsNeedNotGiveAScheme(t *testing.T) {
	code := span("0011110", "1110010", "0101101", "0011000")
	for _, code := range []*compute.Code{code, must(code.DropZero())} {
		want := Miss{ThreeWeight, "no association scheme: the dual's distribution matrix has 5 distinct rows, not 4"}
		if r := recognise(code); r.Found != nil || !slices.Contains(r.Misses, want) {
			t.Errorf("%v words: got %+v, want the miss %v", code.Size(), r, want)
		}
	}
}

func TestLinearCodesAreFoundInAnyOrder(t *testing.T) {
	codes := slices.Concat(smallCodes(2), smallCodes(3))
	rapid.Check(t, func(t *rapid.T) {
		code := rapid.SampledFrom(codes).Draw(t, "code").code()
		if rapid.Bool().Draw(t, "drop zero") {
			code = must(code.DropZero())
		}
		want, got := recognise(code).Found, recognise(listed(shuffled(t, textOf(code))...)).Found
		if (got == nil) != (want == nil) || got != nil &&
			fmt.Sprint(got.Rows, got.TwoWeight, got.Scheme) != fmt.Sprint(want.Rows, want.TwoWeight, want.Scheme) {
			t.Fatalf("got %+v, want %+v", got, want)
		}
	})
}
