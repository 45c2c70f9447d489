package grid

import (
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model/codefile/internal/scan"
)

// style is a way to write a word in a row.
type style uint8

const (
	prose  style = iota
	packed       // the word in one cell
	spread       // a cell for each bit
	points       // the positions of the ones
)

// shape is what a row looks like by itself.
type shape struct {
	style  style
	weight int // the bits or points that the style accounts for
	key    int // the column where they start
	width  int
	count  [scan.CellKinds]int
}

func (s shape) texts() int { return s.count[scan.TextCell] }

func shapeOf(r Row, supports bool) shape {
	s := shape{width: len(r.Cells)}
	var word, bits, set, numbers struct{ size, column int }
	var seen [compute.MaxLength + 1]bool
	repeats := false
	for column, cell := range r.Cells {
		kind, plain := scan.Classify(cell)
		s.count[kind]++
		switch {
		case kind == scan.WordCell && len(plain) > word.size:
			word.size, word.column = len(plain), column
		case kind == scan.RoundedCell && word.size < scan.ExactDigits:
			word.size, word.column = scan.ExactDigits, column
		case kind == scan.BitCell && s.count[kind] == 1:
			bits.column = column
		case kind == scan.SetCell:
			set.size, set.column = 2+strings.Count(plain, ",")+strings.Count(plain, " "), column
		}
		if point, ok := scan.Natural(plain); ok || kind == scan.IntegerCell {
			if numbers.size++; numbers.size == 1 {
				numbers.column = column
			}
			if point < len(seen) {
				repeats, seen[point] = repeats || seen[point], true
			}
		}
	}
	bits.size = s.count[scan.BitCell]
	// 10, 11 and 101 are points when other integers keep them company.
	shortAmongIntegers := word.size <= 3 && s.count[scan.IntegerCell] > 0 && numbers.size > 2
	switch {
	case supports && set.size == 0 && numbers.size > 0:
		s.style, s.weight, s.key = points, numbers.size, numbers.column
	case word.size > bits.size && !shortAmongIntegers:
		s.style, s.weight, s.key = packed, word.size, word.column
	case bits.size > 2 || bits.size == 2 && (repeats || s.count[scan.IntegerCell]+s.count[scan.WordCell] == 0):
		s.style, s.weight, s.key = spread, bits.size, bits.column
	case set.size > 0:
		s.style, s.weight, s.key = points, set.size, set.column
	case numbers.size > bits.size:
		s.style, s.weight, s.key = points, numbers.size, numbers.column
	case bits.size > 0 && s.texts() <= 1:
		s.style, s.weight, s.key = packed, 1, bits.column
	}
	return s
}

// typicalRow picks the shape that accounts for the most bits, and returns the first row that has it, or -1.
func typicalRow(shapes []shape) int {
	type family struct {
		style    style
		width    int
		labelled bool
	}
	familyOf := func(s shape) family { return family{s.style, s.width, s.texts() > 0} }
	var byStyle [points + 1]int
	byFamily, members := map[family]int{}, map[family]int{}
	for _, s := range shapes {
		members[familyOf(s)]++
	}
	for _, s := range shapes {
		// A lone line with text is likely a title, so it counts only if there is nothing else.
		weight := 8 * s.weight
		if s.texts() > 0 && members[familyOf(s)] == 1 {
			weight = min(s.weight, 7)
		}
		byStyle[s.style] += weight
		byFamily[familyOf(s)] += weight
	}
	best := family{}
	winner := style(slices.Index(byStyle[:], slices.Max(byStyle[:])))
	for _, s := range shapes {
		if f := familyOf(s); s.style == winner && byFamily[f] > byFamily[best] {
			best = f
		}
	}
	var weights []int
	for _, s := range shapes {
		if familyOf(s) == best {
			weights = append(weights, s.weight)
		}
	}
	if best.style == prose {
		return -1
	}
	slices.Sort(weights)
	return slices.IndexFunc(shapes, func(s shape) bool {
		return familyOf(s) == best && 2*s.weight > weights[len(weights)/2]
	})
}

// admits reports whether a row is meant as a word in a table whose typical row has this shape.
// It is generous: a damaged word must reach the reader and be refused, not be passed over as a title.
func (s shape) admits(r Row, other shape) bool {
	if other.texts() == 0 {
		return true
	}
	key, _ := scan.Classify(r.cell(s.key))
	keyed := s.texts() > 0 && key != scan.TextCell && key != scan.EmptyCell
	switch s.style {
	case packed:
		cell := r.cell(s.key)
		mistyped := len(cell) > 2 && len(cell) == s.weight && 2*(strings.Count(cell, "0")+strings.Count(cell, "1")) > len(cell)
		return keyed || mistyped || scan.NearlyWord(cell) || other.style == packed && other.weight >= max(4, s.weight)
	case spread:
		return keyed && key == scan.BitCell && other.count[scan.BitCell] >= other.texts()-s.texts() ||
			other.count[scan.BitCell] >= max(2, s.weight/2)
	default:
		return keyed && other.texts() <= s.texts()+1 || other.style == points && other.weight > other.texts()
	}
}

// counts reports whether the cells are 0, 1, 2, ... or 1, 2, 3, ..., as row and column labels are.
func counts(cells []string) bool {
	first := 0
	for i, cell := range cells {
		n, ok := scan.Natural(cell)
		if i == 0 {
			first = n
		}
		if !ok || first > 1 || n != first+i {
			return false
		}
	}
	return first+len(cells) > 2
}
