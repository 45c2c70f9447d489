package views

import (
	"slices"
	"strconv"
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// column is one figure for each code of a ranking.
type column struct {
	heading string
	cells   []string
	need    int // of the columns that do not all fit, those of the least need go first
	right   bool
}

func (col column) width() int {
	width := canvas.Width(col.heading)
	for _, cell := range col.cells {
		width = max(width, canvas.Width(cell))
	}
	return width
}

// The needs of columns.
const (
	spare = iota
	welcome
	useful
	wanted
	essential
)

// columns lists all that can be said of each code: its parameters, the measure that ranks it, and the other measures.
func (v *compareView) columns() []column {
	of := func(heading string, need int, right bool, cell func(model.Standing) string) column {
		col := column{heading: heading, need: need, right: right}
		for _, s := range v.ranking.Standings {
			col.cells = append(col.cells, cell(s))
		}
		if !slices.ContainsFunc(col.cells, func(cell string) bool { return cell != unavailable }) {
			col.need = spare
		}
		return col
	}
	measure := func(m *model.Measure, need int) column {
		return of(starred.name(m), need, false, func(s model.Standing) string { return describe.StandingValue(s, m, describe.Digits) })
	}
	limitNeed, paperNeed := welcome, essential
	if slices.ContainsFunc(v.ranking.Standings, func(s model.Standing) bool { return s.Table.State == model.Unavailable }) {
		limitNeed, paperNeed = essential, welcome // a code without a table has no other bound
	}
	columns := []column{
		of("n", wanted, true, func(s model.Standing) string { return strconv.Itoa(s.Subject.Length()) }),
		of("M", wanted, true, func(s model.Standing) string { return describe.Count(s.Subject.Size(), 5) }),
		of("d", useful, true, func(s model.Standing) string { return describe.KnownDistance(s.Table, s.Light) }),
		of("rate", useful, false, func(s model.Standing) string { return describe.Float(s.Subject.Rate(), describe.Digits) }),
		measure(v.ranking.By, essential),
	}
	for _, m := range model.Measures() {
		switch {
		case m == v.ranking.By:
		case m.Kind == model.UpperBound && !m.Own:
			columns = append(columns, measure(m, paperNeed))
		case m == model.ExactMeasure:
			columns = append(columns, measure(m, wanted))
		case m == model.LimitMeasure:
			columns = append(columns, measure(m, limitNeed))
		case m.Kind == model.LowerBound:
			columns = append(columns, measure(m, welcome))
		default:
			columns = append(columns, measure(m, spare))
		}
	}
	return columns
}

const columnGap = 2

var unavailable = describe.Missing(model.Unavailable)

func widthOf(columns []column) int {
	width := 0
	for _, col := range columns {
		width += columnGap + col.width()
	}
	return width
}

// fitColumns parts the columns into those that fit in a width and the rest. Long headings are cut before a column
// that is wanted has to go.
func fitColumns(all []column, width int) (shown, rest []column) {
	shown = slices.Clone(all)
	for need := spare; need <= essential; need++ {
		for i := range shown {
			if heading := shown[i].heading; need == wanted && widthOf(shown) > width && len(heading) > 8 && !strings.Contains(heading, " ") {
				shown[i].heading = heading[:4] + "."
			}
		}
		for i := len(shown) - 1; i >= 0 && widthOf(shown) > width && len(shown) > 1; i-- {
			if shown[i].need == need {
				rest, shown = append(rest, shown[i]), slices.Delete(shown, i, i+1)
			}
		}
	}
	slices.Reverse(rest)
	return shown, rest
}

// drawTable writes a row for each code, and returns the columns that found no room.
func (v *compareView) drawTable(c *Context, w canvas.Canvas, sample func(model.Standing) canvas.Span) (rest []column) {
	const margin, leastName = 7, 14 // the cursor, the sample and the rank come first
	standings, nameWidth := v.ranking.Standings, len("code")
	for _, s := range standings {
		nameWidth = max(nameWidth, canvas.Width(describe.ShortTitle(s.Subject)))
	}
	room := w.W - margin
	columns, rest := fitColumns(v.columns(), room-min(nameWidth, max(leastName, w.W/4-6)))
	nameWidth = min(nameWidth, room-widthOf(columns))
	rows, left := [][]string{{"#", "code"}}, []int{1}
	for _, s := range standings {
		rank := ""
		if s.Rank > 0 {
			rank = strconv.Itoa(s.Rank)
		}
		rows = append(rows, []string{rank, canvas.Abridge(describe.ShortTitle(s.Subject), nameWidth)})
	}
	for _, col := range columns {
		if !col.right {
			left = append(left, len(rows[0]))
		}
		for y, text := range append([]string{col.heading}, col.cells...) {
			rows[y] = append(rows[y], text)
		}
	}
	lines := canvas.Align(rows, left...)
	w.Print(4, 0, canvas.Dim.Of(lines[0]))
	for i, s := range standings {
		style := canvas.Plain
		if i == v.row {
			style = canvas.Bold
			w.Set(0, i+1, '▸', canvas.Accent|canvas.Bold)
		}
		w.Print(1, i+1, sample(s), style.Of(" "+lines[i+1]))
		if text := "not pinned"; !slices.Contains(c.pins, s.Subject) && margin+nameWidth+widthOf(columns)+len(text)+3 <= w.W {
			w.Pad().Right(i+1, canvas.Dim.Of(text))
		}
	}
	w.Sub(0, 1, w.W, len(standings)).OnClick(func(_, y int) { v.row = y })
	return rest
}

// rowEnd is the rest of the chosen row of the table, as far as it fits in a width.
func rowEnd(rest []column, row, width int) canvas.Line {
	line := canvas.Line{canvas.Accent.Of(" ▸")}
	for _, col := range rest {
		item := canvas.Line{canvas.Dim.Of(" " + col.heading + " "), canvas.Plain.Of(col.cells[row] + " ")}
		if line.Width()+item.Width() <= width && col.cells[row] != unavailable {
			line = append(line, item...)
		}
	}
	if len(line) == 1 {
		return nil
	}
	return line
}
