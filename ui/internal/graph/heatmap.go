package graph

import (
	"math"
	"slices"
	"strconv"

	"bacx/compute"
	"bacx/ui/internal/canvas"
)

// Place is a cell of the AHB matrix.
type Place struct{ D10, D01 int }

// Band is the rows or the columns of a heatmap. Those that are empty are folded away, and if the rest do not fit,
// several share a bin.
type Band struct {
	Values []int // the d10 or d01 that occur, rising
	PerBin int
	first  int // bin
	bins   int // that are shown
	size   int // of a bin, in characters
}

func newBand(values []int, room, least, most, cursor, zoom int) Band {
	slices.Sort(values)
	b := Band{Values: slices.Compact(values)}
	fit := max(room/least, 1)
	b.PerBin = ceilDiv(ceilDiv(len(b.Values), fit), 1<<zoom)
	all := ceilDiv(len(b.Values), b.PerBin)
	b.bins = min(all, fit)
	b.size = min(max(room/b.bins, 1), most)
	// The window moves by half its width, so that it stands still while the cursor moves near its middle.
	half := max(b.bins/2, 1)
	b.first = min(max((b.index(cursor)/b.PerBin-half/2)/half*half, 0), all-b.bins)
	return b
}

func ceilDiv(a, b int) int { return (a + b - 1) / b }

func (b Band) index(value int) int {
	i, _ := slices.BinarySearch(b.Values, value)
	return min(i, len(b.Values)-1)
}

// bin is the place on the screen of a value, which may be outside it.
func (b Band) bin(value int) int { return b.index(value)/b.PerBin - b.first }

func (b Band) start(bin int) int { return b.Values[(b.first+bin)*b.PerBin] }

func (b Band) end(bin int) int { return b.Values[min((b.first+bin+1)*b.PerBin, len(b.Values))-1] }

// Range gives the least and the greatest value in the bin of this one.
func (b Band) Range(value int) (low, high int) {
	start := b.index(value) / b.PerBin * b.PerBin
	return b.Values[start], b.Values[min(start+b.PerBin, len(b.Values))-1]
}

// Move goes that many bins from a value.
func (b Band) Move(value, bins int) int {
	return b.Values[min(max(b.index(value)+bins*b.PerBin, 0), len(b.Values)-1)]
}

// folded reports whether rows or columns are left out between the first and the last.
func (b Band) folded() bool { return b.Values[len(b.Values)-1]-b.Values[0] >= len(b.Values) }

// Heatmap is the AHB matrix laid out for a window, with d10 down and d01 across.
type Heatmap struct {
	Rows, Columns Band
	Scale         Scale
	// KnownUpTo, unless it is 0, is the greatest d10 + d01 at which a missing cell is known to be empty.
	KnownUpTo int
	sums      []compute.Real // by bin, row by row
	filled    []bool
	gutter    int
}

// NewHeatmap lays out cells, each with a value, for a window. Each level of zoom halves the bins around the cursor.
// depth is as for [FitHeat].
func NewHeatmap(c canvas.Canvas, cells []compute.Cell, values []compute.Real, depth float64, cursor Place, zoom int) *Heatmap {
	rows, columns := make([]int, len(cells)), make([]int, len(cells))
	for i, cell := range cells {
		rows[i], columns[i] = cell.D10, cell.D01
	}
	h := &Heatmap{gutter: len(strconv.Itoa(slices.Max(rows))) + 1}
	h.Columns = newBand(columns, c.W-h.gutter, 2, 16, cursor.D01, zoom)
	h.Rows = newBand(rows, c.H-1, 1, max(h.Columns.size/2, 1), cursor.D10, zoom)
	h.Columns.size = min(h.Columns.size, 4*h.Rows.size+8)
	h.sums, h.filled = make([]compute.Real, h.Rows.bins*h.Columns.bins), make([]bool, h.Rows.bins*h.Columns.bins)
	for i, cell := range cells {
		if y, x := h.Rows.bin(cell.D10), h.Columns.bin(cell.D01); y >= 0 && y < h.Rows.bins && x >= 0 && x < h.Columns.bins {
			at := y*h.Columns.bins + x
			h.sums[at], h.filled[at] = h.sums[at].Add(values[i]), true
		}
	}
	logs := make([]float64, len(h.sums))
	for i, sum := range h.sums {
		logs[i] = sum.Log10()
	}
	h.Scale = FitHeat(logs, depth)
	return h
}

// Draw draws the heatmap in the middle of its window. If each value fits its cell in one of the forms, it is
// written there in the first that does. cursor may be nil.
func (h *Heatmap) Draw(c canvas.Canvas, forms []func(compute.Real) string, cursor *Place, click func(Place)) {
	width, height := h.gutter+h.Columns.bins*h.Columns.size, 1+h.Rows.bins*h.Rows.size
	c = c.Sub(max(c.W-width, 0)/2, max(c.H-height, 0)/2, width, height)
	grid := c.Sub(h.gutter, 1, c.W, c.H)
	grid.OnClick(func(x, y int) { click(Place{h.Rows.start(y / h.Rows.size), h.Columns.start(x / h.Columns.size)}) })

	// Large cells get a gap between them.
	cellWidth, cellHeight := h.Columns.size-min(h.Columns.size/4, 1), h.Rows.size-min(h.Rows.size/3, 1)
	cursorRow, cursorColumn := -1, -1
	if cursor != nil {
		cursorRow, cursorColumn = h.Rows.bin(cursor.D10), h.Columns.bin(cursor.D01)
	}
	labelStyle := func(current bool) canvas.Style {
		if current {
			return canvas.Accent | canvas.Bold
		}
		return canvas.Dim
	}
	stride := ceilDiv(len(strconv.Itoa(slices.Max(h.Columns.Values)))+1, h.Columns.size)
	for x := 0; x < h.Columns.bins; x += stride {
		label := strconv.Itoa(h.Columns.start(x))
		if at := h.gutter + x*h.Columns.size + max(cellWidth-len(label)+1, 0)/2; at+len(label) <= c.W {
			c.Print(at, 0, labelStyle(x == cursorColumn).Of(label))
		}
	}
	texts, middle := h.texts(forms, cellWidth), (cellHeight-1)/2
	for y := range h.Rows.bins {
		c.Sub(0, 1, h.gutter-1, c.H).Right(y*h.Rows.size+middle, labelStyle(y == cursorRow).Of(strconv.Itoa(h.Rows.start(y))))
		for x := range h.Columns.bins {
			tile, at := grid.Sub(x*h.Columns.size, y*h.Rows.size, cellWidth, cellHeight), y*h.Columns.bins+x
			switch {
			case h.filled[at]:
				glyph, style := Shade(h.Scale.Position(h.sums[at].Log10()), c.Coloured)
				if tile.Fill(glyph, style); texts != nil {
					tile.Centre(middle, (style | canvas.Bold).Of(texts[at]))
				}
			case h.KnownUpTo > 0 && h.Rows.end(y)+h.Columns.end(x) > h.KnownUpTo:
				tile.Set(cellWidth/2, middle, Unknown, canvas.Border)
			default:
				tile.Set(cellWidth/2, middle, '·', canvas.Border)
			}
		}
	}
	if cursorRow >= 0 && cursorColumn >= 0 {
		// The brackets stand in the gaps if there are any, and leave the cell in sight.
		gap := h.Columns.size - cellWidth
		around := c.Sub(h.gutter+cursorColumn*h.Columns.size-gap, 1+cursorRow*h.Rows.size, cellWidth+2*gap, cellHeight)
		around.Sub(0, 0, 1, around.H).Fill('[', canvas.Accent|canvas.Bold|canvas.Reverse)
		around.Sub(around.W-1, 0, 1, around.H).Fill(']', canvas.Accent|canvas.Bold|canvas.Reverse)
	}
}

// Unknown stands for a cell that was not counted.
const Unknown = '?'

// texts writes each bin's value within a width, or gives nil if one does not fit.
func (h *Heatmap) texts(forms []func(compute.Real) string, width int) []string {
	if width == h.Columns.size { // with no gap between the cells, the numbers would run together
		width--
	}
	texts := make([]string, len(h.sums))
	for i, sum := range h.sums {
		if !h.filled[i] {
			continue
		}
		form := slices.IndexFunc(forms, func(form func(compute.Real) string) bool { return canvas.Width(form(sum)) <= width })
		if form < 0 || h.Columns.size < 3 {
			return nil
		}
		texts[i] = forms[form](sum)
	}
	return texts
}

// Unlimited is the depth of a heat scale that reaches down to the least value.
const Unlimited = math.MaxFloat64

// Compression says how the matrix was made to fit, if it was.
func (h *Heatmap) Compression() string {
	switch {
	case h.Rows.PerBin*h.Columns.PerBin > 1:
		return "sums of " + strconv.Itoa(h.Rows.PerBin) + "×" + strconv.Itoa(h.Columns.PerBin) + " cells"
	case h.Rows.folded() || h.Columns.folded():
		return "empty lines folded"
	}
	return ""
}
