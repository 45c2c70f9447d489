package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bacx/ui/chart"
)

// viridis holds evenly spaced colours of that scale, which is safe for the colour-blind and in grey.
var viridis = [][3]float64{{68, 1, 84}, {71, 45, 123}, {59, 82, 139}, {44, 114, 142}, {33, 145, 140},
	{40, 174, 128}, {94, 201, 98}, {173, 220, 48}, {253, 231, 37}}

// heat is the colour at a position, in steps that are coarse enough for neighbours on a map to merge.
func heat(position float64) color.Color {
	const levels = 64
	at := float64(int(min(max(position, 0), 1)*(levels-1)+0.5)) / (levels - 1) * float64(len(viridis)-1)
	below := min(int(at), len(viridis)-2)
	mix := func(i int) uint8 {
		return uint8(viridis[below][i] + (at-float64(below))*(viridis[below+1][i]-viridis[below][i]) + 0.5)
	}
	return color.RGBA{mix(0), mix(1), mix(2), 0xff}
}

// raster fills the plot with equal cells, from the bottom left. A nil colour leaves one blank.
type raster struct {
	columns, rows int
	colour        func(x, y int) color.Color
	// sampled says that the first and last cells are centred on the plot's edges, and not inside them.
	sampled bool
}

func (r raster) edge(i, count int) float64 {
	if r.sampled {
		return min(max((float64(i)-0.5)/float64(count-1), 0), 1)
	}
	return float64(i) / float64(count)
}

func (r raster) Plot(c draw.Canvas, _ *plot.Plot) {
	const overlap = 0.3 // points; without it a viewer shows hairlines between the cells
	for y := range r.rows {
		for x, end := 0, 0; x < r.columns; x = end {
			colour := r.colour(x, y)
			for end = x + 1; end < r.columns && r.colour(end, y) == colour; {
				end++
			}
			if colour != nil {
				c.SetColor(colour)
				c.Fill(vg.Rectangle{
					Min: vg.Point{X: c.X(r.edge(x, r.columns)), Y: c.Y(r.edge(y, r.rows))},
					Max: vg.Point{X: min(c.X(r.edge(end, r.columns))+overlap, c.Max.X), Y: min(c.Y(r.edge(y+1, r.rows))+overlap, c.Max.Y)},
				}.Path())
			}
		}
	}
}

// drawWithColourBar puts the scale beside the plot, as tall as the plot's own area.
func (d drawing) drawWithColourBar(p *plot.Plot, scale chart.Scale, what string, label func(chart.Tick) string) {
	const room, barWidth, steps = 84, 12, 64
	area := draw.Crop(d.page, 0, -room, 0, 0)
	p.Draw(area)
	data := p.DataCanvas(area)
	bar := data
	bar.Min.X, bar.Max.X = area.Max.X+2*margin, area.Max.X+2*margin+barWidth
	raster{1, steps, func(_, y int) color.Color { return heat(float64(y) / (steps - 1)) }, false}.Plot(bar, nil)
	style := p.Y.Tick.Label
	style.XAlign = draw.XLeft
	widest := vg.Length(0)
	for _, tick := range ticksOf(scale, label) {
		y := bar.Y(tick.Value)
		bar.StrokeLine2(p.Y.Tick.LineStyle, bar.Max.X, y, bar.Max.X+3, y)
		bar.FillText(style, vg.Point{X: bar.Max.X + 5, Y: y}, tick.Label)
		widest = max(widest, style.Width(tick.Label))
	}
	style = p.Y.Label.TextStyle
	style.Rotation, style.XAlign, style.YAlign = math.Pi/2, draw.XCenter, draw.YTop
	bar.FillText(style, vg.Point{X: bar.Max.X + widest + 10, Y: bar.Y(0.5)}, d.format.text(what))
}
