package design

import (
	"bacx/compute/design/internal/anneal"
	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/task"
)

const annealed = "annealed" // the name of that step

// field is an energy to anneal on. A later one is truer, and slower.
type field int

const (
	pairs field = iota
	rough       // the exact error on the likeliest received words
	fine        // on nearly all that matter
	fields
)

// neglect is the part of the error that a field may leave out of a word's reach.
var neglect = [fields]float64{rough: 0.12, fine: 0.02}

// within is that field, or the truest below it that is within reach.
func (l *least) within(f field) field {
	for f > pairs && l.reaches[f] == nil {
		f--
	}
	return f
}

// code makes a code of the kept words in a field.
func (l *least) code(w *worker, f field) *anneal.Code {
	var holder energy.Field = l.pairs
	if f = l.within(f); f != pairs {
		w.cube.Use(l.reaches[f], l.guide != TiesBroken)
		holder = &w.cube
	}
	return anneal.New(w.Task, l.rules, holder, l.kept, l.Size)
}

func (l *least) thermometer(f field) *thermometer {
	if l.within(f) == pairs {
		return &l.onPairs
	}
	return &l.onCube
}

// warmth is a factor on the hottest starts. A few words choose their weights well above the temperature at which they set.
func (l *least) warmth() float64 { return 1 + 12/float64(max(l.Size, 8)) }

// cooled anneals a candidate from a temperature of low to high times that at which codes set.
// It returns the candidate itself if that gains nothing.
func (l *least) cooled(w *worker, c *candidate, f field, low, high float64, work task.Work) *candidate {
	code := l.code(w, f)
	code.Load(c.words)
	before, hot := code.Total, l.thermometer(f).heat(w.Task, low, high)
	if code.Anneal(anneal.Schedule{Hot: hot, Cold: hot / 2, Work: work}); code.Total >= before*(1-1e-6) {
		return c
	}
	return c.child(code.Words, annealed)
}

// polish rates a candidate after a cool annealing.
func (l *least) polish(w *worker, c *candidate, work task.Work) []*candidate {
	if len(c.words) != l.Size {
		return nil
	}
	cool := l.cooled(w, c, rough, 0.4, 1, work*0.8)
	found := l.finish(w, cool, l.within(rough), work)
	if cool != c && (l.within(rough) == pairs || !l.guide.exact()) { // the energy may have misled
		found = append(found, l.rated(w, c)...)
	}
	return found
}

// finish rates a candidate that was annealed in one field, after it has settled in the truer ones.
func (l *least) finish(w *worker, c *candidate, f field, work task.Work) []*candidate {
	if f < l.within(rough) {
		return l.polish(w, c, work)
	}
	// A large code gains too little for the sweeps that this takes.
	if f < l.within(fine) && l.reaches[fine].Sweep(l.Size) < work/3 {
		c = l.cooled(w, c, fine, 0.05, 0.2, min(work/3, 20*l.reaches[fine].Sweep(l.Size)))
	}
	return l.rated(w, c)
}
