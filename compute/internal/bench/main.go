// Command bench times bacx, as whole processes, against plain C loops and GAP's GUAVA, and prints Markdown tables.
// It fails if two programs, or two processor paths, disagree on a result.
//
//	go run ./compute/internal/bench [-runs 5] [-only pairs,exact,large,guava,growth,tables,light] [-released PROGRAM]
//
// It needs a C compiler ($CC, or cc) and a quiet machine, and takes a few minutes.
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
)

// part is one table of the report.
type part struct {
	name string
	run  func(*lab) error
}

var parts = []part{
	{"pairs", (*lab).pairs}, {"exact", (*lab).exact}, {"large", (*lab).large}, {"guava", (*lab).guava}, {"growth", (*lab).growth},
	{"tables", (*lab).tables}, {"light", (*lab).light},
}

func main() {
	var names []string
	for _, p := range parts {
		names = append(names, p.name)
	}
	runs := flag.Int("runs", 5, "the most runs of each command, of which the median counts")
	only := flag.String("only", strings.Join(names, ","), "the tables to make")
	released := flag.String("released", "", "a build of an earlier bacx, for the tables to time beside this one")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := report(&lab{ctx: ctx, runs: max(1, *runs), released: *released}, strings.Split(*only, ","))
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func report(l *lab, names []string) error {
	var chosen []part
	for _, name := range names {
		at := slices.IndexFunc(parts, func(p part) bool { return p.name == name })
		if at < 0 {
			return fmt.Errorf("there is no table %q; -h lists them", name)
		}
		chosen = append(chosen, parts[at])
	}
	dir, err := os.MkdirTemp("", "bacx-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir) //nolint:errcheck // a leftover temporary folder does no harm
	l.dir = dir
	if err := l.buildBacx(); err != nil {
		return err
	}
	fmt.Printf("%s, %d cores, %s/%s, %s.\n", processor(), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version())
	fmt.Printf("Times are for the whole process: the median of %d runs, or of as many as start within %v.\n", l.runs, patience)
	for _, p := range chosen {
		if err := p.run(l); err != nil {
			return fmt.Errorf("%s: %w", p.name, err)
		}
	}
	return nil
}

// processor is the model's name, where Linux gives it.
func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	for line := range strings.Lines(string(info)) {
		if key, value, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(value)
		}
	}
	return "Unnamed processor"
}
