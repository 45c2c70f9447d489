package model

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"bacx/compute"
)

const stoppedNote = "stopped"

// jobKind is what jobs of one sort have in common.
type jobKind struct {
	spare int  // how many finished jobs to keep that the request no longer wants
	lazy  bool // no frame waits for it
}

// jobKey names a result. Two jobs with one key would compute the same thing.
type jobKey struct {
	kind    *jobKind
	label   string
	subject *Subject
	detail  string
}

// task is the part of a job that does not depend on the type of its result.
type task struct {
	cancel   context.CancelFunc
	started  time.Time
	progress atomic.Uint64 // the bits of a float64
	// The rest belongs to the engine's goroutine.
	wantedIn int // the last pass that needed it
	running  bool
	stopped  bool
}

func (t *task) base() *task { return t }

type someJob interface{ base() *task }

type job[T any] struct {
	task
	mu     sync.Mutex
	result Result[T]

	seen Result[T] // as the pass wantedIn found it; it belongs to the engine's goroutine
}

// jobs runs computations and remembers their results. Each pass over a request names the jobs that it needs;
// the others are cancelled.
type jobs struct {
	ctx      context.Context
	all      map[jobKey]someJob
	pass     int
	finished func()
}

// need returns the result for a key, and starts run if nothing has. run may pass parts of its result to share.
// Within one pass the answer stays the same, so that all parts of a snapshot agree on what is done.
func need[T any](js *jobs, key jobKey, run func(ctx context.Context, share func(T)) (T, error)) Result[T] {
	j, exists := js.all[key].(*job[T])
	if !exists {
		j = &job[T]{task: task{started: time.Now()}}
		var ctx context.Context
		ctx, j.cancel = context.WithCancel(js.ctx)
		js.all[key] = j
		go func() {
			defer js.finished()
			j.run(ctx, run)
		}()
	}
	if exists && j.wantedIn == js.pass {
		return j.seen
	}
	j.mu.Lock()
	result := j.result
	j.mu.Unlock()
	if j.stopped && !result.Known() {
		result.State, result.Note = Unavailable, stoppedNote
	}
	j.seen, j.wantedIn, j.running = result, js.pass, result.State == Pending
	return result
}

// needAfter is need for a job that should not start before another has its result. Once started, it goes on.
func needAfter[T, First any](js *jobs, first Result[First], key jobKey, run func(context.Context, func(T)) (T, error)) Result[T] {
	if _, started := js.all[key]; !started && !first.Known() {
		return waitingOn[T](first)
	}
	return need(js, key, run)
}

func (j *job[T]) run(ctx context.Context, run func(context.Context, func(T)) (T, error)) {
	update := func(change func(*Result[T])) {
		j.mu.Lock()
		defer j.mu.Unlock()
		change(&j.result)
	}
	fail := func(why string) {
		line, _, _ := strings.Cut(why, "\n")
		update(func(r *Result[T]) { r.State, r.Note = Unavailable, line })
	}
	defer j.cancel()
	defer func() {
		if cause := recover(); cause != nil { // left alone, it would end the program with the terminal raw
			fail(fmt.Sprint("internal error: ", cause))
		}
	}()
	ctx = compute.WithProgress(ctx, func(done float64) { j.progress.Store(math.Float64bits(done)) })
	value, err := run(ctx, func(part T) { update(func(r *Result[T]) { r.Value = part }) })
	if err != nil {
		fail(err.Error())
		return
	}
	update(func(r *Result[T]) { *r = known(value) })
}

// discardUnwanted cancels the running jobs that this pass did not need, and forgets the oldest finished ones.
func (js *jobs) discardUnwanted() {
	spare := map[*jobKind][]jobKey{}
	for key, j := range js.all {
		switch t := j.base(); {
		case t.wantedIn == js.pass:
		case t.running || t.stopped:
			t.cancel()
			delete(js.all, key)
		default:
			spare[key.kind] = append(spare[key.kind], key)
		}
	}
	for kind, keys := range spare {
		slices.SortFunc(keys, func(a, b jobKey) int { return js.all[b].base().wantedIn - js.all[a].base().wantedIn })
		for _, key := range keys[min(kind.spare, len(keys)):] {
			delete(js.all, key)
		}
	}
}

// stop cancels the running jobs and keeps them from starting again, until resume.
func (js *jobs) stop() {
	for _, j := range js.all {
		if t := j.base(); t.running {
			t.stopped = true
			t.cancel()
		}
	}
}

func (js *jobs) resume() {
	for key, j := range js.all {
		if j.base().stopped {
			delete(js.all, key)
		}
	}
}

// activity sums up the jobs that this pass has needed so far.
type activity struct {
	busy    bool
	stopped bool
	fresh   bool // a job has only just started, and may well end before anyone could see a frame without it
	work    []Work
}

func (js *jobs) activity() activity {
	const noticeable = 250 * time.Millisecond
	var now activity
	for key, j := range js.all {
		t := j.base()
		if now.stopped = now.stopped || t.stopped; !t.running || t.wantedIn != js.pass {
			continue
		}
		age := time.Since(t.started)
		now.busy, now.fresh = true, now.fresh || age < grace && !key.kind.lazy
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
