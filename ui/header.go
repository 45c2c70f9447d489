package ui

import (
	"slices"
	"strconv"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/views"
)

func fact(name, value string) canvas.Line {
	return canvas.Line{canvas.Dim.Of("  " + name + " "), canvas.Plain.Of(value)}
}

// drawHeader writes the code on the first row, and the channel with any remarks on the second.
func drawHeader(w canvas.Canvas, c *views.Context, remarks []string) {
	drawCode(w.Sub(0, 0, w.W-1, 1), c)
	drawChannel(w.Sub(0, 1, w.W-1, 1), c, remarks)
}

// fromTable is a figure that needs the pair table, or a sign that it is not there.
func fromTable(c *views.Context, text func() string) string {
	if table := c.Table; !table.Known() {
		return describe.Missing(table.State)
	}
	return text()
}

func drawCode(w canvas.Canvas, c *views.Context) {
	s := c.Subject
	facts := slices.Concat(fact("n", strconv.Itoa(s.Length())), fact("M", describe.Count(s.Size(), 10)),
		fact("d", fromTable(c, func() string { return strconv.Itoa(c.Table.Value.MinDistance()) })))
	if c.Unsaved(s) {
		facts = append(facts, canvas.Warn.Of("  unsaved"))
	}
	x := w.Print(0, 0, (canvas.Accent | canvas.Bold | canvas.Reverse).Of(" bacx "))
	x = w.Print(x+1, 0, canvas.Bold.Of(describe.Title(s, w.W-x-1-facts.Width())))
	x = w.Print(x, 0, facts...)
	if rest := w.Sub(x+3, 0, w.W, 1); rest.W >= min(canvas.Width(s.About), 40) {
		rest.Right(0, canvas.Dim.Of(s.About))
	}
}

func drawChannel(w canvas.Canvas, c *views.Context, remarks []string) {
	ch := c.Channel
	delta := func(x float64) string {
		return fromTable(c, func() string { return describe.Float(x, describe.Digits) })
	}
	x := w.Print(1, 0, slices.Concat(
		canvas.Line{
			canvas.Dim.Of("p "), (canvas.Accent | canvas.Bold).Of(describe.Probability(ch.P())),
			canvas.Dim.Of("  q "), (canvas.Accent | canvas.Bold).Of(describe.Probability(ch.Q())),
		},
		fact("γ", describe.Float(ch.Gamma(), describe.Digits)),
		fact("δ", delta(c.MinDiscrepancy)), fact("δ̂", delta(c.MinSymmetricDiscrepancy)))...)
	rest, step := w.Sub(x, 0, w.W, 1), fact("step", c.Step.String())
	var said canvas.Line
	for _, remark := range remarks {
		said = append(said, canvas.Warn.Of("  "+remark))
	}
	choices := []canvas.Line{slices.Concat(said, step)}
	if !ch.InPaperRange() {
		outside := slices.Concat(said, canvas.Line{canvas.Warn.Of("  " + describe.OutsideRange)})
		choices = []canvas.Line{slices.Concat(outside, step), outside, slices.Concat(said, canvas.Line{canvas.Warn.Of("  not in paper")})}
	}
	if i := slices.IndexFunc(choices, func(line canvas.Line) bool { return line.Width() <= rest.W }); i >= 0 {
		said = choices[i]
	}
	rest.Right(0, said...)
}
