package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

type vector = reg.VecVirtual

// instructionSet is what differs between AVX-512 and AVX2. Operands come in the assembler's order, the result last.
type instructionSet interface {
	name() string
	bytes() int
	vector() vector
	move(from, to operand.Op)
	and(a, b, to operand.Op)
	xor(a, b, to operand.Op)
	// fullAdd adds a and b to sum, and leaves the carry in a. It may change b.
	fullAdd(a, b, sum vector)
	// keepEqual clears the bits of mask where plane and want differ.
	keepEqual(plane operand.Mem, want, mask vector)
	// skipIfZero jumps if mask is 0.
	skipIfZero(mask vector, label string)
	// popcounter returns a function that adds the ones of each 64 bits of v to total. It may change v.
	popcounter() func(v, total vector)
	// addTimes adds a float in memory times v to sum.
	addTimes(factor operand.Mem, v, sum vector)
}

func zeros(set instructionSet, count int) []vector {
	vectors := make([]vector, count)
	for i := range vectors {
		vectors[i] = set.vector()
		set.xor(vectors[i], vectors[i], vectors[i])
	}
	return vectors
}

func load(set instructionSet, from operand.Op) vector {
	v := set.vector()
	set.move(from, v)
	return v
}

type avx512 struct{}

// The truth tables of the inputs of VPTERNLOGQ, in the assembler's order. A formula in them is the table to pass.
const first, second, third = 0xaa, 0xcc, 0xf0

func (avx512) name() string             { return "AVX512" }
func (avx512) bytes() int               { return 64 }
func (avx512) vector() vector           { return build.ZMM() }
func (avx512) move(from, to operand.Op) { build.VMOVDQU64(from, to) }
func (avx512) and(a, b, to operand.Op)  { build.VPANDQ(a, b, to) }
func (avx512) xor(a, b, to operand.Op)  { build.VPXORQ(a, b, to) }

func (avx512) fullAdd(a, b, sum vector) {
	build.VPTERNLOGQ(operand.U8(first^second^third), a, b, sum)
	// There is a carry if both are 1, or if one is and the new sum is 0.
	build.VPTERNLOGQ(operand.U8(second&third|(second^third)&^first), sum, b, a)
}

func (avx512) keepEqual(plane operand.Mem, want, mask vector) {
	build.VPTERNLOGQ(operand.U8(third&^(first^second)), plane, want, mask)
}

func (avx512) skipIfZero(mask vector, label string) {
	some := build.K()
	build.VPTESTMD(mask, mask, some)
	build.KORTESTW(some, some)
	build.JZ(operand.LabelRef(label))
}

func (avx512) popcounter() func(v, total vector) {
	return func(v, total vector) {
		build.VPOPCNTQ(v, v)
		build.VPADDQ(v, total, total)
	}
}

func (avx512) addTimes(factor operand.Mem, v, sum vector) { build.VFMADD231PD_BCST(factor, v, sum) }

type avx2 struct{}

func (avx2) name() string             { return "AVX2" }
func (avx2) bytes() int               { return 32 }
func (avx2) vector() vector           { return build.YMM() }
func (avx2) move(from, to operand.Op) { build.VMOVDQU(from, to) }
func (avx2) and(a, b, to operand.Op)  { build.VPAND(a, b, to) }
func (avx2) xor(a, b, to operand.Op)  { build.VPXOR(a, b, to) }

func (avx2) fullAdd(a, b, sum vector) {
	odd := build.YMM()
	build.VPXOR(a, b, odd)
	build.VPAND(a, b, a)
	build.VPAND(odd, sum, b)
	build.VPXOR(odd, sum, sum)
	build.VPOR(a, b, a)
}

func (avx2) keepEqual(plane operand.Mem, want, mask vector) {
	differ := build.YMM()
	build.VPXOR(plane, want, differ)
	build.VPANDN(mask, differ, mask)
}

func (avx2) skipIfZero(mask vector, label string) {
	build.VPTEST(mask, mask)
	build.JZ(operand.LabelRef(label))
}

// popcounter looks each half byte up in a table. The table for low halves holds 4 + ones and the other 4 − ones,
// so one sum of absolute differences adds both halves and all eight bytes.
func (set avx2) popcounter() func(v, total vector) {
	tables := build.GLOBL("nibbleTables", build.RODATA|build.NOPTR)
	for i, limb := range []uint64{
		0x0706060506050504, 0x0807070607060605, 0x0706060506050504, 0x0807070607060605,
		0x0102020302030304, 0x0001010201020203, 0x0102020302030304, 0x0001010201020203,
		0x0f0f0f0f0f0f0f0f, 0x0f0f0f0f0f0f0f0f, 0x0f0f0f0f0f0f0f0f, 0x0f0f0f0f0f0f0f0f,
	} {
		build.DATA(8*i, operand.U64(limb))
	}
	above, below, nibble := load(set, tables), load(set, tables.Offset(32)), load(set, tables.Offset(64))
	return func(v, total vector) {
		high := build.YMM()
		build.VPSRLW(operand.U8(4), v, high)
		build.VPAND(nibble, v, v)
		build.VPAND(nibble, high, high)
		build.VPSHUFB(v, above, v)
		build.VPSHUFB(high, below, high)
		build.VPSADBW(v, high, v)
		build.VPADDQ(v, total, total)
	}
}

func (avx2) addTimes(factor operand.Mem, v, sum vector) {
	spread := build.YMM()
	build.VBROADCASTSD(factor, spread)
	build.VFMADD231PD(spread, v, sum)
}
