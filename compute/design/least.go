package design

import (
	"cmp"
	"math"
	"slices"

	"bacx/compute"
	"bacx/compute/design/internal/energy"
	"bacx/compute/design/internal/exhaust"
	"bacx/compute/design/internal/rule"
	"bacx/compute/design/internal/task"
)

// least is the search for the least error. Where the evaluator is cheap it ranks every candidate. Elsewhere the pair
// energy does, and the evaluator takes the best of them between the rounds.
type least struct {
	*search
	portfolio
	packer       *most // nil without a rule on pairs
	final, guide Measure
	firstTask    uint64
	judgeCost    task.Work
	judging      task.Work // spent between the rounds
	limit        compute.Real

	noise     energy.Noise
	overlaps  energy.Overlaps
	reference compute.Real
	pairs     *energy.Pairs
	reaches   [fields]*energy.Reaches // nil for the pairs, and where the exact error is too dear to anneal on

	onPairs, onCube thermometer

	best, start, library *candidate
	complemented         *candidate // the last best code whose complement was judged
	unannealed           portfolio  // kept apart, since annealing on the pair energy may flatter a code that it has spoilt
	slow                 slowCooling
	walk                 *exhaust.Least
	proof                string
}

func (s *search) leastError(packer *most) (Result, error) {
	l := &least{search: s, packer: packer, firstTask: s.tasks}
	if err := l.open(); err != nil {
		return Result{}, err
	}
	for l.addMethods(); l.proof == "" && !s.over(); {
		if err := l.play(); err != nil {
			return Result{}, err
		}
	}
	if l.walk != nil {
		l.walk.Close()
	}
	return l.close()
}

// open settles the measure, and takes the codes that fit as they are.
func (l *least) open() error {
	plain := l.plainCode()
	typical, err := codeOf(l.Length, plain.words)
	if err != nil {
		return err
	}
	if l.final, l.guide, err = l.By.settle(typical); err != nil {
		return err
	}
	if l.limit, err = l.search.limit(l.Size); err != nil {
		return err
	}
	l.judgeCost, _ = l.guide.cost(typical)
	l.noise, l.overlaps = energy.NewNoise(l.Channel, l.Length), energy.NewOverlaps(l.Channel, l.Length, l.guide != TiesBroken)
	l.rescale(cmp.Or(l.limit.Mul(compute.RealOf(2)), compute.RealOf(1)))
	if l.From != nil {
		l.start = l.bestFit([]Start{*l.From})
	}
	if !l.Keep {
		l.library = l.bestFit(l.Library)
	}
	if l.zChannel(); l.rate(l.own, plain) {
		l.offer(plain)
	}
	l.review()
	return nil
}

// plainCode is a code that obeys the rules, made with no regard to its error.
func (l *least) plainCode() *candidate {
	if l.packer != nil {
		return l.packer.pool[0].child(l.packer.pool[0].words[:l.Size], "")
	}
	words := l.kept
	for len(words) < l.Size {
		drawn := make([]uint64, l.Size-len(words))
		for i := range drawn {
			drawn[i] = l.rules.Random(l.own)
		}
		if l.rules.Count() < 2*float64(l.Size) {
			drawn = slices.Collect(l.rules.All())
			task.Shuffle(l.own, drawn)
		}
		words = l.rules.Join(l.own, words, drawn)
	}
	return &candidate{words: words[:l.Size], origin: l.freshOrigin()}
}

func (l *least) freshOrigin() string {
	if l.Keep {
		return l.From.Name + ", words added"
	}
	return "random words"
}

// bestFit takes the starts that are solutions as they stand, and returns the best of them, judged.
func (l *least) bestFit(starts []Start) (best *candidate) {
	for _, start := range starts {
		if size := start.Code.Size(); !size.IsInt64() || size.Int64() != int64(l.Size) || start.Code.Length() != l.Length {
			continue
		}
		if c := (&candidate{words: wordsOf(start.Code), origin: start.Name}); l.rate(l.own, c) {
			if l.offer(c); best == nil || c.rank < best.rank-sameRank {
				best = c
			}
		}
	}
	if best == nil || !l.judge(l.own, best) {
		return nil
	}
	l.promote(best)
	return best
}

// zChannel takes the code that Chen, Lin and Moser proved best for up to four words where only one kind of flip
// happens: no ones, the two halves, and all ones. It has no ties, so it is best also where they fail.
func (l *least) zChannel() {
	n, p, q := l.Length, l.Channel.P().Sign(), l.Channel.Q().Sign()
	if p != 0 && q != 0 || l.Size > 4 || l.Keep {
		return
	}
	c := &candidate{words: []uint64{0, rule.Ones(n), rule.Ones(n / 2), rule.Ones(n) ^ rule.Ones(n/2)}[:l.Size], origin: "column kinds"}
	for i := range c.words {
		if q == 0 {
			c.words[i] ^= rule.Ones(n)
		}
	}
	if l.rate(l.own, c) && l.judge(l.own, c) {
		l.offer(c)
		if l.promote(c); l.guide.exact() {
			l.proof = "by the theorem of Chen, Lin and Moser for the Z-channel"
		}
	}
}

// rescale centres the fields on a value.
func (l *least) rescale(reference compute.Real) {
	l.reference, l.pairs = reference, l.overlaps.Pairs(l.rules, reference)
	for f := rough; f < fields && l.cheap() && l.guide != AHB; f++ {
		l.reaches[f] = energy.NewReaches(l.noise, l.rules, l.Size, compute.RealOf(min(reference.Float64(), 1)), neglect[f])
	}
}

func (l *least) play() error {
	size := float64(l.Size)
	floor, bytes := 1.5*size*size, 64*l.Size
	if l.cheap() {
		floor += 4 * l.judgeCost
	}
	if r := l.reaches[l.within(fine)]; r != nil {
		bytes += r.Bytes(l.Size)
	}
	if l.packer != nil {
		bytes += packingBytes
	}
	count, each := l.nextRound(floor, growth)
	jobs, by := l.draw(l.own, count)
	if l.tasks == l.firstTask { // the thermometers need a reading
		jobs[1], by[1], jobs[2], by[2] = l.fromScratch(rough), nil, l.fromScratch(pairs), nil
	}
	if slow, part := l.coolSlowly(float64(count) * each); slow != nil {
		jobs[0], by[0], each = slow, nil, max(each*(1-part)*float64(count)/float64(count-1), floor)
	}
	proved := false
	if l.walk != nil {
		jobs[0], by[0] = func(w *worker, work task.Work) []*candidate {
			var words []uint64
			words, proved = l.walk.Turn(w.Task, 4*work, l.best.value)
			return l.rated(w, &candidate{words: words, origin: "exhaustion"})
		}, nil
	}
	found, err := l.round(jobs, each, bytes)
	l.onPairs.settle()
	l.onCube.settle()
	if l.take(found, by); proved {
		l.proof = "by exhaustion"
	}
	for _, c := range slices.Concat(found...) {
		if l.slow.note(c, l.freshOrigin()); !slices.Contains(c.steps, annealed) {
			l.unannealed.offer(c)
		}
	}
	l.review()
	return err
}

// review brings the best up to date after a round, and all that depends on it.
func (l *least) review() {
	for _, c := range slices.Concat(l.pool[:min(len(l.pool), 1)], l.unannealed.pool[:min(len(l.unannealed.pool), 2)], l.pool) {
		if c.judged || l.worthJudging(c) && l.judgeBetweenRounds(c) {
			l.promote(c)
		}
		l.tryComplement()
	}
	if l.best == nil {
		return
	}
	value := l.best.value
	if l.proof == "" && (value.Cmp(l.limit) <= 0 || value.Near(l.limit)) {
		l.proof = "as it meets the limit"
	}
	if l.proof == "" && math.Abs(value.Log10()-l.reference.Log10()) > 0.1 {
		l.rescale(value)
		for _, c := range l.pool {
			if !l.cheap() && math.Abs(c.rank-value.Log10()) > 8 { // its energy was out of the range of the field
				c.rank = l.pairRank(l.own, c.words)
			}
		}
		l.sort()
	}
	if l.walk == nil && l.proof == "" && l.guide == l.final {
		l.walk = exhaust.NewLeast(l.Channel, l.rules, l.Size, l.kept, value, l.evaluate)
	}
	if r, err := l.current(); err == nil && l.progress != nil {
		l.progress(r)
	}
}

func (l *least) current() (Result, error) {
	r, err := l.result(l.best)
	r.By, r.Value, r.Limit, r.Proof = l.guide, l.best.value, l.limit, l.proof
	if l.start != nil {
		r.From = &Rival{l.start.origin, l.start.value}
	}
	if l.library != nil {
		r.Library = &Rival{l.library.origin, l.library.value}
	}
	return r, err
}

// close gives the result. If the measure that was asked for was too slow to guide the search, it decides now among
// the best, the start and the library's code, unless the caller has stopped the search.
func (l *least) close() (Result, error) {
	if l.review(); l.best == nil {
		return Result{}, compute.OutOfReach("the exact value of the codes found is out of reach; search by a bound")
	}
	if l.final != l.guide {
		l.decide()
	}
	r, err := l.current()
	if r.From == nil {
		r.From = l.rival(l.From, l.guide)
	}
	return r, err
}

func (l *least) decide() {
	finalists, values := []*candidate{l.start, l.library, l.best}, map[*candidate]compute.Real{}
	for _, c := range finalists {
		if _, known := values[c]; c == nil || known {
			continue
		}
		code, err := codeOf(l.Length, c.words)
		if err == nil {
			values[c], err = l.final.Of(l.outer, code, l.Channel)
		}
		if err != nil {
			return
		}
	}
	l.guide, l.best, l.proof = l.final, nil, ""
	for _, c := range finalists {
		if c != nil {
			c.value = values[c]
			l.promote(c)
		}
	}
}
