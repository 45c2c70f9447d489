package views

import (
	"math"
	"slices"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// mapView is the (p,q) plane, with q across and p up, as on the arrow keys.
type mapView struct {
	optional
	colouring plotdata.Colouring
	bound     int // for plotdata.ByRatio
	shown     plotdata.Map
}

// regionLooks runs beside plotdata.Regions. The three bounds have the colours of their curves.
var regionLooks = []struct {
	glyph rune
	style canvas.Style
}{{'█', canvas.Series}, {'▓', canvas.Series + 1}, {'▒', canvas.Series + 2}, {'░', canvas.Series + 6}, {'=', canvas.Dim}}

// regionTile is as [graph.Shade], for a region.
func regionTile(region int, coloured bool) (rune, canvas.Style) {
	if coloured {
		return ' ', regionLooks[region].style | canvas.Reverse
	}
	return regionLooks[region].glyph, regionLooks[region].style
}

const rangeEdge = '╱'

func (*mapView) Name() string { return "map" }

func (*mapView) layout(body canvas.Canvas) (plane, side canvas.Canvas) {
	return body.Columns(body.W - canvas.Clamp(body.W/4, 29, 40))
}

func (v *mapView) Ask(c *Context, body canvas.Canvas) Question {
	box, _ := v.layout(body)
	area := graph.Area(box.Inside())
	bounds := model.Measures(model.UpperBound, model.LowerBound)
	spec := plotdata.MapSpec{Plane: model.PlaneThrough(c.Channel, c.Step, area.W, area.H), Colouring: v.colouring, Bound: bounds[v.bound%len(bounds)]}
	return into(&v.shown, func(p Pass) plotdata.Map { return plotdata.OfPlane(p.Pass, p.Subject, spec) })
}

func (v *mapView) Draw(c *Context, body canvas.Canvas) {
	box, side := v.layout(body)
	legend, values := side.Rows(side.H - len(model.Measures()) - 2)
	colours, plane := legend.Box("Colours").Pad(), box.Box("Map", canvas.Dim.Of("  p ↑  q →"))
	lines := canvas.Plain.Wrap(v.shown.Title, colours.W)
	switch {
	case c.Table.State == model.Pending:
		plane.Notice("counting pairs…")
	case v.shown.Empty && v.colouring != plotdata.ByError && c.Table.Reason == model.OutOfReach:
		plane.Notice(withoutTable(nil) + " Colouring by error shows it.")
	case v.shown.Empty && c.Table.Reason == model.OutOfReach:
		plane.Notice(withoutTable(v.shown.Missing))
	case v.shown.Empty:
		plane.Notice(missingText(v.shown.Missing))
	default:
		cells, scale := v.shown.Cells()
		v.drawPlane(c, plane, cells, scale)
		box.Footnote("the paper's range is under " + string(rangeEdge) + ", to q = ½")
		lines = slices.Concat(lines, v.key(colours, cells, scale))
		if len(lines) > colours.H && v.colouring == plotdata.ByTightest {
			lines = slices.Concat(canvas.Plain.Wrap("tightest bound", colours.W), v.key(colours, cells, scale))
		}
		if v.shown.Missing != nil {
			lines = append(lines, canvas.Dim.Wrap(missingText(v.shown.Missing), colours.W)...)
		}
	}
	colours.Lines(lines)
	inside := values.Box("Values", canvas.Dim.Of(" at the cursor")).Pad()
	values.Footnote(starred.key)
	for y, m := range model.Measures() {
		line := c.briefReading(m, starred.name)
		line[0].Text = canvas.Padded(line[0].Text, min(15, inside.W-line[1:].Width()))
		inside.Print(0, y, line...)
	}
}

// key explains the colours of the cells.
func (v *mapView) key(w canvas.Canvas, cells []float64, scale graph.Scale) []canvas.Line {
	if v.colouring != plotdata.ByTightest {
		return []canvas.Line{graph.Ramp(scale, graph.Rounded, w.Coloured)}
	}
	var entries []canvas.Line
	for i, region := range plotdata.Regions() {
		if glyph, style := regionTile(i, w.Coloured); slices.Contains(cells, float64(i)) {
			entries = append(entries, canvas.Line{style.Of(string(glyph)), canvas.Plain.Of(" " + region.Name)})
		}
	}
	return graph.Flow(entries, w.W)
}

func (v *mapView) drawPlane(c *Context, w canvas.Canvas, cells []float64, scale graph.Scale) {
	plane, area := v.shown.Plane, graph.Area(w)
	tile := func(x, row int) (rune, canvas.Style) {
		switch cell := cells[row*plane.Q.Samples+x]; {
		case math.IsNaN(cell):
			return ' ', canvas.Plain
		case v.colouring == plotdata.ByTightest:
			return regionTile(int(cell), w.Coloured)
		default:
			return graph.Shade(scale.Position(cell), w.Coloured)
		}
	}
	for i := range cells {
		glyph, style := tile(i%plane.Q.Samples, i/plane.Q.Samples)
		area.Set(i%plane.Q.Samples, area.H-1-i/plane.Q.Samples, glyph, style)
	}
	drawEdge := func(x, row int, glyph rune) {
		_, style := tile(x, row)
		area.Set(x, area.H-1-row, glyph, style|canvas.Bold)
	}
	end := int(math.Round(v.shown.RangeEnd() * float64(area.W-1)))
	for row := range area.H {
		x := int(math.Round(float64(row*(area.W-1)) / float64(area.H-1)))
		if x > end {
			break
		}
		if end < area.W-1 {
			drawEdge(end, row, '│')
		}
		drawEdge(x, row, rangeEdge)
	}
	x, y := plane.Q.Nearest(c.Channel), area.H-1-plane.P.Nearest(c.Channel)
	area.Sub(x-1, y, 3, 1).Fill(' ', canvas.Plain)
	area.Set(x, y, '◆', canvas.Accent|canvas.Bold)
	graph.Axes{X: plotdata.ScaleOf(plane.Q), Y: plotdata.ScaleOf(plane.P), XName: "q", Cursor: plotdata.CursorOn(plane.Q, c.Channel)}.Draw(w)
	area.OnClick(func(x, y int) { v.moveTo(c, plane, x, area.H-1-y) })
}

// moveTo sets the channel to a cell of the map. A coordinate that stays in its row or column stays as it is.
func (*mapView) moveTo(c *Context, plane model.Plane, column, row int) {
	p, q := c.Channel.P(), c.Channel.Q()
	if row = canvas.Clamp(row, 0, plane.P.Samples-1); row != plane.P.Nearest(c.Channel) {
		p = plane.P.At(row)
	}
	if column = canvas.Clamp(column, 0, plane.Q.Samples-1); column != plane.Q.Nearest(c.Channel) {
		q = plane.Q.At(column)
	}
	if ch, err := model.NewChannel(p, q); err == nil {
		c.Channel = ch
	}
}

func (v *mapView) Keys(c *Context) []keys.Action {
	next := (v.colouring + 1) % plotdata.Colouring(len(plotdata.Colourings()))
	return []keys.Action{
		keys.Cursor("hjkl", "channel", "move the cursor, and with it p and q", func(across, down int) {
			plane := v.shown.Plane
			v.moveTo(c, plane, plane.Q.Nearest(c.Channel)+across, plane.P.Nearest(c.Channel)-down)
		}),
		keys.New("c", "c", "colour by "+plotdata.Colourings()[next], "colour by the tightest bound, the error probability, or a bound's ratio to it",
			func(string) { v.colouring = next }),
		keys.One("b", "bound", "the bound whose ratio is shown", func() {
			if v.colouring == plotdata.ByRatio {
				v.bound++
			}
			v.colouring = plotdata.ByRatio
		}).HintIf(v.colouring == plotdata.ByRatio),
		plotHint(c),
	}
}

func (v *mapView) Figure(*Context) func(Pass) figure.Figure {
	spec := v.shown.MapSpec
	return func(p Pass) figure.Figure { return figure.OfPlane(p.Pass, p.Subject, spec) }
}
