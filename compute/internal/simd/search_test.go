package simd

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

// agree checks that every path gives what the Go loops give, to the bit. run draws its input from random.
func agree[T any](t *testing.T, run func(loops *Search, random *rand.Rand) T) {
	t.Helper()
	for seed := range uint64(200) {
		want := run(&searchGo, rand.New(rand.NewPCG(seed, 1)))
		for i, loops := range SearchPaths() {
			if got := run(loops, rand.New(rand.NewPCG(seed, 1))); !reflect.DeepEqual(got, want) {
				t.Fatalf("%s, seed %d: got %v, want %v", Paths()[i].Name, seed, got, want)
			}
		}
	}
}

func drawn[T any](count int, draw func() T) []T {
	list := make([]T, count)
	for i := range list {
		list[i] = draw()
	}
	return list
}

func TestLikelihoodLoopsAgree(t *testing.T) {
	const blocks = 32
	agree(t, func(loops *Search, random *rand.Rand) (results [][]Block) {
		level := func() float32 { return float32(random.IntN(5)) * 0.3 } // few, so that there are ties
		block := func() Block { return Block(drawn(BlockSize, level)) }
		lows := [BlockSize]Block(drawn(BlockSize, block))
		r := &Reach{A: []uint32{16, 0, 24, 8}, B: []uint32{0, 96, 32, 64, 224, 128, 192, 160}, Low: &lows[3]}
		for _, i := range random.Perm(blocks)[:StepGroup*(1+random.IntN(4))] {
			r.Steps = append(r.Steps, Step{uint16(i % 4), uint16(i / 4), float32(random.IntN(3)) / 2})
		}
		bids := drawn(blocks, func() []Bid {
			return drawn(random.IntN(4), func() Bid { return Bid{level(), PlaceUnit * random.Uint32N(BlockSize)} })
		})
		first, second, limit := drawn(blocks, block), drawn(blocks, block), 100*random.Float32()
		results = append(results, []Block{{loops.Overlap(first, r, limit), loops.OverlapTies(first, second, r, limit)}})
		for _, change := range []func(){
			func() { loops.Lift(first, second, r) },
			func() { loops.Restore(first, r) },
			func() { loops.Offer(first, second, r) },
			func() { loops.Rerank(first, second, r, bids, &lows) },
		} {
			change()
			results = append(results, slices.Concat(first, second))
		}
		return results
	})
}

func TestPairSumsAgree(t *testing.T) {
	var table PairValues
	for u := range table {
		for v := range table[u] {
			table[u][v] = float32(math.Abs(math.Sin(float64(131*u + v))))
		}
	}
	agree(t, func(loops *Search, random *rand.Rand) [2]float32 {
		words := append(drawn(random.IntN(400), random.Uint64), 0, math.MaxUint64)
		slices.Reverse(words)
		return [2]float32{loops.PairSum(&table, random.Uint64(), words, 300*random.Float32()), loops.PairSum(&table, 0, words, 1e9)}
	})
}

func TestMarkLoopsAgree(t *testing.T) {
	agree(t, func(loops *Search, random *rand.Rand) []int32 {
		marks := drawn(1+random.IntN(3), func() uint64 { return random.Uint64() & random.Uint64() & random.Uint64() })
		leaders, apart := drawn(64*len(marks), random.Uint64), drawn(64*len(marks), func() uint64 { return 20 + random.Uint64N(12) })
		loops.MarkNear(marks, leaders, apart, drawn(1+random.IntN(5), random.Uint64))
		keys := drawn(len(leaders), func() int32 { return -random.Int32N(1 << 20) })
		loops.AddMarked(keys, marks, random.Int32N(2000)-1000)
		return append(keys, loops.Peak(keys, random.Int32N(1<<14)))
	})
}
