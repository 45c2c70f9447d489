package graph

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"bacx/compute"
	"bacx/ui/internal/canvas"
)

func drawnHeatmap(c canvas.Canvas, knownUpTo int) {
	cells := []compute.Cell{{D10: 0, D01: 2}, {D10: 1, D01: 1}, {D10: 2, D01: 0}}
	h := NewHeatmap(c, cells, []compute.Real{compute.RealOf(226688), compute.RealOf(123456789), compute.RealOf(7)}, Unlimited, Place{}, 0)
	h.KnownUpTo = knownUpTo
	h.Draw(c, []func(compute.Real) string{
		func(x compute.Real) string { return x.Text(12) }, func(x compute.Real) string { return x.Text(2) },
	}, &Place{0, 2}, nil)
}

func TestACellIsRoundedOnlyIfItMustBe(t *testing.T) {
	c := canvas.New(23, 4)
	drawnHeatmap(c, 2)
	want := `     0      1      2
0    ·      ·  [226688]
1    ·   1.2e8█    ?
2 ░░7░░░    ?      ?`
	if got := c.Render(nil); got != want {
		t.Error("\n" + got)
	}
}

func TestANumberStandsOnItsTilesColour(t *testing.T) {
	c := canvas.New(23, 4)
	c.Coloured = true
	drawnHeatmap(c, 0)
	frame := c.Render(canvas.NewTheme(termenv.TrueColor, true))
	before, _, _ := strings.Cut(frame, "226688")
	if style := before[strings.LastIndex(before, "\x1b"):]; !strings.Contains(style, ";7;38;") || strings.ContainsAny(frame, "░█?") {
		t.Errorf("%q", frame)
	}
}
