package views

import (
	"slices"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// naming is a way to name the measures, with the key to its marks.
type naming struct {
	name func(*model.Measure) string
	key  string
}

// The namings, from the fullest to the shortest.
var (
	inFull  = naming{describe.Name, ""}
	starred = naming{marked(" (lower)"), "* not the paper's"}
	terse   = naming{marked("↓"), "↓ lower bound, * not the paper's"}
)

func marked(lower string) func(*model.Measure) string {
	return func(m *model.Measure) string {
		name := m.Label
		if m.Own {
			name += "*"
		}
		if m.Kind == model.LowerBound {
			name += lower
		}
		return name
	}
}

// briefReading is a measure's name, its value at the cursor, and a mark if that is the tightest or an estimate.
func (c *Context) briefReading(m *model.Measure, name func(*model.Measure) string) canvas.Line {
	r := c.reading(m)
	line := canvas.Line{canvas.Plain.Of(name(m) + " "), r.value}
	switch {
	case r.label != m.Label:
		line[0].Text = r.label + " "
		return append(line, r.mark.Style.Of(" "+r.mark.Text))
	case slices.Contains(c.Values.Tightest(), m):
		return append(line, canvas.Good.Of(" ◀"))
	}
	return line
}

// legendGrid is items in columns, which are read downwards.
type legendGrid struct {
	items  []canvas.Line
	rows   int
	widths []int
	key    string // to the marks in it, if it needs one
}

// newLegendGrid takes as few rows as the width allows, and gives the columns equal widths if it can.
func newLegendGrid(items []canvas.Line, width int, key string) legendGrid {
	g := legendGrid{items: items, key: key}
	for g.rows = 1; ; g.rows++ {
		total := 0
		g.widths = nil
		for column := range slices.Chunk(items, g.rows) {
			widest := slices.MaxFunc(column, func(a, b canvas.Line) int { return a.Width() - b.Width() }).Width()
			g.widths, total = append(g.widths, widest), total+widest
		}
		columns := len(g.widths)
		if total > width && columns > 1 {
			continue
		}
		even := slices.Max(g.widths) < width/columns // then a column keeps still while its numbers change
		for i := range g.widths {
			if g.widths[i] += (width - total) / max(columns-1, 1); even {
				g.widths[i] = width / columns
			}
		}
		return g
	}
}

func (g legendGrid) draw(w canvas.Canvas, click func(item int)) {
	x := 0
	for i, item := range g.items {
		if i > 0 && i%g.rows == 0 {
			x += g.widths[i/g.rows-1]
		}
		cell := w.Sub(x, i%g.rows, g.widths[i/g.rows], 1)
		cell.Print(0, 0, item...)
		cell.OnClick(func(int, int) { click(i) })
	}
}

// writeOnBorder writes at the right of a box's first or last row, unless the line is empty.
func writeOnBorder(box canvas.Canvas, y int, line canvas.Line) {
	if space := (canvas.Line{canvas.Plain.Of(" ")}); line != nil {
		box.Sub(1, y, box.W-3, 1).Right(0, slices.Concat(space, line, space)...)
	}
}
