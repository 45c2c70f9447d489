package ui

import (
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/figure"
)

// overviewView is the whole tool on one screen: the heatmap, the values and the curves.
type overviewView struct{}

func (*overviewView) name() string { return "overview" }

func (*overviewView) layout(body canvas.Canvas) (heatmap, values, curves canvas.Canvas) {
	left, curves := body.Columns(clamp(body.W*2/5, min(38, body.W-26), 90))
	rows := len(model.Everything.List()) + 2
	heatmap, values = left.Rows(left.H - rows)
	return heatmap, values, curves
}

func (v *overviewView) need(a *app, body canvas.Canvas, r *model.Request) {
	_, _, curves := v.layout(body)
	r.Cells = true
	a.needCurves(curves, false, r)
}

func (v *overviewView) draw(a *app, body canvas.Canvas) {
	heatmap, values, curves := v.layout(body)
	a.drawHeatmap(heatmap, nil, 0)
	inside := values.Box("Values", canvas.Dim.Of(" at q "+describe.Probability(a.channel.Q()))).Pad()
	inside.Lines(a.valueLines(inside.W, a.shown))
	values.Footnote("rate " + describe.Float(a.subject.Rate(), describe.Digits) + ", " + a.capacityText())
	panel := a.curvesPanel()
	panel.drawWithNotes(a, curves, append(a.valueNotes(), panel.notes()...))
}

func (*overviewView) actions(a *app) []action {
	return []action{a.spacingKey(), viewOf[*bidistanceView](a).shadingKey()}
}

func (*overviewView) figure(a *app) figure.Spec {
	return figure.Spec{Kind: figure.Curves, Spacing: a.spacing}
}
