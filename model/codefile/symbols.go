package codefile

import (
	"fmt"
	"slices"

	"bacx/compute"
)

// notation is a way to write a word that is neither bits nor positions.
type notation struct {
	as   reading
	fits func(cell string) bool
}

// notations lists what to look for: the one that the user named, or else those that cannot be taken for anything else.
func (g *grid) notations() []notation {
	switch g.As {
	case asColours:
		return []notation{{asColours, isColours}}
	case asHex:
		return []notation{{asHex, isHex}}
	case asIntegers:
		return []notation{{asIntegers, isInteger}}
	case asSupports, asHadamard:
		return nil
	}
	return []notation{{asHex, isPrefixedHex}, {asColours, isLetterCode}}
}

// findSymbols chooses a reader of colours or of numerals, if the table holds its words so,
// and returns the first row of the sample that is a word.
func (g *grid) findSymbols(shapes []shape) (first int, err error) {
	asked, typical := g.As.isNotation(), shape{}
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
		// Beside other numbers, only a title makes a column the word, and not a probe's sequence or an address.
		rival := typical.style != prose && typical.weight > 1 && (typical.style != points || typical.weight > 2 || slices.ContainsFunc(t.header, isPositionTitle))
		if len(used) == 0 || !asked && rival && wordTitleRank(t.columns[used[0]].title) == 0 && !isRoundTitle(t.columns[used[0]].title) {
			continue
		}
		return first, g.useSymbols(t, first, used, n)
	}
	if asked && g.As != asSupports {
		return 0, fmt.Errorf("%w, and leave out --as %s, since no column is written so", errNoWords, g.As)
	}
	return 0, nil
}

// lowerRows is the rows of the sample that are least likely to be titles: those of the commonest width, less the first.
func (g *grid) lowerRows() *table {
	t, widths, common := &table{}, map[int]int{}, 0
	for _, r := range g.sample {
		width := len(r.cells)
		if widths[width]++; widths[width] > widths[common] || widths[width] == widths[common] && width > common {
			common = width
		}
	}
	for _, r := range g.sample {
		if len(r.cells) == common {
			t.body = append(t.body, r)
		}
	}
	if len(t.body) > 1 && !g.bare && (t.body[0].texts() > t.body[1].texts() || t.body[0].texts() == common) {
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
	return slices.ContainsFunc(t.body, func(r row) bool { return test(r.cell(j)) })
}

// meantAs is the test of a row that is meant as a word in those columns. It is generous, so that a damaged word is refused.
func meantAs(n notation, model row, columns []int) func(row) bool {
	return func(r row) bool {
		near := 0
		for _, j := range columns {
			cell := r.cell(j)
			isTitle := wordTitleRank(cell)+nameTitleRank(cell) > 0 || isRoundTitle(cell) || isOtherTitle(cell)
			if isTitle && (j > 0 || len(columns) == 1 || !n.fits(r.cell(j+1))) {
				return false
			}
			if n.fits(cell) || hasHexPrefix(cell) || n.as.isNumeral() && allDigits(cell) || len(cell) > 2 && fitsButForOne(cell, model.cell(j), n.fits) {
				near++
			}
		}
		return near > 0 && (2*near >= len(columns) || near == len(r.cells))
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
func (g *grid) tableAround(lower *table, columns []int, n notation) (t *table, first int) {
	model := lower.body[len(lower.body)/2]
	g.typical = shape{style: points, width: len(model.cells), key: columns[0]}
	t = &table{header: g.header}
	meant := meantAs(n, model, columns)
	if !g.bare {
		first = max(0, slices.IndexFunc(g.sample, meant))
	}
	if r := g.sample[first]; first+1 < len(g.sample) && g.header == nil && (g.Header && first == 0 || !g.bare && isLabelledCount(r)) {
		first++
	}
	if first > 0 {
		t.header = g.sample[first-1].cells
		if len(t.header) == len(model.cells)-1 && len(t.header) > 1 {
			t.header = append([]string{""}, t.header...)
		} else if len(t.header) < len(model.cells) {
			t.header = nil
		}
	}
	t.body = append(t.body, g.sample[first])
	for _, r := range g.sample[first+1:] {
		if g.bare || meant(r) {
			t.body = append(t.body, r)
		}
	}
	t.survey()
	return t, first
}

// isLabelledCount recognises a header such as "gene,1,2,3" or ",0,1,2".
func isLabelledCount(r row) bool {
	return (r.cells[0] == "" || nameTitleRank(r.cells[0]) > 0 && !hasDigit(r.cells[0])) && (counts(r.cells[1:]) || r.text() == "0")
}

// wordColumns picks, from the columns that fit, the one that holds the word or the several that share it.
func (g *grid) wordColumns(t *table, columns []int, n notation) ([]int, error) {
	columns = slices.DeleteFunc(slices.Clone(columns), func(j int) bool {
		if j >= len(t.columns) {
			return true
		}
		c := t.columns[j]
		isLabel := isOtherTitle(c.title) && wordTitleRank(c.title) == 0 && !isRoundTitle(c.title) && !titleHas(c.title, "hex", "number")
		isIndex := j == 0 && len(columns) > 1 && (t.header != nil && c.title == "" || c.counter && !g.bare && (t.header != nil && !hasDigit(c.title) || len(t.body) > 4 || n.as.isNumeral()))
		return isLabel && (len(columns) > 1 || !g.As.isNotation()) || isIndex
	})
	those := func(test func(j int) bool) []int {
		return slices.DeleteFunc(slices.Clone(columns), func(j int) bool { return !test(j) })
	}
	titled := those(func(j int) bool { return wordTitleRank(t.columns[j].title) > 0 || titleHas(t.columns[j].title, "hex") })
	if n.as == asColours {
		manyRounds := func(j int) bool {
			return len(splitRounds(nil, t.body[0].cell(j), true)) > 2 && !t.any(j, isShortNumber)
		}
		rounds := those(func(j int) bool {
			return !manyRounds(j) || isRoundTitle(t.columns[j].title) && hasDigit(t.columns[j].title)
		})
		if series := those(func(j int) bool { return slices.Contains(rounds, j) && isRoundTitle(t.columns[j].title) }); len(series) > 1 {
			return series, nil
		}
		titled = slices.DeleteFunc(titled, func(j int) bool { return !manyRounds(j) })
		if len(titled) == 0 && len(rounds) > 1 && (len(rounds) > 2 || g.As == asColours) {
			return t.series(rounds, n), nil
		}
		columns = those(func(j int) bool { return manyRounds(j) && (slices.Contains(titled, j) || t.evenLengths(j)) })
	} else if t.header == nil && len(columns) == len(t.columns) {
		return columns, nil
	}
	if len(titled) > 0 {
		columns = titled
	} else if n.as == asHex && len(columns) > 1 {
		columns = those(func(j int) bool {
			return j > 0 && t.any(j, hasHexLetter) && t.any(j, hasDigit) || t.any(j, hasHexPrefix)
		})
	}
	if len(columns) > 1 {
		return nil, g.place(t.body[0].number).errorf("%s could each hold the words; title the right one barcode, or remove the other", t.describeAll(columns[:2]))
	}
	return columns, nil
}

// series keeps the columns whose titles are numbered alike, if most are, and drops a first column of names.
func (t *table) series(columns []int, n notation) []int {
	last := t.columns[columns[len(columns)/2]].title
	alike := slices.DeleteFunc(slices.Clone(columns), func(j int) bool {
		return hasDigit(last) && titleStem(t.columns[j].title) != titleStem(last) || t.any(j, hasDigit) != t.any(columns[len(columns)/2], hasDigit)
	})
	if 2*len(alike) > len(columns) {
		columns = alike
	}
	// A column among the rounds that does not fit must be refused, not left out.
	return t.where(func(j int, c column) bool {
		return slices.Contains(columns, j) || columns[0] < j && j < columns[len(columns)-1] && titleStem(c.title) == titleStem(last) && t.any(j, n.fits)
	})
}

// evenLengths reports whether most cells of a column are as long as the first or the last.
func (t *table) evenLengths(j int) bool {
	for _, model := range []row{t.body[0], t.body[len(t.body)-1]} {
		rounds := len(splitRounds(nil, model.cell(j), true))
		if slices.Contains(t.fitting(func(cell string) bool { return len(splitRounds(nil, cell, true)) == rounds }), j) {
			return true
		}
	}
	return false
}

func (g *grid) useSymbols(t *table, first int, used []int, n notation) error {
	titles := g.sample[:first]
	if t.header != nil && first > 0 {
		titles = titles[:first-1]
	}
	for _, r := range titles {
		if err := g.list.wording.read(r.text(), g.place(r.number)); err != nil {
			return err
		}
	}
	if len(titles) > 0 {
		g.list.notef("skipped %s of text above the words, starting with %s", counted(len(titles), "row"), quote(titles[0].text()))
	}
	g.body, g.admits = t, meantAs(n, t.body[len(t.body)/2], used)
	g.useColumns(t, used)
	if g.name >= 0 {
		g.typical.count[textCell] = 1
	}
	where := ""
	if t.header != nil || len(used) < len(t.columns) {
		where = " in " + t.describeAll(used)
	}
	if n.as != asColours {
		g.reader = &numeralReader{grid: g, notation: n, columns: used, where: where}
		return nil
	}
	if title := t.columns[used[0]].title; g.As != asColours && len(used) == 1 && title != "" && wordTitleRank(title) == 0 && !isRoundTitle(title) {
		g.list.notef("no column is titled barcode, so the letters of column %s were read as colours", clip(title))
	}
	g.reader = &colourReader{grid: g, notation: n, columns: used, where: where}
	return nil
}
