package decode

import (
	"math/bits"

	"bacx/compute/internal/simd"
)

// Most of the cube's nodes lie in its last levels, where they are too small to be worth a walk. In floats, an ending
// decides the last few positions in one go.
const (
	endingBits = simd.EndingBits
	endings    = simd.Endings
)

// ending has a place for each way to end, with the bit of the first position highest.
// Its Lead is the number of leaders, above a bit for each sent ending that has some.
type ending struct {
	*cube[float64]
	simd.Ending
	level   int
	classAt [endings]int32 // the class of each sent ending; missing ones are the level's last entry
	rounds  [endingBits]simd.Round
}

// newEnding returns nil unless the cube is of floats, and long enough.
func newEnding[T number](of *cube[T]) *ending {
	c, ofFloats := any(of).(*cube[float64])
	if !ofFloats || c.n-endingBits < max(c.fixed, 1) {
		return nil
	}
	e := &ending{cube: c, level: c.n - endingBits}
	for place := range e.classAt {
		e.classAt[place] = int32(c.size(e.level))
	}
	for class := range c.size(e.level) {
		e.classAt[c.ending(e.level, class)] = int32(class)
	}
	byReceived := func(t [2][2]float64) [2][2]float64 { return [2][2]float64{{t[0][0], t[1][0]}, {t[0][1], t[1][1]}} }
	for i := range e.rounds {
		e.rounds[i] = simd.Round{Merits: byReceived(c.merits[e.level+i]), Chances: byReceived(c.chances[e.level+i])}
	}
	return e
}

// decide goes on from the state of the cube at the ending's level.
func (e *ending) decide() {
	from := &e.levels[e.level]
	for place, class := range &e.classAt {
		s := &from.standings[class]
		e.Merit[place], e.Lead[place] = s.merit, uint64(s.leaders)<<endings|1<<place
		if e.weighs {
			e.Top[place], e.Rest[place] = from.scores[class].top, from.scores[class].rest
		}
	}
	simd.BestDecoding.Contest(&e.Ending, &e.rounds, e.weighs)
}

func (e *ending) leaders(place int) int32 { return int32(e.Lead[place] >> endings) }

// endingTable fills the table of an ending's level.
type endingTable struct {
	*ending
	simd.Awards // its last row is that of a rejection
	table       *table[float64]
}

func newEndingTable[T number](w *pairWalk[T]) *endingTable {
	e := newEnding(w.cube)
	if e == nil {
		return nil
	}
	t := &endingTable{ending: e, table: any(&w.tables[e.level]).(*table[float64])}
	*t.table = newTable[float64](t.size(t.level)+1, endings)
	for place := range endings {
		for column := range w.sent.size(e.level) {
			sent, chance := w.sent.ending(e.level, column), 1.0
			for i := range endingBits {
				chance *= e.chances[e.n-1-i][sent>>i&1][place>>i&1]
			}
			t.Chances[place][column] = chance
		}
		t.Rows[place] = t.table.start(t.classAt[place])
	}
	t.Rows[endings] = t.table.start(int32(t.size(t.level)))
	return t
}

func (t *endingTable) fill() {
	const rejection = 1 << endings
	t.decide()
	var called uint32
	for place := range endings {
		calls, part, leaders := uint32(uint16(t.Lead[place])), 1.0, t.leaders(place)
		switch {
		case t.Merit[place] == 0:
			calls = rejection
		case t.Rule == Likeliest:
			part /= float64(leaders)
		case leaders > 1, t.Merit[place] < t.least, t.Rule == Posterior && !t.bar.passedBy(t.Top[place], t.Rest[place]):
			calls = rejection
		}
		t.Calls[place], t.Parts[place], called = calls, part, called|calls
	}
	t.table.used = t.table.used[:0] // only back looks at inUse, and never in the last table
	for ; called != 0; called &= called - 1 {
		start := t.Rows[bits.TrailingZeros32(called)]
		t.table.used = append(t.table.used, int32(start/endings))
		*(*[endings]float64)(t.table.cells[start:]) = [endings]float64{}
	}
	simd.BestDecoding.Award(t.table.cells, &t.Awards)
}
