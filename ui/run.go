// Package ui is the explorer: a Bubble Tea program with several views of one code on one channel.
package ui

import (
	"context"
	"fmt"
	"os"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	_ "bacx/ui/internal/noquery" // for its init
	"bacx/ui/internal/save"
	"bacx/ui/internal/terminal"
	"bacx/ui/internal/views"
)

// Options says what the explorer starts on.
type Options struct {
	Subjects []*model.Subject // at least one; several are pinned, and the last is the current one
	Channel  *compute.Channel
	View     string // one of [Views], or empty for the one that suits the subjects
	Insist   bool   // compute the exact value however long it takes
	Fine     bool   // draw curves in braille dots
	// Decoding is what the decode view starts on. With rates, Channel scales them, and should start at their Mean.
	Decoding model.Decoding
}

// Views names the views, in the order of their tabs.
func Views() []string {
	var names []string
	for _, v := range views.All(views.Settings{}) {
		names = append(names, v.Name())
	}
	return names
}

// Run shows the explorer on the terminal until the user quits.
func Run(ctx context.Context, options Options) error {
	ctx, cancel := context.WithCancel(ctx)
	a := newApp(ctx, options)
	a.session, a.terminal = model.NewSession[func()](ctx), os.Stdout
	a.setBackground(!lightByEnvironment())
	finish := func() {
		cancel()
		a.tasks.wait()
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
	a.context.Precision, a.context.LightTime = 0.05, model.DefaultLightTime // nobody is there to watch it improve
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	session := model.NewSession[func()](ctx)
	session.Ask(a.question())
	for answer := range session.Answers() {
		switch {
		case answer.Err != nil:
			return "", answer.Err
		case answer.Done:
			a.store(answer)
			return a.exportText(colours), nil
		case progress != nil:
			progress(answer.Work)
		}
	}
	return "", ctx.Err()
}
