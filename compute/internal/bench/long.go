package main

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"bacx/compute"
	"bacx/compute/internal/gf2"
)

// tables times the largest pair tables, and a random code beside another build of bacx if there is one.
func (l *lab) tables() error {
	godebug := paths["AVX2"].godebug
	heading("Whole tables of long codes, without AVX-512", "`bacx show`", "time", "peak memory", "goal")
	for _, goal := range []struct {
		preset string
		time   time.Duration
	}{{"bch:63,36", 15 * time.Second}, {"bch:63,30", 2 * time.Minute}} {
		run, err := l.measure(godebug, l.program("bacx"), showArgs(goal.preset)...)
		if err != nil {
			return err
		}
		row("`"+goal.preset+"`", seconds(run.time), megabytes(run.peak),
			verdict(fmt.Sprint(goal.time.Seconds(), " s, 4 GB"), run.time <= goal.time && run.peak < 4e9))
	}
	generator, err := l.randomWords(63, 26)
	if err != nil {
		return err
	}
	args := []string{"show", generator, "--as", "generator", "--format", "csv"}
	run, err := l.measure(godebug, l.program("bacx"), args...)
	if err != nil {
		return err
	}
	row("a random [63,26] code", seconds(run.time), megabytes(run.peak), "")
	if l.released == "" {
		return nil
	}
	before, err := l.measure(godebug, l.released, args...)
	if err != nil {
		return err
	}
	if string(before.output) != string(run.output) {
		return fmt.Errorf("%s counts other cells", l.released)
	}
	gain := ratio(before.time, run.time)
	row("the same, by the released bacx", seconds(before.time), megabytes(before.peak), verdict(factor(gain)+" as long; 3x", gain >= 3))
	return nil
}

// ccsds is the parity-check matrix of the CCSDS (128,64) telecommand code: circulants of size 16, each the sum of the
// shifts listed.
func ccsds() *compute.Matrix {
	const size = 16
	checks := compute.NewMatrix(8 * size)
	for _, blocks := range [][8][]int{
		{{0, 7}, {2}, {14}, {6}, {}, {0}, {13}, {0}},
		{{6}, {0, 15}, {0}, {1}, {0}, {}, {0}, {7}},
		{{4}, {1}, {0, 15}, {14}, {11}, {0}, {}, {3}},
		{{0}, {1}, {9}, {0, 13}, {14}, {1}, {0}, {}},
	} {
		for i := range size {
			check := checks.Add(nil)
			for block, shifts := range blocks {
				for _, shift := range shifts {
					check.Set(block*size + (i+shift)%size)
				}
			}
		}
	}
	return checks
}

// randomEvenRows is random words of even weight, the same each time. With an odd word in the code, MinimumWeight
// spends minutes in GAP before it starts its search.
func randomEvenRows(n, count int) *compute.Matrix {
	rows, random := compute.NewMatrix(n), rand.New(rand.NewPCG(uint64(n), uint64(count)))
	for range count {
		row := rows.Add(nil)
		for at := range n - 1 {
			if random.IntN(2) == 1 {
				row.Set(at)
				row.Flip(n - 1)
			}
		}
	}
	return rows
}

// writeRows writes a matrix as lines of 0s and 1s, and returns its path.
func (l *lab) writeRows(name string, rows *compute.Matrix) (string, error) {
	var text strings.Builder
	for i := range rows.Rows() {
		text.WriteString(rows.Row(i).Text(rows.Cols()) + "\n")
	}
	return l.file(name), os.WriteFile(l.file(name), []byte(text.String()), 0o600)
}

// light times the search for light words.
func (l *lab) light() error {
	checks, err := l.writeRows("ccsds.txt", ccsds())
	if err != nil {
		return err
	}
	run, err := l.measure("", l.program("bacx"), showArgs(checks, "--as", "parity-check", "--time", "3s")...)
	if err != nil {
		return err
	}
	s, err := readShown(run.output)
	if err != nil {
		return err
	}
	heading("The CCSDS (128,64) code", "command", "time", "peak memory", "d", "cells up to", "goal")
	row("`bacx show --time 3s`", seconds(run.time), megabytes(run.peak), strconv.Itoa(s.MinDistance), strconv.Itoa(s.LightUpTo),
		verdict("d = 14 and its cells", s.MinDistance == 14 && s.LightUpTo >= 14))

	heading("The minimum distance, beside GUAVA; the calls alone, one run", "code", "d", "`FindLight`, until d is proved", "`MinimumWeight`")
	if err := l.raceDistance("CCSDS (128,64)", gf2.Nullspace(ccsds())); err != nil {
		return err
	}
	for _, size := range [][2]int{{96, 48}, {120, 60}, {140, 36}, {120, 85}} {
		if err := l.raceDistance(fmt.Sprintf("random even [%d,%d]", size[0], size[1]), randomEvenRows(size[0], size[1])); err != nil {
			return err
		}
	}
	return nil
}

// minimumWeightScript prints the nanoseconds that MinimumWeight took, and its result. That function runs a program of
// its own, so processor time would miss the work.
const minimumWeightScript = `if LoadPackage("guava", false) <> true then QuitGap(0); fi;
rows := List(SplitString(Chomp(StringFile(%q)), "\n"), row -> List(row, bit -> Z(2) * Int([bit])));;
code := GeneratorMatCode(rows, GF(2));;
start := NanosecondsSinceEpoch();;
d := MinimumWeight(code);;
Print("\nresult ", NanosecondsSinceEpoch() - start, " ", d, "\n");
QuitGap(0);
`

func (l *lab) raceDistance(name string, generator *compute.Matrix) error {
	code, err := compute.FromGenerator(generator)
	if err != nil {
		return err
	}
	ctx, stop := context.WithCancel(l.ctx)
	defer stop()
	start := time.Now()
	found, err := compute.FindLight(ctx, code, func(light *compute.Light) {
		if _, proved := light.MinDistance(); proved {
			stop()
		}
	})
	own := time.Since(start)
	d, proved := found.MinDistance()
	if !proved {
		return fmt.Errorf("%s: %w", name, err)
	}
	peer, err := l.minimumWeight(generator, d)
	if err == nil {
		row(name, strconv.Itoa(d), seconds(own), peer)
	}
	return err
}

// minimumWeight gives GUAVA's time, or says why there is none. It fails if GUAVA's distance is not d.
func (l *lab) minimumWeight(generator *compute.Matrix, d int) (string, error) {
	const missing = "not installed"
	gap, err := exec.LookPath("gap")
	if err != nil {
		return missing, nil //nolint:nilerr // the peer is optional
	}
	rows, err := l.writeRows("generator.txt", generator)
	if err != nil {
		return "", err
	}
	script := l.file("weight.g")
	if err := os.WriteFile(script, fmt.Appendf(nil, minimumWeightScript, filepath.ToSlash(rows)), 0o600); err != nil {
		return "", err
	}
	run, err := l.once("", gap, "-q", "-b", "--quitonbreak", script)
	if err != nil || len(run.output) == 0 {
		return missing, err
	}
	var call time.Duration
	var theirs int
	_, result, _ := strings.Cut(string(run.output), "\nresult ")
	if _, err := fmt.Sscan(result, &call, &theirs); err != nil || theirs != d {
		return "", fmt.Errorf("bacx finds d = %d, and gap printed %q", d, run.output)
	}
	return seconds(call), nil
}
