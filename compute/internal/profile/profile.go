// Package profile sorts all 2^n received words by how they decode, for every channel at once.
//
// Maximum likelihood picks the word x with the greatest overlap(x,y) − s·wt(x), where s = 1/(γ+1) lies in (0,1).
// So y matters only through its weight and, for each weight class, the greatest overlap and whether one word alone
// attains it. A transform over the cube finds those, and an automaton reduces them to their upper convex hull:
// the classes that win for some s.
package profile

import (
	"context"
	"math/bits"
	"slices"
	"time"

	"bacx/compute/internal/work"
)

// MaxLength is the longest word that fits the transform's bytes and the classes' integers.
const MaxLength = 32

// Class is all codewords of one weight.
type Class struct {
	Weight int
	Words  []uint32
}

// Fraction is Num/Den.
type Fraction struct{ Num, Den uint8 }

// Win names the received words that lie Up flips 0→1 and Down flips 1→0 from a word of that Weight, and for which
// this word is among the likeliest exactly when From ≤ s ≤ To.
type Win struct {
	Weight, Up, Down uint8
	From, To         Fraction
}

// Tally counts the received words of a win: all, and those with no second word of that weight as near.
type Tally struct{ All, Unique uint64 }

const (
	laneBits     = 3  // the 8 bytes of a uint64 hold the 8 values of y's lowest bits
	maxBlockBits = 20 // bounds the memory of a worker
	taskBits     = 17 // received words in a task, at least
)

// plan returns the number of y's low bits that one transform covers, and the merges that it costs for each lane word.
// Every block pays once for each codeword, and once for each class and bit.
func plan(n, classes, words int) (blockBits int, merges float64) {
	cost := func(b int) float64 {
		return float64(words)/float64(int(1)<<(b-laneBits)) + float64(classes*(b-laneBits))
	}
	blockBits = min(n, 9)
	for blockBits < min(n-2, maxBlockBits) && cost(blockBits+1) < cost(blockBits) {
		blockBits++
	}
	return blockBits, cost(blockBits)
}

// Cost estimates the time that Count takes on two cores.
func Cost(n, classes, words int) time.Duration {
	n = max(n, laneBits)
	_, merges := plan(n, classes, words)
	return time.Duration(float64(uint64(1)<<n) * (merges*0.14 + float64(classes+1)*(0.5+float64(classes)/14)))
}

// Count tallies all received words of length n. The classes come by rising weight, and none is empty.
func Count(ctx context.Context, n int, classes []Class) (map[Win]Tally, error) {
	words := 0
	for _, class := range classes {
		words += len(class.Words)
	}
	blockBits, _ := plan(max(n, laneBits), len(classes), words)
	blocks, blocksInTask := 1<<max(n-blockBits, 0), 1<<max(taskBits-blockBits, 0)
	workers := make([]*worker, work.Workers())
	err := work.Each(ctx, (blocks+blocksInTask-1)/blocksInTask, func(id, task int) {
		if workers[id] == nil {
			workers[id] = newWorker(n, blockBits, classes)
		}
		for block := task * blocksInTask; block < min(blocks, (task+1)*blocksInTask); block++ {
			workers[id].countBlock(ctx.Done(), uint32(block)<<blockBits)
		}
	})
	if err != nil {
		return nil, err
	}
	wins := map[Win]Tally{}
	for _, w := range workers {
		if w == nil {
			continue
		}
		for win, tally := range w.hulls.drain() {
			wins[win] = Tally{wins[win].All + tally.All, wins[win].Unique + tally.Unique}
		}
	}
	return wins, nil
}

type worker struct {
	classes []Class
	cube    *cube
	hulls   *automaton
	answers [][]uint64 // by class
	best    []uint64
	states  []uint32 // for each y of the block, its hull over the classes so far
	weights []uint8  // for each y of the block, the weight of its low bits
}

func newWorker(n, blockBits int, classes []Class) *worker {
	w := &worker{
		classes: classes,
		cube:    newCube(blockBits),
		hulls:   newAutomaton(n, classes),
		best:    make([]uint64, 1<<(blockBits-laneBits)),
		states:  make([]uint32, 1<<blockBits),
		weights: make([]uint8, 1<<min(n, blockBits)),
	}
	for range classes {
		w.answers = append(w.answers, make([]uint64, len(w.best)))
	}
	for y := range w.weights {
		w.weights[y] = uint8(bits.OnesCount(uint(y)))
	}
	return w
}

func (w *worker) countBlock(cancelled <-chan struct{}, high uint32) {
	// A class never wins if a heavier one misses no more of its ones, or a lighter one overlaps as much.
	// Pruning those first keeps the automaton small enough for the cache.
	clear(w.best)
	for i, class := range slices.Backward(w.classes) {
		select {
		case <-cancelled:
			return
		default:
		}
		w.cube.nearest(w.answers[i], class.Words, high)
		prune(w.answers[i], w.best, MaxLength-class.Weight)
	}
	clear(w.best)
	clear(w.states)
	for i, answers := range w.answers {
		prune(answers, w.best, 0)
		w.hulls.advance(i, w.states, answers)
	}
	w.hulls.record(w.states, w.weights, bits.OnesCount32(high))
}
