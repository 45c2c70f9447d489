// Package jointtest makes random codes, and checks tables against a literal count, for the tests of each method.
package jointtest

import (
	"fmt"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
)

// RandomWords draws that many words of length n, and drops repeats.
func RandomWords(random *rand.Rand, n, count int) *gf2.Matrix {
	words, ones := gf2.New(n), gf2.Ones(n)
	for range count {
		word := words.Add(nil)
		for i := range word {
			word[i] = random.Uint64() & ones[i]
		}
	}
	words.Dedup()
	return words
}

// AddOfWeight appends that many random words of one weight, which may repeat.
func AddOfWeight(words *gf2.Matrix, random *rand.Rand, weight, count int) {
	for range count {
		word := words.Add(nil)
		for _, position := range random.Perm(words.Cols())[:weight] {
			word.Set(position)
		}
	}
}

// RandomBasis draws k ≤ n independent words of length n.
func RandomBasis(random *rand.Rand, n, k int) *gf2.Matrix {
	for {
		if rows := RandomWords(random, n, k); rows.Rank() == k {
			return rows
		}
	}
}

// List copies words of length n into a matrix.
func List(n int, words iter.Seq[gf2.Word]) *gf2.Matrix {
	list := gf2.New(n)
	for word := range words {
		list.Add(word)
	}
	return list
}

// Rows yields the rows.
func Rows(words *gf2.Matrix) iter.Seq[gf2.Word] {
	return func(yield func(gf2.Word) bool) {
		for i := range words.Rows() {
			if !yield(words.Row(i)) {
				return
			}
		}
	}
}

// Sizes counts the rows of each weight.
func Sizes(words *gf2.Matrix) []int {
	sizes := make([]int, words.Cols()+1)
	for word := range Rows(words) {
		sizes[word.Weight()]++
	}
	return sizes
}

// Text writes the rows one a line, to show a failing input.
func Text(words *gf2.Matrix) string {
	var text strings.Builder
	for word := range Rows(words) {
		text.WriteString(word.Text(words.Cols()) + "\n")
	}
	return text.String()
}

// Literal makes the table of distinct words by looking at every pair.
func Literal(words *gf2.Matrix) *joint.Table {
	classes := make([][]gf2.Word, words.Cols()+1)
	for word := range Rows(words) {
		classes[word.Weight()] = append(classes[word.Weight()], word)
	}
	var weights []int
	for weight, class := range classes {
		if class != nil {
			weights = append(weights, weight)
		}
	}
	table := joint.New(weights)
	var builder joint.Builder
	for i, a := range weights {
		for j, b := range weights[:i+1] {
			counts := make([]uint64, b+1)
			for _, x := range classes[a] {
				for _, y := range classes[b] {
					counts[gf2.Overlap(x, y)]++
				}
			}
			for overlap, count := range counts {
				builder.Add(overlap, count)
			}
			table.Set(i, j, builder.Take())
		}
	}
	return table
}

// WholeSpace is the table of all 2^n words: C(n,a)·C(a,overlap)·C(n−a,b−overlap) pairs have weights a and b.
func WholeSpace(n int) *joint.Table {
	weights, choose := make([]int, n+1), make([][]big.Int, n+1)
	for m := range choose {
		weights[m], choose[m] = m, make([]big.Int, m+2)
		choose[m][0].SetInt64(1)
		for i := 1; i <= m; i++ {
			choose[m][i].Add(&choose[m-1][i-1], &choose[m-1][i])
		}
	}
	table := joint.New(weights)
	for a := range n + 1 {
		for b := range a + 1 {
			var entries []joint.Entry
			for overlap, most := joint.Overlaps(n, a, b); overlap <= most; overlap++ {
				count := new(big.Int).Mul(&choose[n][a], &choose[a][overlap])
				entries = append(entries, joint.Entry{Overlap: overlap, Count: count.Mul(count, &choose[n-a][b-overlap])})
			}
			table.Set(a, b, entries)
		}
	}
	return table
}

// Difference describes the first place where two tables differ, or is "" if they are equal.
func Difference(got, want *joint.Table) string {
	if !slices.Equal(got.Weights, want.Weights) {
		return fmt.Sprintf("the weights are %v, want %v", got.Weights, want.Weights)
	}
	same := func(x, y joint.Entry) bool { return x.Overlap == y.Overlap && x.Count.Cmp(y.Count) == 0 }
	for i, a := range want.Weights {
		for j, b := range want.Weights[:i+1] {
			if !slices.EqualFunc(got.Between(i, j), want.Between(i, j), same) {
				return fmt.Sprintf("weights %d and %d have %v, want %v", a, b, got.Between(i, j), want.Between(i, j))
			}
		}
	}
	return ""
}
