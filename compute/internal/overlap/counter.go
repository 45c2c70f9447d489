package overlap

import (
	"math/bits"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/simd"
)

// histogram counts pairs by overlap. It knows the range in use, as codes with many weights use little of each.
type histogram struct {
	counts   []uint64
	from, to int
}

func (h *histogram) add(overlap int, count uint64) {
	h.counts[overlap] += count
	h.from, h.to = min(h.from, overlap), max(h.to, overlap+1)
}

// drain hands over the counts by rising overlap, and forgets them.
func (h *histogram) drain(take func(overlap int, count uint64)) {
	for overlap := h.from; overlap < h.to; overlap++ {
		if count := h.counts[overlap]; count != 0 {
			take(overlap, count)
			h.counts[overlap] = 0
		}
	}
	h.from, h.to = len(h.counts), 0
}

// counter is one worker's counts, between the class of the round and each other, and its scratch space.
type counter struct {
	job        *job
	histograms []histogram
	picks      []simd.Pick
	planes     []simd.Lanes
	group      [simd.GroupSize]uint64
}

func newCounter(j *job) *counter {
	c := &counter{job: j, histograms: make([]histogram, len(j.classes))}
	for i, class := range j.classes {
		c.histograms[i] = histogram{counts: make([]uint64, class.weight+1), from: class.weight + 1}
	}
	return c
}

// meet counts the pairs between some parts and the batch that starts at word first of class i.
func (c *counter) meet(i, first int, parts []part) {
	n, x := c.job.n, &c.job.classes[i]
	stride := ceilDiv(n, 64)
	batch := x.words[first*stride : min(first+batchSize, x.size)*stride]
	c.picks = c.picks[:0]
	for _, p := range parts {
		// Within a class, a block stands for both orders of a pair, except for the batch's own, which has both.
		times := uint64(1)
		if own := first / simd.LaneCount; p.class == i && p.block > own {
			continue
		} else if p.class == i && p.block < own {
			times = 2
		}
		y, into := &c.job.classes[p.class], &c.histograms[p.class]
		if y.columns == nil {
			others := y.words[p.block*simd.LaneCount*stride : min((p.block+1)*simd.LaneCount, y.size)*stride]
			countByWord(into, batch, others, stride, times)
			continue
		}
		for at := len(c.picks) / x.width(n) * stride; at < len(batch); at += stride {
			c.picks = x.appendPicks(c.picks, n, batch[at:at+stride])
		}
		c.countBlock(into, x, y, p.block, times)
	}
}

func countByWord(into *histogram, batch, others []uint64, stride int, times uint64) {
	for ; len(batch) > 0; batch = batch[stride:] {
		for rest := others; len(rest) > 0; rest = rest[stride:] {
			into.add(gf2.Overlap(batch[:stride], rest[:stride]), times)
		}
	}
}

// countBlock counts the pairs between the words of x behind c.picks and one block of y.
func (c *counter) countBlock(into *histogram, x, y *class, block int, times uint64) {
	n, path := c.job.n, c.job.path
	picked, width := min(x.weight, n-x.weight), x.width(n)
	words, depth := len(c.picks)/width, max(simd.MinDepth, bits.Len(uint(picked)))
	if len(c.planes) < words*depth {
		c.planes = make([]simd.Lanes, words*depth)
	}
	planes := c.planes[:words*depth]
	path.SumColumns(planes, depth, y.columns[block*(n+1):][:n+1], c.picks, width)

	// Sums crowd around their mean, so go outwards from it until every pair is found.
	lanes := min(simd.LaneCount, y.size-block*simd.LaneCount)
	missing := uint64(words * lanes)
	middle, last := picked*y.weight/n/simd.GroupSize, picked/simd.GroupSize
	for step := 0; missing > 0 && step <= 2*last; step++ {
		group := middle + step/2
		if step%2 == 1 {
			group = middle - step/2 - 1
		}
		if group < 0 || group > last {
			continue
		}
		path.CountSums(&c.group, planes, depth, group)
		if group == 0 {
			c.group[0] -= uint64(words * (simd.LaneCount - lanes)) // empty lanes add up to 0
		}
		for i, count := range c.group {
			if count == 0 {
				continue
			}
			overlap := group*simd.GroupSize + i
			if x.picksZeros(n) {
				overlap = y.weight - overlap
			}
			into.add(overlap, count*times)
			missing -= count
		}
	}
}
