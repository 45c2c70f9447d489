package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// repeatedBits is the generator of a [130,65] code that sends each bit twice: far too long to count, and quick to search.
func repeatedBits(t *testing.T) string {
	t.Helper()
	var rows strings.Builder
	for at := range 65 {
		row := []byte(strings.Repeat("0", 65))
		row[at] = '1'
		fmt.Fprintf(&rows, "%s%s\n", row, row)
	}
	path := filepath.Join(t.TempDir(), "twice.txt")
	if err := os.WriteFile(path, []byte(rows.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	return path + " --as generator"
}

func TestShowGivesTheLightCellsOfALongCode(t *testing.T) {
	// A word of weight 2 has both its ones or neither in any other, so each of the 65 gives 2^64 pairs at (0,2).
	const pairs = "1199038364791120855040"
	show := "show --time 0.4 " + repeatedBits(t)
	wantAll(t, run(show+" --json").compact(t), `"min_distance":2`, `"dimension":65,"rate":0.5`, `"distance_range":[2,2],"light_up_to":`,
		`"weights_light":[{"weight":2,"count":65}`, `"ahb_light":[{"d10":0,"d01":2,"count":`+pairs+`}`, `"weights":null,"ahb":null,"structure":null}`)
	text := run(show + " --drop-zero").text(t)
	wantAll(t, text, "2^65-1", "a part: every cell", "1199038364791120854975", "ones at ")
	if strings.Contains(text, "multiset") {
		t.Error("a part of the distribution is given as the multiset")
	}
	csv := run(show + " --format csv")
	if wantAll(t, csv.stderr, "a part"); fmt.Sprint(csv.rows(t)[1]) != "[0 2 "+pairs+"]" {
		t.Error(csv.rows(t))
	}
	wantAll(t, run(show+" --format latex").text(t), "Part of the AHB distribution", pairs)
}

func TestShowGivesOnlyARangeUntilTheDistanceIsProved(t *testing.T) {
	const show = "show bch:255,131 --dual --time 1ms -p 0.1 -q 0.1"
	wantAll(t, run(show+" --json").compact(t), `"min_distance":null`, `"closest_pair":null`, `"distance_range":[`, `"ahb_light":[]`, `"limit":`)
	wantAll(t, run(show).text(t), "a longer --time may narrow the range", "the cells beyond are not counted")
}

func TestShowKnowsDistancesThatTheFormProves(t *testing.T) {
	for code, d := range map[string]string{"rm:5,10 --time 1ms": "32", "bch:255,223 --extend": "10", "bch:255,223 --complement": "9"} {
		wantAll(t, run("show --json "+code).compact(t), `"min_distance":`+d+",")
	}
}

func TestShowNamesAClosestPair(t *testing.T) {
	const codebook = "name,barcode\nActb,111000\nGapdh,000111\nSox2,110100\n"
	wantAll(t, runWith(codebook, "show", "-").text(t), "A closest pair", "111000  Actb", "110100  Sox2")
	wantAll(t, runWith(codebook, "show", "-", "--json").compact(t),
		`"closest_pair":[{"word":"111000","name":"Actb"},{"word":"110100","name":"Sox2"}]`)
}
