package decode

import (
	"math"
	"unsafe"

	"bacx/compute/internal/wide"
)

// number is what the long loops compute in: float64 where nothing can underflow, and wide.Real elsewhere.
//
// Go would call the methods of a type parameter through a table, which is several times slower. The functions below
// test the size of the type instead. The compiler knows it, and leaves one float instruction.
type number interface{ float64 | wide.Real }

func add[T number](a, b T) T {
	if unsafe.Sizeof(a) == 8 {
		*(*float64)(unsafe.Pointer(&a)) += *(*float64)(unsafe.Pointer(&b))
		return a
	}
	return addWide(a, b)
}

func mul[T number](a, b T) T {
	if unsafe.Sizeof(a) == 8 {
		*(*float64)(unsafe.Pointer(&a)) *= *(*float64)(unsafe.Pointer(&b))
		return a
	}
	return mulWide(a, b)
}

func scale[T number](a T, factor float64) T {
	if unsafe.Sizeof(a) == 8 {
		*(*float64)(unsafe.Pointer(&a)) *= factor
		return a
	}
	return scaleWide(a, factor)
}

func less[T number](a, b T) bool {
	if unsafe.Sizeof(a) == 8 {
		return *(*float64)(unsafe.Pointer(&a)) < *(*float64)(unsafe.Pointer(&b))
	}
	return any(a).(wide.Real).Cmp(any(b).(wide.Real)) < 0
}

// larger has no branch for floats: those that are not negative are in the order of their bits.
func larger[T number](a, b T) T {
	if unsafe.Sizeof(a) == 8 {
		*(*uint64)(unsafe.Pointer(&a)) = max(*(*uint64)(unsafe.Pointer(&a)), *(*uint64)(unsafe.Pointer(&b)))
		return a
	}
	return largerWide(a, b)
}

// The wide halves stand apart, so that the functions above are small enough to be inlined.

//go:noinline
func addWide[T number](a, b T) T { return any(any(a).(wide.Real).Add(any(b).(wide.Real))).(T) }

//go:noinline
func mulWide[T number](a, b T) T { return any(any(a).(wide.Real).Mul(any(b).(wide.Real))).(T) }

//go:noinline
func scaleWide[T number](a T, factor float64) T {
	return any(any(a).(wide.Real).Mul(wide.From(factor))).(T)
}

//go:noinline
func largerWide[T number](a, b T) T { return either(less(a, b), b, a) }

func narrow[T number](x wide.Real) T {
	if same, ok := any(x).(T); ok {
		return same
	}
	return any(x.Float64()).(T)
}

func widen[T number](x T) wide.Real {
	if float, ok := any(x).(float64); ok {
		return wide.From(float)
	}
	return any(x).(wide.Real)
}

func narrowChances[T number](p *problem) [][2][2]T {
	chances := make([][2][2]T, p.n)
	for i, c := range p.chance {
		chances[i] = [2][2]T{{narrow[T](c[0][0]), narrow[T](c[0][1])}, {narrow[T](c[1][0]), narrow[T](c[1][1])}}
	}
	return chances
}

// fitsFloat reports whether every score with at most that many flips is 0 or well inside the range of a float64.
func (p *problem) fitsFloat(flips int) bool {
	least := func(list ...wide.Real) (log float64) {
		for _, x := range list {
			if !x.IsZero() {
				log = math.Min(log, x.Log10())
			}
		}
		return log
	}
	var stays, rarest float64
	for _, c := range p.chance {
		stays += least(c[0][0], c[1][1])
		rarest = math.Min(rarest, least(c[0][1], c[1][0]))
	}
	return least(p.share...)+stays+float64(min(flips, p.n))*rarest > -270
}
