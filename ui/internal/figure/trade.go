package figure

import (
	"fmt"
	"slices"

	"bacx/compute/decode"
	"bacx/model"
	"bacx/ui/internal/describe"
	"bacx/ui/internal/graph"
	"bacx/ui/internal/plotdata"
)

// OfTrade is the figure of wrong calls against rejections, with a mark on the decoding's own decoder.
func OfTrade(p *model.Pass, s *model.Subject, d model.Decoding, spacing graph.Spacing) Figure {
	trade := p.Trade(s, d)
	if !trade.Known() {
		return Unavailable(trade.Note)
	}
	curves := plotdata.OfTrade(trade.Value, d.Decoder)
	if curves.Spacing = spacing; curves.Instead != "" {
		return Unavailable(curves.Instead)
	}
	title := describe.ShortTitle(s) + "; " + describe.Noise(d) + "; " + describe.Shares(d)
	return taggedCurves(curves, Labels{Title: title, X: "rejected", Y: "wrong"}, tradeTags(trade.Value))
}

// tradeTags names the radii from the least, and the round thresholds.
func tradeTags(t *decode.Trade) (tags []tag) {
	add := func(text string, at decode.Outcomes, onLine bool) {
		tags = append(tags, tag{text, plotdata.LogOfChance(at.Rejected), plotdata.LogOfChance(at.Wrong), onLine})
	}
	for _, point := range slices.Backward(t.Within) {
		add(fmt.Sprint("T = ", point.Decoder.Radius), point.Outcomes, false)
	}
	for _, threshold := range []float64{0.9, 0.99, 0.999, 0.5, 0.9999, 0.99999, 0.999999, 0.95, 0.7} {
		at, _ := t.At(decode.Decoder{Rule: decode.Posterior, Threshold: threshold})
		add(fmt.Sprint("P = ", threshold), at, true)
	}
	return tags
}
