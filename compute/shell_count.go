package compute

import (
	"context"

	"bacx/compute/internal/wide"
)

// shellRow is the lost share of each shell with one number a of upward flips. It is 0 for b < first,
// shares[b−first] next, and 1 after them.
type shellRow struct {
	first  int
	shares []Real
}

// shellClass is the rows a = 0, 1, … of one weight. Every shell with a greater a is lost whole.
type shellClass []shellRow

func (c shellClass) probability(up, down *binomial) Real {
	sum := up.atLeast(len(c))
	for a, row := range c {
		lost := wide.Dot(row.shares, down.mass[row.first:]).Add(down.atLeast(row.first + len(row.shares)))
		sum = sum.Add(up.mass[a].Mul(lost))
	}
	return sum
}

// shellCounter counts, for one sent word of a weight class, the noise patterns that lose to a rival, with repeats.
// Counts of patterns fit a float64; a sum over rivals that overflows to +Inf is above the cap in any case.
type shellCounter struct {
	ones, zeros int
	rivals      []rivalGroup
	pascal      [][]float64
	budget      int
}

// rivalGroup is the rivals with one d10.
type rivalGroup struct {
	d10   int
	kinds []rivalKind
	// losing[k] counts the (rival, upward pattern) that lose once k of the d10 ones flip; it is 0 for k < fewest.
	losing []float64
	fewest int
}

type rivalKind struct {
	d01, threshold int
	count          float64 // for one sent word, on average; 0 until needed
	source         *Pairs
}

// countShells returns nil if the budget runs out or ctx ends.
func countShells(ctx context.Context, n int, w WeightCount, pairs []Pairs, g slope, budget int) shellClass {
	s := &shellCounter{ones: w.Weight, zeros: n - w.Weight, pascal: triangle(n), budget: budget}
	kinds, start, fewestFlips := make([]rivalKind, len(pairs)), 0, n
	for i := range pairs {
		p := &pairs[i]
		kinds[i] = rivalKind{d01: p.D01, threshold: g.threshold(p.D10, p.D01), source: p}
		fewestFlips = min(fewestFlips, kinds[i].threshold)
		if i+1 == len(pairs) || pairs[i+1].D10 != p.D10 {
			s.rivals = append(s.rivals, rivalGroup{d10: p.D10, kinds: kinds[start : i+1]})
			start = i + 1
		}
	}
	class, words := shellClass{}, wide.FromInt(w.Count)
	// The lost share grows with a and with b, so each row ends no later than the one before it.
	for a, end := 0, s.ones+1; a <= s.zeros && end > 0; a++ {
		row := shellRow{first: min(max(fewestFlips-a, 0), end)}
		if a == 0 {
			end = s.firstRowEnd(words, row.first)
		}
		if row.first < end {
			s.sumUpward(words, a, end-1)
		}
		for b := row.first; b < end && s.budget >= 0; b++ {
			lost, patterns := s.lost(b), s.pascal[s.zeros][a]*s.pascal[s.ones][b]
			if lost >= patterns {
				break
			}
			row.shares = append(row.shares, wide.From(lost).Div(wide.From(patterns)))
		}
		if s.budget < 0 || ctx.Err() != nil {
			return nil
		}
		class, end = append(class, row), row.first+len(row.shares)
	}
	return class
}

// firstRowEnd finds by doubling a b at which the row a = 0 is full, so that far rivals are never touched.
func (s *shellCounter) firstRowEnd(words Real, first int) int {
	for b := max(first, 1); b <= s.ones; b *= 2 {
		if s.sumUpward(words, 0, b); s.lost(b) >= s.pascal[s.ones][b] {
			return b
		}
	}
	return s.ones + 1
}

// sumUpward fills each group's losing, for a upward flips and up to most downward ones.
func (s *shellCounter) sumUpward(words Real, a, most int) {
	for i := range s.rivals {
		group := &s.rivals[i]
		top := min(most, group.d10)
		group.losing, group.fewest = append(group.losing[:0], make([]float64, top+1)...), top+1
		for r := range group.kinds {
			kind := &group.kinds[r]
			if kind.threshold > a+top {
				break // thresholds grow with d01
			}
			highest, lowest := min(a, kind.d01), max(0, a-(s.zeros-kind.d01))
			if kind.threshold > highest+top {
				continue
			}
			if kind.count == 0 {
				kind.count = wide.FromInt(kind.source.Count).Div(words).Float64()
			}
			inside, outside := s.pascal[kind.d01], s.pascal[s.zeros-kind.d01]
			from, l, patterns := max(kind.threshold-highest, 0), highest, 0.0
			for k := from; k <= top; k++ {
				for ; l >= max(lowest, kind.threshold-k); l-- {
					patterns += inside[l] * outside[a-l]
				}
				group.losing[k] += kind.count * patterns
			}
			group.fewest = min(group.fewest, from)
			s.budget -= 2 * (top - from + highest - l + 4)
		}
	}
}

// lost sums over the ways to place b downward flips.
func (s *shellCounter) lost(b int) float64 {
	sum := 0.0
	for i := range s.rivals {
		group := &s.rivals[i]
		from, to := max(group.fewest, b-(s.ones-group.d10)), min(b, len(group.losing)-1)
		inside, outside := s.pascal[group.d10], s.pascal[s.ones-group.d10]
		for k := from; k <= to; k++ {
			sum += group.losing[k] * (inside[k] * outside[b-k])
		}
		s.budget -= max(to-from, 0) + 4
	}
	return sum
}
