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
	or(a, b, to operand.Op)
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
	// fourLanes adds the floats of v up into four.
	fourLanes(v vector) operand.Op
	// repeat16 fills a vector with copies of 16 bytes.
	repeat16(from operand.Mem) vector
	// storeLess writes a bit for each byte: whether a is less than b, without sign. It may change b.
	storeLess(a, b vector, to operand.Mem)
	// chooser returns a function that reads a bit for each 32-bit lane, and returns those bits. It moves the chosen
	// lanes of packed to its front, and copies those of from to into.
	chooser() chooser
}

type chooser func(mask operand.Mem, packed, from, into vector) reg.Register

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
func (avx512) or(a, b, to operand.Op)   { build.VPORQ(a, b, to) }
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

func (avx512) fourLanes(v vector) operand.Op {
	sum := build.YMM()
	build.VEXTRACTF64X4(operand.U8(1), v, sum)
	build.VADDPD(v.AsY(), sum, sum)
	return sum
}

func (avx512) repeat16(from operand.Mem) vector {
	v := build.ZMM()
	build.VBROADCASTI32X4(from, v)
	return v
}

func (avx512) storeLess(a, b vector, to operand.Mem) {
	const lessThan = 1
	less := build.K()
	build.VPCMPUB(operand.U8(lessThan), b, a, less)
	build.KMOVQ(less, to)
}

func (avx512) chooser() chooser {
	return func(mask operand.Mem, packed, from, into vector) reg.Register {
		bits, chosen := build.GP64(), build.K()
		build.MOVWQZX(mask, bits)
		build.KMOVW(mask, chosen)
		build.VPCOMPRESSD(packed, chosen, packed)
		build.VMOVDQA32(from, chosen, into)
		return bits
	}
}

type avx2 struct{}

func (avx2) name() string             { return "AVX2" }
func (avx2) bytes() int               { return 32 }
func (avx2) vector() vector           { return build.YMM() }
func (avx2) move(from, to operand.Op) { build.VMOVDQU(from, to) }
func (avx2) and(a, b, to operand.Op)  { build.VPAND(a, b, to) }
func (avx2) or(a, b, to operand.Op)   { build.VPOR(a, b, to) }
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

func (avx2) fourLanes(v vector) operand.Op { return v }

func (avx2) repeat16(from operand.Mem) vector {
	v := build.YMM()
	build.VBROADCASTI128(from, v)
	return v
}

func (avx2) storeLess(a, b vector, to operand.Mem) {
	mask := build.GP32()
	build.VPMAXUB(a, b, b)
	build.VPCMPEQB(a, b, b)
	build.VPMOVMSKB(b, mask)
	build.NOTL(mask)
	build.MOVL(mask, to)
}

// chooser looks up eight bytes for the mask. Byte i names the i-th chosen lane, and has its sign set if lane i is chosen.
func (avx2) chooser() chooser {
	choices, table := build.GLOBL("choices", build.RODATA|build.NOPTR), build.GP64()
	for mask := range 256 {
		entry, packed := uint64(0), 0
		for lane := range 8 {
			if mask>>lane&1 == 1 {
				entry |= uint64(lane)<<(8*packed) | 0x80<<(8*lane)
				packed++
			}
		}
		build.DATA(8*mask, operand.U64(entry))
	}
	build.LEAQ(choices, table)
	return func(mask operand.Mem, packed, from, into vector) reg.Register {
		bits, choice := build.GP64(), build.YMM()
		build.MOVBQZX(mask, bits)
		build.VPMOVSXBD(at(table, 0).Idx(bits, 8), choice)
		build.VPERMD(packed, choice, packed)
		build.VBLENDVPS(choice, from, into, into)
		return bits
	}
}
