// Package energy prices a word against the others of a code: by the exact error, or by a sum over pairs.
//
// A price is a part of M times the error probability, in units of a reference value that the caller keeps near the
// error of its best code. So a float32 holds it however small the probabilities are.
package energy

import (
	"math"

	"bacx/compute/design/internal/task"
)

// Field holds the words of a code, and prices one more.
type Field interface {
	// Cost is what x would add to the others, which are the words held. Past limit it may be any greater value.
	Cost(x uint64, others []uint64, limit float32) float32
	Add(x uint64)
	Remove(x uint64)
	// Lift takes x out until Settle puts it, or another word, in. Only Cost may come between them.
	Lift(x uint64)
	Settle(lifted, x uint64)
	Clear()
	// Effort is the work of the methods for a code of that size.
	Effort(size int) Effort
}

// Effort is the work of a Cost that stops early, of a Lift with a Settle in place, and of an Add with a Remove.
type Effort struct{ Cost, Lift, Move task.Work }

// NoLimit lets a Cost run to its end.
const NoLimit = math.MaxFloat32
