package profile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// randomCode draws that many words of length n, drops repeats, and lists the rest by rising weight.
func randomCode(random *rand.Rand, n, size int) (code *Code, words []uint32) {
	for range size {
		words = append(words, random.Uint32()>>(32-n))
	}
	slices.SortFunc(words, func(x, y uint32) int {
		return cmp.Or(bits.OnesCount32(x)-bits.OnesCount32(y), cmp.Compare(x, y))
	})
	code, words = new(Code), slices.Compact(words)
	for _, x := range words {
		code.Add(x)
	}
	return code, words
}

type shell struct{ weight, lost, gained int }

// decodeEach is the oracle: it tries every codeword on every received word. The first of the best wins.
func decodeEach(n int, words []uint32, num, den int) map[shell]Tally {
	tallies := map[shell]Tally{}
	for y := range uint32(1) << n {
		best, ties, winner := 0, 0, shell{}
		for _, x := range words {
			weight := bits.OnesCount32(x)
			if score := bits.OnesCount32(x&y)*den - weight*num; ties == 0 || score > best {
				best, ties, winner = score, 1, shell{weight, bits.OnesCount32(x &^ y), bits.OnesCount32(y &^ x)}
			} else if score == best {
				ties++
			}
		}
		tally := tallies[winner]
		if tally.All++; ties == 1 {
			tally.Unique++
		}
		tallies[winner] = tally
	}
	return tallies
}

func TestCensusEqualsDecodingEachWord(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, size := range [][2]int{{1, 9}, {3, 4}, {5, 9}, {6, 2}, {6, 300}, {7, 20}, {10, 200}, {12, 3}, {13, 40}, {14, 12}} {
		n := size[0]
		code, words := randomCode(random, n, size[1])
		var censuses []*Census
		var names []string
		for _, path := range simd.Paths() {
			for _, blockBits := range []int{simd.ScoreBits, max(simd.ScoreBits, n-3), max(simd.ScoreBits, n)} {
				census, err := count(t.Context(), path, n, code.classes(), blockBits)
				if err != nil {
					t.Fatal(err)
				}
				censuses, names = append(censuses, census), append(names, fmt.Sprint(path.Name, " in blocks of 2^", blockBits))
			}
		}
		for _, s := range [][2]int{{1, 1000}, {1, 4}, {1, 3}, {37, 100}, {1, 2}, {2, 3}, {999, 1000}} {
			want := decodeEach(n, words, s[0], s[1])
			for i, census := range censuses {
				for weight, rows := range census.At(s[0], s[1]) {
					for lost, row := range rows {
						for gained, got := range row {
							if at := (shell{weight, lost, gained}); got != want[at] {
								t.Fatalf("%s, s = %d/%d, %+v: got %v, want %v, for %b", names[i], s[0], s[1], at, got, want[at], words)
							}
						}
					}
				}
			}
		}
	}
}

// Every received word decodes to something, so a block that is lost or counted twice between workers shows.
func TestCensusOverManyTasksHasEveryWord(t *testing.T) {
	const n = 20
	code, _ := randomCode(rand.New(rand.NewPCG(3, 4)), n, 30)
	census, err := Count(t.Context(), simd.Best(), n, code)
	if err != nil {
		t.Fatal(err)
	}
	var got [n + 1]int64
	for weight, rows := range census.At(2, 5) {
		for lost, row := range rows {
			for gained, tally := range row {
				got[weight-lost+gained] += tally.All
			}
		}
	}
	for weight, want := 0, int64(1); weight <= n; weight, want = weight+1, want*int64(n-weight)/int64(weight+1) {
		if got[weight] != want {
			t.Errorf("got %d received words of weight %d, want %d", got[weight], weight, want)
		}
	}
}

// The class fills more than a page, and each of its words is received as itself.
func TestClassOfSeveralPages(t *testing.T) {
	const n, weight = 21, 10
	var code Code
	for x := range uint32(1) << n {
		if bits.OnesCount32(x) == weight {
			code.Add(x)
		}
	}
	census, err := Count(t.Context(), simd.Best(), n, &code)
	if err != nil {
		t.Fatal(err)
	}
	if got := census.At(1, 2)[weight][0][0].Unique; got != int64(code.Size()) || got <= pageSize {
		t.Errorf("got %d words received as they were sent, want %d, more than a page", got, code.Size())
	}
}

func TestCountStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	code, _ := randomCode(rand.New(rand.NewPCG(5, 6)), MaxLength, 100)
	census, err := Count(work.WithProgress(ctx, func(float64) { cancel() }), simd.Best(), MaxLength, code)
	if census != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("got error %v", err)
	}
}

func BenchmarkCount(b *testing.B) {
	for _, path := range simd.Paths() {
		for _, size := range [][2]int{{22, 25}, {24, 1000}, {24, 500_000}, {26, 5}, {28, 200}} {
			b.Run(fmt.Sprintf("%s/n=%d,M=%d", path.Name, size[0], size[1]), func(b *testing.B) {
				code, _ := randomCode(rand.New(rand.NewPCG(7, 8)), size[0], size[1])
				for b.Loop() {
					if _, err := Count(b.Context(), path, size[0], code); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(Cost(path, size[0], len(code.classes()), code.Size())), "estimated-ns")
			})
		}
	}
}
