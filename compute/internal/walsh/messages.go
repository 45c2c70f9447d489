package walsh

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/work"
)

// evenBasis returns a basis of the same code in which only row 0 may have odd weight, and reports whether it has.
func evenBasis(basis *gf2.Matrix) (even *gf2.Matrix, hasOdd bool) {
	even = gf2.New(basis.Cols())
	odd := -1
	for i := 0; i < basis.Rows() && odd < 0; i++ {
		if basis.Row(i).Weight()%2 == 1 {
			odd = i
			even.Add(basis.Row(i))
		}
	}
	for i := range basis.Rows() {
		if i == odd {
			continue
		}
		if row := even.Add(basis.Row(i)); row.Weight()%2 == 1 {
			gf2.Xor(row, basis.Row(odd))
		}
	}
	return even, odd >= 0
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
	rows, stride := gf2.Limbs(basis)
	err = work.Each(ctx, 1<<(k-lowBits), func(worker, high int) {
		if counts[worker] == nil {
			counts[worker] = make([]int, n+1, n+17) // the spare room keeps workers off each other's cache lines
		}
		word, count, out := make(gf2.Word, stride, stride+16), counts[worker], weights[high<<lowBits:][:1<<lowBits]
		for rest := uint(high); rest != 0; rest &= rest - 1 {
			gf2.Xor(word, basis.Row(lowBits+bits.TrailingZeros(rest)))
		}
		out[0] = uint16(word.Weight())
		count[out[0]]++
		for step := 1; step < len(out); step++ { // in Gray-code order
			weight := 0
			for i, limb := range rows[bits.TrailingZeros(uint(step))*stride:][:len(word)] {
				word[i] ^= limb
				weight += bits.OnesCount64(word[i])
			}
			out[step^step>>1] = uint16(weight)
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
	return sizes
}
