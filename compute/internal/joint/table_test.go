package joint_test

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
)

func TestComplementEqualsTheCountOfInvertedWords(t *testing.T) {
	words := jointtest.RandomWords(rand.New(rand.NewPCG(1, 2)), 11, 40)
	table := jointtest.Literal(words)
	table.Complement(11)
	for word := range jointtest.Rows(words) {
		gf2.Xor(word, gf2.Ones(11))
	}
	if difference := jointtest.Difference(table, jointtest.Literal(words)); difference != "" {
		t.Error(difference)
	}
}

func TestDropZeroEqualsTheCountWithoutIt(t *testing.T) {
	words := jointtest.RandomBasis(rand.New(rand.NewPCG(3, 4)), 11, 9)
	want := jointtest.Literal(words)
	words.Add(nil)
	if difference := jointtest.Difference(jointtest.Literal(words).DropZero(), want); difference != "" {
		t.Error(difference)
	}
}

func TestBuilderKeepsCountsApart(t *testing.T) {
	var builder joint.Builder
	builder.Add(1, 5, 0)
	builder.Add(2, 0, 0)
	builder.Add(3, 7, 1)
	entries := builder.Take()
	builder.Add(4, 9)
	entries[0].Count.Lsh(entries[0].Count, 64) // growing one count must not run into the next
	want, _ := new(big.Int).SetString("10000000000000007", 16)
	if len(entries) != 2 || entries[1].Overlap != 3 || entries[1].Count.Cmp(want) != 0 {
		t.Errorf("got %v, want two entries, the last {3 %d}", entries, want)
	}
}
