package simd

import (
	"math"
	"math/bits"
)

// Decoding is the set of loops that find which words a decoder confuses. No path fuses a product with a sum, so all
// give the same bits.
type Decoding struct {
	// FanOut sets column i of the row To of each move to its factor times the column that it picks of the row From,
	// or adds that. No two moves have the same To, and there is at least one move and one fan. Three more entries
	// must follow the last column picked.
	FanOut func(to, from []float64, fans []Fan, moves []Move, adds bool)

	// Contest turns an ending that is indexed by sent bits into one indexed by received bits. The rounds are its
	// positions, from the highest bit of the index. Top and Rest are left alone unless weighs is set.
	Contest func(e *Ending, rounds *[EndingBits]Round, weighs bool)

	// Award adds Parts[y]·Chances[y] to the row that starts at Rows[i], for each y and each bit i of Calls[y].
	// No Calls[y] is 0.
	Award func(to []float64, a *Awards)
}

// The sizes that the decoding loops are built around.
const (
	FanWidth   = 4 // columns in a [Fan]
	EndingBits = 4 // the last positions of a word, which an [Ending] decides together
	Endings    = 1 << EndingBits
)

// Tied is the least ratio of two merits that count as equal.
const Tied = 1 - 1e-12

// Move is the starts of two rows.
type Move struct{ To, From uint32 }

// Fan makes four neighbouring columns out of four or fewer.
type Fan struct {
	factors [FanWidth]float64
	halves  [FanWidth][2]uint32 // of the picked floats, counted from first
	first   uint64
}

// NewFans takes the column that each column picks, which starts at 0 and rises by 0 or 1, and its factor.
// The columns that fill up the last fan come out as 0.
func NewFans(picks []int32, factors []float64) []Fan {
	fans := make([]Fan, (len(picks)+FanWidth-1)/FanWidth)
	for i := range len(fans) * FanWidth {
		f, pick := &fans[i/FanWidth], uint32(picks[min(i, len(picks)-1)])
		if i%FanWidth == 0 {
			f.first = uint64(pick)
		}
		pick -= uint32(f.first)
		if f.halves[i%FanWidth] = [2]uint32{2 * pick, 2*pick + 1}; i < len(picks) {
			f.factors[i%FanWidth] = factors[i]
		}
	}
	return fans
}

// Ending has the leaders of a group of words for each way to end.
type Ending struct {
	Merit [Endings]float64
	Lead  [Endings]uint64  // summed over the groups that tie for the best merit
	Top   [Endings]float64 // the score of one leader
	Rest  [Endings]float64 // the sum of all other scores
}

// Round is what one position does to merits and to scores, by received and then by sent bit.
type Round struct{ Merits, Chances [2][2]float64 }

// Awards says where the chances of the received endings go.
type Awards struct {
	Chances [Endings][Endings]float64
	Parts   [Endings]float64
	Calls   [Endings]uint32
	Rows    [Endings + 1]uint32
}

// DecodingPaths lists the loops that this processor can run, the fastest first.
func DecodingPaths() []*Decoding { return append(assemblyDecodings(), &decodingGo) }

// BestDecoding is the fastest of them.
var BestDecoding = DecodingPaths()[0]

var decodingGo = Decoding{FanOut: fanOutGo, Contest: contestGo, Award: awardGo}

func fanOutGo(to, from []float64, fans []Fan, moves []Move, adds bool) {
	for _, m := range moves {
		row, source := to[m.To:][:len(fans)*FanWidth], from[m.From:]
		if !adds {
			clear(row)
		}
		for i := range fans {
			f := &fans[i]
			sums, picked := (*[FanWidth]float64)(row[i*FanWidth:]), (*[FanWidth]float64)(source[f.first:])
			sums[0] += float64(picked[0] * f.factors[0])
			sums[1] += float64(picked[f.halves[1][0]/2%FanWidth] * f.factors[1])
			sums[2] += float64(picked[f.halves[2][0]/2%FanWidth] * f.factors[2])
			sums[3] += float64(picked[f.halves[3][0]/2%FanWidth] * f.factors[3])
		}
	}
}

// Leads gives the greater of two merits, and for each of them all ones if it ties with that, or else 0.
// It has no branch, as floats that are not negative are in the order of their bits.
func Leads(first, second float64) (merit float64, firstLeads, secondLeads int64) {
	a, b := int64(math.Float64bits(first)), int64(math.Float64bits(second))
	merit = math.Float64frombits(uint64(a - (a-b)&((a-b)>>63)))
	least := int64(math.Float64bits(merit*Tied)) - 1
	return merit, (least - a) >> 63, (least - b) >> 63
}

// Each round takes the highest bit of the index away as a sent bit, and puts it back as the lowest, received.
func contestGo(e *Ending, rounds *[EndingBits]Round, weighs bool) {
	from, to := e, new(Ending)
	for i := range rounds {
		for place := range uint(Endings) {
			u, v := place/2, place/2+Endings/2
			merits, chances := &rounds[i].Merits[place%2], &rounds[i].Chances[place%2]
			merit, first, second := Leads(from.Merit[u]*merits[0], from.Merit[v]*merits[1])
			to.Merit[place], to.Lead[place] = merit, from.Lead[u]&uint64(first)+from.Lead[v]&uint64(second)
			if weighs {
				side := uint(second & 1)
				leader, other := u+side*Endings/2, v-side*Endings/2
				to.Top[place] = from.Top[leader] * chances[side]
				to.Rest[place] = float64(from.Rest[leader]*chances[side]) + float64((from.Top[other]+from.Rest[other])*chances[side^1])
			}
		}
		from, to = to, from
	}
}

func awardGo(to []float64, a *Awards) {
	for y, calls := range a.Calls {
		for chances, part := &a.Chances[y], a.Parts[y]; calls != 0; calls &= calls - 1 {
			row := (*[Endings]float64)(to[a.Rows[bits.TrailingZeros32(calls)]:])
			for i := range row {
				row[i] += float64(part * chances[i])
			}
		}
	}
}
