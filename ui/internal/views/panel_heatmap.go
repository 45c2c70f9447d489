package views

import (
	"math"
	"strconv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/scene"
)

// heatmapPanel is the AHB matrix of the current code.
type heatmapPanel struct{ cells model.Result[*model.Cells] }

func (h *heatmapPanel) ask() Question {
	return into(&h.cells, func(p Pass) model.Result[*model.Cells] { return p.Cells(p.Subject, p.Channel) })
}

func shadingKey(c *Context) keys.Action {
	brief := "shade by share"
	if c.display.byShare {
		brief = "shade by count"
	}
	return keys.One("c", brief, "shade the cells by their count, or by their share of the AHB bound", func() { c.display.byShare = !c.display.byShare })
}

// draw fills a box with the AHB matrix and its scale. It returns nil while there is nothing to draw.
// cursor may be nil. A click goes to that cell in the bidistance view.
func (h *heatmapPanel) draw(c *Context, box canvas.Canvas, cursor *chart.Place, zoom int) *chart.Heatmap {
	what, forms, end := " pairs", countForms, countFromLog
	if c.display.byShare {
		what, forms, end = " share of ahb", shareForms, func(log float64) string { return chart.Rounded(log+2) + "%" }
	}
	inside := box.Box("AHB", canvas.Dim.Of(what+"  d10 ↓  d01 →"))
	if absent(inside, c.Table, "counting pairs") || absent(inside, h.cells, "weighing the cells") {
		return nil
	}
	grid, legend := inside.Pad().Rows(inside.H - 1)
	values, depth := scene.Heat(h.cells.Value, c.display.byShare)
	around := chart.Place{}
	if cursor != nil {
		around = *cursor
	}
	heatmap := chart.NewHeatmap(grid, c.Table.Value.Cells(), values, depth, around, zoom)
	heatmap.Draw(grid, forms, cursor, func(at chart.Place) {
		c.display.cell = &at
		c.Show("bidistance")
	})
	legend.Centre(0, chart.Ramp(heatmap.Scale, end)...)
	box.Footnote(heatmap.Compression())
	return heatmap
}

// The ways to write a value in a cell, from the fullest to the shortest.
var (
	countForms = []func(compute.Real) string{
		func(x compute.Real) string { return x.Text(12) },
		func(x compute.Real) string { return roundedCount(x, 3) },
		func(x compute.Real) string { return roundedCount(x, 2) },
	}
	shareForms = []func(compute.Real) string{
		func(x compute.Real) string { return describe.Percent(x, 3) },
		describe.Share,
	}
)

// smallCount is the size below which counts stay whole: 1260 must not read as exact where it is 1264.
const smallCount = 1e5

func countFromLog(log float64) string {
	if count := math.Round(math.Pow(10, log)); count < smallCount {
		return strconv.Itoa(int(count))
	}
	return chart.Rounded(log)
}

func roundedCount(x compute.Real, digits int) string {
	if x.Float64() < smallCount {
		return x.Text(12)
	}
	return x.Text(digits)
}
