package compute

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"time"

	"bacx/compute/internal/gf2"
	"bacx/compute/internal/light"
	"bacx/compute/internal/work"
)

// Light is what the light codewords prove of a linear code: a range for its minimum distance, and the cells of the AHB
// distribution nearest to (0,0). The cells are exact, but they are only a part, so no sum over them bounds the error
// from above. It never changes, and callers must not change it.
//
// Where the code has its zero word dropped or its bits inverted, Weights and Words are those of the linear code behind
// it. They are still the differences of its pairs.
type Light struct {
	Least, Greatest int // the minimum distance is from Least to Greatest

	UpTo    int           // Cells and Weights are complete up to this distance, and hold nothing beyond it
	Cells   []Cell        // the non-zero cells, by d10 and then d01
	Weights []WeightCount // the non-zero numbers of codewords, by rising weight from 1

	Words  *Matrix // codewords other than zero, by rising weight; the first has weight Greatest
	Listed int     // Words has every codeword up to this weight. If there are none, it has some of weight Greatest.

	code *Code
}

// MinDistance is d, if it is proved.
func (l *Light) MinDistance() (d int, proved bool) { return l.Least, l.Least == l.Greatest }

// maxLightWords is the most words that a [Light] lists. They take at most 128 MB.
const maxLightWords = 1 << 20

// FindLight lists the light words of a linear code of any dimension, weight by weight, on all cores. The code may have
// its zero word dropped or its bits inverted; any other fails with [OutOfReach]. report, unless it is nil, is called
// with each better result, on the caller's goroutine.
//
// The work grows exponentially with the weight, so give ctx a deadline. FindLight returns the best result, and no
// error, when the deadline passes or nothing more can be gained before it. It also ends once the minimum distance is
// proved and there are more than 2^20 light words. If ctx is cancelled it returns the best result with the error.
func FindLight(ctx context.Context, c *Code, report func(*Light)) (*Light, error) {
	return findLight(ctx, c, maxLightWords, report)
}

func findLight(ctx context.Context, c *Code, maxWords int, report func(*Light)) (*Light, error) {
	if c.basis == nil {
		return nil, OutOfReach("only a linear code has light codewords that stand for its pairs")
	}
	ctx = withClockProgress(ctx)
	d := &deepening{search: light.NewSearch(ctx, c.basis), columns: light.NewColumns(c.basis),
		divisor: light.Divisor(c.basis), maxWords: maxWords, report: report}
	d.Light = Light{Words: gf2.New(c.n), code: c}
	d.skipTo(light.LeastDistance(c.basis) - 1)
	err := d.run(ctx)
	if errors.Is(err, context.DeadlineExceeded) {
		err = nil
	}
	return d.result(), err
}

// withClockProgress makes the progress the share of the time until the deadline that has passed.
// The work itself has no whole to be a fraction of.
func withClockProgress(ctx context.Context) context.Context {
	start := time.Now()
	deadline, limited := ctx.Deadline()
	return work.WithProgress(ctx, func(float64) {
		if limited {
			work.Report(ctx, min(1, time.Since(start).Seconds()/deadline.Sub(start).Seconds()))
		}
	})
}

// deepening is the state of [FindLight]. Its Light lacks the lightest words met, unless they are listed.
type deepening struct {
	Light
	search   *light.Search
	columns  *light.Columns
	divisor  int // of every weight
	searched int // every word up to this weight has been met
	maxWords int
	report   func(*Light)
}

func (d *deepening) result() *Light {
	l := d.Light
	l.Greatest = d.greatest()
	l.Least = min(d.searched+1, l.Greatest)
	if l.Words.Rows() == 0 {
		lightest, _ := d.search.Lightest()
		l.Words = gf2.AppendSorted(gf2.New(d.code.n), lightest)
	}
	return &l
}

func (d *deepening) greatest() int {
	_, weight := d.search.Lightest()
	return weight
}

func (d *deepening) publish() {
	if d.report != nil {
		d.report(d.result())
	}
}

// skipTo records that every word up to a weight has been met, and passes over the weights that no word can have.
func (d *deepening) skipTo(weight int) {
	weight = min(weight|(d.divisor-1), d.code.n)
	if d.UpTo == d.searched {
		d.UpTo = weight
	}
	if d.Listed == d.searched {
		d.Listed = weight
	}
	d.searched = weight
}

func (d *deepening) proved() bool { return d.greatest() <= d.searched+1 }

func (d *deepening) run(ctx context.Context) error {
	for d.searched < d.code.n && (d.Listed == d.searched || !d.proved()) {
		plan := d.search.Plan(d.searched + 1)
		inTime := fitsDeadline(ctx, plan.Cost)
		// Probing may end the doubt from above. It gets a share of the time, or all that no listing can use.
		for spent := 0.0; !d.proved() && (spent < plan.Cost/4 || !inTime); {
			before := d.greatest()
			cost, err := d.search.Probe(ctx, before-1)
			if err != nil {
				return err
			}
			if spent += cost; d.greatest() < before {
				d.publish()
			}
		}
		if d.publish(); !inTime {
			return d.gather(ctx)
		}
		if err := d.list(ctx, d.widen(ctx, plan)); err != nil {
			return err
		}
	}
	return nil
}

// gather probes for more words at the minimum distance, where none could be listed, for as long as it finds them.
func (d *deepening) gather(ctx context.Context) error {
	const patience = 3e8 // nanoseconds on one core
	words, weight := d.search.Lightest()
	for idle := 0.0; d.Words.Rows() == 0 && idle < patience && words.Rows() < light.MaxLightest; {
		known := words.Rows()
		cost, err := d.search.Probe(ctx, weight)
		if err != nil {
			return err
		}
		if idle += cost; words.Rows() > known {
			idle = 0
		}
	}
	return nil
}

// widen takes more weights into a plan while that costs little, up to that of the lightest word known. Each plan
// starts afresh, and a code of low rate would otherwise repeat nearly the same work for many weights.
func (d *deepening) widen(ctx context.Context, plan light.Plan) light.Plan {
	for budget := max(4*plan.Cost, 5e6); plan.Weight < d.greatest(); {
		wider := d.search.Plan(plan.Weight + d.divisor)
		if wider.Cost > budget || !fitsDeadline(ctx, 4*wider.Cost) {
			break
		}
		plan = wider
	}
	return plan
}

// fitsDeadline reports whether work of that many nanoseconds on one core has a chance to end in time.
func fitsDeadline(ctx context.Context, cost float64) bool {
	const hope, month = 1.5, 30 * 24 * time.Hour // an estimate may be too high
	left := month
	if deadline, ok := ctx.Deadline(); ok {
		left = min(left, time.Until(deadline))
	}
	return cost < hope*float64(left)*float64(work.Workers())
}

// list carries a plan out, and takes in the words and then the cells.
func (d *deepening) list(ctx context.Context, plan light.Plan) error {
	counting := d.UpTo == d.searched
	h := newHarvest(d.columns, d.code.n, d.maxWords-d.Words.Rows(), counting)
	err := d.search.List(ctx, plan, d.searched, func(worker int, word Word, weight int) { h.add(ctx, worker, word, weight) })
	if err != nil {
		return err
	}
	classes := h.classes()
	if len(classes) > 0 {
		if counting {
			d.UpTo = classes[0].weight - 1
		}
		if h.complete() || d.Words.Rows() == 0 && classes[0].weight == classes[len(classes)-1].weight {
			d.Words = h.appendWords(d.Words)
		}
		if !h.complete() {
			d.Listed = classes[0].weight - 1
		} else if d.Listed == d.searched {
			d.Listed = plan.Weight
		}
		d.searched = plan.Weight
	}
	d.skipTo(plan.Weight)
	for i := 0; i < len(classes) && counting; i++ {
		d.publish()
		pairs, err := classes[i].pairs(ctx)
		if pairs == nil {
			return err
		}
		d.addCells(classes[i].weight, classes[i].size, pairs)
		if d.UpTo = d.searched; i+1 < len(classes) {
			d.UpTo = classes[i+1].weight - 1
		}
	}
	return nil
}

// addCells takes in the pairs of the linear code that differ by its words of one weight, by d10.
// Inverting every bit exchanges d10 and d01, which changes nothing, as each pair is counted in both orders.
func (d *deepening) addCells(weight int, words int64, pairs []*big.Int) {
	size := big.NewInt(words)
	if d.code.noZero {
		pairs[0].Sub(pairs[0], size)
		pairs[weight].Sub(pairs[weight], size)
	}
	cells := slices.Clone(d.Cells)
	for d10, count := range pairs {
		if count.Sign() > 0 {
			cells = append(cells, Cell{d10, weight - d10, count})
		}
	}
	slices.SortStableFunc(cells, func(a, b Cell) int { return a.D10 - b.D10 })
	d.Cells, d.Weights = cells, append(slices.Clip(d.Weights), WeightCount{weight, size})
}
