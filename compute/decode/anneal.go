package decode

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// limit is what one annealing may spend. A time of 0 is no limit.
type limit struct {
	swaps float64
	time  time.Duration
}

// annealer lowers the sum of false calls by swapping the abundances of two words, while the links stay as they are.
type annealer struct {
	links [][]link
	order []int
	words []seat
	moved []int32 // room for touched; in a small code, all words
	stamp int     // counts the swaps that were tried
}

// seat is the state of one word.
type seat struct {
	share, kept float64 // kept is the share times the chance of a correct call
	drawn, cost float64 // the calls that come from other words, and their part of all its calls
	change      float64 // to drawn, by the swap on trial
	stamp       int     // of the last swap that touched it
}

func newAnnealer(shares []wide.Real, links [][]link, power float64) *annealer {
	a := &annealer{links: links, order: identity(len(shares)), words: make([]seat, len(shares))}
	for x, share := range shares {
		a.seat(x, math.Pow(share.Float64(), power))
		a.moved = append(a.moved, int32(x))
	}
	return a
}

func (a *annealer) seat(x int, share float64) {
	a.words[x].share, a.words[x].kept = share, share*a.links[x][0].chance
}

// costWith is the part of false calls after a change. It is 0 for a blank.
func (s *seat) costWith(change float64) float64 {
	if drawn := s.drawn + change; s.share > 0 && drawn > 0 {
		return drawn / (drawn + s.kept)
	}
	return 0
}

// recount clears the rounding that many swaps leave, and returns the sum of the costs.
func (a *annealer) recount() (total float64) {
	for x := range a.words {
		a.words[x].drawn = 0
	}
	for x, links := range a.links {
		for _, l := range links[1:] {
			a.words[l.called].drawn += a.words[x].share * l.chance
		}
	}
	for x := range a.words {
		a.words[x].cost = a.words[x].costWith(0)
		total += a.words[x].cost
	}
	return total
}

// try swaps two words' abundances if that raises the sum by less than allowed.
func (a *annealer) try(x, y int, allowed float64) {
	words, first, second := a.words, a.words[x].share, a.words[y].share
	if first == second {
		return
	}
	for _, l := range a.links[x][1:] {
		words[l.called].change = (second - first) * l.chance
	}
	for _, l := range a.links[y][1:] {
		words[l.called].change += (first - second) * l.chance
	}
	a.seat(x, second)
	a.seat(y, first)
	touched := a.touched(x, y)
	rise := 0.0
	for _, k := range touched {
		s := &words[k]
		rise += s.costWith(s.change) - s.cost
	}
	if rise >= allowed {
		a.seat(x, first)
		a.seat(y, second)
		for _, k := range touched {
			words[k].change = 0
		}
		return
	}
	a.order[x], a.order[y] = a.order[y], a.order[x]
	for _, k := range touched {
		s := &words[k]
		s.drawn, s.cost, s.change = s.drawn+s.change, s.costWith(s.change), 0
	}
}

// touched lists, once each, the words whose cost a swap can change.
func (a *annealer) touched(x, y int) []int32 {
	if len(a.words) <= 2*maxLinks {
		return a.moved
	}
	a.stamp++
	a.moved = a.moved[:0]
	for _, links := range [][]link{a.links[x], a.links[y]} {
		for _, l := range links {
			if s := &a.words[l.called]; s.stamp != a.stamp {
				s.stamp, a.moved = a.stamp, append(a.moved, l.called)
			}
		}
	}
	return a.moved
}

// run cools from hot to cold, and returns the best order that it saw.
func (a *annealer) run(ctx context.Context, random *rand.Rand, l limit) []int {
	const hot, cold = 0.1, 0.001 // in units of one word's mean cost
	m, started := len(a.words), time.Now()
	total := a.recount()
	best, least, round := slices.Clone(a.order), total, max(8*m, 64)
	for swaps, done := 0.0, 0.0; done < 1 && ctx.Err() == nil; {
		heat := total / float64(m) * hot * math.Pow(cold/hot, done)
		for i := 0; i < round && (i%1024 > 0 || ctx.Err() == nil); i++ {
			a.try(random.IntN(m), random.IntN(m), heat*random.ExpFloat64())
		}
		if total = a.recount(); total < least {
			least = total
			copy(best, a.order)
		}
		swaps += float64(round)
		if done = swaps / l.swaps; l.time > 0 {
			done = max(done, float64(time.Since(started))/float64(l.time))
		}
		work.Report(ctx, min(done, 1))
	}
	return best
}
