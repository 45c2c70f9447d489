package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror the sizes in package simd.
const (
	fanBytes   = 72
	moveBytes  = 8
	endingBits = 4
	endings    = 1 << endingBits
	rowBytes   = 8 * endings // of each array of an Ending, and of a row of Awards.Chances
	roundBytes = 64
)

func decodingLoops() {
	fanOut("fanSet", false)
	fanOut("fanAdd", true)
	contest("contest", false)
	contest("contestWeighing", true)
	award()
}

// apply gives the result of an instruction of two operands in a new vector.
func apply(instruction func(...operand.Op), a, b operand.Op) vector {
	result := build.YMM()
	instruction(a, b, result)
	return result
}

func broadcast(from operand.Op) vector {
	v := build.YMM()
	build.VBROADCASTSD(from, v)
	return v
}

// rowAt is the address of the row whose start, in floats, stands in memory.
func rowAt(cells reg.Register, start operand.Mem) reg.Register {
	row := build.GP64()
	build.MOVL(start, row.As32())
	build.LEAQ(at(cells, 0).Idx(row, 8), row)
	return row
}

// fanOut takes two moves at a time, which share the loads of the fans. An odd move is its own partner.
func fanOut(name string, adds bool) {
	const factors, halves, first = 0, 32, 64
	set := avx2{}
	begin(name+set.name(), "func(to, from, fans *float64, count int, moves *uint32, rows int)")
	to, from, moves, fansEnd := argument("to"), argument("from"), argument("moves"), argument("count")
	movesEnd := plus(moves, argument("rows"), moveBytes)
	build.IMUL3Q(operand.U32(fanBytes), fansEnd, fansEnd)
	build.ADDQ(argument("fans"), fansEnd)
	until("pair", moves, movesEnd, operand.U8(2*moveBytes), func() {
		partner := copyOf(moves)
		build.ADDQ(operand.U8(moveBytes), partner)
		build.CMPQ(partner, movesEnd)
		build.CMOVQEQ(moves, partner)
		rows := []reg.Register{rowAt(to, at(moves, 0)), rowAt(to, at(partner, 0))}
		sources := []reg.Register{rowAt(from, at(moves, 4)), rowAt(from, at(partner, 4))}
		fan := argument("fans")
		until("fan", fan, fansEnd, operand.U8(fanBytes), func() {
			scale, picks, column := load(set, at(fan, factors)), load(set, at(fan, halves)), build.GP64()
			build.MOVQ(at(fan, first), column)
			sums := []vector{set.vector(), set.vector()}
			for i, sum := range sums {
				build.VPERMPS(at(sources[i], 0).Idx(column, 8), picks, sum)
				build.VMULPD(scale, sum, sum)
				if adds {
					build.VADDPD(at(rows[i], 0), sum, sum)
				}
			}
			for i, sum := range sums {
				set.move(sum, at(rows[i], 0))
				build.ADDQ(operand.U8(set.bytes()), rows[i])
			}
		})
	})
	end()
}

// contest writes each round to the other of two Endings, the second of which is on the stack.
func contest(name string, weighs bool) {
	const merit, lead, top, rest = 0, rowBytes, 2 * rowBytes, 3 * rowBytes
	const chances, atLeast = 32, 0x1d
	set := avx2{}
	begin(name+set.name(), "func(ending, rounds *float64, tied float64)")
	from, to, round := argument("ending"), build.GP64(), argument("rounds")
	build.LEAQ(build.AllocLocal(4*rowBytes), to)
	tied, roundsEnd := broadcast(build.Load(build.Param("tied"), build.XMM())), copyOf(round)
	build.ADDQ(operand.U32(endingBits*roundBytes), roundsEnd)
	choose := func(mask, ifSet, otherwise vector) vector {
		chosen := set.vector()
		build.VBLENDVPD(mask, ifSet, otherwise, chosen)
		return chosen
	}
	until("round", round, roundsEnd, operand.U8(roundBytes), func() {
		for offset := 0; offset < rowBytes/2; offset += set.bytes() {
			sent := func(field, bit int) operand.Mem { return at(from, field+offset+bit*rowBytes/2) }
			results := map[int][]vector{} // by field and received bit
			for received := range 2 {
				factor := func(table, bit int) vector { return broadcast(at(round, table+16*received+8*bit)) }
				merits := []vector{apply(build.VMULPD, sent(merit, 0), factor(0, 0)), apply(build.VMULPD, sent(merit, 1), factor(0, 1))}
				best := apply(build.VMAXPD, merits[0], merits[1])
				least, leads := apply(build.VMULPD, best, tied), merits
				for _, m := range merits {
					build.VCMPPD(operand.U8(atLeast), least, m, m)
				}
				first, second := set.vector(), set.vector()
				set.and(sent(lead, 0), leads[0], first)
				set.and(sent(lead, 1), leads[1], second)
				results[merit] = append(results[merit], best)
				results[lead] = append(results[lead], apply(build.VPADDQ, first, second))
				if !weighs {
					continue
				}
				var tops, kept, lost [2]vector
				for bit := range 2 {
					chance, own := factor(chances, bit), load(set, sent(top, bit))
					tops[bit], kept[bit] = apply(build.VMULPD, own, chance), apply(build.VMULPD, sent(rest, bit), chance)
					lost[bit] = apply(build.VMULPD, apply(build.VADDPD, sent(rest, bit), own), chance)
				}
				results[top] = append(results[top], choose(leads[1], tops[1], tops[0]))
				results[rest] = append(results[rest], choose(leads[1], apply(build.VADDPD, kept[1], lost[0]), apply(build.VADDPD, kept[0], lost[1])))
			}
			for field := 0; results[field] != nil; field += rowBytes {
				interleave(results[field][0], results[field][1], at(to, field+2*offset))
			}
		}
		build.XCHGQ(from, to)
	})
	end()
}

// interleave writes a[0], b[0], a[1], b[1] and so on.
func interleave(a, b vector, to operand.Mem) {
	even, odd := apply(build.VUNPCKLPD, b, a), apply(build.VUNPCKHPD, b, a)
	for i, halves := range []operand.U8{0x20, 0x31} {
		four := build.YMM()
		build.VPERM2F128(halves, odd, even, four)
		build.VMOVUPD(four, to.Offset(32*i))
	}
}

func award() {
	set := avx2{}
	begin("award"+set.name(), "func(to, chances, parts *float64, calls, rows *uint32)")
	to, chances, parts, calls, rows := argument("to"), argument("chances"), argument("parts"), argument("calls"), argument("rows")
	partsEnd := copyOf(parts)
	build.ADDQ(operand.U32(rowBytes), partsEnd)
	until("received", parts, partsEnd, operand.U8(8), func() {
		part, left, call := broadcast(at(parts, 0)), build.GP64(), build.GP64()
		var shares []vector
		for offset := 0; offset < rowBytes; offset += set.bytes() {
			shares = append(shares, apply(build.VMULPD, at(chances, offset), part))
		}
		build.MOVL(at(calls, 0), left.As32())
		build.Label("call")
		build.TZCNTQ(left, call) // BSF on a processor that lacks it, which is the same where left is not 0
		row := rowAt(to, at(rows, 0).Idx(call, 4))
		for i, share := range shares {
			set.move(apply(build.VADDPD, at(row, i*set.bytes()), share), at(row, i*set.bytes()))
		}
		build.LEAQ(at(left, -1), call)
		build.ANDQ(call, left)
		build.JNZ(operand.LabelRef("call"))
		build.ADDQ(operand.U32(rowBytes), chances)
		build.ADDQ(operand.U8(4), calls)
	})
	end()
}
