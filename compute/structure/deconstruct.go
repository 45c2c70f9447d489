package structure

import (
	"errors"
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/compute/internal/gf2"
)

// inverse undoes a construction: from the words of a code of length n it recovers what would be the blocks.
type inverse struct {
	size   func(n int) int
	blocks func(words []compute.Word, n int) (*compute.Matrix, error)
}

var inverses = [...]inverse{
	{func(n int) int { return n }, blocksOfC1},
	{func(n int) int { return 2 * n }, blocksOfC2},
	{func(n int) int { return 2 * (n - 1) }, blocksOfC3},
	{func(n int) int { return n + 1 }, blocksOfC4},
}

// recogniseDesign tries the words as they are, and then without the zero word.
func recogniseDesign(code *compute.Code) (*Structure, error) {
	n, size := code.Length(), code.Size()
	shown := size.String()
	if !size.IsInt64() {
		shown = fmt.Sprintf("about 2^%d", size.BitLen()-1)
	}
	unmet := fmt.Errorf("the code has %s words; at length %d, c1 to c4 give %d, %d, %d and %d",
		shown, n, inverses[0].size(n), inverses[1].size(n), inverses[2].size(n), inverses[3].size(n))
	if !size.IsInt64() || size.Int64() > int64(2*n+1) {
		return nil, unmet
	}
	var words []compute.Word
	for w := range code.All() {
		words = append(words, slices.Clone(w))
	}
	attempts := [][]compute.Word{words}
	if code.HasZero() {
		attempts = append(attempts, slices.DeleteFunc(slices.Clone(words), func(w compute.Word) bool { return w.Weight() == 0 }))
	}
	for attempt, words := range attempts {
		for i, undo := range inverses {
			if len(words) != undo.size(n) {
				continue
			}
			d, err := undo.design(words, n)
			if err != nil {
				unmet = fmt.Errorf("the size fits c%d, but %w", i+1, err)
				continue
			}
			d.Construction = i + 1
			found := d.structure()
			found.WithZero = attempt > 0
			return found, nil
		}
	}
	return nil, unmet
}

func (undo inverse) design(words []compute.Word, n int) (Design, error) {
	blocks, err := undo.blocks(words, n)
	if err != nil {
		return Design{}, err
	}
	d, err := designOf(blocks)
	if err != nil {
		return Design{}, fmt.Errorf("there is no design: %w", err)
	}
	return d, nil
}

func weightsOf(words []compute.Word) []int {
	weights := make([]int, len(words))
	for i, w := range words {
		weights[i] = w.Weight()
	}
	slices.Sort(weights)
	return slices.Compact(weights)
}

// wantWeights returns the least weight, if the number of different ones is right.
func wantWeights(words []compute.Word, want int) (int, error) {
	weights := weightsOf(words)
	if len(weights) != want {
		return 0, fmt.Errorf("the number of different weights is %d, not %d", len(weights), want)
	}
	return weights[0], nil
}

func checkComplements(words []compute.Word, n int) error {
	both, ones := compute.NewMatrix(n), gf2.Ones(n)
	for _, w := range words {
		both.Add(w)
		gf2.Xor(both.Add(w), ones)
	}
	if lacking := len(both.Dedup()) - len(words); lacking > 0 {
		return fmt.Errorf("the complements of %d of the words are not in the code", lacking)
	}
	return nil
}

func blocksOfC1(words []compute.Word, n int) (*compute.Matrix, error) {
	blocks := compute.NewMatrix(n)
	for _, w := range words {
		blocks.Add(w)
	}
	_, err := wantWeights(words, 1)
	return blocks, err
}

// blocksOfC2 takes the lighter half. The heavier is the complementary design, which gives the same code.
func blocksOfC2(words []compute.Word, n int) (*compute.Matrix, error) {
	k, err := wantWeights(words, 2)
	if err != nil {
		return nil, err
	}
	blocks := compute.NewMatrix(n)
	for _, w := range words {
		if w.Weight() == k {
			blocks.Add(w)
		}
	}
	return blocks, checkComplements(words, n)
}

// blocksOfC3 looks for the added point: a position whose words all have one weight. If the code has two weights, only
// one position can serve. If it has one, it is a Hadamard 3-design or nothing, and every position serves alike.
func blocksOfC3(words []compute.Word, n int) (*compute.Matrix, error) {
	if err := checkComplements(words, n); err != nil {
		return nil, err
	}
	for added := n - 1; added >= 0; added-- {
		through := slices.DeleteFunc(slices.Clone(words), func(w compute.Word) bool { return !w.Bit(added) })
		if len(weightsOf(through)) != 1 {
			continue
		}
		blocks := compute.NewMatrix(n - 1)
		for _, w := range through {
			// The order of the points is of no account, so the last one takes the place of the added one.
			if block := addPart(blocks, w, n-1, false); added < n-1 && !w.Bit(n-1) {
				block.Flip(added)
			}
		}
		return blocks, nil
	}
	return nil, errors.New("no position can be the added point: the words through each differ in weight")
}

// blocksOfC4 gives the lost point back to the lighter words, and inverts the others. The opposite choice would give
// the complementary design, which makes the same code.
func blocksOfC4(words []compute.Word, n int) (*compute.Matrix, error) {
	light, err := wantWeights(words, 2)
	if err != nil {
		return nil, err
	}
	blocks := compute.NewMatrix(n + 1)
	for _, w := range words {
		if w.Weight() == light {
			blocks.Add(w).Set(n)
		} else {
			addPart(blocks, w, n, true)
		}
	}
	return blocks, nil
}
