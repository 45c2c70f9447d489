package compute

import (
	"context"
	"fmt"
	"math/bits"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// maxShareWork bounds the 64-bit comparisons of [WordShares] to about half a second.
const maxShareWork = 1 << 29

// CellShares gives each of [PairTable.Cells] its share of the AHB bound. They add up to 1, unless the bound is 0.
func (t *PairTable) CellShares(ch *Channel) []Real {
	shares := t.Pairwise(ch)
	if bound := wide.Dot(t.terms().cells, shares); !bound.IsZero() {
		for i := range shares {
			shares[i] = shares[i].Mul(t.terms().cells[i]).Div(bound)
		}
	}
	return shares
}

// WordShares gives each word, in the order of [Code.All], the share of the AHB bound that comes from sending it.
// t is the code's table. It visits every pair, so a large code fails with [OutOfReach].
func WordShares(ctx context.Context, c *Code, t *PairTable, ch *Channel) ([]float64, error) {
	if size := wide.FromInt(t.size).Float64(); size*size*float64(len(gf2.Zero(c.n))) > maxShareWork {
		return nil, OutOfReach(fmt.Sprintf("%s words are too many for a share each", t.size))
	}
	list, err := newWordList(c)
	if err != nil {
		return nil, err
	}
	const wordsInTask = 64
	shares, pairs := make([]float64, list.Rows()), pairShares(t, ch)
	err = work.Each(ctx, (len(shares)+wordsInTask-1)/wordsInTask, func(_, task int) {
		running := make([]float64, len(shares))
		for x := task * wordsInTask; x < min(len(shares), (task+1)*wordsInTask); x++ {
			shares[x] = list.rivalShares(running, x, pairs)
		}
	})
	return shares, err
}

// pairShares gives the share of the AHB bound of a single pair, by d10 and d01.
func pairShares(t *PairTable, ch *Channel) [][]float64 {
	pairs := make([][]float64, t.n+1)
	pairs[0] = make([]float64, t.n+1) // a word meets itself at (0,0)
	for i, share := range t.CellShares(ch) {
		cell := t.cells[i]
		if pairs[cell.D10] == nil {
			pairs[cell.D10] = make([]float64, t.n+1)
		}
		pairs[cell.D10][cell.D01] = share.Div(wide.FromInt(cell.Count)).Float64()
	}
	return pairs
}

// wordList is a code's words with their weights, for scans over all of them.
type wordList struct {
	*Matrix
	weights []int16
}

func newWordList(c *Code) (*wordList, error) {
	words, err := c.Words()
	if err != nil {
		return nil, err
	}
	list := &wordList{words, make([]int16, words.Rows())}
	for i := range list.weights {
		list.weights[i] = int16(words.Row(i).Weight())
	}
	return list, nil
}

// sharedOnes is the number of ones that word i shares with y.
func sharedOnes(limbs []uint64, i int, y Word) int {
	if len(y) == 1 {
		return bits.OnesCount64(limbs[i] & y[0])
	}
	return gf2.Overlap(y, limbs[i*len(y):])
}

// rivalShares fills running with the running sum of the shares of word x's pairs, and returns the total.
func (l *wordList) rivalShares(running []float64, x int, pairs [][]float64) float64 {
	limbs, _ := gf2.Limbs(l.Matrix)
	sum, sent, sentWeight := 0.0, l.Row(x), int(l.weights[x])
	for i, weight := range l.weights {
		both := sharedOnes(limbs, i, sent)
		sum += pairs[sentWeight-both][int(weight)-both]
		running[i] = sum
	}
	return sum
}
