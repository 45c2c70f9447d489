package simd

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func randomLanes(random *rand.Rand, count int) []Lanes {
	lanes := make([]Lanes, count)
	for i := range lanes {
		for j := range lanes[i] {
			lanes[i][j] = random.Uint64()
		}
		lanes[i][0] |= 1 // one lane reaches the largest sum
	}
	return lanes
}

func randomPicks(random *rand.Rand, count, columns int) []Pick {
	picks := make([]Pick, count)
	for i := range picks {
		picks[i] = PickColumn(random.IntN(columns))
	}
	return picks
}

func (l *Lanes) bit(lane int) int { return int(l[lane/64] >> (lane % 64) & 1) }

func TestSumsEqualThoseOfEachLane(t *testing.T) {
	const runs = 3
	random := rand.New(rand.NewPCG(1, 2))
	columns := append(randomLanes(random, 1024), Lanes{})
	for depth := MinDepth; depth <= MaxDepth; depth++ {
		width := 1 << depth
		picks := randomPicks(random, runs*width, 1024)
		want := make([]uint64, width)
		for run := range slices.Chunk(picks, width) {
			run[random.IntN(width)] = PickColumn(1024) // keeps the sums within depth bits
			for lane := range LaneCount {
				sum := 0
				for _, pick := range run {
					sum += columns[pick/PickColumn(1)].bit(lane)
				}
				want[sum]++
			}
		}
		var wantPlanes []Lanes
		for _, path := range Paths() {
			planes := randomLanes(random, runs*depth)
			path.SumColumns(planes, depth, columns, picks, width)
			if wantPlanes == nil {
				wantPlanes = planes
			}
			got := make([]uint64, width)
			for group := range width / GroupSize {
				path.CountSums((*[GroupSize]uint64)(got[group*GroupSize:]), planes, depth, group)
			}
			if !slices.Equal(got, want) || !slices.Equal(planes, wantPlanes) {
				t.Errorf("%s, depth %d: other planes than %s, or counts %v, want %v", path.Name, depth, Best().Name, got, want)
			}
		}
	}
}

func TestButterflies(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, half := range []int{8, 24, 64} {
		v, want := make([]int32, 6*half), make([]int32, 6*half)
		for i := range v {
			v[i] = random.Int32N(1<<27) - 1<<26
		}
		for i := range v {
			if i/half%2 == 0 {
				want[i], want[i+half] = v[i]+v[i+half], v[i]-v[i+half]
			}
		}
		for _, path := range Paths() {
			got := slices.Clone(v)
			if path.Butterflies(got, half); !slices.Equal(got, want) {
				t.Errorf("%s, half %d: got %v, want %v", path.Name, half, got, want)
			}
		}
	}
}

func TestDoubleButterfliesAreTwoLevels(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, half := range []int{8, 24, 64} {
		for _, path := range Paths() {
			got := make([]int32, 12*half)
			for i := range got {
				got[i] = random.Int32N(1<<27) - 1<<26
			}
			want := slices.Clone(got)
			butterfliesGo(want, half)
			butterfliesGo(want, 2*half)
			if path.DoubleButterflies(got, half); !slices.Equal(got, want) {
				t.Errorf("%s, half %d: got %v, want %v", path.Name, half, got, want)
			}
		}
	}
}

func TestRowsBecomeColumns(t *testing.T) {
	const width, rows = 24, 40
	random := rand.New(rand.NewPCG(3, 4))
	for _, path := range Paths() {
		from, copied := make([]int32, width*rows), make([]int32, width*rows)
		for r := range rows {
			row := from[r*width:][:width]
			for i := range row {
				row[i] = random.Int32N(1<<30) - 1<<29
			}
			if got, want := path.CopyRow(copied[r*width:], row), max(slices.Max(row), -slices.Min(row)); got != want {
				t.Errorf("%s: the largest of %v has size %d, got %d", path.Name, row, want, got)
			}
		}
		var columns [4]Column
		path.ToColumns(&columns, copied[5:], width, rows)
		for at := range 4 * rows {
			if i, r := at%4, at/4; columns[i][r] != float64(from[r*width+5+i]) {
				t.Fatalf("%s: row %d of column %d is %v, want %d", path.Name, r, i, columns[i][r], from[r*width+5+i])
			}
		}
	}
}

func TestAddTriplesIsExactOnIntegers(t *testing.T) {
	random, columns := rand.New(rand.NewPCG(5, 6)), make([]Column, BlockColumns+3)
	for i := range columns {
		for r := range columns[i] {
			columns[i][r] = float64(random.IntN(1<<15) - 1<<14)
		}
	}
	b, c := &columns[0], (*[2]Column)(columns[1:])
	for width, rows := range []int{8, 24, 16, 8, 200, BatchRows} {
		a := columns[3:][:width+1]
		for _, path := range Paths() {
			var block TripleBlock
			path.AddTriples(&block, a, b, c, rows)
			path.AddTriples(&block, a, b, c, rows)
			for place := range 2 * BlockColumns {
				i, j, want := place/BlockColumns, place%BlockColumns, int64(0)
				for r := 0; r < rows && j < len(a); r++ {
					want += 2 * int64(a[j][r]) * int64(b[r]) * int64(c[i][r])
				}
				if got := int64(block[i][j]); got != want {
					t.Fatalf("%s, %d rows, entry %d: got %d, want %d", path.Name, rows, place, got, want)
				}
			}
		}
	}
}

func TestAddProductsIsExactOnIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	draw := func() int64 { return random.Int64N(1<<16) - 1<<15 }
	for _, rows := range []int{0, 1, 7, 200} {
		scale, a, b := make([]float64, rows), make([]Octet, rows), make([]Octet, rows)
		var want [8][8]int64
		for r := range rows {
			scale[r] = float64(draw())
			for i := range 8 {
				a[r][i], b[r][i] = float64(draw()), float64(draw())
			}
			for i := range 64 {
				want[i/8][i%8] += int64(scale[r]) * int64(a[r][i/8]) * int64(b[r][i%8])
			}
		}
		for _, path := range Paths() {
			var tile Tile
			path.AddProducts(&tile, scale, a, b)
			path.AddProducts(&tile, scale, a, b)
			for i := range 64 {
				if got := int64(tile[i/8][i%8]); got != 2*want[i/8][i%8] {
					t.Fatalf("%s, %d rows, entry %d: got %d, want %d", path.Name, rows, i, got, 2*want[i/8][i%8])
				}
			}
		}
	}
}

// BenchmarkCosts measures the figures in each path's Costs.
func BenchmarkCosts(b *testing.B) {
	const runs, width, depth, rows = 64, 32, 6, 200
	random := rand.New(rand.NewPCG(7, 8))
	columns, planes, picks := randomLanes(random, 64), randomLanes(random, runs*depth), randomPicks(random, runs*width, 64)
	v, scale, panel := make([]int32, 1<<15), make([]float64, rows), make([]Octet, rows)
	var counts [GroupSize]uint64
	var tile Tile
	var block TripleBlock
	var six [BlockColumns]Column
	cube, words := make([]Scores, 1<<7), make([]uint32, 1000)
	for i := range words {
		words[i] = random.Uint32()
	}
	few, many := NewHull([]int{8, 12, 16}, runs), NewHull([]int{6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20}, runs)
	fillNearLines(random, few, 2)
	fillNearLines(random, many, 2)
	Best().FindCorners(many, 0, runs)
	edges, trails := make([]uint32, runs<<ScoreBits), make([]Trail, runs)
	for _, path := range Paths() {
		measure := func(name string, units int, loop func()) {
			b.Run(path.Name+"/"+name, func(b *testing.B) {
				for b.Loop() {
					loop()
				}
				b.ReportMetric(float64(b.Elapsed())/float64(b.N*units), "ns/unit")
			})
		}
		measure("Column", len(picks), func() { path.SumColumns(planes, depth, columns, picks, width) })
		measure("Group", runs, func() { path.CountSums(&counts, planes, depth, 2) })
		measure("Butterfly", len(v), func() { path.Butterflies(v, 256) })
		measure("Product", rows, func() { path.AddProducts(&tile, scale, panel, panel) })
		measure("Triple", BatchRows, func() { path.AddTriples(&block, six[:], &six[0], (*[2]Column)(six[1:]), BatchRows) })
		measure("Seed", len(words), func() { path.Seed(cube, words, 0xabcde000, 16) })
		measure("Spread", 7*len(cube), func() { clear(cube); path.Spread(cube) })
		measure("ListEdges", runs, func() { path.ListEdges(edges, trails, many.Cube(7), many.Corners(7), 0, 64) })
		measure("3Class+3ClassPair", runs, func() { path.FindCorners(few, 0, runs) })
		measure("15Class+105ClassPair", runs, func() { path.FindCorners(many, 0, runs) })
	}
}
