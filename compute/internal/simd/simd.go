// Package simd holds the inner loops of pair counting and of the exact value: in AVX-512, in AVX2 and in pure Go,
// with the same results. The assembly does not check bounds, so callers must keep to the sizes that each loop
// asks for.
package simd

//go:generate go run -C gen . -out ../loops_amd64.s -stubs ../loops_amd64.go -pkg simd

// Lanes is one bit of each of [LaneCount] words.
type Lanes [8]uint64

// Octet is eight neighbouring entries of a row of a matrix.
type Octet [8]float64

// Tile is an 8 by 8 piece of a matrix.
type Tile [8]Octet

// Column is one column of a batch of rows. Its last entries are spare, and keep columns apart in the cache.
type Column [BatchRows + 8]float64

// TripleBlock is the sums of products of one column with each of two others, and with each of [BlockColumns] more.
type TripleBlock [2][BlockColumns]float64

// The sizes that the loops are built around.
const (
	LaneCount = 512            // words in a bit-sliced block
	Fanin     = 16             // columns added in one round of carry-save adders
	MinDepth  = 4              // bit planes that such a round keeps in registers
	MaxDepth  = 10             // bit planes in a sum of at most 1,023 columns
	GroupSize = 1 << groupBits // neighbouring sums counted in one sweep
	groupBits = 3

	BatchRows    = 256 // the most rows in a Column
	BlockColumns = 6
)

// Pick names a column for [Path.SumColumns]. It is scaled so that an address needs no shift.
type Pick uint16

// PickColumn names column i.
func PickColumn(i int) Pick { return Pick(8 * i) }

// Path is the set of loops for one kind of processor.
type Path struct {
	Name string

	// SumColumns splits picks into runs of width, a positive multiple of Fanin. For each run it adds the columns
	// picked, lane by lane, and writes the sums as depth bit planes, the lowest first.
	// depth is from MinDepth to MaxDepth, and there is at least one run.
	SumColumns func(planes []Lanes, depth int, columns []Lanes, picks []Pick, width int)

	// CountSums sets counts[i] to the number of sums in planes, from SumColumns, that equal GroupSize·group + i.
	CountSums func(counts *[GroupSize]uint64, planes []Lanes, depth, group int)

	// Butterflies turns v[i], v[i+half] into their sum and difference, in each run of 2·half entries.
	// half is a positive multiple of 8.
	Butterflies func(v []int32, half int)

	// DoubleButterflies is Butterflies for half and then for 2·half, in one sweep.
	DoubleButterflies func(v []int32, half int)

	// CopyRow copies from, whose length is a positive multiple of 8, and returns the size of its largest entry.
	CopyRow func(to, from []int32) int32

	// ToColumns sets to[i][r] to from[r·width + i], for the first rows, a positive multiple of 8.
	ToColumns func(to *[4]Column, from []int32, width, rows int)

	// AddTriples adds Σ_r a[j][r]·b[r]·c[i][r] to block[i][j], over the first rows, a positive multiple of 8.
	// a has from 1 to BlockColumns columns.
	AddTriples func(block *TripleBlock, a []Column, b *Column, c *[2]Column, rows int)

	// AddProducts adds Σ_r scale[r]·a[r][i]·b[r][j] to tile[i][j].
	AddProducts func(tile *Tile, scale []float64, a, b []Octet)

	// Seed merges each word into the Scores that its middle bits name, for the y whose bits above those are high.
	// The middle bits do not count yet. len(cube) is a power of 2, and there is at least one word.
	Seed func(cube []Scores, words []uint32, high uint32, floor int)

	// Spread turns a seeded cube, indexed by the middle bits of x, into one indexed by those of y.
	// A place left at 0 gains up to 2 for each bit, so the floor must be above that.
	Spread func(cube []Scores)

	// FindCorners sets the corners of h for the places from..to−1 of its cubes, where from < to.
	FindCorners func(h *Hull, from, to int)

	// ListEdges writes trail + score<<TagBits to edges for each bit of corners, in order, and returns how many there
	// are. It sets those trails to tag + base + score·step. corners is not empty, and edges has room for all its bits.
	ListEdges func(edges []uint32, trails []Trail, cube []Scores, corners []uint64, base, step uint32) int

	Cost Costs
}

// Costs are rough times on one core, in nanoseconds, for choosing between methods.
type Costs struct {
	Column    float64 // SumColumns, for each pick
	Group     float64 // CountSums, for each run
	Butterfly float64 // Butterflies, for each entry
	Product   float64 // AddProducts, for each row
	Triple    float64 // AddTriples, for each row
	Seed      float64 // Seed, for each word
	Spread    float64 // Spread, for each Scores and bit
	Class     float64 // FindCorners and ListEdges, for each place and class
	ClassPair float64 // FindCorners, for each place and pair of classes
	Corner    float64 // both, for each corner; 0 where they have no branches
}

// Paths lists the paths that this processor can run, the fastest first.
func Paths() []*Path { return append(assemblyPaths(), &pureGo) }

// Best is the fastest path. GODEBUG=cpu.avx512f=off,cpu.avx2=off rules paths out.
func Best() *Path { return Paths()[0] }
