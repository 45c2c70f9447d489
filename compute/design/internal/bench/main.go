// Command bench runs bacx design on the rows of its goals, and prints Markdown tables. It checks each code on its own,
// and fails if one breaks a rule or a goal is missed.
//
//	go run ./compute/design/internal/bench [-only errors,sizes,annealing] [-rows REGEXP] [-seeds 3] [-anneal anneal.c]
//
// All rows take about 5 minutes for each seed, and the plain annealer 13 more.
package main

import (
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

//go:embed testdata
var goals embed.FS

// bench is the settings of a run.
type bench struct {
	bacx, anneal, keep string
	rows               *regexp.Regexp
	seeds, firstSeed   int
	effort             float64
	missed             int
}

func main() {
	b := &bench{rows: regexp.MustCompile("")}
	only := flag.String("only", "errors,sizes,annealing", "the tables to make")
	flag.Func("rows", "run the rows that match, with their cells joined by spaces", func(text string) (err error) {
		b.rows, err = regexp.Compile(text)
		return err
	})
	flag.IntVar(&b.seeds, "seeds", 1, "runs of each row")
	flag.IntVar(&b.firstSeed, "seed", 1, "the first seed")
	flag.Float64Var(&b.effort, "effort", 0, "on a busy machine, give this effort for each second of a goal, and not the time; 20 is two cores")
	flag.StringVar(&b.bacx, "bacx", "", "the program, instead of building it")
	flag.StringVar(&b.anneal, "anneal", "", "the plain annealer, or its C source; it takes N M P Q SECONDS SEED and prints words")
	flag.StringVar(&b.keep, "keep", "", "a folder that keeps the annealer's words from one run to the next")
	flag.Parse()
	if err := b.report(strings.Split(*only, ",")); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) report(tables []string) error {
	folder, err := os.MkdirTemp("", "bench")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	if err := b.build(folder); err != nil {
		return err
	}
	for _, name := range tables {
		table, known := map[string]func([][]string) error{"errors": b.leastError, "sizes": b.mostWords, "annealing": b.annealing}[name]
		if !known {
			return fmt.Errorf("there is no table %q", name)
		}
		text, _ := goals.ReadFile("testdata/" + name + ".tsv")
		var rows [][]string
		for _, line := range strings.Split(strings.TrimRight(string(text), "\n"), "\n")[1:] {
			if cells := strings.Split(line, "\t"); b.rows.MatchString(strings.Join(cells, " ")) {
				rows = append(rows, cells)
			}
		}
		if err := table(rows); err != nil {
			return err
		}
	}
	if b.missed > 0 {
		return fmt.Errorf("%d goals are missed", b.missed)
	}
	return nil
}

func (b *bench) build(folder string) (err error) {
	if b.keep == "" {
		b.keep = folder
	}
	if b.bacx == "" {
		b.bacx = filepath.Join(folder, "bacx.exe")
		_, _, err = run("", "go", "build", "-o", b.bacx, "bacx")
	}
	if source := b.anneal; err == nil && strings.HasSuffix(source, ".c") {
		b.anneal = filepath.Join(folder, "anneal.exe")
		_, _, err = run("", "cc", "-O3", "-march=native", "-ffast-math", "-o", b.anneal, source, "-lm")
	}
	return err
}

// run gives a program's output, and the processor time that it took.
func run(input, program string, args ...string) (output []byte, took time.Duration, err error) {
	var complaints bytes.Buffer
	command := exec.Command(program, args...)
	command.Stdin, command.Stderr = strings.NewReader(input), &complaints
	if output, err = command.Output(); err != nil {
		return nil, 0, fmt.Errorf("%s %s: %w\n%s", filepath.Base(program), strings.Join(args, " "), err, &complaints)
	}
	return output, command.ProcessState.UserTime() + command.ProcessState.SystemTime(), nil
}

// found is a result of bacx design.
type found struct {
	Words   []string
	Value   float64
	Method  string
	Largest bool
	took    time.Duration
}

// design runs one search for each seed.
func (b *bench) design(seconds int, args ...string) (all []found, err error) {
	budget := []string{"--time", fmt.Sprint(seconds, "s")}
	if b.effort > 0 {
		budget = []string{"--effort", strconv.Itoa(max(int(b.effort*float64(seconds)), 1))}
	}
	for seed := range max(b.seeds, 1) {
		output, took, err := run("", b.bacx, slices.Concat([]string{"design", "--json", "--seed", strconv.Itoa(b.firstSeed + seed)}, budget, args)...)
		f := found{took: took}
		if err != nil {
			return nil, err
		}
		if err := json.Unmarshal(output, &f); err != nil {
			return nil, err
		}
		all = append(all, f)
	}
	return all, nil
}

// evaluate asks bacx eval for the value of some words.
func (b *bench) evaluate(words, by, p, q string) (float64, error) {
	output, _, err := run(words, b.bacx, "eval", "-", "--as", "words", "--json", "--only", by, "-p", p, "-q", q)
	var out struct{ Values map[string]float64 }
	if err == nil {
		err = json.Unmarshal(output, &out)
	}
	if err == nil && out.Values[by] == 0 {
		err = errors.New("bacx eval gave no " + by)
	}
	return out.Values[by], err
}
