// Package ui is the explorer: a Bubble Tea program with seven views of one snapshot.
package ui

import (
	"context"
	"fmt"
	"os"
	"strings"

	"github.com/muesli/termenv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	_ "bacx/ui/internal/noquery" // for its init
	"bacx/ui/internal/save"
	"bacx/ui/internal/terminal"
)

// Options says what the explorer starts on.
type Options struct {
	Subjects []*model.Subject // at least one; several are pinned, and the last is the current one
	Channel  *compute.Channel
	View     string // one of [Views], or empty for the one that suits the subjects
	Insist   bool   // compute the exact value however long it takes
	Fine     bool   // draw curves in braille dots
}

// Views names the views, in the order of their tabs.
func Views() []string {
	var names []string
	for _, v := range newViews() {
		names = append(names, v.name())
	}
	return names
}

// Run shows the explorer on the terminal until the user quits.
func Run(ctx context.Context, options Options) error {
	ctx, cancel := context.WithCancel(ctx)
	a := newApp(ctx, options)
	a.engine, a.terminal = model.Start(ctx), os.Stdout
	a.setBackground(!lightByEnvironment())
	finish := func() {
		cancel()
		a.awaitErrands()
		save.Abandon()
	}
	if err := terminal.Run(a, finish); err != nil {
		return fmt.Errorf("the explorer ended: %w", err)
	}
	return a.fault
}

// lightByEnvironment reads the hint that some terminals give, until the terminal itself answers.
func lightByEnvironment() bool {
	colours := os.Getenv("COLORFGBG")
	return strings.HasSuffix(colours, ";15") || strings.HasSuffix(colours, ";7")
}

func (a *app) setBackground(dark bool) {
	a.dark, a.theme = dark, canvas.NewTheme(terminal.Colours(), dark)
}

// Screenshot is the explorer's frame once everything on it is computed, as plain text or with colours.
func Screenshot(ctx context.Context, options Options, width, height int, colours bool, progress func([]model.Work)) (string, error) {
	a := newApp(ctx, options)
	a.width, a.height, a.message = width, height, canvas.Span{}
	request := a.request()
	request.Precision = 0.05 // nobody is there to watch it improve
	var err error
	if a.snapshot, err = model.Resolve(ctx, request, progress); err != nil {
		return "", err
	}
	a.draw()
	return a.exportText(colours), nil
}

// exportText is the frame as the content of a file. Its colours do not depend on what this terminal can show.
func (a *app) exportText(colours bool) string {
	if colours {
		return a.screen.Render(canvas.NewTheme(termenv.ANSI256, a.dark)) + "\n"
	}
	return a.screen.Render(nil) + "\n"
}
