package views

import (
	"strings"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// askBefore asks for the values that the code had before its last change, at the channel as it is now.
func (v *wordsView) askBefore(c *Context) Question {
	previous := c.edits.previous
	return into(&v.before, func(p Pass) model.Values {
		if previous == nil {
			return nil
		}
		return p.At(previous, p.Channel, model.AHBMeasure, model.ShellMeasure, model.ExactMeasure)
	})
}

// changeLines sets values from before the last change beside those after it: the AHB bound, and the truest there is.
func changeLines(before, after model.Values, width int) []canvas.Line {
	if before == nil {
		return nil
	}
	const rule = "─────"
	truest := model.ExactMeasure
	if before[truest].State == model.Unavailable || after[truest].State == model.Unavailable {
		truest = model.ShellMeasure
	}
	measures, rows := []*model.Measure{model.AHBMeasure, truest}, [][]string{{rule, "before", "", "after"}}
	for _, m := range measures {
		rows = append(rows, []string{m.Label, describe.Value(before[m], describe.Digits), "→", describe.Value(after[m], describe.Digits)})
	}
	texts := canvas.Align(rows, 0, 1, 3)
	heading := canvas.Line{canvas.Border.Of(rule), canvas.Dim.Of(strings.TrimPrefix(texts[0], rule) + " ")}
	heading = append(heading, canvas.Border.Of(strings.Repeat("─", max(width-heading.Width(), 0))))
	lines, widest := []canvas.Line{heading}, max(canvas.Width(texts[1]), canvas.Width(texts[2]))
	for i, m := range measures {
		line := canvas.Line{canvas.Plain.Of(canvas.Padded(texts[i+1], widest) + " "), relativeChange(before[m], after[m])}
		if line.Width() > width {
			line = line[:1]
		}
		lines = append(lines, line)
	}
	return lines
}

// relativeChange is a percentage, or a factor once the error has doubled.
func relativeChange(before, after model.Value) canvas.Span {
	switch {
	case !before.Known() || !after.Known():
		return canvas.Span{}
	case before.Value.Near(after.Value):
		return canvas.Dim.Of("same")
	case before.Value.IsZero():
		return canvas.Span{}
	}
	ratio := after.Value.Div(before.Value)
	switch percent := 100 * (ratio.Float64() - 1); {
	case percent >= 100:
		return canvas.Warn.Of("×" + ratio.Text(3))
	case percent > 0:
		return canvas.Warn.Of("+" + describe.Float(percent, 2) + "%")
	case percent > -90:
		return canvas.Good.Of(describe.Float(percent, 2) + "%")
	}
	return canvas.Good.Of("×" + ratio.Text(2))
}
