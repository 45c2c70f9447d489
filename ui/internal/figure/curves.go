package figure

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"bacx/ui/internal/graph"
)

// pens have the hues of the screen's, and differ in dashes too, for print in grey. Where two curves coincide, both
// still show.
var pens = [graph.Pens]stroke{
	{color.RGBA{0xd5, 0x5e, 0x00, 0xff}, 1.4, nil},
	{color.RGBA{0x56, 0xb4, 0xe9, 0xff}, 2.1, []float64{6, 2.5}},
	{color.RGBA{0x00, 0x6b, 0x4e, 0xff}, 1.2, []float64{1.2, 1.8}},
	{color.RGBA{0xcc, 0x79, 0xa7, 0xff}, 1.7, []float64{6, 2, 1.5, 2}},
	{black, 0.8, nil},
	{color.RGBA{0x9a, 0x86, 0x00, 0xff}, 1.1, []float64{3, 2}},
	{color.RGBA{0x5b, 0x3f, 0xc4, 0xff}, 1.1, []float64{9, 2.5}},
	{color.RGBA{0xa0, 0x1c, 0x1c, 0xff}, 1, []float64{5, 1.6, 1, 1.6, 1, 1.6}},
}

// Labels is the words around a chart.
type Labels struct{ Title, X, Y string }

// Curves is the figure of a chart. It has no cursor.
func Curves(g graph.Curves, labels Labels) Figure { return taggedCurves(g, labels, nil) }

// taggedCurves also writes those of the tags that find room, the first first.
func taggedCurves(g graph.Curves, labels Labels, tags []tag) Figure {
	if len(g.Series) == 0 || g.Instead != "" {
		return Unavailable(cmp.Or(g.Instead, "none of the chosen curves is available"))
	}
	y := g.Y().Widened(0.03)
	series := slices.Clone(g.Series)
	for _, l := range g.Levels {
		series = append(series, graph.Series{Name: l.Name, Pen: l.Pen, Values: []float64{l.Value, l.Value}})
	}
	outlines := map[int][]point{}
	for _, m := range g.Marks {
		outlines[len(series)] = glyphOutlines[m.Glyph]
		series = append(series, graph.Series{Name: m.Name, Pen: m.Pen, X: []float64{m.X}, Values: []float64{m.Value}, Shape: graph.Points})
	}
	return Figure{draw: func(p *page) {
		p.title(labels.Title)
		var curves []curve
		var entries []entry
		for i, s := range series {
			c := curve{s.Paths(g.X, y), p.scaled(pens[s.Pen%graph.Pens]), s.Shape == graph.Points, outlines[i]}
			if curves = append(curves, c); s.Name != "" {
				entries = append(entries, entry{s.Name + absence(s, y), func(b box) { p.curve(c.sample(), b) }})
			}
		}
		// Thin lines go over thick ones, and points over both.
		slices.SortStableFunc(curves, func(a, b curve) int { return int(100 * (b.bulk() - a.bulk())) })
		layOut := func() frame {
			return p.frame(scaleAxis(variable(labels.X), g.X, 0, ""), scaleAxis(labels.Y, y, 0, ""), 10)
		}
		covers := func(f frame, b box) bool {
			return slices.ContainsFunc(curves, func(c curve) bool { return c.enters(f.box, b) }) ||
				slices.ContainsFunc(p.placeTags(tags, g.X, y, f.box, curves), func(t placedTag) bool { return t.meets(b) })
		}
		p.withLegend(entries, layOut, covers, func(f frame) {
			p.grid(f)
			p.axes(f)
			for _, c := range curves {
				p.curve(c, f.box)
			}
			p.drawTags(p.placeTags(tags, g.X, y, f.box, curves))
		})
	}}
}

// absence is what the legend adds for a series of which nothing is on the chart.
func absence(s graph.Series, y graph.Scale) string {
	switch low, high := graph.Extent(s.Values); {
	case low <= high && low > y.High:
		return ": above 1"
	case low > high && y.Log && slices.Contains(s.Values, math.Inf(-1)):
		return ": 0"
	}
	return ""
}

// curve is paths in the unit square, which may leave it.
type curve struct {
	paths   [][]graph.Point
	look    stroke
	points  bool
	outline []point // of each point, in ems; nil for a disc
}

// glyphOutlines leave the point that they mark in sight, and tell marks apart in grey.
var glyphOutlines = map[rune][]point{
	'◆': {{0, -0.52}, {0.52, 0}, {0, 0.52}, {-0.52, 0}, {0, -0.52}, {0.52, 0}},
	'▼': {{-0.4, -0.25}, {0.4, -0.25}, {0, 0.42}, {-0.4, -0.25}, {0.4, -0.25}},
}

func (c curve) bulk() float64 {
	if c.points {
		return 0
	}
	return c.look.width
}

func (c curve) sample() curve {
	if c.paths = [][]graph.Point{{{X: 0, Y: 0.5}, {X: 1, Y: 0.5}}}; c.points {
		c.paths = [][]graph.Point{{{X: 0.5, Y: 0.5}}}
	}
	return c
}

// within gives the parts of the curve that are in the area, on the page.
func (c curve) within(area box) (parts [][]point) {
	const slack = 1e-9
	unit := box{-slack, -slack, 1 + slack, 1 + slack}
	for _, path := range c.paths {
		if len(path) == 1 && unit.holds(point{path[0].X, path[0].Y}) {
			parts = append(parts, []point{area.at(path[0].X, path[0].Y)})
		}
		joined := false
		for i := 1; i < len(path); i++ {
			a, b := point{path[i-1].X, path[i-1].Y}, point{path[i].X, path[i].Y}
			from, to, crosses := unit.clip(a, b)
			if crosses && !joined {
				parts = append(parts, []point{area.at(from.x, from.y)})
			}
			if crosses {
				parts[len(parts)-1] = append(parts[len(parts)-1], area.at(to.x, to.y))
			}
			joined = crosses && unit.holds(b)
		}
	}
	return parts
}

// clip gives the part of a segment that lies in the box, if any does.
func (b box) clip(from, to point) (first, last point, crosses bool) {
	enter, leave := 0.0, 1.0
	for _, way := range [][4]float64{{from.x, to.x, b.left, b.right}, {from.y, to.y, b.top, b.bottom}} {
		start, span, low, high := way[0], way[1]-way[0], way[2], way[3]
		if span != 0 {
			s, t := (low-start)/span, (high-start)/span
			enter, leave = max(enter, min(s, t)), min(leave, max(s, t))
		} else if start < low || start > high {
			return first, last, false
		}
	}
	along := func(t float64) point { return point{from.x + t*(to.x-from.x), from.y + t*(to.y-from.y)} }
	return along(enter), along(leave), enter <= leave
}

// enters reports whether the curve, drawn in an area, touches a box.
func (c curve) enters(area, b box) bool {
	for _, part := range c.within(area) {
		for i := range part {
			if _, _, crosses := b.clip(part[max(i-1, 0)], part[i]); crosses {
				return true
			}
		}
	}
	return false
}

func (p *page) curve(c curve, area box) {
	for _, part := range c.within(area) {
		switch {
		case c.outline != nil:
			var corners []point
			for _, corner := range c.outline {
				corners = append(corners, point{part[0].x + corner.x*p.em, part[0].y + corner.y*p.em})
			}
			p.line(stroke{c.look.colour, 0.1 * p.em, nil}, corners)
		case c.points:
			p.disc(part[0], 0.26*p.em, c.look.colour)
		case len(part) == 1:
			p.disc(part[0], c.look.width, c.look.colour)
		default:
			p.line(c.look, part)
		}
	}
}
