package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
)

func pairSum(set searchSet) {
	begin("pairSum"+set.name(), "func(table *float32, x uint64, words *uint64, count int, limit float32) float32")
	limit, table, words := floatArgument("limit"), argument("table"), argument("words")
	last, x, ones := plus(words, argument("count"), 8), repeat(set, build.VPBROADCASTQ, argument("x")), set.ones()
	weight := load(set, x)
	ones(weight)
	sums := zeros(avx2{}, 8*pairGroup/set.bytes())
	var total vector
	until("run", words, last, operand.U8(0), func() {
		stop := copyOf(words)
		build.ADDQ(operand.U32(8*pairRun), stop)
		build.CMPQ(stop, last)
		build.CMOVQHI(last, stop)
		until("group", words, stop, operand.U8(8*pairGroup), func() {
			for part, sum := range sums {
				own, both, index := load(set, at(words, part*set.bytes())), set.vector(), set.vector()
				set.and(x, own, both)
				ones(own)
				ones(both)
				build.VPSUBQ(both, weight, index)
				build.VPSUBQ(both, own, own)
				build.VPSLLQ(operand.U8(7), index, index)
				build.VPADDQ(own, index, index)
				build.VADDPS(set.gather(table, index).AsY(), sum, sum)
			}
		})
		if total = build.XMM(); len(sums) == 1 {
			total = foldLanes(build.VADDPS, sums[0])
		} else {
			build.VADDPS(sums[0].AsX(), sums[1].AsX(), total)
			total = foldQuarter(build.VADDPS, total)
		}
		leavePast(total, limit)
	})
	returnFloat(total)
}

// markNear takes sixteen leaders at a time, and keeps the least distance of each.
func markNear(set searchSet) {
	const atOnce = 16
	begin("markNear"+set.name(), "func(marks, leaders, apart *uint64, count int, words *uint64, size int)")
	marks, leaders, apart, words := argument("marks"), argument("leaders"), argument("apart"), argument("words")
	lastWord, ones, far := plus(words, argument("size"), 8), set.ones(), build.GP64()
	build.MOVQ(operand.U32(255), far)
	farthest := repeat(set, build.VPBROADCASTQ, far)
	until("leader", leaders, plus(leaders, argument("count"), 8), operand.U32(8*atOnce), func() {
		least, word := make([]vector, 8*atOnce/set.bytes()), copyOf(words)
		for part := range least {
			least[part] = load(set, farthest)
		}
		until("word", word, lastWord, operand.U8(8), func() {
			x := set.vector()
			build.VPBROADCASTQ(at(word, 0), x)
			for part := range least {
				distance := set.vector()
				set.xor(at(leaders, part*set.bytes()), x, distance)
				ones(distance)
				build.VPMINUD(distance, least[part], least[part])
			}
		})
		all := build.GP64()
		build.MOVWQZX(at(marks, 0), all)
		for part := range least {
			some := set.lessBits(least[part], at(apart, part*set.bytes()))
			build.SHLL(operand.U8(part*set.bytes()/8), some)
			build.ORL(some, all.As32())
		}
		build.MOVW(all.As16(), at(marks, 0))
		build.ADDQ(operand.U8(atOnce/8), marks)
		build.ADDQ(operand.U32(8*atOnce), apart)
	})
	end()
}

func addMarked(set searchSet) {
	begin("addMarked"+set.name(), "func(keys *int32, marks *uint64, count int, delta int64)")
	keys, marks, add := argument("keys"), argument("marks"), set.maskedAdder(repeatUint32(set, argument("delta")))
	until("mark", marks, plus(marks, argument("count"), 8), operand.U8(8), func() {
		for offset := 0; offset < 4*64; offset += set.bytes() {
			add(at(marks, offset/32), at(keys, offset))
		}
		build.ADDQ(operand.U32(4*64), keys)
	})
	end()
}

func peak(set searchSet) {
	begin("peak"+set.name(), "func(keys *int32, count int, salt int64) int32")
	keys, salt, peaks := argument("keys"), repeatUint32(set, argument("salt")), zeros(set, 4)
	for _, v := range peaks {
		set.xor(at(keys, 0), salt, v)
	}
	until("key", keys, plus(keys, argument("count"), 4), operand.U32(len(peaks)*set.bytes()), func() {
		for i, v := range peaks {
			salted := set.vector()
			set.xor(at(keys, i*set.bytes()), salt, salted)
			build.VPMAXSD(salted, v, v)
		}
	})
	for _, v := range peaks[1:] {
		build.VPMAXSD(v, peaks[0], peaks[0])
	}
	result := build.GP32()
	build.VMOVD(foldLanes(build.VPMAXSD, set.halve(build.VPMAXSD, peaks[0])), result)
	build.Store(result, build.ReturnIndex(0))
	end()
}
