// Package packing looks for as many words as the rules allow: a heavy set of orbits of which no two clash.
package packing

import (
	"math/bits"
	"slices"

	"bacx/compute/design/internal/group"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
	"bacx/compute/internal/simd"
)

const (
	vertexBits  = 14
	maxVertices = 1 << vertexBits // orbits in a graph, whose edges then take up to 32 MB
	maxListed   = 1 << 20         // words in a space that is listed and not sampled
)

// Space is the words that may join those that are kept. It is safe for concurrent use.
type Space struct {
	rules *rule.Rules
	kept  []uint64
	words []uint64 // in a random order; nil if there are too many
}

// NewSpace lists the words if they are few enough.
func NewSpace(t *task.Task, rules *rule.Rules, kept []uint64) *Space {
	s := &Space{rules: rules, kept: kept}
	if rules.Count() > maxListed || rules.Count()*float64(len(kept)) > 1e9 {
		return s
	}
	// A code of even distance keeps it if its last column is made a parity check.
	evenOnly := rules.Shiftable() && rules.Distance%2 == 0 && len(kept) == 0
	s.words = []uint64{}
	for x := range rules.All() {
		if (!evenOnly || bits.OnesCount64(x)%2 == 0) && rules.Admits(t, x, kept) {
			s.words = append(s.words, x)
		}
	}
	task.Shuffle(t, s.words)
	return s
}

// Count is the number of words, or of all allowed words if they are not listed.
func (s *Space) Count() float64 {
	if s.words == nil {
		return s.rules.Count()
	}
	return float64(len(s.words))
}

// Graph has a vertex for each of some orbits that obey the rules. Its edges are found when they are first needed.
type Graph struct {
	t       *task.Task
	space   *Space
	action  *group.Action
	words   []uint64 // the orbits, end to end
	ends    []int32
	leaders []uint64 // padded to a multiple of 64
	apart   [65][]uint64
	edges   [][]uint64
	started int // the first vertices, which are the orbits of the start
}

// NewGraph takes the orbits of start, a code that the group leaves in place, and as many others as it can.
func (s *Space) NewGraph(t *task.Task, g *group.Group, start []uint64) *Graph {
	graph := &Graph{t: t, space: s, action: g.Action(t), ends: []int32{0}}
	taken := map[uint64]bool{}
	var orbit []uint64
	takeOnce := func(x uint64) {
		if !s.rules.Allows(x) || taken[x] {
			return
		}
		orbit = graph.action.Orbit(orbit[:0], x, s.rules.Clash)
		if t.Spent += 100 + float64(len(orbit)); len(orbit) == 0 {
			return
		}
		if leader := slices.Min(orbit); !taken[leader] {
			taken[leader] = true
			graph.take(leader)
		}
	}
	for _, x := range start {
		takeOnce(x)
	}
	graph.started = graph.size()
	if s.words != nil {
		graph.takeListed(taken, start)
	} else {
		for try := 0; try < 4*maxVertices && graph.size() < maxVertices/4 && len(graph.words) <= maxListed && !t.Stopped(); try++ {
			takeOnce(graph.sample(start))
		}
	}
	graph.edges = make([][]uint64, graph.size())
	graph.leaders = append(graph.leaders, make([]uint64, -graph.size()&63)...)
	return graph
}

func (g *Graph) size() int            { return len(g.ends) - 1 }
func (g *Graph) orbit(v int) []uint64 { return g.words[g.ends[v]:g.ends[v+1]] }

// take adds the orbit of x, if it obeys the rules.
func (g *Graph) take(x uint64) {
	rules, from := g.space.rules, len(g.words)
	if g.size() == maxVertices || from > maxListed {
		return
	}
	g.words = g.action.Orbit(g.words, x, rules.Clash)
	g.t.Spent += 30 + 2*float64(len(g.words)-from)
	barred := func(z uint64) bool { return !rules.Admits(g.t, z, g.space.kept) }
	if len(g.words) == from || len(g.space.kept) > 0 && slices.ContainsFunc(g.words[from:], barred) {
		g.words = g.words[:from]
		return
	}
	g.ends, g.leaders = append(g.ends, int32(len(g.words))), append(g.leaders, x)
}

// takeListed goes through the space from a random place. Where it cannot take all, the words that fit the start as
// it is come first.
func (g *Graph) takeListed(taken map[uint64]bool, start []uint64) {
	words := g.space.words
	first := g.t.IntN(len(words) + 1)
	each := func(wanted func(uint64) bool) {
		for _, part := range [][]uint64{words[first:], words[:first]} {
			for i, x := range part {
				if g.size() == maxVertices || i%1024 == 0 && g.t.Stopped() {
					return
				}
				if g.t.Spent += 4; g.action.Leads(x) && !taken[x] && wanted(x) {
					g.take(x)
				}
			}
		}
	}
	if len(start) > 0 && len(words) > maxVertices*g.action.Order() {
		each(func(x uint64) bool {
			if !g.space.rules.Admits(g.t, x, start) {
				return false
			}
			taken[x] = true
			return true
		})
	}
	each(func(uint64) bool { return true })
}

// sample draws a word of a space that is too large to list: near the start, or with a short orbit, or anywhere.
func (g *Graph) sample(start []uint64) uint64 {
	rules := g.space.rules
	switch x := rules.Random(g.t); {
	case len(start) > 0 && g.t.Chance(0.5):
		return task.Pick(g.t, start) ^ rules.RandomOf(g.t, min(1+g.t.IntN(4), rules.Length))
	case g.t.Chance(0.2):
		return g.action.Symmetrise(g.t, x)
	default:
		return x
	}
}

// neighbours has a bit for each vertex that clashes with v, and so for v.
func (g *Graph) neighbours(v int) []uint64 {
	if g.edges[v] != nil {
		return g.edges[v]
	}
	marks, orbit := make([]uint64, len(g.leaders)/64), g.orbit(v)
	if g.space.rules.OneWay > 0 { // the distance needed then depends on the weights
		slices.SortFunc(orbit, func(x, z uint64) int { return bits.OnesCount64(x) - bits.OnesCount64(z) })
	}
	g.t.Spent += 60 + float64(len(g.leaders))*(0.15+0.05*float64(len(orbit)))
	for len(orbit) > 0 {
		weight, run := bits.OnesCount64(orbit[0]), len(orbit)
		if g.space.rules.OneWay == 0 {
			weight = 0
		} else if other := slices.IndexFunc(orbit, func(z uint64) bool { return bits.OnesCount64(z) != weight }); other > 0 {
			run = other
		}
		simd.BestSearch.MarkNear(marks, g.leaders, g.apartFrom(weight), orbit[:run])
		orbit = orbit[run:]
	}
	g.edges[v] = marks
	return marks
}

// apartFrom is how far each leader must be from a word of that weight.
func (g *Graph) apartFrom(weight int) []uint64 {
	if g.apart[weight] == nil {
		g.apart[weight] = make([]uint64, len(g.leaders))
		for v := range g.size() {
			g.apart[weight][v] = uint64(g.space.rules.Apart(weight - bits.OnesCount64(g.leaders[v])))
		}
	}
	return g.apart[weight]
}
