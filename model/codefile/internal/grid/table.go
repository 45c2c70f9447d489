package grid

import (
	"slices"
	"strconv"

	"bacx/model/codefile/internal/scan"
)

// table is the header and the first rows of a grid, seen by column.
type table struct {
	header  []string // nil if there is none
	body    []Row
	columns []column
}

type column struct {
	title   string
	count   [scan.CellKinds]int
	filled  int
	longest int  // bits in the longest word
	counter bool // it numbers the rows
}

// mostly reports whether at least half of the filled cells are of those kinds.
func (c column) mostly(kinds ...scan.CellKind) bool {
	n := 0
	for _, kind := range kinds {
		n += c.count[kind]
	}
	return n > 0 && 2*n >= c.filled
}

func (t *table) survey() {
	width := 0
	for _, r := range t.body {
		width = max(width, len(r.Cells))
	}
	t.columns = make([]column, width)
	cells := make([]string, len(t.body))
	for j := range t.columns {
		c := &t.columns[j]
		c.title = Row{Cells: t.header}.cell(j)
		for i, r := range t.body {
			cells[i] = r.cell(j)
			kind, plain := scan.Classify(cells[i])
			c.count[kind]++
			if kind == scan.WordCell {
				c.longest = max(c.longest, len(plain))
			}
		}
		c.filled, c.counter = len(cells)-c.count[scan.EmptyCell], counts(cells)
	}
}

// where lists the columns that pass a test.
func (t *table) where(test func(j int, c column) bool) []int {
	var found []int
	for j, c := range t.columns {
		if test(j, c) {
			found = append(found, j)
		}
	}
	return found
}

func (t *table) labelled() bool {
	return slices.ContainsFunc(t.columns, func(c column) bool { return c.mostly(scan.TextCell) })
}

// describe names a column by its title, or else by its position.
func (t *table) describe(j int) string {
	if title := t.columns[j].title; title != "" {
		return scan.Clip(title)
	}
	return strconv.Itoa(j + 1)
}

func (t *table) describeAll(columns []int) string {
	first, last := t.describe(columns[0]), t.describe(columns[len(columns)-1])
	switch len(columns) {
	case 1:
		return "column " + first
	case 2:
		return "columns " + first + " and " + last
	}
	return "columns " + first + " to " + last
}

var numbersBit = scan.Pattern(`(?i)^(?:bit|b|v|x)[ _.-]?(\d{1,4})$`)

// outOfOrder is the first column whose title, such as bit2, has a lower number than the one before it, or -1.
func (t *table) outOfOrder(columns []int) int {
	previous := 0
	for _, j := range columns {
		found := numbersBit().FindStringSubmatch(t.columns[j].title)
		if found == nil {
			break
		}
		number, _ := scan.Natural(found[1])
		if number < previous {
			return j
		}
		previous = number
	}
	return -1
}

// nameColumn picks the column of names among those that do not hold the word, or returns -1.
func (t *table) nameColumn(used []int) int {
	best, bestRank := -1, 0
	for j, c := range t.columns {
		rank := 2 * scan.NameTitleRank(c.title)
		if c.mostly(scan.TextCell) {
			rank += 3
		}
		if rank > max(bestRank, 2) && c.filled > 0 && !slices.Contains(used, j) {
			best, bestRank = j, rank
		}
	}
	return best
}
