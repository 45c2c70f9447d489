package simd

// Search is the set of loops of the search for codes, for one kind of processor. Floats are added in one order on
// every path, so a search takes the same course on all.
type Search struct {
	// Overlap is Σ min(W, first) over a reach, where W is the word's likelihood. It may stop once it is past limit.
	Overlap func(first []Block, r *Reach, limit float32) float32

	// OverlapTies is Overlap where a tie fails: the sum of W where it does not beat first, and of first where W ties
	// or beats it and second does not. Values within [TieWidth] of each other are tied.
	OverlapTies func(first, second []Block, r *Reach, limit float32) float32

	// Lift copies second to first where W is first.
	Lift func(first, second []Block, r *Reach)

	// Restore raises first to W.
	Restore func(first []Block, r *Reach)

	// Offer ranks W among first and second.
	Offer func(first, second []Block, r *Reach)

	// Rerank finds first and second afresh from a block's bids, in each block where W is at least second somewhere.
	Rerank func(first, second []Block, r *Reach, bids [][]Bid, lows *[BlockSize]Block)

	// PairSum is the sum of the table's entries for x and each word. It may stop once it is past limit.
	PairSum func(table *PairValues, x uint64, words []uint64, limit float32) float32

	// MarkNear sets bit i of marks if some word is less than apart[i] from leaders[i]. There is at least one word,
	// and 64 leaders for each element of marks, which is not empty.
	MarkNear func(marks, leaders, apart, words []uint64)

	// AddMarked adds delta to keys[i] for each bit i of marks, which is not empty.
	AddMarked func(keys []int32, marks []uint64, delta int32)

	// Peak is the greatest keys[i] ^ salt. len(keys) is a positive multiple of 64.
	Peak func(keys []int32, salt int32) int32
}

// The sizes that the search's loops are built around.
const (
	BlockBits = 4              // the lowest bits of a received word, which pick a lane of a [Block]
	BlockSize = 1 << BlockBits // received words in a Block
	StepGroup = 8              // steps between two looks at the limit
	PlaceUnit = 8              // a block's number is scaled by this, so that an address needs no shift
	pairGroup = 8              // words that PairSum takes at once
	pairRun   = 128            // words between two looks at the limit
)

// TieWidth is the relative gap below which two likelihoods count as equal.
const TieWidth = 1.0 / (1 << 16)

// Block is a likelihood for each value of the lowest bits of a received word.
type Block [BlockSize]float32

// Reach is the blocks where a word is likely. At the block of a step, its likelihoods are Scale·Low.
type Reach struct {
	Steps []Step   // not empty; for the overlaps, a multiple of StepGroup
	A, B  []uint32 // the two parts of a block's place, which add up to PlaceUnit times its number
	Low   *Block
}

// Step names a block by an element of each of [Reach]'s A and B.
type Step struct {
	A, B  uint16
	Scale float32
}

// Block is the number of the block that a step names.
func (r *Reach) Block(s Step) uint32 { return (r.A[s.A] + r.B[s.B]) / PlaceUnit }

// Bid is the likelihoods of one word in one block: Scale times the Block whose number, times PlaceUnit, is Low.
type Bid struct {
	Scale float32
	Low   uint32
}

// PairValues has a value for two words at [d10][d01].
type PairValues [65][128]float32

// SearchPaths lists the loops that this processor can run, in the order of [Paths].
func SearchPaths() []*Search { return append(assemblySearches(), &searchGo) }

// BestSearch is the fastest of them.
var BestSearch = SearchPaths()[0]
