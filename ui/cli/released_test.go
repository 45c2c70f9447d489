package cli

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var releasedProgram = flag.String("released", "", "record testdata/released/promises.txt from the `program` of a release")

// TestTheReleaseStillHolds runs each command line of promises.txt, and looks for the facts that the release's output
// had. More may have been added.
func TestTheReleaseStillHolds(t *testing.T) {
	t.Chdir("testdata/released")
	sections := strings.Split(readFile(t, "promises.txt"), "\n$ ")
	for i, section := range sections[1:] {
		line, promised, _ := strings.Cut(section, "\n")
		args := strings.Split(strings.TrimSuffix(line, "''"), " ")
		if *releasedProgram != "" {
			output, err := exec.Command(*releasedProgram, args...).Output()
			if err != nil {
				t.Fatal(line, err)
			}
			sections[i+1] = line + "\n" + strings.Join(factsOf(t, args, string(output)), "\n") + "\n"
			continue
		}
		t.Run(line, func(t *testing.T) {
			facts := factsOf(t, args, runWith("", args...).text(t))
			for fact := range strings.SplitSeq(strings.TrimSpace(promised), "\n") {
				if !slices.Contains(facts, fact) {
					t.Errorf("this no longer holds: %s", fact)
				}
			}
			if t.Failed() {
				t.Logf("now:\n%s", strings.Join(facts, "\n"))
			}
		})
	}
	if *releasedProgram != "" {
		if err := os.WriteFile("promises.txt", []byte(strings.Join(sections, "\n$ ")), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

// factsOf is what a script or a user may rely on in the output of a command line.
func factsOf(t *testing.T, args []string, output string) []string {
	switch {
	case args[0] == "__complete":
		return matches(`(?m)^([^:\s]\S*)`, output, "offers $1")
	case slices.Contains(args, "--help"):
		return slices.Concat(
			matches(`(?m)^ +(-\w), (--[\w-]+)`, output, "$1 is $2"),
			matches(`(?m)^ +(?:-\w, )?(--[\w-]+) \S`, output, "$1 takes a value"),
			matches(`(?m)^ +(?:-\w, )?(--[\w-]+)  `, output, "$1 is a switch"))
	case slices.Contains(args, "csv"):
		return matches(`^(.*)`, output, "columns $1")
	case args[0] == "words" && !slices.Contains(args, "--format"):
		return listedWords(t, output)
	}
	decoder := json.NewDecoder(strings.NewReader(output))
	decoder.UseNumber()
	var value any
	if err := decoder.Decode(&value); err != nil {
		t.Fatal(err)
	}
	facts := jsonTypes("json", value)
	slices.Sort(facts)
	return slices.Compact(facts)
}

func matches(pattern, text, template string) (facts []string) {
	re := regexp.MustCompile(pattern)
	for _, match := range re.FindAllStringSubmatchIndex(text, -1) {
		facts = append(facts, string(re.ExpandString(nil, template, text, match)))
	}
	return facts
}

func listedWords(t *testing.T, output string) []string {
	var words []struct{ Word, Name string }
	if err := json.Unmarshal([]byte(output), &words); err != nil {
		t.Fatal(err)
	}
	facts := []string{fmt.Sprint(len(words), " words")}
	for i, w := range words {
		facts = append(facts, fmt.Sprintf("%d %s %+q", i+1, w.Word, w.Name))
	}
	return facts
}

// jsonTypes gives the type at each path within a value.
func jsonTypes(path string, value any) []string {
	switch value := value.(type) {
	case map[string]any:
		facts := []string{path + " object"}
		for key, member := range value {
			facts = append(facts, jsonTypes(path+"."+key, member)...)
		}
		return facts
	case []any:
		facts := []string{path + " list"}
		for _, item := range value {
			facts = append(facts, jsonTypes(path+"[]", item)...)
		}
		return facts
	case json.Number:
		if strings.ContainsAny(value.String(), ".eE") {
			return []string{path + " number"}
		}
		return []string{path + " integer"}
	case nil:
		return []string{path + " null"}
	}
	return []string{fmt.Sprintf("%s %T", path, value)}
}
