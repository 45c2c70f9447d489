package views

import (
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// bidistanceView is the AHB matrix, large, with a cursor.
type bidistanceView struct {
	optional
	heatmap heatmapPanel
	pairs   pairsPanel
	zoom    int
	drawn   *graph.Heatmap
}

func (*bidistanceView) Name() string { return "bidistance" }

func (v *bidistanceView) Reset(c *Context, change Change) {
	if change == Opened {
		*v, c.display.cell = bidistanceView{}, nil
	}
}

func (v *bidistanceView) Ask(c *Context, _ canvas.Canvas) Question {
	cell := c.display.cell // replaced and never changed
	return together(v.heatmap.ask(), v.pairs.ask(func(m plotdata.Matrix) graph.Place { return cursorIn(m, cell) }))
}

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

func (v *bidistanceView) place(c *Context) graph.Place {
	return cursorIn(v.heatmap.matrix.Value, c.display.cell)
}

// cursorIn is the chosen cell, or if that is nil the one that matters most.
func cursorIn(matrix plotdata.Matrix, chosen *graph.Place) graph.Place {
	if chosen != nil {
		return *chosen
	}
	if len(matrix.Cells) == 0 {
		return graph.Place{}
	}
	cell := slices.MinFunc(matrix.Cells, func(a, b compute.Cell) int { return a.D10 + a.D01 - b.D10 - b.D01 })
	if matrix.Shares != nil {
		cell = matrix.Cells[heaviest(matrix.Shares, 1)[0]]
	}
	return graph.Place{D10: cell.D10, D01: cell.D01}
}

func (v *bidistanceView) Draw(c *Context, body canvas.Canvas) {
	left, side := body.Columns(body.W - canvas.Clamp(body.W/4, 26, 44))
	place := v.place(c)
	v.drawn = v.heatmap.draw(c, left, &place, v.zoom)
	if v.drawn == nil {
		side.Box("Cell")
		return
	}
	title, lines := binAt(v.drawn, v.heatmap.matrix.Value, place).describe(c.Channel, side.W-4)
	cell, ranking := side.Rows(max(len(lines), 6) + 2)
	cell.Box(title).Pad().Lines(lines)
	if c.Subject.Code != nil && ranking.H >= 7 {
		var pairs canvas.Canvas
		pairs, ranking = ranking.Rows(max(ranking.H/4*2, 4))
		v.pairs.draw(c, pairs)
	}
	if part := v.heatmap.matrix.Value.Part; part != "" {
		text := part + ". Cells marked " + string(graph.Unknown) + " are out of reach."
		ranking.Box("Light cells").Pad().Lines(canvas.Dim.Wrap(text, side.W-4))
	} else if ranking.H > 2 {
		v.drawRanking(c, ranking)
	}
}

func (v *bidistanceView) drawRanking(c *Context, box canvas.Canvas) {
	inside := box.Box("Largest shares").Pad()
	box.Footnote("of ahb " + describe.Value(c.Values[model.AHBMeasure], describe.Digits))
	cells, shares := v.heatmap.matrix.Value.Cells, v.heatmap.matrix.Value.Shares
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
		c.display.cell = &graph.Place{D10: cells[top[y]].D10, D01: cells[top[y]].D01}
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
				c.display.cell = &graph.Place{D10: v.drawn.Rows.Move(at.D10, down), D01: v.drawn.Columns.Move(at.D01, across)}
			}
		}),
		shadingKey(c),
		keys.Zoom("zoom out of and into a binned matrix", &v.zoom, most).HintIf(most > 0),
	}
}

func (*bidistanceView) Figure(c *Context) func(Pass) figure.Figure {
	return heatmapFigure(c.display.byShare)
}
