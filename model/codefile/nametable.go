package codefile

import (
	"io"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"bacx/compute"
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
	case nameInCell(name) != name || strings.TrimSpace(name) != name || strings.ContainsFunc(name, unprintable):
		name = string(appendName(nil, name))
	case startsFormula(name):
		name = "'" + name
	}
	return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
}

func startsFormula(text string) bool { return text != "" && strings.IndexByte("=+-@", text[0]) >= 0 }

// nameInCell undoes the escapes of cellOfName.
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

// parseNameTable reads what WriteAs writes, whatever the names look like. Any irregularity is left for the grid to explain.
func parseNameTable(in input) (*listing, error) {
	header, rest, _ := strings.Cut(in.text, "\n")
	if header != "name,barcode" && header != "name\tbarcode" || in.As == Supports || in.Column != "" {
		return nil, errOtherFormat
	}
	list := &listing{source: "from column barcode", claims: claims{reading: Words}}
	s := splitter{rest: rest, number: 2, delimiter: header[len("name")]}
	for s.rest != "" && in.ctx.Err() == nil {
		if isComment(s.rest) {
			return nil, errOtherFormat
		}
		r := s.next()
		word := r.cell(1)
		if list.rows == nil {
			list.rows = compute.NewMatrix(len(word))
		}
		n, row := len(word), list.rows.Rows()
		if len(r.cells) != 2 || s.number != r.number+1 || n == 0 || leadingBits(word) != n || n != list.rows.Cols() ||
			n > compute.MaxLength || n < in.Length || row == compute.MaxListed {
			return nil, errOtherFormat
		}
		setBits(list.addRow(), 0, word)
		if r.cells[0] != "" || list.names != nil {
			list.nameRow(row, nameInCell(r.cells[0]))
		}
	}
	if list.rows == nil {
		return nil, errOtherFormat
	}
	return list, nil
}
