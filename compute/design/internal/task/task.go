// Package task gives one piece of a search its random numbers and counts its work.
package task

import (
	"context"
	"math"
	"math/bits"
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

	ctx   context.Context
	state uint64
}

// New makes the task of that number in the search of that seed.
func New(ctx context.Context, seed, number uint64) *Task {
	t := &Task{ctx: ctx, state: rand.NewPCG(seed, number*0x9e3779b97f4a7c15).Uint64()}
	t.Rand = rand.New(t)
	return t
}

// Uint64 draws 64 bits by wyrand, which is short enough to be inlined in the inner loops.
func (t *Task) Uint64() uint64 {
	t.state += 0xa0761d6478bd642f
	high, low := bits.Mul64(t.state, t.state^0xe7037ed1a0b428db)
	return high ^ low
}

var exponentials = func() (table [1024]float32) {
	for i := range table {
		table[i] = float32(-math.Log((float64(i) + 0.5) / float64(len(table))))
	}
	return table
}()

// Slack draws how far a move may go uphill at a temperature, by the rule of Metropolis.
func (t *Task) Slack(temperature float64) float32 {
	return float32(temperature) * exponentials[t.Uint64()%uint64(len(exponentials))]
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
