package chart

import (
	"math"
	"slices"
	"strings"
	"testing"

	"bacx/compute"
	"bacx/ui/internal/canvas"
)

func TestCurvesWithACursorAndAMark(t *testing.T) {
	c := canvas.New(24, 8)
	series := []Series{{Pen: 1, Values: slices.Repeat([]float64{math.Log10(0.5)}, Area(c).W)}}
	axes := Axes{X: Scale{Low: math.Inf(-1)}, Y: Fit(Linear, []float64{-2, 0}), XName: "q", Cursor: 3, CursorLabel: "0.2"}
	Curves(c, axes, series, Mark{Value: 0, Glyph: '≈'})
	if got := c.Render(nil); !strings.Contains(got, strings.Repeat("═", 16)) || !strings.Contains(got, "▲0.2") || Area(c).At(3, 0) != '≈' {
		t.Error("\n" + got)
	}
	if series[0].Above(axes.Y) || !series[0].Above(Scale{Low: -2, High: -1}) {
		t.Error("0.5 is below 1 and above 0.1")
	}
}

func TestHeatmapAnswersAClick(t *testing.T) {
	c := canvas.New(20, 3)
	cells := []compute.Cell{{D10: 0, D01: 4}, {D10: 4, D01: 0}}
	h := NewHeatmap(c, cells, []compute.Real{compute.RealOf(1), compute.RealOf(2)}, Unlimited, Place{}, 0)
	var clicked Place
	h.Draw(c, nil, nil, func(at Place) { clicked = at })
	if c.Click(15, 1); clicked != (Place{0, 4}) || h.Rows.Move(0, 1) != 4 || h.Compression() != "empty lines folded" {
		t.Errorf("clicked %v in\n%s", clicked, c.Render(nil))
	}
}
