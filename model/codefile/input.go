package codefile

import (
	"context"
	"iter"
	"strings"
	"unicode"

	"bacx/compute"
)

// reading says what the rows of a file mean.
type reading string

// The readings, by their names on the command line.
const (
	asAuto        reading = ""
	asWords       reading = "words"
	asGenerator   reading = "generator"
	asParityCheck reading = "parity-check"
	asSupports    reading = "supports"
	asHadamard    reading = "hadamard"
	asColours     reading = "colours"
	asHex         reading = "hex"
	asIntegers    reading = "integers"
)

// isNumeral reports whether each word is written as one number.
func (r reading) isNumeral() bool { return r == asHex || r == asIntegers }

// isNotation reports whether the reading says how a word is written, and that it is not written in bits.
func (r reading) isNotation() bool { return r.isNumeral() || r == asSupports || r == asColours }

// options is what the user knows and the file may not say. The fields are those of codefile.Options.
type options struct {
	As        reading
	Length    int
	Incidence bool
	Transpose bool
	Header    bool
	Matrix    string
	Column    string
}

// maxWidth is the most bits that a row may have as the file writes it.
func (o options) maxWidth() int {
	if o.Transpose {
		return maxMatrixRows
	}
	return compute.MaxLength
}

// width is the number of bits in a row as the file writes it, or 0 if the user has not said.
func (o options) width() int {
	if o.Transpose {
		return 0
	}
	return o.Length
}

// input is a file's text with what a parser needs to read it.
type input struct {
	ctx  context.Context
	text string // UTF-8, with lines ended by \n alone
	options
}

// start is as much of the text as may be searched for wording.
func (in input) start() string { return in.text[:min(len(in.text), maxTitle)] }

// lines yields each line that is not blank, trimmed, with its number. It ends early if the context is cancelled.
func (in input) lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, in.text; rest != "" && in.ctx.Err() == nil; number++ {
			for len(rest) > 1 && rest[0] == '\n' {
				number, rest = number+1, rest[1:]
			}
			var line string
			line, rest, _ = strings.Cut(rest, "\n")
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
		}
	}
}

// content is lines without the comments.
func (in input) content() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line := range in.lines() {
			if isComment(line) {
				continue
			}
			if line, _ = cutComment(line); !yield(number, line) {
				return
			}
		}
	}
}

// head is the start of the content, which is enough to tell formats apart.
func (in input) head() input {
	const size = 256 << 10
	for _, line := range in.lines() {
		if !isComment(line) {
			break
		}
		_, in.text, _ = strings.Cut(strings.TrimLeftFunc(in.text, unicode.IsSpace), "\n")
	}
	in.text = in.text[:min(len(in.text), size)]
	return in
}

// firstLine is the start of the first line of content.
func (in input) firstLine() string {
	for _, line := range in.content() {
		return line[:min(len(line), maxTitle)]
	}
	return ""
}

func (in input) lastLine() int { return lineAt(in.text, len(strings.TrimRight(in.text, " \t\n"))) }
