package compute

import (
	"context"
	"math/bits"
	"slices"

	"bacx/compute/internal/profile"
	"bacx/compute/internal/wide"
)

// maxProfiledBits bounds the size of a code whose words the profile count holds in memory.
const maxProfiledBits = 26

func planProfiles(c *Code, columns []int) (ExactPlan, bool) {
	size := c.Size()
	if len(columns) > profile.MaxLength || size.Int64() > 1<<maxProfiledBits {
		return ExactPlan{}, false
	}
	// The first words show nearly all weights, and the estimate must be quick.
	var seen [MaxLength + 1]bool
	classes, looked := 0, 0
	for w := range c.All() {
		if weight := w.Weight(); !seen[weight] {
			seen[weight] = true
			classes++
		}
		if looked++; looked == 1<<20 {
			break
		}
	}
	return ExactPlan{
		Method:  "received-word profiles",
		Setup:   profile.Cost(len(columns), classes, int(size.Int64())),
		prepare: func(ctx context.Context) (exactMethod, error) { return countProfiles(ctx, c, columns) },
	}, true
}

// profiles holds, for each weight of the sent word, the received words that decode to a word of that weight.
type profiles struct {
	n, size int
	classes [profile.MaxLength + 1]struct {
		words int
		wins  []tallied
	}
}

type tallied struct {
	profile.Win
	profile.Tally
}

func countProfiles(ctx context.Context, c *Code, columns []int) (*profiles, error) {
	p := &profiles{n: len(columns)}
	classes := make([]profile.Class, p.n+1)
	for w := range c.All() {
		packed := uint32(w[0])
		if len(columns) < c.n {
			packed = 0
			for k, column := range columns {
				packed |= uint32(w[column/64]>>(column%64)&1) << k
			}
		}
		weight := bits.OnesCount32(packed)
		classes[weight] = profile.Class{Weight: weight, Words: append(classes[weight].Words, packed)}
		p.classes[weight].words++
		if p.size++; p.size%(1<<16) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	wins, err := profile.Count(ctx, p.n, slices.DeleteFunc(classes, func(c profile.Class) bool { return c.Words == nil }))
	for win, tally := range wins {
		p.classes[win.Weight].wins = append(p.classes[win.Weight].wins, tallied{win, tally})
	}
	return p, err
}

// errorProbability takes the correctly decoded cases from all cases of each shell in integers, so nothing cancels.
func (p *profiles) errorProbability(_ context.Context, ch *Channel) (ErrorProbability, error) {
	var sum ErrorProbability
	z, choose := newNoise(ch, p.n), triangle(p.n)
	side := func(f profile.Fraction) int { // the sign of s − f, where s = 1/(γ+1)
		return ch.gamma.run*int(f.Den) - (ch.gamma.rise+ch.gamma.run)*int(f.Num)
	}
	for j := range p.n + 1 {
		class := &p.classes[j]
		if class.words == 0 {
			continue
		}
		correct := make([]profile.Tally, (p.n-j+1)*(j+1))
		for _, win := range class.wins {
			if from := side(win.From); from >= 0 && side(win.To) < 0 {
				shell := &correct[int(win.Up)*(j+1)+int(win.Down)]
				shell.All += win.All
				if from > 0 {
					shell.Unique += win.Unique
				}
			}
		}
		share, ups, downs := float64(class.words)/float64(p.size), choose[p.n-j], choose[j]
		for a, up := range z.up(p.n - j).mass {
			for b, down := range z.down(j).mass {
				cases, shell := uint64(class.words)*uint64(ups[a])*uint64(downs[b]), correct[a*(j+1)+b]
				each := up.Mul(down).Mul(wide.From(share / float64(cases)))
				sum.TiesFail = sum.TiesFail.Add(each.Mul(wide.From(float64(cases - shell.Unique))))
				sum.TiesBroken = sum.TiesBroken.Add(each.Mul(wide.From(float64(cases - shell.All))))
			}
		}
	}
	return sum, nil
}
