package grid

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

const (
	supportsAdvice = "if the numbers are positions, use --as supports"
	hexAdvice      = "if each word is a hexadecimal number, use --as hex"
	integersAdvice = "if each number is a word in decimal, use --as integers"
	shiftsAdvice   = "if they are the shifts of a quasi-cyclic matrix, put a line with the numbers of columns and rows and the size of a circulant above them"
)

// advise adds to the refusal of a row the flag under which the rows would read, if one is likely to be meant.
func (g *Grid) advise(err error) error {
	_, asPoints := g.reader.(*pointReader)
	_, asBits := g.reader.(*bitReader)
	if g.As.IsNotation() || g.reader != nil && !asPoints && !asBits || errors.Is(err, errShifts) {
		return err
	}
	if advice := g.otherNotation(); advice != "" && (!asPoints || advice != supportsAdvice) {
		return fmt.Errorf("%w; %s", err, advice)
	}
	if g.mayBeHeader() {
		return fmt.Errorf("%w; if %s is a header, use --header", err, g.Place(g.Sample[0].Number))
	}
	return err
}

// otherNotation names the flag that fits the sample, where most of its rows are not bits. It is empty if none fits.
func (g *Grid) otherNotation() string {
	t := g.lowerRows()
	foreign := func(columns []int) bool { // most rows have something other than bits in them
		rows := 0
		for _, r := range t.body {
			if slices.ContainsFunc(columns, func(j int) bool {
				kind, _ := scan.Classify(r.cell(j))
				return kind != scan.BitCell && kind != scan.WordCell
			}) {
				rows++
			}
		}
		return 3*rows > 2*len(t.body)
	}
	untitled := func(columns []int) []int {
		return slices.DeleteFunc(columns, func(j int) bool { return t.columns[j].counter || scan.IsOtherTitle(g.topTitle(j)) })
	}
	numbers := untitled(t.fitting(func(cell string) bool { return scan.AllDigits(cell) || scan.WholeFloat(cell) != "" }))
	hex := slices.DeleteFunc(untitled(t.fitting(scan.IsHex)), func(j int) bool {
		return !t.any(j, func(cell string) bool { return scan.IsHex(cell) && scan.HasHexLetter(cell) }) || !t.any(j, scan.HasDigit)
	})
	allNumbers := len(t.where(func(j int, c column) bool { return c.counter || slices.Contains(numbers, j) })) == len(t.columns)
	switch {
	case len(t.fitting(isLongWord)) > 0:
	case len(hex) > 0 && !t.any(hex[0], func(cell string) bool { return len(cell) != len(t.body[0].cell(hex[0])) && t.labelled() }):
		return hexAdvice
	case len(numbers) == 0:
		if slices.ContainsFunc(t.fitting(IsColours), func(j int) bool { return scan.WordTitleRank(g.topTitle(j)) > 0 || scan.IsRoundTitle(g.topTitle(j)) }) {
			return "if each symbol is the colour of a round, use --as colours"
		}
	case !foreign(numbers) || len(numbers) > 1 && t.values(numbers) <= 2 && !t.labelled() || t.hasMarkOfZeroBlock():
	case len(numbers) == 1 && isDigitCode(t, numbers[0]):
		return "if each digit is the colour of a round, use --as colours"
	case len(numbers) == 1 && t.labelled() && t.areSerial(numbers[0]):
	case len(numbers) == 1 || len(g.Sample) == 1:
		return integersAdvice
	case t.arePositions(numbers) && !scan.IsRoundTitle(g.topTitle(numbers[0])):
		return supportsAdvice
	case !slices.ContainsFunc(numbers, func(j int) bool { return t.any(j, func(cell string) bool { return len(cell) > 2 || cell == "" }) }):
		return "if each number is the colour of a round, use --as colours"
	case allNumbers:
		return integersAdvice
	}
	return ""
}

func isLongWord(cell string) bool { return len(cell) > 4 && scan.LeadingBits(cell) == len(cell) }

// values is the number of different cells in those columns.
func (t *table) values(columns []int) int {
	seen := map[string]bool{}
	for _, r := range t.body {
		for _, j := range columns {
			seen[r.cell(j)] = true
		}
	}
	return len(seen)
}

// hasMarkOfZeroBlock recognises the dash or -1 of a table of shifts.
func (t *table) hasMarkOfZeroBlock() bool {
	return !t.labelled() && slices.ContainsFunc(t.body, func(r Row) bool { return slices.Contains(r.Cells, "-") || slices.Contains(r.Cells, "-1") })
}

// areSerial reports whether a column's numbers go no higher than its rows, as no code's words would.
func (t *table) areSerial(j int) bool {
	return len(t.body) > 4 && !t.any(j, func(cell string) bool {
		n, ok := scan.Natural(cell)
		return !ok || n > len(t.body)+1
	})
}

// topTitle is the cell above a column, if the sample seems to start with a header.
func (g *Grid) topTitle(j int) string {
	if g.body != nil {
		return Row{Cells: g.body.header}.cell(j)
	}
	if g.Keys == nil && !g.Bare && len(g.Sample) > 1 {
		return g.Sample[0].cell(j)
	}
	return Row{Cells: g.Keys}.cell(j)
}

// isDigitCode recognises strings of one length over the few digits that colours take.
func isDigitCode(t *table, j int) bool {
	n := len(t.body[0].cell(j))
	return n > 2 && !t.any(j, func(cell string) bool { return len(cell) != n || strings.ContainsAny(cell, "789") })
}

// arePositions reports whether each row holds different positions in those columns.
func (t *table) arePositions(columns []int) bool {
	for _, r := range t.body {
		seen := map[int]bool{}
		for _, j := range columns {
			point, ok := scan.Natural(r.cell(j))
			if ok && seen[point] || point > compute.MaxLength {
				return false
			}
			seen[point] = ok
		}
	}
	return true
}

// mayBeHeader reports whether the first row was taken for a word, though it is the 0,1,2 with which pandas titles columns.
func (g *Grid) mayBeHeader() bool {
	if g.Bare || g.Header || g.List.Headed || g.body == nil || g.body.body[0].Number != g.Sample[0].Number || g.As.IsNumeral() {
		return false
	}
	cells := g.Sample[0].Cells
	if len(cells) == 1 {
		return cells[0] == "0" && g.typical.weight > 1 && g.typical.style == packed
	}
	return cells[0] == "0" && len(cells) == len(g.body.columns) && (counts(cells) || len(cells) == 2 && cells[1] == "1" && g.typical.style == points)
}

func (g *Grid) noteHeaderDoubt() {
	if g.mayBeHeader() {
		g.List.Notef("%s was read as a word, but %s is also how pandas titles columns; if it is a header, use --header", g.Place(g.Sample[0].Number), scan.Quote(g.Sample[0].text()))
	}
}
