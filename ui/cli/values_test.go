package cli

import (
	"slices"
	"strings"
	"testing"
)

func column(rows [][]string, heading string) string {
	var cells []string
	for _, row := range rows[1:] {
		cells = append(cells, row[slices.Index(rows[0], heading)])
	}
	return strings.Join(cells, " ")
}

func TestFloorAndShellPinOrEncloseAValueThatIsOutOfReach(t *testing.T) {
	pinned := run("eval hamming:6 -p 0.001 -q 0.01").text(t)
	wantAll(t, strings.Join(strings.Fields(pinned), " "), "exact 0.04737 floor and shell agree", "within 0.05% of the limit")
	wantAll(t, run("eval bch:63,45 -p 0.001 -q 0.01").text(t), "The exact value lies between floor ", " × the limit for this n and M")
	wantAll(t, run("eval hamming:3 -p 0.1 -q 0.1").text(t), "meets the limit")
}

func TestLowerBoundsComeUnaskedExceptInCSV(t *testing.T) {
	wantAll(t, run("eval example1-c1 --json").compact(t), `"floor":0.0468291666667,"limit":`)
	if sweep := run("sweep example1-c1 -q 0.1:0.2:0.1 --json").compact(t); !strings.Contains(sweep, `"floor":0.028`) || strings.Contains(sweep, "limit") {
		t.Errorf("the sweep is %s", sweep)
	}
	if got := column(run("sweep example1-c1 -q 0.1:0.4:0.3 --only floor --format csv").rows(t), "floor"); got != "0.028 0.1909" {
		t.Errorf("the floors are %s", got)
	}
	if heading := run("compare example1 --by floor --format csv").rows(t)[0]; strings.Join(heading[len(heading)-2:], " ") != "exact_ties_broken floor" {
		t.Errorf("the heading is %v", heading)
	}
}

func TestSweepSpreadsItsPoints(t *testing.T) {
	for flags, want := range map[string]string{
		"-q 0.1:0.4 --points 4":                    "0.1 0.2 0.3 0.4",
		"-q 0.2:0.1 --points 4":                    "0.2 0.16666667 0.13333333 0.1",
		"-q 1e-9:1e-3 --points 4 --log-axis":       "1e-9 1e-7 1e-5 0.001",
		"-q 1e-400:1e-399 --points 3 --log-axis":   "1e-400 3.1622777e-400 1e-399",
		"-q 0.01:0.016 --log-axis":                 "0.01 0.012649111 0.016",
		"-q 0.1:0.10000000000000000002 --points 3": "0.1 0.10000000000000000001 0.10000000000000000002",
	} {
		if got := column(run("sweep repetition:3 -p 0 --format csv "+flags).rows(t), "q"); got != want {
			t.Errorf("%s: got %s, want %s", flags, got, want)
		}
	}
	for _, flags := range []string{"-q 0:0.1 --log-axis", "-q 0:0.1:0.01 --points 3", "-q 0.1 --points 3", "--points 1", "-q 0.1:0.1 --points 2"} {
		if o := run("sweep repetition:3 " + flags); o.status != 2 {
			t.Errorf("%s: %+v", flags, o)
		}
	}
}

func TestSweepNamesEachOfSeveralCodes(t *testing.T) {
	rows := run("sweep repetition:2 repetition:3 -p 0 -q 0.1:0.2:0.1 --format csv").rows(t)
	if names, values := column(rows, "name"), column(rows, "exact"); names != "repetition:2 repetition:2 repetition:3 repetition:3" || values != "0.005 0.02 5e-4 0.004" {
		t.Errorf("got %s and %s", names, values)
	}
}

func TestCompareWarnsOfUnequalCodes(t *testing.T) {
	wantAll(t, run("compare hamming:3 repetition:7").text(t), "differ in size and rate")
	wantAll(t, run("compare repetition:3 repetition:7 --json").text(t), "differ in length and rate")
	if text := run("compare example1").text(t); strings.Contains(text, "differ") {
		t.Errorf("equal codes got %s", text)
	}
}

func TestASweepAtALargePStaysInTheDomain(t *testing.T) {
	if rows := run("sweep example5 -p 0.6 --format csv").rows(t); len(rows) != 41 || rows[1][1] != "0" || rows[40][1] != "0.39" {
		t.Errorf("got %v", rows)
	}
}
