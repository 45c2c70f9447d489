package views

import (
	"fmt"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/plotdata"
)

// heatmapPanel is the AHB matrix of the current code, or the part of it that is known.
type heatmapPanel struct{ matrix model.Result[plotdata.Matrix] }

func (h *heatmapPanel) ask() Question { return into(&h.matrix, matrixOf) }

func matrixOf(p Pass) model.Result[plotdata.Matrix] {
	return plotdata.OfMatrix(p.Pass, p.Subject, p.Channel)
}

func heatmapFigure(byShare bool) func(Pass) figure.Figure {
	return func(p Pass) figure.Figure { return figure.OfMatrix(p.Subject, p.Channel, matrixOf(p), byShare) }
}

func shadingKey(c *Context) keys.Action {
	brief := "shade by share"
	if c.display.byShare {
		brief = "shade by count"
	}
	return keys.One("c", brief, "shade the cells by their count, or by their share of the AHB bound", func() { c.display.byShare = !c.display.byShare }).
		HintIf(c.Table.State != model.Unavailable)
}

// draw fills a box with the AHB matrix and its scale. It returns nil while there is nothing to draw.
// cursor may be nil. A click goes to that cell in the bidistance view.
func (h *heatmapPanel) draw(c *Context, box canvas.Canvas, cursor *graph.Place, zoom int) *graph.Heatmap {
	matrix := h.matrix.Value
	shading, what, doing := matrix.Shading(c.display.byShare), " pairs", "counting pairs"
	switch {
	case shading.ByShare:
		what = " share of ahb"
	case matrix.Part != "":
		what = " pairs, a part"
	}
	switch c.Table.State {
	case model.Known:
		doing = "weighing the cells"
	case model.Unavailable:
		doing = "listing light words"
	}
	inside := box.Box("AHB", canvas.Dim.Of(what+"  d10 ↓  d01 →"))
	if absent(inside, h.matrix, doing) {
		return nil
	}
	grid, legend := inside.Sub(1, 0, inside.W, inside.H).Rows(inside.H - 1)
	around := graph.Place{}
	if cursor != nil {
		around = *cursor
	}
	heatmap := graph.NewHeatmap(grid, matrix.Cells, shading.Values, shading.Depth, around, zoom)
	heatmap.KnownUpTo = matrix.KnownUpTo
	heatmap.Draw(grid, shading.Forms, cursor, func(at graph.Place) {
		c.display.cell = &at
		c.Show("bidistance")
	})
	legend.Centre(0, graph.Ramp(heatmap.Scale, shading.End, box.Coloured)...)
	footnote := heatmap.Compression()
	if part := fmt.Sprint("exact to d10 + d01 = ", matrix.KnownUpTo); matrix.Part != "" && footnote == "" {
		footnote = part
	} else if matrix.Part != "" && canvas.Width(part+footnote)+8 <= box.W {
		footnote = part + ", " + footnote
	}
	box.Footnote(footnote)
	return heatmap
}
