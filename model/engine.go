package model

import (
	"context"
	"fmt"
	"runtime/debug"
	"slices"
	"sync"
	"time"
)

const (
	// grace is how long a snapshot waits for quick jobs. Without it, each key would flash a frame of blanks.
	grace = 25 * time.Millisecond
	// refresh is the time between snapshots during long work.
	refresh = 100 * time.Millisecond
)

// Engine answers the latest request in the background. Its methods return at once, and it is still when it has no work.
type Engine struct {
	snapshots chan *Snapshot
	wake      chan struct{}

	mu      sync.Mutex
	request Request
	serial  int
	orders  []func(*jobs)

	sides []sideRequest // they belong to the engine's goroutine
}

// sideRequest is answered once, in full, beside the main request.
type sideRequest struct {
	Request
	ctx   context.Context
	reply chan *Snapshot
}

// Start returns an engine that runs until ctx ends.
func Start(ctx context.Context) *Engine {
	e := &Engine{snapshots: make(chan *Snapshot, 1), wake: make(chan struct{}, 1)}
	go e.run(ctx)
	return e
}

// Snapshots gives the latest snapshot; one that nobody has taken is replaced. It is closed when the engine ends.
func (e *Engine) Snapshots() <-chan *Snapshot { return e.snapshots }

// Ask replaces the request, and returns the serial number that its snapshots will have.
// Work that the new request does not need is cancelled.
func (e *Engine) Ask(r Request) int {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.request = r
	e.serial++
	e.poke()
	return e.serial
}

// Stop cancels the work in progress. Its results are unavailable until [Engine.Resume].
func (e *Engine) Stop() { e.order((*jobs).stop) }

// Resume starts stopped work again.
func (e *Engine) Resume() { e.order((*jobs).resume) }

// Also answers another request in full, with the work that is done already, and waits for the answer.
func (e *Engine) Also(ctx context.Context, r Request) (*Snapshot, error) {
	side := sideRequest{r, ctx, make(chan *Snapshot, 1)}
	e.order(func(*jobs) { e.sides = append(e.sides, side) })
	select {
	case snapshot := <-side.reply:
		return snapshot, nil
	case <-ctx.Done():
		e.poke()
		return nil, ctx.Err()
	}
}

func (e *Engine) order(do func(*jobs)) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.orders = append(e.orders, do)
	e.poke()
}

func (e *Engine) poke() {
	select {
	case e.wake <- struct{}{}:
	default:
	}
}

func (e *Engine) run(ctx context.Context) {
	defer close(e.snapshots)
	defer func() {
		if cause := recover(); cause != nil {
			e.publish(&Snapshot{Done: true, Err: fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())})
		}
	}()
	js := &jobs{ctx: ctx, all: map[jobKey]someJob{}, finished: e.poke}
	timer := time.NewTimer(refresh)
	timer.Stop()
	holding := false // a change has not been published, and the timer ends its grace
	for {
		due := false
		select {
		case <-ctx.Done():
			return
		case <-e.wake:
		case <-timer.C:
			due = true
		}
		snapshot, now := e.pass(js)
		if now.fresh && !due {
			if !holding {
				timer.Reset(grace)
			}
			holding = true
			continue
		}
		holding = false
		if timer.Stop(); now.busy {
			timer.Reset(refresh)
		}
		if snapshot != nil && ctx.Err() == nil {
			e.publish(snapshot)
		}
	}
}

func (e *Engine) pass(js *jobs) (*Snapshot, activity) {
	e.mu.Lock()
	request, serial, orders := e.request, e.serial, e.orders
	e.orders = nil
	e.mu.Unlock()
	for _, do := range orders {
		do(js)
	}
	if request.Subject == nil {
		return nil, activity{}
	}
	js.pass++
	e.sides = slices.DeleteFunc(e.sides, func(side sideRequest) bool {
		if side.ctx.Err() != nil {
			return true
		}
		snapshot := answer(js, side.Request)
		if snapshot.Done = !js.activity().busy; snapshot.Done {
			side.reply <- snapshot
		}
		return snapshot.Done
	})
	snapshot := answer(js, request)
	js.discardUnwanted()
	now := js.activity()
	snapshot.Serial, snapshot.Done, snapshot.Stopped, snapshot.Work = serial, !now.busy, now.stopped, now.work
	return snapshot, now
}

func (e *Engine) publish(s *Snapshot) {
	select {
	case <-e.snapshots:
	default:
	}
	e.snapshots <- s
}

// Resolve answers one request in full. Meanwhile it tells progress what is running.
func Resolve(ctx context.Context, r Request, progress func([]Work)) (*Snapshot, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	e := Start(ctx)
	e.Ask(r)
	for snapshot := range e.Snapshots() {
		if snapshot.Done {
			return snapshot, snapshot.Err
		}
		progress(snapshot.Work)
	}
	return nil, ctx.Err()
}
