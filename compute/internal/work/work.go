// Package work runs long computations on all cores, with progress and cancellation.
package work

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

type progressKey struct{}

// WithProgress returns a context whose computations tell report what fraction of them is done.
func WithProgress(ctx context.Context, report func(done float64)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Report passes the fraction done to the context's listener, if it has one.
func Report(ctx context.Context, done float64) {
	if report, ok := ctx.Value(progressKey{}).(func(float64)); ok {
		report(done)
	}
}

// Stage returns a context for one part of a computation, whose progress fills the range from..to of the whole.
func Stage(ctx context.Context, from, to float64) context.Context {
	return WithProgress(ctx, func(done float64) { Report(ctx, from+done*(to-from)) })
}

// Workers is the number of goroutines that Each uses at most.
func Workers() int { return runtime.GOMAXPROCS(0) }

// Each runs do for the tasks 0..tasks-1 on all cores. No two calls with the same worker run at once.
// Cancellation is seen between tasks, so a task should take a few milliseconds at most.
// A panic in a task comes back as an error: left alone it would end the program with the terminal raw.
func Each(ctx context.Context, tasks int, do func(worker, task int)) error {
	var group errgroup.Group
	var next, done atomic.Int64
	for worker := range min(Workers(), tasks) {
		group.Go(func() (err error) {
			defer func() {
				if cause := recover(); cause != nil {
					next.Store(int64(tasks)) // stops the other workers
					err = fmt.Errorf("internal error: %v\n%s", cause, debug.Stack())
				}
			}()
			for ctx.Err() == nil {
				task := int(next.Add(1)) - 1
				if task >= tasks {
					return nil
				}
				do(worker, task)
				Report(ctx, float64(done.Add(1))/float64(tasks))
				runtime.Gosched() // lets a key press through while every core is busy
			}
			return ctx.Err()
		})
	}
	return group.Wait()
}
