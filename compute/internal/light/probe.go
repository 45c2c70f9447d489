package light

import (
	"context"
	"encoding/binary"
	"math"
	"sync"

	"bacx/compute/internal/gf2"
)

// MaxLightest is the most words that [Search.Lightest] lists.
const MaxLightest = 1 << 16

// pool holds the lightest words met, all of one weight, and their images under the code's known symmetries.
type pool struct {
	n     int
	moves [][]int

	lock   sync.Mutex
	weight int
	words  *gf2.Matrix
	seen   map[string]bool
}

// offer takes a word in, unless it is heavier or known, and reports whether there is room for more.
func (p *pool) offer(word gf2.Word) (room bool) {
	p.lock.Lock()
	defer p.lock.Unlock()
	switch weight := word.Weight(); {
	case p.words == nil || weight < p.weight:
		p.weight, p.words, p.seen = weight, gf2.New(p.n), map[string]bool{}
	case weight > p.weight:
		return true
	}
	at := p.words.Rows()
	for p.add(word); at < p.words.Rows(); at++ {
		for _, move := range p.moves {
			p.add(gf2.Pick(p.words.Row(at), move))
		}
	}
	return p.words.Rows() < MaxLightest
}

func (p *pool) add(word gf2.Word) {
	var key []byte
	for _, limb := range word {
		key = binary.LittleEndian.AppendUint64(key, limb)
	}
	if p.words.Rows() < MaxLightest && !p.seen[string(key)] {
		p.seen[string(key)] = true
		p.words.Add(word)
	}
}

// Lightest lists the lightest words other than zero that have been met, and gives their weight. There is at least one,
// and there may be others of that weight in the code. The list grows until a lighter word is met.
func (s *Search) Lightest() (words *gf2.Matrix, weight int) { return s.pool.words, s.pool.weight }

// Probe looks for words within a weight in one random information set, by the methods of Lee and Brickell and of
// Stern. They go to [Search.Lightest]. It returns an estimate of the nanoseconds that this takes on one core.
func (s *Search) Probe(ctx context.Context, within int) (cost float64, err error) {
	n, k := s.basis.Cols(), s.basis.Rows()
	rows, pivots := gf2.Systematic(s.basis, s.random.Perm(n))
	set := newInfoSet(rows, pivots, 0)
	cost = float64(k*n) * (2 + float64(k)/128)
	tail := 2
	if k <= 64 {
		tail = 3
	}
	width := min(int(math.Log2(max(1, choose(k, tail)))), (n-k)/2)
	scanning, stop := context.WithCancel(ctx)
	defer stop()
	for _, p := range []pass{{ones: 1}, {ones: 2, tail: 1}, {ones: 2 * tail, tail: tail, block: block{0, width}}} {
		if p.spare = min(within, s.pool.weight) - p.ones; p.spare < 0 || p.ones > k || scanning.Err() != nil {
			break
		}
		p = p.cheaperWay(k, n-k)
		cost += p.cost(k, n-k)
		err := set.scan(scanning, p, &s.table, func(_ int, word, _ gf2.Word) {
			if !s.pool.offer(word) {
				stop()
			}
		})
		if err != nil && scanning.Err() == nil {
			return cost, err
		}
	}
	return cost, ctx.Err()
}
