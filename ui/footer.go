package ui

import (
	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/keys"
)

// footer is the last two rows. The last has the keys that work everywhere. The row above has the message, or else
// the view's own keys and the work in progress.
type footer struct {
	global, local []keys.Hint
	message       canvas.Span
	work          []model.Work // the one that has longest to go is first
}

func (a *app) footer() footer {
	f := footer{global: keys.Hints(a.globalActions()), message: a.message}
	if cramped(a.screen) {
		return f
	}
	f.local, f.work = keys.Hints(append(a.occasionalActions(), a.tabs.shown().Keys(a.context)...)), a.context.Progress.Work
	if label := a.tasks.slowLabel(); label != "" {
		f.work = []model.Work{{Label: label}}
	}
	return f
}

// drawHints fills the last row.
func drawHints(w canvas.Canvas, hints []keys.Hint, lastKept int) {
	row := w.Sub(0, w.H-1, w.W, 1)
	row.Fill(' ', canvas.Plain)
	row.Print(1, 0, keys.Line(hints, row.W-1, lastKept)...)
}

func (f footer) draw(w canvas.Canvas) {
	drawHints(w, f.global, 3)
	status := w.Sub(1, w.H-2, w.W-2, 1)
	if f.message.Text != "" {
		lines := f.message.Style.Wrap(f.message.Text, status.W)
		rows := min(len(lines), w.H-1)
		w.Sub(0, w.H-1-rows, w.W, rows).Fill(' ', canvas.Plain)
		w.Sub(1, w.H-1-rows, status.W, rows).Lines(lines)
		if rows > 1 {
			return
		}
		status = status.Sub(lines[0].Width()+2, 0, status.W, 1)
	}
	if len(f.work) > 0 {
		label, bar, rest := describe.Work(f.work[0])
		work := canvas.Line{canvas.Plain.Of(label), canvas.Accent.Of(bar), canvas.Plain.Of(rest), canvas.Accent.Of("  esc"), canvas.Dim.Of(" stop")}
		if work.Width() <= status.W || f.message.Text == "" {
			status.Right(0, work...)
		}
		status = status.Sub(0, 0, status.W-work.Width()-2, 1)
	}
	if f.message.Text == "" {
		status.Print(0, 0, keys.Line(f.local, status.W, 0)...)
	}
}
