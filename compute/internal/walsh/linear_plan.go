package walsh

import (
	"math"
	"slices"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/simd"
	"bacx/compute/internal/work"
)

// linearPlan is the shape of the transform of a linear code, its shortcuts, and the estimated cost of each part.
//
// The u run over the messages of the even subcode only. Flipping the bit of u that belongs to an odd word would negate
// the odd F_w, which changes no product that counts.
type linearPlan struct {
	even  *gf2.Matrix // a basis of the even subcode, which starts with that of the orbits' subcode
	odd   gf2.Word    // nil in an even code
	limit budget

	spectrum
	layout
	moments                 []moments // the deepest first
	knownRows               int       // for each worker
	folding, early, closing float64
}

// planLinear chooses the orbits, and shapes the plan for the weights that the code is likely to have.
func planLinear(path *simd.Path, basis *gf2.Matrix, limit budget) linearPlan {
	const worthSymmetry = 18 // below this dimension, looking for it takes longer than counting
	p, sizes := linearPlan{limit: limit, spectrum: spectrum{path: path, orbits: noOrbits}}, LikelySizes(basis)
	p.even, p.odd = split(basis, gf2.Ones(basis.Cols()))
	best := p.forSizes(sizes)
	if basis.Rows() < worthSymmetry && !limit.eager {
		return best
	}
	for _, p.orbits = range cyclicOrbits(p.even) {
		if other := p.forSizes(sizes); other.cost() < best.cost() || limit.eager && other.orbits.share() < best.orbits.share() {
			best = other
		}
	}
	best.even = completed(best.orbits.subcode, p.even)
	return best
}

// completed is a basis of a code that starts with the rows of a subcode.
func completed(subcode, code *gf2.Matrix) *gf2.Matrix {
	basis := gf2.New(code.Cols())
	for _, from := range []*gf2.Matrix{subcode, code} {
		for i := range from.Rows() {
			if !gf2.Spans(gf2.Basis(basis, code.Cols()), from.Row(i)) {
				basis.Add(from.Row(i))
			}
		}
	}
	return basis
}

// messages is the basis by the bits of a message: the odd word, then the rows that a pass fixes, then the others.
func (p linearPlan) messages() *gf2.Matrix {
	basis := gf2.New(p.even.Cols())
	if p.odd != nil {
		basis.Add(p.odd)
	}
	for i := range p.even.Rows() {
		basis.Add(p.even.Row(i))
	}
	return basis
}

// visitBasis is the basis by the bits of [spectrum.visit].
func (p linearPlan) visitBasis() *gf2.Matrix {
	basis := gf2.New(p.even.Cols())
	for i := p.passBits + p.rowBits; i < p.even.Rows(); i++ {
		basis.Add(p.even.Row(i))
	}
	for i := range p.rowBits + p.passBits {
		basis.Add(p.even.Row((i + p.passBits) % (p.rowBits + p.passBits)))
	}
	return basis
}

func (p linearPlan) dimension() int { return p.even.Rows() + min(len(p.odd), 1) }

// forSizes shapes the plan for a code with that many words of each weight.
func (p linearPlan) forSizes(sizes []int) linearPlan {
	p.layout = newLayout(len(sizes)-1, weightsIn(sizes))
	p.spectrum = newSpectrum(p.path, p.even.Rows(), roundUpTo8(max(1, len(p.weights))), p.orbits, p.limit)
	p.knownRows = min(1<<17, p.limit.known/work.Workers()/(4*p.width))
	known := min(p.rows(), float64(p.knownRows*work.Workers()))
	perRow := p.rowCost(p.layout, true)
	p.folding = math.Ldexp(0.7*p.orbits.share(), p.dimension()+p.passBits)
	p.closing = (known + 1000) * perRow // clearing, moving and reading the sums costs as much as that many rows
	p.moments, p.early = nil, (p.rows()-known)*perRow
	p.chooseMoments(p.rows()-known, perRow)
	p.early += p.rows() * (10 + 0.3*float64(p.width))
	return p
}

func (p linearPlan) rowCost(l layout, onlyPossible bool) float64 {
	_, blocks := l.runs(onlyPossible)
	return float64(blocks)*p.path.Cost.Triple + float64(len(l.weights))
}

// chooseMoments takes each depth that saves time on that many rows, which would otherwise cost perRow.
// A greater depth drops more weights, but from fewer rows.
func (p *linearPlan) chooseMoments(rows, perRow float64) {
	const maxWidth = 160 // the sums of all triples of weights then take 32 MB
	n, all := float64(p.even.Cols()), math.Ldexp(1, p.even.Rows())
	sums, ofDepth := 1.0, 1.0
	for depth := 1; p.width <= maxWidth; depth++ {
		ofDepth *= (n - float64(depth-1)) / float64(depth)
		if sums += ofDepth; sums >= all || ofDepth < 1 {
			break
		}
		m := newMoments(p.layout, depth)
		cheaper := p.rowCost(m.kept, false)
		setup := 10*sums + 6*float64(len(m.dropped))*math.Pow(float64(p.width), 3)
		if saved := rows*(1-sums/all)*(perRow-cheaper) - setup; saved > 0 || p.limit.eager {
			p.moments, p.early, perRow = slices.Insert(p.moments, 0, m), p.early-saved, cheaper
		}
	}
	p.moments = p.moments[:min(2, len(p.moments))] // hardly a row is left for a third
}

func (p linearPlan) cost() float64 { return p.spectrum.cost() + p.folding + p.early + p.closing }
