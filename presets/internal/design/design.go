// Package design builds symmetric designs from difference sets.
package design

import (
	"cmp"
	"fmt"
	"slices"

	"bacx/compute"
)

// Recipe is a way to build a symmetric (V, K, Lambda) design.
type Recipe struct {
	V, K, Lambda int
	Name         string

	set          func() differenceSet
	complemented bool
}

// differenceSet is a subset of a group whose elements are numbered from 0.
type differenceSet struct {
	has func(g int) bool
	add func(a, b int) int
}

// On lists the built-in designs with v points, for 2 ≤ v ≤ [compute.MaxLength] + 1. Where two have the same
// parameters, the one to use comes first.
func On(v int) []Recipe {
	var recipes []Recipe
	for _, series := range []func(v int) []Recipe{singer, paley, twinPrime, biquadratic, bent, singlePoints} {
		recipes = append(recipes, series(v)...)
	}
	for _, r := range recipes {
		r.K, r.Lambda, r.Name, r.complemented = v-r.K, v-2*r.K+r.Lambda, "complement of "+r.Name, true
		recipes = append(recipes, r)
	}
	return recipes
}

// Find returns the built-in design with these parameters.
func Find(v, k, lambda int) (Recipe, bool) {
	for _, r := range On(v) {
		if r.K == k && r.Lambda == lambda {
			return r, true
		}
	}
	return Recipe{}, false
}

// Near returns up to three built-in designs with at most maxV points, those closest in v and k first. It leaves out
// the trivial ones, whose blocks are single points or all but one.
func Near(v, k, maxV int) []Recipe {
	var recipes []Recipe
	for points := 2; points <= maxV; points++ {
		for _, r := range On(points) {
			same := func(other Recipe) bool { return other.V == r.V && other.K == r.K }
			if r.K > 1 && r.K < r.V-1 && !slices.ContainsFunc(recipes, same) {
				recipes = append(recipes, r)
			}
		}
	}
	v = min(max(v, 0), maxV)
	k = min(max(k, 0), maxV)
	distance := func(r Recipe) int { return max(r.V-v, v-r.V) + max(r.K-k, k-r.K) }
	slices.SortStableFunc(recipes, func(a, b Recipe) int { return cmp.Compare(distance(a), distance(b)) })
	return recipes[:min(3, len(recipes))]
}

// Blocks returns the translates of the difference set. Element 0 is the last position, as in a binary numeral.
func (r Recipe) Blocks() *compute.Matrix {
	set := r.set()
	var members []int
	for g := range r.V {
		if set.has(g) != r.complemented {
			members = append(members, g)
		}
	}
	return translates(r.V, members, func(member, shift int) int { return r.V - 1 - set.add(member, shift) })
}

func translates(v int, members []int, position func(member, shift int) int) *compute.Matrix {
	blocks := compute.NewMatrix(v)
	for shift := range v {
		block := blocks.Add(nil)
		for _, member := range members {
			block.Set(position(member, shift))
		}
	}
	return blocks
}

// Cyclic returns the translates of a set of residues from 0 to v − 1. Residue 0 is the first position.
func Cyclic(v int, members []int) *compute.Matrix { return translates(v, members, modulo(v)) }

// CyclicLambda returns the number of times that each non-zero residue is a difference of two members, or an error if
// that is not always the same. It needs v ≥ 2.
func CyclicLambda(v int, members []int) (int, error) {
	times := make([]int, v)
	for i, a := range members {
		for _, b := range members[:i] {
			if a == b {
				return 0, fmt.Errorf("the residue %d is given twice", a)
			}
			times[(a-b+v)%v]++
			times[(b-a+v)%v]++
		}
	}
	for d := 2; d < v; d++ {
		if times[d] != times[1] {
			return 0, fmt.Errorf("not a difference set: the differences 1 and %d occur %d and %d times", d, times[1], times[d])
		}
	}
	return times[1], nil
}

func modulo(v int) func(a, b int) int { return func(a, b int) int { return (a + b) % v } }
