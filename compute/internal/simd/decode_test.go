package simd

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestFanOutPicksAndScales(t *testing.T) {
	const rows, stride = 7, 32
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		picks := make([]int32, 1+random.IntN(stride-FanWidth))
		for i := 1; i < len(picks); i++ {
			picks[i] = picks[i-1] + random.Int32N(2)
		}
		factors, from, before := drawn(len(picks), random.Float64), drawn(rows*stride, random.Float64), drawn(rows*stride, random.Float64)
		fans, adds, want := NewFans(picks, factors), random.IntN(2) == 0, slices.Clone(before)
		var moves []Move
		for _, row := range random.Perm(rows)[:1+random.IntN(rows)] {
			m := Move{uint32(row * stride), random.Uint32N(rows) * stride}
			if moves = append(moves, m); !adds {
				clear(want[m.To:][:len(fans)*FanWidth])
			}
			for i, pick := range picks {
				want[int(m.To)+i] += float64(from[m.From+uint32(pick)] * factors[i])
			}
		}
		for i, loops := range DecodingPaths() {
			got := slices.Clone(before)
			if loops.FanOut(got, from, fans, moves, adds); !slices.Equal(got, want) {
				t.Fatalf("path %d, picks %v, moves %v: got %v, want %v", i, picks, moves, got, want)
			}
		}
	}
}

func TestEndingLoopsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	level := func() float64 { return float64(random.IntN(4)) * 0.3 * (1 + 1e-14*random.Float64()) } // few, so that there are ties
	row := func(draw func() float64) [Endings]float64 { return [Endings]float64(drawn(Endings, draw)) }
	square := func() [2][2]float64 { return [2][2]float64{{level(), level()}, {level(), level()}} }
	for range 200 {
		start := Ending{row(level), [Endings]uint64(drawn(Endings, random.Uint64)), row(random.Float64), row(random.Float64)}
		rounds := [EndingBits]Round(drawn(EndingBits, func() Round { return Round{square(), square()} }))
		awards := Awards{
			Chances: [Endings][Endings]float64(drawn(Endings, func() [Endings]float64 { return row(random.Float64) })),
			Parts:   row(level),
			Calls:   [Endings]uint32(drawn(Endings, func() uint32 { return 1 + random.Uint32N(2<<Endings-1) })),
			Rows:    [Endings + 1]uint32(drawn(Endings+1, func() uint32 { return Endings * random.Uint32N(Endings) })),
		}
		weighs := random.IntN(2) == 0
		run := func(loops *Decoding) (e Ending, table [Endings * Endings]float64) {
			e = start
			loops.Contest(&e, &rounds, weighs)
			loops.Award(table[:], &awards)
			return e, table
		}
		wantEnding, wantTable := run(&decodingGo)
		if ending, table := run(BestDecoding); ending != wantEnding || table != wantTable {
			t.Fatalf("got %v and %v, want %v and %v", ending, table, wantEnding, wantTable)
		}
	}
}
