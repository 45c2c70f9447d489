package ui

import (
	"math"
	"strconv"

	"bacx/compute"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/scene"
)

// drawHeatmap fills a box with the AHB matrix and its scale. It returns nil while there is nothing to draw.
// cursor may be nil. A click goes to that cell in the bidistance view.
func (a *app) drawHeatmap(box canvas.Canvas, cursor *chart.Place, zoom int) *chart.Heatmap {
	v := viewOf[*bidistanceView](a)
	what, forms, end := " pairs", countForms, countFromLog
	if v.byShare {
		what, forms, end = " share of ahb", shareForms, func(log float64) string { return chart.Rounded(log+2) + "%" }
	}
	inside := box.Box("AHB", canvas.Dim.Of(what+"  d10 ↓  d01 →"))
	if absent(inside, a.snapshot.Table, "counting pairs") || absent(inside, a.snapshot.Cells, "weighing the cells") {
		return nil
	}
	grid, legend := inside.Pad().Rows(inside.H - 1)
	values, depth := scene.Heat(a.snapshot.Cells.Value, v.byShare)
	around := chart.Place{}
	if cursor != nil {
		around = *cursor
	}
	heatmap := chart.NewHeatmap(grid, a.snapshot.Table.Value.Cells(), values, depth, around, zoom)
	heatmap.Draw(grid, forms, cursor, func(at chart.Place) {
		v.cursor = &at
		a.showView(v.name())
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
