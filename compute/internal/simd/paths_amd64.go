//go:build !purego

package simd

import "golang.org/x/sys/cpu"

func assemblyPaths() []*Path {
	if !cpu.X86.HasPOPCNT { // both paths use it
		return nil
	}
	var paths []*Path
	if cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW && cpu.X86.HasAVX512VPOPCNTDQ {
		paths = append(paths, &avx512)
	}
	if cpu.X86.HasAVX2 && cpu.X86.HasFMA {
		paths = append(paths, &avx2)
	}
	return paths
}

// Where sizes could disagree, a wrapper indexes the last element that its assembly will touch, to fail as Go would.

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
	Butterflies:       butterflies,
	DoubleButterflies: doubleButterflies,
	CopyRow:           copyRow,
	ToColumns:         toColumns,
	AddTriples: func(block *TripleBlock, a []Column, b *Column, c *[2]Column, rows int) {
		_ = b[rows-1]
		addTriplesAVX512(&block[0][0], &a[0][0], &b[0], &c[0][0], len(a), rows)
	},
	AddProducts: func(tile *Tile, scale []float64, a, b []Octet) {
		if last := len(scale) - 1; last >= 0 {
			_, _ = a[last], b[last]
			addProductsAVX512(&tile[0][0], &scale[0], &a[0][0], &b[0][0], len(scale))
		}
	},
	Seed: func(cube []Scores, words []uint32, high uint32, floor int) {
		seedAVX512(&cube[0][0], len(cube), &words[0], len(words), uint64(high), floor, &lowOverlaps[0][0])
	},
	Spread: func(cube []Scores) { spreadAVX512(&cube[0][0], len(cube)) },
	FindCorners: func(h *Hull, from, to int) {
		findCornersAVX512(&h.Corners(0)[from], &h.Cube(0)[from:to:h.size][0][0], to-from, h.size, len(h.weights),
			&h.slopes[0][0][0], &h.scratch[0][0])
	},
	ListEdges: func(edges []uint32, trails []Trail, cube []Scores, corners []uint64, base, step uint32) int {
		_, _, _ = edges[len(corners)<<ScoreBits-1], &trails[len(corners)-1], &cube[len(corners)-1]
		return listEdgesAVX512(&edges[0], &trails[0][0], &cube[0][0], &corners[0], len(corners), uint64(base), uint64(step))
	},
	Cost: Costs{Column: 0.45, Group: 3.5, Butterfly: 0.04, Product: 1.6, Triple: 0.35, Seed: 1.7, Spread: 0.8, Class: 9, ClassPair: 1},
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
	Butterflies:       butterflies,
	DoubleButterflies: doubleButterflies,
	CopyRow:           copyRow,
	ToColumns:         toColumns,
	AddTriples: func(block *TripleBlock, a []Column, b *Column, c *[2]Column, rows int) {
		_ = b[rows-1]
		addTriplesAVX2(&block[0][0], &a[0][0], &b[0], &c[0][0], len(a), rows)
	},
	AddProducts: func(tile *Tile, scale []float64, a, b []Octet) {
		if last := len(scale) - 1; last >= 0 {
			_, _ = a[last], b[last]
			addProductsAVX2(&tile[0][0], &scale[0], &a[0][0], &b[0][0], len(scale))
		}
	},
	Seed: func(cube []Scores, words []uint32, high uint32, floor int) {
		seedAVX2(&cube[0][0], len(cube), &words[0], len(words), uint64(high), floor, &lowOverlaps[0][0])
	},
	Spread: func(cube []Scores) { spreadAVX2(&cube[0][0], len(cube)) },
	FindCorners: func(h *Hull, from, to int) {
		findCornersAVX2(&h.Corners(0)[from], &h.Cube(0)[from:to:h.size][0][0], to-from, h.size, len(h.weights),
			&h.slopes[0][0][0], &h.scratch[0][0])
	},
	ListEdges: func(edges []uint32, trails []Trail, cube []Scores, corners []uint64, base, step uint32) int {
		_, _, _ = edges[len(corners)<<ScoreBits-1], &trails[len(corners)-1], &cube[len(corners)-1]
		return listEdgesAVX2(&edges[0], &trails[0][0], &cube[0][0], &corners[0], len(corners), uint64(base), uint64(step))
	},
	Cost: Costs{Column: 0.95, Group: 12, Butterfly: 0.04, Product: 3.2, Triple: 0.55, Seed: 2, Spread: 1.25, Class: 15, ClassPair: 1.5},
}

func butterflies(v []int32, half int) { butterfliesAVX2(&v[0], len(v), half) }

func doubleButterflies(v []int32, half int) { doubleButterfliesAVX2(&v[0], len(v), half) }

func copyRow(to, from []int32) int32 {
	_ = to[len(from)-1]
	return copyRowAVX2(&to[0], &from[0], len(from))
}

func toColumns(to *[4]Column, from []int32, width, rows int) {
	_, _ = from[(rows-1)*width+3], to[0][rows-1]
	toColumnsAVX2(&to[0][0], &from[0], width, rows)
}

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
