package model

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/model/codefile"
	"bacx/presets"
)

// Source is a CODE with the flags that go with it.
type Source struct {
	Name         string
	As           codefile.Reading
	Length       int
	Construction int // 1 to 4, or 0 for none

	// These are for files, as in [codefile.Options].
	Transpose, Header bool
	Matrix, Without   string

	Dual, Extend, Complement, DropZero bool
}

var typedWords = regexp.MustCompile(`^[01]+([,; ]+[01]+)+[,; ]*$`)

// Open builds or reads the code that a source names. stdin, which may be nil, is read for the name "-".
// An error is one line that names the code.
func Open(ctx context.Context, src Source, stdin io.Reader) (*Subject, error) {
	if codes := Expand(src.Name); len(codes) > 1 {
		return nil, fmt.Errorf("%s stands for %s; name one of them, or use bacx compare", src.Name, strings.Join(codes, " and "))
	}
	s := newSubject(Subject{Source: src})
	name := src.Name
	if s.Figure = figureNamed(name); s.Figure != nil {
		name = s.Figure.Code
	}
	if presets.Known(name) {
		preset, err := presets.Build(name)
		if err == nil {
			return s.fromPreset(preset)
		}
		if !isFile(name) {
			return nil, err
		}
	}
	file, err := load(ctx, name, stdin)
	if err != nil {
		return nil, err
	}
	return s.fromFile(ctx, file)
}

// OpenAll opens each name with the flags of src. A comparison gives its codes.
func OpenAll(ctx context.Context, src Source, stdin io.Reader, names ...string) ([]*Subject, error) {
	var all []*Subject
	for _, src.Name = range Expand(names...) {
		s, err := Open(ctx, src, stdin)
		if err != nil {
			return nil, err
		}
		if all = append(all, s); src.Name == "-" {
			stdin = nil
		}
	}
	return all, nil
}

func isFile(name string) bool {
	_, err := os.Stat(name)
	return err == nil
}

func (s *Subject) fromPreset(preset *presets.Preset) (*Subject, error) {
	s.About, s.Notes, s.Code, s.formula = preset.About, preset.Notes, preset.Code, preset.Formula
	if s.Figure != nil {
		s.About = s.Figure.About
	}
	if src := s.Source; src.As != codefile.Auto || src.Length != 0 || src.Transpose || src.Header || src.Matrix != "" {
		return nil, fmt.Errorf("%s is built in; --as, --length, --transpose, --header and --matrix are for files", src.Name)
	} else if src.Without != "" {
		s.Notes = append(slices.Clip(s.Notes), src.Name+" has no names, so --without left no word out")
	}
	return s.transformed()
}

func load(ctx context.Context, name string, stdin io.Reader) (*openFile, error) {
	switch {
	case name == "-" && stdin == nil:
		return nil, errors.New("standard input can be read only once, when bacx starts")
	case name != "-" && typedWords.MatchString(name) && !isFile(name):
		return typed(name)
	case name != "-":
		file, err := os.Open(name)
		if errors.Is(err, fs.ErrPermission) {
			return nil, fileError(name, err)
		} else if err != nil {
			return nil, unknown(name)
		}
		defer func() { _ = file.Close() }()
		stdin = file
	}
	data, err := codefile.Load(ctx, stdin)
	if err != nil {
		return nil, fileError(name, err)
	}
	return &openFile{data: data}, nil
}

func typed(text string) (*openFile, error) {
	words := strings.FieldsFunc(text, func(r rune) bool { return r != '0' && r != '1' })
	for i, word := range words {
		if len(word) != len(words[0]) {
			return nil, fmt.Errorf("%s: word %d has %d bits, but word 1 has %d", quote(text), i+1, len(word), len(words[0]))
		}
	}
	return &openFile{data: []byte(strings.Join(words, "\n") + "\n"), typed: true}, nil
}

func fileError(name string, err error) error {
	if path, ok := errors.AsType[*fs.PathError](err); ok {
		err = path.Err
	}
	if name == "-" {
		name = "standard input"
	}
	return fmt.Errorf("%s: %w", name, err)
}

func unknown(name string) error {
	switch {
	case strings.Contains(name, ",") && strings.Trim(name, "0123456789, ") == "":
		return fmt.Errorf("%s: typed words are two or more strings of 0s and 1s, as in 1100,0110,1011", quote(name))
	case name != "" && strings.Trim(name, "01") == "":
		return fmt.Errorf("%s is one word, and a code needs at least two; put commas between them", quote(name))
	}
	return UnknownName{name, suggest(name)}
}

// transformed applies the source's flags, in the order that the manual gives.
func (s *Subject) transformed() (*Subject, error) {
	src := s.Source
	construct := func(c *compute.Code) (*compute.Code, error) {
		blocks, err := c.Words()
		if err != nil {
			return nil, err
		}
		return structure.Construct(blocks, src.Construction)
	}
	for _, step := range []struct {
		flag          string
		on, keepNames bool
		apply         func(*compute.Code) (*compute.Code, error)
	}{
		{"--construction", src.Construction > 0, src.Construction == 1, construct},
		{"--dual", src.Dual, false, (*compute.Code).Dual},
		{"--extend", src.Extend, true, (*compute.Code).Extend},
		{"--complement", src.Complement, true, (*compute.Code).Complement},
	} {
		if !step.on {
			continue
		}
		err := errors.New(noWords)
		if s.Code != nil {
			s.Code, err = step.apply(s.Code)
		}
		if err != nil {
			return nil, fileError(src.Name, fmt.Errorf("%s: %w", step.flag, err))
		}
		if !step.keepNames {
			s.Names = nil
		}
	}
	if !src.DropZero || s.Code == nil || !s.Code.HasZero() {
		return s, nil
	}
	dropped, err := s.ToggleZero()
	if err != nil {
		return nil, fileError(src.Name, fmt.Errorf("--drop-zero: %w", err))
	}
	return dropped, nil
}
