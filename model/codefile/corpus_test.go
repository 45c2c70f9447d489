package codefile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"bacx/compute"
)

// corpus holds other people's files, which is why it stands beside the project.
const corpus = "../../../shared/corpus"

func TestCorpus(t *testing.T) {
	for _, name := range []string{"index.tsv", "faults.tsv"} {
		index, err := os.ReadFile(filepath.Join(corpus, name))
		if errors.Is(err, fs.ErrNotExist) {
			t.Skip("../shared/corpus is absent")
		}
		if err != nil {
			t.Fatal(err)
		}
		for _, line := range strings.Split(strings.TrimSpace(string(index)), "\n")[1:] {
			cells := strings.Split(line, "\t")
			t.Run(cells[0]+" "+cells[1], func(t *testing.T) { checkCorpusFile(t, cells[0], cells[1], cells[2], cells[3], cells[4]) })
		}
	}
}

// optionsOf reads flags as the command line writes them.
func optionsOf(flags string) (opts Options) {
	for flag := range strings.SplitSeq(flags, "--") {
		switch name, value, _ := strings.Cut(strings.TrimSpace(flag), " "); name {
		case "as":
			opts.As = Reading(value)
		case "length":
			opts.Length, _ = strconv.Atoi(value)
		case "transpose":
			opts.Transpose = true
		case "header":
			opts.Header = true
		case "matrix":
			opts.Matrix = value
		case "without":
			opts.Without = value
		}
	}
	return opts
}

func checkCorpusFile(t *testing.T, file, flags, length, size, distance string) {
	data, err := os.ReadFile(filepath.Join(corpus, file))
	if err != nil {
		t.Fatal(err)
	}
	f, err := Parse(t.Context(), data, optionsOf(flags))
	var table *compute.PairTable
	if err == nil && (distance != "" || length == "refuse") {
		table, err = compute.CountPairs(t.Context(), f.Code)
	}
	if refuse := length == "refuse"; refuse != (err != nil) {
		t.Fatalf("error = %v, but the index says %s", err, length)
	}
	if err != nil {
		return
	}
	if strconv.Itoa(f.Code.Length()) != length || f.Code.Size().String() != size {
		t.Errorf("got %s, want %s words of length %s", f.Summary, size, length)
	}
	if table != nil && strconv.Itoa(table.MinDistance()) != distance {
		t.Errorf("distance = %d, want %s", table.MinDistance(), distance)
	}
}
