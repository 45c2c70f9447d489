package figure

import (
	"image/color"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bacx/compute"
	"bacx/ui/chart"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/scene"
)

// heatmap draws the AHB matrix as the screen does: d10 down, d01 across, and empty lines folded away.
func (d drawing) heatmap() error {
	s := d.snapshot
	cells := s.Table.Value.Cells()
	values, depth := scene.Heat(s.Cells.Value, d.ByShare)
	var rows, columns []int
	logs, index := make([]float64, len(cells)), map[chart.Place]int{}
	for i, cell := range cells {
		rows, columns = append(rows, cell.D10), append(columns, cell.D01)
		logs[i], index[chart.Place{D10: cell.D10, D01: cell.D01}] = values[i].Log10(), i
	}
	rows, columns = slices.Compact(rows), slices.Compact(slices.Sorted(slices.Values(columns)))
	slices.Reverse(rows)
	scale := chart.FitHeat(logs, depth)

	title, what := "AHB distribution of "+describe.ShortTitle(s.Request.Subject), "ordered pairs"
	text, tickLabel := func(i int) string { return describe.Count(cells[i].Count, 9) }, chart.Tick.Label
	if d.ByShare {
		title, what = title+", "+describe.Channel(s.Request.Channel), "share of the AHB bound"
		text = func(i int) string { return describe.Share(values[i]) }
		tickLabel = func(t chart.Tick) string {
			return chart.Tick{Mantissa: t.Mantissa, Exponent: t.Exponent + 2}.Label() + "%"
		}
	}
	p := d.newPlot(title, "d01", "d10")
	p.X.Tick.Marker, p.Y.Tick.Marker = lineTicks(columns), lineTicks(rows)
	p.Add(raster{len(columns), len(rows), func(x, y int) color.Color {
		if i, filled := index[chart.Place{D10: rows[y], D01: columns[x]}]; filled {
			return heat(scale.Position(logs[i]))
		}
		return nil
	}, false}, cellTexts{cells, rows, columns, text, func(i int) float64 { return scale.Position(logs[i]) }})
	d.drawWithColourBar(p, scale, what, tickLabel)
	return nil
}

// lineTicks labels up to sixteen of the rows or columns, the least among them.
func lineTicks(lines []int) plot.ConstantTicks {
	var ticks plot.ConstantTicks
	stride, least := (len(lines)+15)/16, slices.Index(lines, slices.Min(lines))
	for i := least % stride; i < len(lines); i += stride {
		ticks = append(ticks, plot.Tick{Value: (float64(i) + 0.5) / float64(len(lines)), Label: strconv.Itoa(lines[i])})
	}
	return ticks
}

// cellTexts writes each cell's value into it, if all of them fit.
type cellTexts struct {
	cells         []compute.Cell
	rows, columns []int
	text          func(i int) string
	position      func(i int) float64 // on the colour scale
}

func (t cellTexts) Plot(c draw.Canvas, p *plot.Plot) {
	style := p.X.Tick.Label
	style.Font.Size, style.XAlign, style.YAlign = fontSize-2, draw.XCenter, draw.YCenter
	width, height := c.Size().X/vg.Length(len(t.columns)), c.Size().Y/vg.Length(len(t.rows))
	for i := range t.cells {
		if height < fontSize || style.Width(t.text(i))+2 > width {
			return
		}
	}
	for i, cell := range t.cells {
		if style.Color = color.White; t.position(i) > 0.55 {
			style.Color = color.Black
		}
		x, y := vg.Length(slices.Index(t.columns, cell.D01)), vg.Length(slices.Index(t.rows, cell.D10))
		c.FillText(style, vg.Point{X: c.Min.X + (x+0.5)*width, Y: c.Min.Y + (y+0.5)*height}, t.text(i))
	}
}
