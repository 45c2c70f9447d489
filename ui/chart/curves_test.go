package chart

import (
	"math"
	"slices"
	"strings"
	"testing"

	"bacx/ui/internal/canvas"
)

func drawn(series ...Series) string {
	c := canvas.New(gutter+13, 12)
	Curves(c, Axes{X: Scale{Low: math.Inf(-1)}, Y: Fit(Auto, Lists(series)...), Cursor: -1}, series)
	return c.Render(nil)
}

func TestEqualCurvesBothShow(t *testing.T) {
	flat := slices.Repeat(logs(0.5), 12)
	if got := drawn(Series{Pen: 0, Values: flat}, Series{Pen: 1, Values: flat}); !strings.Contains(got, "━═━═━═━═━═━═") {
		t.Error("\n" + got)
	}
}

func TestZerosAndGapsAreLeftOutOfALogChart(t *testing.T) {
	values := logs(0, 0, 1e-9, 1e-6, math.NaN(), 1e-3, 0.1, 0.5, 9e9, 9e9, 9e9, 9e9)
	got := drawn(Series{Pen: 4, Values: values}, Series{Pen: 3, Values: slices.Repeat(logs(0), 12)})
	if strings.Count(got, "●") != 5 || strings.Contains(got, "○") || !strings.ContainsRune(got, OffChart) {
		t.Error("\n" + got)
	}
}
