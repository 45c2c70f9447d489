package compute

import (
	"sync"

	"bacx/compute/internal/wide"
)

// binomial is the distribution of the number of flips among some bits.
type binomial struct {
	mass []Real // mass[i] = Pr[i flips]
	top  []Real // top[i] = Pr[at most i bits stay]: the upper tails, from the far end, so that sums run forwards
}

func newBinomial(bits int, f flip) *binomial {
	both := make([]Real, 2*(bits+1))
	b := &binomial{mass: both[:bits+1], top: both[bits+1:]}
	term, odds := wide.One, f.does.Div(f.stays)
	for square, n := f.stays, bits; n > 0; square, n = square.Mul(square), n/2 {
		if n%2 == 1 {
			term = term.Mul(square)
		}
	}
	for i := range b.mass {
		b.mass[i] = term
		term = term.Mul(odds.Mul(wide.From(float64(bits-i) / float64(i+1))))
	}
	var sum Real
	for i := range b.top {
		sum = sum.Add(b.mass[bits-i])
		b.top[i] = sum
	}
	return b
}

func (b *binomial) bits() int { return len(b.mass) - 1 }

// atLeast is Pr[flips ≥ t].
func (b *binomial) atLeast(t int) Real {
	switch {
	case t <= 0:
		return wide.One
	case t > b.bits():
		return Real{}
	}
	return b.top[b.bits()-t]
}

// noise gives the distributions of flips on one channel, each made when first needed. It is for one goroutine.
type noise struct {
	ch         *Channel
	ups, downs []*binomial
}

func newNoise(ch *Channel, n int) *noise {
	return &noise{ch: ch, ups: make([]*binomial, n+1), downs: make([]*binomial, n+1)}
}

// up is Bin(zeros, p).
func (z *noise) up(zeros int) *binomial {
	if z.ups[zeros] == nil {
		z.ups[zeros] = newBinomial(zeros, z.ch.up)
	}
	return z.ups[zeros]
}

// down is Bin(ones, q).
func (z *noise) down(ones int) *binomial {
	if z.downs[ones] == nil {
		z.downs[ones] = newBinomial(ones, z.ch.down)
	}
	return z.downs[ones]
}

// atLeast is Pr[Bin(ones, q) + Bin(zeros, p) ≥ t], as a sum of positive terms.
func (z *noise) atLeast(ones, zeros, t int) Real {
	down, up := z.down(ones), z.up(zeros)
	sum := down.atLeast(t)
	if from, to := max(0, t-zeros), min(t, ones+1); from < to {
		sum = sum.Add(wide.Dot(down.mass[from:to], up.top[zeros-t+from:]))
	}
	return sum
}

// pairwise is the probability that a rival at bidistance (d10, d01) ties or beats the sent word.
func (z *noise) pairwise(d10, d01 int) Real {
	if z.ch.noiseless() {
		return Real{}
	}
	return z.atLeast(d10, d01, z.ch.Threshold(d10, d01))
}

// pascal holds the rows of Pascal's triangle that have been needed. C(1024,512) still fits a float64.
var pascal struct {
	sync.Mutex
	rows [][]float64
}

// triangle returns C(m,k) for all m ≤ n, exact up to m = 56. The caller must not change it.
func triangle(n int) [][]float64 {
	pascal.Lock()
	defer pascal.Unlock()
	for m := len(pascal.rows); m <= n; m++ {
		row := make([]float64, m+1)
		row[0], row[m] = 1, 1
		for k := 1; k < m; k++ {
			row[k] = pascal.rows[m-1][k-1] + pascal.rows[m-1][k]
		}
		pascal.rows = append(pascal.rows, row)
	}
	return pascal.rows
}
