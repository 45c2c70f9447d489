package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// repeat fills a vector with the low byte or word of a register, as broadcast chooses.
func repeat(set instructionSet, broadcast func(...operand.Op), value reg.Register) vector {
	narrow, v := build.XMM(), set.vector()
	build.VMOVQ(value, narrow)
	broadcast(narrow, v)
	return v
}

func constant(set instructionSet, value uint32) vector {
	r := build.GP64()
	build.MOVQ(operand.U32(value), r)
	return repeat(set, build.VPBROADCASTB, r)
}

// merge writes the greater score of each byte. The lesser, marked as a draw, passes it only if the overlaps are equal.
func merge(set instructionSet, a, b, ones vector, to operand.Mem) {
	lesser, greater := set.vector(), set.vector()
	build.VPMINUB(a, b, lesser)
	build.VPMAXUB(a, b, greater)
	set.or(ones, lesser, lesser)
	build.VPMAXUB(lesser, greater, greater)
	set.move(greater, to)
}

func seed(set instructionSet) {
	begin("seed"+set.name(), "func(cube *byte, size int, words *uint32, count int, high uint64, floor int, lowOverlaps *byte)")
	cube, middle, words := argument("cube"), inBytes("size"), argument("words")
	high, floor, table, ones := argument("high"), argument("floor"), argument("lowOverlaps"), constant(set, 1)
	build.SUBQ(operand.U8(lanesBytes), middle) // the middle bits of a word, left in place, are its offset in the cube
	until("word", words, plus(words, argument("count"), 4), operand.U8(4), func() {
		place := build.GP64()
		build.MOVL(at(words, 0), place.As32())
		low, overlap := copyOf(place), copyOf(place)
		build.ANDQ(middle, place)
		build.ANDQ(operand.U8(lanesBytes-1), low)
		build.SHLQ(operand.U8(6), low)
		build.ANDQ(high, overlap)
		build.POPCNTQ(overlap, overlap)
		rest := repeat(set, build.VPBROADCASTB, plus(floor, overlap, 2))
		for offset := 0; offset < lanesBytes; offset += set.bytes() {
			score, scores := set.vector(), at(cube, offset).Idx(place, 1)
			build.VPADDB(at(table, offset).Idx(low, 1), rest, score)
			merge(set, load(set, scores), score, ones, scores)
		}
	})
	end()
}

func spread(set instructionSet) {
	begin("spread"+set.name(), "func(cube *byte, size int)")
	cube, size, half := argument("cube"), inBytes("size"), build.GP64()
	ones, twos := constant(set, 1), constant(set, 2)
	build.MOVQ(operand.U32(lanesBytes), half)
	build.CMPQ(half, size)
	build.JAE(operand.LabelRef("done"))
	until("bit", half, size, half, func() {
		place, partners, others := build.GP64(), plus(cube, half, 1), copyOf(half)
		build.XORQ(place, place)
		build.NOTQ(others)
		build.Label("pair")
		for offset := 0; offset < lanesBytes; offset += set.bytes() {
			zero, one := at(cube, offset).Idx(place, 1), at(partners, offset).Idx(place, 1)
			a, b := load(set, zero), load(set, one)
			merge(set, a, b, ones, zero)
			build.VPADDB(twos, b, b)
			merge(set, a, b, ones, one)
		}
		build.LEAQ(at(place, lanesBytes).Idx(half, 1), place) // the next place without this bit
		build.ANDQ(others, place)
		build.CMPQ(place, size)
		build.JB(operand.LabelRef("pair"))
	})
	build.Label("done")
	end()
}

// findCorners looks up the slope between each two classes. A class is a corner if its steepest slope to a heavier
// class, or 0, is less than its flattest from a lighter one, or 1. The scratch holds two Scores for each class: its
// overlaps, and that flattest slope so far.
func findCorners(set instructionSet) {
	const overlaps, flattest, entry, tableBytes = 0, lanesBytes, 2 * lanesBytes, 32
	begin("findCorners"+set.name(), "func(corners *uint64, cubes *byte, count, size, classes int, slopes, scratch *byte)")
	corners, cubes, size, scratch := argument("corners"), argument("cubes"), argument("size"), argument("scratch")
	cubeStep, scratchEnd := inBytes("size"), plus(scratch, inBytes("classes"), 2)
	build.ADDQ(operand.U8(lanesBytes), cubeStep)
	build.SHLQ(operand.U8(3), size)
	full, sevenBits, sixteens := constant(set, 255), constant(set, 127), constant(set, 16)
	parts := lanesBytes / set.bytes()
	until("place", corners, plus(corners, argument("count"), 8), operand.U8(8), func() {
		class, cube := copyOf(scratch), copyOf(cubes)
		until("copy", class, scratchEnd, operand.U32(entry), func() {
			for offset := 0; offset < lanesBytes; offset += set.bytes() {
				v := load(set, at(cube, offset))
				build.VPSRLW(operand.U8(1), v, v)
				set.and(sevenBits, v, v)
				set.move(v, at(class, overlaps+offset))
				set.move(full, at(class, flattest+offset))
			}
			build.ADDQ(cubeStep, cube)
		})
		light, out, table := copyOf(scratch), copyOf(corners), argument("slopes")
		until("light", light, scratchEnd, operand.U32(entry), func() {
			steepest, minusBase, heavy := zeros(set, parts), make([]vector, parts), build.GP64()
			for part := range parts {
				minusBase[part] = set.vector() // −overlap − 1: a rise of 0 or less then indexes nothing, and gives 0
				set.xor(at(light, overlaps+part*set.bytes()), full, minusBase[part])
			}
			build.LEAQ(at(light, entry), heavy)
			build.CMPQ(heavy, scratchEnd)
			build.JAE(operand.LabelRef("heaviest"))
			until("heavy", heavy, scratchEnd, operand.U32(entry), func() {
				near, far := set.repeat16(at(table, 0)), set.repeat16(at(table, tableBytes/2))
				for part := range parts {
					index, slope, least := set.vector(), set.vector(), at(heavy, flattest+part*set.bytes())
					build.VPADDB(at(heavy, overlaps+part*set.bytes()), minusBase[part], index)
					build.VPSHUFB(index, near, slope)
					build.VPSUBB(sixteens, index, index)
					build.VPSHUFB(index, far, index)
					set.xor(index, slope, slope)
					build.VPMAXUB(slope, steepest[part], steepest[part])
					build.VPMINUB(least, slope, slope)
					set.move(slope, least)
				}
				build.ADDQ(operand.U8(tableBytes), table)
			})
			build.Label("heaviest")
			for part := range parts {
				set.storeLess(steepest[part], load(set, at(light, flattest+part*set.bytes())), at(out, part*set.bytes()/8))
			}
			build.ADDQ(size, out)
		})
		build.ADDQ(operand.U8(lanesBytes), cubes)
	})
	end()
}
