// Package overlap counts the pairs of any code by visiting them all, 512 at a time.
//
// Between two weight classes only the overlap varies. One class is bit-sliced in blocks; adding the columns where a
// word of the other has ones gives its overlaps with a whole block as bit planes, and popcounts then tally them.
package overlap

import (
	"context"
	"iter"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

const batchSize = 64 // words that meet a block together; it divides simd.LaneCount

// Count makes the table of the words, of which sizes[w] have weight w, for w from 0 to their length.
// It fails with [joint.TooLarge] at once if the table is likely to be, or else as soon as it is.
func Count(ctx context.Context, path *simd.Path, sizes []int, words iter.Seq[gf2.Word]) (*joint.Table, error) {
	return newJob(path, sizes).count(ctx, words)
}

// job is what the workers share.
type job struct {
	costs
	path       *simd.Path
	taskCost   float64 // nanoseconds between looks at the context
	maxEntries int
	classes    []class
	parts      []part     // of the classes still to be met, in order
	counters   []*counter // one a worker, made when first needed
	builder    joint.Builder
}

func newJob(path *simd.Path, sizes []int) *job {
	return &job{costs: costs{len(sizes) - 1, path.Cost}, path: path, taskCost: 2e6, maxEntries: joint.MaxEntries,
		classes: classesOf(sizes), counters: make([]*counter, work.Workers())}
}

func (j *job) count(ctx context.Context, words iter.Seq[gf2.Word]) (*joint.Table, error) {
	if entries := likelyEntries(j.n, j.classes); entries > float64(j.maxEntries) {
		return nil, joint.TooLarge(entries)
	}
	if err := j.load(work.Stage(ctx, 0, 0), words); err != nil {
		return nil, err
	}
	weights := make([]int, len(j.classes))
	for _, c := range j.classes {
		weights[c.rank] = c.weight
	}
	table := joint.New(weights)
	rounds, total := j.rounds(j.classes)
	done, entries := 0.0, 0
	for i, cost := range rounds {
		if err := j.meet(work.Stage(ctx, done/total, (done+cost)/total), i, cost); err != nil {
			return nil, err
		}
		done += cost
		if entries += j.collect(table, i); entries > j.maxEntries {
			return nil, joint.TooLarge(float64(entries) * total / done)
		}
	}
	return table, nil
}

// part is a block of a class, or as many words of a class that is not sliced.
type part struct{ class, block int }

// load sorts the words into their classes and slices them.
func (j *job) load(ctx context.Context, words iter.Seq[gf2.Word]) error {
	byWeight := make([]*class, j.n+1)
	for i := range j.classes {
		c := &j.classes[i]
		byWeight[c.weight], c.words = c, make([]uint64, 0, c.size*ceilDiv(j.n, 64))
		if j.worthSlicing(c) {
			c.columns = make([]simd.Lanes, c.blocks()*(j.n+1))
		}
		for block := range c.blocks() {
			j.parts = append(j.parts, part{i, block})
		}
	}
	for word := range words {
		c := byWeight[word.Weight()]
		if c.words = append(c.words, word...); len(c.words)%(1<<10*len(word)) == 0 && ctx.Err() != nil {
			break
		}
	}
	if !slices.ContainsFunc(j.classes, func(c class) bool { return c.columns != nil }) {
		return ctx.Err()
	}
	return work.Each(ctx, len(j.parts), func(_, task int) {
		if c := &j.classes[j.parts[task].class]; c.columns != nil {
			c.slice(j.n, j.parts[task].block)
		}
	})
}

// meet counts the pairs between class i and the classes from i on.
func (j *job) meet(ctx context.Context, i int, cost float64) error {
	for j.parts[0].class < i {
		j.parts = j.parts[1:]
	}
	batches := ceilDiv(j.classes[i].size, batchSize)
	shares := min(len(j.parts), 1+int(cost/float64(batches)/j.taskCost))
	do := func(worker, task int) {
		if j.counters[worker] == nil {
			j.counters[worker] = newCounter(j)
		}
		// Late batches meet more of their own class. Taking them from both ends in turn keeps progress even.
		batch := task / shares / 2
		if task/shares%2 == 1 {
			batch = batches - 1 - batch
		}
		share := task % shares
		j.counters[worker].meet(i, batch*batchSize, j.parts[share*len(j.parts)/shares:(share+1)*len(j.parts)/shares])
	}
	if cost > j.taskCost/20 {
		return work.Each(ctx, batches*shares, do)
	}
	for task := range batches * shares { // quicker than waking another core
		do(0, task)
	}
	work.Report(ctx, 1)
	return ctx.Err()
}

// collect moves the counts of the round of class i into the table, and returns the number of entries that it gained.
func (j *job) collect(table *joint.Table, i int) (gained int) {
	for other := i; other < len(j.classes); other++ {
		var sum *histogram
		for _, c := range j.counters {
			switch {
			case c == nil:
			case sum == nil:
				sum = &c.histograms[other]
			default:
				c.histograms[other].drain(sum.add)
			}
		}
		sum.drain(func(overlap int, count uint64) { j.builder.Add(overlap, count) })
		entries := j.builder.Take()
		table.Set(j.classes[i].rank, j.classes[other].rank, entries)
		if gained += len(entries); other != i {
			gained += len(entries)
		}
	}
	return gained
}
