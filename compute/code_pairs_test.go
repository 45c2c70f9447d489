package compute

import (
	"math/rand/v2"
	"slices"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint/jointtest"
)

// checkPair wants two codewords, at their indexes if they have any, and returns their bidistance.
func checkPair(t *testing.T, c *Code, pair WordPair) (d10, d01 int) {
	t.Helper()
	for i, word := range []Word{pair.Sent, pair.Rival} {
		var belongs bool
		if index := []int{pair.SentIndex, pair.RivalIndex}[i]; index >= 0 {
			words, _ := c.Words()
			belongs = slices.Equal(words.Row(index), word)
		} else {
			behind := slices.Clone(word)
			if c.flipped {
				gf2.Xor(behind, gf2.Ones(c.n))
			}
			belongs = gf2.Spans(c.basis, behind) && (!c.noZero || word.Weight() > 0)
		}
		if !belongs {
			t.Fatalf("%s is not the codeword that %+v says", word.Text(c.n), pair)
		}
	}
	both := gf2.Overlap(pair.Sent, pair.Rival)
	return pair.Sent.Weight() - both, pair.Rival.Weight() - both
}

func checkFound(t *testing.T, c *Code, want Pairs, limit int) {
	t.Helper()
	pairs, err := FindPairs(t.Context(), c, want.Weight, want.D10, want.D01, limit)
	if want.Count.IsInt64() {
		limit = int(min(int64(limit), want.Count.Int64()))
	}
	if err != nil || len(pairs) != limit {
		t.Fatalf("%v: got %d pairs and %v, want %d", want, len(pairs), err, limit)
	}
	for _, pair := range pairs {
		if d10, d01 := checkPair(t, c, pair); d10 != want.D10 || d01 != want.D01 || want.Weight != AnyWeight && pair.Sent.Weight() != want.Weight {
			t.Fatalf("%v: got weight %d at (%d,%d)", want, pair.Sent.Weight(), d10, d01)
		}
	}
}

func checkClosest(t *testing.T, c *Code, table *PairTable) {
	t.Helper()
	pair, err := ClosestPair(t.Context(), c, table)
	if err != nil {
		t.Fatal(err)
	}
	if d10, d01 := checkPair(t, c, pair); d10+d01 != table.MinDistance() {
		t.Errorf("the closest pair is at (%d,%d), and d = %d", d10, d01, table.MinDistance())
	}
}

func TestFindPairsFindsAllThatTheTableCounts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	listed, _ := FromWords(jointtest.RandomWords(random, 70, 40))
	for _, c := range []*Code{listed, variedLinear(t, random, 6), variedLinear(t, random, 6), variedLinear(t, random, 6)} {
		table := mustCount(t, c)
		for _, entry := range table.Pairs() {
			checkFound(t, c, entry, 1000)
		}
		for _, cell := range table.Cells() {
			checkFound(t, c, Pairs{AnyWeight, cell.D10, cell.D01, cell.Count}, 3)
		}
		checkClosest(t, c, table)
	}
}

func TestFindPairsInACodeTooLargeToScan(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	linear, _ := FromGenerator(jointtest.RandomBasis(random, 36, 24))
	flipped, _ := linear.Complement()
	noZero, _ := linear.DropZero()
	for _, c := range []*Code{linear, flipped, noZero} {
		table := mustCount(t, c)
		for _, cell := range table.Cells() {
			checkFound(t, c, Pairs{AnyWeight, cell.D10, cell.D01, cell.Count}, 2)
		}
		for range 30 {
			checkFound(t, c, table.Pairs()[random.IntN(len(table.Pairs()))], 1)
		}
		checkClosest(t, c, table)
	}
}
