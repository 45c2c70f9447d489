package describe

import (
	"bacx/compute"
	"bacx/model"
)

// Tag follows the name of a measure that is a lower bound, or not the paper's: " (lower, bacx)".
func Tag(m *model.Measure) string {
	switch {
	case m.Kind == model.LowerBound:
		return " (lower, bacx)"
	case m.Own:
		return " (bacx)"
	}
	return ""
}

// Name is a measure's label with its [Tag].
func Name(m *model.Measure) string { return m.Label + Tag(m) }

// Mark says the same as [Tag] beside a value, in at most 11 characters.
func Mark(m *model.Measure) string {
	switch {
	case m.Kind == model.LowerBound:
		return "lower, bacx"
	case m.Own:
		return "bacx's own"
	}
	return ""
}

// Pinned is said of a true error that [Measured] takes from the bounds around it.
const Pinned = "floor and shell agree to these digits"

// Between says where the true error lies, "between floor 0.0099 and shell 0.03", if both are known.
// pinned says that they agree to that many digits.
func Between(values model.Values, digits int) (text string, pinned bool) {
	floor, shell := values[model.FloorMeasure], values[model.ShellMeasure]
	if !floor.Known() || !shell.Known() {
		return "", false
	}
	low, high := floor.Value.Text(digits), shell.Value.Text(digits)
	return "between floor " + low + " and shell " + high, low == high
}

// Measured is [Value] for one of the values, except that floor and shell give a true error that they pin.
func Measured(values model.Values, m *model.Measure, digits int) string {
	if m.Kind == model.TrueError && values[m].State == model.Unavailable {
		if _, pinned := Between(values, digits); pinned {
			m = model.ShellMeasure
		}
	}
	return Value(values[m], digits)
}

// FromLimit says how far a code is from the limit: "error with ties broken is 1.056 × the limit for this n and M".
// It is empty while that cannot be said.
func FromLimit(values model.Values) string {
	times, optimal := TimesLimit(values)
	switch {
	case optimal:
		return "error with ties broken meets the limit: no code of this n and M is better"
	case times == "1":
		return "error with ties broken is within 0.05% of the limit for this n and M"
	case times == "":
		return ""
	}
	return "error with ties broken is " + times + " × the limit for this n and M"
}

// TimesLimit is the error with ties broken over the limit, "1.056", or what floor and shell prove of it, "1.15 to 3.39".
func TimesLimit(values model.Values) (times string, optimal bool) {
	limit, low, high := values[model.LimitMeasure], values[model.TiesBrokenMeasure], values[model.TiesBrokenMeasure]
	if low.State == model.Unavailable {
		low, high = values[model.FloorMeasure], values[model.ShellMeasure]
	}
	if !limit.Known() || !low.Known() || !high.Known() || limit.Value.IsZero() {
		return "", false
	}
	ratio := func(x compute.Real) string { return x.Div(limit.Value).Text(Digits) }
	if times = ratio(low.Value); times != ratio(high.Value) {
		times += " to " + ratio(high.Value)
	}
	return times, high.Value.Near(limit.Value)
}
