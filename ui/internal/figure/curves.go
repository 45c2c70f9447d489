package figure

import (
	"errors"
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/scene"
)

// pens differ in dashes as well as in colour, for print in grey. Where two curves coincide, both still show.
var pens = [canvas.SeriesCount]draw.LineStyle{
	{Color: color.RGBA{0xd5, 0x5e, 0x00, 0xff}, Width: 1.5},
	{Color: color.RGBA{0x56, 0xb4, 0xe9, 0xff}, Width: 2.4, Dashes: []vg.Length{7, 3}},
	{Color: color.RGBA{0x00, 0x6b, 0x4e, 0xff}, Width: 1.2, Dashes: []vg.Length{1.5, 2}},
	{Color: color.RGBA{0xcc, 0x79, 0xa7, 0xff}, Width: 1.8, Dashes: []vg.Length{6, 2, 1.5, 2}},
	{Color: color.Black, Width: 0.8},
	{Color: color.Gray{0x70}, Width: 0.9, Dashes: []vg.Length{3, 2}},
}

func (d drawing) curves() error {
	s, series := d.snapshot, scene.Curves(d.snapshot)
	if len(series) == 0 {
		return errors.New("nothing to draw: none of the chosen curves is available")
	}
	axis := s.Request.Axis
	held, value := scene.Held(axis, s.Request.Channel)
	title, what := describe.ShortTitle(s.Request.Subject)+", "+held+" = "+value, "error probability"
	if figure := s.Request.Subject.Figure; figure != nil {
		title = strings.Replace(title, figure.Name, figure.Code, 1)
	}
	if s.Rivals != nil {
		title, what = held+" = "+value, what+": "+describe.Label(s.RankedBy)
	}
	p, legend := d.newPlot(title, axis.Name(), what), newLegend()
	x, y := scene.ScaleOf(axis), chart.Fit(d.Spacing, chart.Lists(series)...).Widened(0.03)
	p.X.Tick.Marker, p.Y.Tick.Marker = ticksOf(x, chart.Tick.Label), ticksOf(y, chart.Tick.Label)
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = color.Gray{0xdd}, color.Gray{0xdd}
	p.Add(grid)
	for _, one := range series {
		line := curve{style: pens[one.Pen]}
		for i, v := range one.Values {
			line.points = append(line.points, plotter.XY{X: axis.Position(axis.At(i)), Y: y.Position(v)})
		}
		p.Add(line)
		name := canvas.Shorten(one.Name, 32)
		if low, _ := chart.Extent(one.Values); low > y.High {
			name += ": above 1"
		}
		legend.Add(d.format.text(name), &plotter.Line{LineStyle: line.style})
	}
	d.drawWithLegend(p, legend)
	return nil
}

// curve is a line that may have gaps and leave the plot.
type curve struct {
	points plotter.XYs
	style  draw.LineStyle
}

func (l curve) Plot(c draw.Canvas, _ *plot.Plot) {
	runs := [][]vg.Point{nil}
	for _, at := range l.points {
		if last := &runs[len(runs)-1]; math.IsNaN(at.Y) || math.IsInf(at.Y, -1) {
			runs = append(runs, nil)
		} else {
			*last = append(*last, vg.Point{X: c.X(at.X), Y: c.Y(min(at.Y, 1e3))})
		}
	}
	c.StrokeLines(l.style, c.ClipLinesY(runs...)...)
}
