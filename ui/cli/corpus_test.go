package cli

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
)

// corpus holds other people's files, which is why it stands beside the project.
const corpus = "../../../shared/corpus"

// corpusRemarks is what the notes of the corpus's tables ask to be said about a file that is opened without flags.
var corpusRemarks = map[string][]string{
	"public/bch-31-16-parity.txt":           {"15 words", "--as"},
	"public/alist-unpadded-surface3d.alist": {"--transpose"},
	"made/raster.txt":                       {"merged"},
	"made/codebook-zeros-eaten.csv":         {"leading zeros", "--length"},
	"made/ternary.txt":                      {"line 1", "not binary"},
	"made/ragged.txt":                       {"line 3", "5 bits", "has 6"},
	"made/colour-columns.csv":               {"--as colours"},
	"made/panel-indices.json":               {"serial numbers"},
	"made/starfish-uneven.json":             {"no word uses position 6"},
	"made/integers.txt":                     {"--as integers"},
	"made/rows-first.alist":                 {"--transpose"},
	"made/generator-tall.txt":               {"--transpose"},
	"made/onbits-pandas.csv":                {"8 words", "--header"},
	"made/blocks-nan.csv":                   {"line 3", "missing"},
	"made/same-barcode.csv":                 {"Aa = Cc"},
	"made/formula-not-computed.xlsx":        {"cell H2", "no stored value"},
}

func TestCorpus(t *testing.T) {
	if _, err := os.Stat(corpus); err != nil {
		t.Skip("../shared/corpus is absent")
	}
	t.Chdir(corpus)
	for _, table := range []string{"index.tsv", "faults.tsv"} {
		for _, line := range strings.Split(strings.TrimSpace(readFile(t, table)), "\n")[1:] {
			cells := strings.Split(line, "\t")
			file, flags, length, size, distance := cells[0], cells[1], json.Number(cells[2]), json.Number(cells[3]), json.Number(cells[4])
			t.Run(file+" "+flags, func(t *testing.T) {
				if remarks := corpusRemarks[file]; remarks != nil {
					wantAll(t, run("words "+file).stderr, remarks...)
				}
				if strings.Contains(cells[5], "the whole pair table that is refused") {
					wantAll(t, run("show --json --time 1ms "+file).compact(t), `"ahb":null`)
					return
				}
				o := run("show --json " + file + " " + flags)
				if length == "refuse" {
					if o.status != 1 || o.stdout != "" {
						t.Errorf("want a refusal, got %+v", o)
					}
					return
				}
				var got struct {
					Length, Size json.Number
					Distance     json.Number `json:"min_distance"`
				}
				if err := json.Unmarshal([]byte(o.text(t)), &got); err != nil {
					t.Fatal(err)
				}
				if got.Length != length || got.Size != size || distance != "" && got.Distance != distance {
					t.Errorf("got %+v, want %s", got, cells[2:5])
				}
			})
		}
	}
}
