package ui

import (
	"context"
	"errors"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// errand is work beside the engine's, such as reading or writing a file. One runs at a time.
type errand struct {
	label  string // empty for one that any other may replace
	cancel context.CancelFunc
	slow   bool // keys wait for it no longer
}

// errandEvent is the part of an errand that must run in Update.
type errandEvent func()

// patience is how long keys wait for an errand, so that they act on its result.
const patience = 200 * time.Millisecond

// startErrand runs work in the background, and then gives its result to then. An error becomes the message.
func startErrand[T any](a *app, label string, work func(context.Context) (T, error), then func(T)) {
	if a.errand != nil && a.errand.label != "" {
		a.warn("still " + a.errand.label + "; esc stops that")
		return
	}
	a.cancelErrand()
	ctx, cancel := context.WithCancel(a.ctx)
	e := &errand{label: label, cancel: cancel}
	a.errand = e
	a.errands.Add(1)
	a.run(tea.Tick(patience, func(time.Time) tea.Msg { return errandEvent(func() { e.slow = true }) }))
	a.run(func() tea.Msg {
		defer a.errands.Done()
		defer cancel()
		result, err := work(ctx)
		return errandEvent(func() {
			wanted := a.errand == e
			if wanted {
				a.errand = nil
			}
			switch {
			case err != nil && !errors.Is(err, context.Canceled):
				a.warn(err.Error())
			case err == nil && wanted:
				then(result)
			}
		})
	})
}

// slowErrand is the label of an errand that has run long enough to be shown, or else empty.
func (a *app) slowErrand() string {
	if a.errand == nil || !a.errand.slow {
		return ""
	}
	return a.errand.label
}

// cancelErrand reports whether there was one that the user could see.
func (a *app) cancelErrand() bool {
	e := a.errand
	if e == nil {
		return false
	}
	e.cancel()
	a.errand = nil
	return e.label != ""
}

// awaitErrands lets a write that has begun come to its end. A read from a stuck pipe is not waited for.
func (a *app) awaitErrands() {
	done := make(chan struct{})
	go func() {
		a.errands.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(2 * time.Second):
	}
}
