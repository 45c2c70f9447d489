package compute

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint/jointtest"
)

// variedLinear draws a code that is dense or sparse, of any rate, and perhaps extended, inverted or without zero.
func variedLinear(t *testing.T, random *rand.Rand, maxK int) *Code {
	t.Helper()
	k := 2 + random.IntN(maxK-1)
	n := k + random.IntN([]int{4, 2 * k, 70}[random.IntN(3)])
	rows := jointtest.RandomBasis(random, n, k)
	for sparse := random.IntN(3) == 0; sparse; sparse = rows.Rank() < 2 {
		rows = gf2.New(n)
		for range k {
			jointtest.AddOfWeight(rows, random, 1+random.IntN(min(n, 6)), 1)
		}
	}
	c, err := FromGenerator(rows)
	for _, change := range []func(*Code) (*Code, error){(*Code).Extend, (*Code).Complement, (*Code).DropZero} {
		if err == nil && random.IntN(3) == 0 {
			c, err = change(c)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// checkLight holds all that a result claims against the table and the words themselves.
func checkLight(t *testing.T, c *Code, table *PairTable, l *Light) {
	t.Helper()
	fail := func(format string, args ...any) {
		t.Helper()
		t.Fatalf("%s, for the span of\n%s", fmt.Sprintf(format, args...), jointtest.Text(c.basis))
	}
	if d := table.MinDistance(); d < l.Least || d > l.Greatest || l.Words.Row(0).Weight() != l.Greatest {
		fail("d = %d, got %d to %d", d, l.Least, l.Greatest)
	}
	cells := slices.DeleteFunc(slices.Clone(table.Cells()), func(c Cell) bool { return c.D10+c.D01 > l.UpTo })
	if fmt.Sprint(cells) != fmt.Sprint(l.Cells) {
		fail("up to %d the cells are %v, want %v", l.UpTo, l.Cells, cells)
	}
	sizes := jointtest.Sizes(jointtest.List(c.n, gf2.Span(c.basis)))
	listed := jointtest.Sizes(l.Words)
	if !slices.Equal(listed[1:l.Listed+1], sizes[1:l.Listed+1]) || len(gf2.Clone(l.Words).Dedup()) != l.Words.Rows() {
		fail("up to %d the words listed number %v, want %v", l.Listed, listed, sizes)
	}
	counted := make([]int, c.n+1)
	for _, w := range l.Weights {
		counted[w.Weight] = int(w.Count.Int64())
	}
	if !slices.Equal(counted[1:l.UpTo+1], sizes[1:l.UpTo+1]) {
		fail("up to %d the weights are %v, want %v", l.UpTo, counted, sizes)
	}
	for word := range jointtest.Rows(l.Words) {
		if !gf2.Spans(c.basis, word) {
			fail("%s is no codeword", word.Text(c.n))
		}
	}
	pair := l.ClosestPair()
	if d10, d01 := checkPair(t, c, pair); d10+d01 != l.Greatest {
		fail("the closest pair is at (%d,%d)", d10, d01)
	}
}

func mustCount(t *testing.T, c *Code) *PairTable {
	t.Helper()
	table, err := CountPairs(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestLightCellsEqualTheTable(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 60 {
		c, maxWords := variedLinear(t, random, 10), []int{maxLightWords, 20, 0}[i%3]
		table := mustCount(t, c)
		l, err := findLight(t.Context(), c, maxWords, func(l *Light) { checkLight(t, c, table, l) })
		if err != nil {
			t.Fatal(err)
		}
		checkLight(t, c, table, l)
		if _, proved := l.MinDistance(); !proved || l.UpTo < l.Least || maxWords == maxLightWords && l.UpTo != c.n {
			t.Fatalf("the search ended at %d, with d from %d to %d", l.UpTo, l.Least, l.Greatest)
		}
	}
}

// These are large enough for tables of tails, for blocks, and for several information sets to pay.
func TestLightCellsOfLargerCodes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, size := range [][2]int{{40, 20}, {36, 21}, {70, 18}, {60, 45}, {90, 80}, {200, 14}} {
		c, _ := FromGenerator(jointtest.RandomBasis(random, size[0], size[1]))
		table := mustCount(t, c)
		l, err := findLight(t.Context(), c, 300, nil)
		if err != nil {
			t.Fatal(err)
		}
		cells := slices.DeleteFunc(slices.Clone(table.Cells()), func(c Cell) bool { return c.D10+c.D01 > l.UpTo })
		if d, proved := l.MinDistance(); !proved || d != table.MinDistance() || len(cells) == 0 || fmt.Sprint(cells) != fmt.Sprint(l.Cells) {
			t.Errorf("%v: d from %d to %d and cells %v, want %d and %v", size, l.Least, l.Greatest, l.Cells, table.MinDistance(), cells)
		}
	}
}

func TestLightEndsWithItsContext(t *testing.T) {
	c, _ := FromGenerator(jointtest.RandomBasis(rand.New(rand.NewPCG(5, 6)), 400, 200))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	l, err := FindLight(ctx, c, func(l *Light) {
		if l.Least > 4 {
			cancel()
		}
	})
	if _, proved := l.MinDistance(); !errors.Is(err, context.Canceled) || proved || l.Least <= 4 || l.UpTo != l.Least-1 {
		t.Errorf("got %+v, %v", l, err)
	}
	ctx, cancel = context.WithTimeout(t.Context(), 0)
	defer cancel()
	if l, err = FindLight(ctx, c, nil); err != nil || l.Least != 1 || l.Greatest != l.Words.Row(0).Weight() {
		t.Errorf("past the deadline: got %+v, %v", l, err)
	}
}
