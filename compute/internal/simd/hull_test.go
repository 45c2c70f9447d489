package simd

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestSeedAndSpreadFindTheGreatestOverlap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for middleBits := range 6 {
		for _, count := range []int{1, 2, 40} {
			words, floor := make([]uint32, count), 2*middleBits+2
			for i := range words {
				words[i] = random.Uint32()
			}
			high := random.Uint32() << (ScoreBits + middleBits)
			want := make([]Scores, 1<<middleBits)
			for y := range uint32(len(want) << ScoreBits) {
				score := &want[y>>ScoreBits][y%(1<<ScoreBits)]
				for _, x := range words {
					if own := byte(floor + 2*bits.OnesCount32(x&(high|y))); own > *score {
						*score = own
					} else if own == *score {
						*score++
					}
				}
			}
			for _, path := range Paths() {
				got := make([]Scores, len(want))
				path.Seed(got, words, high, floor)
				if path.Spread(got); !slices.Equal(got, want) {
					t.Fatalf("%s, words %b, high bits %b: got %v, want %v", path.Name, words, high, got, want)
				}
			}
		}
	}
}

// isCorner is the oracle: the point passes every test that two other points, or the slopes 0 and 1, can set.
func isCorner(weights, overlaps []int, i int) bool {
	w := slices.Concat([]int{weights[i] - 1}, weights, []int{weights[i] + 1})
	o := slices.Concat([]int{overlaps[i] - 1}, overlaps, []int{overlaps[i]})
	i++
	for light := range i {
		for heavy := i + 1; heavy < len(w); heavy++ {
			if (o[i]-o[light])*(w[heavy]-w[i]) <= (o[heavy]-o[i])*(w[i]-w[light]) {
				return false
			}
		}
	}
	return true
}

// fillNearLines gives each lane overlaps near a line of its own, where corners are hardest to tell.
func fillNearLines(random *rand.Rand, h *Hull, floor int) {
	for y := range h.size << ScoreBits {
		slope, bend := 1.1*random.Float64(), random.Float64()*random.Float64()/40
		for i, weight := range h.weights {
			w := float64(weight)
			overlap := max(0, min(weight, int(w*(slope+bend*(32-w))+1.5*random.Float64())))
			h.Cube(i)[y>>ScoreBits][y%(1<<ScoreBits)] = byte(floor + 2*overlap + random.IntN(2))
		}
	}
}

func TestFindCornersEqualsTheDefinition(t *testing.T) {
	const size, floor = 3, 30
	random := rand.New(rand.NewPCG(3, 4))
	sets := [][]int{{0}, {0, 32}, {0, 16, 32}, {0, 15, 32}, {0, 1, 31, 32}}
	for classes := 1; classes <= MaxWeight+1; classes++ {
		sets = append(sets, slices.Sorted(slices.Values(random.Perm(MaxWeight + 1)[:classes])))
	}
	for _, weights := range sets {
		h, overlaps := NewHull(weights, size), make([]int, len(weights))
		fillNearLines(random, h, floor)
		want := make([]uint64, len(h.corners))
		for y := range size << ScoreBits {
			at, lane := y>>ScoreBits, y%(1<<ScoreBits)
			for i := range weights {
				overlaps[i] = int(h.Cube(i)[at][lane] / 2)
			}
			for i := range weights {
				if isCorner(weights, overlaps, i) {
					want[i*size+at] |= 1 << lane
				}
			}
		}
		for _, path := range Paths() {
			clear(h.corners)
			path.FindCorners(h, 1, size)
			if path.FindCorners(h, 0, 1); !slices.Equal(h.corners, want) {
				t.Fatalf("%s, weights %v: got %x, want %x", path.Name, weights, h.corners, want)
			}
		}
	}
}

func TestListEdges(t *testing.T) {
	const base, step = 0xfff0_0000, 66 << TagBits
	random := rand.New(rand.NewPCG(5, 6))
	corners := []uint64{random.Uint64(), 0, 1, 1 << 63, random.Uint64() & random.Uint64(), 1<<64 - 1}
	cube, trails := make([]Scores, len(corners)), make([]Trail, len(corners))
	wantEdges, wantTrails := []uint32{}, make([]Trail, len(corners))
	for y := range len(corners) << ScoreBits {
		at, lane := y>>ScoreBits, y%(1<<ScoreBits)
		score, trail := random.Uint32N(128), random.Uint32()
		cube[at][lane], trails[at][lane], wantTrails[at][lane] = byte(score), trail, trail
		if corners[at]>>lane&1 == 1 {
			wantEdges, wantTrails[at][lane] = append(wantEdges, trail+score<<TagBits), trail%(1<<TagBits)+base+score*step
		}
	}
	for _, path := range Paths() {
		edges, got := make([]uint32, len(corners)<<ScoreBits), slices.Clone(trails)
		edges = edges[:path.ListEdges(edges, got, cube, corners, base, step)]
		if !slices.Equal(edges, wantEdges) || !slices.Equal(got, wantTrails) {
			t.Errorf("%s: other trails, or edges %v, want %v", path.Name, edges, wantEdges)
		}
	}
}
