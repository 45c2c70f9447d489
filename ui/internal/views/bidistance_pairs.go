package views

import (
	"fmt"
	"slices"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// pairsPanel lists some of the pairs of words in one cell of the AHB matrix.
type pairsPanel struct {
	place graph.Place
	pairs model.Result[[]compute.WordPair]
}

// ask takes a function that finds the cursor in the matrix.
func (v *pairsPanel) ask(cursor func(plotdata.Matrix) graph.Place) Question {
	const most = 24
	return into(v, func(p Pass) pairsPanel {
		matrix := plotdata.OfMatrix(p.Pass, p.Subject, p.Channel).Value
		at := cursor(matrix)
		if at.D10+at.D01 == 0 || !slices.ContainsFunc(matrix.Cells, func(c compute.Cell) bool { return c.D10 == at.D10 && c.D01 == at.D01 }) {
			return pairsPanel{at, model.Result[[]compute.WordPair]{State: model.Unavailable, Note: "none to list"}}
		}
		return pairsPanel{at, p.CellPairs(p.Subject, at.D10, at.D01, most)}
	})
}

func (v *pairsPanel) draw(c *Context, box canvas.Canvas) {
	inside := box.Box("Some pairs", canvas.Dim.Of(fmt.Sprintf(" at (%d,%d)", v.place.D10, v.place.D01))).Pad()
	if absent(inside, v.pairs, "looking") {
		return
	}
	if len(v.pairs.Value) == 0 {
		inside.Notice("none was found")
		return
	}
	n, names := c.Subject.Length(), 0
	if v.pairs.Value[0].SentIndex >= 0 {
		names = nameWidth(c.Subject, canvas.Clamp(inside.W-n-1, 7, 12)) + 1
	}
	if names > 0 && (names+n > inside.W || inside.H < 2) {
		for y, pair := range v.pairs.Value {
			name := func(word int) canvas.Span {
				return canvas.Plain.Of(canvas.Abridge(describe.WordName(c.Subject, word), (inside.W-3)/2))
			}
			inside.Print(0, y, name(pair.SentIndex), canvas.Dim.Of(" → "), name(pair.RivalIndex))
		}
		return
	}
	box.Footnote(flipLegend)
	l, y := wordColumns{names: names, bits: inside.W - names, n: n}, 0
	row := func(style canvas.Style, word int, bits ...canvas.Span) {
		if names > 0 {
			inside.Print(0, y, style.Of(canvas.Abridge(describe.WordName(c.Subject, word), names-1)))
		}
		inside.Print(names, y, bits...)
		y++
	}
	for i, pair := range v.pairs.Value { // each sent word stands once, above its rivals
		if i == 0 || !slices.Equal(pair.Sent, v.pairs.Value[i-1].Sent) {
			if y+2 > inside.H {
				break
			}
			row(canvas.Bold, pair.SentIndex, canvas.Bold.Of(l.whole(pair.Sent)))
		}
		row(canvas.Plain, pair.RivalIndex, l.flips(pair.Sent, pair.Rival)...)
	}
}
