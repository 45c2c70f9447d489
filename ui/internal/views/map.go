package views

import (
	"math"
	"slices"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/scene"
)

// mapView is the (p,q) plane, with q across and p up, as on the arrow keys.
type mapView struct {
	optional
	colouring scene.Colouring
	bound     int // for scene.ByRatio
	plane     model.Plane
	layers    *model.Snapshot
}

// regionLooks runs beside scene.Regions. The three bounds have the colours of their curves.
var regionLooks = []struct {
	glyph rune
	style canvas.Style
}{{'█', canvas.Series}, {'▓', canvas.Series + 1}, {'▒', canvas.Series + 2}, {'░', canvas.Series + 3}, {'=', canvas.Dim}}

const rangeEdge = '╱'

func (*mapView) Name() string { return "map" }

func (*mapView) layout(body canvas.Canvas) (plane, side canvas.Canvas) {
	return body.Columns(body.W - canvas.Clamp(body.W/4, 28, 40))
}

func (v *mapView) Ask(c *Context, body canvas.Canvas) Question {
	box, _ := v.layout(body)
	area := chart.Area(box.Inside())
	plane, colouring, bound := model.PlaneThrough(c.Channel, c.Step, area.W, area.H), v.colouring, v.ratioOf()
	v.plane = plane
	return into(&v.layers, func(p Pass) *model.Snapshot { return mapSnapshot(p, plane, colouring, bound) })
}

// ratioOf is the bound whose ratio to the error is shown.
func (v *mapView) ratioOf() *model.Measure {
	bounds := model.Measures(model.UpperBound)
	return bounds[v.bound%len(bounds)]
}

func (v *mapView) Draw(c *Context, body canvas.Canvas) {
	box, side := v.layout(body)
	picture := scene.MapOf(v.layers, v.colouring, quantityOf(v.ratioOf()))
	if inside := box.Box("Map", canvas.Dim.Of("  p ↑  q →")); !absent(inside, c.Table, "counting pairs") {
		v.drawPlane(c, inside, picture)
	}
	legend, values := side.Rows(side.H - len(model.Measures()) - 2)
	inside := legend.Box("Colours").Pad()
	lines := canvas.Plain.Wrap(picture.Title, inside.W)
	switch {
	case picture.Regions:
		for i, region := range scene.Regions() {
			if look := regionLooks[i]; slices.Contains(picture.Cells, float64(i)) {
				sample := string([]rune{look.glyph, look.glyph, ' '})
				for _, line := range canvas.Plain.Wrap(region.Name, inside.W-3) {
					lines, sample = append(lines, append(canvas.Line{look.style.Of(sample)}, line...)), "   "
				}
			}
		}
	case c.Table.Known():
		lines = append(lines, chart.Ramp(picture.Scale, chart.Rounded))
	}
	inside.Lines(lines)
	box.Footnote("the paper's range is under " + string(rangeEdge) + ", to q = ½")
	inside = values.Box("Values", canvas.Dim.Of(" at the cursor")).Pad()
	for y, m := range model.Measures() {
		r := c.reading(m)
		if r.label == m.Label {
			r.label = label(m)
		}
		x := inside.Print(0, y, canvas.Plain.Of(canvas.Padded(r.label, 13)), r.value)
		if r.mark.Text == tightestMark {
			inside.Print(x+1, y, r.mark.Style.Of("◀"))
		}
	}
}

func (v *mapView) drawPlane(c *Context, w canvas.Canvas, picture scene.Map) {
	plane, area := v.plane, chart.Area(w)
	for i, cell := range picture.Cells {
		x, y := i%picture.Columns, area.H-1-i/picture.Columns
		switch {
		case math.IsNaN(cell):
		case picture.Regions:
			area.Set(x, y, regionLooks[int(cell)].glyph, regionLooks[int(cell)].style)
		default:
			glyph, style := chart.Shade(picture.Scale.Position(cell))
			area.Set(x, y, glyph, style)
		}
	}
	axes := cursorAxes(plane.Q, c, scene.ScaleOf(plane.P))
	half := int(math.Round(min(axes.X.Position(math.Log10(0.5)), 1) * float64(area.W-1)))
	for row := range area.H {
		x := int(math.Round(float64(row*(area.W-1)) / float64(area.H-1)))
		if x > half {
			break
		}
		if half < area.W-1 {
			area.Set(half, area.H-1-row, '│', canvas.Bold)
		}
		area.Set(x, area.H-1-row, rangeEdge, canvas.Bold)
	}
	y := area.H - 1 - plane.P.Nearest(c.Channel)
	area.Sub(axes.Cursor-1, y, 3, 1).Fill(' ', canvas.Plain)
	area.Set(axes.Cursor, y, '◆', canvas.Accent|canvas.Bold)
	axes.Draw(w)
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
	next := (v.colouring + 1) % scene.Colouring(len(scene.Colourings()))
	return []keys.Action{
		keys.Cursor("hjkl", "channel", "move the cursor, and with it p and q", func(across, down int) {
			plane := v.plane
			v.moveTo(c, plane, plane.Q.Nearest(c.Channel)+across, plane.P.Nearest(c.Channel)-down)
		}),
		keys.New("c", "c", "colour by "+scene.Colourings()[next], "colour by the tightest bound, the error probability, or a bound's ratio to it",
			func(string) { v.colouring = next }),
		keys.One("b", "bound", "the bound whose ratio is shown", func() {
			if v.colouring == scene.ByRatio {
				v.bound++
			}
			v.colouring = scene.ByRatio
		}).HintIf(v.colouring == scene.ByRatio),
		plotHint(c),
	}
}

func (v *mapView) Figure(*Context) func(Pass) Figure {
	return mapFigure(v.plane, v.colouring, v.ratioOf())
}
