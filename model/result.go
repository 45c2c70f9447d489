package model

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"bacx/compute"
	"bacx/model/internal/schedule"
)

// State says how far a result has come.
type State uint8

// The states.
const (
	Pending State = iota
	Known
	Unavailable
)

// Reason says why a result is unavailable.
type Reason uint8

// The reasons. An available result has none, which is 0.
const (
	Failed       Reason = iota + 1 // its computation returned an error
	OutOfReach                     // it would take too much time or memory
	TooSlow                        // it takes more than about two seconds, and [Pass.Insist] does not ask for it
	Stopped                        // by [Session.Stop]
	Inapplicable                   // this code or channel has no such thing
)

// Result is something that takes time to compute. While it is pending, Value may hold a part of it.
type Result[T any] struct {
	State  State
	Value  T
	Note   string // why it is unavailable, or a caveat on a known value
	Reason Reason
}

// Known reports whether Value is final.
func (r Result[T]) Known() bool { return r.State == Known }

// Value is one measure at one channel.
type Value = Result[compute.Real]

func known[T any](value T) Result[T] { return Result[T]{State: Known, Value: value} }

func unavailable[T any](reason Reason, note string) Result[T] {
	return Result[T]{State: Unavailable, Note: note, Reason: reason}
}

// failure is the result of a computation that returned err.
func failure[T any](err error) Result[T] {
	reason := Failed
	if _, refused := errors.AsType[compute.OutOfReach](err); refused {
		reason = OutOfReach
	} else if errors.Is(err, schedule.ErrStopped) {
		reason = Stopped
	}
	line, _, _ := strings.Cut(err.Error(), "\n")
	return unavailable[T](reason, line)
}

// waitingOn is the result of work that cannot start, because it needs r.
func waitingOn[T, Needed any](r Result[Needed]) Result[T] {
	return Result[T]{State: r.State, Note: r.Note, Reason: r.Reason}
}

// FormatDuration writes a rough time: 12 s, 3 min, 2 h.
func FormatDuration(d time.Duration) string {
	switch {
	case d < 100*time.Second:
		return fmt.Sprintf("%.0f s", max(d.Seconds(), 1))
	case d < 100*time.Minute:
		return fmt.Sprintf("%.0f min", d.Minutes())
	}
	return fmt.Sprintf("%.0f h", d.Hours())
}
