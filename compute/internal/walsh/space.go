package walsh

import (
	"context"
	"iter"
	"math"
	"math/bits"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// The limits of [WholeSpace]. By Parseval its sums are at most 2^(n−1)·M, and floats are exact up to 2^53.
const (
	MaxSpaceLength = 32
	MaxSpaceWords  = 1 << 22
)

// WholeSpace makes the table of any short code, of whose words sizes[w] have weight w, for w from 0 to the length n.
// With F_w the transform of "is a codeword of weight w" over all 2^n vectors, and K_d a Krawtchouk polynomial, the
// pairs of weights a and b at distance d number
//
//	2^−n Σ_u F_a(u)·F_b(u)·K_d(wt u).
//
// The complement of u gives the same term, so only the u that end in 0 are visited.
// With W weights that takes 2^(n−1)·W·(n + W/2) steps.
func WholeSpace(ctx context.Context, path *simd.Path, sizes []int, words iter.Seq[gf2.Word]) (*joint.Table, error) {
	return wholeSpace(ctx, path, sizes, words, standardBudget)
}

// WholeSpaceCost estimates the time of [WholeSpace] on one core, in nanoseconds.
func WholeSpaceCost(path *simd.Path, sizes []int) float64 {
	const startUp = 30e3
	plan := newSpacePlan(path, sizes, standardBudget)
	return startUp + plan.cost() + plan.folding + plan.multiplying
}

// spacePlan is the shape of the transform of the whole space, and the estimated cost of each part.
type spacePlan struct {
	spectrum
	n                    int
	weights              []int // by column
	folding, multiplying float64
}

func newSpacePlan(path *simd.Path, sizes []int, limit budget) spacePlan {
	p := spacePlan{n: len(sizes) - 1, weights: weightsIn(sizes)}
	p.spectrum = newSpectrum(path, p.n-1, roundUpTo8(len(p.weights)), noOrbits, limit)
	for _, size := range sizes {
		p.folding += float64(size) * (10 + math.Ldexp(1, p.passBits))
	}
	p.multiplying = p.rows() * (3 + 0.4*float64(p.width) + float64(tileAt(p.width/8, 0))*path.Cost.Product)
	return p
}

// tileAt is the place of the tile for panels a ≥ b.
func tileAt(a, b int) int { return a*(a+1)/2 + b }

// shell is one worker's Σ F_a(u)·F_b(u) over the u of one weight.
type shell struct {
	batch *batch
	tiles []simd.Tile
}

func (s *shell) multiply(p *spacePlan) {
	for a := range p.width / 8 {
		for b := range a + 1 {
			p.path.AddProducts(&s.tiles[tileAt(a, b)], s.batch.times, s.batch.panel(a), s.batch.panel(b))
		}
	}
	s.batch.reset()
}

func wholeSpace(ctx context.Context, path *simd.Path, sizes []int, words iter.Seq[gf2.Word], limit budget) (*joint.Table, error) {
	p := newSpacePlan(path, sizes, limit)
	chunks, err := p.sortIntoChunks(ctx, words)
	if err != nil {
		return nil, err
	}
	shells := make([][]shell, work.Workers())
	err = p.run(ctx, p.folding, p.multiplying,
		func(rows []int32, pass, chunk int) {
			for _, word := range chunks[chunk] {
				rows[word.entry] += sign(word.high & uint32(pass))
			}
		},
		func(worker int, u uint32, row []int32) {
			if shells[worker] == nil {
				shells[worker] = p.newShells()
			}
			if s := &shells[worker][bits.OnesCount32(u)]; s.batch.add(row, 1) {
				s.multiply(&p)
			}
		})
	if err != nil {
		return nil, err
	}
	return p.table(shells), nil
}

func (p *spacePlan) newShells() []shell {
	shells := make([]shell, p.n)
	for i := range shells {
		shells[i] = shell{newBatch(p.width, 40), make([]simd.Tile, tileAt(p.width/8, 0))}
	}
	return shells
}

// placedWord is a codeword as folding needs it: the entry of its chunk that it adds to, and its bits above those.
type placedWord struct{ entry, high uint32 }

func (p *spacePlan) sortIntoChunks(ctx context.Context, words iter.Seq[gf2.Word]) ([][]placedWord, error) {
	columns := make([]int, p.n+1)
	for column, weight := range p.weights {
		columns[weight] = column
	}
	chunks, seen := make([][]placedWord, 1<<p.chunkBits), 0
	for word := range words {
		row, chunk := int(word[0]&(1<<p.rowBits-1)), word[0]>>p.rowBits&(1<<p.chunkBits-1)
		placed := placedWord{uint32(row*p.width + columns[word.Weight()]), uint32(word[0] >> (p.rowBits + p.chunkBits))}
		chunks[chunk] = append(chunks[chunk], placed)
		if seen++; seen%(1<<16) == 0 && ctx.Err() != nil {
			break
		}
	}
	return chunks, ctx.Err()
}

func (p *spacePlan) table(shells [][]shell) *joint.Table {
	for _, own := range shells {
		for t := range own {
			own[t].multiply(p)
		}
	}
	table, kernel, sums := joint.New(p.weights), krawtchouk(p.n), make([]int64, p.n)
	var builder joint.Builder
	for i, a := range p.weights {
		for j, b := range p.weights[:i+1] {
			clear(sums)
			for _, own := range shells {
				for t := range own {
					sums[t] += int64(own[t].tiles[tileAt(i/8, j/8)][i%8][j%8])
				}
			}
			least, most := joint.Overlaps(p.n, a, b)
			for overlap := least; overlap <= most; overlap++ {
				var count int128
				for t, sum := range sums {
					count.addProduct(sum, kernel[t][a+b-2*overlap])
				}
				builder.Add(overlap, count.over(p.n-1))
			}
			table.Set(i, j, builder.Take())
		}
	}
	return table
}

// krawtchouk gives K_d(t), the coefficient of z^d in (1−z)^t·(1+z)^(n−t), at [t][d].
func krawtchouk(n int) [][]int64 {
	values := make([][]int64, n+1)
	for t := range values {
		k := make([]int64, n+1)
		k[0], k[1] = 1, int64(n-2*t)
		for d := 1; d < n; d++ {
			k[d+1] = (k[1]*k[d] - int64(n-d+1)*k[d-1]) / int64(d+1)
		}
		values[t] = k
	}
	return values
}
