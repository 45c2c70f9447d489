package cli

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the output in the manual's console examples")

var consoleExample = regexp.MustCompile("(?s)```console\n\\$ bacx ([^\n]*)\n(.*?)```")

func TestTheManualShowsRealOutput(t *testing.T) {
	t.Chdir("../../docs/examples") // where the examples' files are
	pages, _ := filepath.Glob("../*.md")
	examples := 0
	for _, page := range append(pages, "../../README.md") {
		fresh := consoleExample.ReplaceAllStringFunc(readFile(t, page), func(example string) string {
			examples++
			line := consoleExample.FindStringSubmatch(example)[1]
			now := "```console\n$ bacx " + line + "\n" + run(line).text(t) + "```"
			if now != example && !*update {
				t.Errorf("%s should have\n%s", page, now)
			}
			return now
		})
		if *update {
			if err := os.WriteFile(page, []byte(fresh), 0o600); err != nil {
				t.Fatal(err)
			}
		}
	}
	if examples == 0 {
		t.Error("no example was found")
	}
}
