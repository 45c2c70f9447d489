//go:build !purego

package simd

import "golang.org/x/sys/cpu"

func assemblyPaths() []*Path {
	var paths []*Path
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512VPOPCNTDQ {
		paths = append(paths, &avx512)
	}
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		paths = append(paths, &avx2)
	}
	return paths
}

// Each wrapper indexes the last element that its assembly will touch, so that a wrong size fails as it would in Go.

var avx512 = Path{
	Name: "AVX-512",
	SumColumns: func(planes []Lanes, depth int, columns []Lanes, picks []Pick, width int) {
		_ = planes[len(picks)/width*depth-1]
		sumColumnsAVX512(&planes[0][0], depth, &columns[0][0], (*uint16)(&picks[0]), len(picks), width)
	},
	CountSums: func(counts *[GroupSize]uint64, planes []Lanes, depth, group int) {
		var having [GroupSize][8]uint64
		wants := spell(group)
		countSumsAVX512(&having, &planes[0][0], len(planes), depth, &wants[0])
		gather(counts, &having)
	},
	Butterflies: butterflies,
	AddProducts: func(tile *Tile, scale []float64, a, b []Octet) {
		if last := len(scale) - 1; last >= 0 {
			_, _ = a[last], b[last]
			addProductsAVX512(&tile[0][0], &scale[0], &a[0][0], &b[0][0], len(scale))
		}
	},
	Cost: Costs{Column: 0.45, Group: 3.5, Butterfly: 0.04, Product: 1.6},
}

var avx2 = Path{
	Name: "AVX2",
	SumColumns: func(planes []Lanes, depth int, columns []Lanes, picks []Pick, width int) {
		_ = planes[len(picks)/width*depth-1]
		sumColumnsAVX2(&planes[0][0], depth, &columns[0][0], (*uint16)(&picks[0]), len(picks), width)
	},
	CountSums: func(counts *[GroupSize]uint64, planes []Lanes, depth, group int) {
		var having [GroupSize][8]uint64
		wants := spell(group)
		countSumsAVX2(&having, &planes[0][0], len(planes), depth, &wants[0])
		gather(counts, &having)
	},
	Butterflies: butterflies,
	AddProducts: func(tile *Tile, scale []float64, a, b []Octet) {
		if last := len(scale) - 1; last >= 0 {
			_, _ = a[last], b[last]
			addProductsAVX2(&tile[0][0], &scale[0], &a[0][0], &b[0][0], len(scale))
		}
	},
	Cost: Costs{Column: 0.95, Group: 12, Butterfly: 0.04, Product: 3.2},
}

func butterflies(v []int32, half int) { butterfliesAVX2(&v[0], len(v), half) }

// spell gives a word of ones, then each bit of the group repeated 64 times, the lowest first.
func spell(group int) (wants [1 + MaxDepth - groupBits]uint64) {
	for i := range wants {
		wants[i] = -uint64((group<<1 | 1) >> i & 1)
	}
	return wants
}

// gather adds up the parts of each count that the assembly leaves, and makes the counts exact.
func gather(counts *[GroupSize]uint64, having *[GroupSize][8]uint64) {
	for s := range having {
		p := &having[s]
		counts[s] = p[0] + p[1] + p[2] + p[3] + p[4] + p[5] + p[6] + p[7]
	}
	excludeSupersets(counts)
}
