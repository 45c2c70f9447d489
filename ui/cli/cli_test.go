package cli

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"os"
	"strings"
	"testing"
)

type outcome struct {
	status         int
	stdout, stderr string
}

func runWith(stdin string, args ...string) outcome {
	var stdout, stderr bytes.Buffer
	status := Run(args, strings.NewReader(stdin), &stdout, &stderr)
	return outcome{status, stdout.String(), stderr.String()}
}

func run(line string) outcome { return runWith("", strings.Fields(line)...) }

func (o outcome) text(t *testing.T) string {
	t.Helper()
	if o.status != 0 {
		t.Fatalf("exit status %d: %s", o.status, o.stderr)
	}
	return o.stdout
}

// compact is JSON without its layout.
func (o outcome) compact(t *testing.T) string {
	t.Helper()
	var out bytes.Buffer
	if err := json.Compact(&out, []byte(o.text(t))); err != nil {
		t.Fatal(err, o.stdout)
	}
	return out.String()
}

func (o outcome) rows(t *testing.T) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(o.text(t))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%s is not in\n%s", part, text)
		}
	}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestAMistakeGetsOneLineAndItsExitStatus(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		line   string
		status int
		says   string
	}{
		{"eval", 2, "name a CODE"},
		{"eval golay golay24", 2, "takes one CODE"},
		{"eval golay --nope", 2, "unknown flag: --nope"},
		{"eval golay -p abc", 2, `-p: "abc" is not a probability`},
		{"eval golay -p 0.6 -q 0.6", 2, "p + q must be below 1"},
		{"eval golay -q 0.1:0.2", 2, "bacx sweep"},
		{"eval golay --only exakt", 2, "exact"},
		{"eval golay --format latex", 2, "text, json"},
		{"sweep golay -p 0:0.1 -q 0:0.1", 2, "only one of"},
		{"sweep golay -q 0:0.4:1e-9", 2, "limit"},
		{"compare golay", 2, "at least 2"},
		{"simulate golay --precision 0", 2, "between 0 and 1"},
		{"screenshot --size 80", 2, "100x30"},
		{"plot golay", 2, "-o"},
		{"plot golay -o x.doc", 2, ".svg"},
		{"swep", 2, "did you mean bacx sweep?"},
		{"golay", 1, "bacx eval"},
		{"show golay-daul", 1, "did you mean golay-dual?"},
		{"show missing.txt", 1, "missing.txt"},
		{"show rm:3,7 --time soon", 2, "use a time such as"},
		{"show sbibd:22,7,2", 1, "Bruck"},
		{"words hamming:7", 1, "hamming:7"},
		{"eval sbibd:63,31,15 --only exact", 1, "2^63"},
		{"words golay -o missing/words.txt", 1, "cannot write missing/words.txt"},
	} {
		o := run(c.line)
		if o.status != c.status || o.stdout != "" || strings.Count(o.stderr, "\n") != 1 || !strings.Contains(o.stderr, c.says) {
			t.Errorf("bacx %s: %+v, want status %d and %q", c.line, o, c.status, c.says)
		}
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, line := range []string{"presets", "eval example5 --json", "words golay", "screenshot example5", "--help"} {
		var stderr bytes.Buffer
		if status := Run(strings.Fields(line), nil, fullDisk{}, &stderr); status != 1 || stderr.String() != "bacx: cannot write the result: no space left\n" {
			t.Errorf("bacx %s: status %d, %q", line, status, &stderr)
		}
	}
}

func TestHelpVersionAndCompletion(t *testing.T) {
	for _, command := range new(session).rootCommand().Commands() {
		wantAll(t, run(command.Name()+" --help").text(t), "Examples:\n  bacx "+command.Name())
	}
	wantAll(t, run("--version").text(t), "bacx version "+release)
	wantAll(t, run("completion bash").text(t), "__start_bacx")
	for line, want := range map[string]string{
		"show gol": "golay-dual", "show --as p": "parity-check", "show --construction c": "c4", "eval --only s": "shell",
		"screenshot --view m": "map", "show --format l": "latex",
	} {
		wantAll(t, run("__complete "+line).text(t), want)
	}
}
