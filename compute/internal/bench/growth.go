package main

import "bacx/compute/internal/simd"

// input makes what a command needs, and returns bacx's arguments.
type input func(*lab) ([]string, error)

func preset(name string) input {
	return func(*lab) ([]string, error) { return showArgs(name), nil }
}

func random(n, count int, args func(file string) []string) input {
	return func(l *lab) ([]string, error) {
		file, err := l.randomWords(n, count)
		return args(file), err
	}
}

func showWords(file string) []string { return showArgs(file) }
func showSpan(file string) []string  { return showArgs(file, "--as", "generator") }

// steps grow each method's input about ten times, as near as its sizes allow.
var steps = []struct {
	work, change string
	small, large input
}{
	{"`show`, random words of length 64", "100,000 to 1,000,000 words", random(64, 100_000, showWords), random(64, 1_000_000, showWords)},
	{"`show`, 20,000 random words", "length 100 to 1,000", random(100, 20_000, showWords), random(1000, 20_000, showWords)},
	{"`show`, `vt:20` to `vt:24`", "13 times the words", preset("vt:20"), preset("vt:24")},
	{"`show`, a random linear code of length 64", "k = 19 to 22: 8 times the words", random(64, 19, showSpan), random(64, 22, showSpan)},
	{"`show`, `hamming:5` to `hamming:8`", "length 31 to 255", preset("hamming:5"), preset("hamming:8")},
	{"exact sweep, random words of length 24", "1,000 to 10,000 words", random(24, 1000, sweepArgs), random(24, 10_000, sweepArgs)},
	{"exact sweep, 200 random words", "length 25 to 28: 8 times the received words", random(25, 200, sweepArgs), random(28, 200, sweepArgs)},
}

func (l *lab) growth() error {
	heading("About ten times the size, with "+simd.Best().Name, "work", "change", "time", "growth", "peak memory")
	for _, step := range steps {
		var runs [2]timing
		for i, prepare := range []input{step.small, step.large} {
			args, err := prepare(l)
			if err != nil {
				return err
			}
			if runs[i], err = l.measure("", l.program("bacx"), args...); err != nil {
				return err
			}
		}
		small, large := runs[0], runs[1]
		row(step.work, step.change, seconds(small.time)+" to "+seconds(large.time), factor(ratio(large.time, small.time)),
			megabytes(small.peak)+" to "+megabytes(large.peak))
	}
	return nil
}
