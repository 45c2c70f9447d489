package cli

import (
	"os"
	"strings"
	"testing"
)

func TestPlotRefusesFlagsThatContradictOrDoNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, want := range map[string]string{
		"golay golay24 --by exact --only ahb":             "--by exact and --only ahb",
		"golay golay24 --only ahb,exact":                  "one curve each",
		"golay golay24 --by ahb --exact":                  "--exact does nothing",
		"golay --by ahb":                                  "use --only ahb",
		"golay --only ahb --exact":                        "--exact does nothing",
		"golay --decoder within:1":                        "--decoder is for --view trade",
		"golay --share":                                   "--share is for --view heatmap",
		"golay --bound floor":                             "--bound is for --view map",
		"golay --color-by error":                          "--color-by is for --view map",
		"golay --view heatmap --only ahb":                 "--only is for --view curves",
		"golay --view heatmap --log-axis":                 "--log-axis is for --view curves or map",
		"golay --view heatmap -q 0.1:0.2":                 "only curves take a range",
		"golay --view map --scale log":                    "--scale is for",
		"golay --view map --exact":                        "--exact does nothing",
		"golay --view map --color-by error --bound shell": "--bound is for --color-by ratio",
		"golay --view map --log-axis -p 0":                "logarithmic",
		"golay golay24 --view map":                        "only curves",
		"golay --label a --legend none":                   "--label does nothing",
		"figure1 --label a":                               "1 label for a legend of 4: ahb; discrepancy",
		"golay -q 0.1:0.4:0.1 --log-axis":                 "STEP",
		"golay -p 0 -q 0 --log-axis":                      "cannot start at 0",
	} {
		if got := run("plot -o out.svg " + line); got.status != 2 || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: status %d, %s", line, got.status, got.stderr)
		}
	}
	if _, err := os.Stat("out.svg"); err == nil {
		t.Error("a refused command wrote its file")
	}
}

func TestPlotDrawsWhatItIsAsked(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ line, has, lacks string }{
		{"example5", "floor (lower, bacx)", "limit"},
		{"figure3", "exact", "bacx"},
		{"example5 --only limit,exact", "limit (lower, bacx)", "ahb"},
		{"example5 --only exact,ahb --label= --label mine", "exact", "ahb"},
		{"example1 --by floor", "error probability: floor (lower, bacx)", "exact"},
		{"example1 --only ahb --by ahb", "error probability: ahb", "exact"},
		{"example5 --view trade --decoder within:0", "rejected", "ahb"},
		{"example5 --legend none", "error probability", "ahb"},
		// As in the explorer, two decades make the axis logarithmic.
		{"example5 -p 0.001 -q 0.001:0.4 --scale linear", "10−2", "0.35"},
		{"example5 -p 0.001 --scale linear", "10−2", "0.35"},
		{"example5 -p 0.001 -q 0.001:0.4 --scale linear --log-axis=false", "0.35", "10−2"},
	} {
		run("plot -o asked.svg " + c.line).text(t)
		if text := textOfSVG(t, "asked.svg"); !strings.Contains(text, c.has) || strings.Contains(text, c.lacks) {
			t.Errorf("%s should have %q and not %q: %q", c.line, c.has, c.lacks, strings.Fields(text))
		}
	}
	wantAll(t, run("plot hamming:6 -o out.svg").stderr, "exact is not drawn")
	wantAll(t, run("plot example5 -q 0.2 -o out.svg").stderr, "along q from 0.1 to 0.49")
}
