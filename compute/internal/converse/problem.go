// Package converse bounds the error probability of all codes of a length and size from below, by the dual of a linear
// program over weight distributions.
//
// The dual has a number z_i for each received weight i, and any choice proves a bound. So the work has two parts:
// a solver proposes z, and [Problem.prove] works out what z proves, less all that rounding could have added.
// Nothing that is reported rests on the solver.
//
// Probabilities and sizes are natural logarithms throughout, or plain floats in units of a scale.
package converse

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"bacx/compute/internal/work"
)

// Flip holds the logarithms of the chances that a bit flips and that it stays.
type Flip struct{ Does, Stays float64 }

// Problem is a channel and the words that a code may use on it.
type Problem struct {
	n, lightest, heaviest int
	up, down              Flip
	factorial             []float64 // ln k!
}

// New makes the problem for words of length n and of the given weights. At least one of the flips must be possible.
func New(n, lightest, heaviest int, up, down Flip) *Problem {
	p := &Problem{n, lightest, heaviest, up, down, make([]float64, n+1)}
	for k := range p.factorial {
		p.factorial[k], _ = math.Lgamma(float64(k + 1))
	}
	return p
}

func (p *Problem) choose(n, k int) float64 { return p.factorial[n] - p.factorial[k] - p.factorial[n-k] }

// flips gives, for each number of flips among some bits, the ways to place them and its probability.
func (p *Problem) flips(bits int, f Flip) (ways, mass []float64) {
	ways, mass = make([]float64, bits+1), make([]float64, bits+1)
	for k := range ways {
		ways[k] = p.choose(bits, k)
		mass[k] = ways[k] + float64(bits-k)*f.Stays
		if k > 0 {
			mass[k] += float64(k) * f.Does
		}
	}
	return ways, mass
}

// frame is the problem at one size M, with probabilities in units of a scale. In it z_i appears as the price
// t_i = C(n,i)·z_i/M, and a shell adds min(mass, slope·t_i) to the cost c_j of its sent weight.
type frame struct {
	*Problem
	size, scale float64
	perWord     []float64 // ln(M/C(n,i))
}

func (p *Problem) frame(size, scale float64) frame {
	f := frame{p, size, scale, make([]float64, p.n+1)}
	for i := range f.perWord {
		f.perWord[i] = size - p.choose(p.n, i)
	}
	return f
}

// room is the greatest share of the code that can have weight j. It is cut off at e.
func (f frame) room(j int) float64 { return math.Exp(min(-f.perWord[j], 1)) }

// shells visits the shells of sent weight j, with the logarithms of their mass and slope, until visit returns false.
// It leaves out those in which either is below least.
func (f frame) shells(j int, least float64, visit func(i int, mass, slope float64) bool) {
	upWays, upMass := f.flips(f.n-j, f.up)
	downWays, downMass := f.flips(j, f.down)
	mode := slices.Index(downMass, slices.Max(downMass))
	for a, mass := range upMass {
		mass -= f.scale
		from := sort.Search(mode+1, func(b int) bool { return mass+downMass[b] >= least })
		for b := from; b <= j && mass+downMass[b] >= least; b++ {
			i := j + a - b
			if slope := upWays[a] + downWays[b] + f.perWord[i]; slope >= least && !visit(i, mass+downMass[b], slope) {
				return
			}
		}
	}
}

// proof is a choice of prices, with the cost that they put on each allowed weight.
type proof struct {
	frame
	prices  []float64
	total   float64 // of the prices, rounded up
	weights []costed
}

// costed is a sent weight's cost, rounded down, and its room.
type costed struct{ cost, room float64 }

// prove works out the costs. It skips slight shells and cuts off vast costs, which can only weaken the bound.
func (f frame) prove(ctx context.Context, prices []float64) (proof, error) {
	const slight, vast = -36, 1e6
	// A logarithm is a short sum of terms below this magnitude, and a cost has fewer than n² terms.
	magnitude := 4*f.factorial[f.n] + float64(f.n)*(1-f.up.Stays-f.down.Stays) - f.scale - slight
	rounding := (16*magnitude + float64(f.n*f.n)) * 0x1p-53
	p, logs := proof{frame: f, prices: prices, weights: make([]costed, f.heaviest-f.lightest+1)}, make([]float64, len(prices))
	for i, price := range prices {
		logs[i] = math.Log(price)
		p.total += price * (1 + rounding)
	}
	err := work.Each(ctx, len(p.weights), func(_, k int) {
		cost := 0.0
		f.shells(f.lightest+k, slight, func(i int, mass, slope float64) bool {
			if term := min(mass, slope+logs[i]); term > slight {
				cost += math.Exp(term)
			}
			return cost < vast
		})
		p.weights[k] = costed{min(cost, vast) * (1 - rounding), f.room(f.lightest+k) * (1 + rounding)}
	})
	slices.SortFunc(p.weights, func(a, b costed) int { return cmp.Compare(a.cost, b.cost) })
	return p, err
}

// value is the error probability that is proved, which may be negative, with the code on the cheapest weights.
// The margin is the cost of the dearest weight that it needs.
func (p proof) value() (value, margin float64) {
	left := 1.0
	for _, w := range p.weights {
		share := min(w.room, left)
		value, margin = value+share*w.cost, w.cost
		if left -= share; left <= 0 {
			break
		}
	}
	return value - p.total, margin
}

// logValue is the logarithm of the value in plain units, and -Inf if nothing is proved.
func (p proof) logValue() float64 {
	value, _ := p.value()
	return math.Log(max(value, 0)) + p.scale
}

// mostWords is the size past which these same z prove more than the goal's error, or +Inf if that is far above
// the frame's size. What a code must spend beyond the goal is convex in its size, so the first crossing is the last.
func (p proof) mostWords(goal float64) float64 {
	allowed, budget, share := math.Exp(goal-p.scale), p.total, 0.0
	for _, w := range p.weights {
		over, room := w.cost-allowed, min(w.room, 2-share) // a room is cut off only past 2
		if over*room > budget {
			return p.size + math.Log(share+budget/over)
		}
		budget, share = budget-over*room, share+room
	}
	return math.Inf(1)
}

// z gives the logarithms of the dual numbers that the prices stand for.
func (p proof) z() []float64 {
	z := make([]float64, len(p.prices))
	for i, price := range p.prices {
		z[i] = math.Log(price) + p.scale + p.perWord[i]
	}
	return z
}
