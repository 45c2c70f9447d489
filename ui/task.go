package ui

import (
	"context"
	"errors"
	"sync"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"bacx/ui/internal/dialog"
)

// task is work that changes something, such as reading or writing a file.
type task struct {
	label  string // empty for one that any other may replace
	cancel context.CancelFunc
	slow   bool // keys wait for it no longer
}

// tasks runs one task at a time.
type tasks struct {
	current *task
	running sync.WaitGroup
}

// taskEvent is the part of a task that must run in Update. An error becomes the message.
type taskEvent func() error

// patience is how long keys wait for a task, so that they act on its result.
const patience = 200 * time.Millisecond

func (ts *tasks) start(ctx context.Context, label string, work dialog.Task) (tea.Cmd, error) {
	if ts.current != nil && ts.current.label != "" {
		return nil, errors.New("still " + ts.current.label + "; esc stops that")
	}
	ts.cancel()
	ctx, cancel := context.WithCancel(ctx)
	t := &task{label: label, cancel: cancel}
	ts.current = t
	ts.running.Add(1)
	losePatience := func(time.Time) tea.Msg { return taskEvent(func() error { t.slow = true; return nil }) }
	return tea.Batch(tea.Tick(patience, losePatience), func() tea.Msg {
		defer ts.running.Done()
		defer cancel()
		then, err := work(ctx)
		return taskEvent(func() error { return ts.finish(t, then, err) })
	}), nil
}

func (ts *tasks) finish(t *task, then func(), err error) error {
	if ts.current == t {
		if ts.current = nil; err == nil {
			then()
		}
	}
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

// holdsKeys reports whether keys should wait for the task.
func (ts *tasks) holdsKeys() bool { return ts.current != nil && !ts.current.slow }

// slowLabel is the label of a task that has run long enough to be shown, or else empty.
func (ts *tasks) slowLabel() string {
	if ts.current == nil || !ts.current.slow {
		return ""
	}
	return ts.current.label
}

// cancel reports whether there was a task that the user could see.
func (ts *tasks) cancel() bool {
	t := ts.current
	if t == nil {
		return false
	}
	t.cancel()
	ts.current = nil
	return t.label != ""
}

// wait lets a write that has begun come to its end. A read from a stuck pipe is not waited for.
func (ts *tasks) wait() {
	done := make(chan struct{})
	go func() {
		ts.running.Wait()
		close(done)
	}()
	select {
	case <-done:
	case <-time.After(2 * time.Second):
	}
}
