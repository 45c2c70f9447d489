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

// butterflies is for both paths: rows are multiples of 32 bytes, not of 64.
func butterflies() {
	set := avx2{}
	begin("butterflies"+set.name(), "func(v *int32, count, half int)")
	v, half := argument("v"), argument("half")
	build.SHLQ(operand.U8(2), half)
	until("run", v, plus(v, argument("count"), 4), half, func() {
		until("pair", v, plus(v, half, 1), operand.U8(set.bytes()), func() {
			low, high := at(v, 0), at(v, 0).Idx(half, 1)
			a, b, sum := load(set, low), load(set, high), set.vector()
			build.VPADDD(b, a, sum)
			build.VPSUBD(b, a, a)
			set.move(sum, low)
			set.move(a, high)
		})
	})
	end()
}
