package plotdata

import (
	"fmt"
	"math"

	"bacx/compute/decode"
	"bacx/ui/internal/graph"
)

// LogOfChance is a chance as charts take it. An estimate of 0 is a gap, since none seen is not none.
func LogOfChance(c decode.Chance) float64 {
	if c.Value.IsZero() && !c.High.IsZero() {
		return math.NaN()
	}
	return c.Value.Log10()
}

// OfTrade is the chart of wrong calls against rejections, with a mark on one decoder.
func OfTrade(t *decode.Trade, marked decode.Decoder) graph.Curves {
	estimated := ""
	if t.Trials > 0 {
		estimated = " (estimate)"
	}
	series := func(name string, pen graph.Pen, shape graph.Shape, points []decode.TradePoint) graph.Series {
		s := graph.Series{Name: name + estimated, Pen: pen, Shape: shape}
		for _, point := range points {
			s.X, s.Values = append(s.X, LogOfChance(point.Rejected)), append(s.Values, LogOfChance(point.Wrong))
		}
		return s
	}
	radii := "within:0"
	if len(t.Within) > 1 {
		radii = fmt.Sprintf("within:%d to 0", t.Within[0].Decoder.Radius)
	}
	g := graph.Curves{
		XName:  "rejected",
		Series: []graph.Series{series("posterior:P", 1, graph.Line, t.Posterior), series(radii, 0, graph.Points, t.Within)},
	}
	g.X = graph.Fit(graph.Auto, g.Series[0].X, g.Series[1].X)
	if t.Likeliest.Wrong.Value.Float64() > 0.01 { // rejections buy nothing until they are about as common
		g.X = graph.Scale{Low: math.Inf(-1), High: g.X.High}
	}
	likeliest := LogOfChance(t.Likeliest.Wrong)
	if math.IsInf(g.X.Low, -1) {
		g.Marks = []graph.Mark{{Name: "likeliest" + estimated, Pen: 2, X: g.X.Low, Value: likeliest, Glyph: '▼'}}
	} else { // it rejects nothing, which this axis cannot show
		g.Levels = []graph.Level{{Name: "likeliest" + estimated, Pen: 2, Value: likeliest}}
	}
	if at, found := t.At(marked); found && marked.Rule != decode.Likeliest {
		g.Marks = append(g.Marks, graph.Mark{Name: marked.String(), Pen: 4, X: LogOfChance(at.Rejected), Value: LogOfChance(at.Wrong), Glyph: '◆'})
	}
	if low, high := graph.Extent(g.Series[0].Values, g.Series[1].Values, []float64{likeliest}); low > high {
		g.Series, g.Marks, g.Levels = nil, nil, nil
		g.Instead = "no decoder makes a wrong call, so there is nothing to trade"
		if t.Trials > 0 {
			g.Instead = fmt.Sprintf("no wrong call was seen in %d trials, so there is no trade to draw", t.Trials)
		}
	}
	return g
}
