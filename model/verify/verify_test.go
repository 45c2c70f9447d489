package verify

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/presets"
)

func TestThePaperReproduces(t *testing.T) {
	checks, err := Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	var misprints, places []string
	for _, c := range checks {
		t.Logf("%-14s %-32s %-26s %-26s %s", c.Where, c.What, c.Printed, c.Computed, c.Note)
		if !c.OK || c.Printed != c.Computed && c.Note == "" {
			t.Errorf("%+v", c)
		}
		if strings.HasPrefix(c.Note, "misprint") {
			misprints = append(misprints, c.Printed+" for "+c.Computed)
		}
		places = append(places, c.Where)
	}
	if want := []string{"-1276 for 20", "4 for 6"}; !slices.Equal(misprints, want) {
		t.Errorf("misprints %q, want %q", misprints, want)
	}
	for _, place := range []string{
		"Example 1", "Example 2", "Example 3", "Example 4", "Example 5", "Example 6", "Example 7",
		"Table I", "Table II", "Table III", "Table V", "Table VI", "Theorem 4", "Theorem 5", "Theorem 6",
	} {
		if !slices.Contains(places, place) {
			t.Errorf("nothing checks %s", place)
		}
	}
}

// With another code in the place of one of the paper's, the checks on that code must fail.
func TestAWrongCodeFails(t *testing.T) {
	for _, c := range []struct {
		part                   func(*audit) error
		name, impostor, places string
	}{
		{(*audit).examples1To3, "example1-c1", "example1-c2", "Example 1; Example 2; Example 3"},
		{(*audit).example4, "example4-c1", "example5", "Example 4"},
		{(*audit).example5, "example5", "example4-c2", "Example 5"},
		{(*audit).twoWeightCode, "two-weight-27", "hyperbolic-quadric:6", "Example 6; Table II"},
		{(*audit).twoWeightCode, "two-weight-27", "hamming:3", "Theorem 4; Example 6; Table II"},
		{(*audit).golayDual, "golay-dual", "kasami:4", "Example 7; Table V"},
		{(*audit).designs, "sbibd:13,4,1:c3", "vt:8", "Construction 1; Theorem 6; Table VI"},
		{(*audit).designs, "sbibd:13,4,1", "sbibd:7,3,1", "Section V; Lemma 8"},
	} {
		a := &audit{ctx: t.Context(), build: func(name string) (*presets.Preset, error) {
			if name == c.name {
				name = c.impostor
			}
			return presets.Build(name)
		}}
		if err := c.part(a); err != nil {
			t.Fatal(err)
		}
		var failed []string
		for _, check := range a.checks {
			if !check.OK {
				failed = append(failed, check.Where)
			}
		}
		if got := strings.Join(slices.Compact(failed), "; "); got != c.places {
			t.Errorf("%s for %s fails in %q, want %q", c.impostor, c.name, got, c.places)
		}
	}
}

func TestAWrongFrequencyFails(t *testing.T) {
	a := &audit{ctx: t.Context(), build: presets.Build}
	s, err := a.open("sbibd:13,4,1:c4")
	if err != nil {
		t.Fatal(err)
	}
	right := tableVI(structure.Design{V: 13, K: 4, Lambda: 1, Construction: 4})
	for _, c := range []cell{{3, 3}, {1, 6}, {2, 2}} { // the code has no pair in the last
		wrong := maps.Clone(right)
		wrong[c]++
		a.checks = nil
		a.table("table", wrong, s)
		a.distribution("", wrong, s.table)
		var failed []string
		for _, check := range a.checks {
			if !check.OK {
				failed = append(failed, check.What)
			}
		}
		if want := []string{"table", fmt.Sprintf("A(%d,%d)", c[0], c[1])}; !slices.Equal(failed, want) {
			t.Errorf("%q failed, want %q", failed, want)
		}
	}
}

func TestAWrongLastDigitFails(t *testing.T) {
	for _, c := range []struct {
		printed string
		value   float64
		ok      bool
	}{
		{"0.2328", 0.23275, true}, {"0.2327", 0.23275, false},
		{"0.101", 0.10102, true}, {"0.101", 0.1012, false},
		{"1.1944", 1.19441, true}, {"1.1944", 1.19448, false},
		{"0.6112", -0.6112, false},
	} {
		var a audit
		if a.signed("x", c.printed, c.value); a.checks[0].OK != c.ok {
			t.Errorf("%+v gave %+v", c, a.checks[0])
		}
	}
}

func TestExtentNamesEachRun(t *testing.T) {
	for pattern, want := range map[string]string{
		"1111": everyQ, "0000": noQ, "0111": "q 0.101–0.103", "1101": "q 0.1–0.101, 0.103–0.103",
	} {
		c := curve{from: 100}
		for _, digit := range pattern {
			c.points = append(c.points, values{ahb: compute.RealOf(float64(digit - '0'))})
		}
		if got := c.extent(func(v values) bool { return !v.ahb.IsZero() }); got != want {
			t.Errorf("%s: %q, want %q", pattern, got, want)
		}
	}
}

func TestRunStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Run(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
