package ui

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/views"
)

// sweepActions do not depend on what is drawn, so they need not wait for a frame.
func sweepActions(c *views.Context) []keys.Action {
	return []keys.Action{
		keys.New("left right shift+left shift+right", "←→", "q", "q down and up; with shift, ten steps", func(k string) {
			across, _ := keys.Move(k)
			sweep(c, false, across)
		}),
		keys.New("up down shift+up shift+down", "↑↓", "p", "p up and down; with shift, ten steps", func(k string) {
			_, down := keys.Move(k)
			sweep(c, true, -down)
		}),
	}
}

func sweep(c *views.Context, alongP bool, steps int) {
	before, direction := c.Channel, cmp.Compare(steps, 0)
	for range steps * direction {
		c.Channel = c.Step.Along(c.Channel, alongP).Move(c.Channel, alongP, direction)
	}
	if c.Channel == before && steps > 0 {
		c.Warn("p + q must stay below 1; - makes the step finer")
	}
}

// globalActions work in every view, and are hinted at on the last row.
func (a *app) globalActions() []keys.Action {
	c := a.context
	return slices.Concat(sweepActions(c), []keys.Action{
		keys.New("+ - _", "+-", "step", "coarser or finer steps; the finest is logarithmic", func(k string) {
			if k == "+" {
				c.Step = max(c.Step-1, model.CoarsestStep)
			} else {
				c.Step = min(c.Step+1, model.LogStep)
			}
		}),
		keys.One("=", "type", "type p and q, or choose a named channel", func() {
			c.SetDialog(dialog.Channel(c.Channel, func(ch *compute.Channel) { c.Channel = ch }))
		}),
		keys.One("o", "open", "open a code from the list, a file, or any CODE", func() { c.AskToOpen(false) }),
		keys.One("z", "zero", "drop or restore the zero word", c.ToggleZero),
	}, a.tabs.actions(), a.exportActions(), []keys.Action{
		keys.One("g", "", "draw this view as an SVG, PNG or PDF figure", c.SaveFigure),
		keys.One("p", "", "pin this code for the compare view, or unpin it", func() { c.TogglePin(c.Subject) }),
		keys.One("esc", "", "close a dialog, or stop the work in progress", func() {
			if !a.tasks.cancel() && !a.tabs.stop(c) {
				a.session.Stop()
			}
		}),
		keys.One("?", "help", "this help", func() {
			view := a.tabs.shown()
			c.SetDialog(dialog.Help(view.Name(), view.Keys(c), append(a.globalActions(), a.occasionalActions()...)))
		}),
		keys.One("q", "quit", "quit; also ctrl+c, and ctrl+z suspends", a.quit),
	})
}

// occasionalActions work in every view, and are hinted at beside the view's own keys when they apply.
func (a *app) occasionalActions() []keys.Action {
	return append(fileActions(a.context), a.goOnAction())
}

func (a *app) goOnAction() keys.Action {
	c, brief := a.context, "exact"
	if c.Progress.Stopped {
		brief = "resume"
	}
	return keys.One("x", brief, "compute a value that is slow, or resume stopped work", func() {
		switch exact := c.Values[model.ExactMeasure]; {
		case c.Progress.Stopped:
			a.session.Resume()
		case c.Progress.Slow:
			c.Insist = true
		case exact.State == model.Unavailable:
			c.Warn("no exact value: " + exact.Note)
		}
	}).HintIf(c.Progress.Slow || c.Progress.Stopped)
}

func fileActions(c *views.Context) []keys.Action {
	return []keys.Action{
		keys.One("r", "reread", "read the file's rows another way: as words, generator or parity checks",
			func() { c.Reopen("reread", (*model.Subject).Reread) }).HintIf(c.Subject.HasOtherReading()),
		keys.One("m", "matrix", "go to the next matrix, in a file that holds several",
			func() { c.Reopen("go on", (*model.Subject).NextMatrix) }).HintIf(c.Subject.HasOtherMatrix()),
		keys.One("T", "transpose", "exchange the file's rows and columns",
			func() { c.Reopen("transpose", (*model.Subject).Transpose) }).HintIf(c.Subject.IsFile() && c.Subject.CanTranspose()),
	}
}

func (a *app) quit() {
	codes := a.context.Codes()
	for _, v := range a.tabs.all {
		codes = append(codes, v.Holds())
	}
	a.context.Dropping(codes, "quit", func() { a.run(tea.Quit) })
}
