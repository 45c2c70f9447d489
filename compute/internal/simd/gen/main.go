// Command gen writes the assembly of package simd, which says what each loop does.
// It is a module of its own so that bacx does not depend on avo. Run it with go generate in that package.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// These mirror the sizes in package simd.
const (
	lanesBytes = 64 // also the size of an Octet and of Scores
	fanin      = 16
	minDepth   = 4
	groupBits  = 3
	groupSize  = 1 << groupBits

	blockColumns = 6
	columnBytes  = 8 * (256 + 8)
)

func main() {
	build.ConstraintExpr("!purego")
	for _, set := range []instructionSet{avx512{}, avx2{}} {
		sumColumns(set)
		countSums(set)
		addProducts(set)
		addTriples(set)
		seed(set)
		spread(set)
		findCorners(set)
		listEdges(set)
	}
	searchLoops()
	decodingLoops()
	copyRow()
	toColumns()
	butterflies("butterflies", 2)
	butterflies("doubleButterflies", 4)
	build.Generate()
}

// begin starts a function. Arguments are pointers and counts, as avo cannot see the types of package simd.
func begin(name, signature string) {
	build.TEXT(name, build.NOSPLIT, signature)
	build.Pragma("noescape")
}

func end() {
	build.VZEROUPPER()
	build.RET()
}

func argument(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }

func at(base reg.Register, offset int) operand.Mem { return operand.Mem{Base: base, Disp: offset} }

func copyOf(r reg.Register) reg.Register {
	c := build.GP64()
	build.MOVQ(r, c)
	return c
}

// until repeats body, at least once, until pointer reaches limit. It advances pointer by step after each turn.
func until(label string, pointer, limit reg.Register, step operand.Op, body func()) {
	build.Label(label)
	body()
	build.ADDQ(step, pointer)
	build.CMPQ(pointer, limit)
	build.JB(operand.LabelRef(label))
}

// plus returns base + index·scale in a new register.
func plus(base, index reg.Register, scale uint8) reg.Register {
	sum := build.GP64()
	build.LEAQ(operand.Mem{Base: base, Index: index, Scale: scale}, sum)
	return sum
}

// inBytes reads an argument that counts Lanes, Octets or Scores.
func inBytes(name string) reg.Register {
	count := argument(name)
	build.SHLQ(operand.U8(6), count)
	return count
}
