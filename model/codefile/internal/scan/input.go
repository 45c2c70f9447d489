package scan

import (
	"context"
	"iter"
	"strings"
	"unicode"

	"bacx/compute"
)

// Reading says what the rows of a file mean.
type Reading string

// The readings, by their names on the command line.
const (
	AsAuto        Reading = ""
	AsWords       Reading = "words"
	AsGenerator   Reading = "generator"
	AsParityCheck Reading = "parity-check"
	AsSupports    Reading = "supports"
	AsHadamard    Reading = "hadamard"
	AsColours     Reading = "colours"
	AsHex         Reading = "hex"
	AsIntegers    Reading = "integers"
)

// IsNumeral reports whether each word is written as one number.
func (r Reading) IsNumeral() bool { return r == AsHex || r == AsIntegers }

// IsNotation reports whether the reading says how a word is written, and that it is not written in bits.
func (r Reading) IsNotation() bool { return r.IsNumeral() || r == AsSupports || r == AsColours }

// Options is what the user knows and the file may not say. The fields are those of codefile.Options.
type Options struct {
	As        Reading
	Length    int
	Incidence bool
	Transpose bool
	Header    bool
	Matrix    string
	Column    string
}

// MaxWidth is the most bits that a row may have as the file writes it.
func (o Options) MaxWidth() int {
	if o.Transpose {
		return MaxMatrixRows
	}
	return compute.MaxLength
}

// Width is the number of bits in a row as the file writes it, or 0 if the user has not said.
func (o Options) Width() int {
	if o.Transpose {
		return 0
	}
	return o.Length
}

// Input is a file's text with what a parser needs to read it.
type Input struct {
	Ctx  context.Context
	Text string // UTF-8, with lines ended by \n alone
	Options
}

// Start is as much of the text as may be searched for wording.
func (in Input) Start() string { return in.Text[:min(len(in.Text), MaxTitle)] }

// Lines yields each line that is not blank, trimmed, with its number. It ends early if the context is cancelled.
func (in Input) Lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, rest := 1, in.Text; rest != "" && in.Ctx.Err() == nil; number++ {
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

// Content is lines without the comments.
func (in Input) Content() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		for number, line := range in.Lines() {
			if IsComment(line) {
				continue
			}
			if line, _ = CutComment(line); !yield(number, line) {
				return
			}
		}
	}
}

// Head is the start of the content, which is enough to tell formats apart.
func (in Input) Head() Input {
	const size = 256 << 10
	for _, line := range in.Lines() {
		if !IsComment(line) {
			break
		}
		_, in.Text, _ = strings.Cut(strings.TrimLeftFunc(in.Text, unicode.IsSpace), "\n")
	}
	in.Text = in.Text[:min(len(in.Text), size)]
	return in
}

// FirstLine is the start of the first line of content.
func (in Input) FirstLine() string {
	for _, line := range in.Content() {
		return line[:min(len(line), MaxTitle)]
	}
	return ""
}

// LastLine is the number of the last line that is not blank.
func (in Input) LastLine() int { return LineAt(in.Text, len(strings.TrimRight(in.Text, " \t\n"))) }
