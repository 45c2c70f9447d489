package walsh

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
	"bacx/compute/internal/simd"
)

// budgets force, on small codes: one chunk; several passes, chunks and strips with a set that overflows; no set.
var budgets = []budget{standardBudget, {table: 8 << 10, chunk: 1 << 10, known: 2 << 10}, {table: 512, chunk: 1, known: 0}}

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
	if mean := ones / words; words != 1<<20 || mean < 48 || mean > 51 {
		t.Errorf("got %d words of mean weight %d, want 2^20 of about 50", words, mean)
	}
}

func (z int128) big() *big.Int {
	value := new(big.Int).Lsh(big.NewInt(int64(z.high)), 64)
	return value.Add(value, new(big.Int).SetUint64(z.low))
}

// The rows have every size that a code of dimension 26 can give, so they take each way through a multiplier.
func TestMultiplierIsExactAtEverySize(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	sums := newTriples(newLayout([]int{1, 0, 1, 1, 1, 1, 0, 0, 0}))
	m, want := newMultiplier(simd.Best(), sums, 50), new(big.Int)
	for range 5000 {
		size, times := int32(1)<<random.IntN(27), uint32(1)<<random.IntN(27)>>random.IntN(27)|1
		row, product := make([]int32, sums.width()), big.NewInt(int64(times))
		for _, weight := range []int{2, 3, 5} {
			f := size - random.Int32N(size) // mostly positive, so that the sums grow
			if random.IntN(20) == 0 {
				f = -f
			}
			row[sums.columns[weight]] = f
			product.Mul(product, big.NewInt(int64(f)))
		}
		m.add(t.Context(), row, times)
		want.Add(want, product)
	}
	m.flush(t.Context())
	if got := sums.sum(5, 2, 3).big(); got.Cmp(want) != 0 || want.BitLen() <= 64 {
		t.Errorf("got %d, want %d, which should pass 64 bits", got, want)
	}
}
