// Package plotdata gathers the numbers of a picture from the model, for the screen and for figures alike.
package plotdata

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"bacx/compute"
	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
)

// Curves is a chart along p or q.
type Curves struct {
	graph.Curves
	Axis         model.Axis
	Wanted       []*model.Measure // of a code; some may be pending or missing
	Measures     []*model.Measure // of each series
	Missing      []Missing
	WithoutTable bool   // they are of a code whose pairs cannot be counted
	Coarse       string // says that a curve has fewer samples than the axis, if one has
}

// Missing is curves or layers that cannot be had, for one reason.
type Missing struct {
	Names  []string
	Reason model.Reason
	Note   string
}

func addMissing(list []Missing, name string, values model.Result[[]model.Value]) []Missing {
	if i := slices.IndexFunc(list, func(m Missing) bool { return m.Note == values.Note }); i >= 0 {
		list[i].Names = append(list[i].Names, name)
		return list
	}
	return append(list, Missing{[]string{name}, values.Reason, values.Note})
}

// Text says what is not drawn and why. remedy is the way to have what is only too slow.
func (m Missing) Text(remedy string) string {
	verb := " is"
	if len(m.Names) > 1 {
		verb = " are"
	}
	text := strings.Join(m.Names, ", ") + verb + " not drawn: " + m.Note
	if m.Reason == model.TooSlow {
		text += "; " + remedy
	}
	return text
}

// PaperCurves is the measures that the paper's figures show.
func PaperCurves() []*model.Measure {
	return []*model.Measure{model.AHBMeasure, model.DiscrepancyMeasure, model.SymmetricMeasure, model.ExactMeasure}
}

// Usual is the measures to draw where nobody has chosen. Few is the paper's, and otherwise shell and floor join them.
// They also do where the exact curve cannot be had, since it lies between them. With no pair table, the limit is all
// that there is.
func Usual(p *model.Pass, s *model.Subject, axis model.Axis, ch *compute.Channel, few bool) []*model.Measure {
	wanted := PaperCurves()
	if !few || p.Along(s, axis, ch, model.ExactMeasure)[model.ExactMeasure].State == model.Unavailable {
		wanted = append(wanted, model.ShellMeasure, model.FloorMeasure)
	}
	if p.Table(s).Reason == model.OutOfReach {
		wanted = append(wanted, model.LimitMeasure)
	}
	return slices.DeleteFunc(model.Measures(), func(m *model.Measure) bool { return !slices.Contains(wanted, m) })
}

// OfCode is measures of one code along an axis through a channel.
func OfCode(p *model.Pass, s *model.Subject, axis model.Axis, ch *compute.Channel, measures []*model.Measure) Curves {
	curves, values, pens := along(axis, ch), p.Along(s, axis, ch, measures...), Pens(measures)
	curves.Wanted, curves.WithoutTable = measures, p.Table(s).Reason == model.OutOfReach
	// The limit has no jumps, so a few samples show it where all would be too slow.
	const leastSamples = 9
	for limit, coarse := model.LimitMeasure, axis; values[limit].Reason == model.TooSlow && coarse.Samples > leastSamples; {
		coarse.Samples = max(coarse.Samples/2, leastSamples)
		if few := p.Along(s, coarse, ch, limit)[limit]; few.Reason != model.TooSlow {
			values[limit], curves.Coarse = few, fmt.Sprintf("%s is drawn through %d points", limit.Label, coarse.Samples)
		}
	}
	for _, m := range measures {
		curves.add(graph.Series{Name: m.Label, Pen: pens[m], Front: m == model.ExactMeasure}, m, values[m])
	}
	return curves
}

// OfRanking is the curves of codes that were compared along an axis, in the order in which they were given.
func OfRanking(r model.Ranking, axis model.Axis, ch *compute.Channel) Curves {
	curves := along(axis, ch)
	for _, s := range slices.SortedFunc(slices.Values(r.Standings), func(a, b model.Standing) int { return a.Index - b.Index }) {
		curves.add(graph.Series{Name: describe.ShortTitle(s.Subject), Pen: graph.Pen(s.Index)}, r.DrawnBy, s.Curve)
	}
	return curves
}

func along(axis model.Axis, ch *compute.Channel) Curves {
	return Curves{Curves: graph.Curves{XName: axis.Name(), X: ScaleOf(axis), Cursor: CursorOn(axis, ch)}, Axis: axis}
}

func (c *Curves) add(series graph.Series, m *model.Measure, values model.Result[[]model.Value]) {
	if values.State == model.Unavailable {
		c.Missing = addMissing(c.Missing, series.Name, values)
	}
	if values.Value == nil {
		return
	}
	if m == model.AHBMeasure {
		series.Excess = "a union bound overcounts"
	}
	series.Values = make([]float64, len(values.Value))
	for i, v := range values.Value {
		series.Values[i] = logOf(v)
	}
	c.Series, c.Measures = append(c.Series, series), append(c.Measures, m)
}

// Pens shares the pens out among the measures that are shown. Each gets the pen of its place in the table of measures
// if that is free, so that switching one off does not recolour the rest.
func Pens(shown []*model.Measure) map[*model.Measure]graph.Pen {
	var places []int
	all := model.Measures()
	for _, m := range shown {
		places = append(places, slices.Index(all, m))
	}
	pens := map[*model.Measure]graph.Pen{}
	for i, pen := range graph.SharePens(places) {
		pens[shown[i]] = pen
	}
	return pens
}

// ScaleOf is the scale of an axis of p or q.
func ScaleOf(a model.Axis) graph.Scale {
	return graph.Scale{Log: a.Log, Low: compute.RealOfRat(a.From).Log10(), High: compute.RealOfRat(a.To).Log10()}
}

// CursorOn is the place of a channel on an axis.
func CursorOn(a model.Axis, ch *compute.Channel) *graph.Cursor {
	at := ch.Q()
	if a.AlongP {
		at = ch.P()
	}
	return &graph.Cursor{Position: min(max(a.Position(at), 0), 1), Label: describe.Probability(at)}
}

// Held is the probability that an axis holds still.
func Held(a model.Axis, ch *compute.Channel) (name, value string) {
	if a.AlongP {
		return "q", describe.Probability(ch.Q())
	}
	return "p", describe.Probability(ch.P())
}

func logOf(v model.Value) float64 {
	if !v.Known() {
		return math.NaN()
	}
	return v.Value.Log10()
}
