// Package ui is the explorer: a Bubble Tea program with seven views of one snapshot.
package ui

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/canvas"
	_ "bacx/ui/internal/noquery" // for its init
)

// Options says what the explorer starts on.
type Options struct {
	Subjects []*model.Subject // at least one; several are pinned, and the last is the current one
	Channel  *compute.Channel
	View     string // one of [Views], or empty for the one that suits the subjects
	Insist   bool   // compute the exact value however long it takes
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
	defer a.awaitErrands()
	defer cancel()
	a.engine, a.terminal = model.Start(ctx), os.Stdout
	a.setBackground(!lightByEnvironment())
	// A frame waits for the renderer's next tick, and at the default 60 a second that alone can take 16 ms.
	program := tea.NewProgram(a, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithFPS(100))
	if _, err := program.Run(); err != nil && !errors.Is(err, tea.ErrInterrupted) {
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
	a.dark, a.theme = dark, canvas.NewTheme(lipgloss.ColorProfile(), dark)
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
