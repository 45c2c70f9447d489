package grid

import (
	"cmp"
	"slices"

	"bacx/model/codefile/internal/scan"
)

func (g *Grid) choosePoints(t *table) ([]int, error) {
	first := t.body[0]
	entryForEachPoint := g.Bare && t.header == nil && (len(t.columns) > 1 || g.Sets)
	used := t.where(func(_ int, c column) bool { return c.mostly(scan.SetCell) && !entryForEachPoint })
	if len(used) > 1 {
		return nil, g.Place(first.Number).Errorf("%s could each hold the supports; remove one", t.describeAll(used[:2]))
	}
	reader := &pointReader{Grid: g}
	if len(used) == 0 {
		used, reader.open = t.pointColumns(g.Bare, g.As == scan.AsSupports)
	}
	lone := len(used) == 1 && !t.columns[used[0]].mostly(scan.SetCell)
	if len(used) == 0 || g.As == scan.AsWords || g.As == scan.AsHadamard || lone && g.As != scan.AsSupports && !g.Sets {
		for _, r := range t.body {
			for _, cell := range r.Cells {
				if kind, _ := scan.Classify(cell); kind == scan.IntegerCell || kind == scan.SetCell {
					return nil, g.Place(r.Number).Errorf("%s is not binary; %s", scan.Quote(cell), cmp.Or(g.otherNotation(), "write each word in 0s and 1s"))
				}
			}
		}
		return nil, scan.ErrNoWords
	}
	if g.As != scan.AsSupports && g.List.Wording.IsKeyOfShifts() {
		return nil, g.Place(first.Number).Errorf("%w", errShifts)
	}
	reader.columns = used
	g.reader = reader
	left := t.where(func(j int, c column) bool {
		return c.mostly(scan.IntegerCell, scan.BitCell, scan.WordCell) && !c.counter && !slices.Contains(used, j) && !scan.IsOtherTitle(c.title)
	})
	if len(left) > 0 {
		g.List.Notef("left out %s, as holding no positions", t.describeAll(left))
	}
	if t.header != nil {
		g.List.Source = "in " + t.describeAll(used)
	}
	return used, nil
}

// pointColumns picks the columns of positions. If open, later rows may go on past the last of them.
func (t *table) pointColumns(bare, asked bool) (columns []int, open bool) {
	numeric := func(c column) bool { return c.mostly(scan.IntegerCell, scan.BitCell, scan.WordCell, scan.NumberCell) }
	if t.header == nil {
		start := slices.IndexFunc(t.columns, func(c column) bool { return bare || numeric(c) })
		columns = t.where(func(j int, c column) bool { return start >= 0 && j >= start && (bare || !c.mostly(scan.TextCell)) })
		return columns, len(columns) > 0 && columns[len(columns)-1] == len(t.columns)-1
	}
	candidate := func(j int, c column) bool {
		rowLabels := j == 0 && (c.title == "" || c.counter && !scan.HasDigit(c.title))
		symbols := scan.IsRoundTitle(c.title) && !asked // a colour in each round is not a position
		return numeric(c) && !scan.IsOtherTitle(c.title) && !rowLabels && !symbols
	}
	stems := map[string]int{}
	for _, j := range t.where(candidate) {
		if title := t.columns[j].title; scan.HasDigit(title) {
			stems[scan.TitleStem(title)]++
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
		columns = t.where(func(_ int, c column) bool { return scan.HasDigit(c.title) && scan.TitleStem(c.title) == series[0] })
	case asked || len(series) == 0 && !t.labelled():
		columns = t.where(candidate)
	case len(series) == 0:
		columns = t.where(func(j int, c column) bool {
			return candidate(j, c) && (c.title == "" || scan.IsPositionTitle(c.title))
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
