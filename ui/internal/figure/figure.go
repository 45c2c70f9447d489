// Package figure draws a snapshot as an SVG, PNG or PDF figure for a paper.
//
// Every plot runs from 0 to 1 on both axes, and the scales of package chart place the values and the ticks in it.
// So values below the least float64 are drawn like any other.
package figure

import (
	"cmp"
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgpdf"
	"gonum.org/v1/plot/vg/vgsvg"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/save"
	"bacx/ui/internal/scene"
)

// Kind is a sort of picture.
type Kind int

// The kinds.
const (
	Curves Kind = iota
	Heatmap
	Map
)

// Kinds names them, in order.
func Kinds() []string { return []string{"curves", "heatmap", "map"} }

// Spec says how to draw a snapshot.
type Spec struct {
	Kind      Kind
	Spacing   chart.Spacing   // of curves
	ByShare   bool            // of a heatmap
	Colouring scene.Colouring // of a map
	Bound     model.Quantity  // of a map of ratios
	Title     *string         // nil for one that names the code
	// Width and Height are in centimetres; 0 suits a page's width.
	Width, Height float64
}

// The resolution of a figure. On the paper's ranges these put a sample at every 0.001 of a curve and 0.0025 of a map.
const (
	CurveSamples = 391
	MapSamples   = 197
)

// Refine turns a request for the screen into one for this figure, on the same ranges.
func (spec Spec) Refine(screen model.Request) model.Request {
	r := model.Request{Subject: screen.Subject, Channel: screen.Channel, Insist: screen.Insist, Table: true}
	switch spec.Kind {
	case Curves:
		r.Axis, r.Curves, r.Rivals, r.RankBy = screen.Axis, screen.Curves, screen.Rivals, screen.RankBy
		r.Axis.Samples = CurveSamples
	case Heatmap:
		r.Cells = true
	case Map:
		r.Plane, r.Layers = screen.Plane, spec.Colouring.Layers(spec.Bound)
		r.Plane.P.Samples, r.Plane.Q.Samples = MapSamples, MapSamples
	}
	return r
}

// Format is a file format: svg, png or pdf.
type Format string

// FormatOf tells the format from a file's ending.
func FormatOf(path string) (Format, error) {
	format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if !slices.Contains([]Format{"svg", "png", "pdf"}, format) {
		return "", fmt.Errorf("%q does not end in .svg, .png or .pdf", path)
	}
	return format, nil
}

// text makes a user's words fit to draw. The PDF writer takes Windows-1252, and has no other characters.
func (f Format) text(text string) string {
	text = canvas.Clean(text)
	if f != "pdf" {
		return text
	}
	var encoded []byte
	for _, r := range strings.NewReplacer("≈", "~", "δ", "delta", "λ", "lambda").Replace(text) {
		b, ok := charmap.Windows1252.EncodeRune(r)
		if !ok {
			b = '?'
		}
		encoded = append(encoded, b)
	}
	return string(encoded)
}

// drawing is a figure being made.
type drawing struct {
	Spec
	format   Format
	snapshot *model.Snapshot
	page     draw.Canvas
}

// Save draws the figure and writes it, whole or not at all.
func (spec Spec) Save(path string, format Format, snapshot *model.Snapshot) error {
	if table := snapshot.Table; !table.Known() {
		return fmt.Errorf("nothing to draw: %s", table.Note)
	}
	width, height := vg.Length(cmp.Or(spec.Width, 16))*vg.Centimeter, vg.Length(cmp.Or(spec.Height, 10.5))*vg.Centimeter
	var file vg.CanvasWriterTo
	switch format {
	case "png":
		file = vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseWH(width, height), vgimg.UseDPI(300))}
	case "pdf":
		file = vgpdf.New(width, height)
	default:
		file = vgsvg.New(width, height)
	}
	page := draw.New(file)
	page.SetColor(color.White)
	page.Fill(page.Path())
	d := drawing{spec, format, snapshot, draw.Crop(page, margin, -margin, margin, -margin)}
	if err := [...]func() error{Curves: d.curves, Heatmap: d.heatmap, Map: d.plane}[spec.Kind](); err != nil {
		return err
	}
	return save.File(path, func(w io.Writer) error {
		_, err := file.WriteTo(w)
		return err
	})
}

const (
	margin   = 6 // points
	fontSize = 10
)

// newPlot is a plot of the unit square.
func (d drawing) newPlot(title, xLabel, yLabel string) *plot.Plot {
	p := plot.New()
	if d.Title != nil {
		title = *d.Title
	}
	p.Title.Text, p.Title.TextStyle.Font.Size, p.Title.Padding = d.format.text(title), fontSize+1, margin
	p.X.Label.Text, p.Y.Label.Text = d.format.text(xLabel), d.format.text(yLabel)
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Min, axis.Max, axis.Padding = 0, 1, 0
		axis.Label.TextStyle.Font.Size, axis.Label.Padding = fontSize, 3
		axis.Tick.Label.Font.Size, axis.Tick.Length = fontSize-1, 4
		axis.Tick.Marker = plot.ConstantTicks{}
	}
	return p
}

func ticksOf(s chart.Scale, label func(chart.Tick) string) plot.ConstantTicks {
	var ticks plot.ConstantTicks
	for _, tick := range s.Ticks(10) {
		ticks = append(ticks, plot.Tick{Value: tick.Position, Label: label(tick)})
	}
	return ticks
}

// drawWithLegend puts the legend beside the plot, where it can cover nothing.
func (d drawing) drawWithLegend(p *plot.Plot, legend plot.Legend) {
	room := legend.Rectangle(d.page).Size().X + 2*margin
	area := draw.Crop(d.page, 0, -room, 0, 0)
	p.Draw(area)
	data := p.DataCanvas(area)
	legend.Draw(draw.Crop(d.page, area.Size().X+2*margin, 0, 0, data.Max.Y-d.page.Max.Y))
}

func newLegend() plot.Legend {
	legend := plot.NewLegend()
	legend.Top, legend.Left, legend.Padding, legend.ThumbnailWidth = true, true, 4, 26
	legend.TextStyle.Font.Size = fontSize - 1
	return legend
}
