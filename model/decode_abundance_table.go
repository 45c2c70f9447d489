package model

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model/codefile"
)

// wordIndex finds words by name, by name in any case, or by their bits.
type wordIndex struct{ exact, loose map[string][]int }

func newWordIndex(entries []abundant) wordIndex {
	index := wordIndex{map[string][]int{}, map[string][]int{}}
	for x, e := range entries {
		if index.loose[e.word] = []int{x}; e.name != "" {
			index.exact[e.name] = append(index.exact[e.name], x)
			index.loose[strings.ToLower(e.name)] = append(index.loose[strings.ToLower(e.name)], x)
		}
	}
	return index
}

func (w wordIndex) find(text string) []int {
	if words, found := w.exact[text]; found {
		return words
	}
	if words, found := w.loose[strings.ToLower(text)]; found {
		return words
	}
	return w.exact[strings.TrimSuffix(text, ":")] // as in "Actb: 1200"
}

// abundanceTable is the rows of a file of abundances, and its two columns. Without names, name is -1.
type abundanceTable struct {
	rows         []codefile.Record
	name, number int
}

var titlesOfAbundance = []string{"abundance", "share", "count", "counts", "expression", "fpkm", "tpm"}

// uprightAbundances turns a table that has a row of names above a row of numbers.
func uprightAbundances(rows []codefile.Record, words wordIndex) []codefile.Record {
	named := 0
	for _, cell := range rows[0].Cells {
		if words.find(cell) != nil && !looksNumeric(cell) {
			named++
		}
	}
	if len(rows) == 2 && named > 1 {
		return turn(rows)
	}
	return rows
}

// layOutAbundances takes the names from the column that names most words.
func layOutAbundances(all []codefile.Record, words wordIndex) (abundanceTable, error) {
	t, hits := abundanceTable{name: -1}, []int{}
	for _, row := range all {
		for column, cell := range row.Cells {
			if column == len(hits) {
				hits = append(hits, 0)
			}
			if words.find(cell) != nil {
				hits[column]++
			}
		}
	}
	if most := slices.Max(append(hits, 0)); most > 0 && len(hits) > 1 {
		t.name = slices.Index(hits, most)
	}
	first := slices.IndexFunc(all, func(row codefile.Record) bool {
		return t.name >= 0 && words.find(cellAt(row, t.name)) != nil ||
			slices.ContainsFunc(row.Cells, looksNumeric) && (t.name < 0 || len(row.Cells) > 1)
	})
	if first < 0 {
		return t, fmt.Errorf("%s: expected rows of a name and a number", placeOf(all[0]))
	}
	if first == 0 && len(all) > 1 && all[0].Cells[0] == "" && t.name == 0 { // pandas titles a nameless series 0
		first++
	}
	var header codefile.Record
	if t.rows = all[first:]; first > 0 {
		header = all[first-1]
	}
	if len(header.Cells) > 0 && t.name == 0 && len(t.rows[0].Cells) == len(header.Cells)+1 && titled(header, "name", "gene") != 0 {
		header.Cells = slices.Concat([]string{""}, header.Cells) // R gives row names no title
	}
	return t, t.findNumbers(header, len(hits))
}

func (t *abundanceTable) findNumbers(header codefile.Record, width int) error {
	var numeric []int
	for column := range width {
		holdsNumbers := slices.ContainsFunc(t.rows, func(row codefile.Record) bool { return looksNumeric(cellAt(row, column)) })
		if isIndex := column == 0 && width > 1 && countsRows(t.rows, 0) && (t.name < 0 || width > 2); column != t.name && holdsNumbers && !isIndex {
			numeric = append(numeric, column)
		}
	}
	if named := slices.IndexFunc(t.rows[0].Cells, func(cell string) bool { return !looksNumeric(cell) && !isMissing(cell) }); t.name < 0 && named >= 0 {
		return fmt.Errorf("%s: no word of the code is named %s, or as any other row is", placeOf(t.rows[0]), quote(t.rows[0].Cells[named]))
	}
	for _, row := range t.rows {
		if len(header.Cells) > 1 && len(row.Cells) > len(header.Cells) {
			return fmt.Errorf("%s has %d cells under %d titles; a comma in a number needs quotes or another separator", placeOf(row), len(row.Cells), len(header.Cells))
		}
	}
	switch t.number = titled(header, titlesOfAbundance...); {
	case t.number >= 0 && t.number != t.name:
	case len(numeric) == 0:
		return fmt.Errorf("%s: expected rows of a name and a number", placeOf(t.rows[0]))
	case len(numeric) > 1:
		return fmt.Errorf("%s: %d columns hold numbers; title the one that is meant abundance", placeOf(t.rows[0]), len(numeric))
	default:
		t.number = numeric[0]
	}
	return nil
}
