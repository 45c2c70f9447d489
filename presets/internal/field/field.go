// Package field is arithmetic in small finite fields.
package field

// Field is GF(p^m). An element is an integer below p^m whose digits in base p are the coefficients of a polynomial
// in the primitive element α, so 0 and 1 are the field's own 0 and 1.
type Field struct {
	p, size  int
	exp, log []int
}

// PrimePower writes q as p^m. It returns 0, 0 if q is no power of a prime.
func PrimePower(q int) (p, m int) {
	if q < 2 {
		return 0, 0
	}
	p = 2
	for q%p != 0 {
		p++
	}
	for ; q%p == 0; q /= p {
		m++
	}
	if q != 1 {
		return 0, 0
	}
	return p, m
}

// New returns the field with that many elements, or nil if there is none. α is a root of the first primitive
// polynomial in lexicographic order, such as x⁶ + x + 1 for 64.
func New(size int) *Field {
	p, _ := PrimePower(size)
	if p == 0 {
		return nil
	}
	f := &Field{p: p, size: size, exp: make([]int, size-1), log: make([]int, size)}
	for lower := 1; ; lower++ {
		if lower%p != 0 && f.fillPowers(lower) {
			return f
		}
	}
}

// fillPowers tabulates the powers of x modulo x^m + lower, and reports whether they are all the non-zero elements.
func (f *Field) fillPowers(lower int) bool {
	x, top := 1, f.size/f.p
	for i := range f.exp {
		if i > 0 && x == 1 {
			return false
		}
		f.exp[i], f.log[x] = x, i
		x = f.addMultiple(x%top*f.p, f.p-x/top, lower)
	}
	return true
}

// addMultiple is a + times·b.
func (f *Field) addMultiple(a, times, b int) int {
	sum := 0
	for place := 1; place < f.size; place *= f.p {
		sum += (a/place + times*(b/place)) % f.p * place
	}
	return sum
}

// Add is a + b.
func (f *Field) Add(a, b int) int { return f.addMultiple(a, 1, b) }

// Mul is a·b.
func (f *Field) Mul(a, b int) int {
	if a == 0 || b == 0 {
		return 0
	}
	return f.Exp(f.log[a] + f.log[b])
}

// Exp is α^i, for i ≥ 0.
func (f *Field) Exp(i int) int { return f.exp[i%len(f.exp)] }

// Pow is a^e, for e > 0.
func (f *Field) Pow(a, e int) int {
	if a == 0 {
		return 0
	}
	return f.Exp(f.log[a] * e)
}

// IsPower reports whether a is the e-th power of a non-zero element, where e divides the size less 1.
func (f *Field) IsPower(a, e int) bool { return a != 0 && f.log[a]%e == 0 }

// Trace is a + a^to + a^(to²) + …, which maps the subfield with from elements onto the one with to elements.
func (f *Field) Trace(a, from, to int) int {
	sum := 0
	for power := 1; power < from; power *= to {
		sum = f.Add(sum, f.Pow(a, power))
	}
	return sum
}
