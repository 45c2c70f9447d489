package main

import (
	"fmt"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// sumColumns keeps the low planes in registers, under a tree of carry-save adders. What a round of fanin columns
// carries out of them ripples through the high planes in memory.
func sumColumns(set instructionSet) {
	begin("sumColumns"+set.name(), "func(planes *uint64, depth int, columns *uint64, picks *uint16, count, width int)")
	planes, depth, columns := argument("planes"), inBytes("depth"), argument("columns")
	picks, width := argument("picks"), argument("width")
	build.ADDQ(width, width)
	until("run", picks, plus(picks, argument("count"), 2), width, func() {
		runEnd, planesEnd := plus(picks, width, 1), plus(planes, depth, 1)
		for offset := 0; offset < lanesBytes; offset += set.bytes() {
			eachHighPlane := func(label string, body func(plane operand.Mem)) {
				label = fmt.Sprint(label, offset)
				build.CMPQ(depth, operand.U32(minDepth*lanesBytes))
				build.JE(operand.LabelRef(label + "_done"))
				plane := build.GP64()
				build.LEAQ(at(planes, minDepth*lanesBytes), plane)
				until(label, plane, planesEnd, operand.U8(lanesBytes), func() { body(at(plane, offset)) })
				build.Label(label + "_done")
			}
			low, pick := zeros(set, minDepth), copyOf(picks)
			eachHighPlane("clear", func(plane operand.Mem) { set.move(low[0], plane) })
			until(fmt.Sprint("round", offset), pick, runEnd, operand.U8(2*fanin), func() {
				carry := addTree(set, low, at(columns, offset), pick, 0)
				eachHighPlane("ripple", func(plane operand.Mem) {
					old, sum := load(set, plane), set.vector()
					set.xor(old, carry, sum)
					set.and(old, carry, carry)
					set.move(sum, plane)
				})
			})
			for i, plane := range low {
				set.move(plane, at(planes, i*lanesBytes+offset))
			}
		}
		build.MOVQ(planesEnd, planes)
	})
	end()
}

// addTree adds 2^len(planes) picked columns, from pick number from on, to the planes, and returns the carry.
func addTree(set instructionSet, planes []vector, columns operand.Mem, picks reg.Register, from int) vector {
	if len(planes) == 0 {
		pick := build.GP64()
		build.MOVWQZX(at(picks, 2*from), pick)
		return load(set, columns.Idx(pick, 8))
	}
	top := len(planes) - 1
	a := addTree(set, planes[:top], columns, picks, from)
	b := addTree(set, planes[:top], columns, picks, from+1<<top)
	set.fullAdd(a, b, planes[top])
	return a
}

// countSums finds the lanes whose high planes spell the group. For each subset s of the low planes, it counts
// those that have a 1 in all of s, and writes the counts, still split by 64 bits, to having[s].
func countSums(set instructionSet) {
	begin("countSums"+set.name(), "func(having *[8][8]uint64, planes *uint64, count, depth int, wants *uint64)")
	planes, depth, wants := argument("planes"), inBytes("depth"), argument("wants")
	totals, popcount := zeros(set, groupSize), set.popcounter()
	until("run", planes, plus(planes, inBytes("count"), 1), depth, func() {
		planesEnd := plus(planes, depth, 1)
		for offset := 0; offset < lanesBytes; offset += set.bytes() {
			inside, plane, want := set.vector(), build.GP64(), copyOf(wants)
			build.VPBROADCASTQ(at(want, 0), inside) // wants starts with a word of ones
			build.LEAQ(at(planes, groupBits*lanesBytes), plane)
			until(fmt.Sprint("match", offset), plane, planesEnd, operand.U8(lanesBytes), func() {
				bit := set.vector()
				build.ADDQ(operand.U8(8), want)
				build.VPBROADCASTQ(at(want, 0), bit)
				set.keepEqual(at(plane, offset), bit, inside)
			})
			skip := fmt.Sprint("skip", offset)
			set.skipIfZero(inside, skip)
			var visit func(mask vector, subset, from int)
			visit = func(mask vector, subset, from int) {
				for bit := from; bit < groupBits; bit++ {
					narrower := set.vector()
					set.and(at(planes, bit*lanesBytes+offset), mask, narrower)
					visit(narrower, subset|1<<bit, bit+1)
				}
				popcount(mask, totals[subset])
			}
			visit(inside, 0, 0)
			build.Label(skip)
		}
	})
	having := argument("having")
	for subset, total := range totals {
		set.move(total, at(having, subset*lanesBytes))
	}
	end()
}
