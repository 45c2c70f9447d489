package main

import (
	"slices"
	"testing"
)

func TestShownAsTheOtherProgramsPrintIt(t *testing.T) {
	s, err := readShown([]byte(`{"length": 3, "size": 3, "ahb": [{"d10": 0, "d01": 1, "count": 1},
		{"d10": 1, "d01": 0, "count": 1}, {"d10": 1, "d01": 1, "count": 36893488147419103232}]}`))
	if err != nil {
		t.Fatal(err)
	}
	if got, want := s.cells(), "0 1 1\n1 0 1\n1 1 36893488147419103232\n"; got != want {
		t.Errorf("got cells %q, want %q", got, want)
	}
	if got, want := s.distances(), []string{"3", "2", "36893488147419103232", "0"}; !slices.Equal(got, want) {
		t.Errorf("got distances %v, want %v", got, want)
	}
}

func TestCheckSweepPassesOnlyTheSameValue(t *testing.T) {
	for sweep, agrees := range map[string]bool{
		"p,q,exact\n0.1,0.14,0.2\n0.1,0.15,0.25\n": true,
		"p,q,exact\n0.1,0.15,0.250001\n":           false,
		"p,q,exact\n0.1,0.15,\n":                   false,
		"p,q,exact\n0.1,0.14,0.25\n":               false,
		"p,q,ahb\n0.1,0.15,0.25\n":                 false,
		"":                                         false,
	} {
		if err := checkSweep([]byte(sweep), []byte("0.25\n")); (err == nil) != agrees {
			t.Errorf("%q: got error %v", sweep, err)
		}
	}
}
