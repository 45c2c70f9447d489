package codefile

import (
	"io"
	"path/filepath"
	"strings"

	"bacx/compute"
)

// WriteColumns is [WriteAs] with more columns after the barcode, each a title and then a cell for each word.
// A word list has no room for them.
func WriteColumns(w io.Writer, filename string, code *compute.Code, names []string, columns [][]string) error {
	separator, isTable := map[string]string{".csv": ",", ".tsv": "\t"}[strings.ToLower(filepath.Ext(filename))]
	if !isTable || len(columns) == 0 {
		return WriteAs(w, filename, code, names)
	}
	row := 0
	nextCells := func() (cells string) {
		for _, column := range columns {
			cell := column[row]
			if strings.Trim(cell, "0123456789.") != "" {
				cell = cellOfName(cell)
			}
			cells += separator + cell
		}
		row++
		return cells
	}
	return writeLines(w, code, names, "name"+separator+"barcode"+nextCells()+"\n", func(line, word []byte, name string) []byte {
		return append(line, cellOfName(name)+separator+string(word)+nextCells()...)
	})
}
