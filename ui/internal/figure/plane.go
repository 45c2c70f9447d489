package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bacx/ui/chart"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/scene"
)

// regionColours runs beside scene.Regions. They differ in lightness too.
var regionColours = []color.Color{
	color.RGBA{0xe6, 0x9f, 0x00, 0xff}, color.RGBA{0x00, 0x72, 0xb2, 0xff}, color.RGBA{0x00, 0x9e, 0x73, 0xff},
	color.RGBA{0xc4, 0xe4, 0xf7, 0xff}, color.Gray{0x55},
}

func (d drawing) plane() error {
	s := d.snapshot
	picture, scale := scene.MapOf(s, d.Colouring, d.Bound), scene.ScaleOf(s.Request.Plane.Q)
	title := describe.ShortTitle(s.Request.Subject)
	if picture.Regions {
		title += ": " + picture.Title
	}
	p := d.newPlot(title, "q (the dashed line encloses the paper's range, p up to q)", "p")
	p.X.Tick.Marker, p.Y.Tick.Marker = ticksOf(scale, chart.Tick.Label), ticksOf(scale, chart.Tick.Label)
	half := min(scale.Position(math.Log10(0.5)), 1)
	edge := plotter.XYs{{}, {X: half, Y: half}, {X: half}}
	p.Add(raster{picture.Columns, picture.Rows, func(x, y int) color.Color {
		switch cell := picture.Cells[y*picture.Columns+x]; {
		case math.IsNaN(cell):
			return nil
		case picture.Regions:
			return regionColours[int(cell)]
		default:
			return heat(picture.Scale.Position(cell))
		}
	}, true},
		curve{edge, draw.LineStyle{Color: color.White, Width: 1}},
		curve{edge, draw.LineStyle{Color: color.Black, Width: 1, Dashes: []vg.Length{4, 3}}})
	if !picture.Regions {
		d.drawWithColourBar(p, picture.Scale, picture.Title, chart.Tick.Label)
		return nil
	}
	legend := newLegend()
	legend.ThumbnailWidth = 12
	for i, region := range scene.Regions() {
		if slices.Contains(picture.Cells, float64(i)) {
			legend.Add(region.Name, &plotter.Polygon{Color: regionColours[i]})
		}
	}
	d.drawWithLegend(p, legend)
	return nil
}
