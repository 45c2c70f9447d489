// Package light lists the light words of a linear code, by the method of Brouwer and Zimmermann, and counts the pairs
// of codewords that differ by them.
package light

import (
	"context"
	"math/rand/v2"
	"slices"

	"bacx/compute/internal/gf2"
)

// maxSets is more than a code of length 1,024 can use if its dimension is too large to visit every word.
const maxSets = 40

// infoSet is k positions that determine a codeword, with the generator matrix that is the identity on them.
type infoSet struct {
	rows    *gf2.Matrix
	rest    *gf2.Matrix // the rows on the other n − k positions
	members gf2.Word
	shared  int // members that belong to other sets; no position belongs to two
}

func newInfoSet(rows *gf2.Matrix, pivots []int, shared int) *infoSet {
	s := &infoSet{rows: rows, members: gf2.Zero(rows.Cols()), shared: shared}
	for _, at := range pivots {
		s.members.Set(at)
	}
	s.rest = gf2.Select(rows, slices.DeleteFunc(gf2.Positions(0, rows.Cols()), s.members.Bit))
	return s
}

// partition shares the positions out among independent sets, each as large as the ones before it allow.
type partition struct {
	basis *gf2.Matrix
	order []int // all positions
	owner []int // by position: a set, or unowned
	forms []form
}

const unowned = -1

// form is a systematic generator matrix whose first own pivots are the positions that its set owns.
type form struct {
	rows   *gf2.Matrix
	pivots []int
	own    int
}

// infoSets finds information sets that overlap as little as can be. If ctx ends they overlap more.
func infoSets(ctx context.Context, basis *gf2.Matrix) []*infoSet {
	n, k := basis.Cols(), basis.Rows()
	p := partition{basis: basis, order: rand.New(rand.NewPCG(1, 1)).Perm(n), owner: slices.Repeat([]int{unowned}, n)}
	for len(p.forms) < maxSets {
		set := len(p.forms)
		p.forms = append(p.forms, p.formOf(unowned))
		for _, at := range p.forms[set].pivots[:p.forms[set].own] {
			p.owner[at] = set
		}
		for grown := true; grown && p.forms[set].own < k && ctx.Err() == nil; {
			grown = p.augment()
		}
		if p.forms[set].own == 0 {
			p.forms = p.forms[:set]
			break
		}
	}
	sets := make([]*infoSet, len(p.forms))
	for i, f := range p.forms {
		sets[i] = newInfoSet(f.rows, f.pivots, k-f.own)
	}
	return sets
}

// formOf pivots on as many of an owner's positions as it can.
func (p *partition) formOf(owner int) form {
	isOwn := func(at int) bool { return p.owner[at] == owner }
	own := slices.DeleteFunc(slices.Clone(p.order), func(at int) bool { return !isOwn(at) })
	var f form
	f.rows, f.pivots = gf2.Systematic(p.basis, append(own, p.order...))
	for f.own < len(f.pivots) && isOwn(f.pivots[f.own]) {
		f.own++
	}
	return f
}

// augment gives the last set one more position, if any chain of exchanges can, and reports whether it did.
// This is Edmonds's matroid partition: the exchanges of a shortest chain keep every set independent.
func (p *partition) augment() bool {
	last := len(p.forms) - 1
	replacedBy := map[int]int{}
	queue := slices.DeleteFunc(slices.Clone(p.order), func(at int) bool { return p.owner[at] != unowned })
	for ; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		for set, f := range p.forms {
			for row, pivot := range f.pivots {
				if p.owner[at] == set || !f.rows.Row(row).Bit(at) {
					continue
				}
				if row < f.own {
					if _, seen := replacedBy[pivot]; !seen {
						replacedBy[pivot], queue = at, append(queue, pivot)
					}
				} else if set == last {
					p.shift(at, last, replacedBy)
					return true
				}
			}
		}
	}
	return false
}

// shift moves a position to a set, its replacement to where it was, and so on back to an unowned position.
func (p *partition) shift(at, to int, replacedBy map[int]int) {
	changed := map[int]bool{}
	for ; to != unowned; at = replacedBy[at] {
		changed[to] = true
		p.owner[at], to = to, p.owner[at]
	}
	for set := range changed {
		p.forms[set] = p.formOf(set)
	}
}
