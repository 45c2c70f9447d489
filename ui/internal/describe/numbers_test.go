package describe

import (
	"testing"

	"bacx/compute"
)

func TestAnEstimateIsNotRoundedPastItsInterval(t *testing.T) {
	for want, ends := range map[string][3]float64{"≈0.0385": {0.0335, 0.03852, 0.03855}, "≈0.039": {0.0335, 0.03852, 0.044}, "≈0.03855": {0.0335, 0.038551, 0.038551}} {
		e := compute.Estimate{Low: compute.RealOf(ends[0]), Value: compute.RealOf(ends[1]), High: compute.RealOf(ends[2]), Trials: 100}
		if got, _ := Estimate(e); got != want {
			t.Errorf("%v is written as %s, want %s", ends, got, want)
		}
	}
}
