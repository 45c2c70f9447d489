package profile

import "slices"

// point is how near a received word comes to a class.
type point struct {
	weight, overlap uint8
	unique          bool // no second word of the class is as near
}

// edge counts the received words whose winner changes from light to heavy as s falls past the slope between them.
type edge struct {
	light, heavy point
	lightest     int      // the least wt(y) that occurs
	counts       []uint32 // by wt(y), from that one
}

// Census is how all received words decode. It never changes.
type Census struct {
	Sizes [MaxLength + 1]int // the number of codewords of each weight

	n      int
	starts []edge // with only a heavy point: the winner for s near 1
	edges  []edge
}

func (c *Census) add(light, heavy point, start bool, counts []uint32) {
	lightest := slices.IndexFunc(counts, func(count uint32) bool { return count > 0 })
	for counts[len(counts)-1] == 0 {
		counts = counts[:len(counts)-1]
	}
	e := edge{light, heavy, lightest, slices.Clone(counts[lightest:])}
	if start {
		c.starts = append(c.starts, e)
	} else {
		c.edges = append(c.edges, e)
	}
}

// Tally counts received words: All that a decoder which breaks ties gets right, and those with a Unique likeliest word.
type Tally struct{ All, Unique int64 }

// Decoded tallies the received words by the word that they decode to, at [its weight][ones lost][ones gained].
type Decoded [MaxLength + 1][][]Tally

// At decodes every received word on a channel with s = num/den. A tie between classes goes to the lightest.
func (c *Census) At(num, den int) *Decoded {
	var d Decoded
	for weight, size := range c.Sizes {
		if width := c.n - weight + 1; size > 0 {
			d[weight] = slices.Collect(slices.Chunk(make([]Tally, (weight+1)*width), width))
		}
	}
	for i := range c.starts {
		d.add(&c.starts[i], c.starts[i].heavy, Tally{1, 1})
	}
	for i := range c.edges {
		e := &c.edges[i]
		switch lead := int(e.heavy.overlap-e.light.overlap)*den - int(e.heavy.weight-e.light.weight)*num; {
		case lead > 0:
			d.add(e, e.light, Tally{-1, -1})
			d.add(e, e.heavy, Tally{1, 1})
		case lead == 0:
			d.add(e, e.light, Tally{0, -1})
		}
	}
	return &d
}

// add credits one end of an edge with a multiple of its counts.
func (d *Decoded) add(e *edge, p point, times Tally) {
	if !p.unique {
		times.Unique = 0
	}
	shells := d[p.weight][p.weight-p.overlap][e.lightest-int(p.overlap):][:len(e.counts)]
	for i, count := range e.counts {
		shells[i].All += times.All * int64(count)
		shells[i].Unique += times.Unique * int64(count)
	}
}
