package views

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
)

// bidistanceView is the AHB matrix, large, with a cursor.
type bidistanceView struct {
	optional
	heatmap heatmapPanel
	zoom    int
	drawn   *chart.Heatmap
}

func (*bidistanceView) Name() string { return "bidistance" }

func (v *bidistanceView) Reset(c *Context, change Change) {
	if change == Opened {
		*v, c.display.cell = bidistanceView{}, nil
	}
}

func (v *bidistanceView) Ask(*Context, canvas.Canvas) Question { return v.heatmap.ask() }

// heaviest lists the cells with the largest shares of the bound, largest first.
func heaviest(shares []compute.Real, count int) []int {
	var top []int
	for i, share := range shares {
		at := len(top)
		for at > 0 && share.Cmp(shares[top[at-1]]) > 0 && !share.Near(shares[top[at-1]]) {
			at--
		}
		if at < count {
			top = slices.Insert(top, at, i)[:min(len(top)+1, count)]
		}
	}
	return top
}

func (v *bidistanceView) place(c *Context) chart.Place {
	if c.display.cell != nil {
		return *c.display.cell
	}
	if !v.heatmap.cells.Known() {
		return chart.Place{}
	}
	cell := c.Table.Value.Cells()[heaviest(v.heatmap.cells.Value.Shares, 1)[0]]
	return chart.Place{D10: cell.D10, D01: cell.D01}
}

func (v *bidistanceView) Draw(c *Context, body canvas.Canvas) {
	left, side := body.Columns(body.W - canvas.Clamp(body.W/4, 26, 44))
	place := v.place(c)
	v.drawn = v.heatmap.draw(c, left, &place, v.zoom)
	if v.drawn == nil {
		side.Box("Cell")
		return
	}
	title, lines := v.describeCursor(c, place, side.W-4)
	cell, ranking := side.Rows(max(len(lines), 6) + 2)
	cell.Box(title).Pad().Lines(lines)
	if ranking.H > 2 {
		v.drawRanking(c, ranking)
	}
}

// describeCursor tells of the cell under the cursor, or of the cells that share its bin.
func (v *bidistanceView) describeCursor(c *Context, place chart.Place, width int) (title string, lines []canvas.Line) {
	cells, details := c.Table.Value.Cells(), v.heatmap.cells.Value
	top, bottom := v.drawn.Rows.Range(place.D10)
	left, right := v.drawn.Columns.Range(place.D01)
	var members []int
	var share compute.Real
	pairs := new(big.Int)
	for i, cell := range cells {
		if cell.D10 >= top && cell.D10 <= bottom && cell.D01 >= left && cell.D01 <= right {
			members, share = append(members, i), share.Add(details.Shares[i])
			pairs.Add(pairs, cell.Count)
		}
	}
	add := func(name, value string) {
		if canvas.Width(value) > width-10 {
			lines = append(append(lines, canvas.Line{canvas.Dim.Of(name)}), canvas.Bold.Wrap(value, width)...)
			return
		}
		lines = append(lines, canvas.Line{canvas.Dim.Of(canvas.Padded(name, 10)), canvas.Bold.Of(value)})
	}
	span := func(low, high int) string {
		if low == high {
			return strconv.Itoa(low)
		}
		return fmt.Sprint(low, "–", high)
	}
	add("d10", span(top, bottom))
	add("d01", span(left, right))
	add("pairs", describe.Count(pairs, 4*width))
	if top != bottom || left != right {
		add("share", describe.Percent(share, describe.Digits))
		return "Bin of " + describe.Plural(len(members), "cell"), append(lines, canvas.Dim.Wrap("] zooms in to one cell", width)...)
	}
	if top+left == 0 {
		return "Cell", append(lines, canvas.Dim.Wrap("a word is not paired with itself", width)...)
	}
	add("threshold", describe.Plural(c.Channel.Threshold(top, left), "flip"))
	if len(members) == 1 {
		add("pairwise", details.Pairwise[members[0]].Text(describe.Digits))
		add("share", describe.Percent(share, describe.Digits))
	}
	return "Cell", lines
}

func (v *bidistanceView) drawRanking(c *Context, box canvas.Canvas) {
	inside := box.Box("Largest shares").Pad()
	box.Footnote("of ahb " + describe.Value(c.Values[model.AHBMeasure], describe.Digits))
	cells, shares := c.Table.Value.Cells(), v.heatmap.cells.Value.Shares
	top := heaviest(shares, inside.H)
	var rows [][]string
	for _, i := range top {
		rows = append(rows, []string{fmt.Sprintf("(%d,%d)", cells[i].D10, cells[i].D01), describe.Percent(shares[i], 3)})
	}
	lines, widest := canvas.Align(rows, 0, 1), 0
	for y, line := range lines {
		widest = max(widest, inside.Print(0, y, canvas.Plain.Of(line)))
	}
	for y, i := range top {
		inside.Sub(widest+1, y, inside.W, 1).Bar(shares[i].Float64(), canvas.Heat+4)
	}
	inside.Sub(0, 0, inside.W, len(top)).OnClick(func(_, y int) {
		c.display.cell = &chart.Place{D10: cells[top[y]].D10, D01: cells[top[y]].D01}
	})
}

func (v *bidistanceView) Keys(c *Context) []keys.Action {
	most := v.zoom
	if v.drawn != nil && v.drawn.Rows.PerBin*v.drawn.Columns.PerBin > 1 {
		most++
	}
	return []keys.Action{
		keys.Cursor("hjkl", "cell", "move the cell cursor; capitals go ten", func(across, down int) {
			if at := v.place(c); v.drawn != nil {
				c.display.cell = &chart.Place{D10: v.drawn.Rows.Move(at.D10, down), D01: v.drawn.Columns.Move(at.D01, across)}
			}
		}),
		shadingKey(c),
		keys.Zoom("zoom out of and into a binned matrix", &v.zoom, most).HintIf(most > 0),
	}
}

func (*bidistanceView) Figure(c *Context) func(Pass) Figure { return heatmapFigure(c.display.byShare) }
