package describe

import (
	"fmt"
	"slices"
	"strings"

	"bacx/model"
)

// Crossings gives a line for each place where curves change order: "q 0.2113: ahb passes below discrepancy".
// name is that of a curve.
func Crossings(axis model.Axis, crossings []model.Crossing, name func(curve int) string) []string {
	var lines []string
	for len(crossings) > 0 {
		first := crossings[0]
		var lower, upper []string
		for len(crossings) > 0 {
			c := crossings[0]
			// One line can tell of one curve that passes several, or of several that pass one.
			joins := c.Lower == first.Lower && len(lower) <= 1 || c.Upper == first.Upper && len(upper) <= 1
			if c.At.Text(Digits) != first.At.Text(Digits) || !joins {
				break
			}
			lower, upper = slices.Compact(append(lower, name(c.Lower))), slices.Compact(append(upper, name(c.Upper)))
			crossings = crossings[1:]
		}
		verb := "passes"
		if len(lower) > 1 {
			verb = "pass"
		}
		lines = append(lines, fmt.Sprintf("%s %s: %s %s below %s",
			axis.Name(), first.At.Text(Digits), strings.Join(lower, " and "), verb, strings.Join(upper, " and ")))
	}
	return lines
}

// Range writes "q from 0.1 to 0.49".
func Range(axis model.Axis) string {
	return axis.Name() + " from " + Probability(axis.From) + " to " + Probability(axis.To)
}
