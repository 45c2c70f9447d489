// Package schedule runs keyed computations in the background and remembers their results.
//
// Whoever wants results names them afresh in each pass. A finished job is reused, a missing one starts, and a
// running one that a pass does not name is cancelled.
package schedule

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"bacx/compute"
)

// spare is how many finished jobs of one label stay after the last pass that named them.
const spare = 8

// ErrStopped is the outcome of a job that was stopped, until it is resumed.
var ErrStopped = errors.New("stopped")

// Job is a computation. Two jobs with one label and key must compute the same thing.
type Job[K comparable, T any] struct {
	Label      string
	Key        K
	Background bool // no answer waits for it to start
	Outlives   bool // it runs on when no pass names it; if it is stopped, what it returns is final
	Run        func(ctx context.Context, share func(T)) (T, error)
}

// Outcome is how far a job has come. Until it has ended without an error, Value is the last part that it shared.
type Outcome[T any] struct {
	Value T
	Ended bool
	Err   error
}

type jobKey[K comparable] struct {
	label  string
	key    K
	result reflect.Type
}

// task is the part of a started job that does not depend on the type of its result.
type task struct {
	background, outlives bool

	cancel   context.CancelFunc
	started  time.Time
	progress atomic.Uint64 // the bits of a float64
	ended    atomic.Bool
	// The rest belongs to the goroutine that makes the passes.
	namedIn int  // the last pass that named it
	running bool // as that pass found it
	stopped bool
}

func (t *task) base() *task { return t }

type started[T any] struct {
	task
	mu      sync.Mutex
	outcome Outcome[T]

	seen Outcome[T] // by the pass namedIn
}

// Jobs is the jobs that have started. One goroutine at a time may use it.
type Jobs[K comparable] struct {
	ctx      context.Context
	all      map[jobKey[K]]interface{ base() *task }
	pass     int
	finished func()
}

func newJobs[K comparable](ctx context.Context, finished func()) *Jobs[K] {
	return &Jobs[K]{ctx: ctx, all: map[jobKey[K]]interface{ base() *task }{}, finished: finished}
}

func (job Job[K, T]) key() jobKey[K] { return jobKey[K]{job.Label, job.Key, reflect.TypeFor[T]()} }

// Started reports whether the job is running or remembered.
func Started[K comparable, T any](js *Jobs[K], job Job[K, T]) bool {
	_, exists := js.all[job.key()]
	return exists
}

// Need gives the job's outcome, and starts the job if nothing has.
// Within one pass the outcome stays the same, so that all parts of an answer agree on what is done.
func Need[K comparable, T any](js *Jobs[K], job Job[K, T]) Outcome[T] {
	s, exists := js.all[job.key()].(*started[T])
	if !exists {
		s = &started[T]{task: task{background: job.Background, outlives: job.Outlives, started: time.Now()}}
		var ctx context.Context
		ctx, s.cancel = context.WithCancel(js.ctx)
		js.all[job.key()] = s
		go func() {
			defer js.finished()
			s.run(ctx, job.Run)
		}()
	}
	if exists && s.namedIn == js.pass {
		return s.seen
	}
	s.mu.Lock()
	outcome := s.outcome
	s.mu.Unlock()
	if s.stopped && (!outcome.Ended || outcome.Err != nil) {
		outcome.Ended, outcome.Err = true, ErrStopped
	}
	s.seen, s.namedIn, s.running = outcome, js.pass, !outcome.Ended
	return outcome
}

func (s *started[T]) run(ctx context.Context, run func(context.Context, func(T)) (T, error)) {
	update := func(change func(*Outcome[T])) {
		s.mu.Lock()
		defer s.mu.Unlock()
		change(&s.outcome)
	}
	fail := func(err error) { update(func(o *Outcome[T]) { o.Ended, o.Err = true, err }) }
	defer s.ended.Store(true)
	defer s.cancel()
	defer func() {
		if cause := recover(); cause != nil { // left alone, it would end the program with the terminal raw
			fail(fmt.Errorf("internal error: %v", cause))
		}
	}()
	ctx = compute.WithProgress(ctx, func(done float64) { s.progress.Store(math.Float64bits(done)) })
	value, err := run(ctx, func(part T) { update(func(o *Outcome[T]) { o.Value = part }) })
	if err != nil {
		fail(err)
		return
	}
	update(func(o *Outcome[T]) { *o = Outcome[T]{Value: value, Ended: true} })
}

// discardUnnamed cancels the running jobs that this pass did not name, and forgets the oldest finished ones.
func (js *Jobs[K]) discardUnnamed() {
	finished := map[string][]jobKey[K]{}
	for key, s := range js.all {
		switch t := s.base(); {
		case t.namedIn == js.pass || t.outlives && !t.ended.Load():
		case !t.outlives && (t.running || t.stopped):
			t.cancel()
			delete(js.all, key)
		default:
			finished[key.label] = append(finished[key.label], key)
		}
	}
	for _, keys := range finished {
		slices.SortFunc(keys, func(a, b jobKey[K]) int { return js.all[b].base().namedIn - js.all[a].base().namedIn })
		for _, key := range keys[min(spare, len(keys)):] {
			delete(js.all, key)
		}
	}
}

// stop cancels the running jobs and keeps them from starting again, until resume.
func (js *Jobs[K]) stop() {
	for _, s := range js.all {
		if t := s.base(); t.running {
			t.stopped = !t.outlives
			t.cancel()
		}
	}
}

func (js *Jobs[K]) resume() {
	for key, s := range js.all {
		if s.base().stopped {
			delete(js.all, key)
		}
	}
}

// Work is a job that has been running for a noticeable time.
type Work struct {
	Label string
	Done  float64       // the fraction; 0 if unknown
	Left  time.Duration // 0 if unknown
}

// activity sums up the jobs that this pass has named so far, and those that run on unnamed.
type activity struct {
	awaited bool // a job that the pass named is running
	busy    bool // any job is
	stopped bool
	fresh   bool // a job has only just started, and may well end before anyone could see an answer without it
	work    []Work
}

func (js *Jobs[K]) activity() activity {
	const noticeable = 250 * time.Millisecond
	var now activity
	for key, s := range js.all {
		t := s.base()
		now.stopped = now.stopped || t.stopped
		awaited := t.running && t.namedIn == js.pass
		if !awaited && (!t.outlives || t.ended.Load()) {
			continue
		}
		age := time.Since(t.started)
		now.busy, now.awaited = true, now.awaited || awaited
		now.fresh = now.fresh || awaited && age < Grace && !t.background
		if age < noticeable {
			continue
		}
		work := Work{Label: key.label, Done: math.Float64frombits(t.progress.Load())}
		if work.Done > 0.005 {
			work.Left = time.Duration(float64(age) * (1 - work.Done) / work.Done)
		}
		now.work = append(now.work, work)
	}
	slices.SortFunc(now.work, func(a, b Work) int { return cmp.Or(cmp.Compare(b.Left, a.Left), cmp.Compare(a.Label, b.Label)) })
	return now
}
