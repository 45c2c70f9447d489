package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

// addProducts holds a tile, or with AVX2 half of one at a time, in eight registers.
func addProducts(set instructionSet) {
	begin("addProducts"+set.name(), "func(tile, scale, a, b *float64, rows int)")
	tile := argument("tile")
	for offset := 0; offset < lanesBytes; offset += set.bytes() {
		scale, a, b := argument("scale"), argument("a"), argument("b")
		var sums [8]vector
		for i := range sums {
			sums[i] = load(set, at(tile, i*lanesBytes+offset))
		}
		until(fmt.Sprint("row", offset), scale, plus(scale, argument("rows"), 8), operand.U8(8), func() {
			scaled := set.vector()
			build.VBROADCASTSD(at(scale, 0), scaled)
			build.VMULPD(at(b, offset), scaled, scaled)
			for i, sum := range sums {
				set.addTimes(at(a, 8*i), scaled, sum)
			}
			build.ADDQ(operand.U8(lanesBytes), a)
			build.ADDQ(operand.U8(lanesBytes), b)
		})
		for i, sum := range sums {
			set.move(sum, at(tile, i*lanesBytes+offset))
		}
	}
	end()
}

// addTriples holds a block in twelve registers. Each lane has its own rows, and the lanes are added up at the end.
func addTriples(set instructionSet) {
	begin("addTriples"+set.name(), "func(block, a, b, c *float64, columns, rows int)")
	a, b, c, columns := argument("a"), argument("b"), argument("c"), argument("columns")
	sums := zeros(set, 2*blockColumns)
	limit, step := plus(a, argument("rows"), 8), operand.U8(set.bytes())
	for width := blockColumns; width > 0; width-- { // a loop for each number of columns
		narrower := fmt.Sprint("below", width)
		build.CMPQ(columns, operand.U8(width))
		build.JB(operand.LabelRef(narrower))
		until(fmt.Sprint("rows", width), a, limit, step, func() {
			first, second := load(set, at(b, 0)), set.vector()
			build.VMULPD(at(c, columnBytes), first, second)
			build.VMULPD(at(c, 0), first, first)
			for i := range width {
				factor := load(set, at(a, i*columnBytes))
				build.VFMADD231PD(factor, first, sums[i])
				build.VFMADD231PD(factor, second, sums[blockColumns+i])
			}
			build.ADDQ(step, b)
			build.ADDQ(step, c)
		})
		build.JMP(operand.LabelRef("gather"))
		build.Label(narrower)
	}
	build.NOP()
	build.Label("gather")
	block := argument("block")
	for i := 0; i < len(sums); i += 4 {
		low, high, across := build.YMM(), build.YMM(), build.YMM()
		build.VHADDPD(set.fourLanes(sums[i+1]), set.fourLanes(sums[i]), low)
		build.VHADDPD(set.fourLanes(sums[i+3]), set.fourLanes(sums[i+2]), high)
		build.VPERM2F128(operand.U8(0x21), high, low, across)
		build.VBLENDPD(operand.U8(0b1100), high, low, low)
		build.VADDPD(across, low, low)
		build.VADDPD(at(block, 8*i), low, low)
		build.VMOVUPD(low, at(block, 8*i))
	}
	end()
}

// copyRow is for both paths.
func copyRow() {
	set := avx2{}
	begin("copyRow"+set.name(), "func(to, from *int32, count int) int32")
	to, from, largest := argument("to"), argument("from"), zeros(set, 1)[0]
	step := operand.U8(set.bytes())
	until("entries", from, plus(from, argument("count"), 4), step, func() {
		entries := load(set, at(from, 0))
		set.move(entries, at(to, 0))
		build.VPABSD(entries, entries)
		build.VPMAXSD(entries, largest, largest)
		build.ADDQ(step, to)
	})
	low, other, result := largest.AsX(), build.XMM(), build.GP32()
	build.VEXTRACTI128(operand.U8(1), largest, other)
	for _, order := range []uint8{0b01001110, 0b10110001} {
		build.VPMAXSD(other, low, low)
		build.VPSHUFD(operand.U8(order), low, other)
	}
	build.VPMAXSD(other, low, low)
	build.VMOVD(low, result)
	build.Store(result, build.ReturnIndex(0))
	end()
}

// toColumns turns four entries of four rows at a time. It is for both paths.
func toColumns() {
	begin("toColumnsAVX2", "func(to *float64, from *int32, width, rows int)")
	to, from, width := argument("to"), argument("from"), argument("width")
	build.SHLQ(operand.U8(2), width)
	triple := plus(width, width, 2)
	until("rows", to, plus(to, argument("rows"), 8), operand.U8(32), func() {
		var rows, mixed [4]vector
		for i, place := range []operand.Mem{at(from, 0), at(from, 0).Idx(width, 1), at(from, 0).Idx(width, 2), at(from, 0).Idx(triple, 1)} {
			rows[i], mixed[i] = build.XMM(), build.XMM()
			build.VMOVDQU(place, rows[i])
		}
		for i := 0; i < 4; i += 2 {
			build.VPUNPCKLDQ(rows[i+1], rows[i], mixed[i])
			build.VPUNPCKHDQ(rows[i+1], rows[i], mixed[i+1])
		}
		for i := range 2 {
			build.VPUNPCKLQDQ(mixed[i+2], mixed[i], rows[2*i])
			build.VPUNPCKHQDQ(mixed[i+2], mixed[i], rows[2*i+1])
		}
		for i, column := range rows {
			floats := build.YMM()
			build.VCVTDQ2PD(column, floats)
			build.VMOVUPD(floats, at(to, i*columnBytes))
		}
		build.LEAQ(at(from, 0).Idx(width, 4), from)
	})
	end()
}

// butterflies does one or two levels of the transform in a sweep. It is for both paths: rows are multiples of
// 32 bytes, not of 64.
func butterflies(name string, points int) {
	set := avx2{}
	begin(name+set.name(), "func(v *int32, count, half int)")
	v, half := argument("v"), argument("half")
	build.SHLQ(operand.U8(2), half)
	rest := half // of a run, after its first part
	if points == 4 {
		rest = plus(half, half, 2)
	}
	until("run", v, plus(v, argument("count"), 4), rest, func() {
		until("points", v, plus(v, half, 1), operand.U8(set.bytes()), func() {
			places := []operand.Mem{at(v, 0), at(v, 0).Idx(half, 1), at(v, 0).Idx(half, 2), at(v, 0).Idx(rest, 1)}[:points]
			var values []vector
			for _, place := range places {
				values = append(values, load(set, place))
			}
			for apart := 1; apart < points; apart *= 2 {
				for i := range values {
					if i&apart == 0 {
						sum := set.vector()
						build.VPADDD(values[i+apart], values[i], sum)
						build.VPSUBD(values[i+apart], values[i], values[i+apart])
						values[i] = sum
					}
				}
			}
			for i, place := range places {
				set.move(values[i], place)
			}
		})
	})
	end()
}
