package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// searchSet is what else differs between AVX-512 and AVX2, in the loops of the search. Floats are never negative.
type searchSet interface {
	instructionSet
	// addIfLess adds the floats of v to sum where a < b. It may change none but sum.
	addIfLess(a, b, v, sum vector)
	// copyUnlessLess copies the floats of from to into where a ≥ b.
	copyUnlessLess(a, b vector, from operand.Mem, into vector)
	// notLess sets bits of found if a ≥ b in some float.
	notLess(a vector, b operand.Mem, found reg.GPVirtual)
	// halve combines the two halves of an AVX-512 vector by op, and gives a vector of AVX2 as it is.
	halve(op func(...operand.Op), v vector) reg.Register
	// ones returns a function that replaces each 64 bits of v by their number of ones.
	ones() func(v vector)
	// gather loads the float of a table for each 64 bits of index, to a vector of half the width.
	gather(table reg.Register, index vector) vector
	// lessBits is a bit for each 64 bits: whether a is less than b.
	lessBits(a vector, b operand.Mem) reg.GPVirtual
	// maskedAdder returns a function that adds delta to the 32-bit lanes in memory whose bits are set in mask.
	maskedAdder(delta vector) func(mask, lanes operand.Mem)
}

// The predicates of VCMPPS and VPCMPQ.
const less, notLess = operand.U8(1), operand.U8(5)

func (avx512) addIfLess(a, b, v, sum vector) {
	where := build.K()
	build.VCMPPS(less, b, a, where)
	build.VADDPS(v, sum, where, sum)
}

func (avx512) copyUnlessLess(a, b vector, from operand.Mem, into vector) {
	where := build.K()
	build.VCMPPS(notLess, b, a, where)
	build.VBLENDMPS(from, into, where, into)
}

func (avx512) notLess(a vector, b operand.Mem, found reg.GPVirtual) {
	where, some := build.K(), build.GP32()
	build.VCMPPS(notLess, b, a, where)
	build.KMOVW(where, some)
	build.ORL(some, found.As32())
}

func (avx512) halve(op func(...operand.Op), v vector) reg.Register {
	half := build.YMM()
	build.VEXTRACTF64X4(operand.U8(1), v, half)
	op(v.AsY(), half, half)
	return half
}

func (avx512) ones() func(vector) { return func(v vector) { build.VPOPCNTQ(v, v) } }

func (avx512) gather(table reg.Register, index vector) vector {
	all, values := build.K(), build.YMM()
	build.KXNORW(reg.K0, reg.K0, all)
	build.VPXOR(values, values, values)
	build.VGATHERQPS(operand.Mem{Base: table, Index: index, Scale: 4}, all, values)
	return values
}

func (avx512) lessBits(a vector, b operand.Mem) reg.GPVirtual {
	where, some := build.K(), build.GP32()
	build.VPCMPQ(less, b, a, where)
	build.KMOVW(where, some)
	return some
}

func (set avx512) maskedAdder(delta vector) func(mask, lanes operand.Mem) {
	return func(mask, lanes operand.Mem) {
		where, v := build.K(), load(set, lanes)
		build.KMOVW(mask, where)
		build.VPADDD(delta, v, where, v)
		set.move(v, lanes)
	}
}

func (avx2) addIfLess(a, b, v, sum vector) {
	part := build.YMM()
	build.VCMPPS(less, b, a, part)
	build.VANDPS(v, part, part)
	build.VADDPS(part, sum, sum)
}

func (avx2) copyUnlessLess(a, b vector, from operand.Mem, into vector) {
	where := build.YMM()
	build.VCMPPS(notLess, b, a, where)
	build.VBLENDVPS(where, from, into, into)
}

func (avx2) notLess(a vector, b operand.Mem, found reg.GPVirtual) {
	where, some := build.YMM(), build.GP32()
	build.VCMPPS(notLess, b, a, where)
	build.VMOVMSKPS(where, some)
	build.ORL(some, found.As32())
}

func (avx2) halve(_ func(...operand.Op), v vector) reg.Register { return v }

// fromLimbs makes a vector of AVX2 from its 64-bit parts, by way of the stack. They repeat to fill it.
func fromLimbs(limbs ...uint64) vector {
	local, r := build.AllocLocal(32), build.GP64()
	for i := range 4 {
		build.MOVQ(operand.U64(limbs[i%len(limbs)]), r)
		build.MOVQ(r, local.Offset(8*i))
	}
	return load(avx2{}, local)
}

func (set avx2) ones() func(vector) {
	counts, nibble, zero := set.vector(), constant(set, 15), zeros(set, 1)[0]
	low, high := build.GP64(), build.GP64()
	build.MOVQ(operand.U64(0x0302020102010100), low)
	build.MOVQ(operand.U64(0x0403030203020201), high)
	build.VMOVQ(low, counts.AsX())
	build.VPINSRQ(operand.U8(1), high, counts.AsX(), counts.AsX())
	build.VINSERTI128(operand.U8(1), counts.AsX(), counts, counts)
	return func(v vector) {
		upper := build.YMM()
		build.VPSRLW(operand.U8(4), v, upper)
		for _, half := range []vector{v, upper} {
			build.VPAND(nibble, half, half)
			build.VPSHUFB(half, counts, half)
		}
		build.VPADDB(upper, v, v)
		build.VPSADBW(zero, v, v)
	}
}

func (avx2) gather(table reg.Register, index vector) vector {
	all, values := build.XMM(), build.XMM()
	build.VPCMPEQD(index.AsX(), index.AsX(), all)
	build.VPXOR(values, values, values)
	build.VGATHERQPS(all, operand.Mem{Base: table, Index: index, Scale: 4}, values)
	return values
}

func (set avx2) lessBits(a vector, b operand.Mem) reg.GPVirtual {
	where, some := load(set, b), build.GP32()
	build.VPCMPGTQ(a, where, where)
	build.VMOVMSKPD(where, some)
	return some
}

func (set avx2) maskedAdder(delta vector) func(mask, lanes operand.Mem) {
	own := fromLimbs(2<<32|1, 8<<32|4, 32<<32|16, 128<<32|64)
	return func(mask, lanes operand.Mem) {
		v := build.YMM()
		build.VPBROADCASTB(mask, v)
		build.VPAND(own, v, v)
		build.VPSIGND(v, delta, v)
		build.VPADDD(lanes, v, v)
		set.move(v, lanes)
	}
}
