package codefile

import (
	"fmt"
	"iter"
	"strconv"
	"strings"
	"unicode"

	"bacx/compute"
)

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

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

func isComment(s string) bool {
	return s != "" && (s[0] == '#' || s[0] == '%' || strings.HasPrefix(s, "//"))
}

// cutComment splits a line at a comment that follows a space.
func cutComment(line string) (content, comment string) {
	for i := 1; i < len(line); i++ {
		if line[i] <= '/' && isSpace(line[i-1]) && isComment(line[i:]) {
			return strings.TrimSpace(line[:i]), line[i:]
		}
	}
	return line, ""
}

func isSpace(c byte) bool  { return c == ' ' || c == '\t' || c == '\n' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' }

func hasDigit(s string) bool { return strings.ContainsAny(s, "0123456789") }

// leadingBits is the number of 0s and 1s that s starts with.
func leadingBits(s string) int {
	for i := range len(s) {
		if s[i]|1 != '1' {
			return i
		}
	}
	return len(s)
}

// natural parses up to nine digits.
func natural(s string) (n int, ok bool) {
	if s == "" || len(s) > 9 {
		return 0, false
	}
	for i := range len(s) {
		if !isDigit(s[i]) {
			return 0, false
		}
		n = n*10 + int(s[i]-'0')
	}
	return n, true
}

// fields yields the parts of s between spaces, commas and semicolons.
func fields(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start := 0
		for i := 0; i <= len(s); i++ {
			if i < len(s) && !isSpace(s[i]) && s[i] != ',' && s[i] != ';' {
				continue
			}
			if i > start && !yield(s[start:i]) {
				return
			}
			start = i + 1
		}
	}
}

// naturals appends the numbers on a line. It fails on anything else, and on more than limit numbers.
func naturals(numbers []int, line string, limit int) ([]int, bool) {
	for field := range fields(line) {
		n, ok := natural(field)
		if !ok || len(numbers) == limit {
			return numbers, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

func lineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }

// A placer names a row for a message, from its number in the file.
type placer func(number int) string

func onLine(number int) string { return "line " + strconv.Itoa(number) }

// clip makes text from a file short and safe to print.
func clip(s string) string {
	const limit = 32
	var shown []rune
	for _, r := range s {
		switch {
		case len(shown) == limit:
			return string(shown) + "…"
		case unicode.IsSpace(r):
			r = ' '
		case !unicode.IsPrint(r):
			r = '?'
		}
		shown = append(shown, r)
	}
	return string(shown)
}

func quote(s string) string { return `"` + clip(s) + `"` }

// counted writes "1 row" or "2 rows".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func tooLong(place string) error {
	return fmt.Errorf("%s: the row is longer than the limit of %d bits; put one word on each row, or shorten the code", place, compute.MaxLength)
}

func tooMany(place string) error {
	return fmt.Errorf("%s: there are more rows than the limit of 2^22 listed words; give a linear code by its generator matrix, or list fewer", place)
}

func severalMatrices(place string) error {
	return fmt.Errorf("%s: the file holds several matrices or lists, and another starts here; keep one in each file", place)
}

func elided(place string) error {
	return fmt.Errorf(`%s: "..." stands for entries that were not printed; write out the whole matrix, as numpy.savetxt does`, place)
}

func notBinary(place, entry string) error {
	return fmt.Errorf("%s: %s is not binary; correct the entry, since only codes over 0 and 1 can be read", place, quote(entry))
}
