package ui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
)

// drawFooter writes the keys on the last row. The row above has the message, or else the work in progress and the
// view's own keys.
func (a *app) drawFooter(c canvas.Canvas) {
	keys, status := c.Sub(0, c.H-1, c.W, 1), c.Sub(1, c.H-2, c.W-2, 1)
	keys.Fill(' ', canvas.Plain)
	if a.dialog != nil {
		keys.Print(1, 0, hintLine(a.dialog.hints(), keys.W-1, 1)...)
		return
	}
	keys.Print(1, 0, hintLine(hintsOf(a.globalActions()), keys.W-1, 3)...)
	if a.message.Text != "" {
		lines := a.message.Style.Wrap(a.message.Text, status.W)
		rows := min(len(lines), c.H-1)
		c.Sub(0, c.H-1-rows, c.W, rows).Fill(' ', canvas.Plain)
		c.Sub(1, c.H-1-rows, status.W, rows).Lines(lines)
		if rows > 1 {
			return
		}
		status = status.Sub(lines[0].Width()+2, 0, status.W, 1)
	}
	if a.cramped() {
		return
	}
	if work := a.workLine(); work != nil {
		if work.Width() <= status.W || a.message.Text == "" {
			status.Right(0, work...)
		}
		status = status.Sub(0, 0, status.W-work.Width()-2, 1)
	}
	if a.message.Text == "" {
		status.Print(0, 0, hintLine(hintsOf(append(a.occasionalActions(), a.view().actions(a)...)), status.W, 0)...)
	}
}

func hintsOf(actions []action) []key.Help {
	var hints []key.Help
	for _, act := range actions {
		if act.Help().Desc != "" {
			hints = append(hints, act.Help())
		}
	}
	return hints
}

// hintLine lists keys, and leaves out as many as it must from just before the last few.
func hintLine(hints []key.Help, width, lastKept int) canvas.Line {
	for {
		var line canvas.Line
		for _, hint := range hints {
			line = append(line, canvas.Accent.Of(hint.Key), canvas.Dim.Of(" "+hint.Desc+"  "))
		}
		drop := len(hints) - lastKept - 1
		if line.Width()-2 <= width || drop < 0 {
			return line
		}
		hints = slices.Concat(hints[:drop], hints[drop+1:])
	}
}

// workLine tells of the errand, or of the job that has longest to go.
func (a *app) workLine() canvas.Line {
	var work model.Work
	switch {
	case a.slowErrand() != "":
		work.Label = a.slowErrand()
	case len(a.snapshot.Work) > 0:
		work = a.snapshot.Work[0]
	default:
		return nil
	}
	label, bar, rest := describe.Work(work)
	return canvas.Line{canvas.Plain.Of(label), canvas.Accent.Of(bar), canvas.Plain.Of(rest), canvas.Accent.Of("  esc"), canvas.Dim.Of(" stop")}
}
