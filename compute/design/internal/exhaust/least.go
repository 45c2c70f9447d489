package exhaust

import (
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// The sizes at which a walk has a chance.
const (
	maxShortLength = 8
	maxFewWords    = 6
	maxClassesLog  = 32 // the natural logarithm of the codes that differ by more than the order of their columns
)

// Judge gives the value of a code, and counts its own work. It fails if the task is stopped.
type Judge func(t *task.Task, words []uint64) (compute.Real, error)

// Least looks for a code whose value is below a bound, by more than one part in 10^11. It prunes by the error with
// ties broken, which no measure is below.
type Least struct {
	Proof
	rules *rule.Rules
	size  int
	judge Judge

	unit   compute.Real // of the masses: the first bound
	value  compute.Real
	bound  float64 // M·value, in that unit
	words  []uint64
	failed bool // some code could not be judged, so nothing is proved
}

// NewLeast returns nil if there are far too many codes. bound is the positive value of one of them.
func NewLeast(ch *compute.Channel, rules *rule.Rules, size int, kept []uint64, bound compute.Real, judge Judge) *Least {
	l := &Least{rules: rules, size: size, judge: judge, unit: bound, words: slices.Clone(kept)}
	n := rules.Length
	classes := logChoose(rules.Count(), float64(size-len(kept)))
	if len(kept) == 0 {
		classes -= logFactorial(float64(n))
	}
	switch {
	case n <= maxShortLength && classes <= maxClassesLog:
		l.begin(func() { l.walkShort(ch) })
	case size <= maxFewWords && len(kept) == 0 && logChoose(float64(n+1<<size-1), float64(n))-logFactorial(float64(size)) <= maxClassesLog:
		l.begin(func() { l.walkFew(ch) })
	default:
		return nil
	}
	return l
}

func logFactorial(x float64) float64 {
	log, _ := math.Lgamma(x + 1)
	return log
}

func logChoose(n, k float64) float64 { return logFactorial(n) - logFactorial(k) - logFactorial(n-k) }

// Turn walks on for about that much work, under a bound that is no greater than before.
func (l *Least) Turn(t *task.Task, work task.Work, bound compute.Real) (found []uint64, proved bool) {
	l.lower(bound)
	found, complete := l.turn(t, work)
	return found, complete && !l.failed
}

func (l *Least) lower(value compute.Real) {
	l.value, l.bound = value, max(l.scaled(value)*float64(l.size)*(1-1e-11), 1e-200)
}

// scaled is a mass in the unit. What is lost at either end can only lower it, and so prune less.
func (l *Least) scaled(mass compute.Real) float64 { return min(mass.Div(l.unit).Float64(), 1e200) }

func (l *Least) offer() {
	value, err := l.judge(l.t, l.words)
	if l.failed = l.failed || err != nil; err == nil && value.Cmp(l.value) < 0 {
		l.found = slices.Clone(l.words)
		l.lower(value)
	}
}
