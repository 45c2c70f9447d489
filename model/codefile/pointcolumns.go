package codefile

import (
	"cmp"
	"slices"
)

func (g *grid) choosePoints(t *table) ([]int, error) {
	first := t.body[0]
	entryForEachPoint := g.bare && t.header == nil && (len(t.columns) > 1 || g.sets)
	used := t.where(func(_ int, c column) bool { return c.mostly(setCell) && !entryForEachPoint })
	if len(used) > 1 {
		return nil, g.place(first.number).errorf("%s could each hold the supports; remove one", t.describeAll(used[:2]))
	}
	reader := &pointReader{grid: g}
	if len(used) == 0 {
		used, reader.open = t.pointColumns(g.bare, g.As == asSupports)
	}
	lone := len(used) == 1 && !t.columns[used[0]].mostly(setCell)
	if len(used) == 0 || g.As == asWords || g.As == asHadamard || lone && g.As != asSupports && !g.sets {
		for _, r := range t.body {
			for _, cell := range r.cells {
				if kind, _ := classify(cell); kind == integerCell || kind == setCell {
					return nil, g.place(r.number).errorf("%s is not binary; %s", quote(cell), cmp.Or(g.otherNotation(), "write each word in 0s and 1s"))
				}
			}
		}
		return nil, errNoWords
	}
	if g.As != asSupports && g.list.wording.isKeyOfShifts() {
		return nil, g.place(first.number).errorf("%w", errShifts)
	}
	reader.columns = used
	g.reader = reader
	left := t.where(func(j int, c column) bool {
		return c.mostly(integerCell, bitCell, wordCell) && !c.counter && !slices.Contains(used, j) && !isOtherTitle(c.title)
	})
	if len(left) > 0 {
		g.list.notef("left out %s, as holding no positions", t.describeAll(left))
	}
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
		symbols := isRoundTitle(c.title) && !asked // a colour in each round is not a position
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
			return candidate(j, c) && (c.title == "" || isPositionTitle(c.title))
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
