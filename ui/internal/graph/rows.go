package graph

import "math"

// onRows stretches a scale a little, so that its ticks fall on rows that are equally far apart.
func (s Scale) onRows(rows int) (Scale, []Tick) {
	// The search works in decades, or in units of the leading digit.
	low, high, unit := s.Low, s.High, 0.0
	if !s.Log {
		unit = math.Floor(s.High)
		low, high = math.Pow(10, s.Low-unit), math.Pow(10, s.High-unit)
	}
	r, found := bestRuler(low, high, rows, s.Log)
	if !found {
		return s, s.Ticks(rows/2 + 1)
	}
	// Spare rows go to both ends, but not below 0, nor above 1 if they can go below.
	first, last := r.rowsOf(low, high)
	first -= (rows - 1 - (last - first)) / 2
	if s.High <= 0 {
		one := 0.0
		if !s.Log {
			one = math.Pow(10, min(-unit, 3))
		}
		first = int(min(float64(first), max(math.Round(one/r.perRow()), float64(last))-float64(rows-1)))
	}
	if !s.Log {
		first = max(first, 0)
	}
	stretched := Scale{s.Log, float64(first) * r.perRow(), float64(first+rows-1) * r.perRow()}
	if !s.Log {
		stretched.Low, stretched.High = math.Log10(stretched.Low)+unit, math.Log10(stretched.High)+unit
	}
	var ticks []Tick
	add := func(mantissa float64, exponent int, row float64) {
		if at := (row - float64(first)) / float64(rows-1); at >= 0 && at <= 1 {
			ticks = append(ticks, Tick{at, mantissa, exponent})
		}
	}
	for k := first/r.rows - 1; k*r.rows < first+rows; k++ {
		row := float64(k * r.rows)
		if !s.Log {
			add(float64(k)*r.mantissa, r.exponent+int(unit), row)
			continue
		}
		add(1, k*int(r.step()), row)
		if r.step() == 1 && r.rows >= 8 {
			add(3, k, row+math.Log10(3)*float64(r.rows))
		}
	}
	return stretched, ticks
}

// ruler puts a tick on every so many rows, and the ticks mantissa·10^exponent apart.
type ruler struct {
	mantissa       float64
	exponent, rows int
}

func (r ruler) step() float64   { return r.mantissa * math.Pow10(r.exponent) }
func (r ruler) perRow() float64 { return r.step() / float64(r.rows) }

// rowsOf gives the rows, counted from the value 0, that hold the ends of a range.
func (r ruler) rowsOf(low, high float64) (first, last int) {
	const reach = 0.49 // a row stands for the values within half a row of it
	return int(math.Floor(low/r.perRow() + reach)), int(math.Ceil(high/r.perRow() - reach))
}

// bestRuler weighs the rows that the range fills against round steps and a pleasant gap between ticks.
func bestRuler(low, high float64, rows int, decades bool) (best ruler, found bool) {
	steps := []struct{ mantissa, cost float64 }{{1, 0}, {2, 0}, {5, 0}, {2.5, 0.05}, {3, 0.1}, {4, 0.1}}
	idealGap, bestScore := max(float64(rows)/8, 2.5), math.Inf(-1)
	leading := int(math.Floor(math.Log10(high - low)))
	for exponent := leading - 2; exponent <= leading; exponent++ {
		for _, step := range steps {
			for gap := 1; gap < rows; gap++ {
				r := ruler{step.mantissa, exponent, gap}
				first, last := r.rowsOf(low, high)
				if last-first >= rows || decades && r.step() != math.Floor(r.step()) || (high-low)/r.step() < 1.25 {
					continue
				}
				filled := (high - low) / r.perRow() / float64(rows-1)
				if score := filled - step.cost - 0.08*math.Abs(math.Log2(float64(gap)/idealGap)); score > bestScore {
					best, bestScore, found = r, score, true
				}
			}
		}
	}
	return best, found
}
