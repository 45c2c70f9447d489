package overlap

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"testing"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/joint/jointtest"
	"bacx/compute/internal/simd"
)

// checkAllPaths compares each path with a literal count. The costs are bent so that every class that can be sliced
// is, and then so that none is.
func checkAllPaths(t *testing.T, name string, words *gf2.Matrix) {
	t.Helper()
	words.Dedup()
	want := jointtest.Literal(words)
	check := func(path simd.Path, cost simd.Costs) {
		t.Helper()
		path.Cost = cost
		got, err := Count(t.Context(), &path, jointtest.Sizes(words), jointtest.Rows(words))
		if err != nil {
			t.Fatalf("%s, %s: %v", name, path.Name, err)
		}
		if difference := jointtest.Difference(got, want); difference != "" {
			t.Fatalf("%s, %s at costs %v: %s", name, path.Name, cost, difference)
		}
	}
	for _, path := range simd.Paths() {
		check(*path, simd.Costs{})
	}
	check(*simd.Best(), simd.Costs{Group: 1e9})
}

func TestLengthsAroundLimbEdges(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, n := range []int{1, 2, 9, 31, 32, 33, 63, 64, 65, 127, 128, 129, 191, 1023, 1024} {
		words := jointtest.RandomWords(random, n, 60)
		for _, weight := range []int{0, 1, 15, 16, 17, n / 2, n/2 + 1, n - 16, n - 1, n} {
			jointtest.AddOfWeight(words, random, max(0, min(weight, n)), 20)
		}
		checkAllPaths(t, fmt.Sprint("length ", n), words)
	}
}

func TestClassSizesAroundBlockEdges(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, sizes := range [][2]int{{63, 64}, {65, 511}, {512, 513}, {1, 1024}, {17, 1025}} {
		words := gf2.New(60)
		jointtest.AddOfWeight(words, random, 40, sizes[0])
		jointtest.AddOfWeight(words, random, 25, sizes[1])
		checkAllPaths(t, fmt.Sprint("classes of ", sizes), words)
	}
}

// Runs of ones meet in anything from none to all of their positions, far from the mean that the search starts at.
func TestOverlapsFarFromTheMean(t *testing.T) {
	words := gf2.New(1024)
	for start := 0; start <= 512; start += 3 {
		word := words.Add(nil)
		for i := range 512 {
			word.Set(start + i)
		}
	}
	checkAllPaths(t, "runs of ones", words)
}

func TestWorkCutIntoShares(t *testing.T) {
	random, words := rand.New(rand.NewPCG(5, 6)), gf2.New(40)
	for weight := 10; weight < 30; weight += 3 {
		jointtest.AddOfWeight(words, random, weight, 50)
	}
	words.Dedup()
	j := newJob(simd.Best(), jointtest.Sizes(words))
	j.taskCost = 1000
	got, err := j.count(t.Context(), jointtest.Rows(words))
	if err != nil {
		t.Fatal(err)
	}
	if difference := jointtest.Difference(got, jointtest.Literal(words)); difference != "" {
		t.Error(difference)
	}
}

func TestTooLargeIsForeseen(t *testing.T) {
	sizes := make([]int, 1025)
	for weight := 1; weight < 1024; weight++ {
		sizes[weight] = 1000
	}
	_, err := Count(t.Context(), simd.Best(), sizes, func(func(gf2.Word) bool) { t.Error("the words were read") })
	if _, ok := errors.AsType[joint.TooLarge](err); !ok {
		t.Errorf("got %v, want too large", err)
	}
}

func TestTooLargeIsCaughtOnTheWay(t *testing.T) {
	words := gf2.New(64)
	jointtest.AddOfWeight(words, rand.New(rand.NewPCG(7, 8)), 32, 100) // the estimate leaves out a class with itself
	j := newJob(simd.Best(), jointtest.Sizes(words))
	j.maxEntries = 5
	_, err := j.count(t.Context(), jointtest.Rows(words))
	if _, ok := errors.AsType[joint.TooLarge](err); !ok {
		t.Errorf("got %v, want too large", err)
	}
}

func TestLikelyEntriesIsCloseForRandomWords(t *testing.T) {
	random, words := rand.New(rand.NewPCG(9, 10)), gf2.New(256)
	for weight := 4; weight < 256; weight += 4 {
		jointtest.AddOfWeight(words, random, weight, 12)
	}
	table, entries := jointtest.Literal(words), 0
	for i := range table.Weights {
		for j := range table.Weights {
			entries += len(table.Between(i, j))
		}
	}
	if ratio := likelyEntries(256, classesOf(jointtest.Sizes(words))) / float64(entries); ratio < 0.8 || ratio > 1.25 {
		t.Errorf("the estimate is %.2f times the %d entries", ratio, entries)
	}
}
