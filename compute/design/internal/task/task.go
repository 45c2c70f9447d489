// Package task gives one piece of a search its random numbers and counts its work.
package task

import (
	"context"
	"math"
	"math/rand/v2"
)

// Work is counted and not timed, so that a search does not depend on the clock. Its unit is about a nanosecond of one core.
type Work = float64

// Amounts of work.
const (
	Microsecond Work = 1e3
	Millisecond Work = 1e6
	Second      Work = 1e9
)

// Task is one piece of a search, for one goroutine.
type Task struct {
	*rand.Rand
	Spent Work

	ctx context.Context
}

// New makes the task of that number in the search of that seed.
func New(ctx context.Context, seed, number uint64) *Task {
	return &Task{Rand: rand.New(rand.NewPCG(seed, number*0x9e3779b97f4a7c15)), ctx: ctx}
}

// Context ends when the search does.
func (t *Task) Context() context.Context { return t.ctx }

// Stopped reports whether the search has ended.
func (t *Task) Stopped() bool { return t.ctx.Err() != nil }

// Before reports whether the task may go on until it has spent end.
func (t *Task) Before(end Work) bool { return t.Spent < end && !t.Stopped() }

// Chance is true with probability p.
func (t *Task) Chance(p float64) bool { return t.Float64() < p }

// Between draws a number from low to high, evenly on a log scale.
func (t *Task) Between(low, high float64) float64 { return low * math.Pow(high/low, t.Float64()) }

// Early draws a place in a list of that length. Each is ratio times as likely as the one before.
func (t *Task) Early(length int, ratio float64) int {
	return int(t.ExpFloat64()/-math.Log(ratio)) % length
}

// Pick draws an element of a list that is not empty.
func Pick[T any](t *Task, list []T) T { return list[t.IntN(len(list))] }

// Shuffle puts a list in a random order.
func Shuffle[T any](t *Task, list []T) {
	t.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
}
