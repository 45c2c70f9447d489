package views

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"bacx/compute"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// bin is the cells of the AHB matrix that share a tile of the heatmap. Most often there is one.
type bin struct {
	matrix      plotdata.Matrix
	first, last graph.Place
	members     []int // the cells in it that are not empty
}

// binAt is the bin of a place. One that holds a single cell shrinks to that cell.
func binAt(drawn *graph.Heatmap, matrix plotdata.Matrix, place graph.Place) bin {
	b := bin{matrix: matrix}
	b.first.D10, b.last.D10 = drawn.Rows.Range(place.D10)
	b.first.D01, b.last.D01 = drawn.Columns.Range(place.D01)
	for i, cell := range matrix.Cells {
		if cell.D10 >= b.first.D10 && cell.D10 <= b.last.D10 && cell.D01 >= b.first.D01 && cell.D01 <= b.last.D01 {
			b.members = append(b.members, i)
		}
	}
	if len(b.members) == 1 && !b.uncounted() {
		cell := matrix.Cells[b.members[0]]
		b.first = graph.Place{D10: cell.D10, D01: cell.D01}
		b.last = b.first
	}
	return b
}

// uncounted reports whether the bin reaches beyond the part of the matrix that is known.
func (b bin) uncounted() bool {
	return b.matrix.Part != "" && b.last.D10+b.last.D01 > b.matrix.KnownUpTo
}

func (b bin) describe(ch *compute.Channel, width int) (title string, lines []canvas.Line) {
	const nameWidth = 10
	add := func(name, value string) {
		if canvas.Width(value) > width-nameWidth {
			lines = append(lines, canvas.Line{canvas.Dim.Of(name)}, canvas.Line{canvas.Bold.Of(value)})
			return
		}
		lines = append(lines, canvas.Line{canvas.Dim.Of(canvas.Padded(name, nameWidth)), canvas.Bold.Of(value)})
	}
	span := func(low, high int) string {
		if low == high {
			return strconv.Itoa(low)
		}
		return fmt.Sprint(low, "–", high)
	}
	var share compute.Real
	pairs := new(big.Int)
	for _, i := range b.members {
		if pairs.Add(pairs, b.matrix.Cells[i].Count); b.matrix.Shares != nil {
			share = share.Add(b.matrix.Shares[i])
		}
	}
	add("d10", span(b.first.D10, b.last.D10))
	add("d01", span(b.first.D01, b.last.D01))
	switch count, digits := describe.Count(pairs, width), len(pairs.String()); {
	case b.uncounted() && pairs.Sign() == 0:
		add("pairs", "not counted")
	case b.uncounted():
		add("pairs", "≥ "+describe.Count(pairs, width-2))
	case digits > width:
		if strings.Contains(count, "e") {
			count = "≈" + count
		}
		add("pairs", count)
		lines = append(lines, canvas.Line{canvas.Dim.Of(canvas.Padded("", nameWidth) + describe.Plural(digits, "digit"))})
	default:
		add("pairs", count)
	}
	switch title = "Cell"; {
	case b.first != b.last && len(b.members) == 0:
		return "Bin", lines
	case b.first != b.last:
		title = "Bin of " + describe.Plural(len(b.members), "cell")
	case b.first == graph.Place{}:
		return title, append(lines, canvas.Dim.Wrap("a word is not paired with itself", width)...)
	default:
		add("threshold", describe.Plural(ch.Threshold(b.first.D10, b.first.D01), "flip"))
	}
	if b.matrix.Shares != nil && len(b.members) == 1 {
		add("pairwise", b.matrix.Pairwise[b.members[0]].Text(describe.Digits))
	}
	if b.matrix.Shares != nil && len(b.members) > 0 {
		add("share", describe.Percent(share, describe.Digits))
	}
	if len(b.members) > 1 {
		lines = append(lines, canvas.Dim.Wrap("] zooms in", width)...)
	}
	return title, lines
}
