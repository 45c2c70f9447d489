package ui

import (
	"fmt"
	"slices"
	"strconv"

	"bacx/model"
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

func drawCode(w canvas.Canvas, c *views.Context) {
	s := c.Subject
	facts := slices.Concat(fact("n", strconv.Itoa(s.Length())), fact("M", describe.Count(s.Size(), 10)), fact("d", describe.KnownDistance(c.Table, c.Light)))
	if c.Unsaved(s) {
		facts = append(facts, canvas.Warn.Of("  unsaved"))
	}
	x := w.Print(0, 0, (canvas.Accent | canvas.Bold | canvas.Reverse).Of(" bacx "))
	x = w.Print(x+1, 0, canvas.Bold.Of(describe.Title(s, w.W-x-1-facts.Width())))
	x = w.Print(x, 0, facts...)
	if rest, about := w.Sub(x+3, 0, w.W, 1), c.About(); rest.W >= min(canvas.Width(about), 40) {
		rest.Right(0, canvas.Dim.Of(about))
	}
}

// drawChannel gives up, as the row gets short, the pairs that attain δ and δ̂, the step, and then those two.
func drawChannel(w canvas.Canvas, c *views.Context, remarks []string) {
	ch, strong := c.Channel, canvas.Accent|canvas.Bold
	x := w.Print(1, 0, slices.Concat(canvas.Line{
		canvas.Dim.Of("p "), strong.Of(describe.Probability(ch.P())), canvas.Dim.Of("  q "), strong.Of(describe.Probability(ch.Q())),
	}, fact("γ", describe.Float(ch.Gamma(), describe.Digits)))...)
	rest := w.Sub(x, 0, w.W, 1)

	var said canvas.Line
	for _, remark := range remarks {
		said = append(said, canvas.Warn.Of("  "+remark))
	}
	long, short := said, said
	if !ch.InPaperRange() {
		long = slices.Concat(said, canvas.Line{canvas.Warn.Of("  " + describe.OutsideRange)})
		short = slices.Concat(said, canvas.Line{canvas.Warn.Of("  not in paper")})
	}
	full, bare, step := minima(c, true), minima(c, false), fact("step", stepText(c))
	choices := [][2]canvas.Line{
		{full, slices.Concat(long, step)}, {bare, slices.Concat(long, step)}, {bare, slices.Concat(short, step)}, {bare, short}, {nil, short},
	}
	at := slices.IndexFunc(choices, func(sides [2]canvas.Line) bool { return sides[0].Width()+sides[1].Width() <= rest.W })
	if at < 0 {
		at = len(choices) - 1
	}
	rest.Print(0, 0, choices[at][0]...)
	rest.Right(0, choices[at][1]...)
}

// minima writes δ and δ̂, and if asked a (d10,d01) that attains each.
func minima(c *views.Context, withPairs bool) canvas.Line {
	if !c.Minima.Known() {
		return slices.Concat(fact("δ", describe.Missing(c.Minima.State)), fact("δ̂", describe.Missing(c.Minima.State)))
	}
	write := func(name string, least model.Minimum) canvas.Line {
		line := fact(name, describe.Float(least.Value, describe.Digits))
		if withPairs && len(least.At) > 0 {
			line = append(line, canvas.Dim.Of(fmt.Sprintf(" at (%d,%d)", least.At[0].D10, least.At[0].D01)))
		}
		return line
	}
	return slices.Concat(write("δ", c.Minima.Value.Plain), write("δ̂", c.Minima.Value.Symmetric))
}

// stepText says how far the arrows move.
func stepText(c *views.Context) string {
	p, q := c.Step.Along(c.Channel, true), c.Step.Along(c.Channel, false)
	if p == q {
		return q.String()
	}
	return fmt.Sprintf("p %v, q %v", p, q)
}
