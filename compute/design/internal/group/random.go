package group

import (
	"slices"

	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// Random draws a group that keeps the rules, with an order from least to most. It settles for a smaller one, down to
// the trivial group, if none turns up.
//
// The positions are split into blocks, each a copy of Z_m^d or of a quotient, and a few that are left over. The group
// shifts all blocks at once. Further generators multiply within the blocks and rotate them.
func Random(t *task.Task, rules *rule.Rules, least, most int) *Group {
	n, best := rules.Length, Trivial(rules.Length)
	for range 200 {
		if n < 2 || most < 2 {
			break
		}
		l := randomLayout(t, n)
		if l == nil {
			continue
		}
		generators := l.shifts()
		for range task.Pick(t, []int{0, 1, 1, 1, 2, 2}) {
			generators = append(generators, l.twist(t))
		}
		if g := generate(t, n, most, withFlips(t, rules, generators)); g != nil && g.Order() >= least {
			return g
		} else if g != nil && g.Order() > best.Order() {
			best = g
		}
	}
	return best
}

// withFlips sometimes adds the complement, or a word to add, where the rules allow that.
func withFlips(t *task.Task, rules *rule.Rules, generators []symmetry) []symmetry {
	flip := identity()
	flip.mask = rule.Ones(rules.Length)
	switch {
	case !rules.Mirrored() || t.Chance(0.55):
		return generators
	case rules.Shiftable() && t.Chance(0.4):
		flip.mask = rules.Random(t)
	}
	if t.Chance(0.3) {
		generators[len(generators)-1].mask = flip.mask
		return generators
	}
	return append(generators, flip)
}

// layout is the blocks. A point of a block is a number whose digits in its base are the coordinates.
type layout struct {
	dimension int
	bases     []int // of each block, in falling order: the first, its divisors, and 1 for a point that is left over
	starts    []int
}

func randomLayout(t *task.Task, n int) *layout {
	base, l := 2+t.IntN(n-1), &layout{dimension: 1}
	if t.Chance(0.5) {
		base = max(n-t.IntN(3), 2) / (1 + t.IntN(max(n/3, 1)))
	} else if t.Chance(0.35) {
		base, l.dimension = task.Pick(t, []int{2, 2, 2, 3, 3, 4, 5}), 2+t.Early(4, 0.5)
	}
	size := l.size(base)
	if base < 2 || size > n {
		return nil
	}
	blocks := n / size
	if blocks > 1 && t.Chance(0.15) {
		blocks--
	}
	l.bases = slices.Repeat([]int{base}, blocks)
	left := n - blocks*size
	for d := base - 1; d > 1; d-- {
		for base%d == 0 && l.size(d) <= left && t.Chance(0.6) {
			l.bases, left = append(l.bases, d), left-l.size(d)
		}
	}
	if left > 2+t.Early(n, 0.55) {
		return nil
	}
	l.bases = append(l.bases, slices.Repeat([]int{1}, left)...)
	start := 0
	for _, b := range l.bases {
		l.starts, start = append(l.starts, start), start+l.size(b)
	}
	return l
}

func (l *layout) size(base int) int {
	size := 1
	for range l.dimension {
		size *= base
	}
	return size
}

type matrix [][]int

// affine sends point v of one block to a·v + shift of another of its size. It fails if a is singular.
func (l *layout) affine(s *symmetry, from, to int, a matrix, shift []int) bool {
	base, hit := l.bases[from], uint64(0)
	for point := range l.size(base) {
		image := 0
		for row := l.dimension - 1; row >= 0; row-- {
			sum := shift[row]
			for column, rest := 0, point; column < l.dimension; column, rest = column+1, rest/base {
				sum += a[row][column] * (rest % base)
			}
			image = image*base + sum%base
		}
		s.to[l.starts[from]+point], hit = uint8(l.starts[to]+image), hit|1<<image
	}
	return hit == rule.Ones(l.size(base))
}

func (l *layout) unit() matrix {
	a := make(matrix, l.dimension)
	for i := range a {
		a[i] = make([]int, l.dimension)
		a[i][i] = 1
	}
	return a
}

func (l *layout) shifts() []symmetry {
	var generators []symmetry
	for _, shift := range l.unit() {
		s := identity()
		for block := range l.bases {
			l.affine(&s, block, block, l.unit(), shift)
		}
		generators = append(generators, s)
	}
	return generators
}

func (l *layout) vector(t *task.Task) []int {
	v := make([]int, l.dimension)
	for i := range v {
		v[i] = t.IntN(l.bases[0])
	}
	return v
}

// multiplier draws an invertible matrix.
func (l *layout) multiplier(t *task.Task) matrix {
	for {
		a, trial := make(matrix, l.dimension), identity()
		for i := range a {
			a[i] = l.vector(t)
		}
		if t.Spent += 300; l.affine(&trial, 0, 0, a, make([]int, l.dimension)) {
			return a
		}
	}
}

// twist multiplies within the blocks, and rotates blocks of one size in cycles.
func (l *layout) twist(t *task.Task) symmetry {
	s, a, shifted := identity(), l.multiplier(t), t.Chance(0.25)
	if t.Chance(0.15) {
		a = l.unit()
	}
	full := 1
	for full < len(l.bases) && l.bases[full] == l.bases[0] {
		full++
	}
	period := task.Pick(t, []int{1, full, 1 + t.IntN(full), 1 + t.IntN(full)})
	for first := 0; first < len(l.bases); {
		last := first
		for last < len(l.bases) && l.bases[last] == l.bases[first] {
			last++
		}
		blocks := t.Perm(last - first)
		for len(blocks) > 0 {
			length := cycleLength(t, period, len(blocks), first > 0)
			for i, block := range blocks[:length] {
				shift := make([]int, l.dimension)
				if shifted {
					shift = l.vector(t)
				}
				l.affine(&s, first+block, first+blocks[(i+1)%length], a, shift)
			}
			blocks = blocks[length:]
		}
		first = last
	}
	power, n := s, l.starts[len(l.starts)-1]+l.size(l.bases[len(l.bases)-1])
	for range t.Early(6, 0.35) {
		power = power.after(&s, n)
	}
	t.Spent += 2 * task.Microsecond
	return power
}

// cycleLength is the period or the greatest of its divisors that fits. Among the blocks left over it may be any.
func cycleLength(t *task.Task, period, left int, leftOver bool) int {
	if leftOver && t.Chance(0.5) {
		return 1 + t.IntN(left)
	}
	length := min(period, left)
	for period%length != 0 || length < period && length > 1 && t.Chance(0.3) {
		length--
	}
	return length
}
