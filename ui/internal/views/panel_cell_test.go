package views

import (
	"math/big"
	"strings"
	"testing"

	"bacx/compute"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

func TestWhatABinSays(t *testing.T) {
	ch, err := compute.NewChannel(big.NewRat(1, 10), big.NewRat(1, 10))
	if err != nil {
		t.Fatal(err)
	}
	var whole plotdata.Matrix
	for _, at := range [][2]int{{0, 3}, {1, 2}, {2, 1}, {3, 3}, {3, 0}} {
		whole.Cells = append(whole.Cells, compute.Cell{D10: at[0], D01: at[1], Count: big.NewInt(7)})
		whole.Counts = append(whole.Counts, compute.RealOf(7))
	}
	part := whole
	part.Part, part.KnownUpTo = "a part", 3
	twoByTwo := graph.NewHeatmap(canvas.Measure(6, 3), whole.Cells, whole.Counts, graph.Unlimited, graph.Place{}, 0)
	for _, c := range []struct {
		matrix plotdata.Matrix
		at     graph.Place
		want   string
	}{
		{whole, graph.Place{D10: 0, D01: 2}, "Bin of 2 cells d10 0–1 d01 2–3 pairs 14 ] zooms in"},
		{whole, graph.Place{D10: 2, D01: 2}, "Cell d10 3 d01 3 pairs 7 threshold 3 flips"},
		{whole, graph.Place{}, "Bin d10 0–1 d01 0–1 pairs 0"},
		{part, graph.Place{D10: 0, D01: 2}, "Bin of 2 cells d10 0–1 d01 2–3 pairs ≥ 14 ] zooms in"},
	} {
		got, lines := binAt(twoByTwo, c.matrix, c.at).describe(ch, 22)
		for _, line := range lines {
			for _, span := range line {
				got += " " + span.Text
			}
		}
		if got = strings.Join(strings.Fields(got), " "); got != c.want {
			t.Errorf("%v: %s", c.at, got)
		}
	}
}
