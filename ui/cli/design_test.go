package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestADesignReadsBackWithItsValue(t *testing.T) {
	const line = "design -n 7 -M 16 -p 0.01 -q 0.2 --effort 1"
	var found struct {
		Words   []string
		Value   float64
		Start   *struct{}
		Library struct{ Value float64 }
	}
	var again struct{ Values map[string]float64 }
	words := run(line).text(t)
	if err := json.Unmarshal([]byte(run(line+" --json").text(t)), &found); err != nil {
		t.Fatal(err)
	}
	if err := json.Unmarshal([]byte(runWith(words, strings.Fields("eval - -p 0.01 -q 0.2 --json")...).text(t)), &again); err != nil {
		t.Fatal(err)
	}
	if words != strings.Join(found.Words, "\n")+"\n" || again.Values["exact_ties_broken"] != found.Value || found.Start != nil || found.Library.Value <= found.Value {
		t.Errorf("%+v\nthe words\n%sgive %v", found, words, again)
	}
}

func TestKeptWordsKeepTheirNamesAndPlaces(t *testing.T) {
	from, to := filepath.Join(t.TempDir(), "panel.csv"), filepath.Join(t.TempDir(), "larger.csv")
	const panel = "name,barcode\nActb,11110000\n\"a,b\",00111100\n"
	if err := os.WriteFile(from, []byte(panel), 0o600); err != nil {
		t.Fatal(err)
	}
	runWith("", "design", "--from", from, "--keep", "-M", "6", "--weight", "4", "--distance", "4", "--effort", "1", "-o", to).text(t)
	if got := readFile(t, to); !strings.HasPrefix(got, panel) {
		t.Errorf("got\n%s", got)
	}
	wantAll(t, runWith("", "design", "--from", to, "-M", "5", "-n", "9", "--effort", "1").stderr, "n 8, M 6: ")
	if o := runWith("", "design", "--from", from, "--effort", "1", "-o", from); o.status != 2 || readFile(t, from) != panel {
		t.Errorf("the start was replaced, or the status is %d", o.status)
	}
	wantAll(t, runWith("", "show", to, "--json").compact(t), `"size":6`, `"min_distance":4`)
}

func TestNamesThatLoseTheirWordsAreListed(t *testing.T) {
	o := runWith("000 # a\n001 # b\n111 # c\n", strings.Fields("design --from - -M 2 -p 0.1 -q 0.1 --effort 1")...)
	wantAll(t, o.stderr, "names have no word now: ")
	for _, name := range []string{"a", "b", "c"} {
		if strings.Contains(o.stdout, "# "+name) == strings.Contains(o.stderr, "now: "+name) {
			t.Errorf("%s is in both or in neither of\n%s%s", name, o.stdout, o.stderr)
		}
	}
}

func TestTheMostWordsAreNotTheLeastError(t *testing.T) {
	o := run("design -n 8 --distance 4 -p 0.001 -q 0.1 --effort 3 --json")
	wantAll(t, o.compact(t), `"size":16`, `"optimal":false`, `"largest":true`)
	wantAll(t, o.stderr, "-M 16 lowers the error")
}

func TestADesignThatFallsShortGivesWhatItReached(t *testing.T) {
	o := run("design -n 6 -M 13 --asymmetric 1 --effort 20")
	if wantAll(t, o.stderr, "only 12 of the 13 words"); o.status != 1 || strings.Count(o.stdout, "\n") != 12 {
		t.Errorf("status %d, with\n%s", o.status, o.stdout)
	}
}

func TestASearchIsNotLostToAMissingFolder(t *testing.T) {
	o := runWith("", "design", "-n", "5", "-M", "4", "--effort", "1", "-o", filepath.Join(t.TempDir(), "none", "code.txt"))
	if o.status != 1 || strings.Count(o.stdout, "\n") != 4 {
		t.Errorf("status %d, with\n%s%s", o.status, o.stdout, o.stderr)
	}
}

func TestDesignRefusesAtOnce(t *testing.T) {
	for line, want := range map[string]string{
		"":                                      "give the length",
		"-n 8":                                  "give the size",
		"-n 8 -M 4 --keep":                      "--keep needs --from",
		"-n 8 -M 1":                             "from 2 up",
		"-n 64 -M 2^40":                         "limit of 65536",
		"-n 8 -M 4 --by floor":                  "exact_ties_broken",
		"-n 8 -M 4 --weight 9":                  "no word of 8 bits",
		"-n 16 -M 141 --weight 4 --distance 4":  "at most 140",
		"--from hamming:3 --keep -M 16":         "has 16 words already",
		"--from hamming:3 --keep -M 20 -n 8":    "cannot be kept",
		"--from hamming:3 -p 0.6 -q 0.4":        "p + q",
		"--from hamming:7 --effort 1 --time 1s": "limit of 64",
	} {
		o := run("design " + line)
		if wantAll(t, o.stderr, want); o.status == 0 || o.stdout != "" {
			t.Errorf("design %s: status %d, with\n%s", line, o.status, o.stdout)
		}
	}
}
