// Package profile sorts all 2^n received words by how they decode, for every channel at once.
//
// Maximum likelihood picks the word x with the greatest overlap(x,y) − s·wt(x), where s = 1/(γ+1) lies in (0,1).
// So y matters only through its weight and, for each weight class, the greatest overlap and whether one word alone
// attains it. A transform over the cube finds those. As s falls, the winner moves along the upper convex hull of
// the points (weight, overlap), so it is enough to count each edge of each hull: there are few kinds of edge,
// however many kinds of hull.
package profile

import (
	"context"
	"math/bits"
	"slices"

	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// MaxLength is the longest word that fits the transform's bytes and the classes' integers.
const MaxLength = simd.MaxWeight

// pageSize is the most words in a page of a class. Pages grow without long copies, and each is seeded in one go.
const pageSize = 1 << 18

// class is all codewords of one weight.
type class struct {
	weight, size int
	pages        [][]uint32
}

// Code is distinct words, sorted by weight. The zero value is empty.
type Code struct {
	byWeight [MaxLength + 1]class
	size     int
}

// Add puts in a word that is not there yet.
func (c *Code) Add(word uint32) {
	weight := bits.OnesCount32(word)
	own := &c.byWeight[weight]
	if own.size%pageSize == 0 {
		own.weight, own.pages = weight, append(own.pages, make([]uint32, 0, min(own.size, pageSize)))
	}
	page := &own.pages[len(own.pages)-1]
	*page = append(*page, word)
	own.size++
	c.size++
}

// Size is the number of words.
func (c *Code) Size() int { return c.size }

func (c *Code) classes() []class {
	return slices.DeleteFunc(slices.Clone(c.byWeight[:]), func(own class) bool { return own.size == 0 })
}

// Count takes the census of all received words of length n, for a code that is not empty.
func Count(ctx context.Context, path *simd.Path, n int, code *Code) (*Census, error) {
	classes := code.classes()
	return count(ctx, path, n, classes, bestPlan(path, n, len(classes), code.size).blockBits)
}

func count(ctx context.Context, path *simd.Path, n int, classes []class, blockBits int) (*Census, error) {
	const taskBits = 17 // received words in a task, at least
	blocks, blocksInTask := 1<<max(n-blockBits, 0), 1<<max(taskBits-blockBits, 0)
	workers := make([]*worker, work.Workers())
	err := work.Each(ctx, (blocks+blocksInTask-1)/blocksInTask, func(id, task int) {
		if workers[id] == nil {
			workers[id] = newWorker(path, n, blockBits, classes)
		}
		for block := task * blocksInTask; block < min(blocks, (task+1)*blocksInTask); block++ {
			workers[id].countBlock(ctx, uint32(block)<<blockBits)
		}
	})
	if err != nil {
		return nil, err
	}
	var total *tally
	for _, w := range workers {
		switch {
		case w == nil:
		case total == nil:
			total = w.tally
		default:
			total.absorb(w.tally)
		}
	}
	return total.census(classes), nil
}

// worker takes blocks of received words that share their high bits.
type worker struct {
	path    *simd.Path
	classes []class
	floor   int
	hull    *simd.Hull
	tally   *tally
}

func newWorker(path *simd.Path, n, blockBits int, classes []class) *worker {
	weights := make([]int, len(classes))
	for i, class := range classes {
		weights[i] = class.weight
	}
	middleBits := blockBits - simd.ScoreBits
	return &worker{path, classes, 2*middleBits + 2, simd.NewHull(weights, 1<<middleBits), newTally(n, weights)}
}

// countBlock leaves the tally incomplete once ctx is cancelled.
func (w *worker) countBlock(ctx context.Context, high uint32) {
	for i, class := range w.classes {
		cube := w.hull.Cube(i)
		clear(cube)
		for _, page := range class.pages {
			if ctx.Err() != nil {
				return
			}
			w.path.Seed(cube, page, high, w.floor)
		}
		w.path.Spread(cube)
	}
	size := len(w.hull.Cube(0))
	for from := 0; from < size && ctx.Err() == nil; from += stripSize {
		to := min(size, from+stripSize)
		w.path.FindCorners(w.hull, from, to)
		w.tally.addStrip(w.path, w.hull, from, to, w.floor, bits.OnesCount32(high))
	}
}
