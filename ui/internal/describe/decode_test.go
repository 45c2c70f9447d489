package describe

import (
	"testing"

	"bacx/compute"
	"bacx/compute/decode"
)

func TestAChanceShowsNoMoreThanIsKnown(t *testing.T) {
	for want, c := range map[string][3]float64{
		"41.2%": {0.4123, 0.4123, 0.4123}, ">99.9%": {0.9997, 0.9997, 0.9997}, "100%": {1 - 1e-15, 1 - 1e-15, 1 - 1e-15},
		"≈41.2%": {0.4123, 0.411, 0.414}, "≈41%": {0.4123, 0.39, 0.44}, "≈40%": {0.4123, 0.05, 0.9}, "≲3.7%": {0, 0, 0.0369},
	} {
		chance := decode.Chance{Value: compute.RealOf(c[0]), Low: compute.RealOf(c[1]), High: compute.RealOf(c[2])}
		if got := ChancePercent(chance, 3); got != want {
			t.Errorf("%v is written %s, want %s", c, got, want)
		}
	}
}
