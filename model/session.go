package model

import (
	"context"
	"time"

	"bacx/model/internal/schedule"
)

// Question names the results that it wants through a [Pass], and puts them together as far as they have come.
// It is called again and again on a goroutine of the session, so it must be quick and read only what never changes.
type Question[A any] func(*Pass) A

// Answer is what a question returned at one moment, with the state of the work.
type Answer[A any] struct {
	Value   A
	Serial  int   // as [Session.Ask] returned it
	Done    bool  // nothing more will come for this question
	Stopped bool  // something is missing because of [Session.Stop]
	Slow    bool  // something is missing only because [Pass.Insist] does not ask for it
	Err     error // the question panicked, and the session has ended
	Work    []Work
}

// Work is a computation that has been running for a noticeable time.
type Work struct {
	Label string
	Done  float64       // the fraction; 0 if unknown
	Left  time.Duration // 0 if unknown
}

// Session answers the latest question in the background, and remembers results from one question to the next.
// It answers when the quick work has ended or after 25 ms, and every 100 ms during long work.
type Session[A any] struct {
	loop    *schedule.Loop[queryKey]
	answers chan Answer[A]
}

// NewSession returns a session that runs until ctx ends.
func NewSession[A any](ctx context.Context) *Session[A] {
	s := &Session[A]{answers: make(chan Answer[A], 1)}
	s.loop = schedule.Start[queryKey](ctx, func(panicked error) {
		if panicked != nil {
			replace(s.answers, Answer[A]{Done: true, Err: panicked})
		}
		close(s.answers)
	})
	return s
}

// replace puts a value in a channel of size 1 that has no other sender.
func replace[T any](latest chan T, value T) {
	select {
	case <-latest:
	default:
	}
	latest <- value
}

// Answers gives the latest answer; one that nobody has taken is replaced. It is closed when the session ends.
func (s *Session[A]) Answers() <-chan Answer[A] { return s.answers }

// Ask replaces the question, and returns at once with the serial number that its answers will have.
// Work that the new question does not need is cancelled. A nil question gets no answer.
func (s *Session[A]) Ask(q Question[A]) int {
	if q == nil {
		return s.loop.Ask(nil)
	}
	return s.loop.Ask(q.tellTo(s.answers))
}

func (q Question[A]) tellTo(answers chan Answer[A]) schedule.Question[queryKey] {
	return func(jobs *schedule.Jobs[queryKey]) func(schedule.Status) {
		p := &Pass{jobs: jobs}
		value := q(p)
		return func(now schedule.Status) {
			answer := Answer[A]{Value: value, Serial: now.Serial, Done: now.Done, Stopped: now.Stopped, Slow: p.slow}
			for _, work := range now.Work {
				answer.Work = append(answer.Work, Work(work))
			}
			replace(answers, answer)
		}
	}
}

// Stop cancels the work in progress. Its results are unavailable until [Session.Resume].
func (s *Session[A]) Stop() { s.loop.Stop() }

// Resume starts stopped work again.
func (s *Session[A]) Resume() { s.loop.Resume() }

// Also answers another question in full, with the work that the session has done already, and waits for the answer.
func Also[B, A any](ctx context.Context, s *Session[A], q Question[B]) (B, error) {
	reply := make(chan Answer[B], 1)
	if err := s.loop.Also(ctx, q.tellTo(reply)); err != nil {
		var none B
		return none, err
	}
	return (<-reply).Value, nil
}

// Await answers one question in full. Meanwhile it tells progress, which may be nil, what is running.
func Await[A any](ctx context.Context, q Question[A], progress func([]Work)) (A, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s := NewSession[A](ctx)
	s.Ask(q)
	for answer := range s.Answers() {
		if answer.Done {
			return answer.Value, answer.Err
		}
		if progress != nil {
			progress(answer.Work)
		}
	}
	var none A
	return none, ctx.Err()
}
