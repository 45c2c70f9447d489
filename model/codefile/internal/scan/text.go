package scan

import (
	"fmt"
	"iter"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

// HasPrefixFold is strings.HasPrefix without regard to case.
func HasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

// IsComment reports whether s starts with #, % or //, and not with a spreadsheet's error such as #REF!.
func IsComment(s string) bool {
	return s != "" && (s[0] == '#' && !startsWithErrorValue(s) || s[0] == '%' || strings.HasPrefix(s, "//"))
}

// CutComment splits a line at a comment that follows a space.
func CutComment(line string) (content, comment string) {
	for i := 1; i < len(line); i++ {
		if line[i] <= '/' && IsSpace(line[i-1]) && IsComment(line[i:]) {
			return strings.TrimSpace(line[:i]), line[i:]
		}
	}
	return line, ""
}

// IsSpace reports whether c is a space, a tab or a line end.
func IsSpace(c byte) bool { return c == ' ' || c == '\t' || c == '\n' }

// IsDigit reports whether c is 0 to 9.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsLetter reports whether c is an ASCII letter or an underscore.
func IsLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' }

// HasDigit reports whether s holds one of 0 to 9.
func HasDigit(s string) bool { return strings.ContainsAny(s, "0123456789") }

// LeadingBits is the number of 0s and 1s that s starts with.
func LeadingBits(s string) int {
	for i := range len(s) {
		if s[i]|1 != '1' {
			return i
		}
	}
	return len(s)
}

// Natural parses up to nine digits.
func Natural(s string) (n int, ok bool) {
	if s == "" || len(s) > 9 {
		return 0, false
	}
	for i := range len(s) {
		if !IsDigit(s[i]) {
			return 0, false
		}
		n = n*10 + int(s[i]-'0')
	}
	return n, true
}

// Fields yields the parts of s between spaces, commas and semicolons.
func Fields(s string) iter.Seq[string] {
	return func(yield func(string) bool) {
		start := 0
		for i := 0; i <= len(s); i++ {
			if i < len(s) && !IsSpace(s[i]) && s[i] != ',' && s[i] != ';' {
				continue
			}
			if i > start && !yield(s[start:i]) {
				return
			}
			start = i + 1
		}
	}
}

// Naturals appends the numbers on a line. It fails on anything else, and on more than limit numbers.
func Naturals(numbers []int, line string, limit int) ([]int, bool) {
	for field := range Fields(line) {
		n, ok := Natural(field)
		if !ok || len(numbers) == limit {
			return numbers, false
		}
		numbers = append(numbers, n)
	}
	return numbers, true
}

// LineAt is the number of the line that holds an offset.
func LineAt(text string, offset int) int { return 1 + strings.Count(text[:offset], "\n") }

// Clip makes text from a file short and safe to print.
func Clip(s string) string {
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

// Quote is [Clip] in double quotes.
func Quote(s string) string { return `"` + Clip(s) + `"` }

// Counted writes "1 row" or "2 rows".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// Pattern compiles on first use, to keep the program's start fast.
func Pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

// IsNameByte reports whether c may be part of a variable's name.
func IsNameByte(c byte) bool { return IsLetter(c) || IsDigit(c) }

// Increasing reports whether each number is greater than the one before.
func Increasing(numbers []int) bool {
	for i := 1; i < len(numbers); i++ {
		if numbers[i] <= numbers[i-1] {
			return false
		}
	}
	return true
}

// NameInComment is the name that a comment gives to the word before it.
func NameInComment(comment string) string {
	name := strings.TrimSpace(strings.TrimLeft(comment, "#%/"))
	if unquoted, ok := goString(name); ok {
		return unquoted
	}
	return NameInCell(name)
}

func goString(text string) (string, bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", false
	}
	unquoted, err := strconv.Unquote(text)
	return unquoted, err == nil
}

// StartsFormula reports whether a spreadsheet would take a text for a formula.
func StartsFormula(text string) bool { return text != "" && strings.IndexByte("=+-@", text[0]) >= 0 }

// NameInCell undoes the escapes of a name that bacx wrote: an apostrophe before a formula, or the quotes of a Go string.
func NameInCell(cell string) string {
	if rest, marked := strings.CutPrefix(cell, "'"); marked && StartsFormula(rest) {
		return rest
	}
	// Quotes that protect nothing are the name's own.
	if name, ok := goString(cell); ok && (strings.Contains(cell, `\`) || strings.TrimSpace(name) != name || strings.ContainsRune(name, utf8.RuneError) || strings.HasPrefix(name, "'")) {
		return name
	}
	return cell
}

// SignificantBits is the place of the highest 1 of a hexadecimal number, counted from 1.
func SignificantBits(hex string) int {
	if hex = strings.TrimLeft(hex, "0"); hex == "" {
		return 0
	}
	return 4*(len(hex)-1) + bits.Len(uint(max(1, HexDigit(hex[0]))))
}

// HexDigit returns -1 for any other character.
func HexDigit(c byte) int {
	switch {
	case IsDigit(c):
		return int(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return int(c|0x20-'a') + 10
	}
	return -1
}

// Listed writes the first few of n items, as in "a, b and c" or "a, b, c and 40 more".
func Listed(n int, item func(i int) string) string {
	const most, room = 12, 300
	text := item(0)
	for i := 1; i < n; i++ {
		switch {
		case i == n-1:
			text += " and " + item(i)
		case i == most || len(text) > room:
			return fmt.Sprintf("%s and %d more", text, n-i)
		default:
			text += ", " + item(i)
		}
	}
	return text
}
