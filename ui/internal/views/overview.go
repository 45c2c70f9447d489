package views

import (
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
)

// overviewView is the whole tool on one screen: the heatmap, the values and the curves.
type overviewView struct {
	optional
	heatmap heatmapPanel
	curves  sampled
}

func (*overviewView) Name() string { return "overview" }

func (*overviewView) layout(body canvas.Canvas) (heatmap, values, curves canvas.Canvas) {
	left, curves := body.Columns(canvas.Clamp(body.W*2/5, min(38, body.W-26), 90))
	heatmap, values = left.Rows(left.H - len(model.Measures()) - 2)
	return heatmap, values, curves
}

func (v *overviewView) Ask(c *Context, body canvas.Canvas) Question {
	_, _, curves := v.layout(body)
	return together(v.heatmap.ask(), v.curves.ask(c.axisFor(curves, false), c.display.curves))
}

func (v *overviewView) Draw(c *Context, body canvas.Canvas) {
	heatmap, values, curves := v.layout(body)
	v.heatmap.draw(c, heatmap, nil, 0)
	inside := values.Box("Values", canvas.Dim.Of(" at q "+describe.Probability(c.Channel.Q()))).Pad()
	inside.Lines(c.valueLines(inside.W, v.curves.measures))
	values.Footnote("rate " + describe.Float(c.Subject.Rate(), describe.Digits) + ", " + c.capacityText())
	panel := v.curves.panel(c)
	panel.drawWithNotes(c, curves, append(c.valueNotes(v.curves.series), panel.notes()...))
}

func (v *overviewView) Keys(c *Context) []keys.Action {
	return []keys.Action{spacingKey(c, v.curves.panel), shadingKey(c)}
}

func (v *overviewView) Figure(c *Context) func(Pass) Figure { return v.curves.figure(c) }
