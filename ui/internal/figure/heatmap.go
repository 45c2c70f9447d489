package figure

import (
	"image/color"
	"slices"
	"strconv"

	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// heatmap is the AHB matrix as the screen has it: d10 down, d01 across, and empty lines folded away.
type heatmap struct {
	plotdata.Matrix
	shading       plotdata.Shading
	rows, columns []int // rows from the bottom
	index         map[graph.Place]int
	scale         graph.Scale
}

func newHeatmap(m plotdata.Matrix, byShare bool) heatmap {
	h := heatmap{Matrix: m, shading: m.Shading(byShare), index: map[graph.Place]int{}}
	logs := make([]float64, len(m.Cells))
	for i, cell := range m.Cells {
		h.rows, h.columns = append(h.rows, cell.D10), append(h.columns, cell.D01)
		logs[i], h.index[graph.Place{D10: cell.D10, D01: cell.D01}] = h.shading.Values[i].Log10(), i
	}
	slices.Sort(h.rows)
	slices.Sort(h.columns)
	h.rows, h.columns, h.scale = slices.Compact(h.rows), slices.Compact(h.columns), graph.FitHeat(logs, h.shading.Depth)
	slices.Reverse(h.rows)
	return h
}

var uncounted = grey(0xdd)

func (h heatmap) colour(x, y int) color.RGBA {
	switch i, filled := h.index[graph.Place{D10: h.rows[y], D01: h.columns[x]}]; {
	case filled:
		return heatAt(h.scale, h.shading.Values[i].Log10())
	case h.Part != "" && h.rows[y]+h.columns[x] > h.KnownUpTo:
		return uncounted
	}
	return white
}

func (h heatmap) draw(p *page) {
	bar := colourBar{axis: scaleAxis("ordered pairs", h.scale, 0, "")}
	if h.shading.ByShare {
		bar.axis = scaleAxis("share of the AHB bound", h.scale, 2, "%")
	} else {
		bar.axis = wholeOnly(bar.axis)
	}
	var entries []entry
	if h.Part != "" {
		entries = []entry{p.swatch("not counted: 𝑑₁₀ + 𝑑₀₁ > "+strconv.Itoa(h.KnownUpTo), uncounted)}
	}
	layOut := func() frame {
		return p.frameBeside(&bar, lineAxis("𝑑₀₁", h.columns), lineAxis("𝑑₁₀", h.rows), 24)
	}
	p.withLegend(entries, layOut, filled, func(f frame) {
		p.raster(raster{len(h.columns), len(h.rows), h.colour, false}, f.box)
		h.drawNumbers(p, f.box)
		p.axes(f)
		p.colourBar(bar, f)
	})
}

// wholeOnly drops the ticks between whole numbers from an axis of counts.
func wholeOnly(a axis) axis {
	return axis{a.name, func(most int) []tick {
		return slices.DeleteFunc(a.ticks(most), func(t tick) bool {
			x, err := strconv.ParseFloat(t.text, 64)
			return err == nil && x != float64(int64(x))
		})
	}}
}

func evenlySpaced(lines []int) bool {
	for i := 2; i < len(lines); i++ {
		if lines[i]-lines[i-1] != lines[1]-lines[0] {
			return false
		}
	}
	return true
}

// lineAxis labels every so many of the rows or columns, the least among them.
func lineAxis(name string, lines []int) axis {
	if !evenlySpaced(lines) {
		name += " (empty lines folded)"
	}
	return axis{name, func(most int) (ticks []tick) {
		stride, least := (len(lines)+most-1)/most, slices.Index(lines, slices.Min(lines))
		for stride > 2 && stride%5 != 0 || stride > 10 && stride%10 != 0 {
			stride++
		}
		for i := least % stride; i < len(lines); i += stride {
			ticks = append(ticks, tick{(float64(i) + 0.5) / float64(len(lines)), strconv.Itoa(lines[i])})
		}
		return ticks
	}}
}

// drawNumbers writes each cell's value into it, if all of them fit at a size that can be read. It would rather make
// them smaller than round them.
func (h heatmap) drawNumbers(p *page, area box) {
	const leastSize = 5.5
	width, height := area.width()/float64(len(h.columns)), area.height()/float64(len(h.rows))
	if height < 1.2*leastSize {
		return
	}
	texts, size := make([]string, len(h.Cells)), min(0.85*p.em, height/1.2)
	for i, value := range h.shading.Values {
		for _, form := range h.shading.Forms {
			if texts[i] = powers(form(value)); widthOf(texts[i], leastSize) <= 0.92*width {
				break
			}
		}
		if size = min(size, 0.92*width/widthOf(texts[i], 1)); size < leastSize {
			return
		}
	}
	for i, cell := range h.Cells {
		ink := white
		if h.scale.Position(h.shading.Values[i].Log10()) > 0.55 {
			ink = black
		}
		x, y := float64(slices.Index(h.columns, cell.D01))+0.5, float64(slices.Index(h.rows, cell.D10))+0.5
		p.print(texts[i], label{at: point{area.left + x*width, middle(area.bottom-y*height, size)}, align: 0.5, size: size, colour: ink})
	}
}
