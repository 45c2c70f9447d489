package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror the sizes in package simd.
const (
	blockBytes = 64
	stepBytes  = 8 // also the size of a Bid
	stepGroup  = 8
	pairGroup  = 8
	pairRun    = 128
	tiedBits   = 0x3f7fff00 // the float 1 − TieWidth
)

func searchLoops() {
	for _, set := range []searchSet{avx512{}, avx2{}} {
		overlap(set)
		overlapTies(set)
		lift(set)
		restore(set)
		offer(set)
		rerank(set)
		pairSum(set)
		markNear(set)
		addMarked(set)
		peak(set)
	}
}

// reachArguments are the parts of a Reach.
const reachArguments = "steps *uint16, count int, a, b *uint32, low *float32"

// reach walks the blocks where a word is likely. A block is one vector, or two parts.
type reach struct {
	set              searchSet
	steps, end, a, b reg.Register
	low              []vector
}

func loadReach(set searchSet) reach {
	r := reach{set: set, steps: argument("steps"), a: argument("a"), b: argument("b")}
	r.end = plus(r.steps, argument("count"), stepBytes)
	for low, offset := argument("low"), 0; offset < blockBytes; offset += set.bytes() {
		r.low = append(r.low, load(set, at(low, offset)))
	}
	return r
}

// step reads the i-th step from here, and gives its block's place and the word's likelihoods there.
func (r reach) step(i int) (place reg.Register, likely []vector) {
	a, b, scale := build.GP64(), build.GP64(), r.set.vector()
	build.MOVWLZX(at(r.steps, i*stepBytes), a.As32())
	build.MOVWLZX(at(r.steps, i*stepBytes+2), b.As32())
	build.MOVL(at(r.a, 0).Idx(a, 4), a.As32())
	build.ADDL(at(r.b, 0).Idx(b, 4), a.As32())
	build.VBROADCASTSS(at(r.steps, i*stepBytes+4), scale)
	for _, low := range r.low {
		w := r.set.vector()
		build.VMULPS(scale, low, w)
		likely = append(likely, w)
	}
	return a, likely
}

func (r reach) block(cube, place reg.Register, part int) operand.Mem {
	return at(cube, part*r.set.bytes()).Idx(place, 8)
}

// each calls body for each part of each step's block.
func (r reach) each(body func(place reg.Register, part int, w vector)) {
	until("step", r.steps, r.end, operand.U8(stepBytes), func() {
		place, likely := r.step(0)
		for part, w := range likely {
			body(place, part, w)
		}
	})
	end()
}

// foldLanes combines the eight 32-bit lanes of v by op, the upper half with the lower until one is left.
func foldLanes(op func(...operand.Op), v reg.Register) vector {
	half := build.XMM()
	build.VEXTRACTF128(operand.U8(1), v, half)
	op(v.(vector).AsX(), half, half)
	return foldQuarter(op, half)
}

func foldQuarter(op func(...operand.Op), v vector) vector {
	other := build.XMM()
	for _, order := range []operand.U8{0b1110, 0b0001} {
		build.VPSHUFD(order, v, other)
		op(other, v, v)
	}
	return v
}

// leavePast jumps to the label "done" once total is past the limit.
func leavePast(total vector, limit reg.Register) {
	build.VUCOMISS(limit, total)
	build.JA(operand.LabelRef("done"))
}

func returnFloat(total vector) {
	build.Label("done")
	build.VZEROUPPER() // first, as avo stores with an instruction of SSE
	build.Store(total, build.ReturnIndex(0))
	build.RET()
}

// sum adds the terms of the even steps and of the odd apart, and looks at the limit after each group.
func (r reach) sum(limit reg.Register, add func(place reg.Register, part int, w, sum vector)) {
	sums := [2][]vector{zeros(r.set, len(r.low)), zeros(r.set, len(r.low))}
	var total vector
	until("group", r.steps, r.end, operand.U8(stepGroup*stepBytes), func() {
		for i := range stepGroup {
			place, likely := r.step(i)
			for part, w := range likely {
				add(place, part, w, sums[i%2][part])
			}
		}
		both := make([]vector, len(r.low))
		for part := range both {
			both[part] = r.set.vector()
			build.VADDPS(sums[0][part], sums[1][part], both[part])
			if part > 0 {
				build.VADDPS(both[part], both[0], both[0])
			}
		}
		total = foldLanes(build.VADDPS, r.set.halve(build.VADDPS, both[0]))
		leavePast(total, limit)
	})
	returnFloat(total)
}

func floatArgument(name string) reg.Register { return build.Load(build.Param(name), build.XMM()) }

func overlap(set searchSet) {
	begin("overlap"+set.name(), "func(first *float32, "+reachArguments+", limit float32) float32")
	limit, first := floatArgument("limit"), argument("first")
	r := loadReach(set)
	r.sum(limit, func(place reg.Register, part int, w, sum vector) {
		build.VMINPS(r.block(first, place, part), w, w)
		build.VADDPS(w, sum, sum)
	})
}

func overlapTies(set searchSet) {
	begin("overlapTies"+set.name(), "func(first, second *float32, "+reachArguments+", limit float32) float32")
	limit, first, second, bits := floatArgument("limit"), argument("first"), argument("second"), build.GP64()
	build.MOVQ(operand.U32(tiedBits), bits)
	r, nearly := loadReach(set), repeatUint32(set, bits)
	r.sum(limit, func(place reg.Register, part int, w, sum vector) {
		best, tied := load(set, r.block(first, place, part)), set.vector()
		build.VMULPS(nearly, w, tied)
		set.addIfLess(tied, best, w, sum)
		build.VMULPS(nearly, best, tied)
		alone := zeros(set, 1)[0]
		set.addIfLess(load(set, r.block(second, place, part)), tied, best, alone)
		set.addIfLess(tied, w, alone, sum)
	})
}

func lift(set searchSet) {
	begin("lift"+set.name(), "func(first, second *float32, "+reachArguments+")")
	first, second, r := argument("first"), argument("second"), loadReach(set)
	r.each(func(place reg.Register, part int, w vector) {
		best := load(set, r.block(first, place, part))
		set.copyUnlessLess(w, best, r.block(second, place, part), best)
		set.move(best, r.block(first, place, part))
	})
}

func restore(set searchSet) {
	begin("restore"+set.name(), "func(first *float32, "+reachArguments+")")
	first, r := argument("first"), loadReach(set)
	r.each(func(place reg.Register, part int, w vector) {
		build.VMAXPS(r.block(first, place, part), w, w)
		set.move(w, r.block(first, place, part))
	})
}

func rank(set searchSet, w, best, next vector) {
	loser := set.vector()
	build.VMINPS(w, best, loser)
	build.VMAXPS(w, best, best)
	build.VMAXPS(loser, next, next)
}

func offer(set searchSet) {
	begin("offer"+set.name(), "func(first, second *float32, "+reachArguments+")")
	first, second, r := argument("first"), argument("second"), loadReach(set)
	r.each(func(place reg.Register, part int, w vector) {
		best, next := load(set, r.block(first, place, part)), load(set, r.block(second, place, part))
		rank(set, w, best, next)
		set.move(best, r.block(first, place, part))
		set.move(next, r.block(second, place, part))
	})
}

func rerank(set searchSet) {
	begin("rerank"+set.name(), "func(first, second *float32, "+reachArguments+", bids *uint64, lows *float32)")
	first, second, bids, lows, r := argument("first"), argument("second"), argument("bids"), argument("lows"), loadReach(set)
	until("step", r.steps, r.end, operand.U8(stepBytes), func() {
		place, likely := r.step(0)
		ranked := build.GP64()
		build.XORQ(ranked, ranked)
		for part, w := range likely {
			set.notLess(w, r.block(second, place, part), ranked)
		}
		build.JZ(operand.LabelRef("next"))
		best, next := zeros(set, len(likely)), zeros(set, len(likely))
		bid, last := plus(place, place, 2), build.GP64() // a slice takes three times PlaceUnit bytes
		build.MOVQ(at(bids, 8).Idx(bid, 1), last)
		build.MOVQ(at(bids, 0).Idx(bid, 1), bid)
		build.SHLQ(operand.U8(3), last)
		build.JZ(operand.LabelRef("store"))
		build.ADDQ(bid, last)
		until("bid", bid, last, operand.U8(stepBytes), func() {
			scale, low := set.vector(), build.GP64()
			build.VBROADCASTSS(at(bid, 0), scale)
			build.MOVL(at(bid, 4), low.As32())
			for part := range likely {
				w := set.vector()
				build.VMULPS(r.block(lows, low, part), scale, w)
				rank(set, w, best[part], next[part])
			}
		})
		build.Label("store")
		for part := range likely {
			set.move(best[part], r.block(first, place, part))
			set.move(next[part], r.block(second, place, part))
		}
		build.Label("next")
	})
	end()
}
