package main

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"embed"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"bacx/compute/internal/gf2"
)

//go:embed baselines
var baselines embed.FS

// patience is how long a command may take, over all its runs, before it is run no more.
const patience = 10 * time.Second

// lab is a temporary folder with the programs and their inputs.
type lab struct {
	ctx      context.Context
	dir      string
	runs     int
	released string // the path of an earlier bacx, or empty
}

func (l *lab) file(name string) string { return filepath.Join(l.dir, name) }

// program has the ending that Windows needs and other systems ignore.
func (l *lab) program(name string) string { return l.file(name + ".exe") }

func (l *lab) buildBacx() error {
	_, err := l.once("", "go", "build", "-o", l.program("bacx"), "bacx")
	return err
}

// buildBaseline compiles one of the C programs, and returns its path.
func (l *lab) buildBaseline(name string) (string, error) {
	sources := l.file(name + "-sources")
	if err := os.CopyFS(sources, baselines); err != nil {
		return "", err
	}
	_, err := l.once("", cmp.Or(os.Getenv("CC"), "cc"), "-O3", "-march=native", "-o", l.program(name),
		filepath.Join(sources, "baselines", name+".c"), "-lm")
	return l.program(name), err
}

// timing is what came of running a command.
type timing struct {
	time   time.Duration
	peak   int64 // bytes; 0 where the system does not say
	output []byte
}

func (l *lab) once(godebug, program string, args ...string) (timing, error) {
	var output, complaints bytes.Buffer
	command := exec.CommandContext(l.ctx, program, args...)
	command.Env, command.Stdout, command.Stderr = append(os.Environ(), "GODEBUG="+godebug), &output, &complaints
	start := time.Now()
	if err := command.Run(); err != nil {
		return timing{}, fmt.Errorf("%s %s: %w\n%s", filepath.Base(program), strings.Join(args, " "), err, &complaints)
	}
	return timing{time.Since(start), peakMemory(command.ProcessState), output.Bytes()}, nil
}

// measure gives the median time and the greatest memory of several runs.
func (l *lab) measure(godebug, program string, args ...string) (timing, error) {
	var times []time.Duration
	var result timing
	for start := time.Now(); len(times) < l.runs && time.Since(start) < patience; {
		run, err := l.once(godebug, program, args...)
		if err != nil {
			return timing{}, err
		}
		times, result.peak, result.output = append(times, run.time), max(result.peak, run.peak), run.output
	}
	slices.Sort(times)
	result.time = times[len(times)/2]
	return result, nil
}

// wordsWithoutZero writes the words of a preset to a file, and returns its path.
func (l *lab) wordsWithoutZero(preset string) (string, error) {
	words, err := l.once("", l.program("bacx"), "words", preset, "--drop-zero")
	if err != nil {
		return "", err
	}
	path := l.file(preset + ".txt")
	return path, os.WriteFile(path, words.output, 0o600)
}

// randomWords writes that many random words of length n to a file, the same each time, and returns its path.
// It streams them, because on Linux a child's peak memory is at least its parent's.
func (l *lab) randomWords(n, count int) (string, error) {
	file, err := os.Create(l.file(fmt.Sprintf("random-%d-%d.txt", n, count)))
	if err != nil {
		return "", err
	}
	text, random, word := bufio.NewWriter(file), rand.NewPCG(uint64(n), uint64(count)), gf2.Zero(n)
	for range count {
		for i := range word {
			word[i] = random.Uint64()
		}
		_, _ = text.WriteString(word.Text(n) + "\n") // Flush reports any failure
	}
	return file.Name(), errors.Join(text.Flush(), file.Close())
}
