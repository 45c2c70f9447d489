package ui

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func TestComparisonShowsThePapersBoundsAtEightyColumns(t *testing.T) {
	d := drive(t, 80, 24, "example1")
	screen := d.typed("")
	d.expect(screen, "exact   ahb     discrepancy  symmetric", "0.101   0.1129  0.5435       0.5435", "0.2328  0.2683  0.5435       0.5435",
		"floor* (lower) 0.04683", "limit* (lower)", "* not the paper's")
	d.expectNo(screen, "differ in")
}

func TestFiveCodesLeaveAChartAndAWarning(t *testing.T) {
	d := drive(t, 80, 24, "hamming:3", "hamming:4", "rm:1,4", "mhd4", "vt:8")
	chartRows := func(screen string) int {
		return len(regexp.MustCompile(`(?m)^│[^│┤]{6}[│┤]`).FindAllString(screen, -1))
	}
	screen := d.typed("")
	if d.expect(screen, "discrepancy  symmetric", "the codes differ in size and rate"); chartRows(screen) < 7 {
		t.Errorf("the chart has %d rows:\n%s", chartRows(screen), screen)
	}
	screen = d.typed("v")
	if d.expect(screen, "hamming:3", "vt:8", "the codes differ in size and rate"); chartRows(screen) < 11 {
		t.Errorf("the large chart has %d rows:\n%s", chartRows(screen), screen)
	}
}

func TestTheRankingDoesNotDependOnTheWindow(t *testing.T) {
	ranking := func(width, height int) []string {
		frame := shot(t, "compare", width, height, "0.1", "0.15", "sbibd:21,5,1:c1", "sbibd:11,5,2:c2")
		found := regexp.MustCompile(`Ranked by \w+| \d  sbibd:\d+`).FindAllString(frame, -1)
		if len(found) != 3 || !strings.HasPrefix(found[0], "Ranked") {
			t.Fatalf("no ranking in\n%s", frame)
		}
		return found
	}
	if small, large := ranking(80, 24), ranking(200, 50); !slices.Equal(small, large) {
		t.Errorf("%q at 80x24, and %q at 200x50", small, large)
	}
}
