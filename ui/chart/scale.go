// Package chart draws curves, heatmaps and maps from numbers.
//
// Values come as decimal logarithms, because they can lie far below the least float64. Zero is -Inf, and NaN is a gap.
package chart

import "bacx/ui/internal/graph"

type (
	// Spacing is how values are spread along an axis.
	Spacing = graph.Spacing
	// Scale maps values to positions from 0 to 1.
	Scale = graph.Scale
	// Tick is a round value on a scale.
	Tick = graph.Tick
)

// The spacings.
const (
	Auto   = graph.Auto
	Linear = graph.Linear
	Log    = graph.Log
)

// Extent gives the least and the greatest value that is neither 0 nor a gap. With none, low > high.
func Extent(lists ...[]float64) (low, high float64) { return graph.Extent(lists...) }

// Fit is the scale for probabilities and their bounds.
func Fit(spacing Spacing, lists ...[]float64) Scale { return graph.Fit(spacing, lists...) }
