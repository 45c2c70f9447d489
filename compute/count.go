package compute

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"bacx/compute/internal/dual"
	"bacx/compute/internal/gf2"
	"bacx/compute/internal/joint"
	"bacx/compute/internal/overlap"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/walsh"
	"bacx/compute/internal/work"
)

// maxPairTime is the longest that visiting every pair may be expected to take.
const maxPairTime = 15 * time.Minute

// CountPlan says how the pairs of a code would be counted, and about how long that takes on all cores.
// For a linear code the time is a worst case, which any symmetry of the code cuts by far.
type CountPlan struct {
	Method string
	Time   time.Duration
}

// PlanCount gives the plan that [CountPairs] would follow, or fails with [OutOfReach]. It counts no pair.
func PlanCount(c *Code) (CountPlan, error) {
	method, err := pickCounting(c, simd.Best())
	if err != nil {
		return CountPlan{}, err
	}
	return CountPlan{method.name, onAllCores(method.cost)}, nil
}

func onAllCores(cost float64) time.Duration { return time.Duration(cost / float64(work.Workers())) }

// CountPairs makes the pair table of a code, by the method that should be quickest.
//
// It takes a linear code with k ≤ 30, or with n − k ≤ 30 and n ≤ 255, also if its zero word is dropped or its bits
// are inverted, and any other code that needs at most about 15 minutes. The table must fit about 2 GB.
// Where addresses have 32 bits, 26 takes the place of 30.
// A count that is too large to start fails at once with [OutOfReach].
func CountPairs(ctx context.Context, c *Code) (*PairTable, error) {
	method, err := pickCounting(c, simd.Best())
	if err != nil {
		return nil, err
	}
	return method.pairTable(ctx, c.n)
}

// counting is one way to count the pairs of a particular code.
type counting struct {
	name  string
	cost  float64 // estimated nanoseconds on one core
	count func(context.Context) (*joint.Table, error)
}

// pickCounting chooses the cheapest method that applies.
func pickCounting(c *Code, path *simd.Path) (counting, error) {
	methods := countings(c, path)
	if len(methods) == 0 {
		return counting{}, linearOutOfReach(c.n, c.basis.Rows())
	}
	best := slices.MinFunc(methods, func(a, b counting) int { return cmp.Compare(a.cost, b.cost) })
	return best, checkWait(c, best.cost)
}

// checkWait refuses a count that would take too long. It lets a linear code pass: the estimate for one is a worst
// case, which any symmetry of the code cuts by far.
func checkWait(c *Code, cost float64) error {
	wait := onAllCores(cost)
	if c.basis != nil || wait <= maxPairTime {
		return nil
	}
	return OutOfReach(fmt.Sprintf("counting the pairs of %d words of length %d would take about %.0f minutes; the limit is %.0f",
		c.Size(), c.n, math.Ceil(wait.Minutes()), maxPairTime.Minutes()))
}

func linearOutOfReach(n, k int) OutOfReach {
	if n-k > walsh.MaxDimension {
		return OutOfReach(fmt.Sprintf("this is a [%d,%d] code: k = %d and n−k = %d are both past the limit of %d",
			n, k, k, n-k, walsh.MaxDimension))
	}
	return OutOfReach(fmt.Sprintf(
		"this is a [%d,%d] code: k = %d is past the limit of %d, and n = %d is past the limit of %d for using the dual",
		n, k, k, walsh.MaxDimension, n, dual.MaxLength))
}

// countings lists the methods that apply to a code.
func countings(c *Code, path *simd.Path) []counting {
	if c.basis == nil {
		sizes := c.classSizes()
		return byWords(c, path, sizes, func() []int { return sizes })
	}
	var methods []counting
	k := c.basis.Rows()
	if k <= walsh.MaxDimension {
		methods = append(methods, byMessages(c, path))
		if 1<<k <= MaxListed {
			methods = append(methods, byWords(c, path, walsh.LikelySizes(c.basis), c.classSizes)...)
		}
	}
	if c.n-k <= walsh.MaxDimension && c.n-k < k && c.n <= dual.MaxLength {
		methods = append(methods, byDual(c, path))
	}
	return methods
}

// classSizes counts the words of each weight from 0 to n, one by one.
func (c *Code) classSizes() []int {
	sizes := make([]int, c.n+1)
	for word := range c.All() {
		sizes[word.Weight()]++
	}
	return sizes
}

// byWords lists the methods that read every word. Their costs come from likely sizes of the weight classes.
func byWords(c *Code, path *simd.Path, likely []int, sizes func() []int) []counting {
	methods := []counting{{"every pair (" + path.Name + ")", overlap.Cost(path, likely),
		func(ctx context.Context) (*joint.Table, error) { return overlap.Count(ctx, path, sizes(), c.All()) }}}
	if c.n <= walsh.MaxSpaceLength && MaxListed <= walsh.MaxSpaceWords {
		methods = append(methods, counting{"whole-space transform", walsh.WholeSpaceCost(path, likely),
			func(ctx context.Context) (*joint.Table, error) { return walsh.WholeSpace(ctx, path, sizes(), c.All()) }})
	}
	return methods
}

func byMessages(c *Code, path *simd.Path) counting {
	return counting{"Walsh–Hadamard transform", walsh.LinearCost(path, c.basis),
		func(ctx context.Context) (*joint.Table, error) {
			span, err := walsh.Linear(ctx, path, c.basis)
			if err != nil {
				return nil, err
			}
			return c.fromSpan(span), nil
		}}
}

func byDual(c *Code, path *simd.Path) counting {
	checks := gf2.Nullspace(c.basis)
	weights := 0
	for _, size := range walsh.LikelySizes(checks) {
		weights += min(size, 1)
	}
	first := walsh.LinearCost(path, checks)
	cost := first + dual.Cost(c.n, weights)
	return counting{"MacWilliams transform of the dual", cost, func(ctx context.Context) (*joint.Table, error) {
		other, err := walsh.Linear(work.Stage(ctx, 0, first/cost), path, checks)
		if err != nil {
			return nil, err
		}
		span, err := dual.Transform(work.Stage(ctx, first/cost, 1), other, c.n, checks.Rows())
		if err != nil {
			return nil, err
		}
		return c.fromSpan(span), nil
	}}
}

// fromSpan turns the table of the linear code behind c into that of c.
func (c *Code) fromSpan(span *joint.Table) *joint.Table {
	if c.noZero {
		return span.DropZero()
	}
	if c.flipped {
		span.Complement(c.n)
	}
	return span
}

func (m counting) pairTable(ctx context.Context, n int) (*PairTable, error) {
	const counted = 0.97 // the share of the time, roughly, before the table is put in order
	table, err := m.count(work.Stage(ctx, 0, counted))
	if tooLarge, ok := errors.AsType[joint.TooLarge](err); ok {
		return nil, OutOfReach(tooLarge.Error())
	}
	if err != nil {
		return nil, err
	}
	return unfold(work.Stage(ctx, counted, 1), table, n, m.name)
}
