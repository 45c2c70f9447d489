package graph

import (
	"math"
	"strings"
	"testing"
)

func logs(values ...float64) []float64 {
	for i, v := range values {
		values[i] = math.Log10(v)
	}
	return values
}

func TestFitAndTicks(t *testing.T) {
	for _, c := range []struct {
		name   string
		values []float64
		log    bool
		ticks  string
	}{
		{"within a decade", logs(0.1, 0.45), false, "0 0.1 0.2 0.3 0.4"},
		{"a bound far above 1", logs(0.2, 0.9, 500), false, "0 0.2 0.4 0.6 0.8 1"},
		{"decades, with a zero and a gap", logs(0, 1e-6, math.NaN(), 0.01), true, "1e-6 1e-5 1e-4 0.001 0.01"},
		{"below every float", []float64{-900, -500}, true, "1e-900 1e-800 1e-700 1e-600 1e-500"},
		{"flat", logs(0.5, 0.5), false, "0.4 0.45 0.5 0.55 0.6"},
		{"nothing but zeros", logs(0, 0), false, "0 0.2 0.4 0.6 0.8 1"},
	} {
		scale := Fit(Auto, c.values)
		var labels []string
		for _, tick := range scale.Ticks(6) {
			labels = append(labels, tick.Label())
		}
		if got := strings.Join(labels, " "); got != c.ticks || scale.Log != c.log {
			t.Errorf("%s: log %v, ticks %s", c.name, scale.Log, got)
		}
	}
}
