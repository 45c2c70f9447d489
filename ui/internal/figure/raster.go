package figure

import (
	"image/color"

	"bacx/ui/internal/graph"
)

// viridis holds evenly spaced colours of that scale, which is safe for the colour-blind and in grey.
var viridis = [][3]float64{{68, 1, 84}, {71, 45, 123}, {59, 82, 139}, {44, 114, 142}, {33, 145, 140},
	{40, 174, 128}, {94, 201, 98}, {173, 220, 48}, {253, 231, 37}}

const heatLevels = 64

// heat is the colour at a position, in steps that are coarse enough for neighbours on a map to merge.
func heat(position float64) color.RGBA {
	at := float64(int(min(max(position, 0), 1)*(heatLevels-1)+0.5)) / (heatLevels - 1) * float64(len(viridis)-1)
	below := min(int(at), len(viridis)-2)
	mix := func(i int) uint8 {
		return uint8(viridis[below][i] + (at-float64(below))*(viridis[below+1][i]-viridis[below][i]) + 0.5)
	}
	return color.RGBA{mix(0), mix(1), mix(2), 0xff}
}

// raster is equal cells, from the bottom left.
type raster struct {
	columns, rows int
	colour        func(x, y int) color.RGBA
	// sampled says that the first and last cells are centred on the area's edges, and not inside them.
	sampled bool
}

func (r raster) edge(i, count int) float64 {
	if r.sampled {
		return min(max((float64(i)-0.5)/float64(count-1), 0), 1)
	}
	return float64(i) / float64(count)
}

func (p *page) raster(r raster, area box) {
	const overlap = 0.4 // later cells cover it; without it a viewer shows hairlines between them
	for y := range r.rows {
		for x, end := 0, 0; x < r.columns; x = end {
			colour := r.colour(x, y)
			for end = x + 1; end < r.columns && r.colour(end, y) == colour; {
				end++
			}
			from, to := area.at(r.edge(x, r.columns), r.edge(y, r.rows)), area.at(r.edge(end, r.columns), r.edge(y+1, r.rows))
			p.fill(box{from.x, max(to.y-overlap, area.top), min(to.x+overlap, area.right), from.y}, colour)
		}
	}
}

// colourBar is the scale of a raster, which stands beside its frame.
type colourBar struct {
	axis
	ticks []tick
}

// The gap before a colour bar, and its width, in ems.
const barGap, barWidth = 0.8, 0.9

// frameBeside is [page.frame] with room for a colour bar, whose ticks it chooses.
func (p *page) frameBeside(bar *colourBar, x, y axis, most int) frame {
	whole := p.free
	height, width := p.frame(x, y, most).height(), 0.0
	bar.ticks, width = p.upward(bar.axis, height, min(8, int(height/(2*p.em))))
	p.free.right -= (barGap+barWidth+tickRoom+nameRoom-0.2)*p.em + width
	f := p.frame(x, y, most)
	p.free, f.outer = whole, whole
	return f
}

func (p *page) colourBar(bar colourBar, f frame) {
	b := box{f.right + barGap*p.em, f.top, f.right + (barGap+barWidth)*p.em, f.bottom}
	p.raster(raster{1, heatLevels, func(_, y int) color.RGBA { return heat(float64(y) / (heatLevels - 1)) }, false}, b)
	p.line(p.rule(), b.outline())
	p.sideTicks(b, bar.ticks, 1)
	p.sideName(bar.name, f.outer.right-0.25*p.em, f)
}

func heatAt(s graph.Scale, log float64) color.RGBA { return heat(s.Position(log)) }

// filled is the test of [page.withLegend] for a plot that has no empty place.
func filled(frame, box) bool { return true }
