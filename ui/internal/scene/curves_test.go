package scene

import (
	"slices"
	"testing"

	"bacx/ui/chart"
)

func TestTwinsChainsEqualCurves(t *testing.T) {
	var series []chart.Series
	for i, last := range []float64{-1, -2, -1, -3, -2, -1} {
		series = append(series, chart.Series{Name: string(rune('a' + i)), Values: []float64{-5, last}})
	}
	if got, want := Twins(series), []string{"a = c = f", "b = e"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
