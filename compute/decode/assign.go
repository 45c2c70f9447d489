package decode

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"bacx/compute"
	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// AssignOptions say when [Setting.Assign] stops. The zero value is an effort of 1.
type AssignOptions struct {
	// Effort multiplies the number of swaps that are tried. One seed and effort give one result, on any number of cores.
	Effort float64
	// Time, if not 0, is how long to search. With an Effort too, the search ends with whichever is spent first.
	Time time.Duration
	Seed uint64
}

// Assignment is a new way to give the words out.
type Assignment struct {
	From          []int // word x takes the name and the abundance that word From[x] had
	Before, After *Report
}

// Assign keeps the words and moves their abundances, to lower [Report.MeanFalseCalls]. The result is the best that a
// search found. It is never worse than the present one, and leaves no more of the sent words uncalled.
func (s Setting) Assign(ctx context.Context, options AssignOptions) (*Assignment, error) {
	started := time.Now()
	p, err := s.problem()
	if err != nil {
		return nil, err
	}
	if !(options.Effort >= 0) || options.Time < 0 {
		return nil, errors.New("the effort and the time cannot be negative")
	}
	links, before, err := p.links(work.Stage(ctx, 0, 0.1), options.Seed)
	if err != nil {
		return nil, err
	}
	best := &Assignment{From: identity(p.m), Before: before, After: before}
	if !slices.ContainsFunc(p.share, func(share wide.Real) bool { return share != p.share[0] }) {
		return best, nil
	}
	// Within calls a word as often as its links say. The other decoders lean towards abundant words, which acts much like
	// a lower power of the abundances; so several powers are tried, and the true reports decide.
	powers := either(p.Rule == Within, []float64{1, 1}, []float64{1, 0.7, 0.5, 0.35})
	limit := options.limit(p.m, started, len(powers))
	orders := make([][]int, len(powers))
	stage := work.Stage(ctx, 0.1, 0.9)
	err = work.Each(work.WithProgress(ctx, func(float64) {}), len(powers), func(_, chain int) {
		rounds := (len(powers) + work.Workers() - 1) / work.Workers()
		round := float64(chain / work.Workers())
		progress := work.Stage(stage, round/float64(rounds), (round+1)/float64(rounds))
		orders[chain] = newAnnealer(p.share, links, powers[chain]).run(progress, newRandom(options.Seed, chain), limit)
	})
	for i := 0; i < len(orders) && err == nil; i++ {
		err = p.keepIfBetter(work.Stage(ctx, 0.9, 1), best, orders[i], options.Seed)
	}
	if err == nil && p.Rule != Within {
		err = p.polish(work.Stage(ctx, 1, 1), best, options.Seed)
	}
	if err != nil {
		return nil, err
	}
	return best, nil
}

func identity(m int) []int {
	order := make([]int, m)
	for x := range order {
		order[x] = x
	}
	return order
}

// limit is what each of that many chains may spend.
func (o AssignOptions) limit(m int, started time.Time, chains int) limit {
	l := limit{swaps: math.Inf(1)}
	if o.Effort > 0 || o.Time == 0 {
		l.swaps = cmp.Or(o.Effort, 1) * min(300*float64(m)*float64(m), 4e6) / float64(chains)
	}
	if o.Time > 0 {
		spent, rounds := time.Since(started), (chains+work.Workers()-1)/work.Workers()
		l.time = max((o.Time-spent-spent*time.Duration(chains))/time.Duration(rounds), o.Time/10) // each chain's report is to come
	}
	return l
}

// maxLinks is how many wrong calls of a word the search heeds.
const maxLinks = 256

// link is the chance that a word is called as another.
type link struct {
	called int32
	chance float64
}

// links lists each word's own chance and then its likeliest wrong calls, where all words are sent equally often.
// It also gives the problem's own report.
func (p *problem) links(ctx context.Context, seed uint64) ([][]link, *Report, error) {
	links := make([][]link, p.m)
	all := make([]link, 0, p.m)
	watch := func(sent int, chance func(int) wide.Real) {
		all = all[:0]
		floor := 0.0
		for x := range p.m {
			if c := chance(x).Float64(); x != sent && c > floor {
				all = append(all, link{int32(x), c})
			}
			if len(all) == 4*maxLinks || x == p.m-1 && len(all) > maxLinks {
				slices.SortStableFunc(all, func(a, b link) int { return cmp.Compare(b.chance, a.chance) })
				all, floor = all[:maxLinks], all[maxLinks-1].chance
			}
		}
		links[sent] = append([]link{{int32(sent), chance(sent).Float64()}}, all...)
	}
	own, err := p.report(ctx, Options{Seed: seed}, either(p.Rule == Within, watch, nil))
	if err == nil && !own.HasConfusions {
		err = compute.OutOfReach("moving names needs the chance of each pair of words, and this code has too many pairs")
	}
	if err == nil && p.Rule != Within {
		even := p.with(Decoder{})
		even.share, _ = shares(nil, p.m)
		_, err = even.report(ctx, Options{Seed: seed}, watch)
	}
	return links, own, err
}

func (p *problem) keepIfBetter(ctx context.Context, best *Assignment, order []int, seed uint64) error {
	moved := *p
	moved.share = make([]wide.Real, p.m)
	for x, from := range order {
		moved.share[x] = p.share[from]
	}
	r, err := moved.report(ctx, Options{Seed: seed}, nil)
	if err != nil {
		return err
	}
	now, _ := r.MeanFalseCalls()
	was, _ := best.After.MeanFalseCalls()
	if less(now.Value, scale(was.Value, 1-1e-9)) && r.uncalled() <= best.Before.uncalled() {
		best.From, best.After = order, r
	}
	return nil
}

// uncalled counts the words that are sent and never called.
func (r *Report) uncalled() (count int) {
	for _, w := range r.Words {
		if !w.Share.IsZero() && w.Calls.Value.IsZero() {
			count++
		}
	}
	return count
}

// polish judges a few swaps at a time by true reports, as far as a small code allows in a moment.
func (p *problem) polish(ctx context.Context, best *Assignment, seed uint64) error {
	random := newRandom(seed, -1)
	for range int(min(3e8/(p.pairCost()+1e5), float64(20*p.m*p.m))) {
		order := slices.Clone(best.From)
		for range 1 + random.IntN(6) {
			a, b := random.IntN(p.m), random.IntN(p.m)
			order[a], order[b] = order[b], order[a]
		}
		if err := p.keepIfBetter(ctx, best, order, seed); err != nil {
			return err
		}
	}
	return nil
}
