package schedule

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"time"
)

const (
	// Grace is how long an answer waits for quick jobs. Without it, each key would flash a frame of blanks.
	Grace = 25 * time.Millisecond
	// Refresh is the time between answers during long work.
	Refresh = 100 * time.Millisecond
)

// Status is the state of the work at the end of a pass.
type Status struct {
	Serial  int  // as [Loop.Ask] returned it
	Done    bool // no job that the question named is running
	Stopped bool
	Work    []Work
}

// Question makes one pass over the jobs that it needs. Its result is called if that pass is worth telling of.
type Question[K comparable] func(*Jobs[K]) (tell func(Status))

// Loop repeats the latest question whenever its answer may have changed. It is still when it has no work.
type Loop[K comparable] struct {
	wake  chan struct{}
	ended chan struct{}
	fault error // why it ended; set before ended is closed

	mu       sync.Mutex
	question Question[K]
	serial   int
	orders   []func(*Jobs[K])

	sides []side[K] // they belong to the loop's goroutine
}

// side is a question that is answered once, in full, beside the main one.
type side[K comparable] struct {
	question Question[K]
	ctx      context.Context
	answered chan struct{}
}

// Start returns a loop that runs until ctx ends or a question panics. Then it calls end, with the panic as an error.
func Start[K comparable](ctx context.Context, end func(panicked error)) *Loop[K] {
	l := &Loop[K]{wake: make(chan struct{}, 1), ended: make(chan struct{})}
	go func() {
		ctx, cancel := context.WithCancel(ctx)
		defer func() {
			var panicked error
			l.fault = ctx.Err()
			if cause := recover(); cause != nil {
				panicked = fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())
				l.fault = panicked
			}
			cancel()
			close(l.ended)
			end(panicked)
		}()
		l.run(ctx)
	}()
	return l
}

// Ask replaces the question, which may be nil, and returns the serial number that its answers will have.
func (l *Loop[K]) Ask(question Question[K]) int {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.question = question
	l.serial++
	l.poke()
	return l.serial
}

// Stop cancels the work in progress, and keeps it from starting again until [Loop.Resume].
func (l *Loop[K]) Stop() { l.order((*Jobs[K]).stop) }

// Resume starts stopped work again.
func (l *Loop[K]) Resume() { l.order((*Jobs[K]).resume) }

// Also waits until another question has been told its full answer.
func (l *Loop[K]) Also(ctx context.Context, question Question[K]) error {
	s := side[K]{question, ctx, make(chan struct{})}
	l.order(func(*Jobs[K]) { l.sides = append(l.sides, s) })
	select {
	case <-s.answered:
		return nil
	case <-l.ended:
		return l.fault
	case <-ctx.Done():
		l.poke()
		return ctx.Err()
	}
}

func (l *Loop[K]) order(do func(*Jobs[K])) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.orders = append(l.orders, do)
	l.poke()
}

func (l *Loop[K]) poke() {
	select {
	case l.wake <- struct{}{}:
	default:
	}
}

func (l *Loop[K]) run(ctx context.Context) {
	js := newJobs[K](ctx, l.poke)
	timer := time.NewTimer(Refresh)
	timer.Stop()
	holding := false // a change has not been told, and the timer ends its grace
	for {
		due := false
		select {
		case <-ctx.Done():
			return
		case <-l.wake:
		case <-timer.C:
			due = true
		}
		tell, now := l.pass(js)
		if now.fresh && !due {
			if !holding {
				timer.Reset(Grace)
			}
			holding = true
			continue
		}
		holding = false
		if timer.Stop(); now.busy {
			timer.Reset(Refresh)
		}
		if ctx.Err() == nil {
			tell()
		}
	}
}

func (l *Loop[K]) pass(js *Jobs[K]) (tell func(), now activity) {
	l.mu.Lock()
	question, serial, orders := l.question, l.serial, l.orders
	l.orders = nil
	l.mu.Unlock()
	for _, do := range orders {
		do(js)
	}
	js.pass++
	l.sides = slices.DeleteFunc(l.sides, func(s side[K]) bool {
		if s.ctx.Err() != nil {
			return true
		}
		tell, now := s.question(js), js.activity()
		if !now.awaited {
			tell(Status{Done: true, Stopped: now.stopped})
			close(s.answered)
		}
		return !now.awaited
	})
	tellMain := func(Status) {}
	if question != nil {
		tellMain = question(js)
	}
	js.discardUnnamed()
	now = js.activity()
	return func() { tellMain(Status{serial, !now.awaited, now.stopped, now.work}) }, now
}
