package compute

import (
	"context"
	"math/big"
	"sync/atomic"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/light"
	"bacx/compute/internal/work"
)

// A word's pairs are counted as it is found, if that is quick, so that there may be more words than memory holds.
// The others wait until the listing is done and has proved the distance.
const (
	quickDimension = 8
	maxDimension   = 36
	maxWaiting     = 1 << 18 // words, for each worker and weight
)

// harvest gathers the words of one listing from all workers.
type harvest struct {
	columns  *light.Columns
	n        int
	counting bool // whether pairs are wanted
	room     atomic.Int64
	shares   []*harvestShare // by worker
}

type harvestShare struct {
	words   *Matrix
	classes []*lightClass // by weight
}

// lightClass is the words of one weight.
type lightClass struct {
	columns *light.Columns
	weight  int
	size    int64
	tally   *light.Tally
	waiting *Matrix // the words that the tally lacks
	cost    float64 // of adding those, in nanoseconds on one core
	tooHard bool    // some could not wait, or would take too long
}

func newHarvest(columns *light.Columns, n, room int, counting bool) *harvest {
	h := &harvest{columns: columns, n: n, counting: counting}
	h.room.Store(int64(room))
	for range work.Workers() {
		h.shares = append(h.shares, &harvestShare{gf2.New(n), make([]*lightClass, n+1)})
	}
	return h
}

// complete reports whether every word was kept.
func (h *harvest) complete() bool { return h.room.Load() >= 0 }

func (h *harvest) add(ctx context.Context, worker int, word Word, weight int) {
	share := h.shares[worker]
	if h.complete() && h.room.Add(-1) >= 0 {
		share.words.Add(word)
	}
	class := share.classes[weight]
	if class == nil {
		class = &lightClass{columns: h.columns, weight: weight, tally: h.columns.NewTally(weight), waiting: gf2.New(h.n)}
		share.classes[weight] = class
	}
	if class.size++; !h.counting || class.tooHard {
		return
	}
	if dimension := class.tally.Add(ctx, word, quickDimension); dimension > quickDimension {
		class.waiting.Add(word)
		class.cost += light.AddCost(weight, dimension)
		class.tooHard = dimension > maxDimension || class.waiting.Rows() > maxWaiting
	}
}

// classes joins the workers' classes, by rising weight.
func (h *harvest) classes() []*lightClass {
	var classes []*lightClass
	for weight := range h.n + 1 {
		var whole *lightClass
		for _, share := range h.shares {
			switch part := share.classes[weight]; {
			case part == nil:
			case whole == nil:
				whole, classes = part, append(classes, part)
			default:
				whole.size, whole.cost, whole.tooHard = whole.size+part.size, whole.cost+part.cost, whole.tooHard || part.tooHard
				whole.tally.Merge(part.tally)
				for i := range part.waiting.Rows() {
					whole.waiting.Add(part.waiting.Row(i))
				}
			}
		}
	}
	return classes
}

// appendWords returns a new list: the lighter words, then those kept.
func (h *harvest) appendWords(lighter *Matrix) *Matrix {
	kept := make([]*Matrix, len(h.shares))
	for i, share := range h.shares {
		kept[i] = share.words
	}
	return gf2.AppendSorted(gf2.Clone(lighter), kept...)
}

// pairs counts the pairs that differ by the words of the class, by d10. It is nil if that cannot be done in time.
func (c *lightClass) pairs(ctx context.Context) ([]*big.Int, error) {
	if c.tooHard || c.waiting.Rows() > 0 && !fitsDeadline(ctx, c.cost) {
		return nil, nil
	}
	tallies := make([]*light.Tally, work.Workers())
	for i := range tallies {
		tallies[i] = c.columns.NewTally(c.weight)
	}
	err := work.Each(ctx, c.waiting.Rows(), func(worker, i int) { tallies[worker].Add(ctx, c.waiting.Row(i), maxDimension) })
	if err != nil {
		return nil, err
	}
	for _, tally := range tallies {
		c.tally.Merge(tally)
	}
	return c.tally.Pairs(), nil
}
