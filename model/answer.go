package model

import (
	"context"
	"fmt"
	"strings"
	"time"

	"bacx/compute"
	"bacx/compute/structure"
)

var (
	perCode    = &jobKind{spare: 12}
	perChannel = &jobKind{spare: 48}
	perRange   = &jobKind{spare: 24}
	refining   = &jobKind{spare: 48, lazy: true}
)

// unasked is how long the exact value may take without anyone insisting on it.
const unasked = 2 * time.Second

const slowNote = "it would take about "

// IsSlow reports whether a result is unavailable only because the request did not insist.
func IsSlow[T any](r Result[T]) bool { return strings.HasPrefix(r.Note, slowNote) }

// pass is one walk over a request, which takes the results that are there and starts the jobs for the rest.
type pass struct {
	*jobs
	Request
	slow bool
}

func answer(js *jobs, r Request) *Snapshot {
	p, s, subject := &pass{jobs: js, Request: r}, &Snapshot{Request: r}, r.Subject
	if r.Table {
		s.Table = p.table(subject)
	}
	if r.Structure {
		s.Structure = p.structure(subject)
	}
	if r.Sweep != nil {
		s.Sweep = p.sweep(s.Table.Value)
	}
	if r.Channel != nil {
		s.Point = p.point(subject, s.Table.Value)
		s.Estimate = p.estimate(subject, s.Point.Values[Exact])
	}
	if r.Cells {
		s.Cells = p.cells(subject)
	}
	if r.Words {
		s.Words, s.Shares = p.words(subject), p.shares(subject)
	}
	switch {
	case r.Rivals != nil:
		s.Rivals, s.RankedBy, s.Crossings = p.compare()
	case r.Curves != 0:
		s.Curves = p.sample(subject, alongAxis(r.Axis, r.Channel), r.Curves)
		if r.Crossings {
			s.Crossings = p.boundCrossings(&s.Curves)
		}
	}
	if r.Layers != 0 {
		s.Map = p.sample(subject, onPlane(r.Plane), r.Layers)
	}
	s.Slow = p.slow
	return s
}

func (p *pass) table(s *Subject) Result[*compute.PairTable] {
	return need(p.jobs, jobKey{perCode, "counting pairs", s, ""},
		func(ctx context.Context, _ func(*compute.PairTable)) (*compute.PairTable, error) {
			if s.Code == nil {
				return s.formula.Table, nil
			}
			return compute.CountPairs(ctx, s.Code)
		})
}

func (p *pass) structure(s *Subject) Result[*structure.Report] {
	table := p.table(s)
	return needAfter(p.jobs, table, jobKey{perCode, "looking for structure", s, ""},
		func(ctx context.Context, _ func(*structure.Report)) (*structure.Report, error) {
			if s.Code == nil {
				return &structure.Report{Found: s.formula}, nil
			}
			return structure.Recognise(ctx, s.Code, table.Value)
		})
}

// decoder prepares the exact value for that many channels, unless it would take too long and nobody insists.
func (p *pass) decoder(s *Subject, channels int) Result[*compute.Decoder] {
	if s.Code == nil {
		return unavailable[*compute.Decoder](noWords)
	}
	plan := need(p.jobs, jobKey{perCode, "planning the exact value", s, ""},
		func(context.Context, func(compute.ExactPlan)) (compute.ExactPlan, error) {
			return compute.PlanExact(s.Code)
		})
	if !plan.Known() {
		return waitingOn[*compute.Decoder](plan)
	}
	setup, rest := plan.Value.Setup, time.Duration(channels)*plan.Value.Each
	if !p.Insist && max(setup, rest) > unasked {
		p.slow = true
		return unavailable[*compute.Decoder](slowNote + FormatDuration(setup+rest))
	}
	return need(p.jobs, jobKey{perCode, "preparing the exact value", s, ""},
		func(ctx context.Context, _ func(*compute.Decoder)) (*compute.Decoder, error) {
			return compute.NewDecoder(ctx, s.Code)
		})
}

// tools gives what a stage needs in order to run on that many channels.
func (p *pass) tools(s *Subject, st *stage, channels int) Result[tools] {
	if st.needsDecoder {
		decoder := p.decoder(s, channels)
		return Result[tools]{decoder.State, tools{decoder: decoder.Value}, decoder.Note}
	}
	table := p.table(s)
	return Result[tools]{table.State, tools{table: table.Value}, table.Note}
}

func (p *pass) point(s *Subject, table *compute.PairTable) Point {
	samples := p.sample(s, atChannel(p.Channel), p.Values)
	return newPoint(p.Channel, table, &samples, 0)
}

func (p *pass) sweep(table *compute.PairTable) []Point {
	samples := p.sample(p.Subject, atChannels(p.Sweep), p.Values)
	for _, q := range p.Values.List() {
		if samples[q].State == Pending {
			return nil
		}
	}
	points := make([]Point, len(p.Sweep))
	for i, ch := range p.Sweep {
		points[i] = newPoint(ch, table, &samples, i)
	}
	return points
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
