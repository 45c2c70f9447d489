package model

import (
	"context"
	"fmt"
	"time"
	"unique"

	"bacx/compute"
	"bacx/compute/structure"
	"bacx/model/internal/schedule"
)

// Query is a computation whose result a session remembers. Label, Of and Key together must determine the result.
type Query[T any] struct {
	Label string     // what is shown while it runs: "counting pairs"
	Of    []*Subject // the codes whose words it depends on
	Key   string     // everything else that it depends on, written out

	// Background keeps an answer from waiting a moment for a query that is never quick.
	Background bool
	// Outlives keeps it running when no question names it. [Session.Stop] ends its context, and what Run then
	// returns is its result.
	Outlives bool

	// Run may pass parts of its result to share, and must not change them afterwards.
	Run func(ctx context.Context, share func(T)) (T, error)
}

// Pass is one walk over a [Question]. Its methods return at once with what is there, and start the work for the rest.
type Pass struct {
	// Insist lists the measures to compute even where that takes more than about two seconds.
	Insist []*Measure
	// LightTime is how long the light words of a long linear code are sought; 0 means [DefaultLightTime].
	LightTime time.Duration

	jobs *schedule.Jobs[queryKey]
	slow bool
}

// queryKey is a query's Key after its codes, of which each link holds one. A code never changes, so its address
// stands for its words.
type queryKey struct {
	text    string
	code    *compute.Code
	formula *structure.Structure
	rest    unique.Handle[queryKey]
}

func (q Query[T]) job() schedule.Job[queryKey, T] {
	key := queryKey{text: q.Key}
	for i, s := range q.Of {
		if i > 0 {
			key = queryKey{rest: unique.Make(key)}
		}
		key.code, key.formula = s.Code, s.formula
	}
	return schedule.Job[queryKey, T]{Label: q.Label, Key: key, Background: q.Background, Outlives: q.Outlives, Run: q.Run}
}

// Need gives the result of a query as far as it has come, and starts the query if nothing has.
func Need[T any](p *Pass, q Query[T]) Result[T] {
	outcome := schedule.Need(p.jobs, q.job())
	var r Result[T]
	switch {
	case outcome.Err != nil:
		r = failure[T](outcome.Err)
	case outcome.Ended:
		r.State = Known
	}
	r.Value = outcome.Value
	return r
}

// needAfter is [Need] for a query that should not start before another has its result. Once started, it goes on.
func needAfter[T, First any](p *Pass, first Result[First], q Query[T]) Result[T] {
	if !first.Known() && !schedule.Started(p.jobs, q.job()) {
		return waitingOn[T](first)
	}
	return Need(p, q)
}

// about is a query of one code that shares no parts of its result.
func about[T any](s *Subject, label, key string, run func(context.Context) (T, error)) Query[T] {
	return Query[T]{Label: label, Of: []*Subject{s}, Key: key, Run: func(ctx context.Context, _ func(T)) (T, error) { return run(ctx) }}
}

func channelKey(ch *compute.Channel) string { return fmt.Sprint(ch.P(), ch.Q()) }

// Table is the code's pair table.
func (p *Pass) Table(s *Subject) Result[*compute.PairTable] {
	return Need(p, about(s, "counting pairs", "", func(ctx context.Context) (*compute.PairTable, error) {
		if s.Code == nil {
			return s.formula.Table, nil
		}
		return compute.CountPairs(ctx, s.Code)
	}))
}

// Structure is the structure theorem that applies to the code, or why none does.
func (p *Pass) Structure(s *Subject) Result[*structure.Report] {
	table := p.Table(s)
	return needAfter(p, table, about(s, "looking for structure", "", func(ctx context.Context) (*structure.Report, error) {
		if s.Code == nil {
			return &structure.Report{Found: s.formula}, nil
		}
		return structure.Recognise(ctx, s.Code, table.Value)
	}))
}
