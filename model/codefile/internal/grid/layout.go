package grid

import (
	"slices"

	"bacx/model/codefile/internal/scan"
)

var endsWithEntry = scan.Pattern(`(?:[\[({=]|: ?)\d{1,3}$`)

// chooseReader decides which columns hold the word.
func (g *Grid) chooseReader(t *table) error {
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
		return g.Place(t.body[0].Number).Errorf("%s runs a label into the first entry; remove the label, or set it apart as the entries are", scan.Quote(label))
	}
	g.useColumns(t, used)
	if !g.Transpose && g.name >= 0 && namesBit().MatchString(t.body[0].cell(g.name)) {
		g.List.Notef("the rows are named like bits (%s) and were read as words; if the words are the columns, use --transpose", scan.Quote(t.body[0].cell(g.name)))
	}
	return nil
}

var namesBit = scan.Pattern(`(?i)^(bit|round|readout|hyb|rs)[ _.-]?\d*$`)

// useColumns finds the names, and the column that the user asked for, among the columns that hold no part of the word.
func (g *Grid) useColumns(t *table, used []int) {
	g.name, g.extra, g.List.Headed = -1, -1, t.header != nil
	for j, title := range t.header {
		if title != "" && !slices.Contains(used, j) {
			g.List.Titles = append(g.List.Titles, title)
			if title == g.Column && g.extra < 0 {
				g.extra = j
			}
		}
	}
	if !g.Bare || g.Keys != nil {
		g.name = t.nameColumn(used)
	}
	if len(used) == 1 && t.header != nil && g.Keys == nil && !g.Header && !slices.ContainsFunc(t.header, isKnownTitle) { // it may be a damaged first word
		g.List.Notef("%s, above %s, was read as a header", scan.Quote(Row{Cells: t.header}.text()), g.Place(t.body[0].Number))
	}
}

// isKnownTitle recognises the usual titles, and the 0 and V1 that pandas and R give to a column without one.
func isKnownTitle(title string) bool {
	return scan.WordTitleRank(title)+scan.NameTitleRank(title) > 0 && !scan.HasDigit(title) || scan.IsOtherTitle(title) || scan.IsRoundTitle(title) ||
		scan.IsPositionTitle(title) || scan.TitleHas(title, "hex", "value", "sequence") || title == "0" || title == "V1"
}

// from records the columns for the summary, unless there was nothing to choose.
func (g *Grid) from(t *table, used []int, otherwise string) {
	switch {
	case t.header != nil || len(used) < len(t.columns):
		g.List.Source = "from " + t.describeAll(used)
	case g.List.Source == "":
		g.List.Source = otherwise
	}
}

func (g *Grid) choosePacked(t *table) ([]int, error) {
	words := t.where(func(j int, c column) bool {
		return j == g.typical.key && (!c.counter || len(t.columns) == 1) ||
			!c.counter && c.mostly(scan.WordCell, scan.RoundedCell, scan.BitCell) && c.count[scan.WordCell]+c.count[scan.RoundedCell] > 0
	})
	if len(words) == 0 {
		return nil, scan.ErrNoWords
	}
	if t.header == nil && !t.labelled() {
		parts := t.where(func(j int, c column) bool { return slices.Contains(words, j) || c.mostly(scan.BitCell) && !c.counter })
		if len(parts) > 1 && g.Bare && g.typical.weight <= 3 && g.width() != g.typical.weight { // a block such as [10, 11]
			return g.choosePoints(t)
		}
		if len(parts) > 1 {
			return parts, g.chooseGroups(t, parts)
		}
	}
	rank := func(j int) int {
		if t.columns[j].longest == g.width() {
			return 3 + scan.WordTitleRank(t.columns[j].title)
		}
		return scan.WordTitleRank(t.columns[j].title)
	}
	slices.SortStableFunc(words, func(a, b int) int { return rank(b) - rank(a) })
	if len(words) > 1 && rank(words[0]) == rank(words[1]) {
		return nil, g.Place(t.body[0].Number).Errorf("%s could each hold the words; title the right one barcode, or remove the other",
			t.describeAll(words[:2]))
	}
	if scan.WordTitleRank(t.columns[words[0]].title) == 2 && g.List.Wording.Reading == scan.AsAuto {
		g.List.Wording.Reading = scan.AsWords
	}
	if others := slices.DeleteFunc(slices.Clone(words[1:]), func(j int) bool { return t.columns[j].longest < 4 || scan.IsOtherTitle(t.columns[j].title) }); len(others) > 0 {
		g.List.Notef("left out %s, though it holds bits too", t.describeAll(others[:1]))
	}
	reader := &bitReader{Grid: g, columns: words[:1], numeric: true}
	for _, r := range t.body {
		if word := r.cell(words[0]); len(word) > 1 && word[0] == '0' && scan.LeadingBits(word) == len(word) {
			reader.numeric = false
		}
	}
	if t.header == nil && (g.spaced || !t.labelled()) {
		reader.cells = g.typical.width
	}
	g.reader = reader
	g.from(t, words[:1], "from rows of bits")
	return words[:1], nil
}

// chooseGroups reads rows such as "1000 011", which hold one word in parts or several words.
func (g *Grid) chooseGroups(t *table, parts []int) error {
	total, even := 0, true
	for _, j := range parts {
		total += max(1, t.columns[j].longest)
		even = even && t.columns[j].longest == t.columns[parts[0]].longest
	}
	switch each := t.columns[parts[0]].longest; {
	case total == g.width():
		g.reader = &bitReader{Grid: g, columns: parts, cells: len(t.columns)}
		g.List.Source = "from groups of bits"
	case each == g.width() && even, len(t.body) == 1 && g.width() == 0:
		g.reader = &bitReader{Grid: g, columns: parts, cells: len(t.columns), several: true}
		g.List.Source = "from rows of bits"
	case even:
		return g.Place(t.body[0].Number).Errorf("the row may be one word or %d; use --length %d to join the groups of bits, or --length %d to read each as a word",
			len(parts), total, each)
	default:
		return g.Place(t.body[0].Number).Errorf("the row has several groups of bits; use --length %d to join them, or add a header that titles one column barcode",
			total)
	}
	return nil
}

func (g *Grid) chooseSpread(t *table) ([]int, error) {
	var bits []int
	switch {
	case t.header == nil:
		bits = t.untitledBits(g.Bare)
	case g.Transpose && !g.List.Transposed: // the titles name words, so they set no column apart
		bits = t.where(func(j int, c column) bool {
			return c.count[scan.BitCell] > 0 && !c.counter && (j > 0 || c.mostly(scan.BitCell) && c.title != "")
		})
		for _, j := range bits {
			g.List.ColumnNames = append(g.List.ColumnNames, t.columns[j].title)
		}
	default:
		bits = t.titledBits()
	}
	if len(bits) == 0 {
		return g.choosePoints(t)
	}
	// A column titled barcode wins over a few flags, but not over as many bits as it has.
	named := t.where(func(_ int, c column) bool { return scan.WordTitleRank(c.title) > 0 && c.longest > len(bits) })
	if len(named) > 0 {
		g.typical.key = named[0]
		return g.choosePacked(t)
	}
	left := t.where(func(j int, c column) bool {
		among := bits[0] < j && j < bits[len(bits)-1]
		return c.filled > 0 && !slices.Contains(bits, j) && !c.counter &&
			(c.count[scan.BitCell] == c.filled || among || !c.mostly(scan.TextCell) && (t.header == nil || c.count[scan.BitCell] > 0 && !scan.IsOtherTitle(c.title)))
	})
	if len(left) > 0 {
		g.List.Notef("left out %s, as no part of the words; to keep a column, title it like the other bits", t.describeAll(left))
	}
	if j := t.outOfOrder(bits); j >= 0 && !g.Transpose {
		g.List.Notef("the bits were taken in the order of the columns, though their titles count otherwise at %s", t.describeAll([]int{j}))
	}
	reader := &bitReader{Grid: g, columns: bits, single: true}
	if last := bits[len(bits)-1]; len(t.header) <= last+1 && last == len(t.columns)-1 {
		reader.cells = last + 1
		if t.header == nil && len(t.body[0].Cells) > bits[0] { // the first row sets the length, so that the odd one is blamed
			reader.cells = len(t.body[0].Cells)
			reader.columns = slices.DeleteFunc(slices.Clone(bits), func(j int) bool { return j >= reader.cells })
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
			return c.count[scan.BitCell] > 0 && !c.counter && (!c.mostly(scan.TextCell) || c.mostly(scan.BitCell))
		}
		return c.filled > 0 && (j > 0 || !c.counter || bare)
	})
	return t.where(func(j int, _ column) bool { return len(ends) > 0 && ends[0] <= j && j <= ends[len(ends)-1] })
}

// titledBits takes the columns of 0s and 1s, less those whose titles set them apart.
func (t *table) titledBits() []int {
	isBits := func(j int, c column) bool {
		rowLabels := j == 0 && c.title == "" || c.counter
		return c.mostly(scan.BitCell) && !rowLabels && !scan.IsOtherTitle(c.title)
	}
	candidates := t.where(isBits)
	stems, numbered := map[string]bool{}, 0
	for _, j := range candidates {
		if title := t.columns[j].title; scan.HasDigit(title) {
			stems[scan.TitleStem(title)] = true
			numbered++
		}
	}
	series := numbered >= 2 && 2*numbered > len(candidates)
	return t.where(func(j int, c column) bool {
		switch {
		case scan.HasDigit(c.title) && stems[scan.TitleStem(c.title)]:
			return true
		case len(candidates) > 0 && candidates[0] < j && j < candidates[len(candidates)-1] && c.count[scan.BitCell] > 0 && !scan.IsOtherTitle(c.title):
			return true
		}
		return isBits(j, c) && (!series || c.title == "" || scan.TitleHas(c.title, "parity", "check", "bit", "p"))
	})
}
