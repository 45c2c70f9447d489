// Package compute is the mathematics of binary codes on the binary asymmetric channel, after Wang, Fan, Tang and
// Zhou, "The Asymmetric Hamming Bidistance and Distributions over Binary Asymmetric Channels" (arXiv 2604.07730).
//
// Work that depends on the code alone is done once: [CountPairs] makes the [PairTable], and [NewDecoder] prepares
// the exact error probability. Both then give values at any [Channel] quickly. The package does no I/O.
package compute

import (
	"context"

	"bacx/compute/internal/work"
)

// WithProgress returns a context whose computations call report with the fraction of them that is done.
// The calls come often and from several goroutines.
func WithProgress(ctx context.Context, report func(done float64)) context.Context {
	return work.WithProgress(ctx, report)
}

// Each runs do for the tasks 0..tasks-1 on all cores, in about that order, and reports the progress to ctx.
// It stops between tasks when ctx ends. A panic in a task comes back as an error.
func Each(ctx context.Context, tasks int, do func(task int)) error {
	return work.Each(ctx, tasks, func(_, task int) { do(task) })
}

// OutOfReach is the error of a computation that would take too much time or memory to start. Its text is the reason.
type OutOfReach string

func (e OutOfReach) Error() string { return string(e) }
