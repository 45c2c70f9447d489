package figure

import (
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
	return Curves(curves, Labels{Title: title, X: "rejected", Y: "wrong"})
}
