package codefile

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"

	"bacx/compute"
)

// parseWordList reads words of one length, one on each line, each perhaps named by a comment after it.
// This is what Write writes, and the form of the largest files. Any irregularity is left for the grid to explain.
func parseWordList(in input) (*listing, error) {
	if in.As == Supports {
		return nil, errOtherFormat
	}
	list := &listing{}
	var blocks groups
	for number, line := range in.lines() {
		if isComment(line) {
			continue
		}
		n := leadingBits(line)
		comment := strings.TrimSpace(line[n:])
		if list.rows == nil {
			list.rows = compute.NewMatrix(n)
		}
		if n == 0 || n != list.rows.Cols() || n > compute.MaxLength || n < in.Length || comment != "" && !isComment(comment) {
			return nil, errOtherFormat
		}
		row := list.rows.Rows()
		if row == compute.MaxListed {
			return nil, tooMany(onLine(number))
		}
		setBits(list.addRow(), 0, line[:n])
		if comment != "" || list.names != nil {
			list.nameRow(row, nameInComment(comment))
		}
		blocks.see(number)
	}
	if list.rows == nil {
		return nil, errOtherFormat
	}
	list.source, list.split = "from rows of bits", blocks.split(onLine)
	list.claims.readComments(in)
	return list, nil
}

// setBits copies 0s and 1s into a zero word, from that position on.
func setBits(word compute.Word, from int, bits string) {
	for i := range len(bits) {
		at := uint(from + i)
		word[at/64] |= uint64(bits[i]&1) << (at % 64)
	}
}

func nameInComment(comment string) string {
	return nameInCell(strings.TrimSpace(strings.TrimLeft(comment, "#%/")))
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
