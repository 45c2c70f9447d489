package simd

import "math/bits"

var pureGo = Path{
	Name:              "pure Go",
	SumColumns:        sumColumnsGo,
	CountSums:         countSumsGo,
	Butterflies:       butterfliesGo,
	DoubleButterflies: func(v []int32, half int) { butterfliesGo(v, half); butterfliesGo(v, 2*half) },
	CopyRow:           copyRowGo,
	ToColumns:         toColumnsGo,
	AddTriples:        addTriplesGo,
	AddProducts:       addProductsGo,
	Seed:              seedGo,
	Spread:            spreadGo,
	FindCorners:       findCornersGo,
	ListEdges:         listEdgesGo,
	Cost:              Costs{Column: 6.5, Group: 40, Butterfly: 0.3, Product: 28, Triple: 3.7, Seed: 28, Spread: 20, Class: 75, Corner: 4},
}

// fullAdd adds three bits in each lane.
func fullAdd(a, b, c uint64) (sum, carry uint64) {
	odd := a ^ b
	return odd ^ c, a&b | odd&c
}

func sumColumnsGo(planes []Lanes, depth int, columns []Lanes, picks []Pick, width int) {
	for ; len(picks) > 0; planes, picks = planes[depth:], picks[width:] {
		clear(planes[:depth])
		low := (*[3]Lanes)(planes)
		for run := picks[:width]; len(run) > 0; run = run[Fanin:] {
			var first, second Lanes
			addEight(low, &first, columns, (*[8]Pick)(run))
			addEight(low, &second, columns, (*[8]Pick)(run[8:]))
			eights := &planes[3]
			for i := range eights {
				eights[i], first[i] = fullAdd(eights[i], first[i], second[i])
			}
			for p := MinDepth; p < depth; p++ {
				plane := &planes[p]
				for i := range plane {
					plane[i], first[i] = plane[i]^first[i], plane[i]&first[i]
				}
			}
		}
	}
}

// addEight adds eight columns to the three lowest planes, and writes what they carry out.
func addEight(low *[3]Lanes, carry *Lanes, columns []Lanes, picks *[8]Pick) {
	a, b, c, d := &columns[picks[0]/8], &columns[picks[1]/8], &columns[picks[2]/8], &columns[picks[3]/8]
	e, f, g, h := &columns[picks[4]/8], &columns[picks[5]/8], &columns[picks[6]/8], &columns[picks[7]/8]
	for i := range carry {
		ones, two := fullAdd(low[0][i], a[i], b[i])
		ones, otherTwo := fullAdd(ones, c[i], d[i])
		low[0][i] = ones
		low[1][i], carry[i] = fullAdd(low[1][i], two, otherTwo)
	}
	for i := range carry { // a second loop, as one would run out of registers
		ones, two := fullAdd(low[0][i], e[i], f[i])
		ones, otherTwo := fullAdd(ones, g[i], h[i])
		twos, four := fullAdd(low[1][i], two, otherTwo)
		low[0][i], low[1][i] = ones, twos
		low[2][i], carry[i] = fullAdd(low[2][i], carry[i], four)
	}
}

func countSumsGo(counts *[GroupSize]uint64, planes []Lanes, depth, group int) {
	// having[s] counts the sums with at least the bits of s, which takes fewer operations than exactly those bits.
	var having [GroupSize]int
	for ; len(planes) > 0; planes = planes[depth:] {
		var outside Lanes
		for p := groupBits; p < depth; p++ {
			plane, want := &planes[p], -uint64(group>>(p-groupBits)&1)
			for i := range outside {
				outside[i] |= plane[i] ^ want
			}
		}
		low := (*[groupBits]Lanes)(planes)
		for i := range outside {
			inside := ^outside[i]
			if inside == 0 {
				continue
			}
			one, two, four := inside&low[0][i], inside&low[1][i], inside&low[2][i]
			having[0] += bits.OnesCount64(inside)
			having[1] += bits.OnesCount64(one)
			having[2] += bits.OnesCount64(two)
			having[3] += bits.OnesCount64(one & two)
			having[4] += bits.OnesCount64(four)
			having[5] += bits.OnesCount64(one & four)
			having[6] += bits.OnesCount64(two & four)
			having[7] += bits.OnesCount64(one & two & four)
		}
	}
	for s, count := range having {
		counts[s] = uint64(count)
	}
	excludeSupersets(counts)
}

// excludeSupersets turns counts of the sums that have at least the bits of s into counts of those that equal s.
func excludeSupersets(c *[GroupSize]uint64) {
	c[0], c[2], c[4], c[6] = c[0]-c[1], c[2]-c[3], c[4]-c[5], c[6]-c[7]
	c[0], c[1], c[4], c[5] = c[0]-c[2], c[1]-c[3], c[4]-c[6], c[5]-c[7]
	c[0], c[1], c[2], c[3] = c[0]-c[4], c[1]-c[5], c[2]-c[6], c[3]-c[7]
}

func butterfliesGo(v []int32, half int) {
	for ; len(v) > 0; v = v[2*half:] {
		for i := 0; i < half; i += 4 {
			a, b := (*[4]int32)(v[i:]), (*[4]int32)(v[half+i:])
			a[0], b[0] = a[0]+b[0], a[0]-b[0]
			a[1], b[1] = a[1]+b[1], a[1]-b[1]
			a[2], b[2] = a[2]+b[2], a[2]-b[2]
			a[3], b[3] = a[3]+b[3], a[3]-b[3]
		}
	}
}

func addProductsGo(tile *Tile, scale []float64, a, b []Octet) {
	a, b = a[:len(scale)], b[:len(scale)]
	for i := range tile {
		t := &tile[i]
		t0, t1, t2, t3, t4, t5, t6, t7 := t[0], t[1], t[2], t[3], t[4], t[5], t[6], t[7]
		for r, s := range scale {
			s *= a[r][i]
			row := &b[r]
			t0, t1, t2, t3 = t0+s*row[0], t1+s*row[1], t2+s*row[2], t3+s*row[3]
			t4, t5, t6, t7 = t4+s*row[4], t5+s*row[5], t6+s*row[6], t7+s*row[7]
		}
		*t = Octet{t0, t1, t2, t3, t4, t5, t6, t7}
	}
}

func addTriplesGo(block *TripleBlock, a []Column, b *Column, c *[2]Column, rows int) {
	for j := 0; j < len(a); j += 3 {
		a0, a1, a2 := &a[j], &a[min(j+1, len(a)-1)], &a[min(j+2, len(a)-1)]
		var s0, s1, s2, t0, t1, t2 float64
		for r, factor := range b[:rows] {
			s, t := factor*c[0][r], factor*c[1][r]
			s0, s1, s2 = s0+s*a0[r], s1+s*a1[r], s2+s*a2[r]
			t0, t1, t2 = t0+t*a0[r], t1+t*a1[r], t2+t*a2[r]
		}
		for i, sums := range [2][3]float64{{s0, s1, s2}, {t0, t1, t2}} {
			for column := j; column < min(j+3, len(a)); column++ {
				block[i][column] += sums[column-j]
			}
		}
	}
}

func copyRowGo(to, from []int32) int32 {
	var least, most int32
	for i, entry := range from {
		to[i], least, most = entry, min(least, entry), max(most, entry)
	}
	return max(-least, most)
}

func toColumnsGo(to *[4]Column, from []int32, width, rows int) {
	for r := range rows {
		row := (*[4]int32)(from[r*width:])
		to[0][r], to[1][r], to[2][r], to[3][r] = float64(row[0]), float64(row[1]), float64(row[2]), float64(row[3])
	}
}
