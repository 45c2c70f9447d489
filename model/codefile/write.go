package codefile

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// WriteAs writes a code in the form that a file's name asks for: a table of name and barcode for .csv and .tsv,
// and otherwise the list of [Write]. [Parse] reads back the same words, order and names.
// Names is nil, or has one for each word.
func WriteAs(w io.Writer, filename string, code *compute.Code, names []string) error {
	separator, isTable := map[string]string{".csv": ",", ".tsv": "\t"}[strings.ToLower(filepath.Ext(filename))]
	if !isTable {
		return Write(w, code, names)
	}
	return writeLines(w, code, names, "name"+separator+"barcode\n", func(line, word []byte, name string) []byte {
		return append(append(append(line, cellOfName(name)...), separator...), word...)
	})
}

// cellOfName keeps a spreadsheet from taking a name for a formula, and a reader from taking it for anything but a name.
func cellOfName(name string) string {
	unprintable := func(r rune) bool { return !unicode.IsPrint(r) || r == utf8.RuneError }
	switch {
	case name == "" || isSimpleName(name):
		return name
	case scan.NameInCell(name) != name || strings.TrimSpace(name) != name || strings.ContainsFunc(name, unprintable):
		name = string(appendName(nil, name))
	case scan.StartsFormula(name):
		name = "'" + name
	}
	return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
}

// Write lists the words, one on each line, so that [Parse] reads back the same words, order and names.
// Names is nil, or has one for each word; a name follows its word as a comment.
func Write(w io.Writer, code *compute.Code, names []string) error {
	return writeLines(w, code, names, "", func(line, word []byte, name string) []byte {
		if line = append(line, word...); names == nil {
			return line
		}
		return appendName(append(line, " # "...), name)
	})
}

// writeLines writes the header, and a line for each word.
func writeLines(w io.Writer, code *compute.Code, names []string, header string, appendLine func(line, word []byte, name string) []byte) error {
	if size := code.Size(); names != nil && (!size.IsInt64() || size.Int64() != int64(len(names))) {
		return fmt.Errorf("there are %d names for %s words", len(names), size)
	}
	out := bufio.NewWriterSize(w, 64<<10)
	_, _ = out.WriteString(header) // a later write reports the error
	bits, name := make([]byte, code.Length()), ""
	for word := range code.All() {
		for i := range uint(len(bits)) {
			bits[i] = '0' + byte(word[i/64]>>(i%64)&1)
		}
		if names != nil {
			name, names = names[0], names[1:]
		}
		if _, err := out.Write(append(appendLine(out.AvailableBuffer(), bits, name), '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

func isSimpleName(name string) bool {
	return name != "" && name[0] != '-' && !strings.ContainsFunc(name, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_.-", r)
	})
}

// appendName writes a simple name as it is, and any other as a Go string. The signs that start a formula are
// escaped wherever they stand, because a spreadsheet may split the line at any space or punctuation.
func appendName(line []byte, name string) []byte {
	if isSimpleName(name) {
		return append(line, name...)
	}
	for _, c := range []byte(strconv.Quote(name)) {
		if strings.IndexByte("=+-@", c) >= 0 {
			line = fmt.Appendf(line, `\x%02x`, c)
		} else {
			line = append(line, c)
		}
	}
	return line
}
