package views

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// reading is how one measure is shown at the cursor.
type reading struct {
	label string
	value canvas.Span
	mark  canvas.Span
}

const tightestMark = "◀ tightest"

func (c *Context) reading(m *model.Measure) reading {
	v := c.Values[m]
	r := reading{label: m.Label, value: canvas.Bold.Of(describe.Value(v, describe.Digits))}
	switch {
	case slices.Contains(c.Values.Tightest(), m):
		r.mark = canvas.Good.Of(tightestMark)
	case m.Own && v.Known() && v.Note != "":
		r.mark = canvas.Warn.Of("bacx, cut")
	case m.Own:
		r.mark = canvas.Dim.Of("bacx's own")
	case m == model.ExactMeasure && c.Estimate.Trials > 0:
		value, margin := describe.Estimate(c.Estimate)
		r = reading{"estimate", canvas.Plain.Of(value), canvas.Dim.Of(margin)}
	}
	return r
}

// ValueLines is the values at the cursor, for a window with no room for a view.
func (c *Context) ValueLines(width int) []canvas.Line { return c.valueLines(width, nil) }

// valueLines is the values at the cursor, which are also the legend of the curves that are drawn.
func (c *Context) valueLines(width int, drawn samples) []canvas.Line {
	const labelWidth, ratioWidth = 11, 20
	exact, valueWidth := c.Values[model.ExactMeasure], 8
	for _, m := range model.Measures() {
		valueWidth = max(valueWidth, canvas.Width(c.reading(m).value.Text))
	}
	var lines []canvas.Line
	for _, m := range model.Measures() {
		r, v := c.reading(m), c.Values[m]
		line := canvas.Line{c.pen(m, drawn), canvas.Plain.Of(" " + canvas.Padded(r.label, labelWidth+1)), r.value.Style.Of(canvas.Padded(r.value.Text, valueWidth+1))}
		if m == model.TiesBrokenMeasure && c.Estimate.Trials > 0 {
			lines = append(lines, canvas.Line{canvas.Dim.Of("   95% in " + describe.Interval(c.Estimate, 3))})
			continue
		}
		room := width - line.Width()
		if room < canvas.Width(r.mark.Text) {
			r.mark.Text = strings.NewReplacer("◀ ", "◀", "bacx's own", "(bacx)").Replace(r.mark.Text)
		}
		line = append(line, r.mark.Style.Of(canvas.Padded(r.mark.Text, 12)))
		if room >= 12+ratioWidth-4 && m.Kind != model.TrueError && v.Known() && exact.Known() && !exact.Value.IsZero() {
			line = append(line, canvas.Dim.Of(v.Value.Div(exact.Value).Text(describe.Digits)+" × exact"))
		}
		lines = append(lines, line)
	}
	return lines
}

func (c *Context) capacityText() string {
	return fmt.Sprint("capacity ", describe.Float(c.Channel.Capacity(), describe.Digits))
}

// valueNotes says why a value is missing, or what to mind about one.
func (c *Context) valueNotes() []string {
	var notes []string
	if shell := c.Values[model.ShellMeasure]; shell.Known() && shell.Note != "" {
		notes = append(notes, "shell: "+shell.Note)
	}
	if exact := c.Values[model.ExactMeasure]; exact.State == model.Unavailable {
		notes = append(notes, "exact: "+exact.Note)
	}
	if c.Progress.Slow && len(notes) > 0 {
		notes[len(notes)-1] += "; x computes it"
	}
	return notes
}
