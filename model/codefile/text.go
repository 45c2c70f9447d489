package codefile

import (
	"fmt"
	"iter"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
)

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

// pattern compiles on first use, to keep the program's start fast.
func pattern(expr string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expr) })
}

func isNameByte(c byte) bool { return isLetter(c) || isDigit(c) }

func increasing(numbers []int) bool {
	for i := 1; i < len(numbers); i++ {
		if numbers[i] <= numbers[i-1] {
			return false
		}
	}
	return true
}

func nameInComment(comment string) string {
	return nameInCell(strings.TrimSpace(strings.TrimLeft(comment, "#%/")))
}

func startsFormula(text string) bool { return text != "" && strings.IndexByte("=+-@", text[0]) >= 0 }

// nameInCell undoes the escapes of a name that bacx wrote: an apostrophe before a formula, or the quotes of a Go string.
func nameInCell(cell string) string {
	if rest, marked := strings.CutPrefix(cell, "'"); marked && startsFormula(rest) {
		return rest
	}
	if strings.HasPrefix(cell, `"`) {
		if name, err := strconv.Unquote(cell); err == nil {
			return name
		}
	}
	return cell
}

func significantBits(hex string) int {
	if hex = strings.TrimLeft(hex, "0"); hex == "" {
		return 0
	}
	return 4*(len(hex)-1) + bits.Len(uint(max(1, hexDigit(hex[0]))))
}

// hexDigit returns -1 for any other character.
func hexDigit(c byte) int {
	switch {
	case isDigit(c):
		return int(c - '0')
	case 'a' <= c|0x20 && c|0x20 <= 'f':
		return int(c|0x20-'a') + 10
	}
	return -1
}

// listed writes the first few of n items, as in "a, b and c" or "a, b, c and 40 more".
func listed(n int, item func(i int) string) string {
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
