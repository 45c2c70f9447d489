package exhaust

import (
	"math/bits"

	"bacx/compute"
	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/rule"
)

// few walks codes of a few words, by the number of ones that each has in each cell. It prunes by Hunter's bound:
// M times the error is at least the sum of the overlaps along any tree of the words.
type few struct {
	*Least
	overlaps [][]float64
}

func (l *Least) walkFew(ch *compute.Channel) {
	f := few{Least: l}
	for _, row := range energy.NewOverlaps(ch, l.rules.Length, false) {
		scaled := make([]float64, len(row))
		for v, overlap := range row {
			scaled[v] = l.scaled(overlap)
		}
		f.overlaps = append(f.overlaps, scaled)
	}
	f.fill(0, 0, oneCell)
}

// fill chooses the ones of the next word in each cell from that column on. x has those before it.
func (f few) fill(x uint64, column int, c cells) {
	n := f.rules.Length
	if column < n {
		size := min(bits.TrailingZeros64(uint64(c)>>column>>1)+1, n-column)
		for ones := 0; ones <= size && !f.ended; ones++ {
			f.fill(x|rule.Ones(ones)<<column, column+size, c)
		}
		return
	}
	depth := len(f.words)
	if !f.spend(8) || !f.rules.Allows(x) || depth > 0 && !follows(x, f.words[depth-1]) {
		return
	}
	for _, z := range f.words {
		if f.overlap(x, z) >= f.bound || f.rules.Clash(x, z) {
			return
		}
	}
	f.words = append(f.words, x)
	switch {
	case f.heaviestTree() >= f.bound:
	case depth+1 == f.size:
		f.offer()
	default:
		f.fill(0, 0, c.split(x))
	}
	f.words = f.words[:depth]
}

func follows(x, z uint64) bool {
	gap := bits.OnesCount64(x) - bits.OnesCount64(z)
	return gap > 0 || gap == 0 && x > z
}

func (f few) overlap(x, z uint64) float64 {
	return f.overlaps[bits.OnesCount64(x&^z)][bits.OnesCount64(z&^x)]
}

func (f few) heaviestTree() (sum float64) {
	var link [maxFewWords]float64 // to the tree so far; −1 for a word in it
	for joined, left := 0, len(f.words)-1; left > 0; left-- {
		link[joined] = -1
		next := joined
		for i, z := range f.words {
			if link[i] >= 0 {
				if link[i] = max(link[i], f.overlap(z, f.words[joined])); link[i] > link[next] {
					next = i
				}
			}
		}
		sum, joined = sum+link[next], next
	}
	f.t.Spent += 40
	return sum
}
