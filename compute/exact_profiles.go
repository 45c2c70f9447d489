package compute

import (
	"context"

	"bacx/compute/internal/profile"
	"bacx/compute/internal/simd"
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
		Setup:   profile.Cost(simd.Best(), len(columns), classes, int(size.Int64())),
		prepare: func(ctx context.Context) (exactMethod, error) { return countProfiles(ctx, c, columns) },
	}, true
}

// profiles is the method of received-word profiles, on the columns that vary.
type profiles struct {
	n, size int
	census  *profile.Census
}

func countProfiles(ctx context.Context, c *Code, columns []int) (*profiles, error) {
	var code profile.Code
	for w := range c.All() {
		packed := uint32(w[0])
		if len(columns) < c.n {
			packed = 0
			for k, column := range columns {
				packed |= uint32(w[column/64]>>(column%64)&1) << k
			}
		}
		if code.Add(packed); code.Size()%(1<<16) == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	census, err := profile.Count(ctx, simd.Best(), len(columns), &code)
	return &profiles{len(columns), code.Size(), census}, err
}

// errorProbability takes the correctly decoded cases from all cases of each shell in integers, so nothing cancels.
func (p *profiles) errorProbability(_ context.Context, ch *Channel) (ErrorProbability, error) {
	var sum ErrorProbability
	z, choose := newNoise(ch, p.n), triangle(p.n)
	decoded := p.census.At(ch.gamma.run, ch.gamma.rise+ch.gamma.run)
	for j, words := range p.census.Sizes {
		if words == 0 {
			continue
		}
		share, ups, downs := float64(words)/float64(p.size), choose[p.n-j], choose[j]
		for a, up := range z.up(p.n - j).mass {
			for b, down := range z.down(j).mass {
				cases, shell := int64(words)*int64(ups[a])*int64(downs[b]), decoded[j][b][a]
				each := up.Mul(down).Mul(wide.From(share / float64(cases)))
				sum.TiesFail = sum.TiesFail.Add(each.Mul(wide.From(float64(cases - shell.Unique))))
				sum.TiesBroken = sum.TiesBroken.Add(each.Mul(wide.From(float64(cases - shell.All))))
			}
		}
	}
	return sum, nil
}
