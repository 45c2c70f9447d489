// Package scene takes from a snapshot the numbers of a picture, for the screen and for figures alike.
package scene

import (
	"cmp"
	"math"
	"slices"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/chart"
	"bacx/ui/internal/describe"
)

// ScaleOf is the scale of an axis of p or q.
func ScaleOf(a model.Axis) chart.Scale {
	return chart.Scale{Log: a.Log, Low: compute.RealOfRat(a.From).Log10(), High: compute.RealOfRat(a.To).Log10()}
}

func logOf(v model.Value) float64 {
	if !v.Known() {
		return math.NaN()
	}
	return v.Value.Log10()
}

// Curves lists the curves of a snapshot that have any values: its quantities, or its rivals.
func Curves(s *model.Snapshot) []chart.Series {
	var series []chart.Series
	add := func(name string, pen chart.Pen, values []model.Value) {
		if values == nil {
			return
		}
		logs := make([]float64, len(values))
		for i, v := range values {
			logs[i] = logOf(v)
		}
		series = append(series, chart.Series{Name: name, Pen: pen, Values: logs})
	}
	if s.Rivals == nil {
		for _, q := range s.Request.Curves.List() {
			add(describe.Label(q), chart.Pen(q), s.Curves[q].Value)
		}
	}
	for index := range s.Rivals { // in a fixed order, whatever the ranking
		for _, r := range s.Rivals {
			if r.Index == index {
				add(describe.ShortTitle(r.Subject), chart.Pen(index), r.Curve.Value)
			}
		}
	}
	return series
}

// Twins lists the sets of curves that are equal wherever they are drawn, as in "a = b = c".
func Twins(series []chart.Series) []string {
	chains := make([]string, len(series)) // by the first curve of each set
	for i, later := range series {
		first := slices.IndexFunc(series[:i], func(earlier chart.Series) bool { return coincide(earlier.Values, later.Values) })
		if first >= 0 {
			chains[first] = cmp.Or(chains[first], series[first].Name) + " = " + later.Name
		}
	}
	return slices.DeleteFunc(chains, func(chain string) bool { return chain == "" })
}

func coincide(a, b []float64) bool {
	for i := range a {
		if a[i] != b[i] && (math.IsNaN(a[i]-b[i]) || math.Abs(a[i]-b[i]) > 1e-10) {
			return false
		}
	}
	return true
}

// Held writes the probability that an axis holds still: "p 0.1".
func Held(a model.Axis, ch *compute.Channel) (name, value string) {
	if a.AlongP {
		return "q", describe.Probability(ch.Q())
	}
	return "p", describe.Probability(ch.P())
}

// Heat gives the value of each cell of the AHB matrix, and how many decades its scale should reach down.
func Heat(cells *model.Cells, byShare bool) (values []compute.Real, depth float64) {
	if byShare {
		return cells.Shares, 4 // a cell below a ten-thousandth of the largest does not move the bound's four digits
	}
	return cells.Counts, chart.Unlimited
}
