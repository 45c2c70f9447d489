package ui

import (
	"fmt"
	"slices"
	"strconv"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

func fact(name, value string) canvas.Line {
	return canvas.Line{canvas.Dim.Of("  " + name + " "), canvas.Plain.Of(value)}
}

func (a *app) drawHeader(c canvas.Canvas) {
	a.drawCode(c.Sub(0, 0, c.W-1, 1))
	a.drawChannel(c.Sub(0, 1, c.W-1, 1))
	a.drawTabs(c.Sub(0, 2, c.W, 1))
}

// fromTable is a figure that needs the pair table, or a sign that it is not there.
func (a *app) fromTable(text func() string) string {
	if table := a.snapshot.Table; !table.Known() {
		return describe.Missing(table.State)
	}
	return text()
}

func (a *app) drawCode(c canvas.Canvas) {
	s := a.subject
	facts := slices.Concat(fact("n", strconv.Itoa(s.Length())), fact("M", describe.Count(s.Size(), 10)),
		fact("d", a.fromTable(func() string { return strconv.Itoa(a.snapshot.Table.Value.MinDistance()) })))
	if a.unsaved(s) {
		facts = append(facts, canvas.Warn.Of("  unsaved"))
	}
	x := c.Print(0, 0, (canvas.Accent | canvas.Bold | canvas.Reverse).Of(" bacx "))
	x = c.Print(x+1, 0, canvas.Bold.Of(describe.Title(s, c.W-x-1-facts.Width())))
	x = c.Print(x, 0, facts...)
	if rest := c.Sub(x+3, 0, c.W, 1); rest.W >= min(canvas.Width(s.About), 40) {
		rest.Right(0, canvas.Dim.Of(s.About))
	}
}

func (a *app) drawChannel(c canvas.Canvas) {
	ch, point := a.channel, &a.snapshot.Point
	delta := func(x float64) string {
		return a.fromTable(func() string { return describe.Float(x, describe.Digits) })
	}
	x := c.Print(1, 0, slices.Concat(
		canvas.Line{
			canvas.Dim.Of("p "), (canvas.Accent | canvas.Bold).Of(describe.Probability(ch.P())),
			canvas.Dim.Of("  q "), (canvas.Accent | canvas.Bold).Of(describe.Probability(ch.Q())),
		},
		fact("γ", describe.Float(ch.Gamma(), describe.Digits)),
		fact("δ", delta(point.MinDiscrepancy)), fact("δ̂", delta(point.MinSymmetricDiscrepancy)))...)
	rest, step := c.Sub(x, 0, c.W, 1), fact("step", a.step.String())
	choices := []canvas.Line{step}
	if !ch.InPaperRange() {
		outside := canvas.Line{canvas.Warn.Of("  " + describe.OutsideRange)}
		choices = []canvas.Line{slices.Concat(outside, step), outside, {canvas.Warn.Of("  not in paper")}}
	}
	if i := slices.IndexFunc(choices, func(line canvas.Line) bool { return line.Width() <= rest.W }); i >= 0 {
		rest.Right(0, choices[i]...)
	}
}

func (a *app) drawTabs(c canvas.Canvas) {
	x := 0
	for i, v := range a.views {
		name := v.name()
		if c.W < 80 && i != a.tab {
			name = name[:3]
		}
		label := canvas.Line{canvas.Accent.Of(fmt.Sprintf(" %d ", i+1)), canvas.Dim.Of(name + " ")}
		if i == a.tab {
			label = canvas.Line{(canvas.Accent | canvas.Bold | canvas.Reverse).Of(fmt.Sprintf("[%d %s]", i+1, name))}
		}
		c.Sub(x, 0, label.Width(), 1).OnClick(func(int, int) { a.tab = i })
		x = c.Print(x, 0, label...)
	}
}
