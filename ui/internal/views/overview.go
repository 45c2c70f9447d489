package views

import (
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/keys"
)

// overviewView is the whole tool on one screen: the heatmap, the values and the curves.
type overviewView struct {
	optional
	heatmap heatmapPanel
	curves  curvesPanel
}

func (*overviewView) Name() string { return "overview" }

func (*overviewView) layout(body canvas.Canvas) (values valuesLayout, heatmap, curves canvas.Canvas) {
	const heatmapRows = 11 // enough for seven rows of cells
	left, right := body.Columns(canvas.Clamp(body.W*2/5, min(38, body.W-26), 90))
	return layOutValues(left, right, heatmapRows)
}

func (v *overviewView) Ask(c *Context, body canvas.Canvas) Question {
	_, _, curves := v.layout(body)
	return together(v.heatmap.ask(), v.curves.ask(c.axisFor(curves, false), c.display.curves, true))
}

func (v *overviewView) Draw(c *Context, body canvas.Canvas) {
	values, heatmap, curves := v.layout(body)
	v.heatmap.draw(c, heatmap, nil, 0)
	var onBorder canvas.Line // the last remark, if it is short, so that it takes no row from the chart
	drawn, below, lines := v.curves.draw(c, curves, "Error probability", 0.3, func(d graph.Drawing) []canvas.Line {
		remarks := v.curves.remarks(d, c.valueNotes())
		if last := len(remarks) - 1; last >= 0 && remarks[last].Width() <= curves.W-6 {
			onBorder = remarks[last]
			return graph.Flow(remarks[:last], curves.W-4)
		}
		onBorder = nil
		return graph.Flow(remarks, curves.W-4)
	})
	for remarks := v.curves.remarks(drawn, c.valueNotes()); len(lines) > below.H; remarks = remarks[:len(remarks)-1] {
		lines, onBorder = graph.Flow(remarks[:len(remarks)-1], curves.W-4), canvas.Line{canvas.Dim.Of("more in the curves view")}
	}
	below.Pad().Lines(lines)
	writeOnBorder(curves, curves.H-1, onBorder)
	values.draw(c, v.curves.samples(drawn))
}

func (v *overviewView) Keys(c *Context) []keys.Action {
	return []keys.Action{v.curves.spacingKey(c), fineKey(c), shadingKey(c)}
}

func (v *overviewView) Figure(c *Context) func(Pass) figure.Figure { return v.curves.figure(c) }
