package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func repeatUint32(set instructionSet, value reg.Register) vector {
	return repeat(set, build.VPBROADCASTD, value)
}

// listEdges works out the edge and the new trail of every lane, and keeps those of the corners, without a branch.
func listEdges(set instructionSet) {
	const tagBits = 6
	begin("listEdges"+set.name(),
		"func(edges, trails *uint32, cube *byte, corners *uint64, count int, base, step uint64) int")
	edges, trails, cube, corners := argument("edges"), argument("trails"), argument("cube"), argument("corners")
	listed, tagMask := build.GP64(), build.GP64()
	build.XORQ(listed, listed)
	build.MOVQ(operand.U32(1<<tagBits-1), tagMask)
	base, step, tags := repeatUint32(set, argument("base")), repeatUint32(set, argument("step")), repeatUint32(set, tagMask)
	lanes, choose := set.bytes()/4, set.chooser()
	until("part", corners, plus(corners, argument("count"), 8), operand.U8(lanes/8), func() {
		last, score, edge, next := load(set, at(trails, 0)), set.vector(), set.vector(), set.vector()
		build.VPMOVZXBD(at(cube, 0), score)
		build.VPSLLD(operand.U8(tagBits), score, edge)
		build.VPADDD(last, edge, edge)
		build.VPMULLD(step, score, score)
		set.and(tags, last, next)
		build.VPADDD(base, next, next)
		build.VPADDD(score, next, next)
		chosen := choose(at(corners, 0), edge, next, last)
		set.move(edge, at(edges, 0).Idx(listed, 4))
		set.move(last, at(trails, 0))
		build.POPCNTQ(chosen, chosen)
		build.ADDQ(chosen, listed)
		build.ADDQ(operand.U8(set.bytes()), trails)
		build.ADDQ(operand.U8(lanes), cube)
	})
	build.Store(listed, build.ReturnIndex(0))
	end()
}
