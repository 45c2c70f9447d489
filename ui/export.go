package ui

import (
	"context"
	"time"

	"github.com/muesli/termenv"

	"bacx/ui/internal/canvas"
	"bacx/ui/internal/keys"
	"bacx/ui/internal/save"
)

func (a *app) exportActions() []keys.Action {
	return []keys.Action{
		keys.One("e", "export", "write the screen to a new text file", func() { a.export(false) }),
		keys.One("E", "", "the same, with colours", func() { a.export(true) }),
		keys.One("y", "", "copy the screen to the clipboard", a.copyScreen),
	}
}

// exportText is the frame as the content of a file. Its colours do not depend on what this terminal can show.
func (a *app) exportText(colours bool) string {
	var theme *canvas.Theme
	if colours {
		theme = canvas.NewTheme(termenv.ANSI256, a.dark)
	}
	return a.draw(theme) + "\n"
}

func (a *app) export(colours bool) {
	text, extension := a.exportText(colours), ".txt"
	if colours {
		extension = ".ans"
	}
	a.context.Start("writing the screen", func(context.Context) (func(), error) {
		name, err := save.NewFile(save.Stamped(time.Now()), extension, save.Text(text))
		return func() { a.context.Say("wrote " + name) }, err
	})
}

func (a *app) copyScreen() {
	text := a.exportText(false)
	a.context.Start("copying the screen", func(ctx context.Context) (func(), error) {
		outcome, err := copyText(ctx, a.terminal, text)
		return func() { a.context.Say(outcome) }, err
	})
}
