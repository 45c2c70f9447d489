package cli

import (
	"encoding/json"
	"testing"

	"bacx/compute"
)

func TestEstimateLiesWithinTheBoundsThatEvalPrints(t *testing.T) {
	const at = " hamming:6 -p 0 -q 1e-9 --json"
	var got struct {
		Low, High  compute.Real
		LowerBound bool `json:"lower_bound"`
		Values     struct{ Floor, Shell compute.Real }
	}
	for _, command := range []string{"simulate", "eval --only floor,shell"} {
		if err := json.Unmarshal([]byte(run(command+at).text(t)), &got); err != nil {
			t.Fatal(err)
		}
	}
	if got.Values.Floor.IsZero() || got.Low.Cmp(got.Values.Floor) < 0 || got.High.Cmp(got.Values.Shell) > 0 || got.LowerBound {
		t.Errorf("%+v", got)
	}
}

func TestEstimateWithoutATableIsMarked(t *testing.T) {
	const line = "simulate rm:3,7 -p 1e-4 -q 1e-3 --time 0.1 --precision 20%"
	wantAll(t, run(line).text(t), "estimate of a lower bound")
	wantAll(t, run(line+" --json").compact(t), `"lower_bound":true`)
	wantAll(t, run(line+" --format csv").stderr, "estimates a lower bound")
}
