package decode

import (
	"fmt"
	"math"
	"testing"

	"bacx/compute"
)

// quadruples gives the largest code of weight 4 and distance 4 for n = 6, 12 or 24, by doubling: two halves' own codes,
// and each two pairs, one from each half, that lie in the same round of a round-robin.
func quadruples(n int) (sets [][4]int) {
	if n == 6 {
		return [][4]int{{0, 1, 2, 3}, {0, 1, 4, 5}, {2, 3, 4, 5}}
	}
	half := n / 2
	for _, s := range quadruples(half) {
		sets = append(sets, s, [4]int{s[0] + half, s[1] + half, s[2] + half, s[3] + half})
	}
	pair := func(round, i int) (int, int) {
		return (round + i) % (half - 1), either(i == 0, half-1, (round+half-1-i)%(half-1))
	}
	for k := range (half - 1) * half * half / 4 {
		round, rest := k%(half-1), k/(half-1)
		a, b := pair(round, rest%(half/2))
		c, d := pair(round, rest/(half/2))
		sets = append(sets, [4]int{a, b, c + half, d + half})
	}
	return sets
}

// zeroSums gives m sets of four positions whose sum is 0 modulo n. They are at distance 4 or more.
func zeroSums(n, m int) (sets [][4]int) {
	for k := 0; len(sets) < m; k++ {
		a, b, c := k/n/n, k/n%n, k%n
		if d := (3*n - a - b - c) % n; a < b && b < c && c < d {
			sets = append(sets, [4]int{a, b, c, d})
		}
	}
	return sets
}

// lab makes a setting with rates that differ fourfold, and abundances that differ a thousandfold.
func lab(n int, sets [][4]int, decoder Decoder) Setting {
	s, words := Setting{Decoder: decoder}, compute.NewMatrix(n)
	for x, set := range sets {
		word := words.Add(nil)
		for _, i := range set {
			word.Set(i)
		}
		s.Abundance = append(s.Abundance, math.Pow(1000, float64(x*37%101)/100))
	}
	for i := range n {
		s.Channels = append(s.Channels, channel(fmt.Sprint(15+i*7%46, "e-3"), fmt.Sprint(40+i*29%121, "e-3")))
	}
	s.Code = must(compute.FromWords(words))
	return s
}

func benchmarkReport(b *testing.B, name string, s Setting) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs() // all that is allocated, which bounds the memory in use
		for b.Loop() {
			if r := must(s.Report(b.Context(), Options{})); !r.HasConfusions || r.Trials > 0 {
				b.Fatal("the report is not whole and exact")
			}
		}
	})
}

// The goal is 2 s and 512 MB on two cores. Equal rates and shares are the hard case, for their ties.
func BenchmarkReport498WordsOfLength24(b *testing.B) {
	for _, decoder := range []Decoder{{}, {Within, 1, 0}, {Within, 2, 0}, {Within, 24, 0}, {Posterior, 0, 0.95}} {
		s := lab(24, quadruples(24), decoder)
		benchmarkReport(b, decoder.String()+"/lab", s)
		s.Channels, s.Abundance = uniform("0.04", "0.1"), nil
		benchmarkReport(b, decoder.String()+"/equal", s)
	}
}

// The goal is 10 s on two cores.
func BenchmarkReport10000WordsOfLength69(b *testing.B) {
	benchmarkReport(b, "within:1", lab(69, zeroSums(69, 10_000), Decoder{Within, 1, 0}))
}

// The goal is 3 s on two cores.
func BenchmarkAssign140Words(b *testing.B) {
	var planes [][4]int
	for k := range 1 << 12 {
		if i, j, l := k>>8, k>>4&15, k&15; i < j && j < l && l < i^j^l {
			planes = append(planes, [4]int{i, j, l, i ^ j ^ l})
		}
	}
	for _, decoder := range []Decoder{{Within, 1, 0}, {}, {Posterior, 0, 0.95}} {
		b.Run(decoder.String(), func(b *testing.B) {
			s := lab(16, planes, decoder)
			for b.Loop() {
				must(s.Assign(b.Context(), AssignOptions{}))
			}
		})
	}
}

// Without confusions, which is what a code of very many words gets.
func BenchmarkWordsOfLength24(b *testing.B) {
	p := must(Setting{Code: randomCode(24, 4096, 1), Channels: uniform("0.04", "0.1")}.problem())
	for b.Loop() {
		must(wordsOfCube[float64](b.Context(), p))
	}
}
