package ui

import (
	"math"
	"slices"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/scene"
)

// mapView is the (p,q) plane, with q across and p up, as on the arrow keys.
type mapView struct {
	colouring scene.Colouring
	bound     model.Quantity // for scene.ByRatio
}

// regionLooks runs beside scene.Regions. The three bounds have the colours of their curves.
var regionLooks = []struct {
	glyph rune
	style canvas.Style
}{{'█', canvas.Series}, {'▓', canvas.Series + 1}, {'▒', canvas.Series + 2}, {'░', canvas.Series + 3}, {'=', canvas.Dim}}

const rangeEdge = '╱'

func (*mapView) name() string { return "map" }

func (*mapView) layout(body canvas.Canvas) (plane, side canvas.Canvas) {
	return body.Columns(body.W - clamp(body.W/4, 28, 40))
}

func (v *mapView) need(a *app, body canvas.Canvas, r *model.Request) {
	plane, _ := v.layout(body)
	area := chart.Area(plane.Inside())
	r.Plane, r.Layers = model.PlaneThrough(a.channel, a.step, area.W, area.H), v.colouring.Layers(v.bound)
}

func (v *mapView) draw(a *app, body canvas.Canvas) {
	box, side := v.layout(body)
	picture := scene.MapOf(a.snapshot, v.colouring, v.bound)
	if inside := box.Box("Map", canvas.Dim.Of("  p ↑  q →")); !absent(inside, a.snapshot.Table, "counting pairs") {
		v.drawPlane(a, inside, picture)
	}
	legend, values := side.Rows(side.H - len(model.Everything.List()) - 2)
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
	case a.snapshot.Table.Known():
		lines = append(lines, chart.Ramp(picture.Scale, chart.Rounded))
	}
	inside.Lines(lines)
	box.Footnote("the paper's range is under " + string(rangeEdge) + ", to q = ½")
	inside = values.Box("Values", canvas.Dim.Of(" at the cursor")).Pad()
	for y, q := range model.Everything.List() {
		r := a.reading(q)
		if r.label == q.Label() {
			r.label = describe.Label(q)
		}
		x := inside.Print(0, y, canvas.Plain.Of(pad(r.label, 13)), r.value)
		if r.mark.Text == tightestMark {
			inside.Print(x+1, y, r.mark.Style.Of("◀"))
		}
	}
}

func (v *mapView) drawPlane(a *app, c canvas.Canvas, picture scene.Map) {
	plane, area := a.snapshot.Request.Plane, chart.Area(c)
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
	axes := cursorAxes(plane.Q, a, scene.ScaleOf(plane.P))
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
	y := area.H - 1 - plane.P.Nearest(a.channel)
	area.Sub(axes.Cursor-1, y, 3, 1).Fill(' ', canvas.Plain)
	area.Set(axes.Cursor, y, '◆', canvas.Accent|canvas.Bold)
	axes.Draw(c)
	area.OnClick(func(x, y int) { v.moveTo(a, plane, x, area.H-1-y) })
}

// moveTo sets the channel to a cell of the map. A coordinate that stays in its row or column stays as it is.
func (*mapView) moveTo(a *app, plane model.Plane, column, row int) {
	p, q := a.channel.P(), a.channel.Q()
	if row = clamp(row, 0, plane.P.Samples-1); row != plane.P.Nearest(a.channel) {
		p = plane.P.At(row)
	}
	if column = clamp(column, 0, plane.Q.Samples-1); column != plane.Q.Nearest(a.channel) {
		q = plane.Q.At(column)
	}
	if ch, err := model.NewChannel(p, q); err == nil {
		a.channel = ch
	}
}

func (v *mapView) actions(a *app) []action {
	next := (v.colouring + 1) % scene.Colouring(len(scene.Colourings()))
	return []action{
		cursorKeys("hjkl", "channel", "move the cursor, and with it p and q", func(across, down int) {
			plane := a.snapshot.Request.Plane
			v.moveTo(a, plane, plane.Q.Nearest(a.channel)+across, plane.P.Nearest(a.channel)-down)
		}),
		act("c", "c", "colour by "+scene.Colourings()[next], "colour by the tightest bound, the error probability, or a bound's ratio to it",
			func(string) { v.colouring = next }),
		act("b", "b", "bound", "the bound whose ratio is shown", func(string) {
			if v.colouring == scene.ByRatio {
				v.bound = (v.bound + 1) % model.Exact
			}
			v.colouring = scene.ByRatio
		}).hintIf(v.colouring == scene.ByRatio),
		plotHint(a),
	}
}

func (v *mapView) figure(*app) figure.Spec {
	return figure.Spec{Kind: figure.Map, Colouring: v.colouring, Bound: v.bound}
}
