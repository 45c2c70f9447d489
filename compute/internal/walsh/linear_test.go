package walsh

import (
	"errors"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
	"bacx/compute/internal/simd"
)

// budgets force, on small codes: one chunk; several passes, chunks and strips with a set that overflows; no set;
// and the shortcuts, with a set and without.
var budgets = []budget{standardBudget, {table: 8 << 10, chunk: 1 << 10, known: 2 << 10}, {table: 512, chunk: 1, known: 0},
	{table: 1 << 20, chunk: 1 << 10, known: 2 << 10, eager: true}, {table: 2 << 10, chunk: 1, eager: true}}

// checkEveryWay compares a method with a literal count, under each budget and on each path.
func checkEveryWay(t *testing.T, words, input *gf2.Matrix, count func(*simd.Path, budget) (*joint.Table, error)) {
	t.Helper()
	want := jointtest.Literal(words)
	for _, limit := range budgets {
		for _, path := range simd.Paths() {
			got, err := count(path, limit)
			if err != nil {
				t.Fatal(err)
			}
			if difference := jointtest.Difference(got, want); difference != "" {
				t.Fatalf("%s, budget %v: %s, for\n%s", path.Name, limit, difference, jointtest.Text(input))
			}
		}
	}
}

func checkLinear(t *testing.T, basis *gf2.Matrix) {
	t.Helper()
	checkEveryWay(t, jointtest.List(basis.Cols(), gf2.Span(basis)), basis,
		func(path *simd.Path, limit budget) (*joint.Table, error) {
			return linear(t.Context(), path, basis, limit)
		})
}

func TestLinearOnRandomCodes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{1, 1}, {5, 0}, {5, 1}, {8, 8}, {14, 9}, {63, 7}, {64, 8}, {65, 6}, {127, 5}, {128, 6}, {129, 7}, {1024, 5}} {
		checkLinear(t, jointtest.RandomBasis(random, size[0], size[1]))
	}
}

func TestLinearOnEvenCodes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, n := range []int{12, 64, 130} {
		rows := gf2.New(n)
		for range 8 {
			jointtest.AddOfWeight(rows, random, 2+2*random.IntN(n/2), 1)
		}
		checkLinear(t, gf2.Basis(rows, n))
	}
}

// Row i has 2^i ones of its own, so every weight occurs, and many tiles fail the triangle inequality.
func TestLinearWithEveryWeight(t *testing.T) {
	basis := gf2.New(63)
	for i := range 6 {
		row := basis.Add(nil)
		for column := 1<<i - 1; column < 2<<i-1; column++ {
			row.Set(column)
		}
	}
	checkLinear(t, basis)
}

// In the whole space the count is a multinomial coefficient. At n = 22 the sums pass 2^53, and so floats.
func TestLinearBeyondFloats(t *testing.T) {
	const n = 22
	basis := gf2.New(n)
	for i := range n {
		basis.Add(nil).Set(i)
	}
	table, err := Linear(t.Context(), simd.Best(), basis)
	if err != nil {
		t.Fatal(err)
	}
	if difference := jointtest.Difference(table, jointtest.WholeSpace(n)); difference != "" {
		t.Error(difference)
	}
}

func TestLikelySizes(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	small := jointtest.RandomBasis(random, 40, 7)
	if got, want := LikelySizes(small), jointtest.Sizes(jointtest.List(40, gf2.Span(small))); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	words, ones := 0, 0
	for weight, size := range LikelySizes(jointtest.RandomBasis(random, 100, 20)) {
		words, ones = words+size, ones+weight*size
	}
	if mean := ones / words; words < 1<<20 || words > 1<<20+100 || mean < 48 || mean > 51 {
		t.Errorf("got %d words of mean weight %d, want 2^20 of about 50", words, mean)
	}
}

// cyclic spans the shifts of a polynomial that divides x^n − 1.
func cyclic(n int, generator uint64) *gf2.Matrix {
	rows := gf2.New(n)
	for shift := range n - bits.Len64(generator) + 1 {
		rows.Add(gf2.Word{generator << shift})
	}
	return rows
}

// withParity puts the bit that makes each row even first or last.
func withParity(rows *gf2.Matrix, first bool) *gf2.Matrix {
	longer := gf2.New(rows.Cols() + 1)
	for row := range jointtest.Rows(rows) {
		parity := uint64(row.Weight() % 2)
		if first {
			longer.Add(gf2.Word{row[0]<<1 | parity})
		} else {
			longer.Add(gf2.Word{row[0] | parity<<rows.Cols()})
		}
	}
	return longer
}

func TestLinearOnCyclicCodes(t *testing.T) {
	codes := []*gf2.Matrix{cyclic(15, 0o721), cyclic(17, 0o727), cyclic(31, 0o5423325), cyclic(63, 0o472622305527250155), cyclic(14, 0b1000101)}
	for _, rows := range codes {
		even, _ := split(rows, gf2.Ones(rows.Cols()))
		for _, basis := range []*gf2.Matrix{rows, even, withParity(rows, true), withParity(rows, false)} {
			half, _ := halve(basis)
			if plan := planLinear(simd.Best(), half, budgets[3]); plan.orbits.share() == 1 && rows.Cols()%2 == 1 {
				t.Errorf("no symmetry was found in\n%s", jointtest.Text(basis))
			}
			checkLinear(t, basis)
		}
	}
}

func TestLinearWithTheWordOfAllOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for _, n := range []int{2, 3, 20, 21, 64, 67} {
		rows := jointtest.RandomBasis(random, n, min(n-1, 7))
		rows.Add(gf2.Ones(n))
		checkLinear(t, gf2.Basis(rows, n))
	}
}

// These are too large for a literal count, and large enough for deep moments.
func TestShortcutsChangeNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(11, 12))
	for _, size := range [][2]int{{20, 16}, {30, 17}, {70, 14}} {
		basis := jointtest.RandomBasis(random, size[0], size[1])
		if depth := planLinear(simd.Best(), basis, budgets[3]).moments[0].depth; depth < 2 {
			t.Errorf("%v: the moments have depth %d", size, depth)
		}
		want, err := Linear(t.Context(), simd.Best(), basis)
		got, eagerErr := linear(t.Context(), simd.Best(), basis, budgets[3])
		if err := errors.Join(err, eagerErr); err != nil {
			t.Fatal(err)
		}
		if difference := jointtest.Difference(got, want); difference != "" {
			t.Errorf("%v: %s", size, difference)
		}
	}
}

// The rows have every size that a code of dimension 30 can give, so they take each way through a multiplier.
func TestMultiplierIsExactAtEverySize(t *testing.T) {
	random, l := rand.New(rand.NewPCG(7, 8)), newLayout(8, []int{2, 3, 4, 5})
	sums := newTriples(l, l, true)
	m, want, times := newMultiplier(simd.Best(), sums, 8), new(big.Int), uint32(1)
	for range 20000 {
		if random.IntN(2000) == 0 {
			times = 1 + random.Uint32N(1<<30)
		}
		size := int32(1) << random.IntN(31)
		row, product := make([]int32, 8), big.NewInt(int64(times))
		for _, weight := range []int{2, 3, 5} {
			f := size - random.Int32N(size) // mostly positive, so that the sums grow
			if random.IntN(20) == 0 {
				f = -f
			}
			row[sums.places[weight]] = f
			product.Mul(product, big.NewInt(int64(f)))
		}
		m.add(t.Context(), row, times)
		want.Add(want, product)
	}
	m.flush(t.Context())
	if got, want := sums.sum(5, 2, 3), want.Mod(want, big.NewInt(modulus)).Uint64(); uint64(got) != want {
		t.Errorf("got %d, want %d", got, want)
	}
}
