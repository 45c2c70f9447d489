package compute

import (
	"math/rand/v2"

	"bacx/compute/internal/wide"
)

// sender passes words through the channel. It is for one goroutine.
type sender struct {
	*noise
	n           int
	p, q        float64
	ones, zeros []int
}

func newSender(ch *Channel, n int) *sender {
	return &sender{noise: newNoise(ch, n), n: n, p: ch.up.does.Float64(), q: ch.down.does.Float64()}
}

// send sets y to x as received, given that at least t of the bits in the mask flip.
func (s *sender) send(random *rand.Rand, y, x, mask Word, t int) {
	copy(y, x)
	s.ones, s.zeros = s.ones[:0], s.zeros[:0]
	for i := range s.n {
		places, chance := &s.zeros, s.p
		if x.Bit(i) {
			places, chance = &s.ones, s.q
		}
		if mask.Bit(i) {
			*places = append(*places, i)
		} else if random.Float64() < chance {
			y.Flip(i)
		}
	}
	down, up := s.down(len(s.ones)), s.up(len(s.zeros))
	downs := pick(random, 0, down.bits(), s.atLeast(down.bits(), up.bits(), t),
		func(k int) Real { return down.mass[k].Mul(up.atLeast(t - k)) })
	ups := pick(random, max(t-downs, 0), up.bits(), up.atLeast(t-downs), func(l int) Real { return up.mass[l] })
	flipSome(random, y, s.ones, downs)
	flipSome(random, y, s.zeros, ups)
}

// pick draws i from first..last in proportion to mass(i), whose sum is total.
func pick(random *rand.Rand, first, last int, total Real, mass func(i int) Real) int {
	target, picked := total.Mul(wide.From(random.Float64())), first
	var sum Real
	for i := first; i <= last && sum.Cmp(target) <= 0; i++ {
		if m := mass(i); !m.IsZero() {
			sum, picked = sum.Add(m), i
		}
	}
	return picked
}

func flipSome(random *rand.Rand, y Word, places []int, count int) {
	for i := range count {
		k := i + random.IntN(len(places)-i)
		places[i], places[k] = places[k], places[i]
		y.Flip(places[i])
	}
}
