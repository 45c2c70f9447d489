package walsh

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/work"
)

// split returns a basis of the subcode on which a linear form is 0, and a codeword on which it is 1, or nil.
// The form is the parity of a word's ones in some positions.
func split(basis *gf2.Matrix, positions gf2.Word) (subcode *gf2.Matrix, other gf2.Word) {
	subcode = gf2.New(basis.Cols())
	for i := range basis.Rows() {
		switch row := basis.Row(i); {
		case gf2.Overlap(row, positions)%2 == 0:
			subcode.Add(row)
		case other == nil:
			other = row
		default:
			gf2.Xor(subcode.Add(row), other)
		}
	}
	return subcode, other
}

// halve returns one word of each pair of complements, as a subcode, if the code has the word of all ones.
// It keeps what it can of a cyclic symmetry, and for an odd length it leaves only the even weights.
func halve(basis *gf2.Matrix) (half *gf2.Matrix, halved bool) {
	n, positions := basis.Cols(), gf2.Ones(basis.Cols())
	code := gf2.Basis(basis, n)
	if !gf2.Spans(code, positions) {
		return basis, false
	}
	if n%2 == 0 {
		cycle, _ := gf2.FindCycle(code)
		clear(positions)
		positions.Set((cycle.First + cycle.Length) % n) // the one outside the cycle, if there is one
	}
	half, _ = split(basis, positions)
	return half, true
}

// weigh gives the weight of each message's codeword, where bit i of a message selects row i, and the number of
// words of each weight.
func weigh(ctx context.Context, basis *gf2.Matrix) (weights []uint16, sizes []int, err error) {
	n, k := basis.Cols(), basis.Rows()
	lowBits := min(k, 14)
	if weights, err = work.Make[uint16](ctx, 1<<k); err != nil {
		return nil, nil, err
	}
	counts := make([][]int, work.Workers())
	lows := limbsOfSums(basis, lowBits)
	err = work.Each(ctx, 1<<(k-lowBits), func(worker, high int) {
		if counts[worker] == nil {
			counts[worker] = make([]int, n+1, n+17) // the spare room keeps workers off each other's cache lines
		}
		word, count, out := make(gf2.Word, len(lows), len(lows)+16), counts[worker], weights[high<<lowBits:][:1<<lowBits]
		for rest := uint(high); rest != 0; rest &= rest - 1 {
			gf2.Xor(word, basis.Row(lowBits+bits.TrailingZeros(rest)))
		}
		for i, limb := range word {
			for low, other := range lows[i][:len(out)] {
				out[low] += uint16(bits.OnesCount64(limb ^ other))
			}
		}
		for _, weight := range out {
			count[weight]++
		}
	})
	sizes = make([]int, n+1)
	for _, count := range counts {
		for weight, size := range count {
			sizes[weight] += size
		}
	}
	return weights, sizes, err
}

// limbsOfSums gives, for each limb of a word, that limb of every sum of the first rows, by message.
func limbsOfSums(basis *gf2.Matrix, rows int) [][]uint64 {
	_, stride := gf2.Limbs(basis)
	limbs, ofRows := make([][]uint64, stride), make([]uint64, rows)
	for i := range limbs {
		for row := range ofRows {
			ofRows[row] = basis.Row(row)[i]
		}
		limbs[i] = gf2.Sums(ofRows)
	}
	return limbs
}

// LikelySizes estimates how many words of each weight the code that basis spans has, from at most 512 of them.
// The dimension must be at most [MaxDimension]. The answer is exact for small codes, and the same on every call.
func LikelySizes(basis *gf2.Matrix) []int {
	const sampleBits = 9
	k, sizes := basis.Rows(), make([]int, basis.Cols()+1)
	if k <= sampleBits {
		for word := range gf2.Span(basis) {
			sizes[word.Weight()]++
		}
		return sizes
	}
	random, word := rand.NewPCG(1, 1), gf2.Zero(basis.Cols())
	for range 1 << sampleBits {
		for message := random.Uint64() % (1 << k); message != 0; message &= message - 1 {
			gf2.Xor(word, basis.Row(bits.TrailingZeros64(message)))
		}
		sizes[word.Weight()] += 1 << (k - sampleBits)
	}
	addTails(sizes, k)
	return sizes
}

// addTails gives one word to each weight that a sample has missed and a random code would have, unless the sample
// has so few weights that the code is not like a random one.
func addTails(sizes []int, k int) {
	n, weights, step := float64(len(sizes)-1), weightsIn(sizes), 4
	for _, weight := range weights {
		for weight%step != 0 {
			step /= 2
		}
	}
	if float64(len(weights)*step) < 2*math.Sqrt(n) {
		return
	}
	for weight := 0; weight < len(sizes); weight += step {
		// The normal law stands in for the binomial one, whose tails are a little shorter.
		if off := float64(weight) - n/2; math.Ldexp(math.Exp(-2*off*off/n), k) > 2*math.Sqrt(n) {
			sizes[weight] = max(sizes[weight], 1)
		}
	}
}
