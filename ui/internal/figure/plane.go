package figure

import (
	"image/color"
	"math"
	"slices"

	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// regionColours runs beside plotdata.Regions. They differ in lightness too.
var regionColours = []color.RGBA{{0xe6, 0x9f, 0x00, 0xff}, {0x00, 0x72, 0xb2, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xc4, 0xe4, 0xf7, 0xff}, grey(0x55)}

func (p *page) swatch(text string, colour color.RGBA) entry {
	return entry{text, func(b box) { p.fill(b, colour) }}
}

func (p *page) plane(m plotdata.Map) {
	cells, scale := m.Cells()
	regions, columns := m.Colouring == plotdata.ByTightest, m.Plane.Q.Samples
	colour := func(x, y int) color.RGBA {
		switch cell := cells[y*columns+x]; {
		case math.IsNaN(cell):
			return white
		case regions:
			return regionColours[int(cell)]
		default:
			return heatAt(scale, cell)
		}
	}
	var entries []entry
	for i, region := range plotdata.Regions() {
		if regions && slices.Contains(cells, float64(i)) {
			entries = append(entries, p.swatch(region.Name, regionColours[i]))
		}
	}
	end := m.RangeEnd()
	edge := curve{paths: [][]graph.Point{{{}, {X: end, Y: end}}}, look: p.scaled(stroke{black, 0.9, []float64{4, 3}})}
	if end < 1 {
		edge.paths[0] = append(edge.paths[0], graph.Point{X: end})
	}
	entries = append(entries, entry{"edge of the paper's range, 𝑝 ≤ 𝑞", func(b box) { p.curve(edge.sample(), b) }})

	bar := colourBar{axis: scaleAxis(m.Quantity, scale, 0, "")}
	x, y := scaleAxis("𝑞", plotdata.ScaleOf(m.Plane.Q), 0, ""), scaleAxis("𝑝", plotdata.ScaleOf(m.Plane.P), 0, "")
	layOut := func() frame {
		if regions {
			return p.frame(x, y, 8)
		}
		return p.frameBeside(&bar, x, y, 8)
	}
	p.withLegend(entries, layOut, filled, func(f frame) {
		p.raster(raster{columns, m.Plane.P.Samples, colour, true}, f.box)
		p.curve(curve{paths: edge.paths, look: stroke{white, edge.look.width, nil}}, f.box)
		p.curve(edge, f.box)
		if p.axes(f); !regions {
			p.colourBar(bar, f)
		}
	})
}
