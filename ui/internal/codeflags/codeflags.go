// Package codeflags defines the flags that go with a CODE, on the command line and in the open dialog.
package codeflags

import (
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/spf13/pflag"

	"bacx/compute"
	"bacx/model"
	"bacx/model/codefile"
)

// Readings lists the values of --as.
func Readings() []string {
	var names []string
	for _, reading := range codefile.Readings() {
		names = append(names, string(reading))
	}
	return names
}

// Constructions lists the values of --construction.
func Constructions() []string { return []string{"c1", "c2", "c3", "c4"} }

// OneOf gives the place of a flag's value among its choices, or an error that lists them.
func OneOf(text string, choices []string) (int, error) {
	if i := slices.Index(choices, text); i >= 0 {
		return i, nil
	}
	return 0, fmt.Errorf("use one of %s", strings.Join(choices, ", "))
}

// Add defines the flags, which write to src.
func Add(flags *pflag.FlagSet, src *model.Source) {
	flags.BoolVar(&src.DropZero, "drop-zero", false, "remove the zero word, as the paper's tables do")
	flags.BoolVar(&src.Dual, "dual", false, "take the dual of a linear code")
	flags.BoolVar(&src.Extend, "extend", false, "append a parity bit")
	flags.BoolVar(&src.Complement, "complement", false, "flip every bit")
	flags.Func("as", "what a file's `rows` mean: "+strings.Join(Readings(), ", "), func(text string) error {
		if text == "colors" {
			text = string(codefile.Colours)
		}
		_, err := OneOf(text, Readings())
		src.As = codefile.Reading(text)
		return err
	})
	flags.Func("length", "the length `N` of the words, where a file omits it", func(text string) (err error) {
		if src.Length, err = strconv.Atoi(text); err != nil || src.Length < 1 || src.Length > compute.MaxLength {
			return fmt.Errorf("use a whole number from 1 to %d", compute.MaxLength)
		}
		return nil
	})
	flags.BoolVar(&src.Transpose, "transpose", false, "exchange a file's rows and columns")
	flags.BoolVar(&src.Header, "header", false, "take a file's first row for a header, though it could be a word")
	flags.StringVar(&src.Matrix, "matrix", "", "read the matrix or sheet of this `NAME` or number, where a file holds several")
	flags.Func("without", "leave out the words whose names match a `PATTERN`, such as 'Blank*'", func(pattern string) error {
		if _, err := path.Match(pattern, ""); err != nil || pattern == "" {
			return errors.New("use * for any text, ? for a character, and [ ] around a choice of them")
		}
		src.Without = strings.TrimPrefix(src.Without+","+pattern, ",")
		return nil
	})
	flags.Func("construction", "apply construction `cN`, c1 to c4, to a file that holds a symmetric design", func(text string) error {
		i, err := OneOf(text, Constructions())
		src.Construction = i + 1
		return err
	})
}

// Split parts a typed line into the CODE, which may hold spaces, and the flags after it.
func Split(line string) (code, flags string) {
	if at := strings.Index(line, " --"); at >= 0 {
		line, flags = line[:at], line[at:]
	}
	return strings.TrimSpace(line), flags
}

// Parse reads a CODE followed by flags.
func Parse(line string) (model.Source, error) {
	code, rest := Split(line)
	src := model.Source{Name: code}
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.SetOutput(io.Discard)
	Add(flags, &src)
	args, err := arguments(rest)
	if err == nil {
		err = flags.Parse(args)
	}
	if err != nil {
		return src, err
	}
	if flags.NArg() > 0 {
		return src, fmt.Errorf("%q belongs to no flag", flags.Arg(0))
	}
	return src, nil
}

// arguments splits typed flags at the spaces outside quotes, as a shell would.
func arguments(text string) ([]string, error) {
	var args []string
	var quote rune
	between := true
	for _, r := range text {
		if quote == 0 && unicode.IsSpace(r) {
			between = true
			continue
		}
		if between {
			args, between = append(args, ""), false
		}
		switch {
		case r == quote:
			quote = 0
		case quote == 0 && (r == '\'' || r == '"'):
			quote = r
		default:
			args[len(args)-1] += string(r)
		}
	}
	if quote != 0 {
		return nil, fmt.Errorf("the quote %c is never closed", quote)
	}
	return args, nil
}
