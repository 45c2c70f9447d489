package rule

import "math"

// exactBelow is where the bounds stop being exact in a float64. A greater one is taken as infinite.
const exactBelow = 1 << 40

func exactly(bound float64) float64 {
	if bound >= exactBelow {
		return math.Inf(1)
	}
	return math.Floor(bound)
}

// Bound is a proved upper bound on the size of a code, with its name.
type Bound struct {
	Size float64
	Name string
}

func (b Bound) or(size float64, name string) Bound {
	if size < b.Size {
		return Bound{size, name}
	}
	return b
}

// Most is the least of some simple bounds on the size of a code that obeys the rules.
func (r *Rules) Most() Bound {
	n, layers := r.Length, 0.0
	johnson := constantWeight{half: max((r.Distance+1)/2, r.OneWay+1), known: map[[2]int]float64{}}
	for w := r.Lightest; w <= r.Heaviest; w++ {
		layers += johnson.most(n, w)
	}
	bound := Bound{exactly(r.Count()), "the number of words"}.or(layers, "Johnson's bound")
	distance := max(r.Distance, r.OneWay+1)
	if distance > 2*min(r.Heaviest, n-r.Lightest) {
		return bound.or(1, "the greatest distance")
	}
	plain := byDistance(n, distance)
	bound = bound.or(plain.Size, plain.Name)
	if t := r.OneWay; t > 0 {
		bound = bound.or(min(byDistance(n+t, 2*t+1).Size, float64(t+1)*byDistance(n, 2*t+1).Size), "Borden's bound")
	}
	return bound
}

// byDistance bounds A(n,d).
func byDistance(n, d int) Bound {
	if d%2 == 1 {
		n, d = n+1, d+1 // a parity bit changes nothing
	}
	switch {
	case d > n:
		return Bound{1, "the greatest distance"}
	case 2*d > n:
		return Bound{float64(2 * (d / (2*d - n))), "Plotkin's bound"}
	}
	// The margin covers the rounding of a large ball, and is too small to raise an exact quotient to the next integer.
	packing := math.Ldexp(1, n-1) / ball(n-1, d/2-1) * (1 + 1e-13)
	return Bound{exactly(packing), "the sphere-packing bound"}.or(exactly(math.Ldexp(float64(4*d), n-2*d)), "Plotkin's bound")
}

func ball(n, radius int) (words float64) {
	for i := range radius + 1 {
		words += Choose(n, i)
	}
	return words
}

// constantWeight bounds A(n, 2·half, w) by Johnson's two bounds.
type constantWeight struct {
	half  int
	known map[[2]int]float64
}

func (c constantWeight) most(n, w int) float64 {
	w = min(w, n-w)
	if w < c.half {
		return 1
	}
	bound, known := c.known[[2]int{n, w}]
	if known {
		return bound
	}
	bound = exactly(min(float64(n)*c.most(n-1, w-1)/float64(w), float64(n)*c.most(n-1, w)/float64(n-w)))
	if slack := w*w - w*n + c.half*n; slack > 0 {
		bound = min(bound, float64(c.half*n/slack))
	}
	if c.half == 2 && w == 3 && n%6 == 5 {
		// Every point is in an even number of unused pairs, so the one pair that ⌊n(n−1)/6⌋ triples leave is impossible.
		bound = min(bound, float64(n*(n-1)/6-1))
	}
	c.known[[2]int{n, w}] = bound
	return bound
}

// Assured is a size that some code under the rules is known to reach, by the arguments of Gilbert and Varshamov.
func (r *Rules) Assured() float64 {
	n, d := r.Length, r.Apart(0)
	switch {
	case !r.OnPairs():
		return r.Count()
	case d > n:
		return 1
	}
	checks := math.Floor(math.Log2(ball(n-1, d-2))) + 1
	if d%2 == 0 {
		checks = math.Floor(math.Log2(max(ball(n-2, d-3), 0.5))) + 2
	}
	return r.Count() / math.Exp2(checks) // some coset of a linear code holds its share of the allowed words
}
