package codefile

import (
	"fmt"
	"slices"
)

var endsWithEntry = pattern(`(?:[\[({=]|: ?)\d{1,3}$`)

// chooseReader decides which columns hold the word.
func (g *grid) chooseReader(t *table) error {
	var used []int
	var err error
	switch g.typical.style {
	case packed:
		used, err = g.choosePacked(t)
	case spread:
		used, err = g.chooseSpread(t)
	default:
		used, err = g.choosePoints(t)
	}
	if err != nil {
		return err
	}
	if label := t.body[0].cell(used[0] - 1); t.header == nil && g.typical.style != packed && endsWithEntry().MatchString(label) {
		return fmt.Errorf("%s: %s runs a label into the first entry; remove the label, or set it apart as the entries are", g.place(t.body[0].number), quote(label))
	}
	g.extra = -1
	for j, title := range t.header {
		if title != "" && !slices.Contains(used, j) {
			g.list.titles = append(g.list.titles, title)
			if title == g.Column && g.extra < 0 {
				g.extra = j
			}
		}
	}
	if g.name = -1; !g.bare || g.header != nil {
		g.name = t.nameColumn(used)
	}
	if g.name >= 0 && titleStem(t.body[0].cell(g.name)) == "bit" {
		g.list.notef("the rows are named like bits (%s) and were read as words; if the words are the columns, transpose the table", quote(t.body[0].cell(g.name)))
	}
	return nil
}

// from records the columns for the summary, unless there was nothing to choose.
func (g *grid) from(t *table, used []int, otherwise string) {
	switch {
	case t.header != nil || len(used) < len(t.columns):
		g.list.source = "from " + t.describeAll(used)
	case g.list.source == "":
		g.list.source = otherwise
	}
}

func (g *grid) choosePacked(t *table) ([]int, error) {
	words := t.where(func(j int, c column) bool {
		return j == g.typical.key && (!c.counter || len(t.columns) == 1) ||
			!c.counter && c.mostly(wordCell, roundedCell, bitCell) && c.count[wordCell]+c.count[roundedCell] > 0
	})
	if len(words) == 0 {
		return nil, errNoWords
	}
	if t.header == nil && !t.labelled() {
		parts := t.where(func(j int, c column) bool { return slices.Contains(words, j) || c.mostly(bitCell) && !c.counter })
		if len(parts) > 1 && g.bare && g.typical.weight <= 3 && g.Length != g.typical.weight { // a block such as [10, 11]
			return g.choosePoints(t)
		}
		if len(parts) > 1 {
			return parts, g.chooseGroups(t, parts)
		}
	}
	rank := func(j int) int {
		if t.columns[j].longest == g.Length {
			return 3 + wordTitleRank(t.columns[j].title)
		}
		return wordTitleRank(t.columns[j].title)
	}
	slices.SortStableFunc(words, func(a, b int) int { return rank(b) - rank(a) })
	if len(words) > 1 && rank(words[0]) == rank(words[1]) {
		return nil, fmt.Errorf("%s: %s could each hold the words; title the right one barcode, or remove the other",
			g.place(t.body[0].number), t.describeAll(words[:2]))
	}
	if wordTitleRank(t.columns[words[0]].title) == 2 && g.list.claims.reading == Auto {
		g.list.claims.reading = Words
	}
	reader := &bitReader{grid: g, columns: words[:1], numeric: true}
	for _, r := range t.body {
		if word := r.cell(words[0]); len(word) > 1 && word[0] == '0' && leadingBits(word) == len(word) {
			reader.numeric = false
		}
	}
	if t.header == nil && (g.spaced || !t.labelled()) {
		reader.width = g.typical.width
	}
	g.reader = reader
	g.from(t, words[:1], "from rows of bits")
	return words[:1], nil
}

// chooseGroups reads rows such as "1000 011", which hold one word in parts or several words.
func (g *grid) chooseGroups(t *table, parts []int) error {
	total, even := 0, true
	for _, j := range parts {
		total += max(1, t.columns[j].longest)
		even = even && t.columns[j].longest == t.columns[parts[0]].longest
	}
	switch each := t.columns[parts[0]].longest; {
	case total == g.Length:
		g.reader = &bitReader{grid: g, columns: parts, width: len(t.columns)}
		g.list.source = "from groups of bits"
	case each == g.Length && even, len(t.body) == 1 && g.Length == 0:
		g.reader = &bitReader{grid: g, columns: parts, width: len(t.columns), several: true}
		g.list.source = "from rows of bits"
	case even:
		return fmt.Errorf("%s: the row may be one word or %d; use --length %d to join the groups of bits, or --length %d to read each as a word",
			g.place(t.body[0].number), len(parts), total, each)
	default:
		return fmt.Errorf("%s: the row has several groups of bits; use --length %d to join them, or add a header that titles one column barcode",
			g.place(t.body[0].number), total)
	}
	return nil
}

func (g *grid) chooseSpread(t *table) ([]int, error) {
	var bits []int
	if t.header == nil {
		bits = t.untitledBits(g.bare)
	} else {
		bits = t.titledBits()
	}
	if len(bits) == 0 {
		return g.choosePoints(t)
	}
	// A column titled barcode wins over a few flags, but not over as many bits as it has.
	named := t.where(func(_ int, c column) bool { return wordTitleRank(c.title) > 0 && c.longest > len(bits) })
	if len(named) > 0 {
		g.typical.key = named[0]
		return g.choosePacked(t)
	}
	left := t.where(func(j int, c column) bool {
		return c.filled > 0 && !slices.Contains(bits, j) && !c.counter &&
			(c.count[bitCell] == c.filled || t.header == nil && !c.mostly(textCell))
	})
	if len(left) > 0 {
		g.list.notef("left out %s, as no part of the words; to keep a column, title it like the other bits", t.describeAll(left))
	}
	reader := &bitReader{grid: g, columns: bits, single: true}
	if last := bits[len(bits)-1]; len(t.header) <= last+1 && last == len(t.columns)-1 {
		reader.width = last + 1
		if t.header == nil && len(t.body[0].cells) > bits[0] { // the first row sets the length, so that the odd one is blamed
			reader.width = len(t.body[0].cells)
			reader.columns = slices.DeleteFunc(slices.Clone(bits), func(j int) bool { return j >= reader.width })
		}
	}
	g.reader = reader
	g.from(t, bits, "from rows of bits")
	return bits, nil
}

// untitledBits takes every column from the first that has a bit to the last, so that a wrong entry is refused
// and not left out with its column. Without names, only a column that numbers the rows is spared.
func (t *table) untitledBits(bare bool) []int {
	labelled := t.labelled() && !bare
	ends := t.where(func(j int, c column) bool {
		if labelled {
			return c.count[bitCell] > 0 && !c.counter && (!c.mostly(textCell) || c.mostly(bitCell))
		}
		return c.filled > 0 && (j > 0 || !c.counter || bare)
	})
	return t.where(func(j int, _ column) bool { return len(ends) > 0 && ends[0] <= j && j <= ends[len(ends)-1] })
}

// titledBits takes the columns of 0s and 1s, less those whose titles set them apart.
func (t *table) titledBits() []int {
	isBits := func(j int, c column) bool {
		rowLabels := j == 0 && c.title == "" || c.counter
		return c.mostly(bitCell) && !rowLabels && !isOtherTitle(c.title)
	}
	candidates := t.where(isBits)
	stems, numbered := map[string]bool{}, 0
	for _, j := range candidates {
		if title := t.columns[j].title; hasDigit(title) {
			stems[titleStem(title)] = true
			numbered++
		}
	}
	series := numbered >= 2 && 2*numbered > len(candidates)
	return t.where(func(j int, c column) bool {
		switch {
		case hasDigit(c.title) && stems[titleStem(c.title)]:
			return true
		case len(candidates) > 0 && candidates[0] < j && j < candidates[len(candidates)-1] && c.count[bitCell] > 0 && !isOtherTitle(c.title):
			return true
		}
		return isBits(j, c) && (!series || c.title == "" || titleHas(c.title, "parity", "check", "bit", "p"))
	})
}

func (g *grid) choosePoints(t *table) ([]int, error) {
	first := t.body[0]
	entryForEachPoint := g.bare && t.header == nil && (len(t.columns) > 1 || g.sets)
	used := t.where(func(_ int, c column) bool { return c.mostly(setCell) && !entryForEachPoint })
	if len(used) > 1 {
		return nil, fmt.Errorf("%s: %s could each hold the supports; remove one", g.place(first.number), t.describeAll(used[:2]))
	}
	reader := &pointReader{grid: g}
	if len(used) == 0 {
		used, reader.open = t.pointColumns(g.bare, g.As == Supports)
	}
	lone := len(used) == 1 && !t.columns[used[0]].mostly(setCell)
	if len(used) == 0 || g.As == Words || g.As == Hadamard || lone && g.As != Supports && !g.sets {
		for _, r := range t.body {
			for _, cell := range r.cells {
				if kind, _ := classify(cell); kind == integerCell || kind == setCell {
					return nil, fmt.Errorf("%s: %s is not binary; write each word in 0s and 1s, or use --as supports if the numbers are positions",
						g.place(r.number), quote(cell))
				}
			}
		}
		return nil, errNoWords
	}
	reader.columns = used
	g.reader = reader
	if t.header != nil {
		g.list.source = "in " + t.describeAll(used)
	}
	return used, nil
}

// pointColumns picks the columns of positions. If open, later rows may go on past the last of them.
func (t *table) pointColumns(bare, asked bool) (columns []int, open bool) {
	numeric := func(c column) bool { return c.mostly(integerCell, bitCell, wordCell, numberCell) }
	if t.header == nil {
		start := slices.IndexFunc(t.columns, func(c column) bool { return bare || numeric(c) })
		columns = t.where(func(j int, c column) bool { return start >= 0 && j >= start && (bare || !c.mostly(textCell)) })
		return columns, len(columns) > 0 && columns[len(columns)-1] == len(t.columns)-1
	}
	candidate := func(j int, c column) bool {
		rowLabels := j == 0 && (c.title == "" || c.counter && !hasDigit(c.title))
		symbols := titleHas(c.title, "round", "hyb", "cycle") && !asked // a colour in each round is not a position
		return numeric(c) && !isOtherTitle(c.title) && !rowLabels && !symbols
	}
	stems := map[string]int{}
	for _, j := range t.where(candidate) {
		if title := t.columns[j].title; hasDigit(title) {
			stems[titleStem(title)]++
		}
	}
	var series []string
	for stem, n := range stems {
		if n > 1 {
			series = append(series, stem)
		}
	}
	switch {
	case len(series) == 1:
		columns = t.where(func(_ int, c column) bool { return hasDigit(c.title) && titleStem(c.title) == series[0] })
	case asked || len(series) == 0 && !t.labelled():
		columns = t.where(candidate)
	case len(series) == 0:
		columns = t.where(func(j int, c column) bool {
			return candidate(j, c) && (c.title == "" || titleHas(c.title, "bit", "bits", "point", "points", "position", "positions", "support", "block"))
		})
	}
	if len(columns) > 0 && columns[len(columns)-1] >= len(t.header)-1 {
		for j := columns[len(columns)-1] + 1; j < len(t.columns); j++ {
			columns = append(columns, j)
		}
		open = true
	}
	return columns, open
}
