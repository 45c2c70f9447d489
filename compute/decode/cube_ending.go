package decode

import "math/bits"

// Most of the cube's nodes lie in its last levels, where they are too small to be worth a walk. In floats, an ending
// decides the last few positions in one go.
const (
	endingBits = 4
	endings    = 1 << endingBits
)

// ending has a place for each way to end. It starts with the classes' endings, and each pass turns one bit of the
// place from a sent bit to a received one.
type ending struct {
	*cube[float64]
	level   int
	classAt [endings]int32 // the class of each sent ending; missing ones are the level's last entry
	merit   [endings]float64
	lead    [endings]uint64 // the number of leaders, above a bit for each sent ending that has some
	scores  [endings]score[float64]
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
	return e
}

// decide goes on from the state of the cube at the ending's level.
func (e *ending) decide() {
	from := &e.levels[e.level]
	for place, class := range e.classAt {
		e.merit[place], e.lead[place] = from.standings[class].merit, uint64(from.standings[class].leaders)<<endings|1<<place
		if e.weighs {
			e.scores[place] = from.scores[class]
		}
	}
	for i := range endingBits {
		merits, chances := e.merits[e.level+i], &e.chances[e.level+i]
		for a, step := uint(0), uint(1)<<i; a < endings; a = (a | step + 1) &^ step {
			b := (a | step) % endings
			u, v, ofU, ofV := e.merit[a], e.merit[b], e.lead[a], e.lead[b]
			e.merit[a], e.lead[a] = contest(u*merits[0][0], v*merits[1][0], ofU, ofV)
			e.merit[b], e.lead[b] = contest(u*merits[0][1], v*merits[1][1], ofU, ofV)
			if e.weighs {
				both := [2]score[float64]{e.scores[a], e.scores[b]}
				e.scores[a] = joined(&both, chances, 0, e.lead[a]&ofV&(1<<endings-1))
				e.scores[b] = joined(&both, chances, 1, e.lead[b]&ofV&(1<<endings-1))
			}
		}
	}
}

func contest(first, second float64, ofFirst, ofSecond uint64) (merit float64, lead uint64) {
	if first < second*tied {
		ofFirst = 0
	}
	if second < first*tied {
		ofSecond = 0
	}
	return max(first, second), ofFirst + ofSecond
}

// joined is the score of two classes together, where the second leads unless secondLeads is 0.
func joined(both *[2]score[float64], chances *[2][2]float64, received int, secondLeads uint64) score[float64] {
	lead := min(secondLeads, 1) & 1
	u, v, chance := &both[lead], &both[lead^1], chances[lead][received]
	return score[float64]{u.top * chance, u.rest*chance + (v.top+v.rest)*chances[lead^1][received]}
}

func (e *ending) leaders(place int) int32 { return int32(e.lead[place] >> endings) }

func (e *ending) open(place int) bool { return e.merit[place] > 0 && e.merit[place] >= e.least }

// endingTable fills the table of an ending's level.
type endingTable struct {
	*ending
	table   *table[float64]
	chances [endings][endings]float64 // by received ending and column
}

func newEndingTable[T number](w *pairWalk[T]) *endingTable {
	e := newEnding(w.cube)
	if e == nil {
		return nil
	}
	t := &endingTable{ending: e, table: any(&w.tables[e.level]).(*table[float64])}
	for place := range endings {
		for column := range t.table.width {
			sent, chance := w.sent.ending(e.level, column), 1.0
			for i := range endingBits {
				chance *= e.chances[e.level+i][sent>>i&1][place>>i&1]
			}
			t.chances[place][column] = chance
		}
	}
	return t
}

func (t *endingTable) fill() {
	const rejection = endings // its row comes after those of the sent endings
	t.decide()
	var parts [endings]float64
	var won [endings + 1]uint16 // the received endings of each row
	for place := range endings {
		if t.open(place) {
			parts[place] = t.callOf(t.leaders(place), &t.scores[place])
		}
		if parts[place] == 0 {
			parts[place], won[rejection] = 1, won[rejection]|1<<place
			continue
		}
		for leading := uint16(t.lead[place]); leading != 0; leading &= leading - 1 {
			won[bits.TrailingZeros16(leading)] |= 1 << place
		}
	}
	t.table.reset()
	for row, places := range won {
		if places == 0 {
			continue
		}
		class := int32(t.size(t.level))
		if row != rejection {
			class = t.classAt[row]
		}
		var sums [endings]float64
		for half := 0; half < endings; half += 8 { // eight sums fit the registers
			var s0, s1, s2, s3, s4, s5, s6, s7 float64
			for rest := places; rest != 0; rest &= rest - 1 {
				place := bits.TrailingZeros16(rest) % endings
				part, c := parts[place], (*[8]float64)(t.chances[place][half:])
				s0, s1, s2, s3 = s0+part*c[0], s1+part*c[1], s2+part*c[2], s3+part*c[3]
				s4, s5, s6, s7 = s4+part*c[4], s5+part*c[5], s6+part*c[6], s7+part*c[7]
			}
			*(*[8]float64)(sums[half:]) = [8]float64{s0, s1, s2, s3, s4, s5, s6, s7}
		}
		t.table.use(class)
		copy(t.table.row(class), sums[:])
	}
}
