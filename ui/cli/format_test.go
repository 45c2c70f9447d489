package cli

import (
	"os"
	"strings"
	"testing"
)

func TestJSONIsASwitchLikeAnyOther(t *testing.T) {
	for flags, isJSON := range map[string]bool{
		"--json=1": true, "--json=TRUE": true, "--json=t": true,
		"--json=0": false, "--json=false": false, "--json --json=false": false, "--format csv --json=false": false,
	} {
		if text := run("eval example5 " + flags).text(t); strings.HasPrefix(text, "{") != isJSON {
			t.Errorf("%s gives %s", flags, text)
		}
	}
	for _, flags := range []string{"--json=banana", "--json="} {
		if o := run("eval example5 " + flags); o.status != 2 || o.stdout != "" || !strings.Contains(o.stderr, "true or false") {
			t.Errorf("%s gives %+v", flags, o)
		}
	}
}

func TestANameNeverPromisesAnotherFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, advice := range map[string]string{
		"screenshot example5 -o s.png":  "bacx plot",
		"screenshot example5 -o s.SVG":  "bacx plot",
		"screenshot example5 -o s.html": ".txt",
		"screenshot example5 -o s.json": ".txt",
	} {
		if o := run(line); o.status != 2 || !strings.Contains(o.stderr, advice) {
			t.Errorf("%s gives %+v", line, o)
		}
	}
	for _, command := range (&session{}).rootCommand().Commands() {
		if command.Flags().Lookup("output") != nil {
			if o := run(command.Name() + " example5 -o a.xlsx"); o.status != 2 || !strings.Contains(o.stderr, ".xlsx") {
				t.Errorf("%s gives %+v", command.Name(), o)
			}
		}
	}
	if files, _ := os.ReadDir("."); len(files) > 0 {
		t.Errorf("wrote %v", files)
	}
	for _, name := range []string{"s", "s.txt", "s.ans", "p0.05"} {
		run("screenshot example5 -o " + name).text(t)
		wantAll(t, readFile(t, name), "example5")
	}
}
