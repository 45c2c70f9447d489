package cli

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

type decodeOutput struct {
	Code, Flags, Decoder, Method string
	Correct, Wrong, Rejected     float64
	MeanFalseCalls               float64 `json:"mean_false_calls"`
	Before, After                float64
	Intervals                    map[string][2]float64
	Words                        []decodedWord
}

type decodedWord struct {
	Word, Name                      string
	Correct, Wrong, Rejected, Calls float64
	FalseCalls                      *float64 `json:"false_calls"`
}

func (o outcome) decoded(t *testing.T) (out decodeOutput) {
	t.Helper()
	if err := json.Unmarshal([]byte(o.text(t)), &out); err != nil {
		t.Fatal(err)
	}
	return out
}

// inCorpus goes to the folder of the MERFISH files, which are not the project's to keep.
func inCorpus(t *testing.T) {
	t.Helper()
	const corpus = "../../../shared/corpus/public"
	if _, err := os.Stat(corpus); err != nil {
		t.Skip("the shared corpus is absent")
	}
	t.Chdir(corpus)
}

func TestDecodeMatchesTheReference(t *testing.T) {
	inCorpus(t)
	var references []decodeOutput
	if err := json.Unmarshal([]byte(readFile(t, "../../reference/decoders.json")), &references); err != nil || len(references) == 0 {
		t.Fatal("no references", err)
	}
	for _, want := range references {
		line := "decode --json " + want.Code + " " + want.Flags + " --decoder " + want.Decoder
		got := run(line).decoded(t)
		same := func(got, want []float64) {
			if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) <= 1e-10*b }) {
				t.Errorf("%s gives %v, want %v", line, got, want)
			}
		}
		figures := func(w decodedWord) []float64 {
			list := []float64{w.Correct, w.Wrong, w.Rejected, w.Calls}
			if w.FalseCalls != nil {
				list = append(list, *w.FalseCalls)
			}
			return list
		}
		same([]float64{got.Correct, got.Wrong, got.Rejected}, []float64{want.Correct, want.Wrong, want.Rejected})
		for _, word := range want.Words {
			at := slices.IndexFunc(got.Words, func(w decodedWord) bool { return w.Word == word.Word && w.Name == word.Name })
			same(figures(got.Words[at]), figures(word))
		}
	}
}

func TestAssignReachesItsGoalOnTheCorpus(t *testing.T) {
	inCorpus(t)
	out := run("assign merfish-mhd4-140.tsv --rates merfish-rates.csv --abundance merfish-abundance.csv --decoder within:1 --effort 0.25 --json").decoded(t)
	if math.Abs(out.Before-0.0491) > 5e-5 || out.After > 0.0266 {
		t.Errorf("false calls go from %v to %v", out.Before, out.After)
	}
}

func TestAnAssignmentIsReadBackWithItsValue(t *testing.T) {
	const flags = " --rates ../../docs/examples/rates.csv --abundance count --decoder within:1 --json"
	for _, name := range []string{"new.csv", "new.tsv"} {
		path := filepath.Join(t.TempDir(), name)
		assigned := run("assign ../../docs/examples/panel.csv --effort 0.1 -o " + path + flags).decoded(t)
		back := run("decode " + path + flags).decoded(t)
		sameName := func(a, b decodedWord) bool { return a.Word == b.Word && a.Name == b.Name }
		if assigned.After >= assigned.Before || back.MeanFalseCalls != assigned.After || !slices.EqualFunc(back.Words, assigned.Words, sameName) {
			t.Errorf("%s: from %v to %v, and read back as %v", name, assigned.Before, assigned.After, back.MeanFalseCalls)
		}
	}
}

func TestDecodeFormats(t *testing.T) {
	const book = "name,barcode,count\n=a,000,3\nb,111,0\n"
	decode := func(flags string) outcome { return runWith(book, strings.Fields("decode - -p 0.1 -q 0.1 "+flags)...) }
	wantAll(t, decode("--abundance count --json").compact(t), `"correct":1,"wrong":0,"rejected":0,`, `"blank_ratio":0`,
		`{"word":"111","name":"b","share":0,"correct":0,"wrong":1,"rejected":0,"calls":0,"false_calls":null,"mistaken_for":[{"word":"000","name":"=a","probability":1}]`)
	if got := strings.Join(decode("--decoder within:0 --format csv").rows(t)[1], " "); got != "000 '=a 0.5 0.729 0.001 0.27 0.365 0.0013698630137 b b" {
		t.Error(got)
	}
	wantAll(t, decode("--received 010 --json").compact(t), `"call":"000"`, `{"word":"111","name":"b","up":0,"down":2,"posterior":0.1}`)
	wantAll(t, decode("--received 010 --decoder posterior:0.9 --json").compact(t), `"call":"000"`)
	wantAll(t, decode("--received 010 --decoder posterior:0.91 --json").compact(t), `"call":null`)
	wantAll(t, decode("--received 010 --decoder within:0").text(t), "rejected: the nearest word is 1 flip away", "↓·↓")
	wantAll(t, run("decode 00,11 --received 01 -p 0.1 -q 0.1 --json").compact(t), `"call":"00","tied":["00","11"]`)
	wantAll(t, run("decode repetition:5 -p 1e-200 -q 1e-200 --json").compact(t), `"wrong":1e-599`)
}

func TestAnEstimateNeverLooksExact(t *testing.T) {
	const line = "decode repetition:29 -p 0.3 -q 0.3"
	wantAll(t, run(line).text(t), "estimate, by simulation", "with seed 1", "the order is rough", "wrong        ≈0.01", "95% interval")
	wantAll(t, run("decode repetition:29 -p 0.1 -q 0.1").text(t), "interval 0.99999998")
	const exact = 0.011653829 // the chance of 15 or more flips
	if out := run(line + " --json").decoded(t); out.Intervals["wrong"][0] > exact || out.Intervals["wrong"][1] < exact {
		t.Error(out.Method, out.Intervals)
	}
}

func TestTheTradeNamesItsPoints(t *testing.T) {
	path := filepath.Join(t.TempDir(), "trade.svg")
	run("plot mhd4 --view trade --decoder within:1 -p 4% -q 10% -o " + path).text(t)
	wantAll(t, readFile(t, path), "T = 0", "T = 1", "P = 0.9", "within:1", "equal shares")
}

func TestDecodeRefusals(t *testing.T) {
	for line, want := range map[string]outcome{
		"decode mhd4 --decoder nearest":          {2, "", "the decoders are likeliest"},
		"decode mhd4 --rates r.csv -p 0.1":       {2, "", "goes without -p and -q"},
		"decode mhd4 --rates absent.csv":         {1, "", "absent.csv: "},
		"decode 000,111 --received 01":           {2, "", "has 2 bits, but the words have 3"},
		"decode 000,111 --received 0x1":          {2, "", "at position 2"},
		"decode hamming:5":                       {1, "", "limit of 2^20 words"},
		"assign mhd4":                            {2, "", "--abundance"},
		"assign mhd4 --abundance a -o book.xlsx": {2, "", "xlsx"},
	} {
		if got := run(line); got.status != want.status || got.stdout != "" || !strings.Contains(got.stderr, want.stderr) {
			t.Errorf("%s: %+v", line, got)
		}
	}
}
