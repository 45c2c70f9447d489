package decode

import (
	"math"

	"bacx/compute/internal/wide"
)

// sampledOutcomes are outcomes as trials show them.
type sampledOutcomes struct {
	safe                             wide.Real // known to be correct without trials
	correct, wrong, rejected, failed weighted
}

func (o *sampledOutcomes) add(safe wide.Real, correct, wrong, rejected float64, weight wide.Real) {
	o.safe = o.safe.Add(safe)
	o.correct.add(correct, weight)
	o.wrong.add(wrong, weight)
	o.rejected.add(rejected, weight)
	o.failed.add(wrong+rejected, weight)
}

func (o *sampledOutcomes) outcomes() Outcomes {
	correct := o.correct.chance().plus(exact(o.safe))
	if less(o.failed.sum, o.correct.sum) { // the rarer event has the narrower interval
		failed := o.failed.chance()
		correct.Low, correct.High = wide.From(1-failed.High.Float64()), wide.From(1-failed.Low.Float64())
	}
	return Outcomes{correct.tidied(), o.wrong.chance(), o.rejected.chance()}
}

// weighted is a sum of counts of events, each count with the weight of its trials.
type weighted struct{ sum, variance, heaviest wide.Real }

func (w *weighted) add(count float64, weight wide.Real) {
	w.sum = w.sum.Add(scale(weight, count))
	w.variance = w.variance.Add(scale(weight.Mul(weight), count))
	w.heaviest = larger(w.heaviest, weight)
}

// counted is the chance of a sum of trials of one weight.
func counted(sum, weight wide.Real) Chance { return weighted{sum, sum.Mul(weight), weight}.chance() }

// chance has the gamma interval for a weighted sum of Poisson counts: the upper end allows for one more event of the
// heaviest weight, so it holds where none was seen. The quantiles are Wilson and Hilferty's.
func (w weighted) chance() Chance {
	quantile := func(mean, variance wide.Real, z float64) wide.Real {
		if mean.IsZero() {
			return mean
		}
		spread := variance.Div(mean.Mul(mean)).Float64() / 9
		return scale(mean, math.Pow(max(1-spread+z*math.Sqrt(spread), 0), 3))
	}
	const z95 = 1.959963984540054
	return Chance{w.sum, quantile(w.sum, w.variance, -z95),
		quantile(w.sum.Add(w.heaviest), w.variance.Add(w.heaviest.Mul(w.heaviest)), z95)}.tidied()
}

// tidied keeps a chance at most 1, and within its interval.
func (c Chance) tidied() Chance {
	smaller := func(a, b wide.Real) wide.Real { return either(less(a, b), a, b) }
	value := smaller(c.Value, wide.One)
	return Chance{value, smaller(c.Low, value), smaller(larger(c.High, value), wide.One)}
}
