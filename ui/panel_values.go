package ui

import (
	"fmt"
	"strings"

	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// reading is how one quantity is shown at the cursor.
type reading struct {
	label string
	value canvas.Span
	mark  canvas.Span
}

const tightestMark = "◀ tightest"

func (a *app) reading(q model.Quantity) reading {
	point, estimate := &a.snapshot.Point, a.snapshot.Estimate.Value
	v := point.Values[q]
	r := reading{label: q.Label(), value: canvas.Bold.Of(describe.Value(v, describe.Digits))}
	switch {
	case point.Tightest().Has(q):
		r.mark = canvas.Good.Of(tightestMark)
	case q == model.Shell && v.Known() && v.Note != "":
		r.mark = canvas.Warn.Of("bacx, cut")
	case q == model.Shell:
		r.mark = canvas.Dim.Of("bacx's own")
	case q == model.Exact && estimate.Trials > 0:
		value, margin := describe.Estimate(estimate)
		r = reading{"estimate", canvas.Plain.Of(value), canvas.Dim.Of(margin)}
	}
	return r
}

// pen is the sample of a quantity's curve, or blanks if it is not drawn.
func (a *app) pen(q model.Quantity, drawn model.Set) canvas.Span {
	switch {
	case q == model.Exact && a.snapshot.Estimate.Value.Trials > 0 && drawn.Has(q):
		return chart.Pen(q).Style().Of(" ≈")
	case !drawn.Has(q) || a.snapshot.Point.Values[q].State == model.Unavailable:
		return canvas.Plain.Of("  ")
	}
	return chart.Pen(q).Sample()
}

// valueLines is the values at the cursor, which are also the legend of the curves that are drawn.
func (a *app) valueLines(width int, drawn model.Set) []canvas.Line {
	const labelWidth, ratioWidth = 11, 20
	values, valueWidth := &a.snapshot.Point.Values, 8
	for _, q := range model.Everything.List() {
		valueWidth = max(valueWidth, canvas.Width(a.reading(q).value.Text))
	}
	var lines []canvas.Line
	for _, q := range model.Everything.List() {
		r := a.reading(q)
		line := canvas.Line{a.pen(q, drawn), canvas.Plain.Of(" " + pad(r.label, labelWidth+1)), r.value.Style.Of(pad(r.value.Text, valueWidth+1))}
		if estimate := a.snapshot.Estimate.Value; q == model.ExactTiesBroken && estimate.Trials > 0 {
			lines = append(lines, canvas.Line{canvas.Dim.Of("   95% in " + describe.Interval(estimate, 3))})
			continue
		}
		room := width - line.Width()
		if room < canvas.Width(r.mark.Text) {
			r.mark.Text = strings.NewReplacer("◀ ", "◀", "bacx's own", "(bacx)").Replace(r.mark.Text)
		}
		line = append(line, r.mark.Style.Of(pad(r.mark.Text, 12)))
		if exact := values[model.Exact]; room >= 12+ratioWidth-4 && q < model.Exact && values[q].Known() && exact.Known() && !exact.Value.IsZero() {
			line = append(line, canvas.Dim.Of(values[q].Value.Div(exact.Value).Text(describe.Digits)+" × exact"))
		}
		lines = append(lines, line)
	}
	return lines
}

func pad(text string, width int) string {
	return text + strings.Repeat(" ", max(width-canvas.Width(text), 0))
}

func (a *app) capacityText() string {
	return fmt.Sprint("capacity ", describe.Float(a.channel.Capacity(), describe.Digits))
}

// valueNotes says why a value is missing, or what to mind about one.
func (a *app) valueNotes() []string {
	var notes []string
	values := &a.snapshot.Point.Values
	if shell := values[model.Shell]; shell.Known() && shell.Note != "" {
		notes = append(notes, "shell: "+shell.Note)
	}
	switch exact, curve := values[model.Exact], a.snapshot.Curves[model.Exact]; {
	case exact.State == model.Unavailable:
		notes = append(notes, "exact: "+exact.Note)
	case curve.State == model.Unavailable:
		notes = append(notes, "exact curve: "+curve.Note)
	}
	if a.snapshot.Slow && len(notes) > 0 {
		notes[len(notes)-1] += "; x computes it"
	}
	return notes
}
