package design

import (
	"strings"
	"testing"

	"bacx/compute"
)

// Every block is a translate of the first, so its meetings with the others stand for all pairs.
func TestEveryRecipeBuildsItsDesign(t *testing.T) {
	for v := 2; v <= compute.MaxLength; v++ {
		for _, r := range On(v) {
			if v > 40 && (r.K == 1 || r.complemented) {
				continue
			}
			blocks := r.Blocks()
			for i := range v {
				want := r.Lambda
				if i == 0 {
					want = r.K
				}
				if got := shared(blocks.Row(0), blocks.Row(i)); got != want || blocks.Row(i).Weight() != r.K {
					t.Fatalf("%s (%d,%d,%d): blocks 0 and %d share %d points", r.Name, v, r.K, r.Lambda, i, got)
				}
			}
		}
	}
}

func shared(x, y compute.Word) int {
	both := make(compute.Word, len(x))
	for i := range both {
		both[i] = x[i] & y[i]
	}
	return both.Weight()
}

func TestFindCoversEachSeries(t *testing.T) {
	for name, list := range map[string][][3]int{
		"Singer":      {{7, 3, 1}, {21, 5, 1}, {40, 13, 4}, {73, 9, 1}, {757, 28, 1}, {820, 91, 10}, {993, 32, 1}, {1023, 511, 255}},
		"Paley":       {{11, 5, 2}, {27, 13, 6}, {343, 171, 85}, {1019, 509, 254}},
		"twin-prime":  {{35, 17, 8}, {99, 49, 24}, {675, 337, 168}, {899, 449, 224}},
		"biquadratic": {{37, 9, 2}, {101, 25, 6}, {109, 28, 7}, {197, 49, 12}, {677, 169, 42}},
		"bent":        {{16, 6, 2}, {64, 28, 12}, {256, 120, 56}, {1024, 496, 240}},
		"complement":  {{7, 4, 2}, {16, 10, 6}, {9, 8, 7}},
	} {
		for _, x := range list {
			if r, _ := Find(x[0], x[1], x[2]); !strings.HasPrefix(r.Name, name) {
				t.Errorf("%v: found %q, want %s", x, r.Name, name)
			}
		}
	}
}
