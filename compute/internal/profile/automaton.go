package profile

import "slices"

// hull lists the classes that win for some s, by rising weight, as pairs of bytes: the weight, and the cube's answer.
// It is a string so that it can key a map.
type hull string

func (h hull) len() int          { return len(h) / 2 }
func (h hull) weight(i int) int  { return int(h[2*i]) }
func (h hull) overlap(i int) int { return int(h[2*i+1]/2) - 1 }
func (h hull) unique(i int) bool { return h[2*i+1]%2 == 0 }

// edge is the s at which corner i takes over from corner i−1.
func (h hull) edge(i int) Fraction {
	switch i {
	case 0:
		return Fraction{1, 1}
	case h.len():
		return Fraction{0, 1}
	}
	return Fraction{uint8(h.overlap(i) - h.overlap(i-1)), uint8(h.weight(i) - h.weight(i-1))}
}

// with adds a class heavier than all before, unless it was pruned. A corner that at best ties with two others is dropped.
func (h hull) with(weight int, answer byte) hull {
	if answer == 0 {
		return h
	}
	overlap := int(answer/2) - 1
	for last := h.len() - 1; last >= 0; last-- {
		if edge := h.edge(last); (overlap-h.overlap(last))*int(edge.Den) < int(edge.Num)*(weight-h.weight(last)) {
			break
		}
		h = h[:2*last]
	}
	return h + hull([]byte{byte(weight), answer})
}

// layer holds the hulls seen after some number of classes. A hull's state is where its row starts in a table
// with rows of that width.
type layer struct {
	width  int
	hulls  []hull
	states map[hull]uint32
	next   []uint32 // by state + answer for the next class; 0 until first needed
}

// automaton builds hulls one class at a time, by a table look-up for each y.
type automaton struct {
	n       int
	classes []Class
	layers  []layer
	counts  []uint64 // by final state + wt(y)
	wins    map[Win]Tally
}

// maxHulls bounds the memory of a code with many weights: past it, the tables start afresh.
const maxHulls = 1 << 18

func newAutomaton(n int, classes []Class) *automaton {
	a := &automaton{n: n, classes: classes, wins: map[Win]Tally{}}
	a.reset()
	return a
}

func (a *automaton) reset() {
	a.layers, a.counts = make([]layer, len(a.classes)+1), nil
	for i := range a.layers {
		width := a.n + 1
		if i < len(a.classes) {
			width = 2*a.classes[i].Weight + 4
		}
		a.layers[i] = layer{width: width, hulls: []hull{""}, states: map[hull]uint32{}, next: make([]uint32, width)}
	}
}

// advance moves each y's state on by the cube's answers for class i.
func (a *automaton) advance(i int, states []uint32, answers []uint64) {
	next := a.layers[i].next
	for lane, eight := range answers {
		s := (*[8]uint32)(states[8*lane:])
		s0, s1 := next[s[0]+uint32(byte(eight))], next[s[1]+uint32(byte(eight>>8))]
		s2, s3 := next[s[2]+uint32(byte(eight>>16))], next[s[3]+uint32(byte(eight>>24))]
		s4, s5 := next[s[4]+uint32(byte(eight>>32))], next[s[5]+uint32(byte(eight>>40))]
		s6, s7 := next[s[6]+uint32(byte(eight>>48))], next[s[7]+uint32(byte(eight>>56))]
		if int32((s0-1)|(s1-1)|(s2-1)|(s3-1)|(s4-1)|(s5-1)|(s6-1)|(s7-1)) >= 0 { // none is 0
			s[0], s[1], s[2], s[3], s[4], s[5], s[6], s[7] = s0, s1, s2, s3, s4, s5, s6, s7
			continue
		}
		for k, state := range s {
			s[k] = a.learn(i, state, byte(eight>>(8*k)))
		}
	}
}

func (a *automaton) learn(i int, state uint32, answer byte) uint32 {
	from, to := &a.layers[i], &a.layers[i+1]
	if known := from.next[state+uint32(answer)]; known != 0 {
		return known
	}
	h := from.hulls[int(state)/from.width].with(a.classes[i].Weight, answer)
	if to.states[h] == 0 {
		to.states[h] = uint32(len(to.next))
		to.hulls = append(to.hulls, h)
		to.next = append(to.next, make([]uint32, to.width)...)
	}
	from.next[state+uint32(answer)] = to.states[h]
	return to.states[h]
}

// record counts the finished hulls of a block.
func (a *automaton) record(states []uint32, lowWeights []uint8, highWeight int) {
	if size := len(a.layers[len(a.classes)].next); size > len(a.counts) {
		a.counts = slices.Grow(a.counts, size-len(a.counts))[:size]
	}
	counts, states := a.counts[highWeight:], states[:len(lowWeights)]
	for y, weight := range lowWeights {
		counts[states[y]+uint32(weight)]++
	}
	hulls := 0
	for i := range a.layers {
		hulls += len(a.layers[i].hulls)
	}
	if hulls > maxHulls {
		a.drain()
	}
}

// drain turns the counted hulls into wins, and returns all wins so far.
func (a *automaton) drain() map[Win]Tally {
	final := a.layers[len(a.classes)]
	for at, count := range a.counts {
		if count == 0 {
			continue
		}
		h, received := final.hulls[at/final.width], at%final.width
		for i := range h.len() {
			win := Win{
				Weight: uint8(h.weight(i)), Up: uint8(received - h.overlap(i)), Down: uint8(h.weight(i) - h.overlap(i)),
				From: h.edge(i + 1), To: h.edge(i),
			}
			tally := a.wins[win]
			tally.All += count
			if h.unique(i) {
				tally.Unique += count
			}
			a.wins[win] = tally
		}
	}
	a.reset()
	return a.wins
}
