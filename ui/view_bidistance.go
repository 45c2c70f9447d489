package ui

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
	"bacx/ui/internal/figure"
)

// bidistanceView is the AHB matrix, large, with a cursor.
type bidistanceView struct {
	cursor  *chart.Place // nil to follow the cell with the largest share
	byShare bool
	zoom    int
	drawn   *chart.Heatmap
}

func (*bidistanceView) name() string { return "bidistance" }

func (v *bidistanceView) reset() { *v = bidistanceView{byShare: v.byShare} }

func (*bidistanceView) need(_ *app, _ canvas.Canvas, r *model.Request) { r.Cells = true }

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

func (v *bidistanceView) place(a *app) chart.Place {
	if v.cursor != nil {
		return *v.cursor
	}
	if !a.snapshot.Cells.Known() {
		return chart.Place{}
	}
	cell := a.snapshot.Table.Value.Cells()[heaviest(a.snapshot.Cells.Value.Shares, 1)[0]]
	return chart.Place{D10: cell.D10, D01: cell.D01}
}

func (v *bidistanceView) draw(a *app, body canvas.Canvas) {
	left, side := body.Columns(body.W - clamp(body.W/4, 26, 44))
	place := v.place(a)
	v.drawn = a.drawHeatmap(left, &place, v.zoom)
	if v.drawn == nil {
		side.Box("Cell")
		return
	}
	title, lines := v.describeCursor(a, place, side.W-4)
	cell, ranking := side.Rows(max(len(lines), 6) + 2)
	cell.Box(title).Pad().Lines(lines)
	if ranking.H > 2 {
		v.drawRanking(a, ranking)
	}
}

// describeCursor tells of the cell under the cursor, or of the cells that share its bin.
func (v *bidistanceView) describeCursor(a *app, place chart.Place, width int) (title string, lines []canvas.Line) {
	cells, details := a.snapshot.Table.Value.Cells(), a.snapshot.Cells.Value
	top, bottom := v.drawn.Rows.Range(place.D10)
	left, right := v.drawn.Columns.Range(place.D01)
	var members []int
	var share compute.Real
	pairs := new(big.Int)
	for i, c := range cells {
		if c.D10 >= top && c.D10 <= bottom && c.D01 >= left && c.D01 <= right {
			members, share = append(members, i), share.Add(details.Shares[i])
			pairs.Add(pairs, c.Count)
		}
	}
	add := func(name, value string) {
		if canvas.Width(value) > width-10 {
			lines = append(append(lines, canvas.Line{canvas.Dim.Of(name)}), canvas.Bold.Wrap(value, width)...)
			return
		}
		lines = append(lines, canvas.Line{canvas.Dim.Of(pad(name, 10)), canvas.Bold.Of(value)})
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
	add("threshold", describe.Plural(a.channel.Threshold(top, left), "flip"))
	if len(members) == 1 {
		add("pairwise", details.Pairwise[members[0]].Text(describe.Digits))
		add("share", describe.Percent(share, describe.Digits))
	}
	return "Cell", lines
}

func (v *bidistanceView) drawRanking(a *app, box canvas.Canvas) {
	inside := box.Box("Largest shares").Pad()
	box.Footnote("of ahb " + describe.Value(a.snapshot.Point.Values[model.AHB], describe.Digits))
	cells, shares := a.snapshot.Table.Value.Cells(), a.snapshot.Cells.Value.Shares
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
		v.cursor = &chart.Place{D10: cells[top[y]].D10, D01: cells[top[y]].D01}
	})
}

func (v *bidistanceView) shadingKey() action {
	brief := "shade by share"
	if v.byShare {
		brief = "shade by count"
	}
	return act("c", "c", brief, "shade the cells by their count, or by their share of the AHB bound", func(string) { v.byShare = !v.byShare })
}

func (v *bidistanceView) actions(a *app) []action {
	binned := v.drawn != nil && v.drawn.Rows.PerBin*v.drawn.Columns.PerBin > 1
	return []action{
		cursorKeys("hjkl", "cell", "move the cell cursor; capitals go ten", func(across, down int) {
			if at := v.place(a); v.drawn != nil {
				v.cursor = &chart.Place{D10: v.drawn.Rows.Move(at.D10, down), D01: v.drawn.Columns.Move(at.D01, across)}
			}
		}),
		v.shadingKey(),
		zoomKeys("zoom out of and into a binned matrix", &v.zoom, func() int {
			if binned {
				return v.zoom + 1
			}
			return v.zoom
		}).hintIf(binned || v.zoom > 0),
	}
}

func (v *bidistanceView) figure(*app) figure.Spec {
	return figure.Spec{Kind: figure.Heatmap, ByShare: v.byShare}
}
