package group

import (
	"slices"
	"testing"

	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

func TestAnActionGivesTheImagesUnderEachElement(t *testing.T) {
	work := task.New(t.Context(), 1, 0)
	for _, n := range []int{1, 2, 7, 8, 9, 16, 23, 40, 63, 64} {
		rules := rule.New(n, 0, n, 1, 0)
		for range 5 {
			g := Random(work, rules, 2+work.IntN(60), 200)
			action := g.Action(work)
			for _, x := range []uint64{0, rules.Random(work), rules.Random(work), g.Symmetrise(work, rules.Random(work))} {
				var want []uint64
				for _, s := range g.elements {
					want = append(want, s.apply(x))
				}
				slices.Sort(want)
				want = slices.Compact(want)
				got := action.Orbit(nil, x, func(_, _ uint64) bool { return false })
				if got[0] != x || !slices.Equal(slices.Sorted(slices.Values(got)), want) || g.Order()%len(got) != 0 {
					t.Fatalf("n %d, order %d: the orbit of %b is %b, want %b", n, g.Order(), x, got, want)
				}
				if action.Leads(x) != (x == want[0]) || !action.Leads(want[0]) {
					t.Fatalf("n %d: the leader of the orbit of %b is not %b", n, x, want[0])
				}
			}
		}
	}
}
