package light

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint/jointtest"
)

func randomCode(random *rand.Rand, n, k int) *gf2.Matrix {
	return gf2.Basis(jointtest.RandomBasis(random, n, k), n)
}

// literalWords lists the words other than zero that keep accepts, as sorted text.
func literalWords(basis *gf2.Matrix, keep func(gf2.Word) bool) []string {
	var words []string
	for word := range gf2.Span(basis) {
		if word.Weight() > 0 && keep(word) {
			words = append(words, word.Text(basis.Cols()))
		}
	}
	slices.Sort(words)
	return words
}

func distance(basis *gf2.Matrix) int {
	d := basis.Cols()
	literalWords(basis, func(word gf2.Word) bool { d = min(d, word.Weight()); return false })
	return d
}

// A plan would choose few of these ways for so small a code, so they are forced.
func TestEveryPlanListsEachWordOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		k := 1 + random.IntN(11)
		n := k + random.IntN([]int{4, 25, 200}[random.IntN(3)])
		basis := randomCode(random, n, k)
		s, weight := NewSearch(t.Context(), basis), min(n, distance(basis)+random.IntN(6))
		plan := Plan{Weight: weight, depths: shareDepth(s.sets[:1+random.IntN(min(4, len(s.sets)))], weight)}
		for i, depth := range plan.depths {
			plan.depths[i] = min(depth, k, weight)
		}
		for ones := 1; ones <= slices.Max(plan.depths); ones++ {
			l := level{pass: pass{ones: ones, tail: random.IntN(min(ones, maxTail+1)), spare: weight - ones,
				split: random.IntN(2) == 0, whole: random.IntN(2) == 0}}
			if l.blocks = evenBlocks(n-k, l.spare+1); l.blocks == nil || random.IntN(3) == 0 {
				l.blocks = []block{{}}
			}
			plan.levels = append(plan.levels, l)
		}
		var got []string
		var lock sync.Mutex
		err := s.List(t.Context(), plan, 0, func(_ int, word gf2.Word, _ int) {
			lock.Lock()
			defer lock.Unlock()
			got = append(got, word.Text(n))
		})
		slices.Sort(got)
		if want := literalWords(basis, func(w gf2.Word) bool { return w.Weight() <= weight }); err != nil || !slices.Equal(got, want) {
			t.Fatalf("%+v lists %d words, want %d (error %v), in\n%s", plan, len(got), len(want), err, jointtest.Text(basis))
		}
	}
}

// Two disjoint information sets exist by construction, and sparse columns hide them from a greedy choice.
func TestInformationSetsAreDisjointWhereTheyCanBe(t *testing.T) {
	const k = 40
	random := rand.New(rand.NewPCG(3, 4))
	for range 20 {
		rows := gf2.New(2 * k)
		for i := range k {
			row := rows.Add(nil)
			row.Set(i)
			row.Set(k + i)
			row.Set(k + random.IntN(i+1))
			row.Set(i + random.IntN(k-i))
		}
		sets := infoSets(t.Context(), rows)
		if len(sets) != 2 || sets[1].shared != 0 || gf2.Overlap(sets[0].members, sets[1].members) != 0 {
			t.Fatalf("got %d sets, and the last shares %d positions", len(sets), sets[len(sets)-1].shared)
		}
	}
}

// shifts spans the rotations of a word of length n ≤ 63, and so is a cyclic code.
func shifts(n int, word uint64) *gf2.Matrix {
	rows := gf2.New(n)
	for i := range n {
		rows.Add(gf2.Word{(word<<i | word>>(n-i)) & (1<<n - 1)})
	}
	return gf2.Basis(rows, n)
}

func TestLeastDistanceIsNeverTooHigh(t *testing.T) {
	random, seen, sharp := rand.New(rand.NewPCG(5, 6)), map[string]bool{}, 0
	for i := range 3000 {
		n := 1 + random.IntN(21)
		basis := shifts(n, random.Uint64()&random.Uint64()&(1<<n-1))
		switch i % 3 {
		case 1:
			basis = gf2.Basis(gf2.Nullspace(basis), n)
		case 2:
			basis = randomCode(random, n, 1+random.IntN(min(n, 4)))
		}
		if random.IntN(3) == 0 { // one more position, of any kind
			basis = gf2.Basis(gf2.Select(basis, append(gf2.Positions(0, n), 0)), n)
		}
		if text := jointtest.Text(basis); basis.Rows() > 0 && basis.Rows() <= 12 && !seen[text] {
			seen[text] = true
			least, d := LeastDistance(basis), distance(basis)
			if least > d || d%Divisor(basis) != 0 {
				t.Fatalf("the bound is %d and the divisor %d, but d = %d in\n%s", least, Divisor(basis), d, text)
			}
			if least == d && d > 2 && basis.Rows() > 1 {
				sharp++
			}
		}
	}
	if sharp < 20 {
		t.Errorf("the bound met the distance only %d times", sharp)
	}
}

func TestProbesGatherTheLightestWords(t *testing.T) {
	golay := shifts(23, 0o5343)
	s := NewSearch(t.Context(), golay)
	if _, err := s.Probe(t.Context(), 23); err != nil {
		t.Fatal(err)
	}
	if words, weight := s.Lightest(); words.Rows() != 253 || weight != 7 {
		t.Errorf("got %d words of weight %d, want 253 of weight 7", words.Rows(), weight)
	}
}

// With hashes that are all 0, the quick way to the dual always fails its check.
func TestTallyDoesNotTrustItsHashes(t *testing.T) {
	basis := randomCode(rand.New(rand.NewPCG(7, 8)), 14, 8)
	good, bad := NewColumns(basis), NewColumns(basis)
	clear(bad.hashes)
	for word := range gf2.Span(basis) {
		want := make([]int, word.Weight()+1)
		for x := range gf2.Span(basis) {
			want[gf2.Overlap(x, word)]++
		}
		for _, columns := range []*Columns{good, bad} {
			tally := columns.NewTally(word.Weight())
			if tally.Add(t.Context(), word, 8); fmt.Sprint(tally.Pairs()) != fmt.Sprint(want) {
				t.Fatalf("%s: got %v, want %v", word.Text(14), tally.Pairs(), want)
			}
		}
	}
}
