package grid

import (
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// notation is a way to write a word that is neither bits nor positions.
type notation struct {
	as   scan.Reading
	fits func(cell string) bool
}

// notations lists what to look for: the one that the user named, or else those that cannot be taken for anything else.
func (g *Grid) notations() []notation {
	switch g.As {
	case scan.AsColours:
		return []notation{{scan.AsColours, IsColours}}
	case scan.AsHex:
		return []notation{{scan.AsHex, scan.IsHex}}
	case scan.AsIntegers:
		return []notation{{scan.AsIntegers, scan.IsInteger}}
	case scan.AsSupports, scan.AsHadamard:
		return nil
	}
	return []notation{{scan.AsHex, scan.IsPrefixedHex}, {scan.AsColours, IsLetterCode}}
}

// findSymbols chooses a reader of colours or of numerals, if the table holds its words so,
// and returns the first row of the sample that is a word.
func (g *Grid) findSymbols(shapes []shape) (first int, err error) {
	asked, typical := g.As.IsNotation(), shape{}
	if i := typicalRow(shapes); i >= 0 {
		typical = shapes[i]
	}
	if !asked && typical.style != points && typical.weight > 3 {
		return 0, nil
	}
	lower := g.lowerRows()
	for _, n := range g.notations() {
		columns := lower.fitting(n.fits)
		if len(columns) == 0 {
			continue
		}
		t, first := g.tableAround(lower, columns, n)
		used, err := g.wordColumns(t, columns, n)
		if err != nil {
			return 0, err
		}
		onlyInHeader := !slices.ContainsFunc(shapes[first:], func(s shape) bool { return s.style == typical.style }) // as in gene,1,2,3
		// Beside other numbers, only a title makes a column the word, and not a probe's sequence or an address.
		rival := typical.style != prose && typical.weight > 1 && !onlyInHeader && (typical.style != points || typical.weight > 2 || slices.ContainsFunc(t.header, scan.IsPositionTitle))
		if len(used) == 0 || !asked && rival && scan.WordTitleRank(t.columns[used[0]].title) == 0 && !scan.IsRoundTitle(t.columns[used[0]].title) {
			continue
		}
		return first, g.useSymbols(t, first, used, n)
	}
	if asked && g.As != scan.AsSupports {
		return 0, fmt.Errorf("%w, and leave out --as %s, since no column is written so", scan.ErrNoWords, g.As)
	}
	return 0, nil
}

// lowerRows is the rows of the sample that are least likely to be titles: those of the commonest width, less the first.
func (g *Grid) lowerRows() *table {
	t, widths, common := &table{}, map[int]int{}, 0
	for _, r := range g.Sample {
		width := len(r.Cells)
		if widths[width]++; widths[width] > widths[common] || widths[width] == widths[common] && width > common {
			common = width
		}
	}
	for _, r := range g.Sample {
		if len(r.Cells) == common {
			t.body = append(t.body, r)
		}
	}
	if len(t.body) > 1 && !g.Bare && (t.body[0].texts() > t.body[1].texts() || t.body[0].texts() == common) {
		t.body = t.body[1:]
	}
	t.survey()
	return t
}

// fitting lists the columns in which two thirds of the cells pass a test.
func (t *table) fitting(fits func(cell string) bool) []int {
	return t.where(func(j int, _ column) bool {
		n := 0
		for _, r := range t.body {
			if fits(r.cell(j)) {
				n++
			}
		}
		return 3*n >= 2*len(t.body)
	})
}

// any reports whether some cell of a column passes a test.
func (t *table) any(j int, test func(cell string) bool) bool {
	return slices.ContainsFunc(t.body, func(r Row) bool { return test(r.cell(j)) })
}

// meantAs is the test of a row that is meant as a word in those columns. It is generous, so that a damaged word is refused.
func meantAs(n notation, model Row, columns []int) func(Row) bool {
	return func(r Row) bool {
		near := 0
		for _, j := range columns {
			cell := r.cell(j)
			isTitle := scan.WordTitleRank(cell)+scan.NameTitleRank(cell) > 0 || scan.IsRoundTitle(cell) || scan.IsOtherTitle(cell)
			if isTitle && (j > 0 || len(columns) == 1 || !n.fits(r.cell(j+1))) {
				return false
			}
			if n.fits(cell) || scan.HasHexPrefix(cell) || n.as.IsNumeral() && scan.AllDigits(strings.TrimPrefix(cell, "-")) || len(cell) > 2 && fitsButForOne(cell, model.cell(j), n.fits) {
				near++
			}
		}
		return near > 0 && (2*near >= len(columns) || near == len(r.Cells))
	}
}

// fitsButForOne reports whether a cell would fit with one of its characters taken from a cell that does.
func fitsButForOne(cell, model string, fits func(string) bool) bool {
	for i := 0; i < min(len(cell), compute.MaxLength) && len(cell) == len(model); i++ {
		if fits(cell[:i] + model[i:i+1] + cell[i+1:]) {
			return true
		}
	}
	return false
}

// tableAround finds the header and the first word of the sample, given the columns that may hold the words.
func (g *Grid) tableAround(lower *table, columns []int, n notation) (t *table, first int) {
	model := lower.body[len(lower.body)/2]
	g.typical = shape{style: points, width: len(model.Cells), key: columns[0]}
	t = &table{header: g.Keys}
	meant := meantAs(n, model, columns)
	if !g.Bare {
		first = g.underHeader(max(0, slices.IndexFunc(g.Sample, meant)))
	}
	if r := g.Sample[first]; first+1 < len(g.Sample) && g.Keys == nil && (g.Header && first == 0 || !g.Bare && isLabelledCount(r)) {
		first++
	}
	if first > 0 {
		t.header = g.Sample[first-1].Cells
		switch short := len(model.Cells) - len(t.header); {
		case short <= 0 || short == 1 && startsAtFirstColumn(g.Sample[first-1], model, columns[0]):
		case short == 1 && len(t.header) > 1:
			t.header = append([]string{""}, t.header...)
		default:
			t.header = nil
		}
	}
	t.body = append(t.body, g.Sample[first])
	for _, r := range g.Sample[first+1:] {
		if g.Bare || meant(r) {
			t.body = append(t.body, r)
		}
	}
	t.survey()
	return t, first
}

// isLabelledCount recognises a header such as "gene,1,2,3" or ",0,1,2".
func isLabelledCount(r Row) bool {
	return (r.Cells[0] == "" || scan.NameTitleRank(r.Cells[0]) > 0 && !scan.HasDigit(r.Cells[0])) && (counts(r.Cells[1:]) || r.text() == "0")
}

// wordColumns picks, from the columns that fit, the one that holds the word or the several that share it.
func (g *Grid) wordColumns(t *table, columns []int, n notation) ([]int, error) {
	columns = slices.DeleteFunc(slices.Clone(columns), func(j int) bool {
		if j >= len(t.columns) {
			return true
		}
		c := t.columns[j]
		isLabel := scan.IsOtherTitle(c.title) && scan.WordTitleRank(c.title) == 0 && !scan.IsRoundTitle(c.title) && !scan.TitleHas(c.title, "hex", "number")
		isIndex := j == 0 && len(columns) > 1 && (t.header != nil && c.title == "" || c.counter && !g.Bare && (t.header != nil && !scan.HasDigit(c.title) || len(t.body) > 4 || n.as.IsNumeral()))
		return isLabel && (len(columns) > 1 || !g.As.IsNotation()) || isIndex
	})
	those := func(test func(j int) bool) []int {
		return slices.DeleteFunc(slices.Clone(columns), func(j int) bool { return !test(j) })
	}
	titled := those(func(j int) bool {
		return scan.WordTitleRank(t.columns[j].title) > 0 || scan.TitleHas(t.columns[j].title, "hex")
	})
	if n.as == scan.AsColours {
		manyRounds := func(j int) bool {
			symbols := len(splitRounds(nil, t.body[0].cell(j), true))
			return symbols > 2 && !t.any(j, isShortNumber) || symbols > 1 && len(columns) == 1 && slices.Contains(titled, j)
		}
		rounds := those(func(j int) bool {
			return !manyRounds(j) || scan.IsRoundTitle(t.columns[j].title) && scan.HasDigit(t.columns[j].title)
		})
		if series := those(func(j int) bool { return slices.Contains(rounds, j) && scan.IsRoundTitle(t.columns[j].title) }); len(series) > 1 {
			return t.withSameStem(series), nil
		}
		titled = slices.DeleteFunc(titled, func(j int) bool { return !manyRounds(j) })
		if len(titled) == 0 && len(rounds) > 1 && (len(rounds) > 2 || g.As == scan.AsColours) {
			return t.withSameStem(t.series(rounds, n)), nil
		}
		columns = those(func(j int) bool { return manyRounds(j) && (slices.Contains(titled, j) || t.evenLengths(j)) })
	} else if t.header == nil && len(columns) == len(t.columns) {
		return columns, nil
	}
	if len(titled) > 0 {
		columns = titled
	} else if n.as == scan.AsHex && len(columns) > 1 {
		columns = those(func(j int) bool {
			return j > 0 && t.any(j, scan.HasHexLetter) && t.any(j, scan.HasDigit) || t.any(j, scan.HasHexPrefix)
		})
	}
	if len(columns) > 1 {
		return nil, g.Place(t.body[0].Number).Errorf("%s could each hold the words; title the right one barcode, or remove the other", t.describeAll(columns[:2]))
	}
	return columns, nil
}

// series keeps the columns whose titles are numbered alike, if most are, and drops a first column of names.
func (t *table) series(columns []int, n notation) []int {
	last, numeric := t.columns[columns[len(columns)/2]].title, t.fitting(scan.HasDigit)
	alike := slices.DeleteFunc(slices.Clone(columns), func(j int) bool {
		return scan.HasDigit(last) && scan.TitleStem(t.columns[j].title) != scan.TitleStem(last) || slices.Contains(numeric, j) != slices.Contains(numeric, columns[len(columns)/2])
	})
	if 2*len(alike) > len(columns) {
		columns = alike
	}
	// A column among the rounds that does not fit must be refused, not left out.
	return t.where(func(j int, c column) bool {
		return slices.Contains(columns, j) || columns[0] < j && j < columns[len(columns)-1] && scan.TitleStem(c.title) == scan.TitleStem(last) && t.any(j, n.fits)
	})
}

// withSameStem adds the columns that are numbered like the rounds, so that a round with many faults is refused too.
func (t *table) withSameStem(rounds []int) []int {
	model := t.columns[rounds[len(rounds)/2]].title
	return t.where(func(j int, c column) bool {
		return slices.Contains(rounds, j) || scan.HasDigit(model) && scan.HasDigit(c.title) && scan.TitleStem(c.title) == scan.TitleStem(model)
	})
}

// evenLengths reports whether most cells of a column are as long as the first or the last.
func (t *table) evenLengths(j int) bool {
	for _, model := range []Row{t.body[0], t.body[len(t.body)-1]} {
		rounds := len(splitRounds(nil, model.cell(j), true))
		if slices.Contains(t.fitting(func(cell string) bool { return len(splitRounds(nil, cell, true)) == rounds }), j) {
			return true
		}
	}
	return false
}

func (g *Grid) useSymbols(t *table, first int, used []int, n notation) error {
	titles := g.Sample[:first]
	if t.header != nil && first > 0 {
		titles = titles[:first-1]
	}
	for _, r := range titles {
		if err := g.List.Wording.Read(r.text(), g.Place(r.Number)); err != nil {
			return err
		}
	}
	if len(titles) > 0 {
		g.List.Notef("skipped %s of text above the words, starting with %s", scan.Counted(len(titles), "row"), scan.Quote(titles[0].text()))
	}
	g.body, g.admits = t, meantAs(n, t.body[len(t.body)/2], used)
	g.useColumns(t, used)
	if g.name >= 0 {
		g.typical.count[scan.TextCell] = 1
	}
	where := ""
	if t.header != nil || len(used) < len(t.columns) {
		where = " in " + t.describeAll(used)
	}
	if n.as != scan.AsColours {
		g.reader = &numeralReader{Grid: g, notation: n, columns: used, where: where}
		return nil
	}
	if title := t.columns[used[0]].title; g.As != scan.AsColours && len(used) == 1 && title != "" && scan.WordTitleRank(title) == 0 && !scan.IsRoundTitle(title) {
		g.List.Notef("no column is titled barcode, so the letters of column %s were read as colours", scan.Clip(title))
	}
	g.reader = &colourReader{Grid: g, notation: n, columns: used, where: where}
	return nil
}
