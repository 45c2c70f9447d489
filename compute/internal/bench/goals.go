package main

import (
	"fmt"
	"time"

	"bacx/compute/internal/simd"
)

// paths has, by the name of a path, the GODEBUG that makes bacx take it and its goal against the pairs baseline.
var paths = map[string]struct {
	godebug  string
	pairGoal float64
}{
	"AVX-512": {"", 8},
	"AVX2":    {"cpu.avx512f=off", 4},
	"pure Go": {"cpu.avx512f=off,cpu.avx2=off", 1.5},
}

// onEachPath times bacx on each path that this processor has.
func (l *lab) onEachPath(args []string, use func(path string, run timing) error) error {
	for _, path := range simd.Paths() {
		run, err := l.measure(paths[path.Name].godebug, l.program("bacx"), args...)
		if err != nil {
			return err
		}
		if err := use(path.Name, run); err != nil {
			return fmt.Errorf("%s: %w", path.Name, err)
		}
	}
	return nil
}

func raceRow(work, program string, run, baseline timing, goal float64) {
	gain := ratio(baseline.time, run.time)
	row(work, "bacx, "+program, seconds(run.time), megabytes(run.peak), factor(gain), verdict(fmt.Sprint(goal, "x"), gain >= goal))
}

func (l *lab) pairs() error {
	const work = "100,000 random words of length 64"
	program, err := l.buildBaseline("pairs")
	if err != nil {
		return err
	}
	words, err := l.randomWords(64, 100_000)
	if err != nil {
		return err
	}
	heading("The pair table of a list of words", "code", "program", "time", "peak memory", "against C", "goal")
	baseline, err := l.measure("", program, words)
	if err != nil {
		return err
	}
	row(work, "plain C, one core", seconds(baseline.time), "", "", "")
	return l.onEachPath(showArgs(words), func(path string, run timing) error {
		s, err := readShown(run.output)
		if err != nil {
			return err
		}
		if s.cells() != string(baseline.output) {
			return fmt.Errorf("bacx and the baseline differ on %s", work)
		}
		raceRow(work, path, run, baseline, paths[path].pairGoal)
		return nil
	})
}

func (l *lab) exact() error {
	program, err := l.buildBaseline("exact")
	if err != nil {
		return err
	}
	heading("The exact error probability: 40 points by bacx, one by C", "code, from a file", "program", "time", "peak memory", "against C", "goal")
	for _, code := range []struct {
		preset string
		goal   float64
	}{{"golay-dual", 100}, {"two-weight-27", 30}} {
		work := "`" + code.preset + "` without zero"
		words, err := l.wordsWithoutZero(code.preset)
		if err != nil {
			return err
		}
		baseline, err := l.measure("", program, words, sweepP, baselineQ)
		if err != nil {
			return err
		}
		row(work, "plain C, one core", seconds(baseline.time), "", "", "")
		err = l.onEachPath(sweepArgs(words), func(path string, run timing) error {
			raceRow(work, path, run, baseline, code.goal)
			return checkSweep(run.output, baseline.output)
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (l *lab) large() error {
	heading("Large codes", "`bacx show`", "method", "path", "time", "peak memory", "goal")
	for _, goal := range []struct {
		preset string
		time   time.Duration
		bytes  int64
	}{
		{"rm:2,6", time.Second, 512e6}, {"bch:63,45", time.Second, 512e6},
		{"hamming:7", 5 * time.Second, 2000e6}, {"vt:24", 5 * time.Second, 2000e6},
	} {
		first := ""
		err := l.onEachPath(showArgs(goal.preset), func(path string, run timing) error {
			s, err := readShown(run.output)
			if err != nil {
				return err
			}
			if first != "" && s.cells() != first {
				return fmt.Errorf("the paths differ on %s", goal.preset)
			}
			first = s.cells()
			row("`"+goal.preset+"`", s.Method, path, seconds(run.time), megabytes(run.peak),
				verdict(fmt.Sprint(goal.time.Seconds(), " s, ", megabytes(goal.bytes)), run.time <= goal.time && run.peak < goal.bytes))
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}
