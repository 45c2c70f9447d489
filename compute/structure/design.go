package structure

import (
	"errors"
	"fmt"

	"bacx/compute"
)

// Design is a symmetric (V, K, Lambda) design, with the construction, 1 to 4, that makes a code of it.
type Design struct {
	V, K, Lambda int
	Construction int
}

// FromDesign gives the closed form for a construction on a symmetric (v, k, λ) design. It refuses parameters that fail
// a necessary condition. Passing them does not prove that the design exists.
//
// The paper asks for v ≥ 2k, but its table uses only the sizes of intersections, so any 0 < k < v is taken.
func FromDesign(v, k, lambda, construction int) (*Structure, error) {
	d := Design{v, k, lambda, construction}
	if err := d.checkRanges(); err != nil {
		return nil, err
	}
	if err := d.checkExistence(); err != nil {
		return nil, fmt.Errorf("a symmetric (%d,%d,%d) design is impossible: %w", v, k, lambda, err)
	}
	return d.structure().beside(nil), nil
}

func (d Design) checkRanges() error {
	if d.Construction < 1 || d.Construction > 4 {
		return fmt.Errorf("the construction is c%d; it must be c1, c2, c3 or c4", d.Construction)
	}
	switch most := compute.MaxLength - d.addedPoints(); {
	case d.V < 2 || d.V > most:
		return fmt.Errorf("v is %d; for c%d it must be from 2 to %d", d.V, d.Construction, most)
	case d.K < 1 || d.K >= d.V:
		return fmt.Errorf("k is %d; it must be from 1 to v − 1 = %d", d.K, d.V-1)
	case d.Lambda < 0 || d.Lambda >= d.K:
		return fmt.Errorf("λ is %d; it must be from 0 to k − 1 = %d", d.Lambda, d.K-1)
	case d.V == 2 && d.Construction%2 == 0:
		return fmt.Errorf("c%d repeats words on the (2,1,0) design, whose blocks are each other's complements", d.Construction)
	}
	return nil
}

// addedPoints is the length of the code less v.
func (d Design) addedPoints() int { return [...]int{0, 0, 1, -1}[d.Construction-1] }

func (d Design) checkExistence() error {
	if left, right := d.K*(d.K-1), d.Lambda*(d.V-1); left != right {
		return fmt.Errorf("k(k−1) = %d must equal λ(v−1) = %d", left, right)
	}
	if d.V == 111 && d.K-d.Lambda == 10 {
		return errors.New("there is no projective plane of order 10 (Lam, Thiel and Swiercz)")
	}
	return bruckRyserChowla(d.V, d.K-d.Lambda, d.Lambda)
}

// structure is the paper's table, split by the weight of the sent word. A code has words that come from blocks and
// words that come from complements of blocks.
func (d Design) structure() *Structure {
	v, k := d.V, d.K
	blocks, complements := int64(v), int64(v)
	blockWeight, complementWeight := k, v-k
	// A block's word has this bidistance to the word of another block's complement.
	d10, d01 := d.Lambda, v-2*k+d.Lambda
	opposite := int64(v) // blocks whose own complement is a word too
	switch d.Construction {
	case 1:
		complements, opposite = 0, 0
	case 3:
		blockWeight, d10 = k+1, d10+1
	case 4:
		blocks, complements, opposite = int64(k), int64(v-k), 0
		blockWeight, complementWeight = k-1, v-k-1
	}
	var closed tally
	closed.addWords(blockWeight, blocks)
	closed.addWords(complementWeight, complements)
	order := k - d.Lambda
	closed.addPairs(blockWeight, order, order, blocks*(blocks-1))
	closed.addPairs(complementWeight, order, order, complements*(complements-1))
	closed.addPairs(blockWeight, d10, d01, blocks*complements-opposite)
	closed.addPairs(complementWeight, d01, d10, blocks*complements-opposite)
	closed.addPairs(blockWeight, blockWeight, complementWeight, opposite)
	closed.addPairs(complementWeight, complementWeight, blockWeight, opposite)
	return &Structure{Kind: SBIBD, Design: &d, Table: closed.table(v + d.addedPoints())}
}
