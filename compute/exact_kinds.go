package compute

import (
	"cmp"
	"context"
	"math/big"
	"slices"
	"time"

	"bacx/compute/internal/wide"
	"bacx/compute/internal/work"
)

// The limits of the column-kind method.
const (
	maxRivals     = 15
	maxKindStates = 2e7
	maxKindTime   = 2 * time.Minute
)

// columnKind is all columns in which the same rivals differ from the sent word.
// Only the number of flips among them matters.
type columnKind struct {
	rivals      []int
	ones, zeros int // of the sent word
}

// contest is one sent word against all others. Rivals before index earlier win the ties that are broken.
type contest struct {
	kinds    []columnKind
	d10, d01 []int
	earlier  int
}

// contests is the column-kind method, for long codes with few words.
type contests struct {
	n    int
	each []contest
}

func planKinds(c *Code) (ExactPlan, bool) {
	if c.Size().Cmp(big.NewInt(maxRivals+1)) > 0 {
		return ExactPlan{}, false
	}
	words, _ := c.Words() // too few to fail
	all, steps := &contests{n: c.n}, 0.0
	for sent := range words.Rows() {
		one := newContest(words, sent)
		moves, states := one.cost()
		if states > maxKindStates {
			return ExactPlan{}, false
		}
		all.each, steps = append(all.each, one), steps+moves
	}
	plan := ExactPlan{
		Method:  "column kinds",
		Each:    time.Duration(steps * 40),
		prepare: func(context.Context) (exactMethod, error) { return all, nil },
	}
	return plan, plan.Each <= maxKindTime
}

func newContest(words *Matrix, sent int) contest {
	c := contest{d10: make([]int, words.Rows()-1), d01: make([]int, words.Rows()-1), earlier: sent}
	for column := range words.Cols() {
		one := words.Row(sent).Bit(column)
		var rivals []int
		for r := range c.d10 {
			row := r
			if r >= sent {
				row++
			}
			if words.Row(row).Bit(column) != one {
				rivals = append(rivals, r)
			}
		}
		at := slices.IndexFunc(c.kinds, func(k columnKind) bool { return slices.Equal(k.rivals, rivals) })
		if at < 0 {
			at, c.kinds = len(c.kinds), append(c.kinds, columnKind{rivals: rivals})
		}
		count, distance := &c.kinds[at].zeros, c.d01
		if one {
			count, distance = &c.kinds[at].ones, c.d10
		}
		*count++
		for _, r := range rivals {
			distance[r]++
		}
	}
	c.kinds = slices.DeleteFunc(c.kinds, func(k columnKind) bool { return k.rivals == nil })
	// All kinds of one rival come first: a rival that is settled no longer multiplies the states.
	slices.SortFunc(c.kinds, func(a, b columnKind) int { return cmp.Compare(b.key(), a.key()) })
	return c
}

func (k columnKind) key() int {
	key := 0
	for _, r := range k.rivals {
		key |= 1 << (maxRivals - r)
	}
	return key
}

func (c contest) distances() []int {
	distances := slices.Clone(c.d10)
	for r := range distances {
		distances[r] += c.d01[r]
	}
	return distances
}

// cost bounds the moves of loss, and the states that it holds at once, on any channel.
func (c contest) cost() (moves, most float64) {
	left, states := c.distances(), 1.0
	for _, kind := range c.kinds {
		size, open, box := kind.ones+kind.zeros, 0, 1.0
		for _, r := range kind.rivals {
			left[r] -= size
			open = max(open, left[r])
		}
		for r, columns := range left {
			box *= float64(min(columns, c.d10[r]+c.d01[r]-columns) + 1)
		}
		fan := float64(min(size, open) + 1)
		moves += states*fan + float64(size*size)/100
		states = min(states*fan, box)
		most = max(most, states)
	}
	return moves, most
}

func (all *contests) errorProbability(ctx context.Context, ch *Channel) (ErrorProbability, error) {
	losses := make([]ErrorProbability, len(all.each))
	err := work.Each(ctx, len(all.each), func(_, sent int) {
		c, z := all.each[sent], newNoise(ch, all.n)
		var toTie, toWin needs
		for r := range c.d10 {
			t := ch.Threshold(c.d10[r], c.d01[r])
			toTie[r], toWin[r] = int16(t), int16(t)
			if r >= c.earlier && ch.gamma.cost(t-c.d10[r], t-c.d01[r]) == 0 {
				toWin[r]++
			}
		}
		loss := c.loss(ctx, z, toTie)
		losses[sent] = ErrorProbability{loss, loss}
		if toWin != toTie {
			losses[sent].TiesBroken = c.loss(ctx, z, toWin)
		}
	})
	var mean ErrorProbability
	size := wide.From(float64(len(losses)))
	for _, loss := range losses {
		mean = ErrorProbability{mean.TiesFail.Add(loss.TiesFail.Div(size)), mean.TiesBroken.Add(loss.TiesBroken.Div(size))}
	}
	return mean, err
}

// needs holds, for each rival, how many more of its columns must flip for it to win; 0 once it no longer can.
type needs [maxRivals + 1]int16

// loss is the probability that some rival gets the flips that it needs. It follows the distribution of needs
// through the kinds, and adds up what leaves it by a rival's win.
func (c contest) loss(ctx context.Context, z *noise, start needs) Real {
	var lost Real
	states, chances, left := []needs{start}, []Real{wide.One}, c.distances()
	for _, kind := range c.kinds {
		flips := kind.flips(z)
		for _, r := range kind.rivals {
			left[r] -= len(flips.exactly) - 1
		}
		var next []needs
		var nextChances []Real
		index := make(map[needs]int32, len(states))
		move := func(state needs, flipped int, chance Real) {
			for _, r := range kind.rivals {
				if state[r] = max(state[r]-int16(flipped), 0); int(state[r]) > left[r] {
					state[r] = 0
				}
			}
			if chance.IsZero() || state == (needs{}) {
				return
			}
			if at, known := index[state]; known {
				nextChances[at] = nextChances[at].Add(chance)
				return
			}
			index[state] = int32(len(next))
			next, nextChances = append(next, state), append(nextChances, chance)
		}
		for i, state := range states {
			if i%1024 == 0 && ctx.Err() != nil {
				return lost
			}
			// Fewer than harmless flips put all these rivals out of the race; fatal flips let one win.
			harmless, fatal := len(flips.exactly), len(flips.exactly)
			for _, r := range kind.rivals {
				if need := int(state[r]); need > 0 {
					harmless, fatal = min(harmless, max(need-left[r], 0)), min(fatal, need)
				}
			}
			move(state, 0, chances[i].Mul(flips.below[harmless]))
			for f := harmless; f < fatal; f++ {
				move(state, f, chances[i].Mul(flips.exactly[f]))
			}
			lost = lost.Add(chances[i].Mul(flips.atLeast[fatal]))
		}
		states, chances = next, nextChances
	}
	return lost
}

type flipCounts struct{ exactly, below, atLeast []Real }

func (k columnKind) flips(z *noise) flipCounts {
	size := k.ones + k.zeros
	f := flipCounts{make([]Real, size+1), make([]Real, size+2), make([]Real, size+2)}
	for b, down := range z.down(k.ones).mass {
		for a, up := range z.up(k.zeros).mass {
			f.exactly[a+b] = f.exactly[a+b].Add(up.Mul(down))
		}
	}
	for i := range f.exactly {
		f.below[i+1] = f.below[i].Add(f.exactly[i])
		f.atLeast[size-i] = f.atLeast[size-i+1].Add(f.exactly[size-i])
	}
	return f
}
