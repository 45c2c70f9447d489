package ui

import (
	"context"
	"strings"
	"time"

	"bacx/model"
	"bacx/ui/internal/canvas"
	"bacx/ui/internal/dialog"
	"bacx/ui/internal/figure"
	"bacx/ui/internal/save"
	"bacx/ui/internal/views"
)

// host is the [views.Host]: all that views and dialogs can do to the app.
type host struct{ app *app }

func (h host) Say(text string) { h.app.message = canvas.Good.Of(text) }

func (h host) Warn(text string) { h.app.message = canvas.Warn.Of(text) }

func (h host) SetDialog(d dialog.Dialog) {
	if h.app.dialog = d; d != nil {
		h.app.message = canvas.Span{} // a dialog shows the message as its own
	}
}

func (h host) Show(name string) { h.app.tabs.show(name) }

func (h host) Start(label string, task dialog.Task) {
	command, err := h.app.tasks.start(h.app.ctx, label, task)
	if h.app.run(command); err != nil {
		h.Warn(err.Error())
	}
}

func (h host) Changed(change views.Change) {
	for _, v := range h.app.tabs.all {
		v.Reset(h.app.context, change)
	}
}

func (h host) SaveFigure() {
	a := h.app
	if cramped(a.screen) {
		h.Warn("a figure is drawn from a view, and the window is too small for one")
		return
	}
	question := a.context.FigureQuestion(a.tabs.shown())
	var notes []string
	h.SetDialog(dialog.SaveAs(h, "Draw a figure", "The file's ending chooses the format: .svg, .png or .pdf.", save.Stamped(time.Now())+".svg",
		func(ctx context.Context, path string) error {
			if err := figure.CheckPath(path); err != nil {
				return err
			}
			drawn, err := model.Also(ctx, a.session, question)
			if err != nil {
				return err
			}
			notes, err = drawn.Save(path)
			return err
		}, func() {
			if notes != nil {
				h.Warn(a.message.Text + "; " + strings.Join(notes, "; "))
			}
		}))
}
