package walsh

import (
	"math/bits"

	"bacx/compute/internal/gf2"
)

// orbits is a shortcut for a code with symmetry. A permutation of the positions that keeps the code also permutes the
// rows of its spectrum. If it keeps a subcode too, whose messages are the low bits that a pass fixes, then it takes
// whole passes to passes, and one of each orbit is enough.
type orbits struct {
	subcode *gf2.Matrix
	sizes   []uint32 // by those bits: the size of the orbit for its least member, and 0 for the others
	count   int
}

var noOrbits = orbits{gf2.New(0), []uint32{1}, 1}

func (o orbits) bits() int            { return o.subcode.Rows() }
func (o orbits) size(pass int) uint32 { return o.sizes[pass&(len(o.sizes)-1)] }

// share is the fraction of the passes that are run.
func (o orbits) share() float64 { return float64(o.count) / float64(len(o.sizes)) }

// maxSubcode is the greatest dimension of a subcode to try. Past it, folding costs more than larger orbits save.
const maxSubcode = 12

// cyclicOrbits lists choices of orbits for a code that is cyclic, in all positions or in all but the first or the last.
// The subcodes that a shift T keeps are the kernels of p(T), for the divisors p of x^length − 1.
func cyclicOrbits(basis *gf2.Matrix) []orbits {
	code := gf2.Basis(basis, basis.Cols())
	cycle, found := gf2.FindCycle(code)
	if !found {
		return nil
	}
	var choices []orbits
	rotation := actionOn(code, cycle.Moves[0])
	for p := uint32(3); p < 2<<maxSubcode; p += 2 {
		if !dividesCycle(p, cycle.Length) {
			continue
		}
		if subcode := kernel(code, rotation, p); subcode.Rows() == bits.Len32(p)-1 {
			choices = append(choices, newOrbits(subcode, cycle.Moves))
		}
	}
	return choices
}

// actionOn gives the message of each row of a reduced basis after a permutation that keeps the code.
func actionOn(reduced *gf2.Matrix, permutation []int) []uint32 {
	moved, action := gf2.Select(reduced, permutation), make([]uint32, reduced.Rows())
	for j := range action {
		pivot := gf2.Support(nil, reduced.Row(j))[0]
		for i := range action {
			if moved.Row(i).Bit(pivot) {
				action[i] |= 1 << j
			}
		}
	}
	return action
}

// dividesCycle reports whether the polynomial whose coefficients are p's bits divides x^length − 1.
func dividesCycle(p uint32, length int) bool {
	power, degree := uint32(1), bits.Len32(p)-1
	for range length {
		power <<= 1
		power ^= -(power >> degree) & p
	}
	return power == 1
}

// kernel is a reduced basis of the codewords that p(T) takes to zero, where T has that action on the code.
func kernel(code *gf2.Matrix, action []uint32, p uint32) *gf2.Matrix {
	images := gf2.New(len(action))
	for i := range action {
		var image uint32
		for degree := bits.Len32(p) - 1; degree >= 0; degree-- { // Horner's rule
			next := p >> degree & 1 << i
			for ; image != 0; image &= image - 1 {
				next ^= action[bits.TrailingZeros32(image)]
			}
			image = next
		}
		images.Add(gf2.Word{uint64(image)})
	}
	messages, words := gf2.Nullspace(gf2.Transpose(images)), gf2.New(code.Cols())
	for i := range messages.Rows() {
		word := words.Add(nil)
		for _, row := range gf2.Support(nil, messages.Row(i)) {
			gf2.Xor(word, code.Row(row))
		}
	}
	return gf2.Basis(words, code.Cols())
}

// newOrbits follows the linear forms on a subcode under some permutations. A kernel of p(T) is kept by i → 2i too,
// as that turns T into T², or back, and p(T²) = p(T)² has the same kernel where the length is odd.
func newOrbits(subcode *gf2.Matrix, permutations [][]int) orbits {
	var moves [][]uint32
	for _, permutation := range permutations {
		moves = append(moves, actionOn(subcode, permutation))
	}
	o := orbits{subcode: subcode, sizes: make([]uint32, 1<<subcode.Rows())}
	seen := make([]bool, len(o.sizes))
	for least := range o.sizes {
		if seen[least] {
			continue
		}
		seen[least] = true
		orbit := []uint32{uint32(least)}
		for at := 0; at < len(orbit); at++ {
			for _, move := range moves {
				var image uint32
				for i, message := range move {
					image |= uint32(bits.OnesCount32(message&orbit[at])%2) << i
				}
				if !seen[image] {
					seen[image], orbit = true, append(orbit, image)
				}
			}
		}
		o.sizes[least] = uint32(len(orbit))
		o.count++
	}
	return o
}
