package energy

import "bacx/compute/internal/simd"

// Cube is the field of the exact error, for a decoder that does not look for a word outside its [Reaches].
// It keeps the two greatest likelihoods at each received word, and for each block the bids of the words that reach it.
// The zero value is ready for Use.
type Cube struct {
	reaches       *Reaches
	tiesFail      bool
	first, second []simd.Block
	bids          [][]simd.Bid
	reach         simd.Reach
}

// Use empties the cube, and sets what it measures. It keeps its memory.
func (c *Cube) Use(reaches *Reaches, tiesFail bool) {
	if c.reaches, c.tiesFail = reaches, tiesFail; len(c.first) != reaches.blocks {
		c.first, c.second = make([]simd.Block, reaches.blocks), make([]simd.Block, reaches.blocks)
		c.bids = make([][]simd.Bid, reaches.blocks)
	}
	c.Clear()
}

// Clear removes all words.
func (c *Cube) Clear() {
	clear(c.first)
	clear(c.second)
	for block := range c.bids {
		c.bids[block] = c.bids[block][:0]
	}
}

// Cost is the chance of the cases that x would lose, or take from a word that has them now.
func (c *Cube) Cost(x uint64, _ []uint64, limit float32) float32 {
	unreached := c.reaches.of(&c.reach, x, true)
	if c.tiesFail {
		return unreached + simd.BestSearch.OverlapTies(c.first, c.second, &c.reach, limit)
	}
	return unreached + simd.BestSearch.Overlap(c.first, &c.reach, limit)
}

// Add puts in a word.
func (c *Cube) Add(x uint64) {
	c.reaches.of(&c.reach, x, false)
	low := uint32(x%simd.BlockSize) * simd.PlaceUnit
	for _, step := range c.reach.Steps {
		bids := &c.bids[c.reach.Block(step)]
		*bids = append(*bids, simd.Bid{Scale: step.Scale, Low: low})
	}
	simd.BestSearch.Offer(c.first, c.second, &c.reach)
}

// Remove takes out a word that is in.
func (c *Cube) Remove(x uint64) {
	c.reaches.of(&c.reach, x, false)
	low := uint32(x%simd.BlockSize) * simd.PlaceUnit
	for _, step := range c.reach.Steps {
		bids := &c.bids[c.reach.Block(step)]
		list, at := *bids, len(*bids)-1
		for list[at].Low != low || list[at].Scale != step.Scale { // equal bids are interchangeable
			at--
		}
		list[at], *bids = list[len(list)-1], list[:len(list)-1]
	}
	simd.BestSearch.Rerank(c.first, c.second, &c.reach, c.bids, &c.reaches.lows)
}

// Lift leaves the second likelihoods as they are, unless Cost needs them to see a tie.
func (c *Cube) Lift(x uint64) {
	if c.tiesFail {
		c.Remove(x)
		return
	}
	c.reaches.of(&c.reach, x, false)
	simd.BestSearch.Lift(c.first, c.second, &c.reach)
}

// Settle is quick if the word stays where it was.
func (c *Cube) Settle(lifted, x uint64) {
	switch {
	case c.tiesFail:
		c.Add(x)
	case x == lifted:
		c.reaches.of(&c.reach, x, false)
		simd.BestSearch.Restore(c.first, &c.reach)
	default:
		c.Remove(lifted)
		c.Add(x)
	}
}

// Effort grows with the reach of a word, and with the memory that the cube takes.
func (c *Cube) Effort(size int) Effort {
	steps := c.reaches.typical
	crowd := steps * float64(size) / float64(c.reaches.blocks)
	if c.reaches.Bytes(size) > 8<<20 {
		steps *= 2
	}
	e := Effort{Cost: 30 + 0.5*steps, Lift: 50 + 3*steps, Move: 150 + steps*(24+1.5*crowd)}
	if c.tiesFail {
		return Effort{2 * e.Cost, e.Move, e.Move}
	}
	return e
}
